import { walk } from "../../design/tree";
import type { AnyNode } from "../../design/types";
import { lineAt } from "../decode";
import { type Importer, type ImporterContext, ImportError } from "../types";
import type { Dialect } from "./dialect";
import { type Menus, readMenus } from "./menus";
import { importPlatforms } from "./merge";
import { AppFiles } from "./project/files";
import { popupsOf } from "./project/popups";
import { type Reader, TemplateItem } from "./reader";
import { Unknown, usually, type Value } from "./values";

/** For one file whose menus lack something that its imports might have held. */
function noteMissingFiles({ machine: { files, missing }, notebook }: Reader): void {
  const isLacking = notebook.notes.some(({ message }) => /\b(in|from) this file\b/.test(message));
  const [name] = missing;
  if (files.context.app || !name || !isLacking) return;
  const message = `This file takes values from others, such as “${name}”. Importing the app's folder would do better.`;
  notebook.note(message, { line: lineAt(files.first.text, Math.max(files.first.text.indexOf(name), 0)) });
}

function noteUnreadMenus({ paths, notebook, context, dialect }: AppFiles): void {
  const isMenus = (path: string): boolean => /(^|\/)(menus?\/[^/]+|[\w-]*menus?)\.coffee$/i.test(path);
  const [file] =
    context.app && !dialect ? [...paths].filter(isMenus).sort((a, b) => a.length - b.length) : [];
  if (file) notebook.note("Menus in CoffeeScript are not read, so they are left out.", { file, line: 1 });
}

/** How many rows of the bar are settled, and how many are in want of something. */
function tally({ design, reader }: Menus): { settled: number; wanting: number } {
  const bar = design.children.find(({ kind }) => kind === "menuBar");
  const rows: { isUntitled: boolean; keys: Value }[] = [];
  walk<AnyNode>(bar?.children ?? [], ({ id, kind }) => {
    const entry = reader.readFrom.get(id);
    const [label, keys] = ["label", "accelerator"].map(
      (field) => entry instanceof TemplateItem && entry.raw(field),
    );
    if (kind !== "separator")
      rows.push({ isUntitled: kind === "placeholder" || usually(label) instanceof Unknown, keys });
  });
  // Where the keymap was found, a command that is not in it has no shortcut.
  const hasKeymap = rows.some(({ keys }) => keys instanceof Unknown && keys.hints.usual);
  const wanting = rows.filter(
    ({ isUntitled, keys }) => isUntitled || (!hasKeymap && keys instanceof Unknown),
  ).length;
  return { settled: rows.length - wanting, wanting };
}

/** Most menus need nothing from their callers, whose files lead through the whole app. So those are a second try. */
async function readMac(files: AppFiles): Promise<Menus> {
  const read = (): Promise<Menus> => files.settle(() => readMenus(files, "macos"));
  const refused = (error: unknown): ImportError => {
    if (error instanceof ImportError) return error;
    throw error;
  };
  if (!files.context.app || files.dialect) return read();
  const alone = await read().catch(refused);
  const { settled, wanting } =
    alone instanceof ImportError ? { settled: 0, wanting: Number(alone.isEmpty) } : tally(alone);
  if (wanting * 5 > settled) {
    files.followsCallers = true;
    const called = await read().catch(refused);
    if (!(called instanceof ImportError) && tally(called).settled > settled) return called;
    files.followsCallers = false;
  }
  if (alone instanceof ImportError) throw alone;
  return alone;
}

export async function importElectron(
  text: string,
  context: ImporterContext,
  dialect?: Dialect,
): ReturnType<Importer> {
  const files = new AppFiles(text, context, dialect);
  popupsOf(files);
  const mac = await readMac(files);
  noteMissingFiles(mac.reader);
  noteUnreadMenus(files);
  const { notes, ...imported } = await importPlatforms(files, mac);
  return { ...imported, notes: [...notes, ...files.notebook.notes] };
}
