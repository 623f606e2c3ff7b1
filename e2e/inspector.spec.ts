import { expect, type Page, test } from "@playwright/test";
import { createDesign, createNode, standardItem, standardMenu } from "../lib/design/create";
import { item, menu } from "../lib/design/templates/parts";
import { PNG_PIXEL } from "../lib/design/testing/random";
import { findNode } from "../lib/design/tree";
import { expectAccessible } from "./support/axe";
import { expectSaved, openEditor, savedDesign } from "./support/designs";
import { inspector } from "./support/inspector";
import { outline } from "./support/outline";

const draft = item("Draft", "", { autoAction: true });
const share = item("Share", "⇧⌘E", { tooltip: "Sends it", enabled: false });
const copy = standardItem("copy");
const DESIGN = createDesign("Notes", [
  createNode("menuBar", {}, [standardMenu("app"), menu("Tools", [draft, share, copy])]),
]);

async function open(page: Page, ...rows: string[]) {
  await openEditor(page, DESIGN);
  const tree = outline(page);
  await tree.select(...rows.map((row) => `Tools > ${row}`));
  const saved = async ({ id }: { id: string }) => findNode(await savedDesign(page), id);
  return { tree, form: inspector(page), saved };
}

test("a key shows in the preview and is kept before the other panes follow, and none of them is left behind", async ({
  page,
}) => {
  await page.clock.install();
  const { tree, form, saved } = await open(page, "Draft");
  const title = form.field("Title");
  const row = page.locator(`.mac-row[data-node="${draft.id}"]`);
  await title.press("End");
  await page.keyboard.type("s");
  await expectSaved(page);

  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 5000);
  await page.keyboard.type("man");
  await expect(row).toHaveText("Draftsman");
  await expect(page.getByRole("status").filter({ hasText: "Saving…" })).toBeVisible();
  await expect(form.field("Action")).toHaveValue("drafts");
  // Undo before React has drawn the keys.
  await tree.undo();
  await expect(row).toHaveText("Draft");
  await expect(title).toHaveValue("Draft");

  await page.clock.resume();
  await title.press("End");
  await page.keyboard.type("ed");
  await title.press("Enter");
  // Back to the last text that came through React.
  await title.press("Backspace");
  await expect(row).toHaveText("Drafte");
  await page.keyboard.type("es");
  await expect(page.getByRole("treeitem", { name: "Draftees" })).toBeVisible();
  expect(await saved(draft)).toMatchObject({ title: "Draftees", action: "draftees" });
});

test("the action follows the title until it is named, and a run of typing is one undo step", async ({
  page,
}) => {
  const { tree, form } = await open(page, "Draft");
  await expect(form.region.getByLabel("Title")).toHaveCount(1);
  await form.field("Title").press("End");
  await page.keyboard.type(" a Reply");
  await expect(form.field("Action")).toHaveValue("draftAReply");
  await tree.undo();
  await expect(form.field("Title")).toHaveValue("Draft");
  await expect(form.field("Action")).toHaveValue("draft");

  await form.fill({ Action: "compose", Title: "Write" });
  await expect(form.field("Action")).toHaveValue("compose");
  await form.button("Suggest “write”").click();
  await form.set("Title", "Write Back");
  await expect(form.field("Action")).toHaveValue("writeBack");
});

test("composed text reaches the title whole", async ({ page }) => {
  const { form, saved } = await open(page, "Draft");
  await form.field("Title").selectText();
  const input = await page.context().newCDPSession(page);
  for (const text of ["k", "か", "かk", "かく"])
    await input.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  await input.send("Input.insertText", { text: "書く" });
  expect(await saved(draft)).toMatchObject({ title: "書く" });
});

test("a standard item shows what it inherits, and goes back to it", async ({ page }) => {
  const { form, saved } = await open(page, "Copy");
  await expect(form.field("Action")).toHaveAttribute("placeholder", "copy");
  await form.fill({ Title: "Copy Note", Action: "copyNote" });
  await form.button("Clear ⌘C").click();
  expect(await saved(copy)).toEqual({ ...copy, title: "Copy Note", action: "copyNote", shortcut: null });
  for (const name of ["“Copy”", "“copy”", "⌘C"]) await form.button(`Reset to ${name}`).click();
  expect(await saved(copy)).toEqual(copy);
});

