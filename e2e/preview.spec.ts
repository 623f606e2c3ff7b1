import { readFileSync } from "node:fs";
import { expect, type Locator, test } from "@playwright/test";
import { createDesign, createNode } from "../lib/design/create";
import { item, menu } from "../lib/design/templates/parts";
import type { DesignNode } from "../lib/design/types";
import { expectAccessible } from "./support/axe";
import { openEditor } from "./support/designs";
import { outline } from "./support/outline";
import { preview } from "./support/preview";

const box = async (target: Locator) => (await target.boundingBox())!;
const withBar = (menus: DesignNode[]) => createDesign("Sample", [createNode("menuBar", {}, menus)]);
const items = (...titles: string[]) => titles.map((title) => item(title));

test("menus follow the pointer as on a Mac", async ({ page }) => {
  await openEditor(page);
  const p = preview(page);
  await p.tryMode();
  await p.title("File").hover();
  await expect(p.menus).toHaveCount(0);
  await p.open("File");
  await p.title("Edit").hover();
  await expect(p.menus).toHaveAccessibleName("Edit");

  await test.step("a diagonal cut keeps the submenu, and a move straight down does not", async () => {
    await p.moveOver(p.row("Find"), 0.3);
    const last = await box(p.row("Jump to Selection"));
    await page.mouse.move(last.x + 20, last.y + last.height / 2, { steps: 12 });
    await expect(p.active).toHaveAccessibleName("Jump to Selection");
    await p.row("Find").hover();
    await p.row("Spelling and Grammar").hover();
    await expect(p.menus.nth(1)).toHaveAccessibleName("Spelling and Grammar");
  });

  await test.step("a submenu flips at the edge and stays on the screen", async () => {
    await page.setViewportSize({ width: 1100, height: 720 });
    await p.open("Format", "Font", "Baseline");
    const [screen, parent, last] = await Promise.all([p.screen, p.menus.nth(1), p.menus.nth(2)].map(box));
    expect(last!.y + last!.height).toBeLessThanOrEqual(screen!.y + screen!.height);
    expect(parent!.x + parent!.width + last!.width).toBeGreaterThan(screen!.x + screen!.width);
    expect(last!.x).toBeLessThan(parent!.x);
  });

  await test.step("press, drag and release chooses, and the title flashes", async () => {
    await p.close();
    await p
      .title("File")
      .evaluate((title) =>
        title.addEventListener("animationstart", () => title.setAttribute("data-flashed", "")),
      );
    await p.title("File").hover();
    await page.mouse.down();
    await p.moveOver(p.row("Print…"));
    await page.mouse.up();
    await expect(p.log).toHaveText(["print"]);
    await expect(p.title("File")).toHaveAttribute("data-flashed");
    await expect(p.menus).toHaveCount(0);
  });
});

test("menus work by keyboard, and Try mode takes shortcuts from the editor", async ({ page }) => {
  await openEditor(page);
  const p = preview(page);
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await outline(page).rename("Format", "Style");
  await p.tryMode();
  await p.title("My App").focus();
  await keys("ArrowRight", "ArrowDown");
  await expect(p.active).toHaveAccessibleName("New");
  await keys("ArrowRight", "s", "p");
  await expect(p.active).toHaveAccessibleName("Spelling and Grammar");
  await keys("ArrowUp", "ArrowRight", "ArrowDown");
  await expect(p.active).toHaveAccessibleName("Find and Replace…");
  await expect(p.menus.nth(1)).toBeFocused();
  await keys("ArrowLeft");
  await expect(p.menus).toHaveCount(1);
  await keys("Home", "ArrowDown", "Enter");
  await p.expectLogged("redo");
  await expect(p.title("Edit")).toBeFocused();

  await keys("ControlOrMeta+z");
  await p.expectLogged("undo");
  await expect(p.title("Style")).toBeVisible();
  await p.editMode();
  await p.press("ControlOrMeta+z");
  await expect(p.title("Format")).toBeVisible();
});

