import { createNode } from "../../design/create";
import { LIMITS } from "../../design/limits";
import { suggestAction } from "../../design/names";
import { makeShortcut, sameShortcut, type Shortcut } from "../../design/shortcut";
import { STANDARD_ITEMS, withAppName } from "../../design/standard-items";
import { STANDARD_MENUS, type StandardMenuId } from "../../design/standard-menus";
import { tooDeep, tooManyNodes } from "../../design/structure";
import type { AnyNode, DesignNode, Kind } from "../../design/types";
import { recogniseCommand, recogniseSubmenu } from "../standard";
import { excerpt, type Written } from "../swift/code";
import { ImportError } from "../types";
import { everyFilling, loopsLeftOut, isChoiceOfRows, withoutUpdates } from "./fillings";
import { type Condition, contradicts, type Guards, nameFor, within, without } from "./guards";
import { Looks, wordsOfView } from "./looks";
import type { Machine } from "./machine";
import { type AddedItem, Item, Menu } from "./objects";
import type { Trace } from "./origins";
import { shortcutOf } from "./shortcuts";
import { narrow, possibilities, TRUE, type Value } from "./values";

/** What the reader of Menuwright's own export adds. */
export interface Dialect {
  readonly file: string;
  row(node: AnyNode, item: Item): void;
  arrange(rows: DesignNode[], holder?: AnyNode): DesignNode[];
}

export interface Context {
  /** What holds wherever these rows are shown. */
  guards: Guards;
  /** The menus that they are in, the outermost first. */
  menus: readonly Menu[];
}

/** Turns the items that the code made into a design's rows. */
export class Rows {
  readonly traces = new Map<string, Trace>();
  /** Those that are in the design. */
  readonly used = new Set<Menu | Item>();
  private readonly entries = new Map<Menu, AddedItem[]>();
  private count = 0;

  constructor(
    readonly m: Machine,
    readonly appName: string,
    private readonly dialect?: Dialect,
  ) {}

  /** Menuwright's own export made it, so nothing about it needs guessing. */
  isExported({ birth }: Menu | Item): boolean {
    return birth.at.file === this.dialect?.file;
  }

  node(kind: Kind, trace: Omit<Trace, "texts">): AnyNode {
    if (++this.count > LIMITS.nodes) throw tooManyNodes();
    const node = createNode(kind, {}) as AnyNode;
    this.traces.set(node.id, { ...trace, texts: {} });
    return node;
  }

  entriesOf(menu: Menu): AddedItem[] {
    if (!this.entries.has(menu)) this.entries.set(menu, withoutUpdates(everyFilling(this.m, menu)));
    return this.entries.get(menu)!;
  }

  of(menu: Menu, outer: Context, holder?: AnyNode, all = this.entriesOf(menu)): DesignNode[] {
    if (outer.menus.length > LIMITS.depth + 1) throw new ImportError(tooDeep().message, menu.birth.at.line);
    this.used.add(menu);
    for (const { at } of loopsLeftOut(menu, this.entriesOf(menu)))
      this.m.notebook.noteOnce(
        `A loop over “${excerpt(at)}” also adds rows to a menu as the app runs. They were left out.`,
        at,
      );
    const entries = all.filter(({ guards }) => !contradicts(guards, outer.guards));
    const common = (entries[0]?.guards ?? []).filter(
      (guard) =>
        !guard.condition.isLoop && entries.every(({ guards }) => without([guard], guards).length === 0),
    );
    // A test that the whole menu is built under says when there is a menu, and nothing of its rows.
    const whole = outer.menus.length === 0 || entries.length > 1 ? common : [];
    const guards = within(outer.guards, ...menu.birth.guards, ...whole);
    const rows = this.inOrder(entries, { guards, menus: [...outer.menus, menu] });
    return this.dialect?.arrange(rows, holder) ?? rows;
  }

