import { expect, type Locator, type Page, test } from "@playwright/test";
import { createDesign, createNode } from "../lib/design/create";
import { item, menu } from "../lib/design/templates/parts";
import type { Design } from "../lib/design/types";
import { expectAccessible } from "./support/axe";
import { openEditor, savedDesign } from "./support/designs";
import { outline } from "./support/outline";
import { preview } from "./support/preview";

const rows = [item("A", "⌘E"), item("B"), item("C"), item("D")];
const SMALL = createDesign("Sample", [createNode("menuBar", {}, [menu("App", []), menu("One", rows)])]);

async function start(page: Page, design: Design | string = SMALL) {
  await openEditor(page, design);
  const [o, p] = [outline(page), preview(page)];
  return {
    o,
    p,
    part: (selector: string) => p.region.locator(selector),
    /** Drops a library entry, checking first that the place is marked. */
    async drop(entry: string, target: Locator, across = 0.5, down = 0.5) {
      await o.dragFromLibrary(entry).lift();
      await p.moveOver(target, across, down);
      await expect(p.region.locator("[data-drop]")).toHaveCount(1);
      await o.release();
    },
    /** Types over the title that is being renamed in that pane. */
    async name(pane: Locator, title: string) {
      await expect(pane.getByRole("textbox", { name: "Rename" })).toBeFocused();
      await page.keyboard.type(title);
      await page.keyboard.press("Enter");
    },
  };
}

test("a surface is dropped where it shows, and named at once", async ({ page }) => {
  const { o, p, part, drop, name } = await start(page);
  await drop("Context Menu", p.sample(2));
  await name(o.tree, "Photo");
  await drop("Toolbar", p.sample(4), 0.9);
  await name(o.tree, "Main");
  await drop("Menu Bar Extra", part(".mac-bar"), 0.8);
  await name(p.region, "Sync");
  await drop("Action Sheet", p.sample(4), 0.1);
  await name(p.region, "Sure?");
  await drop("Dock Menu", part(".mac-dock"));
  await page.keyboard.type("New Window\n");
  await page.keyboard.press("Escape");
  await p.expectRows(["New Window"]);
  await expect.poll(() => o.children()).toEqual(["Main Menu", "Photo", "Main", "Sync", "Sure?", "Dock Menu"]);

  await o.dragFromLibrary("Dock Menu").onto(part(".mac-dock"), 0.1);
  await expect(page.getByTestId("notice")).toContainText("only one Dock Menu");
});

test("rows and controls are dropped on the bar, the window and the Dock", async ({ page }) => {
  const { o, p, part, drop, name } = await start(page);
  await drop("Menu", part(".mac-bar"), 0.6);
  await name(p.region, "Zoom");
  await expect(p.titles).toHaveText(["App", "One", "Zoom"]);
  await drop("Item", p.title("Zoom"));
  await name(p.region, "Fit cmd+0");
  await p.expectRows(["Fit ⌘0"]);
  await drop("Alternate", p.row("Fit"));
  await name(p.region, "Fit All");
  await p.expectRows(["Fit All ⌥⌘0"]);
  await drop("Item", p.sample(4), 0.9);
  await name(p.region, "Open");
  await drop("Separator", p.row("Open"), 0.5, 0.9);
  await expect(p.menus).toBeFocused();
  await drop("Item", part(".mac-dock"), 0.1);
  await name(p.region, "Play");
  await drop("Segmented Control", p.sample(0), 0.1);
  await name(p.region, "Mode");
  await drop("Option", p.tool("Second"));
  await name(p.region, "Fourth");
  await drop("Separator", p.toolbar, 0.02);
  await drop("Pull-Down", p.toolbar, 0.02);
  await name(p.region, "More");

  const { children } = await savedDesign(page);
  expect(children.slice(1)).toMatchObject([
    { kind: "contextMenu", children: [{ title: "Open", action: "open" }, { kind: "separator" }] },
    { kind: "dockMenu", children: [{ title: "Play" }] },
    {
      kind: "toolbar",
      children: [
        { title: "More" },
        { kind: "space" },
        { title: "Mode", children: [{}, {}, {}, { title: "Fourth" }] },
      ],
    },
  ]);
  await expect.poll(() => o.children("Main Menu")).toEqual(["App", "One", "Zoom"]);
});

