import { expect } from "@playwright/test";
import type { Browser, Target } from "./support/browsers";
import { journey } from "./support/browsers/journey";
import { TOOLS } from "./support/layout";

const WHOLE = `${process.platform === "darwin" ? "Meta" : "Control"}+Shift+f`;
const TITLE: Target = [".mac-title", "Tools"];
const row = (name: string): Target => [".mac-row", name];
const boxOf = (browser: Browser, target: Target) =>
  browser.all(target, ([found]) => found?.getBoundingClientRect().toJSON());
const scale = async (browser: Browser) => (await boxOf(browser, ".mac-bar")).height / 31;
const near = (probe: () => Promise<number>, wanted: number, what: string) =>
  expect.poll(async () => Math.abs((await probe()) - wanted), what).toBeLessThanOrEqual(1.5);

const order = ["Two", "Three", "One"];
for (const [zoom, button, clicks] of [
  [0.5, "Zoom out", 4],
  [1.5, "Zoom in", 2],
] as const)
  journey(
    `menus, context menus and drops stay in place at ${zoom * 100}%`,
    async (browser) => {
      await browser.openDesign(TOOLS);
      const side = (target: Target, edge: string) => async () => (await boxOf(browser, target))?.[edge];
      const room = await boxOf(browser, ".mac-screen");
      for (let click = 0; click < clicks; click++) await browser.click(["button", button]);
      await expect.poll(() => scale(browser)).toBeCloseTo(zoom);
      for (const edge of ["left", "top", "right", "bottom"])
        await near(side(".mac-screen", edge), room[edge], `The screen's ${edge}`);

      await browser.click(TITLE);
      const title = await boxOf(browser, TITLE);
      await near(side("[data-level='0']", "left"), title.left, "The menu's left");
      await near(side("[data-level='0']", "top"), title.bottom + zoom, "The menu's top");
      await browser.click(row("More"));
      await near(
        side(row("Deep"), "top"),
        (await boxOf(browser, row("More"))).top,
        "The submenu's first row",
      );
      const parent = await boxOf(browser, "[data-level='0']");
      await near(side("[data-level='1']", "left"), parent.right - 4 * zoom, "The submenu's left");

      await browser.drag(row(order[2]), await browser.point(row(order[1]), 0.5, 0.8));
      await expect
        .poll(async () => (await browser.names("[data-level='0'] .mac-row")).slice(0, 3))
        .toEqual(order);

      const at = await browser.point("[data-sample='1']", 0.6);
      await browser.click(at, { right: true });
      await browser.waitFor(row("Flag"));
      await near(side("[data-level='0']", "left"), at.x + zoom, "The context menu's left");
      await near(side("[data-level='0']", "top"), at.y - 5 * zoom, "The context menu's top");
    },
    { width: 1600, height: 1000 },
  );

journey("the preview takes the whole window, and gives it back as it was", async (browser) => {
  await browser.openDesign("standard");
  await browser.click([".mac-title", "File"]);
  await browser.waitFor("[aria-label='Exported code']");
  const panes = () =>
    browser.all("[data-pane]", (all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  const before = await panes();
  for (const back of [[WHOLE], ["Escape", "Escape"]]) {
    await browser.press(WHOLE);
    await browser.waitFor("[role=tree]", false);
    await expect
      .poll(() => boxOf(browser, "[aria-label=Preview]"))
      .toMatchObject({ width: 1280, height: 680 });
    await browser.waitFor(["[role=menu]", "File"]);
    for (const keys of back) await browser.press(keys);
    await browser.waitFor("[role=tree]");
    await expect.poll(panes).toEqual(before);
  }
});
