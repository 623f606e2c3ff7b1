import { childrenAt, lineageOf } from "../design/tree";
import { type Design, type DesignNode, ROOT } from "../design/types";

/** The nodes in the order of the design, less any that is inside another of them. */
export function outermost(design: Design, ids: readonly string[]): DesignNode[] {
  const chosen = new Set(ids);
  const above = new Set(ids.flatMap((id) => lineageOf(design, id).map((node) => node.id)));
  const within = (parent: string): DesignNode[] =>
    childrenAt(design, parent).flatMap((node) => {
      if (chosen.has(node.id)) return node;
      return above.has(node.id) ? within(node.id) : [];
    });
  return within(ROOT);
}

export function idsOf(nodes: readonly DesignNode[]): string[] {
  return nodes.map((node) => node.id);
}
