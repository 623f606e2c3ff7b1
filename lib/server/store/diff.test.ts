import fc from "fast-check";
import { expect, it } from "vitest";
import { createDesign } from "../../design/create";
import { applyEdits } from "../../design/edits";
import { loadDesign, loadEdits, validateChange } from "../../design/load";
import { randomDesigns } from "../../design/testing/random";
import { diffDesigns } from "./diff";

const bar = (...children) => loadDesign(createDesign("App", [{ id: "bar", kind: "menuBar", children }]));
const items = (ids) => [...ids].map((id) => ({ id, kind: "item", title: id }));
const menu = (id, children) => ({ id, kind: "menu", children });

function patched(from, to) {
  const sent = JSON.parse(JSON.stringify(diffDesigns(from, to)));
  return applyEdits(from, loadEdits(sent), validateChange).design;
}

it("turns any design into any other", () => {
  const designs = randomDesigns(30).map((design) => loadDesign(JSON.parse(JSON.stringify(design))));
  designs.slice(1).forEach((to, index) => expect(patched(designs[index], to)).toEqual(to));
});

it("follows the same menus into any other nesting", () => {
  const anyNesting = fc
    .tuple(fc.shuffledSubarray([..."abcdefghij"]), fc.infiniteStream(fc.nat()))
    .map(([ids, picks]) => {
      const menus = [menu("top", [])];
      for (const id of ids) {
        const next = menu(id, []);
        menus[picks.next().value % menus.length].children.push(next);
        menus.push(next);
      }
      return bar(menus[0]);
    });
  const property = fc.property(
    anyNesting,
    anyNesting,
    (from, to) => void expect(patched(from, to)).toEqual(to),
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it.each([
  ["abcdef", []],
  ["bcdefa", [{ op: "move", id: "a", to: { parent: "m", before: null } }]],
  ["fabcde", [{ op: "move", id: "f", to: { parent: "m", before: "a" } }]],
  ["abdef", [{ op: "remove", id: "c" }]],
])("makes abcdef into %s with the fewest edits", (order, edits) => {
  expect(diffDesigns(bar(menu("m", items("abcdef"))), bar(menu("m", items(order))))).toEqual(edits);
});

it("gives up where it would take thousands of edits", () => {
  const many = Array.from({ length: 3000 }, (_, index) => `i${index}`);
  expect(diffDesigns(bar(menu("m", items(many))), bar(menu("m", items("x"))))).toBeUndefined();
});
