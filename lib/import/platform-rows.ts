// Which rows of an app's imports for each platform are one row.
import { changedKeys } from "../design/equal";
import { type Platform, VARIANTS } from "../design/platforms";
import type { Resolved } from "../design/resolve";
import type { AnyNode } from "../design/types";
import type { Origin, Range } from "./origins";

/** A node as one platform's import has it. */
export interface Reading {
  platform: Platform;
  node: AnyNode;
  resolved: Resolved;
  origin?: Origin;
  children: Reading[];
}

/** The readings that make one node, in the order of `PLATFORMS`. Never empty. */
export type Slot = Reading[];

export const VARYING: readonly string[] = Object.values(VARIANTS).flatMap((names) => Object.values(names));

/** What a design can hold for each platform, or what no user sees. */
// prettier-ignore
const FREE = new Set([
  ...VARYING, "id", "platforms", "title", "shortcut", "translations", "line", "silenced", "autoAction", "selected",
]);

/** These do not make two rows of one. The first platform's stands for all. */
export const DECORATIONS: readonly string[] = [
  "image",
  "onImage",
  "offImage",
  "mixedImage",
  "actionImage",
  "tooltip",
];

function isSameRange(a?: Range & { file: string }, b?: Range & { file: string }): boolean {
  return a?.file === b?.file && a?.start === b?.start && a?.end === b?.end;
}

function isSameCode(a: Reading, b: Reading): boolean {
  return a.origin !== undefined && isSameRange(a.origin, b.origin);
}

/** An importer names an action, and recognises a standard item, by the title, which may differ by platform. */
function followsTitle(key: string, a: Reading, b: Reading): boolean {
  if (a.node.kind === "menu") return key === "standard";
  if ((key !== "action" && key !== "standard") || a.resolved.system || b.resolved.system) return false;
  if (key === "standard") return true;
  const code = [a, b].map(({ origin }) => origin?.properties?.action);
  return isSameCode(a, b) && a.resolved.title !== b.resolved.title && isSameRange(code[0], code[1]);
}

/** How sure it is that two readings are one row. 0 if one node cannot stand for both. */
function likeness(a: Reading, b: Reading): number {
  const { kind } = a.node;
  if (kind !== b.node.kind) return 0;
  const same = (key: "standard" | "action" | "identifier" | "url"): boolean =>
    a.node[key] !== undefined && a.node[key] === b.node[key];
  if (
    kind === "menuBar" ||
    kind === "dockMenu" ||
    (kind === "menu" && same("standard") && a.node.standard === "app")
  )
    return 100;
  const signs =
    Number(isSameCode(a, b)) * 4 +
    Number(a.resolved.title === b.resolved.title) * (kind === "separator" ? 0.5 : 3) +
    Number(same("standard") || same("action") || same("identifier") || same("url")) * 2;
  if (signs === 0) return 0;
  if (kind === "menu" && (a.node.standard === "app") !== (b.node.standard === "app")) return 0;
  const splits = (key: string): boolean =>
    !FREE.has(key) && !DECORATIONS.includes(key) && !followsTitle(key, a, b);
  if (changedKeys(a.node, b.node).some(splits)) return 0;
  // To lose a menu's pairing is to repeat all of its rows.
  return kind === "menu" ? signs * 4 : signs;
}

function fit(slot: Slot, reading: Reading): number {
  const scores = slot.map((each) => likeness(each, reading));
  return scores[0] === 0 ? 0 : Math.max(...scores);
}

/** Rows further apart than this in their menus are not compared, so the work grows with the length alone. */
const REACH = 100;

