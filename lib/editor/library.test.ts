import { describe, expect, it } from "vitest";
import { createDesign, createNode } from "../design/create";
import { KINDS } from "../design/kinds";
import { loadDesign } from "../design/load";
import { STANDARD_ITEM_IDS } from "../design/standard-items";
import { STANDARD_MENU_IDS } from "../design/standard-menus";
import { findNode } from "../design/tree";
import type { AnyNode } from "../design/types";
import { insertEntry, libraryEntries, searchLibrary } from "./library";
import { editing, smallDesign } from "./testing/editing";

const entries = libraryEntries([{ id: "shared", title: "Shared" }]);
const entry = (label: string) => entries.find((each) => each.label === label)!;

describe("the library", () => {
  it("has every kind, standard item and standard menu", () => {
    const made: AnyNode[] = entries.map(({ make }) => make(createDesign("App")));
    expect(made.map(({ kind }) => kind)).toEqual(entries.map(({ kind }) => kind));
    expect(new Set(made.map(({ kind }) => kind))).toEqual(new Set(Object.keys(KINDS)));
    const standards = (kind: string) => made.flatMap((node) => (node.kind === kind && node.standard) || []);
    expect(standards("item")).toEqual(STANDARD_ITEM_IDS);
    expect(standards("menu")).toEqual(STANDARD_MENU_IDS);
  });

  it("adds any entry to an empty design, with the parents that it needs", () => {
    for (const each of entries) {
      const { editor } = editing(createDesign("App", []));
      expect(insertEntry(editor, each), each.label).toBe(true);
      expect(findNode(editor.design, editor.state.selection[0])?.kind).toBe(each.kind);
      expect(loadDesign(editor.design)).toEqual(editor.design);
    }
  });

  it.each([
    ["Item", "One", "First", "One Item Two"],
    ["Item", "More", "More", "Four Item"],
    ["Submenu", "More", "More", "Four Submenu"],
    ["Alternate", "Four", "More", "Four(Alternate Four)"],
    ["Option", "Four", "More", "Four Picker(Option)"],
    ["Push Button", "One", "Toolbar", "Button"],
    ["Selection Variant", "One", "Context Menu", "One Item"],
  ])("puts %s near %s", (label, selected, parent, expected) => {
    const { editor, select, shape } = editing();
    select(selected);
    insertEntry(editor, entry(label));
    expect(shape(parent)).toBe(expected);
  });

  it("puts menus in their usual order in the bar", () => {
    const { editor, node } = editing(createDesign("App", []));
    for (const label of ["Help Menu", "Window Menu", "File Menu", "Menu", "App Menu", "View Menu"]) {
      editor.select([]);
      insertEntry(editor, entry(label));
    }
    const order = node("Main Menu").children!.map((menu: AnyNode) => menu.standard ?? menu.title);
    expect(order).toEqual(["app", "file", "view", "Menu", "window", "help"]);
  });

  it("says why a second main menu, or a group in itself, is refused", () => {
    const { editor, select } = editing(
      smallDesign({ ...createNode("group", { title: "Shared" }), id: "shared" }),
    );
    expect(insertEntry(editor, entry("Main Menu"))).toBe(false);
    expect(editor.state.notice?.message).toMatch(/only one Main Menu/);
    select("Shared");
    expect(insertEntry(editor, entry("Shared"))).toBe(false);
    expect(editor.state.notice?.message).toMatch(/would contain itself/);
  });

  it.each([
    ["copy", "Copy"],
    ["save as...", "Save As…"],
    ["tray", "Menu Bar Extra"],
    ["space flex", "Flexible Space"],
  ])("finds %s", (query, label) => expect(searchLibrary(entries, query)[0]?.label).toBe(label));
});