test("rows have the Mac's metrics, and their keys line up", async ({ page }) => {
  await openEditor(page, withBar([menu("Three", [item("A", "⌘I"), item("Bb", "⌃⌥⇧⌘W"), item("Ccc", "⌘⌫")])]));
  const p = preview(page);
  await p.tryMode();
  await p.open("Three");
  await p.expectRows(["A ⌘I", "Bb ⌃⌥⇧⌘W", "Ccc ⌘⌫"]);
  expect((await box(p.menus)).height).toBe(82);
  await p.setLook("15");
  expect((await box(p.menus)).height).toBe(76);
  const edges = await Promise.all((await p.menus.locator(".mac-row-key").all()).map(box));
  for (const { x } of edges) expect(x).toBeCloseTo(edges[0]!.x, 0);
  await page.reload();
  await expect(p.screen).toHaveAttribute("data-look", "15");
});

test("a menu of 5,000 rows scrolls and draws only those in view", async ({ page }) => {
  const rows = Array.from({ length: 4999 }, (_, index) => item(`Row ${index + 1}`));
  await openEditor(page, withBar([menu("Long", [...rows, menu("The very last of them", items("Inside"))])]));
  const p = preview(page);
  await p.tryMode();
  await p.open("Long");
  const { width } = await box(p.menus);
  await p.region.locator("[data-direction=down]").hover();
  await expect(p.row("Row 1")).toHaveCount(0);
  await p.title("Long").hover();
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowRight");
  await expect(p.row("The very last of them")).toBeInViewport({ ratio: 1 });
  await expect(p.row("Inside")).toBeInViewport();
  expect(await p.menus.getByRole("menuitem").count()).toBeLessThan(50);
  expect((await box(p.menus.first())).width).toBe(width);
});

test("the preview stays open at the selection while its title is typed", async ({ page }) => {
  await openEditor(page, "image-editor");
  const p = preview(page);
  await outline(page).select("Zoom > Quick Zoom > 50%");
  await expect(p.active).toHaveAccessibleName("50%");
  await expect(p.menus.last()).not.toBeFocused();

  // The pointer crosses the menu bar on its way to the inspector.
  await p.title("Help").hover();
  const title = page.getByLabel("Title", { exact: true });
  await title.click({ clickCount: 3 });
  await expect(p.active).toHaveAccessibleName("50%");
  await page.keyboard.type("Half Size");
  await expect(p.active).toHaveAccessibleName("Half Size");
  await expect(title).toBeFocused();

  await p.pick("200%");
  await expect(title).toHaveValue("200%");
  await expect(p.menus).toHaveCount(2);

  await outline(page).select("File > Save > Save a Copy…");
  await expect(p.active).toHaveAccessibleName("Save a Copy…");
  await outline(page).select("File > Export…");
  await expect(p.row("Save")).toBeVisible();
  await page.keyboard.down("Alt");
  await expect(p.row("Save All")).toBeVisible();
  await page.keyboard.up("Alt");
  await expect(p.row("Save")).toBeVisible();
});

test("menus are typed and renamed in the preview", async ({ page }) => {
  await openEditor(page, withBar([menu("File", items("Open"))]));
  const p = preview(page);
  await p.region.getByRole("button", { name: "Add menu" }).click();
  await page.keyboard.type("Zoom\nIn cmd+i\n-\nOut\n\n");
  await expect(p.titles).toHaveText(["File", "Zoom"]);
  await p.expectRows(["In ⌘I", "-", "Out"]);

  await p.row("Out").dblclick();
  await page.keyboard.type("Zoom Out cmd+-\n");
  await p.row("In").dblclick();
  await page.keyboard.type("Never");
  await page.keyboard.press("Escape");
  await p.expectRows(["In ⌘I", "-", "Zoom Out ⌘-"]);

  // A click elsewhere closes the menu, and keeps what was typed.
  await p.row("Add item").click();
  await page.keyboard.type("Fit");
  await p.screen.click({ position: { x: 5, y: 300 } });
  await p.title("Zoom").dblclick();
  await page.keyboard.type("Scale\n");
  await expect.poll(() => outline(page).children("Scale")).toEqual(["In", "Separator", "Zoom Out", "Fit"]);

  await p.row("Fit").click({ button: "right" });
  await page.getByRole("menu", { name: "Row" }).getByRole("menuitem", { name: "Delete" }).click();
  await p.expectRows(["In ⌘I", "-", "Zoom Out ⌘-"]);
  await outline(page).undo();

  await p.pick("Fit");
  await page.keyboard.press("Backspace");
  await p.expectRows(["In ⌘I", "-", "Zoom Out ⌘-"]);
});

