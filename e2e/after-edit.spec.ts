import { expect } from "@playwright/test";
import { journey } from "./support/browsers/journey";

journey("moves are saved from a worker, and the code's lines follow them", async (browser) => {
  const { id } = await browser.openDesign("list-app");
  await browser.evaluate(() => {
    const own = fetch;
    globalThis.saves = 0;
    globalThis.fetch = (url, options) => (
      (globalThis.saves += +(options?.method === "POST")),
      own(url, options)
    );
  });
  const pageSaves = () => browser.evaluate(() => globalThis.saves);
  const stored = () => browser.evaluate(async (id) => (await fetch(`/api/designs/${id}`)).json(), id);
  const lines = () =>
    browser.all("[data-line]", (all) => all.map((line) => [+line.dataset.line!, line.textContent] as const));

  await browser.click([".mac-title", "File"]);
  await browser.click(".mac-menus .mac-row[data-kind=item]");
  let moves = 0;
  await expect(async () => {
    const [{ revision }, before] = [await stored(), await pageSaves()];
    await browser.press(moves++ % 2 ? "Alt+ArrowUp" : "Alt+ArrowDown");
    await expect.poll(async () => (await stored()).revision).toBe(revision + 1);
    await browser.waitFor(["header [role=status]", "Saved"]);
    expect(await pageSaves()).toBe(before);
  }).toPass({ timeout: 60_000 });

  await expect(async () => {
    // The top of the file is drawn first, and matches whatever was moved.
    expect(await browser.count("[data-line][aria-current]")).toBe(1);
    const file = await browser.evaluate(
      async (id) => (await fetch(`/api/designs/${id}/export/swiftui`)).text(),
      id,
    );
    const drawn = await lines();
    const first = drawn[0]![0];
    const expected = file.split("\n").slice(first - 1, first - 1 + drawn.length);
    expect(drawn).toEqual(expected.map((text, at) => [first + at, `${text}\n`]));
  }).toPass({ timeout: 20_000 });
});
