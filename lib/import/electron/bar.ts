import { createNode } from "../../design/create";
import { LIMITS } from "../../design/limits";
import { MENU_BAR_MENUS, STANDARD_MENUS } from "../../design/standard-menus";
import { titleOf } from "../../design/titles";
import type { AnyNode, NodeOf } from "../../design/types";
import { recogniseBar } from "../standard";
import { withInserted } from "./inserted";
import { TemplateItem, type Reader, withoutMnemonics } from "./reader";
import { entriesIn, isListRow, isSubmenu, readMenu, readRow, readUnknown, titleFromName } from "./rows";
import { type Found, isRow } from "./survey";
import { APP_NAME, rowsIn, Unknown, usually, type Value } from "./values";

const OTHER_TITLES = MENU_BAR_MENUS.map((id) => STANDARD_MENUS[id].title).slice(1);

const EDITING = /^(undo|redo|cut|copy|paste|selectAll)$/;

function labelOf(row: Value): string | undefined {
  const value = isRow(row) ? usually(row.fields.get("label")) : undefined;
  const guess = value instanceof Unknown && !value.hints.reading?.includes("{") && value.hints.reading;
  const label = guess || value;
  return typeof label === "string" ? withoutMnemonics(label).slice(0, LIMITS.text) : undefined;
}

/** Past any rows that the template has only when it is not the bar. */
function firstMenu(rows: readonly Value[]): Value {
  return rows.find((row) => row && !(isRow(row) && row.guard && !row.fields.has("submenu")));
}

/** macOS takes the first menu for the app's, but a template that starts with File was not written for that. */
function startsWithAppMenu({ rows, isPartial }: Found): boolean {
  const first = firstMenu(rows);
  if (first instanceof Unknown) return !isPartial && /app|darwin|mac/i.test(first.hints.name ?? "");
  if (!isRow(first)) return false;
  const label = labelOf(first);
  const role = String(first.fields.get("role") ?? "").toLowerCase();
  if (role === "appmenu" || label === APP_NAME) return true;
  if (role || OTHER_TITLES.includes(label ?? "")) return false;
  return (rowsIn(first.fields.get("submenu")) ?? []).some(
    (row) =>
      isRow(row) &&
      (/^(about|hide|quit|services)$/.test(String(row.fields.get("role"))) ||
        /^(About|Quit)\b/.test(labelOf(row) ?? "")),
  );
}

/** From "About Notes" or "Quit Notes", or else from the app menu's own label. */
export function nameIn(bar: Found | undefined): string | undefined {
  const first = bar && firstMenu(bar.rows);
  if (!bar || !isRow(first) || !startsWithAppMenu(bar)) return undefined;
  const rows = bar.rows.flatMap((menu) => (isRow(menu) && rowsIn(menu.fields.get("submenu"))) || []);
  const mentioned = rows
    .flatMap((row) => /^(?:About|Quit) (.+)/.exec(labelOf(row) ?? "")?.[1] ?? [])
    .slice(0, 2);
  // A guess from a key such as `menu.app` is no name.
  const own = usually(first.fields.get("label")) instanceof Unknown ? undefined : labelOf(first);
  // A label such as "Main" is never shown, so an item that names the app outranks it.
  const isMentioned = own && mentioned.some((name) => name.includes(own));
  const hasRole = first.fields.has("role");
  const names = isMentioned || hasRole ? [own, ...mentioned] : [...mentioned, own];
  return names.find((name) => name && name !== "Electron" && !name.includes(APP_NAME));
}

export interface Bar {
  node: NodeOf<"menuBar">;
  /** Of the menus' titles, if it is not English. */
  language?: string;
  /** The file holds every menu of the bar. */
  isWhole: boolean;
}

