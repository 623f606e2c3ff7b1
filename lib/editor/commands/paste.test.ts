import { describe, expect, it } from "vitest";
import { createNode } from "../../design/create";
import { loadDesign } from "../../design/load";
import { TEMPLATES } from "../../design/templates";
import { item, menu, useOf } from "../../design/templates/parts";
import { walk } from "../../design/tree";
import type { AnyNode, Design } from "../../design/types";
import { rename } from "../rename";
import { editing, smallDesign } from "../testing/editing";
import { copySelection } from "./copy";
import { paste } from "./paste";

describe("pasting a list", () => {
  it.each([
    "Go\n  Back cmd+[\n  -\n  Recent\n    Home",
    "Go\r\n\tBack\t⌘[\r\n\t---\r\n\r\n\tRecent\r\n\t\tHome\r\n",
    "- **Go**\n  - Back `⌘[`\n  - ---\n  - Recent\n    * Home",
    "```md\n## Go\n1. Back (Cmd+[)\n* * *\n### Recent\n+ Home\n```",
  ])("makes menus of %j", (text) => {
    const { editor, select, shape, node } = editing();
    select("More");
    paste(editor, text);
    expect(shape("Main Menu")).toMatch(/More\(Four\) Go\(Back Separator Recent\(Home\)\)$/);
    expect(node("Back")).toMatchObject({ action: "back", shortcut: { key: "[", modifiers: ["command"] } });
    editor.undo();
    expect(shape("Main Menu")).toMatch(/More\(Four\)$/);
  });

  it("puts plain lines in the selected menu, with links, checkboxes and an action each", () => {
    const { editor, select, node } = editing();
    select("More");
    paste(editor, "- [x] Grid\n- [Site](https://example.com)\n- Four\n- Four");
    expect(node("More").children!.slice(1)).toMatchObject([
      { title: "Grid", state: "on" },
      { title: "Site", url: "https://example.com" },
      { action: "four2" },
      { action: "four3" },
    ]);
    expect(node("Site")).not.toHaveProperty("action");
    expect(loadDesign(editor.design)).toEqual(editor.design);
  });
});

describe("pasting copied rows", () => {
  function source() {
    const sheet = createNode("actionSheet", { title: "Sure?" }, [item("Yes")]);
    const inner = createNode("group", { title: "Inner" }, [item("Erase", "", { sheet: sheet.id })]);
    const outer = createNode("group", { title: "Outer" }, [useOf(inner)]);
    const tools = editing(
      smallDesign(createNode("dockMenu", {}, [menu("Copied", [useOf(outer)])]), outer, inner, sheet),
    );
    tools.select("Copied");
    return { ...tools, text: copySelection(tools.editor) };
  }

  function dangling(design: Design) {
    const ids = new Set(design.children.map(({ id }) => id));
    const found: string[] = [];
    walk(design.children, ({ group, sheet }: AnyNode) => {
      const used = group ?? sheet;
      if (used && !ids.has(used)) found.push(used);
    });
    return found;
  }

  it("brings the groups and sheets that they need, once", () => {
    const { text } = source();
    const { editor, select, shape } = editing();
    select("Four");
    paste(editor, text);
    paste(editor, text);
    expect(shape()).toMatch(
      /Four Copied\(Outer\) Copied\(Outer\)\)\) Outer\(Inner\) Inner\(Erase\) Sure\?\(Yes\)$/,
    );
    expect(dangling(editor.design)).toEqual([]);
  });

  it("uses a design's own group though it has changed, but not another design's with the same id", () => {
    const { editor, id, text, shape } = source();
    rename(editor, id("Outer"), "Changed");
    const other = editing(editor.design);
    paste(editor, text);
    expect(shape("Dock Menu")).toBe("Copied(Changed) Copied(Changed)");
    other.select("Copied");
    paste(other.editor, text);
    expect(other.shape("Dock Menu")).toBe("Copied(Changed) Copied(Outer)");
  });

  it("carries every part of every template into another design", () => {
    for (const { design } of TEMPLATES) {
      for (const { id } of design.children) {
        const from = editing(design).editor;
        from.select([id]);
        const { editor } = editing();
        paste(editor, copySelection(from));
        expect(editor.state).toMatchObject({ undoLabel: "Paste" });
        expect(dangling(loadDesign(editor.design))).toEqual([]);
      }
    }
  });
});

const clipping = (fields: object) =>
  JSON.stringify({ format: "menuwright-clipboard", version: 1, uses: [], ...fields });
const stairs = Array.from({ length: 40 }, (_, level) => `${" ".repeat(level)}Level`).join("\n");

it.each([
  ["cut short", clipping({ nodes: [] }).slice(0, -3), /incomplete or damaged/],
  ["from a newer version", clipping({ version: 99, nodes: [] }), /newer version/],
  ["of an unknown kind", clipping({ nodes: [{ id: "a", kind: "gadget" }] }), /A copied item is not valid/],
  [
    "misplaced",
    clipping({ nodes: [{ id: "a", kind: "menu", children: [{ id: "b", kind: "space" }] }] }),
    /cannot go in/,
  ],
  ["too deep", stairs, /limit of 16 levels/],
  ["too long", "Row\n".repeat(20_001), /limit of 20,000/],
  ["blank", " \n ", /nothing to paste/],
])("refuses a clipboard that is %s", (_case, text, message) => {
  const { editor } = editing();
  const { design } = editor;
  paste(editor, text);
  expect(editor.state.notice?.message).toMatch(message);
  expect(editor.design).toBe(design);
});
