import { strToU8 } from "fflate";
import { expect, test } from "vitest";
import { filesOf } from "..";
import { loadWasm } from "../../node/wasm";
import { contextMenuView, contextMenuXib, KILN, mainMenuXib } from "../testing/apps";
import { ImportError } from "../types";
import { treeOf } from "./list";
import { openTree } from "./open";

const fillers = (ending) =>
  Object.fromEntries(
    Array.from({ length: 700 }, (_, at) => [`Kiln/Cones/Cone${at}.${ending}`, "// Nothing."]),
  );

/** A file whose text is null cannot be read. */
async function open(files, isWatched = true) {
  const [reads, progress, looks] = [[], [], []];
  const tree = treeOf(Object.keys(files), (path) => {
    reads.push(path);
    if (files[path] === null) throw new ImportError("It is locked.");
    return strToU8(files[path]);
  });
  const watcher = {
    onSearch: (each) => progress.push(each),
    onFirstLook: (opened) => looks.push({ opened, reads: reads.length }),
  };
  const { opened } = await openTree(tree, { loadWasm }, {}, isWatched ? watcher : {});
  return { opened, reads, progress, first: looks[0] };
}

test("a first look reads the likely files and those they name, and changes nothing in the result", async () => {
  const files = {
    ...KILN,
    ...fillers("swift"),
    "Kiln/Views/PotRow.swift": contextMenuView("PotRow", "Glaze").replace('"Glaze"', "Words.glaze"),
    "Kiln/Views/Far/Words+Pots.swift": 'enum Words { static let glaze = "Glaze Again" }',
    "Kiln/Views/Far/PotMenu.swift": contextMenuView("PotMenu", "Turn").replace("run()", "PotRow(Words.self)"),
    "Kiln/Views/Far/Tongs.swift": contextMenuView("Tongs", "Grip"),
  };
  const { opened, first, reads, progress } = await open(files);
  expect(JSON.stringify(first.opened.design)).toContain("Glaze Again");
  expect(first.reads).toBeLessThan(220);
  expect(filesOf(opened).filter((path) => !filesOf(first.opened).includes(path))).toEqual([
    "Kiln/Views/Far/Tongs.swift",
  ]);
  expect(new Set(reads).size).toBe(reads.length);
  expect(progress.at(-1)).toEqual({ searched: 707, total: 707 });

  const plain = (await open(files, false)).opened;
  expect([opened.design, opened.notes, opened.sources.opened]).toEqual([
    plain.design,
    plain.notes,
    plain.sources.opened,
  ]);
});

test("there is no first look at a small folder, or where the likely files have no menus", async () => {
  expect((await open({ "MainMenu.xib": mainMenuXib("Kiln", "Load") })).first).toBeUndefined();
  const far = await open({
    ...fillers("swift"),
    "Kiln/Views/Far/Tongs.swift": contextMenuView("Tongs", "Grip"),
  });
  expect([far.first, filesOf(far.opened)]).toEqual([undefined, ["Kiln/Views/Far/Tongs.swift"]]);
});

test("a file that cannot be searched is named, in a note or in the refusal", async () => {
  const { opened } = await open({ "Shelf.xib": contextMenuXib("Shelf", "Clear"), "Row.swift": null });
  expect(opened.notes).toContainEqual({
    message: "This file was not searched for menus. It is locked.",
    file: "Row.swift",
  });
  await expect(open({ "Row.swift": null })).rejects.toThrow(/Row.swift: .* It is locked/);

  const locked = Object.fromEntries(Object.keys(fillers("js")).map((path) => [path, null]));
  const { notes } = (await open({ "Shelf.xib": contextMenuXib("Shelf", "Clear"), ...locked })).opened;
  expect(notes.filter(({ message }) => message.includes("not searched"))).toHaveLength(11);
  expect(notes).toContainEqual({ message: "In all, 700 files were not searched for menus." });
});
