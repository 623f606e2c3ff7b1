import { type AnyNode, type Design, type DesignNode, ROOT } from "./types";

const NONE: readonly DesignNode[] = [];

export function childrenOf(parent: Design | DesignNode | undefined): readonly DesignNode[] {
  return parent?.children ?? NONE;
}

/** Visits design nodes or resolved nodes, parents first. */
export function walk<T extends { children?: readonly T[] }>(
  nodes: readonly T[],
  visit: (node: T, parent: T | undefined) => void,
  parent?: T,
): void {
  for (const node of nodes) {
    visit(node, parent);
    if (node.children) walk(node.children, visit, node);
  }
}

/** Finds nodes and their parents by id. */
export class TreeIndex {
  readonly entries = new Map<string, { node: DesignNode; parent: string }>();
  /** How many nodes use each action name. */
  readonly actions = new Map<string, number>();

  /** Records one node, without its descendants. */
  put(node: DesignNode, parent: string): void {
    this.count(this.entries.get(node.id)?.node, -1);
    this.count(node, 1);
    this.entries.set(node.id, { node, parent });
  }

  add(nodes: readonly DesignNode[], parent: string): void {
    walk(nodes, (node, above) => this.put(node, above?.id ?? parent));
  }

  remove(nodes: readonly DesignNode[]): void {
    walk(nodes, (node) => {
      this.count(node, -1);
      this.entries.delete(node.id);
    });
  }

  private count(node: AnyNode | undefined, change: number): void {
    if (!node?.action) return;
    const uses = (this.actions.get(node.action) ?? 0) + change;
    if (uses > 0) this.actions.set(node.action, uses);
    else this.actions.delete(node.action);
  }
}

const indexes = new WeakMap<Design, TreeIndex>();

export function indexOf(design: Design): TreeIndex {
  let index = indexes.get(design);
  if (!index) {
    index = new TreeIndex();
    index.add(design.children, ROOT);
    indexes.set(design, index);
  }
  return index;
}

/**
 * Lets an edit update the index in place and hand it to the design that it makes, so that an edit costs the
 * same in a design of any size. The earlier design builds a new index if it is asked again.
 */
export function handOverIndex(design: Design, change: (index: TreeIndex) => Design): Design {
  const index = indexOf(design);
  indexes.delete(design);
  const next = change(index);
  indexes.set(next, index);
  return next;
}

export function findNode(design: Design, id: string | undefined): DesignNode | undefined {
  return id === undefined ? undefined : indexOf(design).entries.get(id)?.node;
}

/** `ROOT` for a top-level node. */
export function parentIdOf(design: Design, id: string): string | undefined {
  return indexOf(design).entries.get(id)?.parent;
}

/** The children of a node, or of the design for `ROOT`. */
export function childrenAt(design: Design, id: string): readonly DesignNode[] {
  return childrenOf(id === ROOT ? design : findNode(design, id));
}

/** From the top-level node down to the node itself; empty for an unknown id. */
export function lineageOf(design: Design, id: string): DesignNode[] {
  const { entries } = indexOf(design);
  const lineage: DesignNode[] = [];
  for (let entry = entries.get(id); entry; entry = entries.get(entry.parent)) lineage.unshift(entry.node);
  return lineage;
}
