import { diffDesigns, mergeDesigns } from "../../design/diff";
import { alignedIds, withIds } from "../../design/diff/align";
import { intentsOf, replay } from "../../design/replay";
import { titleOf } from "../../design/titles";
import { childrenOf, findNode } from "../../design/tree";
import type { Design, DesignNode } from "../../design/types";
import type { Opened } from "..";
import type { Origins } from "../origins";
import { Parts } from "./parts";
import { matchImport } from "./trial";
import type { Step } from "./types";

/** A design, and the menus as they were when it and its sources last agreed. */
export interface Editing {
  base: Design;
  design: Design;
}

/** Both have taken in what the sources changed, except where the design changed the same thing. */
export interface Followed extends Editing {
  /** What the sources hold, under the design's ids. */
  present: Design;
  origins: Origins;
  /** The import's. */
  importNotes: Step[];
  /** In sentences. The design keeps its side of each, and a plan keeps the source's. */
  conflicts: string[];
}

/** A row that both sides have added is one row: the user has pasted it by hand, or saved the file another way. */
function meet(opened: Opened, { base, design }: Editing): { base: Design; ids: Map<string, string> } {
  const matches = matchImport(base, opened);
  const twins = new Set<string>();
  for (const [id, own] of matchImport(design, opened)) {
    if (matches.has(id) || findNode(base, own)) continue;
    // Two different rows that were added at one place match by that place.
    const [theirs, ours] = [findNode(opened.design, id)!, findNode(design, own)!];
    if (titleOf(theirs, design.name) !== titleOf(ours, design.name)) continue;
    matches.set(id, own);
    twins.add(own);
  }
  const shared = (node: DesignNode): DesignNode[] => {
    if (!twins.has(node.id)) return [];
    return [node.children ? { ...node, children: childrenOf(node).flatMap(shared) } : node];
  };
  const inserts = intentsOf(base, diffDesigns(base, design)).flatMap(({ edit, ...seen }) =>
    edit.op === "insert" ? shared(edit.node).map((node) => ({ ...seen, edit: { ...edit, node } })) : [],
  );
  const known = { ...base, children: [...base.children, ...design.children] };
  return { base: replay(base, inserts).design, ids: alignedIds(known, opened.design, matches) };
}

interface Compared extends Pick<Followed, "present" | "origins"> {
  base?: Design;
  /** From the import's ids to the design's. */
  ids: Map<string, string>;
  parts: Parts;
}

/** An import under a design's ids, and spelt as the base is, so that only real changes tell them apart. */
export async function compareImport(opened: Opened, design: Design, since?: Design): Promise<Compared> {
  const { base, ids } = since
    ? meet(opened, { base: since, design })
    : { base: undefined, ids: alignedIds(design, opened.design) };
  const parts = await Parts.of(opened, ids);
  const aligned = parts.respell(withIds(opened.design, ids), base ?? design);
  const present = base ? parts.reconcile(aligned, base) : aligned;
  const origins = new Map([...(opened.origins ?? [])].map(([id, origin]) => [ids.get(id) ?? id, origin]));
  return { base, ids, present, origins, parts };
}

/** Brings a design up to date with a fresh import of its sources, and loses none of its edits. */
export async function followSources(opened: Opened, editing: Editing): Promise<Followed> {
  const { design } = editing;
  const { base = editing.base, ids, present, origins } = await compareImport(opened, design, editing.base);
  const merged = mergeDesigns(base, design, present);
  const conflicts = merged.conflicts.map(({ text }) => text.replaceAll("the other side", "the source"));
  const importNotes = opened.notes.map(({ message, nodeId = "", file: named, line }) => {
    const origin = opened.origins?.get(nodeId);
    const file = named ?? origin?.file ?? opened.file.path;
    return { message, nodeId: ids.get(nodeId), file, line: line ?? origin?.line ?? 1 };
  });
  const found = { present, origins, importNotes, conflicts };
  if (conflicts.length === 0) return { ...found, base: present, design: merged.design };
  const kept = mergeDesigns(base, present, design).design;
  return { ...found, base: mergeDesigns(design, kept, base).design, design: kept };
}
