import { mergeDesigns } from "../../design/diff";
import { replacement } from "../../design/diff/edits";
import { applyEdits } from "../../design/edits";
import { findNode, walk } from "../../design/tree";
import type { Design, DesignNode, Note } from "../../design/types";
import { type Change, replaceWith } from "../apply";
import type { Imported } from "../types";

export interface CaughtUp extends Change {
  /** The whole import under the design's ids, which is the base once the edits are made. */
  base: Design;
  /** How many of the user's edits the edits take back. Each has a note. */
  overruled: number;
}

/**
 * Brings a design that began as a first look, `base`, up to the whole import, and keeps the edits made since. Where both
 * changed one thing the import wins: the design's digest is now the whole import's, so whatever it lacked of that would
 * be saved as a deletion.
 */
export function catchUp(base: Design, design: Design, whole: Imported): CaughtUp {
  const { edits, notes } = replaceWith(base, whole);
  if (edits.length === 0) return { edits, notes, added: [], base, overruled: 0 };
  const next = applyEdits(base, edits).design;
  const { design: merged, conflicts } = mergeDesigns(base, design, next);
  const added: DesignNode[] = [];
  walk(merged.children, (node, parent) => {
    if (!findNode(design, node.id) && (!parent || findNode(design, parent.id))) added.push(node);
  });
  const overruled = conflicts.map(({ text, id, path }): Note => ({
    message: `An edit made during the search was taken back. ${text.replaceAll("the other side", "the search")}.`,
    ...(id && { nodeId: id }),
    ...(path.length > 0 && { path }),
  }));
  return {
    edits: replacement(design, merged),
    notes: [...overruled, ...notes],
    added,
    base: next,
    overruled: overruled.length,
  };
}
