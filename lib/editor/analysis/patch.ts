import type { Design, DesignNode } from "../../design/types";

/** A node with its changed children; a bare id stands for an unchanged child of the same parent. */
export type Patch<T> = Omit<T, "children"> & { children?: (string | Patch<DesignNode>)[] };

/** The questions that are asked again after each edit. An answer that has not changed is not sent again. */
export const WATCHED: readonly string[] = ["problems", "excerpt", "notes"];

function byId(parent: Design | DesignNode | undefined): Map<string, DesignNode> {
  return new Map(parent?.children?.map((node) => [node.id, node]));
}

/** What a reader who has `before` needs to make `after`. Its size follows the change, not the design. */
export function makePatch<T extends Design | DesignNode>(before: T | undefined, after: T): Patch<T> {
  if (!before || !after.children) return after;
  const known = byId(before);
  const children = after.children.map((node) =>
    known.get(node.id) === node ? node.id : makePatch(known.get(node.id), node),
  );
  return { ...after, children };
}

/** Unchanged nodes keep their identity, and so whatever is cached for them. */
export function applyPatch<T extends Design | DesignNode>(before: T | undefined, patch: Patch<T>): T {
  if (!before || !patch.children) return patch as T;
  const known = byId(before);
  const children = patch.children.map((child) =>
    typeof child === "string" ? known.get(child) : applyPatch(known.get(child.id), child),
  );
  return { ...patch, children } as T;
}
