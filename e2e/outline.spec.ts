import { expect, type Page, test } from "@playwright/test";
import { createDesign, createNode } from "../lib/design/create";
import { item, menu } from "../lib/design/templates/parts";
import { largeDesign } from "../lib/design/testing/large";
import { expectAccessible } from "./support/axe";
import { openEditor, savedDesign } from "./support/designs";
import { outline } from "./support/outline";

const small = () =>
  createDesign("Small", [
    createNode("menuBar", {}, [
      menu("Tools", [
        item("Loose", "⌘L", { image: { symbol: "star" } }),
        menu("First", [item("One"), item("Two")]),
        menu("Second", [item("Three")]),
        menu("Empty", []),
      ]),
      menu("More", [item("Four")]),
    ]),
  ]);

async function open(page: Page, design: Parameters<typeof openEditor>[1] = small()) {
  await openEditor(page, design);
  return outline(page);
}

const said = (page: Page) => page.getByTestId("announcement");

test("drags between adjacent submenus, into an empty one, out of the end of one and onto the parent", async ({
  page,
}) => {
  const o = await open(page);
  await o.expand("Tools > First");
  await o.drag("Loose").before("Second");
  await expect.poll(() => o.children("Tools")).toEqual(["First", "Loose", "Second", "Empty"]);
  await expect(said(page)).toHaveText("Loose is now 2 of 4 in Tools, after First.");

  await o.drag("Loose").into("Empty");
  await expect.poll(() => o.children("Empty")).toEqual(["Loose"]);
  await o.drag("One").into("First");
  await expect.poll(() => o.children("First")).toEqual(["Two", "One"]);

  const lineLeft = async () => (await page.getByTestId("insertion-line").boundingBox())!.x;
  await o.drag("One").over("One", 0.9, 4);
  const inside = await lineLeft();
  await o.release();
  await o.drag("One").over("One", 0.9, 3);
  await expect(page.getByTestId("insertion-line")).toHaveCSS("opacity", "1");
  expect(await lineLeft()).toBeLessThan(inside);
  await o.release();
  await expect.poll(() => o.children("Tools")).toEqual(["First", "One", "Second", "Empty"]);

  for (let step = 0; step < 4; step++) await o.undo();
  await expect.poll(() => o.children("Tools")).toEqual(["Loose", "First", "Second", "Empty"]);
  await o.redo();
  await expect.poll(() => o.children("Tools")).toEqual(["First", "Loose", "Second", "Empty"]);
});

test("drags several rows, refuses a descendant, springs open and cancels on Escape", async ({ page }) => {
  const o = await open(page);
  await o.drag("Tools > First > Two", "Loose").into("More");
  await expect.poll(() => o.children("More")).toEqual(["Four", "Loose", "Two"]);
  await expect(o.selected).toHaveCount(2);

  await o.drag("Tools").over("First");
  await expect(page.getByTestId("drag-ghost")).toHaveAttribute("data-drop", "none");
  await o.release();
  await expect.poll(() => o.children("Main Menu")).toEqual(["Tools", "More"]);

  const three = o.tree.getByRole("treeitem", { name: "Three" });
  await o.drag("Four").over("Second");
  await expect(three).toBeVisible();
  await page.keyboard.press("Escape");
  await o.release();
  await expect(three).toBeHidden();
  await expect(o.selected).toHaveAccessibleName("Four");
  await expect.poll(() => o.children("More")).toEqual(["Four", "Loose", "Two"]);
});

test("draws few of 5,000 rows, and scrolls at the edge during a drag", async ({ page }) => {
  const o = await open(page, largeDesign(5000));
  await o.command("Expand All");
  await expect.poll(() => o.tree.evaluate((tree) => tree.scrollHeight)).toBeGreaterThan(5000 * 24);
  expect(await o.tree.getByRole("treeitem").count()).toBeLessThan(50);

  await o.tree.getByRole("treeitem", { name: "About Large" }).hover();
  await page.mouse.down();
  const box = (await o.tree.boundingBox())!;
  await page.mouse.move(box.x + 120, box.y + box.height - 2, { steps: 4 });
  await expect.poll(() => o.tree.evaluate((tree) => tree.scrollTop)).toBeGreaterThan(300);
  await page.mouse.move(box.x + 120, box.y + box.height / 2);
  await o.release();
  await expect(said(page)).toContainText(/About Large is now \d+ of \d+ in (Section|Menu) \d/);

  await o.command("Command 4000");
  await expect(o.selected).toHaveAccessibleName("Command 4000");
  await expect(o.selected).toBeInViewport();
});

