import { cloneNodes, newId } from "../design/create";
import { type Edit, replaceEdits, setEdit } from "../design/edits";
import { SINGLE_KINDS } from "../design/kinds";
import { MENU_BAR_MENUS } from "../design/standard-menus";
import { titleOf } from "../design/titles";
import { childrenOf, walk } from "../design/tree";
import { type AnyNode, type Design, type DesignNode, type Note, ROOT } from "../design/types";
import { UNNAMED_APP } from "./app-name";
import type { Imported } from "./types";

/** How an import changes an open design. The notes point at the nodes that the edits leave. */
export interface Change {
  edits: Edit[];
  notes: Note[];
  /** The nodes that come in, each with all that is in it. */
  added: DesignNode[];
}

/** An import numbers its nodes, and the design may hold an earlier import with the same numbers. */
function underNewIds({ design, notes }: Imported): Imported {
  const ids = new Map<string | undefined, string>();
  walk(design.children, ({ id }) => ids.set(id, newId()));
  const fresh = ids.values();
  return {
    design: { ...design, children: cloneNodes(design.children, () => fresh.next().value!) },
    notes: notes.map((note) => ({ ...note, nodeId: ids.get(note.nodeId) })),
  };
}

export function replaceWith(design: Design, imported: Imported): Change {
  const { design: next, notes } = underNewIds(imported);
  const name = next.name === UNNAMED_APP ? design.name : next.name;
  return { edits: replaceEdits(design, { ...next, name }), notes, added: next.children };
}

/** Equal for two rows that are the same command or the same menu. Undefined for one that has no twin. */
function identity(node: DesignNode, appName: string): string | undefined {
  const { kind, standard, action, tag, url, identifier }: AnyNode = node;
  if (SINGLE_KINDS.includes(kind)) return kind;
  if (!["menu", "item", "alternate", "picker", "header", "dynamicList", "placeholder"].includes(kind))
    return undefined;
  return JSON.stringify(
    standard ? [kind, standard] : [kind, titleOf(node, appName), action, tag, url, identifier],
  );
}

/** Where a menu belongs in the bar. The app's own go between View and Window. */
function rank(menu: AnyNode): number {
  const index = MENU_BAR_MENUS.findIndex((id) => id === menu.standard);
  return index < 0 ? MENU_BAR_MENUS.indexOf("window") - 0.5 : index;
}

/** Adds what the design lacks. The menu bar, the Dock menu and menus with one name are merged, row by row. */
export function addTo(design: Design, imported: Imported): Change {
  const { design: source, notes } = underNewIds(imported);
  const edits: Edit[] = [];
  const added: DesignNode[] = [];
  const twins = new Map<string | undefined, string>();
  let skipped = 0;

  const merge = (parent: DesignNode | undefined, incoming: readonly DesignNode[]): void => {
    const present = childrenOf(parent ?? design);
    const places = new Map(present.map((node, index) => [identity(node, design.name), index]));
    const placeOf = (node: DesignNode): number | undefined => {
      const key = identity(node, source.name);
      const named = (other: DesignNode): boolean =>
        other.kind === "menu" && titleOf(other, design.name) === titleOf(node, source.name);
      const index =
        (key === undefined ? undefined : places.get(key)) ??
        (parent?.kind === "menuBar" ? present.findIndex(named) : -1);
      return index < 0 ? undefined : index;
    };
    const found = incoming.map(placeOf);
    const isNewRow = (index: number): boolean =>
      found[index] === undefined && (incoming[index]?.kind ?? "separator") !== "separator";
    // New rows follow the row that they follow in the file. With no row in common, they go at the end.
    let at = parent ? (found.find((place) => place !== undefined) ?? present.length) : present.length;
    let above = present[at - 1];

    incoming.forEach((node, index) => {
      const place = found[index];
      if (place !== undefined) {
        const twin = present[place]!;
        twins.set(node.id, twin.id);
        if (node.kind === "item") skipped++;
        if (node.kind !== "picker") merge(twin, childrenOf(node));
        if (parent) [at, above] = [place + 1, twin];
        return;
      }
      if (node.kind === "separator") {
        if (present[at]?.kind === "separator" && !isNewRow(index - 1)) above = present[at++];
        const doubles =
          above?.kind === "separator" || (present[at]?.kind === "separator" && !isNewRow(index + 1));
        if (doubles || !(isNewRow(index - 1) || isNewRow(index + 1))) return;
      }
      const before =
        parent?.kind === "menuBar" ? present.find((menu) => rank(menu) > rank(node)) : present[at];
      edits.push({ op: "insert", node, at: { parent: parent?.id ?? ROOT, before: before?.id ?? null } });
      added.push((above = node));
    });
  };
  merge(undefined, source.children);

  const languages = [...new Set([design.languages ?? [], source.languages ?? []].flat())];
  if (edits.length > 0 && languages.length > (design.languages?.length ?? 0))
    edits.push(setEdit(ROOT, { languages }));
  const moved = notes.map((note) => ({ ...note, nodeId: twins.get(note.nodeId) ?? note.nodeId }));
  const message = `${skipped === 1 ? "One item was" : `${skipped} items were`} in the design already, and kept the design's title and shortcut.`;
  return { edits, added, notes: skipped > 0 ? [{ message }, ...moved] : moved };
}
