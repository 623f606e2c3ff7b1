import type { Resolved, ResolvedDesign } from "../../design/resolve";
import { groupsUsedBy } from "../../design/structure";
import { childrenOf, lineageOf } from "../../design/tree";
import type { DesignNode } from "../../design/types";

/** From the top-level node down to the node itself; empty for an unknown id. */
function resolvedLineage(design: ResolvedDesign, id: string): Resolved[] {
  const lineage: Resolved[] = [];
  for (const step of lineageOf(design.source, id)) {
    const node = (lineage.at(-1) ?? design).children.find((child) => child.id === step.id);
    if (!node) return [];
    lineage.push(node);
  }
  return lineage;
}

function firstUse(nodes: readonly DesignNode[], group: string): DesignNode | undefined {
  const holder = nodes.find((node) => groupsUsedBy(node).includes(group));
  return !holder || holder.kind === "groupRef" ? holder : firstUse(childrenOf(holder), group);
}

/** A node's lineage from a surface that shows it. For a shared group's row, that is by way of the group's first use. */
export function shownLineage(design: ResolvedDesign, id: string): Resolved[] {
  const lineage = resolvedLineage(design, id);
  const [top] = lineage;
  if (top?.kind !== "group") return lineage;
  const { children } = design.source;
  const surfaces = children.filter((node) => node.kind !== "group");
  const use = firstUse(surfaces, top.id) ?? firstUse(children, top.id);
  return use ? [...shownLineage(design, use.id), ...lineage.slice(1)] : lineage;
}
