import { NAMED_KEYS } from "../../design/keys";
import type { NibRow } from "../origins";
import type { Written } from "../swift/code";
import type { Machine } from "./machine";
import { Item, Menu } from "./objects";
import { list, NIL, number, text, type Value } from "./values";

/** The menus of the app's interface files, as objects that its code can search and change. They are made on demand. */
export class Nibs {
  private readonly made = new Map<NibRow, { item?: Item; menu?: Menu }>();
  private readonly tops = new Map<NibRow, NibRow>();
  private readonly outlets = new Map<string, NibRow[]>();

  constructor(
    private readonly m: Machine,
    menus: readonly NibRow[],
  ) {
    const visit = (row: NibRow, top: NibRow): void => {
      this.tops.set(row, top);
      for (const name of new Set(row.outlets))
        this.outlets.set(name, [...(this.outlets.get(name) ?? []), row]);
      for (const each of row.rows ?? []) visit(each, top);
    };
    for (const menu of menus) visit(menu, menu);
  }

  get rows(): NibRow[] {
    return [...this.tops.keys()];
  }

  /** What an outlet is connected to, if only one has that name. */
  outlet(name: string, type: string | undefined, at: Written): Value | undefined {
    const [only, other] = this.outlets.get(name) ?? [];
    if (!only || other) return undefined;
    const lineage = type ? this.m.program.lineage(type) : undefined;
    const { item, menu } = this.objectsOf(only, at);
    if (lineage) return lineage.includes("NSMenu") ? menu : lineage.includes("NSMenuItem") ? item : undefined;
    return /item$/i.test(name) ? item : /menu$/i.test(name) ? menu : undefined;
  }

  /** `NSApp.mainMenu`, `windowsMenu` or `helpMenu`. */
  ofApplication(name: string, at: Written): Menu | undefined {
    const bar = [...this.tops.values()].find(({ kind }) => kind === "menuBar");
    const standard = name === "windowsMenu" ? "window" : "help";
    const row = name === "mainMenu" ? bar : bar?.rows?.find((each) => each.standard === standard);
    return row && this.objectsOf(row, at).menu;
  }

  ofClass(name: string, at: Written): Menu | undefined {
    const [only, other] = this.rows.filter(({ className }) => className === name);
    return only && !other ? this.objectsOf(only, at).menu : undefined;
  }

  objectsOf(row: NibRow, at: Written): { item?: Item; menu?: Menu } {
    if (!this.made.has(row)) this.make(this.tops.get(row)!, { file: at.file, line: at.line, text: at.text });
    return this.made.get(row)!;
  }

  private make(row: NibRow, at: Written, home?: Menu): void {
    // They were there before any code ran, under no condition.
    const birth = { at, guards: [], turn: 0 };
    const set = (object: Item | Menu, name: string, value: Value): unknown =>
      object.fields.set(name, { value, guards: [] });
    const menu = row.rows && new Menu({ ...birth, type: row.className ?? "NSMenu" });
    const item = home && new Item({ ...birth, type: "NSMenuItem" });
    this.made.set(row, { item, menu });
    if (menu) {
      [menu.nib, menu.name, menu.isSubmenu] = [row, row.outlets?.[0], !!home];
      set(menu, "title", text(row.title));
      if (home) set(menu, "supermenu", home);
      this.m.menus.push(menu);
      for (const each of row.rows!) this.make(each, at, menu);
    }
    if (!item) return;
    const { title, action, tag = 0, identifier, shortcut, kind } = row;
    [item.nib, item.home, item.wasAdded] = [row, home, true];
    if (kind === "separator") item.form = kind;
    set(item, "title", text(title));
    set(item, "tag", number(tag));
    set(item, "action", action ? { kind: "selector", name: action } : NIL);
    set(item, "identifier", identifier ? text(identifier) : NIL);
    set(item, "submenu", menu ?? NIL);
    set(item, "keyEquivalent", text(shortcut ? (NAMED_KEYS.get(shortcut.key)?.appKit ?? shortcut.key) : ""));
    if (shortcut)
      set(
        item,
        "keyEquivalentModifierMask",
        list(shortcut.modifiers.map((name) => ({ kind: "case", name, at }))),
      );
    home.entries.push({ item, guards: [], since: [], turn: 0 });
  }
}
