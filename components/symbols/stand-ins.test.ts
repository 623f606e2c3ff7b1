import { expect, test } from "vitest";
import { STANDARD_ITEMS } from "@/lib/design/standard-items";
import { STANDARD_TOOLBAR_ITEMS } from "@/lib/design/standard-menus";
import { symbolMinimum, symbolNames } from "@/lib/design/symbols";
import { TEMPLATES } from "@/lib/design/templates";
import { ALIASES, FRAMEWORK7, likenessOf, LUCIDE } from "./stand-ins";

test("every symbol of the templates and the standard items has its own likeness", () => {
  const source = JSON.stringify([TEMPLATES, STANDARD_ITEMS, STANDARD_TOOLBAR_ITEMS]);
  const used = source.match(/(?<="symbol":")[^"]+/g)!;
  expect(used.length).toBeGreaterThan(50);
  expect(used.filter((name) => !likenessOf(name)?.exact)).toEqual([]);
});

test("the tables name real symbols and real icons", () => {
  const names = symbolNames().map((name) => `${name.replaceAll(".and.", ".")}.`);
  expect([...LUCIDE.keys()].filter((name) => !symbolMinimum(name))).toEqual([]);
  expect([...ALIASES.keys()].filter((start) => !names.some((name) => name.startsWith(`${start}.`)))).toEqual(
    [],
  );
  expect([...ALIASES.values()].filter((icon) => !FRAMEWORK7.has(icon))).toEqual([]);
});

test.each([
  ["square.and.arrow.up", "square_arrow_up", true],
  ["questionmark.circle.fill", "question_circle_fill", true],
  ["document.on.document", "doc_on_doc", true],
  ["arrow.uturn.backward", "arrow_uturn_left", true],
  ["backward.fill", "backward_fill", true],
  ["folder.badge.questionmark", "folder", false],
])("%s is drawn as %s", (symbol, icon, exact) => {
  expect(likenessOf(symbol)).toEqual({ icon, exact });
});

test("other names have none", () => {
  expect(["", "constructor", "no.such"].map(likenessOf)).toEqual([undefined, undefined, undefined]);
});
