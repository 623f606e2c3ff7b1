import { createNode } from "../design/create";
import { STANDARD_ITEMS } from "../design/standard-items";
import { titleOf } from "../design/titles";
import { childrenOf, walk } from "../design/tree";
import type { AnyNode, Design, DesignNode } from "../design/types";
import { digest } from "./ids";
import type { NibRow, Origins } from "./origins";

// Code often adds rows to a menu of an interface file. They stay a group of the code's own part, which is where
// their edits are saved, and the menu gets a use of that group. No part has the use, so no patcher sees it.

/** A use of a group in a menu: at an index, before a row, or else at the end. */
export interface Graft {
  /** Of the use, and of the menu that is made for it. */
  use: string;
  id: string;
  group: string;
  menu: string;
  index?: number;
  before?: string;
  /** In the menu bar, the title of a new menu that holds the use. */
  title?: string;
  /** The menu's own rows, if the app never shows them. They stay in their file, and out of the design. */
  replaced?: readonly DesignNode[];
}

/** Names a node of an interface file, whatever id it gets when the parts are joined. */
function keyOf({ id, kind }: DesignNode, origins: Origins): string {
  const origin = origins.get(id);
  return `${origin?.file} ${origin?.start || id} ${kind}`;
}

/** An interface file's menus, as its app's code finds them. */
export function nibMenusOf(design: Design, origins: Origins = new Map()): NibRow[] {
  const rowsOf = (node: AnyNode & DesignNode): NibRow[] => {
    const { kind, standard, tag, identifier } = node as AnyNode;
    const { outlets, className, delegate } = origins.get(node.id) ?? {};
    const own =
      kind === "item" || kind === "alternate"
        ? STANDARD_ITEMS[standard as keyof typeof STANDARD_ITEMS]
        : undefined;
    const inner = childrenOf(node).flatMap(rowsOf);
    const row: NibRow = {
      ...{ key: keyOf(node, origins), kind, standard, tag, identifier, outlets, className, delegate },
      title: kind === "separator" ? "" : titleOf(node, design.name),
      action: (node as AnyNode).action ?? own?.action,
      shortcut:
        (node as AnyNode).shortcut === undefined ? own?.shortcut : ((node as AnyNode).shortcut ?? undefined),
    };
    // AppKit counts an alternate as an item.
    return kind === "item"
      ? [row, ...inner]
      : [/^(separator|alternate|header)$/.test(kind) ? row : { ...row, rows: inner }];
  };
  const holdsRows = (node: DesignNode): boolean =>
    node.kind !== "toolbar" && childrenOf(node)[0]?.kind !== "groupRef";
  return design.children.filter(holdsRows).flatMap(rowsOf);
}

/** Where each group that code adds belongs. */
export function graftsOf(design: Design, origins: Origins): Graft[] {
  const groups = design.children.filter(({ id }) => origins.get(id)?.addition);
  const nodes = new Map<string | undefined, DesignNode>();
  if (groups.length > 0) walk(design.children, (node) => nodes.set(keyOf(node, origins), node));
  return groups.flatMap(({ id: group }) => {
    const { menu, before, index, title, replaces } = origins.get(group)!.addition!;
    const [id, use] = ["menu", "use"].map((role) => digest(`${role} ${group}`).slice(-12)) as [
      string,
      string,
    ];
    const host = nodes.get(menu);
    const replaced = replaces ? host?.children : undefined;
    return host
      ? { id, use, group, menu: host.id, before: nodes.get(before)?.id, index, title, replaced }
      : [];
  });
}

export function withGrafts(design: Design, grafts: readonly Graft[]): Design {
  if (grafts.length === 0) return design;
  const grafted = { ...design, children: structuredClone(design.children) };
  const nodes = new Map<string, DesignNode>();
  walk(grafted.children, (node) => nodes.set(node.id, node));
  for (const { id, use: useId, group, menu, before, index, title, replaced } of grafts) {
    const host = nodes.get(menu) as AnyNode | undefined;
    if (!host || !nodes.has(group)) continue;
    const rows = (host.children = (host.children ?? []).filter(
      (row) => !replaced?.some(({ id }) => id === row.id),
    ));
    let count = 0;
    const at = rows.findIndex((row) => {
      if (!nodes.has(row.id)) return false;
      const isNext = index === undefined ? row.id === before : count >= index;
      count += 1 + (row.kind === "item" ? childrenOf(row).length : 0);
      return isNext;
    });
    const use = { ...createNode("groupRef", { group }), id: useId };
    const node = title === undefined ? use : { ...createNode("menu", { title }, [use]), id };
    rows.splice(at < 0 ? rows.length : at, 0, node);
  }
  return grafted;
}

export function withoutGrafts(design: Design, grafts: readonly Graft[]): Design {
  if (grafts.length === 0) return design;
  const ids = new Set(grafts.flatMap(({ id, use }) => [id, use]));
  const prune = (nodes: readonly DesignNode[]): DesignNode[] =>
    nodes
      .filter(({ id }) => !ids.has(id))
      .map((node) => {
        const replaced = grafts.find((graft) => graft.menu === node.id && graft.replaced)?.replaced ?? [];
        return node.children ? { ...node, children: [...replaced, ...prune(node.children)] } : node;
      });
  return { ...design, children: prune(design.children) };
}
