import { cloneNodes } from "../design/create";
import { DesignError } from "../design/errors";
import { LIMITS } from "../design/limits";
import { loadDesign } from "../design/load";
import { pathOf } from "../design/titles";
import { walk } from "../design/tree";
import type { Design, Note } from "../design/types";
import { graftsOf, nibMenusOf, withGrafts } from "./additions";
import { lineAt } from "./decode";
import { detectFormats, type FileFormat } from "./detect";
import { type FormatId, FORMATS } from "./formats";
import { menusDigest, stableIds } from "./ids";
import { joinParts, type Reading } from "./join";
import { parseJson } from "./json";
import { withoutFences } from "./markdown";
import { lossesIn } from "./notes";
import type { NibRow, Origins } from "./origins";
import { type SourceFile, Sources } from "./sources";
import {
  type FoundApp,
  type ImportContext,
  type Imported,
  type Importer,
  type ImporterContext,
  ImportError,
  type Part,
} from "./types";
import { unreadIn, unreadNotes, unreadRefusal } from "./unread";

/** An import, with all that is needed to write changes back. */
export interface Opened extends Imported {
  format: FileFormat;
  file: SourceFile;
  /** Absent for a design's JSON, and for code that was taken out of Markdown. */
  origins?: Origins;
  /** What was imported: give it again to import other versions of the files. */
  from: string | FoundApp;
  /** The files that the importers could see. */
  sources: Sources;
  /** Their surfaces, in this order, are the design's. `format` and `file` are the first one's. */
  parts: readonly Reading[];
  /** Which of a folder's apps was taken, if the user did not say. It is the first note too. */
  choice?: string;
}

/** A part that gave no menus. */
interface Refused extends Part {
  error: Error;
}

function assertNoConflict(text: string): void {
  const marker = /^(<{7}|>{7})( .*)?$/m.exec(text);
  if (!marker) return;
  throw new ImportError(
    "The file has merge-conflict markers. Resolve the conflict, then import it again.",
    lineAt(text, marker.index),
  );
}

/** Validates an importer's design, and gives its nodes their lasting ids. */
function settle(
  imported: Awaited<ReturnType<Importer>>,
  linesAbove: number,
): Imported & { origins: Origins } {
  const loaded = loadDesign(imported.design);
  const ids = stableIds(loaded, imported.origins);
  const design: Design = { ...loaded, children: cloneNodes(loaded.children, ({ id }) => ids.get(id)!) };
  // A note counts the lines of what was given. A placeholder outlives that, so it counts those of the code.
  walk(design.children, (node) => {
    if (node.kind === "placeholder" && node.line) node.line = Math.max(node.line - linesAbove, 1);
  });
  const notes = imported.notes.map(({ nodeId, ...note }) => {
    const id = nodeId && ids.get(nodeId);
    return id ? { ...note, nodeId: id, path: pathOf(design, id) } : note;
  });
  const kept = [...(imported.origins ?? [])].filter(([id]) => ids.has(id));
  const origins = new Map(kept.map(([id, origin]) => [ids.get(id)!, origin]));
  return {
    design,
    origins,
    notes: notes.sort(
      (a, b) =>
        (a.file === b.file ? 0 : (a.file ?? "").localeCompare(b.file ?? "")) || (a.line ?? 0) - (b.line ?? 0),
    ),
  };
}

/** The parsers recurse. Firefox calls this error an InternalError. */
function explainDepth(error: unknown): never {
  const isTooDeep = error instanceof Error && /call stack|too much recursion/i.test(error.message);
  throw isTooDeep ? new ImportError("The file is nested too deeply to read.") : error;
}

/** In a folder, a file is never Markdown. */
function codeOf(file: SourceFile, app?: FoundApp): ReturnType<typeof withoutFences> {
  if (!file.text.trim()) throw new ImportError("The file is empty.");
  const code = app ? { text: file.text, linesAbove: 0 } : withoutFences(file.text);
  assertNoConflict(code.text);
  return code;
}

