import { createDesign, createNode } from "../../design/create";
import { LIMITS } from "../../design/limits";
import { MENU_BAR_MENUS, STANDARD_MENUS } from "../../design/standard-menus";
import type { DesignNode, NodeOf } from "../../design/types";
import { appNameFromFile } from "../app-name";
import { type Importer, ImportError } from "../types";
import { explore } from "./explore";
import { Machine } from "./machine";
import { parseSource } from "./parse";
import { Entry, Reader, withoutMnemonics } from "./reader";
import { entriesIn, isSubmenu, readMenu, readRow, readRows, readUnknown, titleFromName } from "./rows";
import { type Found, isRow, survey } from "./survey";
import { APP_NAME, lineOf, rowsIn, Shape, Unknown, usually, type Value } from "./values";

const OTHER_TITLES = MENU_BAR_MENUS.map((id) => STANDARD_MENUS[id].title).slice(1);

function labelOf(row: Value): string | undefined {
  const value = isRow(row) ? usually(row.fields.get("label")) : undefined;
  const guess = value instanceof Unknown && !value.hints.reading?.includes("{") && value.hints.reading;
  const label = guess || value;
  return typeof label === "string" ? withoutMnemonics(label).slice(0, LIMITS.text) : undefined;
}

/** macOS takes the first menu for the app's, but a template that starts with File was not written for that. */
function startsWithAppMenu({ rows: [first], isPartial }: Found): boolean {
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
function nameIn(bar: Found | undefined): string | undefined {
  const first = bar?.rows[0];
  if (!bar || !isRow(first) || !startsWithAppMenu(bar)) return undefined;
  const rows = rowsIn(first.fields.get("submenu")) ?? [];
  const mentioned = rows.map((row) => /^(?:About|Quit) (.+)/.exec(labelOf(row) ?? "")?.[1]);
  const own = labelOf(first);
  // A label such as "Main" is never shown, so an item that names the app outranks it.
  const isMentioned = own && mentioned.some((name) => name?.includes(own));
  const hasRole = first.fields.has("role");
  const names = isMentioned || hasRole ? [own, ...mentioned] : [...mentioned, own];
  return names.find((name) => name && name !== "Electron" && !name.includes(APP_NAME));
}

function readMenuBar(reader: Reader, bar: Found): NodeOf<"menuBar"> {
  const menus = entriesIn(reader, bar.rows).flatMap((entry): NodeOf<"menu">[] => {
    if (entry instanceof Entry && isSubmenu(entry)) return [readMenu(entry, 0)];
    // A bar holds only menus, so anything else goes in one.
    if (entry instanceof Unknown) {
      const title = titleFromName(entry.hints.name) || "Menu";
      return [createNode("menu", { title }, readUnknown(reader, entry, 0))];
    }
    const row = readRow(entry, 1);
    const message = "A menu bar holds only menus, so this row is put in one.";
    reader.notes.push({ message, line: lineOf(entry.shape.node), nodeId: row.id });
    const menu = createNode("menu", { title: ("title" in row && row.title) || "Menu" }, [row]);
    return [menu];
  });
  const [first] = menus;
  if (first && startsWithAppMenu(bar)) {
    first.standard = "app";
    delete first.title;
  } else if (first && !bar.isPartial) {
    const message =
      "macOS shows the first menu as the app menu, whatever its label. It is imported as it is written.";
    reader.notes.push({ message, line: bar.line, nodeId: first.id });
  }
  const seen = new Set<string>();
  for (const menu of menus) {
    if (menu.standard && seen.has(menu.standard)) {
      menu.title ??= menu.standard === "app" ? reader.appName : STANDARD_MENUS[menu.standard].title;
      delete menu.standard;
    } else if (menu.standard) seen.add(menu.standard);
  }
  return createNode("menuBar", {}, menus);
}

const SELECTIONS = new Map(
  Object.entries({ "=== 0": "none", "=== 1": "one", "> 1": "many", "> 0": "some" } as const).map(
    ([test, selection]) => [`selectionCount ${test}`, selection],
  ),
);

/** Rows that an export shows for one size of selection become a variant again. */
function readContextRows(reader: Reader, rows: readonly Value[]): DesignNode[] {
  const runs: { selection?: NodeOf<"variant">["selection"]; rows: Value[] }[] = [];
  for (const row of rows) {
    const selection =
      row instanceof Shape && row.guard ? SELECTIONS.get(reader.machine.excerpt(row.guard.node)) : undefined;
    if (runs.length === 0 || runs.at(-1)?.selection !== selection) runs.push({ selection, rows: [] });
    runs
      .at(-1)
      ?.rows.push(selection && row instanceof Shape ? new Shape(row.node, row.fields, row.sources) : row);
  }
  return runs.flatMap(({ selection, rows }) => {
    const nodes = readRows(reader, rows, 1);
    return selection ? [createNode("variant", { selection }, nodes)] : nodes;
  });
}

function readSurface(reader: Reader, menu: Found, isFirstOfItsUse: boolean): DesignNode {
  if (menu.use === "application") return readMenuBar(reader, menu);
  const rows = menu.use === "context" ? readContextRows(reader, menu.rows) : readRows(reader, menu.rows, 1);
  const title = titleFromName(menu.name) || undefined;
  if (menu.use === "dock" && isFirstOfItsUse) return createNode("dockMenu", {}, rows);
  return createNode(menu.use === "tray" ? "statusMenu" : "contextMenu", { title }, rows);
}

export const importElectron: Importer = async (text, context) => {
  const { program, source } = parseSource(text);
  const machine = new Machine(source);
  const cutShort = explore(machine, program);
  const { menus, others } = survey(machine);
  if (menus.length === 0) {
    const call = /buildFromTemplate\(/.exec(source);
    if (!call) throw new ImportError("No menus were found: this code has no Electron menu template.");
    const line = source.slice(0, call.index).split("\n").length;
    throw new ImportError(
      "No menus were found: the template comes from elsewhere. Import the file that holds it.",
      line,
    );
  }

  const stated = machine.appName?.replaceAll(APP_NAME, "").slice(0, LIMITS.text);
  const name =
    stated || (nameIn(menus.find((menu) => menu.use === "application")) ?? appNameFromFile(context.fileName));
  const reader = new Reader(machine, name);
  const surfaces = menus.map((menu) =>
    readSurface(reader, menu, menu === menus.find(({ use }) => use === menu.use)),
  );

  const toolbars = machine.sightings.filter(
    ({ name, evidence }) => evidence === "returned" && /toolbarTemplate\d*$/i.test(name ?? ""),
  );
  const notes = [
    ...reader.notes,
    ...[...machine.assumptions].map(([node, message]) => ({ message, line: lineOf(node) })),
    ...others.map((line) => ({ message: "A design has one menu bar, so this other one is left out.", line })),
    ...toolbars.map(({ node }) => ({
      message: "A toolbar is not read from Electron code.",
      line: lineOf(node),
    })),
    ...(cutShort
      ? [
          {
            message: "The step limit was reached here, so any later menus are left out.",
            line: cutShort.line,
          },
        ]
      : []),
  ];
  return { design: createDesign(name, surfaces), notes };
};
