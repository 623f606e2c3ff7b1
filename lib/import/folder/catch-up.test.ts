import { expect, test } from "vitest";
import { applyEdits, setEdit } from "../../design/edits";
import { loadWasm } from "../../node/wasm";
import { importFolder } from "../find";
import { Sources } from "../sources";
import { titled } from "../testing";
import { contextMenuXib, mainMenuXib } from "../testing/apps";
import { catchUp } from "./catch-up";

const open = (files) => importFolder(Sources.of(files), { loadWasm });
const MAIN = { "MainMenu.xib": mainMenuXib("Kiln", "Load", "Cool Down") };
const { design: base } = await open({ ...MAIN, "Shelf.xib": contextMenuXib("Shelf", "Clear") });
const whole = await open({
  ...MAIN,
  "Shelf.xib": contextMenuXib("Shelf", "Clear", "Label"),
  "Tongs.xib": contextMenuXib("Tongs", "Grip"),
});

function after(...edits) {
  const { design } = applyEdits(base, edits);
  const caught = catchUp(base, design, whole);
  return { ...caught, design: applyEdits(design, caught.edits).design };
}

test("late menus and rows come in with the whole import's digest, and edits made meanwhile stay", () => {
  const [load, cool] = ["Load", "Cool Down"].map((title) => titled(base, title).id);
  const edits = [setEdit(load, { title: "Fill" }), { op: "remove", id: cool }];
  const { design, added, overruled, base: next } = after(...edits);
  expect(design).toEqual(applyEdits(next, edits).design);
  expect([added.map(({ title }) => title), overruled]).toEqual([["Label", "Tongs"], 0]);
  expect(design.importedFrom).toEqual(whole.design.importedFrom);
});

test("a menu that was deleted before all its rows were known comes back, with a note", () => {
  const { id } = titled(base, "Shelf");
  const { design, notes, overruled, base: next } = after({ op: "remove", id });
  expect([design, overruled]).toEqual([next, 1]);
  expect(notes[0]).toMatchObject({ nodeId: id, message: expect.stringContaining("Shelf was not removed") });
});

test("a search that finds nothing more changes nothing", () => {
  const { design } = applyEdits(base, [setEdit(titled(base, "Load").id, { title: "Fill" })]);
  expect(catchUp(base, design, { design: base, notes: [] })).toMatchObject({ edits: [], base });
});