  private inOrder(entries: readonly AddedItem[], context: Context): DesignNode[] {
    const rows: DesignNode[] = [];
    const loopOf = (entry?: AddedItem): Condition | undefined =>
      entry &&
      without(without(entry.guards, entry.since), context.guards).find(
        ({ condition, holds }) => holds && condition.isLoop,
      )?.condition;
    for (let index = 0; index < entries.length;) {
      const entry = entries[index++]!;
      const condition = loopOf(entry);
      if (!condition) {
        this.push(rows, entry, context);
        const above = entries[index - 2]?.turn;
        if (above && above !== entry.turn && this.m.callbacks.has(above))
          this.m.notebook.note(
            "The row above is added in a callback, which may run before this code or after it. Check their order.",
            entry.item.at,
            rows.at(-1),
          );
        continue;
      }
      const run = [entry];
      // One loop may be read more than once, from different callers.
      const isSame = (other?: Condition): boolean =>
        other === condition ||
        (other?.at.file === condition.at.file &&
          other.at.line === condition.at.line &&
          other.name === condition.name);
      while (isSame(loopOf(entries[index]))) run.push(entries[index++]!);
      if (!isChoiceOfRows(run)) {
        const [list, above]: (AnyNode | undefined)[] = [this.list(run, condition, context), rows.at(-1)];
        // Each branch may have its own loop over one list.
        if (above?.kind !== "dynamicList" || above.title !== list!.title) rows.push(list as DesignNode);
        else if (above.shownWhen !== list!.shownWhen) delete above.shownWhen;
        continue;
      }
      const loops = run.map((each) => ({ condition: loopOf(each)!, holds: true }));
      rows.push(...this.inOrder(run, { ...context, guards: within(context.guards, ...loops) }));
      this.m.notebook.noteOnce(
        `A loop over “${excerpt(condition.at)}” picks among these rows as the app runs. All came in, in the order of the code.`,
        condition.at,
      );
    }
    return rows;
  }

  private list(run: readonly AddedItem[], loop: Condition, context: Context): DesignNode {
    const node = this.node("dynamicList", { at: loop.at, fixed: "is made by a loop" });
    const items = run.flatMap(({ item }) => (item instanceof Item && item.form !== "separator" ? item : []));
    const cover = (item: Item): void => {
      this.used.add(item);
      for (const menu of submenusOf(item.get("submenu")).filter((each) => !this.used.has(each))) {
        this.used.add(menu);
        for (const each of menu.entries) if (each.item instanceof Item) cover(each.item);
      }
    };
    items.forEach(cover);
    const guards = without(run[0]!.guards, run[0]!.since);
    const outside = without(
      guards.slice(
        0,
        guards.findIndex(({ condition }) => condition === loop),
      ),
      context.guards,
    );
    const action = items
      .find((item) => !item.hasHandler && item.get("action")?.kind === "selector")
      ?.get("action");
    node.title = loop.name
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
      .replace(/^./u, (letter) => letter.toUpperCase());
    if (action?.kind === "selector") node.action = action.name;
    else node.silenced = ["no-action"];
    if (outside.length > 0) node.shownWhen = nameFor(outside);
    const more =
      run.length > 1 || items.some((item) => item.get("submenu"))
        ? ", without the further rows and the submenus that each may have"
        : "";
    this.m.notebook.noteOnce(
      `A loop over “${excerpt(loop.at)}” makes these rows as the app runs. They came in as a run-time list${more}.`,
      loop.at,
      node,
    );
    return node as DesignNode;
  }

  placeholder(title: string, message: string, at: Written, trace?: Partial<Trace>): AnyNode {
    const node = this.node("placeholder", { at, fixed: "stands for code that was not read", ...trace });
    [node.title, node.line] = [title, at.line];
    this.m.notebook.note(message, at, node);
    return node;
  }

