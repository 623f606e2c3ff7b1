import { isDeepStrictEqual } from "node:util";
import { applyEdits, type Edit, setEdit } from "../../design/edits";
import { DesignError } from "../../design/errors";
import { childrenAt, childrenOf, findNode } from "../../design/tree";
import { type Design, type DesignNode, ROOT } from "../../design/types";

/** Each edit copies a list of siblings, so past this a snapshot is the cheaper record. */
const MOST_EDITS = 2_000;

/** The longest run of `ids` that is already in the order of `before`. These need not move. */
function inOrder(ids: readonly string[], before: readonly DesignNode[]): Set<string> {
  interface Link {
    id: string;
    place: number;
    previous?: Link;
  }
  const places = new Map(before.map((node, place) => [node.id, place]));
  const ends: Link[] = [];
  for (const id of ids) {
    const place = places.get(id);
    if (place === undefined) continue;
    const length = ends.findLastIndex((end) => end.place < place) + 1;
    ends[length] = { id, place, previous: ends[length - 1] };
  }
  const run = new Set<string>();
  for (let link = ends.at(-1); link; link = link.previous) run.add(link.id);
  return run;
}

function propertyEdits(id: string, from: object, to: object): Edit[] {
  const [before, after] = [new Map(Object.entries(from)), new Map(Object.entries(to))];
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    (key) => key !== "children" && !isDeepStrictEqual(before.get(key), after.get(key)),
  );
  if (changed.length === 0) return [];
  return [setEdit(id, Object.fromEntries(changed.map((key) => [key, after.get(key)])))];
}

/** The edits that turn one design into another, or undefined if there is no short way. */
export function diffDesigns(from: Design, to: Design): Edit[] | undefined {
  const edits = propertyEdits(ROOT, from, to);
  const kept = new Map<string, DesignNode>();
  const prune = (node: DesignNode): void => {
    if (findNode(to, node.id)?.kind !== node.kind) return void edits.push({ op: "remove", id: node.id });
    kept.set(node.id, node);
    childrenOf(node).forEach(prune);
  };
  from.children.forEach(prune);

  const holdsKept = (node: DesignNode): boolean => kept.has(node.id) || childrenOf(node).some(holdsKept);
  // Parents come before their children, so no move can make a cycle.
  const arrange = (parent: string, children: readonly DesignNode[]): void => {
    const staying = inOrder(
      children.map(({ id }) => id).filter((id) => kept.has(id)),
      parent === ROOT || kept.has(parent) ? childrenAt(from, parent) : [],
    );
    let before: string | null = null;
    for (const node of children.toReversed()) {
      const old = kept.get(node.id);
      const { children: below = [], ...own } = node;
      const descend = holdsKept(node);
      if (old) edits.push(...propertyEdits(node.id, old, node));
      else edits.push({ op: "insert", node: descend ? own : node, at: { parent, before } });
      if (old && !staying.has(node.id)) edits.push({ op: "move", id: node.id, to: { parent, before } });
      if (descend) arrange(node.id, below);
      before = node.id;
    }
  };
  arrange(ROOT, to.children);

  if (edits.length > MOST_EDITS) return undefined;
  try {
    applyEdits(from, edits);
    return edits;
  } catch (error) {
    // A step on the way can break a limit that both ends keep.
    if (error instanceof DesignError) return undefined;
    throw error;
  }
}
