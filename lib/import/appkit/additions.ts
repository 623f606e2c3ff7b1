import { capitalize, wordsOf } from "../../design/names";
import type { AnyNode } from "../../design/types";
import type { Addition, NibRow } from "../origins";
import { excerpt, type Written } from "../swift/code";
import type { Machine } from "./machine";
import { type AddedItem, Item, type Menu } from "./objects";
import { type Rows, submenusOf } from "./rows";
import { argument, plainText, type Unknown } from "./values";

function group(
  rows: Rows,
  menu: Menu,
  name: string | undefined,
  entries?: AddedItem[],
  addition?: Addition,
): AnyNode {
  const at = (addition && entries?.[0]?.trail?.code) || menu.birth.at;
  const node = rows.node("group", { at, submenu: menu, addition });
  node.title = name ? `Added to ${name.slice(0, 200)}` : "Added in Code";
  node.children = rows.of(menu, { guards: [], menus: [] }, undefined, entries);
  return node;
}

/** `View` for `NSApp.mainMenu?.item(withTitle: "View")?.submenu`. */
function describe(value: Unknown): string | undefined {
  const title = plainText(argument(value.args, "withTitle"));
  const isStep = /^(submenu|menu|item|items|first|last|element)$/.test(value.name);
  return (
    title ?? (isStep ? value.base && describe(value.base) : wordsOf(value.name).map(capitalize).join(" "))
  );
}

/** Rows that code adds to a menu that was not found. */
export function looseGroup(rows: Rows, menu: Menu, to: Unknown, fallback?: string): AnyNode {
  const node = group(rows, menu, describe(to) ?? fallback);
  rows.m.notebook.note(
    `The code adds these rows to “${excerpt(to.at)}”, a menu that it does not make. They came in as a shared group: place it where they belong.`,
    menu.entries[0]?.trail?.code ?? menu.birth.at,
    node,
  );
  return node;
}

function noteReplacing(rows: Rows, { rows: own = [] }: NibRow, node: AnyNode): void {
  const { at, addition } = rows.traces.get(node.id)!;
  if (own.length === 0 || !addition) return;
  // Rows that can do nothing only keep the menu's place until it is filled.
  addition.replaces = own.every((row) => !(row.action ?? row.outlets ?? row.rows ?? row.shortcut ?? row.tag));
  const fate = addition.replaces ? "Those were left out." : "Both came in.";
  rows.m.notebook.note(
    `The code puts these rows in the place of those that the menu is declared with. ${fate}`,
    at,
    node,
  );
}

/** A menu that the code makes for an item of an interface file. */
export function submenuGroup(rows: Rows, menu: Menu, row: NibRow): AnyNode {
  const node = group(rows, menu, row.title, undefined, row.rows && { menu: row.key });
  if (row.rows) noteReplacing(rows, row, node);
  else
    rows.m.notebook.note(
      `The code makes these rows the submenu of “${row.title.slice(0, 100)}”, which has none in its interface file. They came in as a shared group.`,
      menu.birth.at,
      node,
    );
  return node;
}

/** Each run of rows that code adds to a menu of an interface file, with its place there. */
export function nibGroups(rows: Rows, menu: Menu): AnyNode[] {
  const nib = menu.nib!;
  const added = rows.entriesOf(menu).filter(({ item }) => !(item instanceof Item && item.nib));
  const places = new Map(added.toReversed().map(({ place }) => [place?.next, place]));
  const nodes = [...places.values()].reverse().flatMap((place) => {
    const run = added.filter((entry) => entry.place?.next === place?.next);
    const addition = { menu: nib.key, before: place?.next?.key, index: place?.index };
    if (nib.kind !== "menuBar") return group(rows, menu, nib.title, run, addition);
    return run.flatMap(({ item }) => {
      const [submenu] = item instanceof Item ? submenusOf(item.get("submenu")) : [];
      const title =
        item instanceof Item && (plainText(submenu?.get("title")) || plainText(item.get("title")));
      if (submenu && title) return group(rows, submenu, title, undefined, { ...addition, title });
      const message = `“${excerpt(item.at)}” is in the menu bar, and could not be read as a menu. It was left out.`;
      return (rows.m.notebook.note(message, item.at), []);
    });
  });
  if (nodes[0] && menu.wasEmptied && !menu.entries.some(({ item }) => item instanceof Item && item.nib))
    noteReplacing(rows, nib, nodes[0]);
  return nodes;
}

export function noteChangedNibs({ changedNibs, notebook }: Machine): void {
  const titles = new Map<Written, string[]>();
  for (const [{ nib }, at] of changedNibs)
    titles.set(at, [...(titles.get(at) ?? []), nib!.title || "a separator"]);
  for (const [at, [first, ...more]] of titles)
    notebook.note(
      `The code changes or removes “${first!.slice(0, 100)}”${more.length > 0 ? ` and ${more.length} more` : ""} as the app runs. The design has it as it is declared.`,
      at,
    );
}