  /** An alternate goes into the item above it, if AppKit would fold the two. */
  private push(rows: DesignNode[], entry: AddedItem, context: Context): void {
    const node = this.row(entry, context);
    const base = rows.at(-1);
    const own = this.traces.get(node.id)!;
    if (node.kind === "alternate") {
      const under = base?.kind === "item" ? this.traces.get(base.id)! : undefined;
      const held = own.shortcut?.modifiers ?? own.mask ?? [];
      const added = held.filter((key) => !(under?.shortcut?.modifiers ?? []).includes(key));
      const folds = under && own.shortcut?.key === under.shortcut?.key && added.length > 0;
      node.modifiers = folds ? added : own.shortcut ? held.filter((key) => key !== "command") : held;
      if (folds && base?.kind === "item") {
        const derived =
          under.shortcut && makeShortcut(under.shortcut.key, [...under.shortcut.modifiers, ...added]);
        setShortcut(node, own.shortcut, derived ?? standardShortcut(node));
        if (node.shownWhen === base.shownWhen) delete node.shownWhen;
        return void (base.children ??= []).push(node as DesignNode);
      }
    }
    rows.push(node as DesignNode);
  }

  row(entry: AddedItem, context: Context, barTitle?: Value, more?: Partial<Trace>): AnyNode {
    const { item, trail } = entry;
    const guards = without(without(entry.guards, context.guards), entry.since).filter(
      ({ condition }) => !condition.isLoop,
    );
    const menu = context.menus.at(-1);
    if (!(item instanceof Item)) {
      this.m.program.isIncomplete = true;
      const what = excerpt(item.at);
      return this.placeholder(
        what,
        `“${what}” could not be followed to an item. It came in as a placeholder.`,
        item.at,
      );
    }
    this.used.add(item);
    const shownUnder = within(context.guards, ...entry.guards);
    const get = (name: string): Value | undefined => item.get(name) && narrow(item.get(name)!, shownUnder);
    const submenus = submenusOf(get("submenu")).filter((each) => !context.menus.includes(each));
    const isUnread =
      submenus.length === 0 &&
      possibilities(get("submenu") ?? { kind: "nil" }).some(({ kind }) => kind === "unknown");
    const kind =
      item.form ??
      (submenus.length > 0 || isUnread || barTitle
        ? "menu"
        : get("isAlternate") === TRUE
          ? "alternate"
          : "item");
    // Without it, that index could be past the end, which AppKit answers with an exception.
    const fixed = entry.isCounted ? "is counted in the index of a row below it" : undefined;
    const node = this.node(kind, { at: item.at, item, menu, trail, guards, fixed, ...more });
    const trace = this.traces.get(node.id)!;
    const looks = new Looks(this.m, node, trace, get, shownUnder);
    looks.visibility(guards);
    if (entry.unplaced)
      looks.note(
        `Its position is worked out as the app runs, in “${excerpt(entry.unplaced)}”. Check its place.`,
      );
    if (kind !== "separator") looks.title(barTitle, this.isExported(item));
    if (kind !== "header") looks.identity();
    if (kind !== "separator" && kind !== "header") {
      looks.appearance();
      Object.assign(trace, shortcutOf(get, looks));
      if (kind === "menu") this.submenu(node, submenus, get, { ...context, guards: shownUnder }, looks);
      else this.command(node, item, get, looks);
    }
    if (this.isExported(item)) this.dialect!.row(node, item);
    else if (
      kind !== "separator" &&
      !barTitle &&
      !node.title &&
      !node.standard &&
      !node.image &&
      !node.hidden
    )
      looks.note("No code was found that gives this row a title.");
    return node;
  }

