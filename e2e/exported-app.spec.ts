import { expect, test } from "@playwright/test";
import { TEMPLATES } from "../lib/design/templates";
import { ElectronDouble } from "../lib/export/web/testing/electron-double";
import { flatten } from "../lib/export/web/testing/run";
import { openElectronApp, openTauriApp } from "./support/exported-app";

const template = (id: string) => TEMPLATES.find((each) => each.id === id)!.design;
const choose = (rows, label: string) => flatten(rows).find((row) => row.label === label)!.click!();

test("an Electron toolbar shares its actions and state with the menus", async ({ page }) => {
  const double = new ElectronDouble("darwin");
  const state = await openElectronApp(page, template("image-editor"), double);
  const button = (name: string) => page.getByRole("toolbar").getByRole("button", { name, exact: true });

  await expect(button("Zoom In")).toBeDisabled();
  state.hasImage = true;
  await button("Zoom In").click();
  await button("Filters").click();
  await expect.poll(() => double.prompts.length).toBe(1);
  choose(double.prompts[0], "Sepia");
  await button("Histogram").click();
  await expect(button("Histogram")).toHaveAttribute("aria-pressed", "true");
  expect(flatten(double.applicationMenu!).map((row) => row.label)).toContain("Hide Histogram");
  expect(double.log).toEqual([
    ["zoomIn"],
    ["applyFilter", { identifier: "sepia" }],
    ["toggleHistogram", { checked: true }],
  ]);

  const centred = (await button("Filters").boundingBox())!;
  expect(Math.abs(centred.x + centred.width / 2 - 640)).toBeLessThan(2);

  await expect(button("Print")).toHaveCount(0);
  choose(double.applicationMenu, "Customize Toolbar…");
  choose(double.prompts.at(-1), "Print");
  await expect(button("Print")).toBeVisible();
  choose(double.applicationMenu, "Hide Toolbar");
  await expect(page.getByRole("toolbar").getByRole("button")).toHaveCount(0);
});

test("the search field and the focus outlast a change of state", async ({ page }) => {
  const double = new ElectronDouble("linux");
  await openElectronApp(page, template("image-browser"), double);
  await page.getByRole("searchbox").pressSequentially("ca");
  choose(double.applicationMenu, "Date");
  await expect(page.getByRole("button", { name: "Date" })).toBeVisible();
  await page.keyboard.type("t");
  await expect.poll(() => double.log.at(-1)).toEqual(["searchImages", { text: "cat" }]);

  await page.getByRole("button", { name: "List" }).press("Enter");
  await expect(page.getByRole("button", { name: "List", pressed: true })).toBeFocused();
});

test("a right click in an Electron page opens the menu for the selection", async ({ page }) => {
  const double = new ElectronDouble("darwin");
  await openElectronApp(page, template("list-app"), double);
  await page.getByRole("option", { name: "One" }).click();
  await page.getByRole("option", { name: "Two" }).click({ modifiers: ["Shift"] });
  await page.getByRole("option", { name: "Two" }).click({ button: "right" });
  await expect.poll(() => double.prompts[0]?.[0].label).toBe("Merge Tasks");
  await page.getByRole("option", { name: "Three" }).dblclick();
  await expect.poll(() => double.log).toEqual([["openTask"]]);
});

test("a Tauri app sets its menu and draws its toolbar through the real API", async ({ page }, info) => {
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await openTauriApp(page, template("image-browser"), info.outputPath("app"));
  const count = (name: string) =>
    page.evaluate(
      (wanted) => globalThis.invoked.filter(({ command }) => command === wanted).length,
      `plugin:menu|${name}`,
    );

  await expect.poll(() => count("set_as_app_menu")).toBe(1);
  await page.evaluate(() =>
    globalThis.invoked.find(({ options }) => options?.text === "List").handler.onmessage(),
  );
  await expect(page.getByRole("button", { name: "List", pressed: true })).toBeVisible();
  await expect.poll(() => count("set_as_app_menu")).toBe(2);
  await page.getByRole("button", { name: "Name" }).click();
  await expect.poll(() => count("popup")).toBe(1);
  expect(errors).toEqual([]);
});
