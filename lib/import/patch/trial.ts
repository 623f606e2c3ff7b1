import { alignIds, diffDesigns, matchDesigns } from "../../design/diff";
import { cloneNodes, newId } from "../../design/create";
import type { Edit } from "../../design/edits";
import { DesignError } from "../../design/errors";
import { findNode, parentIdOf, walk } from "../../design/tree";
import { type Design, ROOT } from "../../design/types";
import type { Menus } from "../join";
import { sameBytes } from "../sources";
import { ImportError } from "../types";
import { reconcile, UNWRITTEN } from "./reconcile";
import type { Patch, Patcher, PatchRequest, Step } from "./types";

export interface Workshop extends Omit<PatchRequest, "after" | "edits"> {
  patcher: Patcher;
  /** What the patchers of the design's other parts have made, which may be in the same files. */
  earlier: Patch["replacements"];
  /** Imports the part with these files changed. Gives undefined if that would change another part's menus. */
  importWith(files: ReadonlyMap<string, Uint8Array>): Promise<Menus | undefined>;
}

/** A patch that has been made in memory and imported again. */
export interface Trial extends Patch {
  /** With the earlier replacements too, or else empty. */
  files: Map<string, Uint8Array>;
  /** What the patched sources hold, under the ids of the design that was aimed at. */
  result: Design;
}

/** Whether what is still to do after a patch was also to do before it. Anything else is damage. */
function isLeftOver(rest: Edit, before: Design, result: Design, edits: readonly Edit[]): boolean {
  if (rest.op === "remove") return findNode(before, rest.id) !== undefined;
  if (rest.op === "insert") {
    let wasThere = false;
    walk([rest.node], ({ id }) => (wasThere ||= findNode(before, id) !== undefined));
    return !wasThere;
  }
  if (rest.op === "move") {
    const parents = [parentIdOf(result, rest.id), rest.to.parent];
    const isWhereItWas = parentIdOf(before, rest.id) === parents[0];
    // Which of two rows that changed places is the one that moved cannot be told.
    return isWhereItWas && edits.some((edit) => edit.op === "move" && parents.includes(edit.to.parent));
  }
  const [was, is] = [before, result].map((design): Record<string, unknown> | undefined => {
    const node = rest.id === ROOT ? design : findNode(design, rest.id);
    return node && { ...node };
  });
  // A new row may lack what the format cannot hold, but must not say something else.
  const keys = [...Object.keys(rest.values), ...(rest.unset ?? [])];
  return keys.every((key) =>
    key === "translations"
      ? isPartWay(was?.[key], is?.[key], rest.values[key])
      : JSON.stringify(is?.[key]) === JSON.stringify(was?.[key]),
  );
}

/** Whether each text is the old one or the wanted one, as when only some languages have a file. */
function isPartWay(was: unknown, is: unknown, wanted: unknown): boolean {
  if ([was, is, wanted].some((each) => typeof each === "string")) return is === was || is === wanted;
  const [a, b, c] = [was, is, wanted].map((each): Record<string, unknown> => ({ ...(each as object) }));
  return Object.keys({ ...a, ...b }).every((key) => isPartWay(a![key], b![key], c![key]));
}

/** Trusts only the ids that the file itself gives. The others come from titles, which a patch may have exchanged. */
export function matchImport(known: Design, { design, origins }: Menus): Map<string, string> {
  const real = new Map<string, string>();
  const children = cloneNodes(design.children, ({ id }) => {
    const shown = origins?.get(id)?.ownId === id ? id : newId();
    real.set(shown, id);
    return shown;
  });
  return new Map([...matchDesigns(known, { ...design, children })].map(([id, old]) => [real.get(id)!, old]));
}

/** A row whose change was not written is like its old self, and one that was to go is in `before` alone. */
function underKnownIds(imported: Menus, after: Design, before: Design): Design {
  const matches = matchImport(after, imported);
  const used = new Set(matches.values());
  for (const [id, old] of matchImport(before, imported)) {
    if (!matches.has(id) && !used.has(old)) matches.set(id, old);
  }
  return alignIds({ ...after, children: [...after.children, ...before.children] }, imported.design, matches);
}

/** A new row had no line of its own when a note was made on it. It has one in the patched file. */
function asWritten(notes: Step[], { origins }: Workshop, imported: Menus, after: Design): Step[] {
  const isNew = ({ nodeId }: Step): boolean => nodeId !== undefined && !origins.has(nodeId);
  if (!notes.some(isNew)) return notes;
  const ids = new Map([...matchImport(after, imported)].map(([id, known]) => [known, id]));
  return notes.map((note) => {
    const origin = isNew(note) ? imported.origins?.get(ids.get(note.nodeId!) ?? "") : undefined;
    return origin && (origin.file ?? note.file) === note.file ? { ...note, line: origin.line } : note;
  });
}

/** Patches towards `after` in memory. Gives undefined if the result is anything but `after` or part of the way there. */
export async function tryPatch(workshop: Workshop, after: Design): Promise<Trial | undefined> {
  const { patcher, sources, file, before, origins, earlier, importWith } = workshop;
  const edits = diffDesigns(before, after);
  const files = new Map<string, Uint8Array>();
  if (edits.length === 0) return { files, replacements: [], result: before, steps: [], notes: [] };

  const { replacements, steps, notes } = await patcher.patch({
    sources,
    file,
    before,
    after,
    edits,
    origins,
  });
  const ignored = [...UNWRITTEN, ...(patcher.derived ?? [])];
  try {
    const all = replacements.length > 0 ? [...earlier, ...replacements] : [];
    for (const path of new Set(all.map((each) => each.file))) {
      if (!sources.opened.includes(path)) throw new Error(`${path} was not imported, so it is not written.`);
      const source = await sources.file(path);
      const bytes = source.rewrite(all.filter((each) => each.file === path));
      if (!sameBytes(bytes, source.bytes)) files.set(path, bytes);
    }
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  if (files.size === 0)
    return { files, replacements: [], steps, notes, result: reconcile(before, after, ignored) };

  const imported = await importWith(files).catch((error: unknown) => {
    if (error instanceof ImportError || error instanceof DesignError) return undefined;
    throw error;
  });
  if (!imported) return undefined;
  const known = underKnownIds(imported, after, before);
  const respelt = patcher.respell?.(known, after) ?? known;
  const result = reconcile(patcher.asShown?.(respelt, after) ?? respelt, after, ignored);
  const was = reconcile(before, after, ignored);
  const isSound = diffDesigns(result, after).every((rest) => isLeftOver(rest, was, result, edits));
  return isSound
    ? { files, replacements, result, steps, notes: asWritten(notes, workshop, imported, after) }
    : undefined;
}