test("items are dragged within and between menus, and on and off the toolbar", async ({ page }) => {
  const bar = [menu("One", items("A", "B", "C")), menu("Two", [menu("Sub", items("X")), item("Y")])];
  await openEditor(page, withBar(bar));
  const p = preview(page);
  const o = outline(page);
  await p.open("One");
  await p.pickUp(p.row("A"));
  await p.moveOver(p.row("B"), 0.5, 0.8);
  await expect(p.row("B")).toHaveAttribute("data-drop", "after");
  await o.release();
  await p.expectRows(["B", "A", "C"]);

  await p.pickUp(p.row("C"));
  await p.moveOver(p.title("Two"));
  await p.moveOver(p.row("Sub"));
  await p.moveOver(p.row("X"), 0.5, 0.2);
  await o.release();
  await p.expectRows(["C", "X"]);

  await p.pickUp(p.row("Sub"));
  await p.moveOver(p.row("X"));
  await expect(p.region.locator("[data-drop]")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await o.release();

  await o.dragFromLibrary("Copy").onto(p.row("Y"), 0.5, 0.8);
  await page.keyboard.press("Enter");
  await p.expectRows(["Sub ▸", "Y", "Copy ⌘C"]);

  await p.pickUp(p.row("Copy"));
  // The window has no toolbar until something is dropped on its title bar.
  await p.moveOver(p.region.locator(".mac-titlebar"), 0.9);
  await o.release();
  await o.dragFromLibrary("Print").onto(p.tool("Copy"), 0.1, 0.5);
  await expect(p.toolbar.locator("[data-part=label]")).toHaveText(["Print", "Copy"]);
  await p.pickUp(p.tool("Print"));
  await p.moveOver(p.sample(3));
  await o.release();
  await expect(p.toolbar.locator("[data-part=label]")).toHaveText(["Copy"]);

  await p.pickUp(p.title("Two"));
  await p.moveOver(p.title("One"), 0.2);
  await o.release();
  await expect(p.titles).toHaveText(["Two", "One"]);
});

test("a toolbar is customised by dragging, and what does not fit overflows", async ({ page }) => {
  await openEditor(page, "image-editor");
  const p = preview(page);
  const labels = p.toolbar.locator("[data-tool]:not([data-overflowed]) [data-part=label]");
  const drag = async (from: Locator, to: Locator, across: number) => {
    await p.moveOver(from);
    await page.mouse.down();
    await p.moveOver(to, across);
    await page.mouse.up();
  };
  await p.tryMode();
  await p.choose("View", "Customize Toolbar…");
  await drag(p.palette.getByRole("button", { name: "Colors" }).last(), p.tool("Open"), 0.1);
  await drag(p.tool("Filters"), p.palette, 0.5);
  await expect(labels).toHaveText(["Colors", "Open", "Zoom", "Histogram"]);
  await p.palette.getByRole("button", { name: "Use Default Set" }).click();
  await p.palette.getByRole("button", { name: "Done" }).click();

  await page.getByLabel("Preview zoom").selectOption("1");
  await page.setViewportSize({ width: 1000, height: 720 });
  await p.tool("More toolbar items").click();
  await p.pick("Histogram");
  await p.expectLogged("toggleHistogram (on)");
});

test("many conditions fold away, and the controls keep to one line", async ({ page }) => {
  const rows = ["One", "Two", "Three"].map((title) =>
    item(title, "", { enabledWhen: `hasAVeryLongName${title}` }),
  );
  await openEditor(page, withBar([menu("File", rows)]));
  const p = preview(page);
  await p.open("File");
  await p.setCondition("hasAVeryLongNameTwo", false);
  await p.expectRows(["One", "(Two)", "Three"]);
  expect((await box(p.screen)).y - (await box(p.region)).y).toBe(36);
});

test("languages: a translation, long text and right to left", async ({ page }) => {
  await openEditor(page, "menu-bar-utility");
  const p = preview(page);
  await p.openExtra("Interval");
  await p.setLanguage("German");
  await expect(p.row("Timer starten")).toBeVisible();
  await p.setLanguage("Long text");
  await expect(p.row("[Skîp Bréàk skîp]")).toBeVisible();

  await p.setLanguage("Right to left");
  await p.open("Edit", "Speech");
  expect((await box(p.title("Window"))).x).toBeLessThan((await box(p.title("Edit"))).x);
  expect((await box(p.menus.nth(1))).x).toBeLessThan((await box(p.menus.nth(0))).x);
  await page.keyboard.press("ArrowLeft");
  await expect(p.active).toHaveAccessibleName("Start Speaking");
});

test("an open menu is saved whole as a PNG, with no request refused", async ({ page }) => {
  const failures: string[] = [];
  page.on("console", (message) => message.type() === "error" && failures.push(message.text()));
  await openEditor(
    page,
    withBar([menu("A/B", items(...Array.from({ length: 30 }, (_, index) => `Row ${index}`)))]),
  );
  const p = preview(page);
  const save = p.region.getByRole("button", { name: "Save menu as PNG" });
  await expect(save).toBeDisabled();
  await p.open("A/B");
  const [download] = await Promise.all([page.waitForEvent("download"), save.click()]);
  expect(download.suggestedFilename()).toBe("AB.png");

  const picture = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(0, image.height - 130, image.width, 48);
      const inked = data.filter((value, at) => at % 4 === 0 && value < 90 && data[at + 3] === 255).length;
      return { height: image.height, corner: canvas.getImageData(0, 0, 1, 1).data[3], inked };
    },
    [...readFileSync(await download.path())],
  );
  // Thirty rows, the menu's padding and the margin for its shadow, at twice the size; the last row has text in it.
  expect(picture).toMatchObject({ height: (30 * 24 + 10 + 56) * 2, corner: 0 });
  expect(picture.inked).toBeGreaterThan(100);
  expect(failures).toEqual([]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true });

  test("the view page's menus work by touch and stay on the screen", async ({ page, request }) => {
    const { id } = await (await request.post("/api/designs", { data: createDesign("My App") })).json();
    await page.goto(`/d/${id}`);
    const p = preview(page);
    await p.title("Help").tap();
    await expect(p.row("My App Help")).toBeInViewport({ ratio: 1 });
    await p.title("Edit").tap();
    await p.row("Find").tap();
    await expect(p.row("Find Next")).toBeInViewport({ ratio: 1 });
    await p.row("Find Next").tap();
    await expect(p.region.getByText("findNext")).toBeVisible();
    await expect(p.menus).toHaveCount(0);
  });
});

test("axe finds nothing in the controls, menus, sheets or phone", async ({ page }) => {
  await openEditor(page, "list-app");
  const p = preview(page);
  const check = () => expectAccessible(page, "section[aria-label=Preview]");
  await p.open("Edit", "Find");
  await check();
  await p.tryMode();
  await p.setLook("15");
  await p.choose("Task", "Delete…");
  await check();
  await p.togglePhone();
  await p.swipe(0, "trailing");
  await check();
});