  private command(node: AnyNode, item: Item, get: (name: string) => Value | undefined, looks: Looks): void {
    const { shortcut } = this.traces.get(node.id)!;
    const actions = possibilities(get("action") ?? { kind: "nil" }).filter(({ kind }) => kind !== "nil");
    const selector = actions.find((each) => each.kind === "selector")?.name;
    const isStandard = recogniseCommand(selector).standard !== undefined;
    const runsClosure =
      !isStandard &&
      (item.hasHandler || get("target") === item || get("representedObject")?.kind === "closure");
    const action =
      runsClosure || (!selector && actions.length > 0) ? suggestAction(node.title ?? "") : selector;
    if (!runsClosure && !selector && actions.length > 0)
      looks.note("Its action is chosen as the app runs. It was named after its title.");
    else if (actions.length > 1)
      looks.note("Its action changes as the app runs. This is one that it may have.");
    this.traces.get(node.id)!.isActionMadeUp = action !== selector;
    const command = recogniseCommand(action === selector ? action : undefined, node.tag, shortcut);
    delete node.tag;
    for (const [key, value] of Object.entries(action === selector ? command : { ...command, action }))
      if (value !== undefined) Object.assign(node, { [key]: value });
    // AppKit gives these their titles when the menu opens.
    if (!node.title && /^(undo|redo|toggleFullScreen)$/.test(selector ?? "") && !this.isExported(item))
      delete node.title;
    else if (command.standard && !get("view")) node.title ??= "";
    if (command.standard && node.title === withAppName(STANDARD_ITEMS[command.standard].title, this.appName))
      delete node.title;
    setShortcut(node, shortcut, standardShortcut(node));
    looks.state();
    if (get("view") && possibilities(get("view")!).some(({ kind }) => kind !== "nil")) {
      looks.note("A custom view draws this row. It came in as a plain item.");
      const words = !node.title && wordsOfView(get("view")!);
      if (words) looks.text("title", words);
      if (!node.standard) node.title ||= "Custom View";
      node.silenced = ["no-action"];
    } else if (!action && node.enabled !== false && !this.isExported(item)) node.silenced = ["no-action"];
  }

  private submenu(
    node: AnyNode,
    menus: Menu[],
    get: (name: string) => Value | undefined,
    context: Context,
    looks: Looks,
  ): void {
    const { shortcut } = this.traces.get(node.id)!;
    const [menu, ...others] = menus.toSorted((a, b) => this.entriesOf(b).length - this.entriesOf(a).length);
    const action = get("action");
    if (shortcut) node.shortcut = shortcut;
    if (action?.kind === "selector" && action.name !== "submenuAction") node.action = action.name;
    if (get("isAlternate") === TRUE) node.isAlternate = true;
    looks.state();
    if (others.length > 0)
      looks.note("It is given one of several submenus as the app runs. The fullest came in.");
    for (const other of others) this.used.add(other);
    const rows = menu ? this.of(menu, context, node) : [];
    this.traces.get(node.id)!.submenu = menu;
    if (rows.length > 0) node.children = rows;
    const standard =
      node.kind === "menu" && context.menus.length > 0 ? recogniseSubmenu(menu?.systemMenu, rows) : undefined;
    if (standard) this.makeStandard(node, standard);
    else if (rows.length === 0 && !(menu && this.isExported(menu)) && !menu?.systemMenu) {
      node.silenced = ["empty-menu"];
      looks.note(
        menu
          ? "No code was found that fills this menu."
          : "Its submenu could not be followed, so it came in empty.",
      );
      this.m.program.isIncomplete = true;
    }
  }

  makeStandard(node: AnyNode, standard: StandardMenuId): void {
    node.standard = standard;
    if (node.title === withAppName(STANDARD_MENUS[standard].title, this.appName)) delete node.title;
  }
}

function standardShortcut({ standard }: AnyNode): Shortcut | undefined {
  return standard ? STANDARD_ITEMS[standard as keyof typeof STANDARD_ITEMS].shortcut : undefined;
}

function setShortcut(node: AnyNode, shortcut: Shortcut | undefined, inherited: Shortcut | undefined): void {
  if (sameShortcut(shortcut, inherited)) delete node.shortcut;
  else node.shortcut = shortcut ?? null;
}

export function submenusOf(value: Value | undefined): Menu[] {
  return [...new Set(value ? possibilities(value) : [])].filter((each) => each instanceof Menu);
}
