import { capitalize } from "../../design/names";
import { type Condition, contradicts, type Guards, without } from "./guards";
import type { Machine } from "./machine";
import { type AddedItem, Item, type Menu } from "./objects";
import { keyOf } from "./operators";
import { NIL, plainText, possibilities } from "./values";

function isStatic({ item, guards }: AddedItem): boolean {
  return (
    item instanceof Item &&
    !item.nib &&
    item.form !== "separator" &&
    !guards.some(({ condition }) => condition.isLoop)
  );
}

/** Equal for two rows that are the same to the user, whichever code made them. */
function signature({ item }: AddedItem): string {
  if (!(item instanceof Item)) return item.at.text;
  const keys = ["title", "action"].map((name) =>
    possibilities(item.get(name) ?? NIL).map((each) =>
      each.kind === "unknown" ? "?" : (keyOf(each) ?? "?"),
    ),
  );
  return `${item.form}${keys[0]![0]}${keys[1]![0]}`;
}

/**
 * A menu that is emptied and filled again has the rows of its fullest filling. Those that only another has are put
 * among them, and each row that some filling lacks is there on a condition.
 */
export function everyFilling(m: Machine, menu: Menu): AddedItem[] {
  const added = (entries: AddedItem[]): number => entries.filter(({ turn }) => turn > 0).length;
  const fillings = [menu.entries, ...menu.earlier.toReversed()].filter((each) => each.some(isStatic));
  if (fillings.length < 2)
    return fillings[0] ?? [menu.entries, ...menu.earlier].reduce((a, b) => (added(b) > added(a) ? b : a));
  const size = (entries: AddedItem[]): number => entries.filter(isStatic).length + entries.length / 1e6;
  const fullest = fillings.reduce((best, each) => (size(each) > size(best) ? each : best));
  const rows = [...fullest];
  const sinceOf = (filling: AddedItem[]): Guards => filling.at(-1)!.since;
  for (const other of fillings.filter((each) => each !== fullest)) {
    const shared = without(sinceOf(other), without(sinceOf(other), sinceOf(fullest)));
    const known = new Map(rows.map((entry) => [signature(entry), entry]));
    let above: AddedItem | undefined;
    for (const entry of other.filter(isStatic)) {
      const twin = known.get(signature(entry));
      if (!twin) {
        const name = `in${capitalize(entry.trail?.routine?.name ?? "") || "Setup"}`;
        const guards =
          without(entry.guards, shared).length > 0
            ? entry.guards
            : [...entry.guards, m.conditions.guard(name, name, entry.item.at)];
        const added = { ...entry, guards, since: shared };
        rows.splice(above ? rows.indexOf(above) + 1 : 0, 0, added);
        known.set(signature(entry), added);
      }
      above = known.get(signature(entry));
    }
    if (!contradicts(sinceOf(other), sinceOf(fullest))) continue;
    const theirs = new Set(other.map(signature));
    rows.forEach((entry, index) => {
      const since = entry.since.filter((guard) => !contradicts([guard], sinceOf(other)));
      if (isStatic(entry) && !theirs.has(signature(entry))) rows[index] = { ...entry, since };
    });
  }
  return rows;
}

/** The loops that only the menu's other fillings have. */
export function loopsLeftOut(menu: Menu, kept: readonly AddedItem[]): Condition[] {
  const loopsOf = (entries: readonly AddedItem[]): Condition[] =>
    entries.flatMap(({ guards, since }) =>
      without(guards, since).flatMap(({ condition, holds }) => (holds && condition.isLoop ? condition : [])),
    );
  if (menu.earlier.length === 0) return [];
  const names = new Set(loopsOf(kept).map(({ name }) => name));
  return loopsOf([menu.entries, ...menu.earlier].flat()).filter(({ name }) => !names.has(name));
}

/** Code that brings part of a menu up to date adds rows again, as the code that first filled it did. */
export function withoutUpdates(entries: AddedItem[]): AddedItem[] {
  const keyOfRow = (entry: AddedItem): string => {
    const { item } = entry;
    const isTitled =
      item instanceof Item && possibilities(item.get("title") ?? NIL).some((each) => plainText(each));
    const { file, line } = item instanceof Item ? item.birth.at : item.at;
    const isSeparator = item instanceof Item && item.form === "separator";
    return `${file} ${line} ${isTitled ? signature(entry) : isSeparator ? item.at.line : ""}`;
  };
  if (entries.every(({ turn }) => turn === entries[0]!.turn)) return entries;
  const turns = new Map(
    entries
      .filter(({ turn }) => turn > 0)
      .toSorted((a, b) => b.turn - a.turn)
      .map((entry) => [keyOfRow(entry), entry.turn]),
  );
  return entries.filter((entry) => entry.turn === 0 || turns.get(keyOfRow(entry)) === entry.turn);
}

/** Whether a loop's body only picks one of several rows that the code spells out, as a `switch` over commands does. */
export function isChoiceOfRows(run: readonly AddedItem[]): boolean {
  const rows = run.filter(({ item }) => !(item instanceof Item && item.form));
  const spelt = rows.filter(({ item }) => item instanceof Item && plainText(item.get("title")));
  return (
    spelt.length > 2 && spelt.length > rows.length / 2 && contradicts(spelt[0]!.guards, spelt.at(-1)!.guards)
  );
}
