import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generatedFiles } from "../../scripts/generate-symbols";
import { symbolMinimum, symbolNames } from "./symbols";

test("a symbol's minimum is the first macOS that has it", () => {
  const names = [
    "trash",
    "gearshape",
    "checklist",
    "eraser",
    "document.on.document",
    "no.such",
    "constructor",
  ];
  expect(names.map(symbolMinimum)).toEqual([11, 11, 12, 13, 15, undefined, undefined]);
});

test("the list has every name of the package", () => {
  const typings = readFileSync("node_modules/sf-symbols-typescript/dist/index.d.ts", "utf8");
  const names = typings.split("\n").flatMap((line) => (line.startsWith("  | '") ? line.split("'")[1]! : []));
  expect(symbolNames()).toEqual(names.sort());
});

test("the generated files are up to date", () => {
  for (const [path, data] of Object.entries(generatedFiles()))
    expect(JSON.parse(readFileSync(path, "utf8"))).toEqual(data);
});
