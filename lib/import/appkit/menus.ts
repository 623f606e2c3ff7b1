import type { NibRow } from "../origins";
import type { Written } from "../swift/code";
import { initialise, setAppKit } from "./api";
import type { Call } from "./calls";
import { coerce } from "./coerce";
import { contradicts, type Guard, not, settle, type Truth, within, without } from "./guards";
import { eachElement } from "./lists";
import type { Machine, Scope } from "./machine";
import { type AddedItem, Item, type Menu } from "./objects";
import { asList, equal, operate } from "./operators";
import { argument, type List, NIL, number, plainText, possibilities, type Value } from "./values";

export function itemsOf({ entries }: Menu): List {
  return {
    kind: "list",
    elements: entries.map(({ item, guards, trail }) => ({ value: item, guards, trail })),
  };
}

/** Keeps what another function left in the menu, which may be all that the app ever shows. */
function beforeRemoving(m: Machine, menu: Menu): void {
  if (menu.changedIn !== m.turn && menu.entries.length > 0) menu.earlier.push([...menu.entries]);
  menu.changedIn = m.turn;
}

function clear(m: Machine, menu: Menu): void {
  m.step(menu.entries.length >> 3);
  menu.wasEmptied = true;
  if (menu.entries.length > 0) menu.earlier.push(menu.entries);
  const frame = m.stack.at(-1);
  const own = without(m.guards, frame?.guards ?? []);
  // The rows of the other side of an `if` were never there to remove.
  menu.entries = menu.entries.filter(({ guards, turn }) => turn === m.turn && contradicts(guards, own));
  menu.filledUnder = menu.entries.length > 0 ? (frame?.guards ?? []) : m.guards;
  if (frame?.routine) m.rebuilds.set(frame.routine, (m.rebuilds.get(frame.routine) ?? 0) + 1);
  menu.changedIn = m.turn;
}

function remove(m: Machine, menu: Menu, entry: AddedItem | undefined): void {
  if (!entry) return;
  if (entry.item instanceof Item && entry.item.nib)
    m.changedNibs.set(entry.item, m.trail?.code ?? entry.item.at);
  beforeRemoving(m, menu);
  const truth = without(m.guards, entry.guards).reduce<Truth>(
    (all, guard) => m.conditions.and(all, guard),
    true,
  );
  const index = menu.entries.indexOf(entry);
  if (typeof truth === "boolean") menu.entries.splice(index, 1);
  else menu.entries[index] = { ...entry, guards: within(entry.guards, not(truth)) };
}

function placeAmong(entries: readonly AddedItem[], at: number, isCounted: boolean): AddedItem["place"] {
  const nibOf = ({ item }: AddedItem): NibRow[] => (item instanceof Item && item.nib ? [item.nib] : []);
  const next = entries
    .slice(at)
    .flatMap(nibOf)
    .find(({ kind }) => kind !== "alternate");
  return { next, index: isCounted ? entries.slice(0, at).flatMap(nibOf).length : undefined };
}