test("refused input says why and leaves the value from before", async ({ page }) => {
  const { form, saved } = await open(page, "Draft");
  await form.set("Tag", "7");
  for (const [label, text, reason] of [
    ["Indentation", "16", /0 to 15/],
    ["Tag", "1.5", /whole number/],
    ["Colour", "red", /hexadecimal/],
    ["Shown when", "!", /hasImage/],
    ["Shortcut", "cmd+nope", /is not a shortcut/],
  ] as const) {
    const field = await form.reveal(label);
    await field.selectText();
    await page.keyboard.type(text);
    await field.blur();
    await expect(field).toHaveAccessibleDescription(reason);
  }
  expect(await saved(draft)).toEqual({ ...draft, tag: 7 });
  await form.field("Tag").press("Escape");
  await expect(form.field("Tag")).toHaveValue("7");
});

test("the recorder takes key presses, typed text and toggles, and lets the focus go", async ({ page }) => {
  const { tree, form, saved } = await open(page, "Draft");
  const recorder = form.field("Shortcut");
  await form.record("Meta+d");
  await expect(recorder).toHaveValue("⌘D");
  await expect.poll(() => tree.children("Tools")).toEqual(["Draft", "Share", "Copy"]);
  await recorder.dispatchEvent("keydown", {
    key: "ß",
    code: "KeyS",
    altKey: true,
    metaKey: true,
    bubbles: true,
  });
  await expect(recorder).toHaveValue("⌥⌘S");
  await form.record("F6");
  await expect(recorder).toHaveValue("F6");

  for (const [text, keys] of [
    ["cmd+shift+k", "⇧⌘K"],
    ["+", "+"],
  ]) {
    await page.keyboard.type(`${text}\n`);
    await expect(recorder).toHaveValue(keys!);
  }
  await page.keyboard.press("Backspace");
  await expect(recorder).toHaveValue("");
  await form.button("Command").click();
  await page.keyboard.type("w");
  await page.keyboard.press("Tab");
  await expect(recorder).not.toBeFocused();
  await expect(recorder).toHaveValue("⌘W");
  await form.button("Option").click();
  expect(await saved(draft)).toMatchObject({ shortcut: { key: "w", modifiers: ["option", "command"] } });
  await page.keyboard.press("Escape");
  await tree.undo();
  await expect(recorder).toHaveValue("⌘W");
});

test("the recorder shows conflicts as they are typed, and offers free shortcuts", async ({ page }) => {
  const { form } = await open(page, "Draft");
  const recorder = form.field("Shortcut");
  await recorder.pressSequentially("cmd+space");
  await expect(recorder).toHaveAccessibleDescription(/macOS uses it for Spotlight/);
  await recorder.fill("cmd+shift+e");
  await expect(recorder).toHaveAccessibleDescription(/Also used by Tools ▸ Share/);
  await form.button("Use ⌘D").click();
  await expect(recorder).toHaveValue("⌘D");
  await expect(form.region.getByText("Also used by")).toBeHidden();
});

test("an image is a symbol from the picker, or an asset with a small PNG", async ({ page }) => {
  const { form, saved } = await open(page, "Draft");
  await form.button("Choose a symbol").press("Enter");
  const options = page.getByRole("listbox", { name: "Symbols" }).getByRole("option");
  await expect(options.first()).toBeVisible();
  expect(await options.count()).toBeLessThan(40);
  await page.keyboard.type("trash");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(form.field("Image")).toHaveValue("trash.circle");
  await expect(form.button("Choose a symbol")).toBeFocused();
  await form.pickSymbol("plus.magnifyingglass", "zoom in");
  await expect(form.field("Image")).toHaveValue("plus.magnifyingglass");

  await form.fill({ Image: "", "App’s own image": true });
  const pixel = Buffer.from(PNG_PIXEL, "base64");
  for (const [buffer, reason] of [
    [Buffer.from("GIF89a"), /not a PNG/],
    [Buffer.concat([pixel, Buffer.alloc(70_000)]), /limit is 64 kB/],
    [pixel.subarray(0, 20), /damaged/],
  ] as const) {
    await form.attach("Quill@2x.png", buffer);
    await expect(form.field("Image")).toHaveAccessibleDescription(reason);
  }
  await form.attach("Quill@2x.png", pixel);
  await expect(form.field("Image")).toHaveValue("Quill");
  await form.set("Image", "");
  await expect(form.field("Image")).toHaveAccessibleDescription(/needs a name/);
  await form.set("Image", "Pen");
  expect(await saved(draft)).toMatchObject({ image: { asset: "Pen", png: PNG_PIXEL } });
});

