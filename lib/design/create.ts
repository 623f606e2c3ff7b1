import type { StandardItemId } from "./standard-items";
import { MENU_BAR_MENUS, standardEntries, type StandardEntry, type StandardMenuId } from "./standard-menus";
import { walk } from "./tree";
import {
  type Design,
  type DesignNode,
  FORMAT,
  type Kind,
  type NodeOf,
  type Properties,
  VERSION,
} from "./types";

/** Unique, but no secret. Node takes longer to load `crypto` than to import a small file. */
export function newId(): string {
  return Array.from({ length: 10 }, () => Math.floor(Math.random() * 36).toString(36)).join("");
}

/** A node with a new id. Properties given as undefined are left out. */
export function createNode<K extends Kind>(
  kind: K,
  properties: Omit<Properties<K>, "id" | "kind">,
  children: readonly DesignNode[] = [],
): NodeOf<K> {
  const set = Object.entries(properties).filter(([, value]) => value !== undefined);
  const node = { id: newId(), kind, ...Object.fromEntries(set) };
  return (children.length > 0 ? { ...node, children: [...children] } : node) as NodeOf<K>;
}

export function standardItem(standard: StandardItemId): NodeOf<"item"> {
  return createNode("item", { standard });
}

export function standardNode(entry: StandardEntry): DesignNode {
  if (entry === "-") return createNode("separator", {});
  return typeof entry === "string" ? standardItem(entry) : standardMenu(entry.menu);
}

/** A standard menu, with its usual rows unless others are given. */
export function standardMenu(standard: StandardMenuId, children?: readonly DesignNode[]): NodeOf<"menu"> {
  return createNode("menu", { standard }, children ?? standardEntries(standard).map(standardNode));
}

export function standardMenuBar(): NodeOf<"menuBar"> {
  return createNode(
    "menuBar",
    {},
    MENU_BAR_MENUS.map((id) => standardMenu(id)),
  );
}

export function createDesign(name: string, children: DesignNode[] = [standardMenuBar()]): Design {
  return { format: FORMAT, version: VERSION, name, children };
}

/** Copies nodes under new ids. A reference to a group or sheet that is copied too follows the copy. */
export function cloneNodes(
  nodes: readonly DesignNode[],
  nextId: (node: DesignNode) => string = newId,
): DesignNode[] {
  const copies = structuredClone([...nodes]);
  const ids = new Map<string, string>();
  walk(copies, (node) => {
    const id = nextId(node);
    ids.set(node.id, id);
    node.id = id;
  });
  walk(copies, (node) => {
    if (node.kind === "groupRef") node.group = ids.get(node.group) ?? node.group;
    if ("sheet" in node && node.sheet) node.sheet = ids.get(node.sheet) ?? node.sheet;
  });
  return copies;
}

/** Numbers the nodes in order, so that the same input always gives the same design. */
export function withOrderedIds(design: Design): Design {
  let count = 0;
  return { ...design, children: cloneNodes(design.children, () => `n${++count}`) };
}
