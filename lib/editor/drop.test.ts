import { describe, expect, it } from "vitest";
import { createNode, standardItem } from "../design/create";
import { item, option, useOf } from "../design/templates/parts";
import { ROOT } from "../design/types";
import { canDrop, drop, NEW_TOOLBAR } from "./drop";
import { aimAt } from "./outline/geometry";
import { outlineOf } from "./outline/view";
import { editing, smallDesign } from "./testing/editing";

describe("dragging in the outline", () => {
  // prettier-ignore
  it.each([
    ["between adjacent submenus", ["Loose"], "Second", 0.1, 9, "Tools(First(One Two) Loose Second(Three) Empty) More(Four)"],
    ["to the end of the upper one", ["Loose"], "Two", 0.9, 9, "Tools(First(One Two Loose) Second(Three) Empty) More(Four)"],
    ["to the start of an open one", ["Loose"], "Second", 0.9, 0, "Tools(First(One Two) Second(Loose Three) Empty) More(Four)"],
    ["into an empty one", ["Loose"], "Empty", 0.5, 0, "Tools(First(One Two) Second(Three) Empty(Loose)) More(Four)"],
    ["out of the end of one", ["Two"], "Two", 0.9, 2, "Tools(Loose First(One) Two Second(Three) Empty) More(Four)"],
    ["onto its own parent", ["One"], "First", 0.5, 0, "Tools(Loose First(Two One) Second(Three) Empty) More(Four)"],
    ["no further out than an item may go", ["Loose"], "Empty", 0.9, 0, "Tools(First(One Two) Second(Three) Empty Loose) More(Four)"],
    ["a submenu up to the bar", ["First"], "More", 0.1, 9, "Tools(Loose Second(Three) Empty) First(One Two) More(Four)"],
    ["several, in the design's order", ["Four", "One", "Loose"], "Three", 0.1, 0, "Tools(First(Two) Second(Loose One Four Three) Empty) More"],
    ["a submenu with one of its own rows", ["Three", "Second"], "Four", 0.9, 2, "Tools(Loose First(One Two) Empty) More(Four Second(Three))"],
    ["several, to just before one of them", ["Loose", "Second"], "Second", 0.1, 0, "Tools(First(One Two) Loose Second(Three) Empty) More(Four)"],
  ])("drops %s", (_case, dragged, over, down, depth, expected) => {
    const { editor, id, shape } = editing();
    const view = outlineOf(editor);
    view.setOpenDeep(ROOT, true);
    const payload = { ids: dragged.map(id) };
    const aim = aimAt(editor.design, view.state.layout, payload, { row: view.rowOf(id(over))!.index + down, depth });
    drop(editor, payload, aim!.position);
    expect(shape("Main Menu")).toBe(expected);
  });

  it("refuses a menu's own descendants", () => {
    const { editor, id } = editing();
    const view = outlineOf(editor);
    view.setOpenDeep(ROOT, true);
    for (const down of [0.1, 0.5, 0.9]) {
      const spot = { row: view.rowOf(id("First"))!.index + down, depth: 3 };
      expect(aimAt(editor.design, view.state.layout, { ids: [id("Tools")] }, spot)).toBeUndefined();
    }
    expect(drop(editor, { ids: [id("Tools")] }, { parent: id("First"), before: null })).toBe(false);
  });

  it("makes no undo step of a drop that changes nothing", () => {
    const { editor, id } = editing();
    for (const before of [id("One"), id("Two")])
      drop(editor, { ids: [id("One")] }, { parent: id("First"), before });
    expect(editor.state.undoLabel).toBeUndefined();
  });

  it("makes the toolbar for a new control, wherever it is let go", () => {
    const { editor, shape } = editing();
    const payload = { nodes: [createNode("space", {})] };
    drop(
      editor,
      payload,
      aimAt(editor.design, outlineOf(editor).state.layout, payload, { row: 1.5, depth: 1 })!.position,
    );
    expect(shape("Toolbar")).toBe("Space");
  });
});

describe("what a drop makes", () => {
  const image = { symbol: "star" };
  it.each([
    [
      item("Star", "⌘S", { image, tag: 2 }),
      { kind: "toolbarButton", style: "image", action: "star", image, tag: 2 },
    ],
    [
      item("Grid", "", { state: "on", settingsKey: "grid" }),
      { style: "toggle", state: "on", settingsKey: "grid" },
    ],
    [standardItem("copy"), { kind: "toolbarButton", style: "push", standard: "copy" }],
    [
      createNode("picker", { action: "sort" }, [option("Name")]),
      { kind: "popUp", action: "sort", children: [{ title: "Name" }] },
    ],
    [
      createNode("menu", { title: "Go" }, [item("Back")]),
      { kind: "pullDown", title: "Go", children: [{ action: "back" }] },
    ],
  ])("a toolbar item from a row, which stays (%#)", (row, expected) => {
    const { editor, id, node } = editing(
      smallDesign(createNode("toolbar", {}), createNode("dockMenu", {}, [row])),
    );
    drop(editor, { ids: [row.id] }, { parent: id("Toolbar"), before: null });
    expect(node("Toolbar").children).toMatchObject([expected]);
    expect(node("Dock Menu").children).toEqual([row]);
  });

  it("a new toolbar, from what is dropped on a bare title bar", () => {
    const { editor, id, shape } = editing();
    expect(
      drop(editor, { nodes: [createNode("separator", {})] }, { parent: NEW_TOOLBAR, before: null }),
    ).toBe(false);
    drop(editor, { ids: [id("Four"), id("Second")] }, { parent: NEW_TOOLBAR, before: null });
    expect(shape()).toMatch(/More\(Four\)\) Toolbar\(Second\(Three\) Four\)$/);
  });

  it("a use of a shared group, but never a cycle", () => {
    const inner = createNode("group", { title: "Inner" });
    const outer = createNode("group", { title: "Outer" }, [useOf(inner)]);
    const { editor, id, node } = editing(smallDesign(inner, outer));
    expect(canDrop(editor.design, { ids: [outer.id] }, inner.id)).toBe(false);
    expect(canDrop(editor.design, { nodes: [useOf(inner)] }, inner.id)).toBe(false);
    drop(editor, { ids: [outer.id] }, { parent: id("Empty"), before: null });
    expect(node("Empty").children).toMatchObject([{ kind: "groupRef", group: outer.id }]);
    expect(editor.design.children).toContain(outer);
  });
});