test("several rows edit what they share", async ({ page }) => {
  const { tree, form, saved } = await open(page, "Draft", "Share");
  await expect(form.field("Title")).toBeHidden();
  await expect(form.field("Tooltip")).toHaveAttribute("placeholder", "Mixed");
  await expect(form.field("Enabled")).toBeChecked({ indeterminate: true });
  await form.fill({ Enabled: true, Tooltip: "Both" });
  const { enabled, ...rest } = share;
  expect([await saved(draft), await saved(share)]).toEqual([
    { ...draft, tooltip: "Both" },
    { ...rest, tooltip: "Both" },
  ]);
  await tree.undo();
  await expect(form.field("Tooltip")).toHaveAttribute("placeholder", "Mixed");
});

test("the design's languages give each text a translation", async ({ page }) => {
  const { tree, form, saved } = await open(page);
  await form.field("Written in").pressSequentially("en-gb\n");
  await expect(form.field("Written in")).toHaveValue("en-GB");
  await form.set("Translated into", "Deutsch!");
  await page.keyboard.press("Enter");
  await expect(form.field("Translated into")).toHaveAccessibleDescription(/language code/);
  await form.set("Translated into", "de");
  await page.keyboard.press("Enter");
  await form.set("Silenced rules", "title-case");
  await tree.select("Tools > Share");
  await form.fill({ "Title in German": "Teilen", "Tooltip in German": "Sendet es" });
  expect(await saved(share)).toMatchObject({
    translations: { de: { title: "Teilen", tooltip: "Sendet es" } },
  });
  expect(await savedDesign(page)).toMatchObject({ languages: ["de"], silenced: ["title-case"] });
});

test("the keyboard map shows who has each key, selects and assigns", async ({ page }) => {
  const { tree, form } = await open(page, "Draft");
  await page.getByRole("tab", { name: "Keyboard" }).click();
  const map = page.getByRole("toolbar", { name: "Keyboard map" });
  const key = (name: string) => map.getByRole("button", { name, exact: true });
  await expect(key("⌘Space: used by macOS, for Spotlight")).toBeVisible();
  await key("⌘J: free").click();
  await expect(form.field("Shortcut")).toHaveValue("⌘J");
  await expect(key("⌘J: taken by Tools ▸ Draft")).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(form.field("Shortcut")).toHaveValue("⌘K");

  await form.set("Shortcut", "cmd+c");
  await key("⌘C: conflict between Tools ▸ Draft and Tools ▸ Copy").click();
  await expect(tree.selected).toHaveAccessibleName("Copy");

  for (const held of ["Meta", "Alt"]) await page.keyboard.down(held);
  await expect(key("⌥⌘H: taken by Notes ▸ Hide Others")).toBeVisible();
  for (const held of ["Meta", "Alt"]) await page.keyboard.up(held);
  await key("Shift").click();
  await key("⇧⌘E: taken by Tools ▸ Share").click();
  await expect(tree.selected).toHaveAccessibleName("Share");
});

test("axe finds nothing in the inspector, the symbol picker and the keyboard map", async ({ page }) => {
  const { form } = await open(page, "Draft");
  await page.getByRole("tab", { name: "Keyboard" }).click();
  await form.fill({ Shortcut: "cmd+c", State: "On", Tag: "x", "Add language": "de" });
  await page.keyboard.press("Enter");
  await form.set("Silenced rules", "ellipsis");
  await form.button("Choose a symbol").first().click();
  await page.getByRole("combobox", { name: "Search symbols" }).fill("eraser");
  await expect(page.locator("[data-status=conflict]")).toBeVisible();
  await expectAccessible(page, '[aria-label="Inspector"], [role=tabpanel], [role=dialog]');
});

