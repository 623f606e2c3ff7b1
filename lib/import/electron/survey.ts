import type * as t from "@babel/types";
import { LIMITS } from "../../design/limits";
import type { Machine, Sighting, Use } from "./machine";
import { readingOf, rowsIn, Shape, Unknown, usually, type Value } from "./values";
import { platformNamed } from "./platforms";
import { pathOf } from "./project/files";
import { unite } from "./variants";

/** A menu of the file. */
export interface Found {
  use: Use;
  rows: Value[];
  name?: string;
  /** Its first row, or else where it was seen. */
  node: t.Node;
  /** The rows are some menus, not a whole bar, so the first need not be the app menu. */
  isPartial?: boolean;
  /** The file says what it is for. */
  isStated?: boolean;
  /** Electron was handed it. */
  isBuilt?: boolean;
  /** The call that pops it up. */
  shownAt?: t.Node;
  /** The object whose `menu` it is. */
  holder?: Shape;
}

interface Candidate extends Sighting {
  rows: Value[];
  size: number;
  isBar: boolean;
  shownAt?: t.Node;
  holder?: Shape;
}

const TYPES: Value[] = [
  undefined,
  "normal",
  "separator",
  "submenu",
  "checkbox",
  "radio",
  "header",
  "palette",
];
const FOR_OTHERS = /win(32|dows)|linux|other|default|non_?mac/i;

/** An object that can be an entry of a template. The mark keeps the compiler from ruling out every other object. */
type ItemShape = Shape & { readonly isRow: true };

export function isRow(value: Value): value is ItemShape {
  if (!(value instanceof Shape)) return false;
  const type = usually(value.fields.get("type"));
  const isTyped = type instanceof Unknown || TYPES.includes(type);
  return (
    isTyped && (type === "separator" || ["label", "role", "submenu"].some((key) => value.fields.has(key)))
  );
}

export function isMenu(value: Value): boolean {
  if (value instanceof Unknown) return /menu/i.test(value.hints.name ?? "");
  const role = isRow(value) && value.fields.get("role");
  return isRow(value) && (value.fields.has("submenu") || (typeof role === "string" && /.menu$/i.test(role)));
}

export function isBar(rows: readonly Value[]): boolean {
  return rows.filter(isMenu).length > 2 && rows.every((row) => isMenu(row) || !isRow(row));
}

export function holdsRows(value: Value): boolean {
  return (
    isRow(value) ||
    Boolean(rowsIn(value)?.some(isRow)) ||
    (value instanceof Shape && value.built !== undefined)
  );
}

/** Options of a select box have labels too. */
export function isPlainlyAnItem(value: Value): boolean {
  const keys = ["click", "accelerator", "submenu", "selector", "type"];
  return (
    isRow(value) &&
    (keys.some((key) => value.fields.has(key)) || (value.fields.has("role") && value.fields.size <= 2))
  );
}

/** A row that only copies one which is not known, or stands for a run-time list, makes no menu. */
function saysSomething(row: Value): boolean {
  if (!(row instanceof Shape) || row.guard?.isLoop || row.fields.get("type") === "separator") return false;
  const [label, role, id] = ["label", "role", "id"].map((field) => usually(row.fields.get(field)));
  const isText = label instanceof Unknown ? !/^\{(label|value)\}$/.test(readingOf(label)) : Boolean(label);
  return (
    isText ||
    typeof role === "string" ||
    typeof id === "string" ||
    below(row).some(
      (each) =>
        each instanceof Shape && !each.guard?.isLoop && typeof usually(each.fields.get("label")) === "string",
    )
  );
}

function below(value: Value): Value[] {
  if (value instanceof Unknown) return value.added ?? value.hints.given ?? [];
  return Array.isArray(value) ? value : (isRow(value) && rowsIn(usually(value.fields.get("submenu")))) || [];
}

/** Counts rows, and each array only once however often it is used. */
function sizer(): (rows: Value[]) => number {
  const sizes = new Map<Value[], number>();
  const size = (rows: Value[], depth = 0): number => {
    if (rows.length === 0 || depth > 2 * LIMITS.depth) return 0;
    if (!sizes.has(rows)) {
      sizes.set(rows, 0);
      const own = (row: Value): number => Number(isRow(row) || isMenu(row)) + size(below(row), depth + 1);
      sizes.set(
        rows,
        rows.reduce((sum: number, row) => sum + own(row), 0),
      );
    }
    return sizes.get(rows)!;
  };
  return size;
}

