import { expect, it } from "vitest";
import { applyEdits, setEdit } from "../../design/edits";
import { largeDesign } from "../../design/testing/large";
import { randomDesigns } from "../../design/testing/random";
import { applyPatch, makePatch } from "./patch";

it("turns any design into any other", () => {
  let sent, received;
  for (const design of randomDesigns(30)) {
    received = applyPatch(received, structuredClone(makePatch(sent, design)));
    sent = design;
    expect(received).toEqual(design);
  }
});

it("carries only the path to a change, and keeps the rest as it was", () => {
  const before = largeDesign(5000);
  const [, first, second] = before.children[0].children;
  const { design } = applyEdits(before, [
    setEdit(first.children[0].children[0].id, { title: "Renamed" }),
    { op: "move", id: first.children[0].children[1].id, to: { parent: first.id, before: null } },
  ]);
  const patch = makePatch(before, design);
  expect(JSON.stringify(patch).length).toBeLessThan(1500);
  const after = applyPatch(before, structuredClone(patch));
  expect(after).toEqual(design);
  expect(after.children[0].children[2]).toBe(second);
});
