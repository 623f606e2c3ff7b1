import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cloneNodes, createDesign, createNode } from "./create";
import { applyEdits, replaceEdits, setEdit } from "./edits";
import { DesignError } from "./errors";
import { KINDS } from "./kinds";
import { loadDesign, loadEdits, validateChange } from "./load";
import { TEMPLATES } from "./templates";
import { anyDesign, anyNode, anyShortcut, anyTitle } from "./testing/random";
import { childrenAt, indexOf } from "./tree";
import { ROOT } from "./types";

const item = (id) => ({ id, kind: "item", title: id });
const menu = (id, ...children) => ({ id, kind: "menu", title: id, ...(children.length && { children }) });
const bar = (...children) => createDesign("App", [{ id: "bar", kind: "menuBar", children }]);
const idsAt = (design, id) => childrenAt(design, id).map((node) => node.id);

const anyStep = fc.record({
  op: fc.constantFrom("insert", "move", "move", "remove", "set"),
  picks: fc.tuple(fc.nat(), fc.nat(), fc.nat()),
  node: fc.oneof(...Object.keys(KINDS).map((kind) => anyNode(kind, 1))),
  changes: fc.record(
    { title: fc.option(anyTitle, { nil: undefined }), shortcut: anyShortcut },
    { requiredKeys: [] },
  ),
});

function editFor(design, { op, picks, node, changes }) {
  const nodes = [...indexOf(design).entries.values()].map((entry) => entry.node);
  const id = nodes[picks[0] % nodes.length]?.id ?? "gone";
  const parents = [ROOT, ...nodes.filter((each) => KINDS[each.kind].holds.length > 1).map((each) => each.id)];
  const parent = parents[picks[1] % parents.length];
  const siblings = idsAt(design, parent);
  const position = { parent, before: siblings[picks[2] % (siblings.length + 1)] ?? null };
  if (op === "insert") return { op, node: cloneNodes([node])[0], at: position };
  if (op === "move") return { op, id, to: position };
  return op === "remove" ? { op, id } : setEdit(id, changes);
}

describe("any run of edits", () => {
  it("keeps the design valid and its index true, and undoing it restores the design", () => {
    let applied = 0;
    const property = fc.property(
      anyDesign,
      fc.array(anyStep, { maxLength: 40, size: "max" }),
      (start, steps) => {
        const original = structuredClone(start);
        let design = start;
        const undo = [];
        for (const step of steps) {
          try {
            const sent = loadEdits(JSON.parse(JSON.stringify([editFor(design, step)])));
            const result = applyEdits(design, sent, validateChange);
            design = result.design;
            undo.unshift(...result.inverse);
            applied++;
          } catch (error) {
            if (!(error instanceof DesignError)) throw error;
          }
        }
        expect(loadDesign(design)).toEqual(design);
        expect(indexOf(design)).toEqual(indexOf({ ...design }));
        expect(applyEdits(design, undo).design).toEqual(original);
        expect(start).toEqual(original);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 60 });
    expect(applied).toBeGreaterThan(400);
  });
});

describe("edits", () => {
  const design = bar(menu("file", item("a"), menu("sub", item("b")), item("c")));
  const move = (id, parent, before) =>
    applyEdits(design, [{ op: "move", id, to: { parent, before } }]).design;

  it("moves before a sibling, to the end, and onto itself", () => {
    expect(idsAt(move("c", "file", "a"), "file")).toEqual(["c", "a", "sub"]);
    expect(idsAt(move("a", "sub", null), "sub")).toEqual(["b", "a"]);
    expect(move("a", "file", "a")).toEqual(design);
  });

  it("falls back on the index when the sibling has gone", () => {
    const edit = { op: "insert", node: item("x"), at: { parent: "file", before: "gone", index: 1 } };
    expect(idsAt(applyEdits(design, [edit]).design, "file")).toEqual(["a", "x", "sub", "c"]);
  });

  it.each([
    ["cycle", { op: "move", id: "file", to: { parent: "sub", before: null } }],
    ["not-allowed-here", { op: "move", id: "a", to: { parent: "bar", before: null } }],
    [
      "not-allowed-here",
      { op: "insert", node: { id: "x", kind: "menuBar" }, at: { parent: ROOT, before: null } },
    ],
    ["duplicate-id", { op: "insert", node: item("b"), at: { parent: "file", before: null } }],
    ["missing-node", { op: "remove", id: "gone" }],
    ["invalid", { op: "set", id: "a", values: { kind: "menu" } }],
    ["invalid", setEdit("a", { title: "x".repeat(1001) })],
    ["invalid", setEdit("a", { flexible: true })],
    ["invalid", setEdit(ROOT, { name: undefined })],
  ])("refuses the whole batch as %s", (code, edit) => {
    const batch = [setEdit("c", { title: "Changed" }), edit];
    expect(() => applyEdits(design, batch, validateChange)).toThrow(expect.objectContaining({ code }));
    expect(childrenAt(design, "file")[2].title).toBe("c");
  });

  it("refuses a group that would contain itself through another", () => {
    const inner = createNode("group", { title: "Inner" });
    const outer = createNode("group", { title: "Outer" }, [createNode("groupRef", { group: inner.id })]);
    const edit = {
      op: "insert",
      node: createNode("groupRef", { group: outer.id }),
      at: { parent: inner.id, before: null },
    };
    expect(() => applyEdits(createDesign("App", [inner, outer]), [edit])).toThrow(/would contain itself/);
  });

  it("replaces one design with another, reversibly", () => {
    const [from, to] = [TEMPLATES[4].design, TEMPLATES[1].design];
    const result = applyEdits(from, replaceEdits(from, to));
    expect(result.design).toEqual(to);
    expect(applyEdits(result.design, result.inverse).design).toEqual(from);
  });
});
