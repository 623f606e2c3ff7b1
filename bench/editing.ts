import { expect } from "@playwright/test";
import { expectSaved } from "../e2e/support/designs";
import { outline } from "../e2e/support/outline";
import { type Tab, withProduct } from "./browser";
import { against, median, ms, percentile, printTable } from "./report";

const SIZES = [100, 500, 5000];
const ROUNDS = 10;
const KEYS = [..."abcdef", ...Array<string>(6).fill("Backspace")];
/** Long enough for the worker to answer at 5,000 items, and for the edit to be saved. */
const SETTLE_MS = 450;

const MEASURES = {
  shown: "Keystroke, until the preview shows it",
  settled: "Keystroke, with saving, code and problems",
  drop: "Drop",
  undo: "Undo",
  redo: "Redo",
};
type Times = Record<keyof typeof MEASURES, number[]>;

// Read through the protocol, because a locator's own script would be counted as the page's.
async function shows(tab: Tab, selector: string, text: string): Promise<boolean> {
  const expression = `document.querySelector(${JSON.stringify(selector)}).textContent.includes(${JSON.stringify(text)})`;
  return (await tab.devTools.send("Runtime.evaluate", { expression })).result.value;
}

function press(tab: Tab, key: string): Promise<number> {
  return tab.cost(async () => {
    await tab.page.keyboard.press(key);
    await tab.frame();
  });
}

async function type(tab: Tab, times: Times): Promise<void> {
  const { page } = tab;
  await page.getByRole("treeitem", { name: "Command 3", exact: true }).click();
  await page.getByLabel("Title", { exact: true }).press("End");
  await page.waitForTimeout(SETTLE_MS);
  let title = "Command 3";
  for (const key of KEYS) {
    title = key === "Backspace" ? title.slice(0, -1) : title + key;
    const shown = await press(tab, key);
    expect(await shows(tab, "[aria-label=Preview]", title), "the preview after one frame").toBe(true);
    const rest = await tab.cost(() => page.waitForTimeout(SETTLE_MS));
    expect(await shows(tab, "[aria-label='Exported code']", `"${title}"`), "the code pane").toBe(true);
    times.shown.push(shown);
    times.settled.push(shown + rest);
  }
}

/** The least that a keystroke can cost: a page with a text field and a copy of its text. */
async function typeInBareField(tab: Tab): Promise<number[]> {
  const times: number[] = [];
  for (const key of KEYS) {
    times.push(await press(tab, key));
    await tab.page.waitForTimeout(SETTLE_MS);
  }
  return times;
}

async function rearrange(tab: Tab, times: Times): Promise<void> {
  const { page } = tab;
  const rows = outline(page);
  const source = page.getByRole("treeitem", { name: "Command 5", exact: true });
  const top = async (): Promise<number> => (await source.boundingBox())!.y;
  const act = async (action: () => Promise<void>): Promise<number> => {
    await page.waitForTimeout(100);
    return tab.cost(() => action().then(() => page.waitForTimeout(SETTLE_MS)));
  };
  await source.click();
  const start = await top();
  await page.mouse.down();
  await page.mouse.move(130, start + 3 * 24 + 21, { steps: 8 });
  times.drop.push(await act(() => page.mouse.up()));
  expect(await top()).toBe(start + 3 * 24);
  times.undo.push(await act(rows.undo));
  expect(await top()).toBe(start);
  times.redo.push(await act(rows.redo));
  expect(await top()).toBe(start + 3 * 24);
  await act(rows.undo);
}

await withProduct(async (open) => {
  const runs: { tab: Tab; times: Times }[] = [];
  const noTimes = (): Times => ({ shown: [], settled: [], drop: [], undo: [], redo: [] });
  for (const size of SIZES) {
    const tab = await open();
    await tab.edit(size);
    await tab.page.getByRole("tree", { name: "Outline" }).evaluate((tree) => tree.scrollTo(0, 240));
    runs.push({ tab, times: noTimes() });
  }
  const bare = await open();
  await bare.page.setContent(`<input oninput="copy.textContent = value"><p id="copy"></p>`);
  await bare.page.getByRole("textbox").click();
  const floor: number[] = [];
  for (let round = -1; round < ROUNDS; round++) {
    const keystrokes = await typeInBareField(bare);
    if (round >= 0) floor.push(...keystrokes);
    for (const { tab, times } of runs) {
      for (const step of [type, rearrange]) await step(tab, round < 0 ? noTimes() : times);
      await expectSaved(tab.page);
    }
  }
  printTable(
    "Editing",
    ["Median main-thread time", "100 items", "500 items", "5,000 items", "5,000 against 100"],
    (Object.keys(MEASURES) as (keyof Times)[]).map((measure) => {
      const medians = runs.map(({ times }) => median(times[measure]));
      const limit = measure === "shown" || measure === "settled" ? 1.5 : 2;
      return [MEASURES[measure], ...medians.map(ms), against(medians[2]! / medians[0]!, limit, "×")];
    }),
  );
  const p95 = percentile(runs[1]!.times.shown, 0.95);
  console.log(`\nKeystroke until the preview shows it, 500 items, p95: ${against(p95, 16, " ms", 1)}`);
  console.log(`A bare text field: median ${ms(median(floor))}, p95 ${ms(percentile(floor, 0.95))}`);
});