async function readPart(
  sources: Sources,
  part: Part,
  context: ImportContext & Pick<ImporterContext, "nibs">,
  app?: FoundApp,
): Promise<Reading> {
  const { format, entries } = part;
  const file = await sources.file(entries[0]!);
  const { text, linesAbove } = codeOf(file, app);
  const importer = await FORMATS[format].importer();
  const fileName = file.path.split("/").at(-1) || undefined;
  const read = await importer(text, {
    ...context,
    fileName,
    file,
    sources,
    ...(app && { app: app.facts, entries, withRows: app.withRows }),
  }).catch(explainDepth);
  const { design, origins, notes } = settle({ ...read, notes: [...file.notes, ...read.notes] }, linesAbove);
  return {
    format,
    file,
    design,
    origins: text === file.text ? origins : undefined,
    notes: app ? notes.map((note) => ({ ...note, file: note.file ?? file.path })) : notes,
    again: (changed) => readPart(changed, part, context, app),
  };
}

/** One part that cannot be read does not keep the others out, unless the menu bar would be missing. */
async function readParts(
  sources: Sources,
  parts: readonly Part[],
  context: ImportContext,
  app?: FoundApp,
): Promise<Omit<Opened, "from">> {
  const read = new Map<Part, Reading>();
  const refusals = new Map<Part, Refused>();
  const nibs: NibRow[] = [];
  // AppKit code may add to an interface file's menus and to SwiftUI's menu bar, so those are read first.
  const rank = ({ format }: Part): number => ["swiftui", "xib"].indexOf(format);
  for (const part of parts.toSorted((a, b) => rank(b) - rank(a))) {
    try {
      const reading = await readPart(sources, part, { ...context, nibs }, app);
      const menus = rank(part) < 0 ? [] : nibMenusOf(reading.design, reading.origins);
      nibs.push(...menus.filter(({ kind }) => part.format === "xib" || kind === "menuBar"));
      read.set(part, reading);
    } catch (error) {
      if (!(error instanceof ImportError || error instanceof DesignError)) throw error;
      refusals.set(part, { ...part, error });
    }
  }
  const readings = parts.flatMap((part) => read.get(part) ?? []);
  const refused = parts.flatMap((part) => refusals.get(part) ?? []);
  const failed = refused.filter(({ error }) => !(error instanceof ImportError && error.isEmpty));
  const hasBar = readings.some(({ design }) => design.children.some(({ kind }) => kind === "menuBar"));
  let fatal = readings.length === 0 ? (failed[0] ?? refused[0]) : undefined;
  for (const each of hasBar || fatal ? [] : failed) {
    const text = await sources.peek(each.entries[0]!).catch(() => "");
    if (FORMATS[each.format].signs.some(({ bar }) => bar.test(text))) fatal ??= each;
  }
  if (fatal && !app) throw fatal.error;
  if (fatal || readings.length === 0) {
    const cause = fatal ? `${fatal.entries[0]}: ${fatal.error.message}` : "";
    throw new ImportError(failed.length > 0 ? cause : `No menus were found in this folder. ${cause}`.trim());
  }

  const joined = joinParts(readings, app?.facts);
  const [lead] = joined.parts as [Reading];
  const origins = lead.origins && new Map(joined.parts.flatMap((part) => [...(part.origins ?? [])]));
  const grafts = graftsOf(joined.design, origins ?? new Map());
  const design = readings.length > 1 ? loadDesign(withGrafts(joined.design, grafts)) : joined.design;
  const notes: Note[] = [
    ...failed.map(({ format, entries, error }) => ({
      message: `The ${FORMATS[format].label} menus could not be read, and are missing. ${error.message}`,
      file: entries[0],
    })),
    ...joined.parts.flatMap((part) => part.notes),
  ];
  for (const { id } of design.children) {
    const { addition, file, line } = origins?.get(id) ?? {};
    if (addition && !grafts.some(({ group }) => group === id))
      notes.push({
        message: "The code adds these rows to a menu that was left out. They came in as a shared group.",
        file,
        line,
        nodeId: id,
      });
  }
  return { format: lead.format, file: lead.file, design, notes, origins, parts: joined.parts, sources };
}