test("adds from the library, making the toolbar, and turns a dragged item into a toolbar item", async ({
  page,
}) => {
  const o = await open(page);
  await o.dragFromLibrary("Copy").after("Tools > Loose");
  await o.add("Separator");
  await page.getByRole("searchbox", { name: "Search the library" }).fill("checkm");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  expect((await o.children("Tools")).slice(0, 4)).toEqual(["Loose", "Copy", "Separator", "Checkmark Item"]);

  await o.add("Search Field");
  await o.drag("Tools > Loose").into("Toolbar");
  await expect.poll(() => o.children("Tools")).toContain("Loose");
  expect((await savedDesign(page)).children[1]).toMatchObject({
    kind: "toolbar",
    children: [
      { kind: "searchField" },
      { kind: "toolbarButton", action: "loose", image: { symbol: "star" } },
    ],
  });
});

test("types a menu without the mouse", async ({ page }) => {
  const o = await open(page);
  const { keyboard } = page;
  await keyboard.press("ControlOrMeta+j");
  await keyboard.press("Enter");
  await keyboard.type("Share\nExport… cmd+shift+e\n-\nSend To\n");
  await keyboard.press("Tab");
  await keyboard.type("Mail\n");
  await keyboard.press("Shift+Tab");
  await keyboard.type("prin");
  await expect(page.getByRole("listbox", { name: "Standard items" })).toContainText("Print…");
  await keyboard.press("ArrowDown");
  await keyboard.press("Enter");
  await keyboard.press("Escape");
  await expect(o.tree).toBeFocused();

  await keyboard.press("Alt+ArrowUp");
  await expect(said(page)).toHaveText("Print… is now 3 of 4 in Share, after Separator.");
  await keyboard.press("ControlOrMeta+d");
  await keyboard.press("F2");
  await keyboard.type("Print One ctrl+p\n");
  expect((await savedDesign(page)).children[0]!.children![2]).toMatchObject({
    title: "Share",
    children: [
      { title: "Export…", action: "export", shortcut: { key: "e", modifiers: ["shift", "command"] } },
      { kind: "separator" },
      { standard: "print" },
      { title: "Print One", shortcut: { key: "p", modifiers: ["control"] } },
      { kind: "menu", title: "Send To", children: [{ title: "Mail" }] },
    ],
  });
});

test("keeps a typed line on a click elsewhere, drops it on Escape, and takes a pasted list", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const o = await open(page);
  const { keyboard } = page;
  await o.menu("Tools > Loose", "Add Item");
  await keyboard.type("Kept");
  await o.tree.getByRole("treeitem", { name: "Second" }).click();
  await expect(o.selected).toHaveAccessibleName("Second");

  await o.command("Rename");
  await keyboard.type("Dropped");
  await keyboard.press("Escape");
  await keyboard.press("F2");
  await keyboard.type("Nested");
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await expect.poll(() => o.children("First")).toEqual(["One", "Two", "Nested"]);

  await o.select("Empty");
  await keyboard.press("Enter");
  await page.evaluate(() => navigator.clipboard.writeText("A\nB"));
  await keyboard.press("ControlOrMeta+v");
  await expect(o.selected).toHaveCount(2);
  await keyboard.type("C\n\n-");
  await expect.poll(() => o.children("Empty")).toEqual(["A", "B", "C", "Separator"]);
  await expect.poll(() => o.children("Tools")).toEqual(["Loose", "Kept", "First", "Empty"]);

  await o.command("Export…");
  await expect(page.getByRole("dialog", { name: /Export/ })).toBeVisible();
});

