import { createReadStream, fstatSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { filesOf, importSources, type Opened } from "../import";
import { archiveOf, isZip, zipTree } from "../import/folder/zip";
import { lossesIn } from "../import/notes";
import { Sources } from "../import/sources";
import type { Imported } from "../import/types";
import { type App, openApp, openFolder } from "../node/app";
import { loadWasm } from "../node/wasm";
import { CommandError, type Io, line, readAll, reasonOf, withoutSecrets } from "./io";

function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

/** How an input is named in output. */
export function nameOf(input: string): string {
  return withoutSecrets(input);
}

/** The file that an input is, also when the shell has made it standard input. */
export function fileOf(input: string): Stats | undefined {
  return isUrl(input) ? undefined : input === "-" ? fstatSync(0) : statSync(input, { throwIfNoEntry: false });
}

export interface Input extends Imported {
  /** It was a design already, and not source. */
  isDesign: boolean;
  /** In a folder or a zip, the file with the menu bar. */
  file?: string;
  /** In a folder or a zip, each file that menus or titles came from. */
  files?: string[];
  /** The import itself, whose paths are those of the sources. Absent for a link. */
  opened?: Opened;
  /** The folder that those paths are in, if they are files that can be written. */
  folder?: string;
  /** How a path of the sources is named in output. Those in `notes` are already. */
  pathOf(file: string): string;
}

/** “A, B, and C”, without the 20 ms that `Intl.ListFormat` takes to start. */
export function listed(paths: readonly string[]): string {
  return paths.length < 3 ? paths.join(" and ") : `${paths.slice(0, -1).join(", ")}, and ${paths.at(-1)}`;
}

async function read(input: string, io: Io, app?: string): Promise<Input> {
  if (isUrl(input)) {
    const design = await (await import("./link")).fetchDesign(input);
    return { design, notes: [], isDesign: true, pathOf: () => nameOf(input) };
  }
  const stats = input === "-" ? undefined : statSync(input);
  const piped = async (): Promise<Pick<App, "opened" | "kind"> & { root?: string }> => {
    const bytes = await readAll(stats ? createReadStream(input) : io.stdin);
    if (!isZip(bytes))
      return { kind: "file", opened: await importSources(Sources.of({ "": bytes }), "", { loadWasm }) };
    return { kind: "zip", ...(await openFolder(await zipTree(archiveOf(bytes)), { app })) };
  };
  const {
    opened,
    kind,
    root: folder,
  } = stats?.isFile() || stats?.isDirectory() ? await openApp(input, { app }) : await piped();
  const { design, notes, format, file } = opened;
  const isDocument = /\.(xcodeproj|xcworkspace)\/?$/.test(input);
  const root = join(input, kind === "file" ? file.path.replace(/[^/]+/g, "..") : isDocument ? ".." : "");
  const pathOf = (path: string): string => (kind === "file" && path === file.path ? input : join(root, path));
  return {
    design,
    notes: lossesIn(notes).map((note) => (note.file ? { ...note, file: pathOf(note.file) } : note)),
    isDesign: format === "json",
    opened,
    folder: kind === "zip" ? undefined : folder,
    pathOf,
    ...(kind !== "file" && { file: pathOf(file.path), files: filesOf(opened) }),
  };
}

/** Reads a file, a folder, a zip, `-` or a share link. `app` chooses among a folder's apps. */
export async function readInput(input: string, io: Io, app?: string): Promise<Input> {
  try {
    const found = await read(input, io, app);
    if (found.files) io.err(line(`${input}: read ${listed(found.files)}`));
    return found;
  } catch (error) {
    throw new CommandError(`${input === "-" ? "Standard input" : nameOf(input)}: ${reasonOf(error)}`);
  }
}
