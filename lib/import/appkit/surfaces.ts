import { capitalize, wordsOf } from "../../design/names";
import { FILLED_WITH } from "../../design/standard-menus";
import type { AnyNode, DesignNode } from "../../design/types";
import { recogniseBar } from "../standard";
import { excerpt } from "../swift/code";
import { looseGroup, nibGroups, submenuGroup } from "./additions";
import { hasWords, holdsValues, isAllLooped } from "./contents";
import { Looks } from "./looks";
import type { Machine } from "./machine";
import { Item, type Menu, type Use } from "./objects";
import { type Rows, submenusOf } from "./rows";
import { plainText, possibilities, text } from "./values";

const ORDER = ["menuBar", "toolbar", "statusMenu", "dockMenu", "contextMenu", "group", "actionSheet"];
const RANKS: Use["as"][] = ["bar", "status", "dock", "pullDown", "popUp", "submenu", "context"];
const STATUS = /status|tray|menu_?bar|menu_?extra/i;
const FILLER =
  /^(make|create|build|get|set|setup|up|show|update|configure|init|for|ns|nsview|menu|context|contextual|controller|handler|manager|helper|builder|delegate|view|did|load|will|open|needs)$/i;

function titleWithoutFiller(name: string | undefined): string | undefined {
  return (
    wordsOf(name?.slice(0, 200) ?? "")
      .filter((word) => !FILLER.test(word))
      .map(capitalize)
      .join(" ") || undefined
  );
}

function titleOf(menu: Menu): string | undefined {
  const [owner, routine] = menu.maker;
  const isEvent = /^(rightMouse|mouse|application|awake)/.test(routine ?? "");
  return (
    plainText(menu.get("title"))?.slice(0, 200) ||
    [menu.name, isEvent ? undefined : routine, owner?.split(".").at(-1), menu.birth.type]
      .map(titleWithoutFiller)
      .find(Boolean)
  );
}

function bar(rows: Rows, menu: Menu): AnyNode {
  const { m } = rows;
  const node = rows.node("menuBar", { at: menu.birth.at, submenu: menu });
  rows.used.add(menu);
  const entries = rows.entriesOf(menu);
  const common = (entries[0]?.guards ?? []).filter((guard) =>
    entries.every(({ guards }) => guards.some(({ condition }) => condition === guard.condition)),
  );
  const menus = entries.flatMap((entry) => {
    const { item } = entry;
    if (!(item instanceof Item) || item.form) {
      const at = item.at;
      m.notebook.note(
        `“${excerpt(at)}” is in the menu bar, and could not be read as a menu. It was left out.`,
        at,
      );
      m.program.isIncomplete ||= !(item instanceof Item);
      return [];
    }
    const [submenu] = submenusOf(item.get("submenu"));
    // The bar shows a menu's own title.
    const [own, held] = [submenu?.get("title"), item.get("title")];
    const title = own && possibilities(own).some((each) => plainText(each) !== "") ? own : (held ?? text(""));
    const row = rows.row(entry, { guards: [...menu.birth.guards, ...common], menus: [] }, title);
    if (title === own && held?.kind === "text" && held.text === plainText(own))
      rows.traces.get(row.id)!.twin = held;
    return {
      row,
      title: row.title ?? "",
      systemMenu: submenu?.systemMenu,
      rows: row.children ?? [],
      at: item.at,
    };
  });
  const { ids } = recogniseBar(menus);
  for (const [index, { row, systemMenu, at }] of menus.entries()) {
    // The first menu shows the app's name whatever it is called.
    const standard =
      ids[index] ?? (index === 0 && !rows.isExported(menu) && !ids.includes("app") ? "app" : undefined);
    if (standard) rows.makeStandard(row, standard);
    if (standard === "window" && !systemMenu) {
      const message = `It is not registered, so macOS gives it no ${FILLED_WITH.window}. Assign it to NSApp.windowsMenu.`;
      m.notebook.fault("unregistered-menu", message, at, row);
    }
    if (standard === "app" && !rows.isExported(menu)) {
      delete row.title;
      delete row.translations;
      rows.traces.get(row.id)!.texts = {};
    }
  }
  node.children = menus.map(({ row }) => row as DesignNode);
  return node;
}

