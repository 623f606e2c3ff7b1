import { expect, it } from "vitest";
import { createDesign } from "../design/create";
import { applyEdits, setEdit } from "../design/edits";
import { findNode } from "../design/tree";
import { Editor } from "./editor";
import { rename } from "./rename";

const rows = [
  { id: "a", kind: "item", title: "Item", action: "item", autoAction: true },
  { id: "b", kind: "item", title: "Zoom", action: "zoom" },
  { id: "c", kind: "item", standard: "copy" },
];
const design = createDesign("App", [{ id: "dock", kind: "dockMenu", children: rows }]);

it("undoes a run of typing in one step, and redoes it", () => {
  const editor = new Editor(design);
  for (const title of ["Z", "Zo", "Zoom"]) rename(editor, "a", title);
  expect(findNode(editor.design, "a")).toMatchObject({ title: "Zoom", action: "zoom2" });
  editor.undo();
  expect(editor.state).toMatchObject({ design, undoLabel: undefined, redoLabel: "Rename" });
  editor.redo();
  expect(findNode(editor.design, "a").title).toBe("Zoom");
});

it("leaves a chosen action alone, and lets a standard item return to its standard title", () => {
  const editor = new Editor(design);
  rename(editor, "b", "Magnify");
  for (const title of ["Cop", "Copy"]) rename(editor, "c", title);
  expect(editor.design.children[0].children.slice(1)).toEqual([{ ...rows[1], title: "Magnify" }, rows[2]]);
});

it("restores the selection with a deleted item", () => {
  const editor = new Editor(design);
  editor.select(["a"]);
  editor.commit([{ op: "remove", id: "a" }], { label: "Delete" });
  expect(editor.state.selection).toEqual([]);
  editor.undo();
  expect(editor.state.selection).toEqual(["a"]);
});

it("undoes only its own edits, and says what it could not undo", () => {
  const editor = new Editor(design);
  editor.commit([setEdit("a", { hidden: true }), setEdit("b", { hidden: true })], { label: "Hide" });
  editor.receive(
    applyEdits(editor.design, [{ op: "remove", id: "a" }, setEdit("b", { title: "Theirs" })]).design,
  );
  editor.undo();
  expect(findNode(editor.design, "b")).toEqual({ ...rows[1], title: "Theirs" });
  expect(editor.state.notice.message).toMatch(/Could not undo all of “Hide”/);
});

it("says why the selection has gone when someone else deletes it", () => {
  const editor = new Editor(design);
  const removeElsewhere = (id) => editor.receive(applyEdits(editor.design, [{ op: "remove", id }]).design);
  editor.select(["a"]);
  removeElsewhere("b");
  expect(editor.state.notice).toBeUndefined();
  removeElsewhere("a");
  expect(editor.state.notice.message).toMatch(/deleted in another tab or by another editor/);
});

it("changes nothing when read-only", () => {
  const editor = new Editor(design, true);
  expect(editor.commit([{ op: "remove", id: "a" }], { label: "Delete" })).toBe(false);
  expect(editor.design).toBe(design);
});