/** Adds one more platform's rows to the slots, keeping the order of both. */
export function alignRows(slots: readonly Slot[], rows: readonly Reading[]): Slot[] {
  // Most menus are the same code on each platform.
  const isSame = ([first]: Slot, row: Reading): boolean =>
    isSameCode(first!, row) && first!.resolved.title === row.resolved.title && likeness(first!, row) > 0;
  if (slots.length === rows.length && slots.every((slot, at) => isSame(slot, rows[at]!)))
    return slots.map((slot, at) => [...slot, rows[at]!]);
  // best[i] has, by j, the highest total for the slots from i and the rows from j.
  const best = Array.from({ length: slots.length + 1 }, () => new Map<number, number>());
  const total = (i: number, j: number): number => best[i]?.get(j) ?? 0;
  for (let i = slots.length - 1; i >= 0; i--) {
    const middle = Math.round((i * rows.length) / slots.length);
    for (let j = Math.min(rows.length - 1, middle + REACH); j >= Math.max(0, middle - REACH); j--) {
      const score = fit(slots[i]!, rows[j]!);
      best[i]!.set(j, Math.max(score && score + total(i + 1, j + 1), total(i + 1, j), total(i, j + 1)));
    }
  }
  const aligned: Slot[] = [];
  let [i, j] = [0, 0];
  while (i < slots.length && j < rows.length) {
    const score = fit(slots[i]!, rows[j]!);
    if (score && score + total(i + 1, j + 1) >= total(i, j)) aligned.push([...slots[i++]!, rows[j++]!]);
    else if (total(i + 1, j) >= total(i, j + 1)) aligned.push(slots[i++]!);
    else aligned.push([rows[j++]!]);
  }
  return [...aligned, ...slots.slice(i), ...rows.slice(j).map((row) => [row])];
}

/** The same for the top level, where the order means nothing. */
export function alignSurfaces(slots: readonly Slot[], surfaces: readonly Reading[]): Slot[] {
  const aligned = [...slots];
  const open = new Set(slots.keys());
  for (const surface of surfaces) {
    const scored = [...open].map((index) => ({ index, score: fit(slots[index]!, surface) }));
    const match = scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0];
    if (match && open.delete(match.index)) aligned[match.index] = [...slots[match.index]!, surface];
    else aligned.push([surface]);
  }
  return aligned;
}

/** `visible: isMac` limits a row to the Mac, unless its shortcut goes on working elsewhere. */
export function withoutHiddenTwins(lists: readonly (readonly Reading[])[]): Reading[][] {
  const isIdle = ({ node, resolved }: Reading): boolean =>
    Boolean(node.hidden) && !(node.shortcutWorksWhenHidden && (resolved.shortcut || node.kind === "menu"));
  const shown = lists.flat().filter(({ node }) => !node.hidden);
  const hasTwin = (row: Reading): boolean =>
    shown.some((each) => each.platform !== row.platform && isSameCode(each, row));
  return lists.map((rows) => rows.filter((row) => !isIdle(row) || !hasTwin(row)));
}

/** A bar off the Mac as it was before resolving moved the app menu's rows to the ends of File and Help. */
export function withAppMenuBack(onMac: Reading, bar: Reading): Reading {
  const [app] = onMac.children;
  if (app?.node.standard !== "app" || bar.children.some(({ node }) => node.standard === "app")) return bar;
  const moved = new Map<Reading, Reading>();
  const menus = bar.children.map((menu) => {
    if (menu.node.standard !== "file" && menu.node.standard !== "help") return menu;
    const own = onMac.children.find(({ node }) => node.standard === menu.node.standard)?.children ?? [];
    let end = menu.children.length;
    for (let at = end - 1; at >= 0; at--) {
      const row = menu.children[at]!;
      if (row.node.kind === "separator") {
        if (end === at + 1 && end < menu.children.length) end = at;
        continue;
      }
      const home = app.children.findLast((each) => !moved.has(each) && likeness(each, row));
      if (!home || own.some((each) => isSameCode(each, row))) break;
      moved.set(home, row);
      end = at;
    }
    return { ...menu, children: menu.children.slice(0, end) };
  });
  const here = (row: Reading): Reading => ({ ...row, platform: bar.platform, origin: undefined });
  const children = app.children.flatMap(
    (row) => moved.get(row) ?? (row.node.kind === "separator" ? here(row) : []),
  );
  return moved.size > 0 ? { ...bar, children: [{ ...here(app), children }, ...menus] } : bar;
}
