import { expect, type Locator, type Page, test } from "@playwright/test";
import { createDesign, createNode } from "../lib/design/create";
import { item, menu } from "../lib/design/templates/parts";
import { expectAccessible } from "./support/axe";
import { openEditor } from "./support/designs";
import { inspector } from "./support/inspector";
import { outline } from "./support/outline";

const TITLES = ["Draft", "Share", "First"];

/** Opens the editor as on a Mac. Without a layout map, the browser is like Safari and Firefox. */
async function open(page: Page, layoutMap?: Record<string, string>) {
  await page.addInitScript((map) => {
    const keyboard = map && { getLayoutMap: async () => new Map(Object.entries(map)) };
    Object.defineProperties(navigator, { platform: { value: "MacIntel" }, keyboard: { value: keyboard } });
  }, layoutMap);
  const items = [item("Draft", "⌘D"), item("Share", "⇧⌘E"), item("First", "⌘1")];
  await openEditor(page, createDesign("Keys", [createNode("menuBar", {}, [menu("Tools", items)])]));
  const [tree, form] = [outline(page), inspector(page)];
  await tree.select("Tools > Draft");
  const renaming = tree.tree.getByRole("textbox", { name: "Rename" });
  return { tree, form, renaming, recorder: form.field("Shortcut") };
}

/** A key of another layout, which Playwright's US keyboard cannot press. */
async function press(page: Page, held: string, key: string, code: string, keyCode: number) {
  const browser = await page.context().newCDPSession(page);
  const modifiers = [..."⌥⌃⌘⇧"].reduce((sum, glyph, bit) => sum + (held.includes(glyph) ? 1 << bit : 0), 0);
  const event = { key, code, modifiers, windowsVirtualKeyCode: keyCode };
  const text = !held && key !== "Dead" ? key : undefined;
  await browser.send("Input.dispatchKeyEvent", { type: "keyDown", text, ...event });
  if (key === "Dead")
    await browser.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
  await browser.send("Input.dispatchKeyEvent", { type: "keyUp", ...event });
}

test("the recorder follows the browser's layout map, and a dead key leaves the recording", async ({
  page,
}) => {
  const { form, recorder } = await open(page, { Semicolon: "ö", BracketRight: "+", KeyE: "e" });
  await recorder.click();
  await press(page, "⌥⌘", "±", "BracketRight", 187);
  await expect(recorder).toHaveValue("⌥⌘+");
  await press(page, "⌥⌘", "œ", "Semicolon", 186);
  await expect(recorder).toHaveValue("⌥⌘Ö");
  await press(page, "", "Dead", "Equal", 229);
  await expect(recorder).toHaveValue("⌥⌘Ö");
  await press(page, "⌥", "Dead", "KeyE", 229);
  await expect(recorder).toHaveValue("⌥E");
  await press(page, "⌘", "é", "Digit2", 50);
  await expect(recorder).toHaveValue("⌘2");
  await form.button("Use ⌘É").click();
  await expect(recorder).toHaveValue("⌘É");
});

test("the recorder asks for a key that the browser does not tell, once", async ({ page }) => {
  const { recorder } = await open(page);
  await recorder.click();
  await press(page, "⌥⌘", "œ", "Semicolon", 186);
  await expect(recorder).toHaveAccessibleDescription(/Which key was that/);
  await expect(recorder).toHaveValue("⌘D");
  await press(page, "", "ö", "Semicolon", 186);
  await expect(recorder).toHaveValue("⌥⌘Ö");
  await press(page, "⌥", "œ", "Semicolon", 186);
  await expect(recorder).toHaveValue("⌥Ö");
});

test("⌘Z undoes a recording, and is recorded on purpose", async ({ page }) => {
  const { form, recorder } = await open(page);
  await form.record("Meta+u");
  await page.keyboard.press("Meta+z");
  await expect(recorder).toHaveValue("⌘D");
  await page.keyboard.press("Meta+Shift+z");
  await expect(recorder).toHaveValue("⌘U");
  await form.button("Use ⇧⌘Z").click();
  await expect(recorder).toHaveValue("⇧⌘Z");
  await recorder.click();
  await page.keyboard.press("Meta+z");
  await expect(recorder).toHaveValue("⌘Z");
  await page.keyboard.type("cmd+sh");
  await page.keyboard.press("Meta+z");
  await expect(recorder).toHaveValue("⌘Z");
});

test("the editor's keys and Try mode follow the layout", async ({ page }) => {
  const { tree } = await open(page);
  await press(page, "⌘", "в", "KeyD", 68);
  await expect.poll(() => tree.children("Tools")).toHaveLength(4);
  await page.getByRole("region", { name: "Preview" }).getByText("Try", { exact: true }).click();
  await press(page, "⌘", "&", "Digit1", 49);
  await page.getByRole("tab", { name: /log/i }).click();
  await expect(page.getByRole("log", { name: "Action log" })).toContainText("First");
});

