import { isChoiceOfRows } from "./fillings";
import { type AddedItem, Item, type Menu } from "./objects";
import type { Rows } from "./rows";
import { possibilities, text } from "./values";

// Whether a menu has anything to design.

export function hasWords(rows: Rows, menu: Menu): boolean {
  return rows
    .entriesOf(menu)
    .some(
      ({ item }) =>
        item instanceof Item &&
        possibilities(item.get("title") ?? item.get("attributedTitle") ?? text("")).some(
          (each) =>
            each.kind === "object" ||
            (each.kind === "text" && /\p{L}/u.test(each.text.replace(/\{.*?\}/g, ""))),
        ),
    );
}

/** An outlet that no imported menu answers to may be a pop-up button's, whose rows need no action. */
export function holdsValues(rows: Rows, menu: Menu): boolean {
  const acts = ({ item }: AddedItem): boolean =>
    !(item instanceof Item) ||
    item.hasHandler ||
    ["action", "submenu", "view"].some((name) => (item.get(name)?.kind ?? "nil") !== "nil");
  return menu.outside !== undefined && rows.m.nibs.rows.length > 0 && !rows.entriesOf(menu).some(acts);
}

export function isAllLooped(rows: Rows, menu: Menu): boolean {
  const entries = rows.entriesOf(menu).filter(({ item }) => !(item instanceof Item && item.form));
  return (
    !isChoiceOfRows(entries) &&
    entries.every(({ guards }) => guards.some(({ condition }) => condition.isLoop))
  );
}