function standalone(rows: Rows, menu: Menu, use: Use | undefined): AnyNode {
  const { m } = rows;
  const [face, ...rest] = rows.entriesOf(menu);
  // The first item of a pull-down is only the button's face.
  const hasFace =
    use?.as === "pullDown" &&
    face?.item instanceof Item &&
    !face.item.get("submenu") &&
    face.item.get("action")?.kind !== "selector";
  const children = rows.of(menu, { guards: [], menus: [] }, undefined, hasFace ? rest : undefined);
  const names = [menu.name, ...menu.maker].join(" ");
  const quits = children.some((row: AnyNode) => row.standard === "quit" || /^quit/i.test(row.action ?? ""));
  const guess = /dock_?menu/i.test(names)
    ? "dock"
    : quits || (STATUS.test(menu.name ?? "") && !use)
      ? "status"
      : "context";
  const as = rows.isExported(menu)
    ? (use?.as ?? (guess === "dock" ? guess : "context"))
    : !use || (use.as === "context" && quits && STATUS.test(names))
      ? guess
      : use.as;
  const node = rows.node(as === "dock" ? "dockMenu" : as === "status" ? "statusMenu" : "contextMenu", {
    at: menu.birth.at,
    submenu: menu,
  });
  node.children = children;
  if (as !== "dock") node.title = titleOf(menu);
  if (use?.as === "status" && use.item) {
    const { item } = use;
    const looks = new Looks(m, node, rows.traces.get(node.id)!, (name) => item.get(name));
    const title = item.get("label") ?? item.get("title");
    looks.image("image", "image");
    looks.optionalText("toolTip", "tooltip");
    if (title?.kind === "text" && !title.hasGaps && (title.text || rows.isExported(menu)))
      looks.text("title", title);
    else node.title = rows.appName;
  } else if (as === "status") node.title = rows.appName;
  if (as === "pullDown") {
    node.silenced = ["not-in-menu-bar"];
    m.notebook.note(
      "This is the menu of a pull-down button in a window. It came in as a context menu.",
      menu.birth.at,
      node,
    );
  } else if (as !== use?.as && !rows.isExported(menu)) {
    const what = as === "dock" ? "the Dock menu" : as === "status" ? "a menu bar extra" : "a context menu";
    m.notebook.note(
      `The code that shows this menu was not found. It came in as ${what}.`,
      menu.birth.at,
      node,
    );
  }
  return node;
}

/** A menu that no code is seen to show is most likely for the one empty submenu that has its title. */
function emptyNamesake({ nibs }: Machine, menu: Menu): Use | undefined {
  const title = plainText(menu.get("title"));
  const [only, other] = nibs.rows.filter(
    (row) => row.kind === "menu" && row.title === title && !row.rows?.length,
  );
  return only && !other ? { as: "submenu", at: menu.birth.at, holder: only } : undefined;
}

/**
 * A menu may be built only to hand its rows to another. Gives those that are then of no interest. Where the other
 * is made elsewhere, it is the givers that are kept, each being one form of it.
 */
function settleHandovers({ m }: Rows): Set<Menu> {
  const homes = new Map(m.menus.flatMap((menu) => menu.entries.map(({ item }) => [item, menu] as const)));
  const givers = new Set<Menu>();
  for (const menu of m.menus) {
    const items =
      menu.entries.length > 0 || menu.uses.length > 0 ? [] : menu.earlier.flat().map(({ item }) => item);
    const taker = items[0] && homes.get(items[0]);
    if (!taker || menu.nib) continue;
    if (!taker.outside && !taker.nib) givers.add(menu);
    else {
      taker.entries = taker.entries.filter(({ item }) => !items.includes(item));
      taker.earlier.length = 0;
      menu.uses.push({ as: "context", at: taker.birth.at });
    }
  }
  return givers;
}

