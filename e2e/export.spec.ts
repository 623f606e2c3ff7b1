import { expect, test } from "@playwright/test";
import { unzipSync } from "fflate";
import { largeDesign } from "../lib/design/testing/large";
import { expectAccessible } from "./support/axe";
import { expectSaved, openEditor } from "./support/designs";
import { downloadFrom, openExport } from "./support/exports";
import { inspector } from "./support/inspector";
import { outline } from "./support/outline";

test("the code follows the selection and each edit, and is copied and downloaded whole", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const { id } = await openEditor(page, largeDesign(400));
  const current = page.getByRole("group", { name: "Exported code" }).locator("[aria-current]");
  await outline(page).select("Menu 4 > Section 20 > Command 380");
  await expect(current).toContainText('"Command 380"');
  await expect(current).toBeInViewport();
  await inspector(page).set("Title", "Last One");
  await expect(current).toContainText('"Last One"');
  expect(
    await current
      .locator("span")
      .evaluateAll((all) => new Set(all.map((span) => getComputedStyle(span).color)).size),
  ).toBeGreaterThan(1);

  await page.getByRole("combobox", { name: "Target" }).selectOption({ label: "XIB" });
  await expect(current).toContainText('<menuItem title="Last One"');
  await expect(current).toBeInViewport();
  await expectSaved(page);
  const whole = await (await page.request.get(`/api/designs/${id}/export/xib`)).text();
  await page.getByRole("tabpanel", { name: "Code" }).getByRole("button", { name: "Copy" }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(whole);
  const { name, content } = await downloadFrom(page.getByRole("button", { name: "Download MainMenu.xib" }));
  expect([name, String(content)]).toEqual(["MainMenu.xib", whole]);

  await page.reload();
  await expect(page.getByRole("combobox", { name: "Target" })).toHaveValue("xib");
});

test("the Export dialog gives a zip, and notes that lead to their items", async ({ page }) => {
  await openEditor(page, "image-editor");
  const dialog = await openExport(page, "SwiftUI");
  const { name, content } = await downloadFrom(dialog.getByRole("button", { name: "Download Zip" }));
  expect(name).toBe("Lightbox-swiftui.zip");
  expect(Object.keys(unzipSync(content))).toContain("Lightbox-swiftui/Package.swift");

  await openExport(page, "Electron (TypeScript)");
  const note = dialog
    .getByRole("list", { name: "Export notes" })
    .getByRole("button", { name: "File ▸ Save ▸ Save All" });
  await note.waitFor();
  await expectAccessible(page, "[role=dialog]");
  await note.click();
  await expect(dialog).toBeHidden();
  await expect(outline(page).selected).toHaveAccessibleName("Save All");
});

test("the shortcut sheet opens as a page to print", async ({ page }) => {
  await openEditor(page, "image-editor");
  const dialog = await openExport(page, "Shortcut Sheet");
  await expect(dialog).toContainText("| Save All | ⌥⌘S |");
  const [sheet] = await Promise.all([
    page.waitForEvent("popup"),
    dialog.getByRole("button", { name: "Printable Page" }).click(),
  ]);
  await expect(sheet).toHaveTitle("Lightbox Keyboard Shortcuts");
  await expect(sheet.locator("dl div", { hasText: "Save All" })).toHaveText("Save All⌥⌘S");
  await expect(sheet.locator("dl div").first()).toHaveCSS("display", "flex");
  await expectAccessible(sheet);
});

test("the code pane is resized by its divider, with the pointer or the keys", async ({ page }) => {
  await openEditor(page);
  const divider = page.getByRole("separator", { name: "Resize the code pane" });
  const top = async () => Math.round((await divider.boundingBox()).y);
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(600, 401);
  await page.mouse.up();
  await expect.poll(top).toBe(400);
  await divider.press("ArrowDown");
  await expect.poll(top).toBe(424);
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(600, 0);
  await page.mouse.up();
  expect((await page.getByRole("region", { name: "Preview" }).boundingBox()).height).toBeGreaterThan(200);
});