test("what the library adds to the outline is renamed there, and a moved row is not", async ({ page }) => {
  const { o, name } = await start(page);
  await o.dragFromLibrary("Menu").before("One");
  await name(o.tree, "Zoom");
  await page.getByRole("searchbox", { name: "Search the library" }).fill("item");
  await o.library.getByRole("option", { name: "Item", exact: true }).dblclick();
  await name(o.tree, "In");
  await page.getByRole("searchbox", { name: "Search the library" }).fill("checkm");
  await page.keyboard.press("Enter");
  await name(o.tree, "Grid");
  await o.dragFromLibrary("Separator").before("Zoom > Grid");
  await expect(o.tree).toBeFocused();
  await o.drag("Zoom > Grid").before("Zoom > In");
  await expect(page.getByRole("textbox", { name: "Rename" })).toHaveCount(0);
  await expect.poll(() => o.children("Main Menu")).toEqual(["App", "Zoom", "One"]);
  await expect.poll(() => o.children("Zoom")).toEqual(["Grid", "In", "Separator"]);
});

test("Add Item and drops go into the variant that the preview names", async ({ page }) => {
  const { o, p, part, drop, name } = await start(page, "list-app");
  const edited = part("[data-type=variant][data-variant=edited]");
  await p.rightClick();
  await expect(edited).toHaveText("Empty Area");
  await p.pick("Add item");
  await page.keyboard.type("Import\nSort\n");
  await page.keyboard.press("Escape");
  await expect.poll(() => o.children("Task Row > Empty Area")).toEqual(["New Task", "Import", "Sort"]);

  await o.select("Task Row > One Item");
  await expect(edited).toHaveText("One Item");
  await p.pick("Mark as Done");
  await expect(edited).toHaveText("One or More Items");
  await expect(p.row("Add item")).toHaveAccessibleDescription("to “One or More Items”");
  await expectAccessible(page, ".mac-menus [data-type=add]");
  await drop("Item", p.row("Add item"));
  await name(p.region, "Flag");
  expect((await o.children("Task Row > One or More Items")).at(-1)).toBe("Flag");
});

test("⇧-click selects a range, and nesting says which shortcut it took", async ({ page }) => {
  const { o, p } = await start(page);
  await p.choose("One", "B");
  await p.row("D").click({ modifiers: ["Shift"] });
  await expect(o.selected).toHaveCount(3);
  await p.row("C").click({ modifiers: ["Shift"] });
  await page.keyboard.press("Alt+ArrowRight");
  await p.expectRows(["B", "C"]);
  await expect(page.getByTestId("notice")).toContainText("shortcut ⌘E");
  await o.undo();
  await p.expectRows(["A ⌘E", "B", "C", "D"]);
});

// No Mac is at hand, so these are the events that each browser is reported to send there.
const CONTROL_CLICKS = {
  Chrome: ["pointerdown", "contextmenu"],
  Safari: ["pointerdown", "contextmenu", "pointerup", "click"],
  "Firefox, with no press reported": ["contextmenu", "pointerup", "click"],
};

test("Control-click is a right click on a Mac", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "platform", { value: "MacIntel" }));
  const { o, p } = await start(page);
  const controlClick = (target: Locator, types: string[]) =>
    target.evaluate((element, types) => {
      const { x, y } = element.getBoundingClientRect();
      const init = { bubbles: true, cancelable: true, detail: 1, pointerType: "mouse", isPrimary: true };
      for (const type of types) {
        // The key is let go before the button.
        const ctrlKey = type === "pointerdown" || type === "contextmenu";
        element.dispatchEvent(new PointerEvent(type, { ...init, ctrlKey, clientX: x + 9, clientY: y + 9 }));
      }
    }, types);
  const rowMenu = page.getByRole("menu", { name: "Row" });

  for (const [browser, types] of Object.entries(CONTROL_CLICKS)) {
    await test.step(browser, async () => {
      await p.editMode();
      await p.choose("One", "A");
      await p.row("B").click({ modifiers: ["Meta"] });
      await controlClick(p.row("B"), types);
      await expect(rowMenu).toBeVisible();
      await expect(o.selected).toHaveCount(2);
      await page.keyboard.press("Escape");
      await p.row("D").hover();
      await expect(page.getByTestId("drag-ghost")).toHaveCount(0);

      await p.tryMode();
      await p.open("One");
      await controlClick(p.row("B"), types);
      await expect(p.menus).toBeVisible();
      await expect(p.log).toHaveCount(0);
    });
  }
  await p.pick("B");
  await p.expectLogged("b");
});