/** Each menu that is not inside another, as what the app shows it as. */
export function surfacesOf(rows: Rows, more: readonly AnyNode[] = []): DesignNode[] {
  const { m } = rows;
  const givers = settleHandovers(rows);
  const held = new Set(
    m.items
      .filter((item) => item.wasAdded || rows.isExported(item))
      .flatMap((item) => submenusOf(item.get("submenu"))),
  );
  const useOf = (menu: Menu): Use | undefined =>
    menu.uses.toSorted((a, b) => RANKS.indexOf(a.as) - RANKS.indexOf(b.as))[0] ??
    (menu.name && menu.name !== "menu" ? m.promised.get(menu.name) : undefined) ??
    emptyNamesake(m, menu);
  const size = (menu: Menu): number => rows.entriesOf(menu).length;
  const found: AnyNode[] = [];
  // Code that is read twice makes its menu twice.
  const fullest = new Map<string, Menu[]>();
  const titlesOf = (menu: Menu): string[] =>
    rows
      .entriesOf(menu)
      .flatMap(({ item }) => (item instanceof Item ? possibilities(item.get("title") ?? text("")) : []))
      .flatMap((each) => plainText(each) || []);
  const covers = (whole: Menu, part: Menu): boolean => {
    const titles = new Set(titlesOf(whole));
    return titlesOf(part).every((title) => titles.has(title));
  };
  const keyOf = (menu: Menu): string =>
    [menu.birth.at, menu.site].map((at) => `${at?.file}:${at?.start}`).join() +
    (plainText(menu.get("title")) ?? "");
  // A subclass's method may have been read by itself, before the code that makes the menu was.
  const isStandIn = (menu: Menu): boolean =>
    menu.birth.at.text === "" &&
    menu.uses.length === 0 &&
    m.menus.some((made) => made !== menu && made.birth.type === menu.birth.type && size(made) >= size(menu));
  const candidates = m.menus.filter(
    (menu) =>
      !menu.nib &&
      !givers.has(menu) &&
      !(menu.wasCopied && menu.uses.length === 0) &&
      !(m.instances.get(menu.birth.type) === menu && isStandIn(menu)) &&
      !rows.used.has(menu) &&
      (size(menu) > 0 || (rows.isExported(menu) && !held.has(menu))),
  );
  const inside = new Set(candidates.filter((menu) => held.has(menu)).map(keyOf));
  for (const menu of candidates) {
    if ((held.has(menu) || inside.has(keyOf(menu))) && menu.uses.length === 0) continue;
    const forms = fullest.get(keyOf(menu)) ?? [];
    // The same code may make quite different menus, for different subclasses or arguments.
    const other = forms.find((each) => covers(each, menu) || covers(menu, each));
    const [better, worse] =
      other && covers(other, menu) && (size(other) >= size(menu) || !covers(menu, other))
        ? [other, menu]
        : [menu, other];
    better.uses.push(...(worse?.uses ?? []));
    fullest.set(keyOf(menu), [...forms.filter((each) => each !== other), better]);
  }
  const fileOf = (menu: Menu): number =>
    m.program.entries.findIndex(({ path }) => path === (menu.site ?? menu.birth.at).file);
  const lineOf = (menu: Menu): number => (menu.site ?? menu.birth.at).line;
  const menus = [...fullest.values()].flat().sort((a, b) => fileOf(a) - fileOf(b) || lineOf(a) - lineOf(b));
  const looksLikeBar = (menu: Menu): boolean =>
    !useOf(menu) &&
    !menu.outside &&
    !rows.isExported(menu) &&
    /main_?menu|menu_?bar|app_?menu/i.test(
      [menu.name, menu.birth.type, menu.maker[1], plainText(menu.get("title"))?.replace(" ", "")].join(),
    ) &&
    rows.entriesOf(menu).every(({ item }) => !(item instanceof Item) || item.get("submenu"));
  const bars = menus
    .filter((menu) => useOf(menu)?.as === "bar" || looksLikeBar(menu))
    .sort((a, b) => size(b) - size(a));
  for (const menu of menus) {
    const use = useOf(menu);
    const { at } = menu.birth;
    if (menu === bars[0]) {
      found.push(bar(rows, menu));
      if (!use)
        m.notebook.note(
          "The code that shows this menu was not found. It came in as the menu bar.",
          at,
          found.at(-1),
        );
    } else if (bars.includes(menu))
      m.notebook.note("The app has another, fuller menu bar, so this one was left out.", at);
    else if (menu.original && menu.changedIn < 0)
      m.notebook.noteOnce("A copy of an interface file's menu was left out.", at);
    else if (use?.as === "popUp" || (!use && holdsValues(rows, menu)))
      m.notebook.noteOnce(
        "A pop-up button's menu was left out: it holds a control's values, not commands.",
        at,
      );
    else if (
      !rows.isExported(menu) &&
      ((!hasWords(rows, menu) && !menu.outside && use?.as !== "submenu") ||
        (!use && !(menu.outside && /.menu$/i.test(menu.outside.name)) && isAllLooped(rows, menu)) ||
        (!use && menu.birth.guards.some(({ condition }) => condition.isLoop))) &&
      use?.as !== "status" &&
      use?.as !== "dock"
    )
      m.notebook.noteOnce(
        "A menu was left out, as all of its rows are made as the app runs.",
        menu.entries[0]?.trail?.code ?? at,
      );
    else if (use?.as === "submenu")
      found.push(
        "at" in use.holder
          ? looseGroup(rows, menu, use.holder, titleWithoutFiller(menu.maker[0]))
          : submenuGroup(rows, menu, use.holder),
      );
    else if (menu.outside && !use)
      found.push(looseGroup(rows, menu, menu.outside, titleWithoutFiller(menu.maker[0])));
    else {
      const node = standalone(
        rows,
        menu,
        use?.as === "dock" && found.some(({ kind }) => kind === "dockMenu") ? { ...use, as: "context" } : use,
      );
      if (menu.outside)
        m.notebook.note(
          "The code adds these rows to a menu that it does not make, which may have others.",
          at,
          node,
        );
      if (node.kind === "dockMenu" && found.some(({ kind }) => kind === "dockMenu"))
        Object.assign(node, { kind: "contextMenu", title: "Dock" });
      found.push(node);
    }
  }
  for (const menu of m.menus)
    if (menu.nib && (menu.isSubmenu || !rows.used.has(menu))) found.push(...nibGroups(rows, menu));
  noteStrays(rows);
  return [...found, ...more].sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind)) as DesignNode[];
}

/** An item with a title of its own that no menu was seen to get. */
function noteStrays({ m }: Rows): void {
  const place = (item: Item): string => `${item.at.file}:${item.at.line}:${plainText(item.get("title"))}`;
  const seen = new Set(m.items.filter(({ wasAdded }) => wasAdded).map(place));
  for (const item of m.items) {
    const title = plainText(item.get("title"));
    if (!title || seen.has(place(item))) continue;
    seen.add(place(item));
    m.notebook.note(
      `The item “${title.slice(0, 100)}” was left out: no code was found that adds it to a menu.`,
      item.at,
    );
  }
}
