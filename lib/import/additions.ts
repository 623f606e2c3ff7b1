import { createNode } from "../design/create";
import { titleOf } from "../design/titles";
import { childrenOf, findNode, parentIdOf, walk } from "../design/tree";
import type { AnyNode, Design, DesignNode, Note } from "../design/types";
import { digest } from "./ids";
import type { Addition, Lead, Origins } from "./origins";

// Code often adds rows to a menu of an interface file. They stay a group of the code's own part, which is where
// their edits are saved, and the menu gets a use of that group. No part has the use, so no patcher sees it.

/** A use of a group in a menu, `offset` rows after the top of it, its end or one of its rows. */
export interface Graft {
  id: string;
  group: string;
  menu: string;
  from: "top" | "end" | { row: string };
  offset: number;
}

/** A menu's items as AppKit counts them. */
function itemsOf(design: Design, node: DesignNode | undefined): DesignNode[] {
  return childrenOf(node).flatMap((row) => {
    if (row.kind === "groupRef") return itemsOf(design, findNode(design, row.group));
    return row.kind === "item" ? [row, ...childrenOf(row)] : [row];
  });
}

class Finder {
  private readonly outlets = new Map<string, string[]>();

  constructor(
    private readonly design: Design,
    private readonly origins: Origins,
  ) {
    for (const [id, { outlets = [] }] of origins)
      for (const name of new Set(outlets)) this.outlets.set(name, [...(this.outlets.get(name) ?? []), id]);
  }

  private named(name: string): DesignNode | undefined {
    const bar = this.design.children.find(({ kind, id }) => kind === "menuBar" && this.origins.has(id));
    if (name === "mainMenu") return bar;
    const standard = name === "windowsMenu" ? "window" : name === "helpMenu" ? "help" : undefined;
    const [only, other] = this.outlets.get(name) ?? [];
    if (only) return other ? undefined : findNode(this.design, only);
    return standard && childrenOf(bar).find((menu: AnyNode) => menu.standard === standard);
  }

  row(
    menu: DesignNode | undefined,
    { name, title, tag, action, identifier, index }: Lead,
  ): DesignNode | undefined {
    const rows = itemsOf(this.design, menu);
    if (index !== undefined) return rows.at(index);
    if (name !== undefined) return this.named(name);
    return rows.find(
      (row: AnyNode) =>
        (title !== undefined && titleOf(row as DesignNode, this.design.name) === title) ||
        (tag !== undefined && row.tag === tag) ||
        (action !== undefined && row.action === action) ||
        (identifier !== undefined && row.identifier === identifier),
    );
  }

  /** What stands before the last name that is an outlet only leads to its owner. */
  follow(path: readonly Lead[]): DesignNode | undefined {
    return path.reduce<DesignNode | undefined>(
      (node, lead) =>
        lead.isParent
          ? node && findNode(this.design, parentIdOf(this.design, node.id))
          : this.row(node, lead),
      undefined,
    );
  }
}

const HOLDS_ROWS = /^(menu|contextMenu|statusMenu|dockMenu|pullDown|group)$/;

function placeIn(finder: Finder, menu: DesignNode, { from }: Addition): Graft["from"] | undefined {
  if (typeof from === "string" || !from) return from;
  const row = finder.row(menu, from);
  return row && childrenOf(menu).includes(row) ? { row: row.id } : undefined;
}

/** Where each group that code adds belongs, for those whose menu is one of an interface file. */
export function graftsOf(design: Design, origins: Origins): { grafts: Graft[]; notes: Note[] } {
  const groups = design.children.filter(({ id }) => origins.get(id)?.addition);
  // Only an interface file gives its own ids.
  const finder = new Finder(
    design,
    new Map(groups.length > 0 ? [...origins].filter(([, each]) => each.ownId) : []),
  );
  const notes: Note[] = [];
  const sizes = new Map<DesignNode, number>();
  const grafts = groups
    .toSorted((a, b) => origins.get(a.id)!.addition!.order - origins.get(b.id)!.addition!.order)
    .flatMap(({ id: group }): Graft[] => {
      const { addition, file, line } = origins.get(group)!;
      const menu = finder.follow(addition!.path);
      if (!menu || !HOLDS_ROWS.test(menu.kind) || !origins.get(menu.id)?.ownId) return [];
      const from = placeIn(finder, menu, addition!);
      const note = (message: string): unknown => notes.push({ message, file, line, nodeId: group });
      if (!from)
        note("Where these rows go in their menu is worked out as the app runs. They came in at its end.");
      const [own, added] = [itemsOf(design, menu).length, sizes.get(menu) ?? 0];
      if (from === "top" && addition!.offset > own && addition!.offset < own + added)
        note("These rows go among others that the code adds. They came in after those.");
      sizes.set(menu, added + childrenOf(findNode(design, group)).length);
      if (addition!.replaces && childrenOf(menu).length > 0)
        note("The code empties the menu before it adds these rows. Those of the interface file came in too.");
      const id = digest(`use ${group}`).slice(-12);
      return [{ id, group, menu: menu.id, from: from ?? "end", offset: from ? addition!.offset : 0 }];
    });
  return { grafts, notes };
}

export function withGrafts(design: Design, grafts: readonly Graft[]): Design {
  if (grafts.length === 0) return design;
  const grafted = { ...design, children: structuredClone(design.children) };
  const nodes = new Map<string, DesignNode>();
  walk(grafted.children, (node) => nodes.set(node.id, node));
  const sizeOf = (row: DesignNode): number =>
    row.kind === "groupRef"
      ? childrenOf(nodes.get(row.group)).length
      : 1 + (row.kind === "item" ? childrenOf(row).length : 0);
  for (const { id, group, menu, from, offset } of grafts) {
    const host = nodes.get(menu) as AnyNode | undefined;
    if (!host || !nodes.has(group)) continue;
    const rows = (host.children ??= []);
    const start =
      typeof from === "object" ? rows.findIndex((row) => row.id === from.row) : from === "top" ? 0 : -1;
    let at = start < 0 ? rows.length : start;
    for (let left = offset; left > 0 && at < rows.length;) left -= sizeOf(rows[at++]!);
    for (let left = -offset; left > 0 && at > 0;) left -= sizeOf(rows[--at]!);
    rows.splice(at, 0, { ...createNode("groupRef", { group }), id });
  }
  return grafted;
}

export function withoutGrafts(design: Design, grafts: readonly Graft[]): Design {
  if (grafts.length === 0) return design;
  const ids = new Set(grafts.map(({ id }) => id));
  const prune = (nodes: readonly DesignNode[]): DesignNode[] =>
    nodes
      .filter(({ id }) => !ids.has(id))
      .map((node) => (node.children ? { ...node, children: prune(node.children) } : node));
  return { ...design, children: prune(design.children) };
}
