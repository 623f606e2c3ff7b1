import { describe, expect, it, vi } from "vitest";
import { resolve } from "../../design/resolve";
import { largeDesign } from "../../design/testing/large";
import { ROOT } from "../../design/types";
import { removeNodes } from "../commands";
import { rename } from "../rename";
import { editing } from "../testing/editing";
import { rowLabel } from "./layout";
import { navigate, typeAhead } from "./navigation";
import { outlineOf } from "./view";

function setUp(...given: Parameters<typeof editing>) {
  const tools = editing(...given);
  const view = outlineOf(tools.editor);
  const shown = () =>
    view
      .rows()
      .map(({ node }) => rowLabel(node))
      .join(" ");
  return { ...tools, view, shown, cursor: () => view.cursor?.node.title };
}

describe("the outline's rows", () => {
  it("start with the top-level menus, and open to a selection made elsewhere", () => {
    const { select, shown, view } = setUp();
    expect(shown()).toBe("Main Menu Tools More");
    select("Three");
    expect(shown()).toBe("Main Menu Tools Loose First Second Three Empty More");
    view.setOpenDeep(ROOT, false);
    expect(shown()).toBe("Main Menu Tools More");
  });

  it("are the same by index, by id and in a run", () => {
    const { view } = setUp(largeDesign(200));
    view.setOpenDeep(ROOT, true);
    const rows = view.rows();
    expect(rows).toHaveLength(view.count);
    rows.forEach((row, index) => {
      expect(view.rows(index, index + 3)).toEqual(rows.slice(index, index + 3));
      expect(view.rowOf(row.node.id)).toEqual({ ...row, index });
    });
  });

  it("are counted again only along the path of an edit", () => {
    const { editor, view, id } = setUp(largeDesign(5000));
    view.setOpenDeep(ROOT, true);
    const before = view.count;
    const counted = vi.spyOn(view.state.layout, "isOpen");
    rename(editor, id("Command 4000"), "Changed");
    expect(view.state.layout.count(resolve(editor.design))).toBe(before);
    expect(counted).toHaveBeenCalledTimes(3);
  });

  it("are filtered to matches and their ancestors, and come back as they were", () => {
    const { editor, view, shown, select, cursor } = setUp();
    view.setFilter("É");
    expect(shown()).toBe("Main Menu Tools Loose First One Second Three Empty More");
    view.setFilter("");
    expect(shown()).toBe("Main Menu Tools More");

    view.setFilter("ne");
    select("One");
    expect(view.state.layout.filter).toBe("ne");
    select("Four");
    expect([view.state.layout.filter, cursor()]).toEqual(["", "Four"]);

    view.setFilter("t");
    select("Two");
    removeNodes(editor);
    expect([view.state.layout.filter, cursor()]).toEqual(["t", "Three"]);
  });

  it("follow the keys of a tree", () => {
    const { editor, view, id, cursor } = setUp();
    const press = (...keys: string[]) => keys.forEach((key) => navigate(view, key, false, 10));
    press("ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight");
    expect(cursor()).toBe("Loose");
    typeAhead(view, "e");
    navigate(view, "ArrowUp", true, 10);
    navigate(view, "ArrowUp", true, 10);
    expect(editor.state.selection).toEqual(["Empty", "Second", "First"].map(id));
    press("ArrowLeft", "ArrowLeft", "ArrowDown");
    expect(cursor()).toBe("More");
  });
});