test("the top says why an item is dimmed and what its problems are, and fixes them", async ({ page }) => {
  const { tree, form, saved } = await open(page, "Share");
  const status = form.field("Status");
  const row = page.locator(`[role=menuitem][data-node="${share.id}"]`);
  await expect(status).toContainText("Dimmed: Enabled is off");
  await expect(row).toBeDisabled();
  await form.button("Fix: Enable").click();
  await expect(status).toHaveText("No problems");
  await expect(status).toBeFocused();
  await expect(row).toBeEnabled();

  await form.fill({ Title: "Share...", Action: "", "Enabled when": "!busy" });
  await expect(status).toContainText("1 problem · Dimmed: busy is on, no action");
  await status.hover();
  await expectAccessible(page, '[aria-label="Inspector"]');
  for (const fix of ["Turn It Off in the Preview", "Set in Code", "Use “…”"])
    await form.button(`Fix: ${fix}`).click();
  await expect(status).toContainText(/^Action set in code/);
  await expect(row).toBeEnabled();
  expect(await saved(share)).toMatchObject({ title: "Share…", silenced: ["no-action"] });

  await page.getByRole("button", { name: "Try", exact: true }).click();
  await page.getByRole("menuitem", { name: "Tools" }).click();
  await row.click();
  await expect(page.getByRole("log")).toContainText(
    "Share… (no action in the design: left to the app’s code)",
  );
  await tree.select("Tools > Copy");
  await expect(status).toHaveText("No problems");
});

test("the fields stay where they are while the top changes", async ({ page }) => {
  const { tree, form } = await open(page, "Draft");
  const status = form.field("Status");
  const top = async () => (await form.field("Title").boundingBox())!.y;
  await expect(status).toHaveText("No problems");
  const closed = await top();
  await form.set("Enabled", false);
  await form.field("Title").press("End");
  await page.mouse.move(0, 0);
  await page.keyboard.type("...");
  await expect(status).toContainText("1 problem · Dimmed");
  expect(await top()).toBe(closed);

  await status.hover();
  await expect(form.button("Fix: Use “…”")).toBeInViewport({ ratio: 1 });
  const opened = await top();
  await form.button("Fix: Use “…”").click();
  await form.set("Enabled", true);
  await expect(status).toHaveText("No problems");
  expect(await top()).toBe(opened);
  await tree.select("Tools > Draft…");
  await expect.poll(top).toBe(closed);
});

/** The labels of the controls that a change renders. React gives an element new props each time that it renders it. */
async function renderedBy(page: Page, change: () => Promise<unknown>) {
  const since = await inspector(page).region.evaluateHandle((region) => {
    const elements = [
      ...region.querySelectorAll<HTMLInputElement>("input, select, [aria-label=Status] p, header, fieldset"),
    ];
    const propsOf = (element: Element) =>
      Object.entries(element).find(([key]) => key.startsWith("__reactProps"))![1];
    const before = elements.map(propsOf);
    return () =>
      elements
        .filter((element, index) => propsOf(element) !== before[index])
        .map((element) => element.ariaLabel ?? element.labels?.[0]?.textContent ?? element.tagName);
  });
  await change();
  await savedDesign(page);
  return since.evaluate((changed) => changed());
}

test("an edit renders only the controls whose values it changes", async ({ page }) => {
  const { tree, form } = await open(page, "Draft");
  await form.reveal("Silenced rules");
  await expect(form.field("Silenced rules").getByRole("option", { name: "ellipsis" })).toBeAttached();
  await expect(form.field("Status")).toHaveText("No problems");
  await form.field("Title").press("End");
  expect(await renderedBy(page, () => page.keyboard.type("s"))).toEqual(["Title", "Action"]);
  await form.field("Tooltip").focus();
  expect(await renderedBy(page, () => page.keyboard.type("Hi"))).toEqual(["Tooltip"]);

  await tree.select("Tools > Drafts");
  expect(await renderedBy(page, () => page.keyboard.press("Alt+ArrowDown"))).toEqual([]);
  await expect.poll(() => tree.children("Tools")).toEqual(["Share", "Drafts", "Copy"]);
  expect(await renderedBy(page, () => tree.undo())).toEqual([]);
  await expect.poll(() => tree.children("Tools")).toEqual(["Drafts", "Share", "Copy"]);
});