/** An index that a search gave is one of several where rows may be absent. A menu's entries have them all, so the highest holds. */
function searched(m: Machine, index: Value | undefined): Value | undefined {
  const code = m.stack.at(-1)?.routine?.syntax.text ?? "";
  if (index?.kind !== "choice" || !/\b(firstIndex|indexOfItem)\b|\bindex\(of/.test(code)) return index;
  const all = possibilities(index).map((each) => (each.kind === "number" ? each.value : NaN));
  return all.includes(NaN) ? index : number(Math.max(...all));
}

function add(m: Machine, menu: Menu, item: AddedItem["item"], given: Value | undefined, at: Written): void {
  const index = searched(m, given);
  m.step(item instanceof Item && item.wasAdded ? menu.entries.length >> 3 : 1);
  // An item is in a menu once, so a function that puts it back has found it missing.
  if (
    item instanceof Item &&
    item.wasAdded &&
    menu.entries.some(
      (each) => each.item === item && (each.turn !== m.turn || !contradicts(each.guards, m.guards)),
    )
  )
    return;
  // Both sides of a test add it, at an index or else at the end.
  const twin =
    (menu.outside ?? menu.nib) && item instanceof Item && menu.entries.find((each) => each.item === item);
  if (twin) return void (twin.guards = without(twin.guards, without(twin.guards, m.guards)));
  const entry: AddedItem = { item, guards: m.guards, since: menu.filledUnder, trail: m.trail, turn: m.turn };
  const { entries, inserted } = menu;
  const isKnown = index?.kind === "number" && index.value >= 0 && index.value <= entries.length;
  // A counter that depends on which rows were added goes on from the last of them.
  const after = index && inserted?.turn === m.turn ? entries.indexOf(inserted) : -1;
  if (index && !isKnown && !menu.outside && (after < 0 || index.kind !== "choice")) entry.unplaced = at;
  const place = isKnown ? index.value : after < 0 ? entries.length : after + 1;
  if (menu.nib) entry.place = placeAmong(entries, place, isKnown && /\bat: *\d+\)$/.test(at.text));
  if (/\bat: *([^()]*\+ *)?[1-9]\d*\)$/.test(at.text.slice(-100)))
    for (const above of entries.slice(0, place)) above.isCounted = true;
  entries.splice(place, 0, entry);
  if (index) menu.inserted = entry;
  menu.changedIn = m.turn;
  if (item instanceof Item) [item.wasAdded, item.home] = [true, menu];
  m.added.push({ menu, entry });
}

/** Rows that one branch has added, such as a footer, and that this other one adds too. They follow the rows of both. */
export function shareRows(m: Machine, rows: readonly { menu: Menu; entry: AddedItem }[]): void {
  const fails = (guard: Guard, guards = m.guards): boolean => settle(guard, guards) === false;
  const own = new Set(rows.map(({ entry }) => entry));
  for (const menu of new Set(rows.map((row) => row.menu))) {
    m.step(menu.entries.length >> 3);
    const shared = menu.entries.filter((entry) => own.has(entry));
    const [first] = shared;
    if (!first?.guards.some((guard) => fails(guard))) continue;
    const later = menu.entries.slice(menu.entries.indexOf(first)).filter((entry) => !own.has(entry));
    if (!later.every(({ guards }) => first.guards.some((guard) => fails(guard, guards)))) continue;
    menu.entries = [...menu.entries.filter((entry) => !own.has(entry)), ...shared];
    for (const entry of shared) entry.guards = entry.guards.filter((guard) => !fails(guard));
  }
}

/** Adds an item, or each of a list of them. */
export function addRows(
  m: Machine,
  menu: Menu,
  rows: Value,
  call: Pick<Call, "at" | "scope">,
  index?: Value,
): void {
  m.each(rows, (given) => {
    const one = given.kind === "list" ? given : coerce(m, given, "NSMenuItem", call.scope);
    let next = index;
    if (one.kind === "list")
      eachElement(m, one, call.at, (value) => {
        addRows(m, menu, value, call, next);
        next &&= operate(m, next, "+", number(1), call.at);
      });
    else if (one instanceof Item || one.kind === "unknown") add(m, menu, one, index, call.at);
    else if (one.kind !== "nil")
      add(m, menu, m.unknown(one.kind === "case" ? one.at : call.at), index, call.at);
    return NIL;
  });
}

/** `items += more` and `items.insert` come as the rows that it has, with more among them. */
export function setItems(m: Machine, menu: Menu, value: Value, at: Written, scope: Scope): void {
  // The rows of a menu that is made elsewhere, put in another order.
  if (menu.outside && value.kind === "unknown") return;
  const had = menu.entries.map(({ item }): Value => item);
  const elements = value.kind === "list" ? value.elements : [];
  const old = new Set(had);
  const kept = elements.filter((each) => old.has(each.value));
  if (
    value.kind !== "list" ||
    kept.length !== had.length ||
    kept.some((each, index) => each.value !== had[index])
  ) {
    clear(m, menu);
    const isData = value.kind === "unknown" && !value.args && !value.base && value.at.text.startsWith("{");
    return addRows(m, menu, isData ? asList(m, value, at) : value, { at, scope });
  }
  let below = had.length;
  for (const element of elements) {
    if (old.has(element.value)) below--;
    else
      addRows(
        m,
        menu,
        { ...value, elements: [element] },
        { at, scope },
        below ? number(menu.entries.length - below) : undefined,
      );
  }
}

