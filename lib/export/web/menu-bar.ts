import { createDesign, createNode, standardItem, standardMenu } from "../../design/create";
import { type Resolved, resolve } from "../../design/resolve";
import { pressOf } from "../../design/shortcut-owners";

import { STANDARD_ITEMS } from "../../design/standard-items";
import { walk } from "../../design/tree";
import type { DesignNode, Note } from "../../design/types";
import { menuRows, onlyWhen, type Place, type Placed, rowsOf, separator } from "./rows";
import { NO_NODE, type Scope } from "./scope";
import { commented } from "./syntax";

const EDITING = ["undo", "redo", "cut", "copy", "paste", "selectAll"] as const;
const ON_MAC: Place = { appWide: true, on: "mac" };

/** A menu that the design lacks, with ids that no design has. */
function supplied(scope: Scope, menu: DesignNode): Resolved {
  walk([menu], (node) => (node.id = NO_NODE));
  return resolve(createDesign(scope.design.name, [createNode("menuBar", {}, [menu])])).menuBar!.children[0]!;
}

function suppliedAppMenu(scope: Scope): Resolved {
  const rows = standardMenu("app").children!.filter((_, index) => index !== 1 && index !== 2);
  return supplied(scope, standardMenu("app", rows));
}

/** On macOS the editing shortcuts reach a page only through menu items. */
function missingEditing(scope: Scope): DesignNode[] {
  const present = new Set<unknown>();
  const shown = (nodes: readonly Resolved[]): void => {
    for (const node of nodes.filter((row) => !row.hidden)) {
      present.add(node.system).add(node.shortcut && pressOf(node.shortcut));
      shown(node.children);
    }
  };
  shown(scope.design.menuBar?.children ?? []);
  return EDITING.filter((id) => {
    const item = STANDARD_ITEMS[id];
    return !present.has(item) && !present.has(pressOf(item.shortcut!));
  }).map(standardItem);
}

function editingRows(scope: Scope, notes: Note[]): Placed[] {
  const missing = missingEditing(scope);
  if (missing.length === 0) return [];
  const hides = scope.dialect.canHide;
  const items = missing.map((item) => ({ ...item, hidden: hides, shortcutWorksWhenHidden: true }));
  const menu = supplied(scope, createNode("menu", { title: "Edit" }, items));
  const rows = hides ? rowsOf(scope, menu.children, ON_MAC) : menuRows(scope, menu, ON_MAC);
  const titles = menu.children.map((item) => item.title).join(", ");
  const where = hides ? "hidden in the app menu" : "added to the app menu, in a submenu";
  notes.push({
    message: `Text fields on macOS need these items for their shortcuts, so they are ${where}: ${titles}.`,
  });
  const reason = "Without these, text fields on macOS lose their editing shortcuts.";
  return rows.map((row, index) => (index > 0 ? row : { ...row, value: commented(reason, row.value) }));
}

/** The app menu's rows for a system that has no app menu, without the separators that are left over. */
function relocated(scope: Scope, nodes: readonly Resolved[]): Placed[] {
  const sections: Resolved[][] = [[]];
  for (const node of nodes) {
    if (node.kind === "separator") sections.push([]);
    else sections.at(-1)?.push(node);
  }
  const rows = sections
    .map((section) => rowsOf(scope, section, { appWide: true, on: "others" }))
    .flatMap((section) => (section.length > 0 ? [separator(scope), ...section] : []));
  return rows.length > 0 ? onlyWhen(rows, `!${scope.use("isMac")}`) : [];
}

/**
 * The application menu. macOS takes its first menu as the app menu. Windows and Linux have none, so there About
 * goes to Help, and Settings, Quit and the rest go to File.
 */
export function menuBarRows(scope: Scope, notes: Note[]): Placed[] {
  const menus = scope.design.menuBar?.children ?? [];
  const own = menus.find((menu) => menu.standard === "app");
  if (!own)
    notes.push({ message: "macOS takes the first menu as the app menu, so a standard one is added." });
  else if (own !== menus[0])
    scope.note(own, "Moved to the front: macOS takes the first menu as the app menu.");
  if (own?.hidden || own?.shownWhen) scope.note(own, "The app menu is always shown.");
  const app = own ? ({ ...own, hidden: false, shownWhen: undefined } as Resolved) : suppliedAppMenu(scope);

  const alwaysShown = (standard: string): Resolved | undefined =>
    menus.find((menu) => menu.standard === standard && !menu.hidden && !menu.shownWhen);
  const file = alwaysShown("file");
  const help = alwaysShown("help") ?? file;
  const macOnly = Boolean(file ?? !own);
  const editing = editingRows(scope, notes);
  const first = macOnly
    ? onlyWhen(menuRows(scope, app, ON_MAC, editing), scope.use("isMac"))
    : menuRows(scope, app, { appWide: true }, editing.length ? onlyWhen(editing, scope.use("isMac")) : []);

  const movedTo = (menu: Resolved): Placed[] => {
    if (!own || !file || (menu !== file && menu !== help)) return [];
    const moves = (row: Resolved): boolean =>
      row.kind === "separator" || (row.standard === "about" ? help : file) === menu;
    return relocated(scope, own.children.filter(moves));
  };
  const rest = menus.filter((menu) => menu !== own);
  return [...first, ...rest.flatMap((menu) => menuRows(scope, menu, { appWide: true }, movedTo(menu)))];
}