/** Where the titled rows of a menu were written. */
export function placesOf(
  rows: Value[],
  places = new Set<t.Node>(),
  visited = new Set<Value[]>(),
): Set<t.Node> {
  if (visited.has(rows) || rows.length === 0) return places;
  visited.add(rows);
  for (const row of rows) {
    if (isRow(row) && row.fields.get("type") !== "separator") places.add(row.node);
    placesOf(below(row), places, visited);
  }
  return places;
}

export function titlesOf(rows: readonly Value[]): string[] {
  return rows
    .filter(isRow)
    .flatMap(({ fields, guard }) => (guard?.isLoop ? [] : (fields.get("label") ?? fields.get("role") ?? [])))
    .map((title) => readingOf(title).toLowerCase());
}

export function useFromName(name = ""): Use | undefined {
  if (/(?<![a-z])tray|Tray/.test(name)) return "tray";
  return /context|popup/i.test(name) ? "context" : /dock(?!er)/i.test(name) ? "dock" : undefined;
}

function candidates(machine: Machine): Candidate[] {
  const size = sizer();
  const byValue = new Map<Value, Candidate>();
  // The Dock and a tray often share one menu.
  const alsoUsed: Candidate[] = [];
  const isExtra = (use?: Use): boolean => use === "dock" || use === "tray";
  // The strongest evidence for each value is kept, with whatever the rest says of its use and name.
  const rank = { written: 0, returned: 1, built: 2 };
  for (const sighting of machine.sightings) {
    const whole = usually(sighting.value);
    const value =
      whole instanceof Shape && !isRow(whole) && useFromName(sighting.name)
        ? (whole.fields.get("menu") ?? whole)
        : whole;
    const rows = rowsIn(value) ?? (isRow(value) && isMenu(value) ? [value] : []);
    if (size(rows) === 0) continue;
    const known = byValue.get(value);
    const name = machine.names.get(value as object) ?? known?.name ?? sighting.name;
    const evidence =
      known && rank[known.evidence] > rank[sighting.evidence] ? known.evidence : sighting.evidence;
    const menus = rows.filter(isMenu).length;
    // One template may serve as the bar and, with more rows under a test, as a button's menu elsewhere.
    const fits = (row: Value): boolean =>
      isMenu(row) || !isRow(row) || (menus > 2 && row.guard !== undefined);
    const isBar = Boolean(rowsIn(value)) && menus > 0 && rows.every(fits);
    // The bar may be popped up from a button too.
    const use =
      known?.use === "application"
        ? known.use
        : (sighting.use ?? known?.use ?? useFromName(sighting.name) ?? useFromName(name));
    if (known && known.use !== use && isExtra(known.use) && isExtra(use)) alsoUsed.push(known);
    const candidate: Candidate = {
      node: known?.node ?? sighting.node,
      value,
      rows,
      name,
      evidence,
      use,
      isBar,
      shownAt: sighting.use === "context" ? sighting.node : known?.shownAt,
      isOfWindow: sighting.isOfWindow ?? known?.isOfWindow,
      holder: whole !== value && whole instanceof Shape ? whole : known?.holder,
      size: size(rows),
    };
    byValue.set(value, candidate);
    // A tray's menu may be made the app's too, so that its shortcuts work.
    const extra = [sighting.use, known?.use].find(isExtra);
    if (use === "application" && extra && !isBar) alsoUsed.push({ ...candidate, use: extra });
  }
  const isForOthers = (name: string): boolean =>
    machine.system === "darwin"
      ? FOR_OTHERS.test(name)
      : platformNamed(name)?.includes(machine.system) === false;
  const isInOthersFile = (node: t.Node): boolean => {
    const system = /\b(darwin|win32|linux)\.\w+$/.exec(pathOf(node))?.[1];
    return system !== undefined && system !== machine.platform;
  };
  const standing = ({ use, evidence, name = "", isBar, isOfWindow, node, rows }: Candidate): number => {
    if (use === "application") return 3;
    if (isBar && isOfWindow && machine.platform === "darwin") return -0.5;
    // The menu that was built from a template speaks for it.
    if (isBar && evidence === "written" && machine.spent.has(rows)) return -1;
    return (evidence === "written" ? 0 : 2) - Number(isForOthers(name) || isInOthersFile(node));
  };
  // A function that builds the tray's menu may be read alone too, or hand it over in a callback.
  const firstOf = ({ rows }: Candidate): t.Node | undefined => rows.find(isRow)?.node;
  const trays = [...byValue.values()].filter(({ use }) => use === "tray");
  for (const each of byValue.values())
    if (
      (each.use ?? "context") === "context" &&
      !each.shownAt &&
      trays.some((tray) => tray.node === each.node && firstOf(tray) === firstOf(each))
    )
      each.use = "tray";
  return [...alsoUsed, ...byValue.values()].sort((a, b) => standing(b) - standing(a) || b.size - a.size);
}