test("leaves the keys of an input method alone", async ({ page }) => {
  const o = await open(page);
  await o.select("More > Four");
  await page.keyboard.press("Enter");
  const cdp = await page.context().newCDPSession(page);
  await cdp.send("Input.imeSetComposition", { text: "ひらく", selectionStart: 3, selectionEnd: 3 });
  for (const key of ["Enter", "Tab", "Escape"]) {
    await cdp.send("Input.dispatchKeyEvent", {
      type: "rawKeyDown",
      key,
      code: key,
      windowsVirtualKeyCode: 229,
    });
  }
  await expect(o.newRow).toHaveValue("ひらく");
  await cdp.send("Input.insertText", { text: "開く" });
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await expect.poll(() => o.children("More")).toEqual(["Four", "開く"]);
});

test("makes a shared group, uses it again, carries it to another design and detaches it", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const o = await open(page);
  await o.select("Tools > First > One", "Two");
  await o.menu("Two", "Make Shared Group");
  await o.rename("First > Shared Group", "Numbers");
  await o.dragFromLibrary("Numbers").into("More");
  await expect.poll(() => o.children("More")).toEqual(["Four", "Numbers"]);
  await o.select("More");
  await page.keyboard.press("ControlOrMeta+x");
  await expect.poll(() => o.children("Main Menu")).toEqual(["Tools"]);

  const other = await open(await context.newPage(), "standard");
  await other.select("View");
  await other.tree.press("ControlOrMeta+v");
  await expect.poll(() => other.children("More")).toEqual(["Four", "Numbers"]);
  await expect.poll(() => other.children()).toEqual(["Main Menu", "Numbers"]);
  await other.menu("More > Numbers", "Detach Shared Group");
  await expect.poll(() => other.children("More")).toEqual(["Four", "One", "Two"]);

  await other.tree.evaluate(() =>
    navigator.clipboard.writeText("- Go\n  - Back cmd+[\n  - Recent\n    - Home"),
  );
  await other.menu("View", "Paste");
  await expect.poll(() => other.children("Go")).toEqual(["Back", "Recent"]);
});

test("filters, and clears the filter to show a selection made elsewhere", async ({ page }) => {
  const o = await open(page, "standard");
  const filter = page.getByRole("searchbox", { name: "Filter", exact: true });
  await filter.fill("find n");
  await expect(o.tree.getByRole("treeitem")).toHaveText([/Main Menu/, /Edit/, /Find/, /Find Next/]);
  await filter.press("Enter");
  await page.keyboard.press("Delete");
  await expect(page.getByText("Nothing matches “find n”.")).toBeVisible();
  await o.command("minimize");
  await expect(o.selected).toHaveAccessibleName("Minimize");
  await expect(filter).toHaveValue("");
  await page.keyboard.press("Escape");
  await expect(o.selected).toHaveCount(0);
});

test("takes editing keys from the inspector and the preview, but not while the menus are being tried", async ({
  page,
}) => {
  const o = await open(page);
  const preview = page.getByRole("region", { name: "Preview" });
  const title = page.getByLabel("Title", { exact: true });
  await o.select("More > Four");
  await page.keyboard.press("ControlOrMeta+i");
  await page.keyboard.type("Why?");
  await expect(o.selected).toHaveAccessibleName("Why?");
  await o.undo();
  await expect(title).toHaveValue("Four");

  await preview.getByRole("menuitem", { name: "Four" }).click();
  await page.keyboard.press("ControlOrMeta+d");
  await preview.getByRole("button", { name: "Try" }).click();
  await page.keyboard.press("Delete");
  await page.keyboard.press("ControlOrMeta+d");
  await expect.poll(() => o.children("More")).toEqual(["Four", "Four"]);
});

test("has no accessibility violation, and gives the focus back", async ({ page }) => {
  const o = await open(page, "image-editor");
  await o.add("Placeholder");
  await o.tree.press("Enter");
  await page.keyboard.type("cop");
  await page.keyboard.press("ArrowDown");
  await expectAccessible(page, "[role=tree], [role=listbox]");
  await page.keyboard.press("Escape");
  for (const [key, role, name] of [
    ["Shift+F10", "menu", "Row"],
    ["ControlOrMeta+k", "dialog", "Command palette"],
    ["?", "dialog", "Editor Keys"],
  ] as const) {
    await page.keyboard.press(key);
    await expect(page.getByRole(role, { name, exact: true })).toBeVisible();
    await expectAccessible(page, role === "menu" ? "[role=menu][aria-label=Row]" : "[role=dialog]");
    await page.keyboard.press("Escape");
    await expect(o.tree).toBeFocused();
  }
});
