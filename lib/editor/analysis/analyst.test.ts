import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { largeDesign } from "../../design/testing/large";
import { analyst } from "./analyst";

const design = largeDesign(40);

it("colours any range of lines as it colours them in the whole file", async () => {
  const whole = await analyst.excerpt(design, "json", 0, 10_000);
  expect(whole.rows).toHaveLength(whole.lineCount);
  expect(new Set(whole.rows.flat().map((token) => token.color)).size).toBeGreaterThan(2);
  for (let from = 0; from < 120; from++) {
    const { rows } = await analyst.excerpt(design, "json", from, 6);
    expect(rows, `from line ${from}`).toEqual(whole.rows.slice(from, from + 6));
  }
});

it("gives the end of the file for a range beyond it", async () => {
  const { from, rows, lineCount } = await analyst.excerpt(design, "json", 99_999, 5);
  expect([from, rows.length]).toEqual([lineCount - 5, 5]);
});

it("finds a node's line", async () => {
  const { id } = design.children[0].children[1].children[0].children[3];
  const { place } = await analyst.excerpt(design, "json", 0, 1, id);
  const { content } = await analyst.file(design, "json");
  expect(content.split("\n").slice(place.index).slice(0, 3).join()).toContain(`"${id}"`);
});

it("zips a project into one folder, the same each time", async () => {
  const hostile = { ...design, name: "../My: App" };
  const { name, content } = await analyst.zip(hostile, "sheet");
  const files = unzipSync(content);
  expect(name).toBe("My-App-sheet.zip");
  expect(Object.keys(files)).toEqual(["My-App-sheet/Shortcuts.md", "My-App-sheet/Shortcuts.html"]);
  expect(strFromU8(files["My-App-sheet/Shortcuts.md"])).toBe((await analyst.file(hostile, "sheet")).content);
  expect((await analyst.zip(hostile, "sheet")).content).toEqual(content);
});