export function copyItem(m: Machine, item: Item, at: Written): Item {
  const copy = m.newItem(item.birth.type, at);
  for (const [key, slot] of item.fields) copy.fields.set(key, { ...slot });
  return Object.assign(copy, { form: item.form, hasHandler: item.hasHandler });
}

function copyMenu(m: Machine, menu: Menu, at: Written): Menu {
  const copy = m.newMenu(menu.birth.type, at);
  m.step(menu.entries.length);
  for (const [key, slot] of menu.fields) copy.fields.set(key, { ...slot });
  copy.entries = menu.entries.map((entry) => {
    const { item } = entry;
    if (!(item instanceof Item)) return entry;
    return { ...entry, item: Object.assign(copyItem(m, item, item.at), { wasAdded: true, home: copy }) };
  });
  [menu.wasCopied, copy.original] = [true, menu.nib];
  return copy;
}

const FOUND_BY = new Map(
  Object.entries({
    withTitle: "title",
    withTag: "tag",
    andAction: "action",
    withSubmenu: "submenu",
    withIdentifier: "identifier",
  }),
);

function find(m: Machine, menu: Menu, { args, at }: Call): AddedItem | undefined {
  const { label = "", value = NIL } = args.at(args[0]?.label === "withTarget" ? 1 : 0) ?? {};
  m.step(menu.entries.length >> 2);
  // The rows that it has of its own come first.
  if (label === "at" && menu.outside && !menu.wasEmptied) return undefined;
  if (label === "at") return value.kind === "number" ? menu.entries[value.value] : undefined;
  const property = FOUND_BY.get(label);
  return menu.entries.find(({ item }) =>
    property
      ? item instanceof Item && equal(m, item.get(property) ?? NIL, value, at) === true
      : item === value,
  );
}

/** All of an interface file's rows are known, so a search for a plain title or tag that finds none has failed. */
function isAbsent(menu: Menu, { args }: Call): boolean {
  const { label, value = NIL } = args[0] ?? {};
  return (
    !!menu.nib &&
    (label === "withTitle" ? plainText(value) !== undefined : label === "withTag" && value.kind === "number")
  );
}

export function callMenu(m: Machine, menu: Menu, call: Call): Value | undefined {
  const { name, args, at, scope } = call;
  const first = args[0]?.value;
  switch (name) {
    case "addItem":
    case "insertItem": {
      const index = argument(args, "at");
      if (args[0]?.label === undefined && first && first.kind !== "text") {
        addRows(m, menu, first, call, index);
        return NIL;
      }
      const item = m.newItem("NSMenuItem", at);
      initialise(m, item, call);
      add(m, menu, item, index, at);
      return item;
    }
    case "removeAllItems":
      clear(m, menu);
      return NIL;
    case "removeItem": {
      const entry = find(m, menu, call);
      if (
        !entry &&
        first?.kind === "unknown" &&
        menu.entries.length > 0 &&
        !m.guards.some(({ condition }) => condition.isLoop)
      )
        m.notebook.noteOnce(
          "The app removes a row here as it runs. Which one could not be told, so all came in.",
          at,
        );
      remove(m, menu, entry);
      return NIL;
    }
    case "setSubmenu":
      m.each(
        argument(args, "for") ?? NIL,
        (item) => (setAppKit(m, item, "submenu", first ?? NIL, at, scope), NIL),
      );
      return NIL;
    case "item":
      return find(m, menu, call)?.item ?? (isAbsent(menu, call) ? NIL : undefined);
    case "index":
    case "indexOfItem": {
      const entry = find(m, menu, call);
      return entry ? number(menu.entries.indexOf(entry)) : isAbsent(menu, call) ? number(-1) : undefined;
    }
    case "copy":
      return menu.outside ? menu : copyMenu(m, menu, at);
  }
  return undefined;
}
