import { readFileSync, writeFileSync } from "node:fs";
import { strToU8 } from "fflate";
import { afterEach, expect, test, vi } from "vitest";
import { applyEdits, setEdit } from "../design/edits";
import { serialize } from "../design/serialize";
import { importSources } from "../import";
import { catchUp } from "../import/folder/catch-up";
import { treeOf } from "../import/folder/list";
import { openTree } from "../import/folder/open";
import { planPatch } from "../import/patch";
import { Sources } from "../import/sources";
import { titled } from "../import/testing";
import { contextMenuXib, mainMenuXib } from "../import/testing/apps";
import { git } from "../node/base";
import { loadWasm } from "../node/wasm";
import { cli } from "./testing/cli";
import { folderOf } from "./testing/folder";

const [MAIN, SHELF, LATE] = ["MainMenu.xib", "ShelfMenu.xib", "far/away/Tongs.xib"];
const FILES = {
  [MAIN]: mainMenuXib("Kiln", "Load", "Cool Down"),
  [SHELF]: contextMenuXib("Shelf", "Clear Shelf"),
  [LATE]: contextMenuXib("Tongs", "Grip"),
  ...Object.fromEntries(Array.from({ length: 600 }, (_, at) => [`Cone${at}.xib`, ""])),
};

let first;
const { opened: whole } = await openTree(
  treeOf(Object.keys(FILES), (path) => strToU8(FILES[path])),
  { loadWasm },
  {},
  { onFirstLook: (opened) => (first = opened) },
);
const edited = applyEdits(first.design, [
  setEdit(titled(first.design, "Load").id, { title: "Fill" }),
  { op: "remove", id: titled(first.design, "Clear Shelf").id },
]).design;

afterEach(() => vi.unstubAllEnvs());

test("applying a design whose search never ended writes its edits, and leaves the menus that it never had", async () => {
  expect([first, whole].map(({ design }) => serialize(design).includes("Grip"))).toEqual([false, true]);
  const at = folderOf(FILES);
  const texts = () => [MAIN, SHELF, LATE].map((path) => readFileSync(at(path), "utf8"));
  const applyTo = (main) => {
    const home = folderOf({ "design.json": serialize(edited) });
    vi.stubEnv("XDG_CACHE_HOME", home("cache"));
    writeFileSync(at(MAIN), main);
    writeFileSync(at(SHELF), FILES[SHELF]);
    return cli(["apply", home("design.json"), "--to", at()]);
  };
  const saved = (main) => [
    main.replace('title="Load"', 'title="Fill"'),
    expect.not.stringContaining("Clear Shelf"),
    FILES[LATE],
  ];
  expect(await applyTo(FILES[MAIN])).toMatchObject({ status: 0, err: "" });
  expect(texts()).toEqual(saved(FILES[MAIN]));

  // Once the likely files have changed, that base is in git or nowhere.
  const theirs = FILES[MAIN].replace("Cool Down", "Vent");
  expect((await applyTo(theirs)).err).toContain("Nothing was written");
  expect(texts()).toEqual([theirs, FILES[SHELF], FILES[LATE]]);
  writeFileSync(at(MAIN), FILES[MAIN]);
  git(at(), "init");
  git(at(), "add", MAIN, SHELF, LATE);
  git(at(), "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "Begin");
  expect(await applyTo(theirs)).toMatchObject({ status: 0, err: "" });
  expect(texts()).toEqual(saved(theirs));
});

test("a browser writes the same files from what it kept of the first look, from the whole, and once it has caught up", async () => {
  const caught = catchUp(first.design, edited, whole);
  const plans = [];
  for (const [{ sources, from }, base, design] of [
    [first, first.design, edited],
    [whole, first.design, edited],
    [whole, caught.base, applyEdits(edited, caught.edits).design],
  ]) {
    const kept = Sources.of(Object.fromEntries(sources.opened.map((path) => [path, FILES[path]])));
    const opened = await importSources(kept, from, { loadWasm });
    const { files } = await planPatch({ sources: kept, path: from, opened, base, design }, { loadWasm });
    plans.push(files.map(({ path, diff }) => [path, diff]));
  }
  expect(plans[0].map(([path]) => path)).toEqual([MAIN, SHELF]);
  expect(plans).toEqual([plans[0], plans[0], plans[0]]);
});
