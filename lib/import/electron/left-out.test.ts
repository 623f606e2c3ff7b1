import { expect, test } from "vitest";
import { loadWasm } from "../../node/wasm";
import { importFolder } from "../find";
import { Sources } from "../sources";
import { go } from "./testing";

async function notesOn(files, pattern = /not traced/) {
  const manifest = JSON.stringify({ name: "kiln", devDependencies: { electron: "30" } });
  const { notes } = await importFolder(Sources.of({ "package.json": manifest, ...files }), { loadWasm });
  return notes
    .filter(({ message }) => pattern.test(message))
    .map(({ file, line, message }) => `${file}:${line} ${message}`);
}

const BAR = go(`{ label: "Fire" }`);
const PROVIDER = `import type { MenuItemOptions } from "./api";
export class Shelf {
  items(): MenuItemOptions[] {
    return [{ label: "Fire", click() {} }, { type: "separator" }, { label: "Stack", click() {} }];
  }
}`;

test("rows that reach no menu get one note for each file", async () => {
  const notes = await notesOn({
    "main.js": go(`{ label: "Fire", click() { later.add({ label: "Vent", click() {} }); } }`),
    "shelf.ts": PROVIDER,
  });
  expect(notes).toEqual([
    expect.stringMatching(/^main.js:5 The row/),
    expect.stringMatching(/^shelf.ts:4 2 rows/),
  ]);
});

test("the files beyond the eighth share a note", async () => {
  const shelves = Array.from({ length: 11 }, (_, at) => [`shelf${at}.ts`, PROVIDER]);
  const notes = await notesOn({ "main.js": BAR, ...Object.fromEntries(shelves) });
  expect(notes).toHaveLength(9);
  expect(notes[8]).toContain("6 in all");
});

test.each([
  ["a page's drop-down", { "main.js": BAR, "page.js": `list([{ label: "Sort", click() {} }]);` }],
  ["a file that does not parse", { "main.js": BAR, "shelf.ts": `${PROVIDER} }` }],
  [
    "a development branch",
    { "main.js": go(`...(process.env.NODE_ENV === "development" ? [{ label: "Probe", click() {} }] : [])`) },
  ],
  [
    "a helper's argument",
    {
      "main.js": go(
        `row({ label: "Fire", click() {} })`,
        "const row = ({ label, click }) => ({ label, click });",
      ),
    },
  ],
  ["a second bar, which has its own note", { "main.js": BAR + go(`{ label: "Cool", click() {} }`) }],
])("%s is not noted as lost", async (_, files) => {
  expect(await notesOn(files)).toEqual([]);
});