async function readFile(
  sources: Sources,
  path: string,
  context: ImportContext,
): Promise<Omit<Opened, "from">> {
  const file = await sources.file(path);
  const { text } = codeOf(file);
  const formats = detectFormats(text);
  if (formats[0] === "json") {
    const design = await (async () => loadDesign(parseJson(text)))().catch(explainDepth);
    return { format: "json", file, design, notes: file.notes, parts: [], sources };
  }
  const unread = formats.every((format) => format !== "xib" && format !== "electron")
    ? unreadIn(text, "")
    : [];
  const refusal = unread[0] && new ImportError(unreadRefusal(unread[0]), unread[0].line);
  if (formats.length === 0) {
    throw (
      refusal ??
      new ImportError(
        text.startsWith("version https://git-lfs")
          ? "This is a Git LFS pointer. Run “git lfs pull” to get the file itself."
          : "No menus were found: this is not a XIB, a storyboard, Swift, Electron or Tauri code, or a design's JSON.",
      )
    );
  }
  const parts = (formats as FormatId[]).map((format) => ({ format, entries: [path] }));
  const opened = await readParts(sources, parts, context).catch((error: unknown) => {
    throw error instanceof ImportError && error.isEmpty ? (refusal ?? error) : error;
  });
  // Each importer of one file tells how it was decoded.
  const notes = opened.notes.filter(
    (note, at, all) =>
      !file.notes.some(({ message }) => message === note.message) ||
      all.findIndex(({ message }) => message === note.message) === at,
  );
  return { ...opened, notes: [...notes, ...unreadNotes(unread)] };
}

async function readApp(
  sources: Sources,
  app: FoundApp,
  context: ImportContext,
): Promise<Omit<Opened, "from">> {
  const foreign = new Set(app.foreign);
  const own = foreign.size > 0 ? sources.only(sources.paths.filter((path) => !foreign.has(path))) : sources;
  const opened = await readParts(own, app.parts, context, app);
  const buttons = app.buttons?.filter((path) => own.has(path)) ?? [];
  const unread =
    buttons.length > 0
      ? await (await import("./swiftui/buttons")).unreadButtons(own, buttons, opened.origins)
      : [];
  return { ...opened, notes: [...app.notes, ...opened.notes, ...unread] };
}

/** Imports the file at a path and what it leads to, or an app that was found. Throws an `ImportError` or a `DesignError`. */
export async function importSources(
  sources: Sources,
  from: string | FoundApp,
  context: ImportContext,
): Promise<Opened> {
  const opened = await (typeof from === "string"
    ? readFile(sources, from, context)
    : readApp(sources, from, context));
  const { design, file, format } = opened;
  if (!file.path || format === "json") return { ...opened, from };
  const importedFrom = {
    file: file.path.slice(-LIMITS.text),
    digest: menusDigest(design),
    ...(typeof from !== "string" && { app: from.label.slice(0, LIMITS.text) }),
  };
  return { ...opened, from, design: { ...design, importedFrom } };
}

/** The files that an import's menus and titles came from, the one with the menu bar first. */
export function filesOf({ file, origins }: Pick<Opened, "file" | "origins">): string[] {
  const places = [...(origins?.values() ?? [])].flatMap((origin) => [
    origin,
    ...Object.values(origin.properties ?? {}),
  ]);
  return [...new Set([file.path, ...[...new Set(places.flatMap((place) => place?.file ?? []))].sort()])];
}

/** Reads a design's JSON or any importable file, or pasted text. Throws an `ImportError` or a `DesignError`. */
export async function importFile(input: Uint8Array | string, context: ImportContext): Promise<Imported> {
  const path = context.fileName ?? "";
  const { design, notes } = await importSources(Sources.of({ [path]: input }), path, context);
  return { design, notes: lossesIn(notes) };
}