/** Decides which of the values that the file makes are its menus. `others` are the rows of further menu bars. */
export function survey(machine: Machine): { menus: Found[]; others: t.Node[][] } {
  const menus: Found[] = [];
  const others: t.Node[][] = [];
  const loose: Candidate[] = [];
  const taken = new Set<t.Node>();
  const hasBar = (): boolean => menus.some((menu) => menu.use === "application");
  let hasEvidence = false;

  for (const candidate of candidates(machine)) {
    const { rows, name, evidence, isBar, node, holder } = candidate;
    const isLoose = !rowsIn(candidate.value);
    const use = candidate.use ?? (isBar || isLoose ? "application" : "context");
    const isUsed = evidence === "built" || (evidence === "returned" && candidate.use !== undefined);
    // What is merely written counts only where nothing better was found.
    if (evidence === "written" && (hasBar() || (hasEvidence && !isBar))) continue;
    if (!isUsed && !isBar && !rows.some(isPlainlyAnItem)) continue;
    if (use !== "application" && !(isBar && use !== "context") && !rows.some(saysSomething)) continue;
    const places = [...placesOf(rows)];
    const first = places[0] ?? node;
    // A submenu may be built with Electron too, before it is put in its menu.
    const standsAlone = isUsed && (isBar || candidate.use !== undefined);
    const titles = titlesOf(rows);
    const repeats = (menu: Found): boolean => {
      if (menu.use !== use) return false;
      if (use !== "context")
        return (
          menu.node === first &&
          menu.rows.length >= rows.length &&
          (!isBar || places.every((place) => taken.has(place)))
        );
      // Rows that a helper makes have one place, so only their titles tell them apart.
      const isAlike =
        titles.length > 2 &&
        pathOf(menu.node) === pathOf(first) &&
        titlesOf(menu.rows).length === titles.length;
      return (
        (isAlike || placesOf(menu.rows).has(first)) &&
        titles.every((title) => titlesOf(menu.rows).includes(title))
      );
    };
    const isRepeat = standsAlone
      ? menus.some(repeats)
      : places.length > 0 && places.every((place) => taken.has(place));
    // A function may have been read alone before the code that pops up its rows was.
    const same = isRepeat && candidate.shownAt && menus.find(repeats);
    if (same && !same.isStated) Object.assign(same, { isStated: true, shownAt: candidate.shownAt });
    // A tray's menu is built anew for each state.
    const tray = isRepeat && use === "tray" && menus.find(repeats);
    if (tray && tray.rows !== rows) unite((tray.rows = [...tray.rows]), rows, []);
    if (isRepeat) continue;
    for (const place of places) taken.add(place);
    // A window's bar may have bare items, as on Windows, and is no context menu for that.
    if (candidate.isOfWindow === "surely" && !candidate.use && !isBar)
      others.push(places.length > 0 ? places : [node]);
    else if (use === "application" && hasBar()) {
      if (evidence === "built" && !isLoose) others.push(places.length > 0 ? places : [node]);
    } else if (use === "application" && isLoose) loose.push(candidate);
    else
      menus.push({
        use,
        rows,
        name,
        node: first,
        holder,
        shownAt: candidate.shownAt,
        isStated: candidate.use !== undefined,
        isBuilt: evidence === "built",
      });
    hasEvidence ||= evidence !== "written";
  }
  if (loose.length > 0 && !hasBar()) {
    const rows = loose.sort((a, b) => (a.node.start ?? 0) - (b.node.start ?? 0)).flatMap((menu) => menu.rows);
    menus.push({ use: "application", rows, node: loose[0]!.node, isPartial: true });
  }
  const order = (menu: Found): number => (menu.use === "application" ? 0 : (menu.node.start ?? 0));
  return { menus: menus.sort((a, b) => order(a) - order(b)), others };
}