/** Finds the standard menus of a bar in another language, and gives that language. */
function recogniseForeign(menus: NodeOf<"menu">[], appName: string): string | undefined {
  const titled = menus.map((menu) => ({ title: titleOf(menu, appName), rows: menu.children ?? [] }));
  const { ids, language } = recogniseBar(titled);
  if (!language || language === "en") return undefined;
  menus.forEach((menu, index) => {
    const id = ids[index];
    if (id && !menu.standard && !menus.some(({ standard }) => standard === id)) menu.standard = id;
  });
  return language;
}

export function readMenuBar(reader: Reader, bar: Found): Bar {
  let hasUnknownMenus = false;
  const rows = bar.rows.map((menu) => withInserted(reader, menu));
  const menus = entriesIn(reader, rows).flatMap((entry): NodeOf<"menu">[] => {
    const loop = entry instanceof TemplateItem && isListRow(entry) && entry.shape.guard?.node;
    if (loop) {
      hasUnknownMenus = true;
      const message = `The menus made from “${reader.machine.excerpt(loop)}” are not in this file, so they are left out.`;
      reader.note(message, entry.shape.node);
      return [];
    }
    if (entry instanceof TemplateItem && isSubmenu(entry)) return [readMenu(entry, 0)];
    // A bar holds only menus, so anything else goes in one.
    if (entry instanceof Unknown) {
      const title = titleFromName(entry.hints.name) || "Menu";
      hasUnknownMenus ||= !OTHER_TITLES.includes(title);
      const menu = createNode("menu", { title }, readUnknown(reader, entry, 0));
      reader.readFrom.set(menu.id, entry.node);
      return [menu];
    }
    if (entry.shape.guard || entry.string("type") === "separator") {
      const message = "A menu bar holds only menus, so this row is left out.";
      reader.note(message, entry.shape.node);
      return [];
    }
    if (!["click", "role", "accelerator"].some((field) => entry.raw(field)) && isRow(entry.shape)) {
      entry.note("label", "This menu has no rows here. The app may add them as it runs.");
      return [readMenu(entry, 0)];
    }
    const row = readRow(entry, 1);
    const message = "A menu bar holds only menus, so this row is put in one.";
    reader.note(message, entry.shape.node, row);
    const menu = createNode("menu", { title: ("title" in row && row.title) || "Menu" }, [row]);
    return [menu];
  });
  const [first] = menus;
  const written = firstMenu(bar.rows);
  const place = isRow(written) ? written.node : undefined;
  if (first && reader.mac) {
    // Elsewhere the first menu is like any other, and shows its label.
    if (place && place === reader.mac.appMenu) first.standard = "app";
    if (first.standard === "app" && first.title === reader.appName) delete first.title;
  } else if (first && startsWithAppMenu(bar)) {
    reader.appMenu = place;
    first.standard = "app";
    delete first.title;
  } else if (first && !bar.isPartial) {
    const message =
      "macOS shows the first menu as the app menu, whatever its label. It is imported as it is written.";
    reader.note(message, bar.node, first);
  }
  // An export without an Edit menu hides the editing commands in the app menu, and the next one does so again.
  if (first && reader.own?.text.includes("text fields on macOS lose their editing shortcuts"))
    first.children = first.children?.filter(
      (row: AnyNode) => !(row.hidden && EDITING.test(row.standard ?? "")),
    );
  const seen = new Set<string>();
  for (const menu of menus) {
    if (menu.standard && seen.has(menu.standard)) {
      menu.title ??= menu.standard === "app" ? reader.appName : STANDARD_MENUS[menu.standard].title;
      delete menu.standard;
    } else if (menu.standard) seen.add(menu.standard);
  }
  const language = recogniseForeign(menus, reader.appName);
  const looksWhole = first?.standard === "app" || (menus.length > 1 && menus.some((menu) => menu.standard));
  const isWhole = !bar.isPartial && !hasUnknownMenus && (bar.isStated || looksWhole);
  // Another file may well have the menus that are not here, and decides their order.
  const silenced = isWhole ? undefined : ["missing-command", "menu-order"];
  return { node: createNode("menuBar", { silenced }, menus), language, isWhole };
}
