import { titleOf } from "../../design/titles";
import { childrenAt, findNode, walk } from "../../design/tree";
import { type Design, type DesignNode, ROOT } from "../../design/types";

/** The app's name is left out, so that renaming the app renames no item. */
function likeness(node: DesignNode): string {
  return `${node.kind} ${titleOf(node, "")}`;
}

function byLikeness(nodes: readonly DesignNode[]): Map<string, DesignNode[]> {
  const groups = new Map<string, DesignNode[]>();
  for (const node of nodes) {
    const key = likeness(node);
    if (!groups.get(key)?.push(node)) groups.set(key, [node]);
  }
  return groups;
}

/**
 * For each node of `after` that was there before, its id in `before`. Ids alone would not do: importing a file
 * again numbers its items afresh.
 */
export function matchNodes(before: Design, after: Design): Map<string, string> {
  const matches = new Map([[ROOT, ROOT]]);
  const taken = new Set<string>();
  const pair = (now: DesignNode, old: DesignNode | undefined): void => {
    if (!old || matches.has(now.id) || taken.has(old.id)) return;
    matches.set(now.id, old.id);
    taken.add(old.id);
    pairChildren(now.id, old.id);
  };
  const twin = (now: DesignNode): DesignNode | undefined => {
    const old = findNode(before, now.id);
    return old && likeness(old) === likeness(now) ? old : undefined;
  };
  const pairChildren = (nowId: string, oldId: string): void => {
    const [rows, oldRows] = [childrenAt(after, nowId), new Set(childrenAt(before, oldId))];
    for (const row of rows) if (oldRows.has(twin(row)!)) pair(row, twin(row));
    const alike = byLikeness([...oldRows].filter(({ id }) => !taken.has(id)).reverse());
    for (const row of rows) if (!matches.has(row.id)) pair(row, alike.get(likeness(row))?.pop());
  };

  pairChildren(ROOT, ROOT);
  walk(after.children, (now) => pair(now, twin(now)));
  walk(after.children, (now) => {
    const old = findNode(before, now.id);
    if (old?.kind === now.kind) pair(now, old);
  });

  const left: DesignNode[] = [];
  walk(before.children, (old) => void (!taken.has(old.id) && titleOf(old, "") && left.push(old)));
  const alike = byLikeness(left);
  walk(after.children, (now) => {
    const candidates = alike.get(likeness(now));
    if (candidates?.length === 1) pair(now, candidates[0]);
  });
  return matches;
}

/** The positions of a longest rising run in `values`: the rows that stayed put while others moved around them. */
export function longestRise(values: readonly number[]): Set<number> {
  const ends: number[] = [];
  const previous = values.map((value, at) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[ends[middle]!]! < value) low = middle + 1;
      else high = middle;
    }
    ends[low] = at;
    return ends[low - 1];
  });
  const run = new Set<number>();
  for (let at = ends.at(-1); at !== undefined; at = previous[at]) run.add(at);
  return run;
}
