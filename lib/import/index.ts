import { withOrderedIds } from "../design/create";
import { loadDesign } from "../design/load";
import { pathOf } from "../design/titles";
import { walk } from "../design/tree";
import type { Design } from "../design/types";
import { decode, lineAt } from "./decode";
import { detectFormat, type FileFormat } from "./detect";
import { parseJson } from "./json";
import { assertImportSize } from "./limits";
import { withoutFences } from "./markdown";
import { type ImportContext, type Imported, type Importer, ImportError } from "./types";

const IMPORTERS: Record<Exclude<FileFormat, "json">, () => Promise<Importer>> = {
  xib: async () => (await import("./xib")).importXib,
  electron: async () => (await import("./electron")).importElectron,
  swiftui: async () => (await import("./swiftui")).importSwiftUI,
};

function assertNoConflict(text: string): void {
  const marker = /^(<{7}|>{7})( .*)?$/m.exec(text);
  if (!marker) return;
  throw new ImportError(
    "The file has merge-conflict markers. Resolve the conflict, then import it again.",
    lineAt(text, marker.index),
  );
}

function idsOf(design: Design): string[] {
  const ids: string[] = [];
  walk(design.children, (node) => ids.push(node.id));
  return ids;
}

/** Validates an importer's design and numbers its nodes, so that one file always gives one design. */
function settle(imported: Imported, linesAbove: number): Imported {
  const loaded = loadDesign(imported.design);
  const design = withOrderedIds(loaded);
  // A note counts the lines of what was given. A placeholder outlives that, so it counts those of the code.
  walk(design.children, (node) => {
    if (node.kind === "placeholder" && node.line) node.line = Math.max(node.line - linesAbove, 1);
  });
  const ordered = idsOf(design);
  const ids = new Map(idsOf(loaded).map((id, index) => [id, ordered[index]]));
  const notes = imported.notes.map(({ nodeId, ...note }) => {
    const id = nodeId && ids.get(nodeId);
    return id ? { ...note, nodeId: id, path: pathOf(design, id) } : note;
  });
  return { design, notes: notes.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

/** Reads a design's JSON or any importable file, or pasted text. Throws an `ImportError` or a `DesignError`. */
export async function importFile(input: Uint8Array | string, context: ImportContext): Promise<Imported> {
  assertImportSize(typeof input === "string" ? new TextEncoder().encode(input).length : input.length);
  const decoded = decode(input);
  if (!decoded.text.trim()) throw new ImportError("The file is empty.");
  const { text, linesAbove } = withoutFences(decoded.text);
  assertNoConflict(text);
  const format = detectFormat(text);
  if (!format) {
    throw new ImportError(
      text.startsWith("version https://git-lfs")
        ? "This is a Git LFS pointer. Run “git lfs pull” to get the file itself."
        : "No menus were found: this is not a XIB, a storyboard, Electron or SwiftUI code, or a design's JSON.",
    );
  }
  try {
    if (format === "json") return { design: loadDesign(parseJson(text)), notes: decoded.notes };
    const { design, notes } = await (await IMPORTERS[format]())(text, context);
    return settle({ design, notes: [...decoded.notes, ...notes] }, linesAbove);
  } catch (error) {
    // The parsers recurse. Firefox calls this error an InternalError.
    if (error instanceof Error && /call stack|too much recursion/i.test(error.message)) {
      throw new ImportError("The file is nested too deeply to read.");
    }
    throw error;
  }
}