test("no key acts on the selection after a click on a control, though Safari does not focus it", async ({
  page,
}) => {
  await page.addInitScript(() =>
    addEventListener("mousedown", (event) => {
      const control = (event.target as Element).closest("button, label, [type=checkbox]");
      if (!control || event.defaultPrevented) return;
      event.preventDefault();
      (document.activeElement as HTMLElement).blur();
      control.parentElement!.closest<HTMLElement>("[tabindex]")?.focus();
    }),
  );
  const { tree, form } = await open(page);
  const preview = page.getByRole("region", { name: "Preview" });
  const checkbox = form.region.getByRole("checkbox").first();
  const targets: [Locator, focused: boolean][] = [
    [checkbox, true],
    [form.region.getByRole("heading").getByRole("button").last(), true],
    [preview.getByRole("button").first(), false],
    [form.region.getByText("Inspector", { exact: true }), false],
  ];
  for (const [target, focused] of targets) {
    await tree.select("Tools > Share");
    await target.click();
    if (focused) await expect(target).toBeFocused();
    for (const key of ["Backspace", "Delete", "Alt+ArrowUp", "Meta+g", "F2", "Control+x"])
      await page.keyboard.press(key);
    await expect.poll(() => tree.children("Tools")).toEqual(TITLES);
  }
  await tree.remove("Tools > Share");
  await expect.poll(() => tree.children("Tools")).toEqual(["Draft", "First"]);
});

test("a second, slow click on a title renames, and no other click does", async ({ page }) => {
  await page.clock.install();
  const { tree, form, renaming } = await open(page);
  const row = await tree.row("Tools > Share");
  const title = row.getByText("Share");
  const expectNoField = async () => {
    await page.clock.runFor(1000);
    await expect(renaming).toBeHidden();
  };
  await title.click();
  await expectNoField();
  await row.getByText("⇧⌘E").click();
  await expectNoField();
  await form.field("Title").click();
  await title.click();
  await expectNoField();
  await title.click();
  await expect(renaming).toBeFocused();
  await page.keyboard.type("Send\n");
  await expect.poll(() => tree.children("Tools")).toEqual(["Draft", "Send", "First"]);
});

test("the keypad's Enter renames, and Return does by a choice that is remembered", async ({ page }) => {
  const { tree, renaming } = await open(page);
  const expectOpens = async (key: string, field: Locator) => {
    await page.keyboard.press(key);
    await expect(field).toBeFocused();
    await page.keyboard.press("Escape");
  };
  await expectOpens("NumpadEnter", renaming);
  await expectOpens("Enter", tree.newRow);
  await expectOpens("Shift+Enter", tree.newRow);

  await page.keyboard.press("?");
  await page.getByRole("checkbox", { name: "Return renames, as in Finder" }).check();
  await expectAccessible(page);
  await page.reload();
  await tree.select("Tools > Draft");
  await expectOpens("Enter", renaming);
  await expectOpens("Shift+Enter", tree.newRow);
  await (await tree.row("Draft")).click({ button: "right" });
  await expect(page.getByRole("menuitem", { name: "Rename" })).toHaveText("Rename↩, ⌤, ⌘↩");
  expect((await page.getByRole("menu", { name: "Row" }).boundingBox())!.width).toBeLessThan(320);
  await page.keyboard.press("Escape");

  await page.getByRole("button", { name: "Command palette" }).click();
  await page.getByRole("dialog").getByRole("combobox").fill("rename");
  await page.getByRole("option", { name: "Make Return Add a Row" }).click();
  await expect(page.getByText("Return now adds a row.").first()).toBeVisible();
  await tree.tree.focus();
  await expectOpens("Enter", tree.newRow);
});

test("the filter, the palette and the library find keys in any spelling", async ({ page }) => {
  const { tree } = await open(page);
  await page.keyboard.press("Meta+k");
  await page.getByRole("dialog").getByRole("combobox").fill("cmd+d");
  await expect(page.getByRole("dialog").getByRole("option")).toContainText(["Duplicate", "Draft"]);
  await page.keyboard.press("Escape");
  await page.getByRole("searchbox", { name: "Filter" }).fill("cmd+shift+e");
  await expect.poll(() => tree.children("Tools")).toEqual(["Share"]);
  await page.getByRole("searchbox", { name: "Search the library" }).fill("Command-P");
  await expect(tree.library.getByRole("option").first()).toHaveAccessibleName("Print…");
});
