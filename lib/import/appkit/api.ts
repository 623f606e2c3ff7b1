import { camelCase, wordsOf } from "../../design/names";
import { excerpt, type Written } from "../swift/code";
import { byFormatter } from "../swift/durations";
import { isAppName } from "../swift/words";
import type { Call } from "./calls";
import { coerce } from "./coerce";
import { DEFAULTS, store } from "./fields";
import { keyConstant } from "./functions";
import { opaque } from "./invoke";
import type { Machine, Scope } from "./machine";
import { addRows, callMenu, copyItem, itemsOf, setItems } from "./menus";
import { takeDefaultShortcut } from "./modifiers";
import { Instance, isMenuPart, Item, Menu, StatusItem, type Use } from "./objects";
import { keyOf } from "./operators";
import { joined, localized, wordsIn } from "./texts";
import {
  argument,
  choose,
  flag,
  NIL,
  number,
  plainText,
  text,
  TRUE,
  type Unknown,
  type Value,
} from "./values";

export function makeNative(m: Machine, type: string, { at }: Call): Instance | undefined {
  const lineage = m.program.lineage(type);
  if (lineage.includes("NSMenu")) return m.newMenu(type, at);
  return lineage.includes("NSMenuItem") ? m.newItem(type, at) : undefined;
}

const ALIASES = new Map(
  Object.entries({ withTitle: "title", _: "title", key: "keyEquivalent", selector: "action" }),
);

/** AppKit's own initialisers. Others, such as a package's, are read by their labels and noted. */
export function initialise(m: Machine, object: Instance, { args, at, scope }: Call): boolean {
  const labels = args.map(({ label }) => label).join();
  if (object instanceof Menu && labels !== "title") return false;
  if (!(object instanceof Menu || object instanceof Item)) return false;
  if (object instanceof Item && !/^((title|withTitle),action,keyEquivalent(,at)?)?$/.test(labels)) {
    const message = `This initialiser of ${object.birth.type} was not found. Its arguments were read by their labels.`;
    m.notebook.noteOnce(message, at);
    m.program.isIncomplete = true;
  }
  for (const { label = "_", value } of args) {
    const name = ALIASES.get(label) ?? (/modifier/i.test(label) ? "keyEquivalentModifierMask" : label);
    if (value.kind !== "closure" && label !== "at") setAppKit(m, object, name, value, at, scope);
  }
  return true;
}

const CHANGES_ROWS = /^(addItem|insertItem|removeAllItems|setSubmenu|items|delegate)$/;

/** The menu that an unknown value stands for, if what is done with it shows that it is one. */
export function menuFor(m: Machine, value: Unknown, member: string): Menu | undefined {
  const known = m.outside.get(value.key);
  if (known) return known;
  const isNamed = value.type ? value.type === "NSMenu" : /menu$/i.test(value.name);
  const isOwn = (): boolean => m.program.routines("NSMenu", member).some((each) => m.program.builds(each));
  if (!isNamed || !(CHANGES_ROWS.test(member) || isOwn())) return undefined;
  const menu = m.newMenu("NSMenu", value.at);
  [menu.outside, menu.name] = [value, value.name];
  // It was there before the loop that fills it, unless it is found anew in each turn.
  if ((!value.base && !value.args && !/^(submenu|element)$/.test(value.name)) || !value.key.includes("#"))
    menu.birth.guards = [];
  m.outside.set(value.key, menu);
  if (value.base && isPopUp(m, value.base)) menu.uses.push({ as: "popUp", at: value.at });
  return menu;
}

function isA(m: Machine, value: Value, type: string): boolean {
  const own =
    value.kind === "object"
      ? value.birth.type
      : value.kind === "unknown"
        ? value.type
        : value.kind === "type"
          ? value.name
          : undefined;
  return own !== undefined && m.program.lineage(own).includes(type);
}

function isPopUp(m: Machine, value: Value): boolean {
  if (["NSPopUpButton", "NSPopUpButtonCell"].some((type) => isA(m, value, type))) return true;
  return value.kind === "unknown" && !value.type && /pop_?up|drop_?down|picker|select/i.test(value.name);
}

function isApplication(m: Machine, value: Value): boolean {
  return (
    isA(m, value, "NSApplication") ||
    (value.kind === "unknown" && /^(app|application|shared)$/.test(value.name))
  );
}

/** The status item that a value is, or is the button of. */
function statusItemOf(m: Machine, value: Value | undefined): { item?: Instance } | undefined {
  if (value instanceof StatusItem) return { item: value };
  if (value?.kind !== "unknown") return undefined;
  if (
    value.type === "NSStatusItem" ||
    value.type === "NSStatusBarButton" ||
    /status_?(bar)?_?(item|button)/i.test(value.name)
  )
    return {};
  return value.name === "button" ? statusItemOf(m, value.base) : undefined;
}

export function use(m: Machine, value: Value | undefined, how: Use): void {
  if (!value) return;
  m.each(value, (one) => {
    if (one instanceof Menu) one.uses.push(how);
    else if (one.kind === "unknown") m.promised.set(one.name, how);
    if (one instanceof Menu && how.as === "bar") m.mainMenu = one;
    return NIL;
  });
}

function useOf(m: Machine, owner: Value, name: string, at: Written): Use {
  if (name === "mainMenu" || isA(m, owner, "NSApplication")) return { as: "bar", at };
  const status = statusItemOf(m, owner);
  if (status) return { as: "status", at, ...status };
  if (!isPopUp(m, owner)) return { as: "context", at };
  return {
    as: owner.kind === "unknown" && argument(owner.args, "pullsDown") === TRUE ? "pullDown" : "popUp",
    at,
  };
}

const SYSTEM_MENUS = new Map(
  Object.entries({ servicesMenu: "services", windowsMenu: "window", helpMenu: "help" }),
);

const TYPES = new Map(
  Object.entries({
    title: "String",
    keyEquivalent: "String",
    action: "Selector",
    submenu: "NSMenu",
    keyEquivalentModifierMask: "NSEvent.ModifierFlags",
    identifier: "NSUserInterfaceItemIdentifier",
  }),
);

export function setAppKit(
  m: Machine,
  self: Value,
  name: string,
  given: Value,
  at: Written,
  scope: Scope,
): void {
  const value = coerce(m, given, /^(main)?menu$/i.test(name) ? "NSMenu" : TYPES.get(name), scope);
  const menu = self.kind === "unknown" && name === "items" ? menuFor(m, self, name) : self;
  if (menu instanceof Menu && name === "items") return setItems(m, menu, value, m.trail?.code ?? at, scope);
  if (name === "menu" || name === "mainMenu" || name === "searchMenuTemplate") {
    use(m, value, useOf(m, self, name, at));
    if (value.kind === "nil") return;
  } else if (name === "submenu" && self instanceof Item && self.nib)
    use(m, value, { as: "submenu", at, holder: self.nib });
  else if (name === "submenu" && self.kind === "unknown") use(m, value, { as: "submenu", at, holder: self });
  else if (name === "menuFormRepresentation" && value instanceof Item) value.wasAdded = true;
  else if (value instanceof Menu && SYSTEM_MENUS.has(name)) value.systemMenu = SYSTEM_MENUS.get(name);
  // What is read from the property afterwards is this menu.
  if (self.kind === "unknown" && value instanceof Menu && /^(sub)?menu$/.test(name))
    m.outside.set(`${self.key}.${name}`, value);
  const object = self.kind === "unknown" ? menuFor(m, self, name) : self;
  if (object instanceof Instance) store(m, object, name, value, at);
}

const APP_NAME = /^(processName|localizedName)$/;
const THIS_APP = /\bprocessInfo$|^(NSRunningApplication)?\.current(\(\))?$/;
const APP_NAME_KEY = /CFBundle(Display)?Name|kCFBundleNameKey/;

const appName = ({ program }: Machine): Value | undefined =>
  program.appName ? text(program.appName) : undefined;

export function getAppKit(m: Machine, self: Value, name: string, at: Written): Value | undefined {
  if (self instanceof Menu) {
    if (name === "items")
      return self.outside
        ? m.unknown(at, name, { key: `${self.outside.key}.items`, base: self.outside })
        : itemsOf(self);
    if (name === "numberOfItems")
      return self.outside
        ? m.unknown(at, name)
        : number(
            self.entries.length,
            self.entries.some(({ guards }) => guards.length > 0),
          );
  }
  if (self instanceof Item && name === "menu" && self.home) return self.home;
  if (self instanceof Item && name === "isSeparatorItem") return flag(self.form === "separator");
  if (self instanceof Item && name === "hasSubmenu") return flag(self.get("submenu")?.kind === "object");
  if (self instanceof Item && name === "keyEquivalentModifierMask" && !self.get(name))
    return { kind: "list", elements: [{ value: { kind: "case", name: "command", at }, guards: [] }] };
  if (self instanceof StatusItem && name === "button") return self;
  if (self instanceof Instance) {
    const slot = self.fields.get(name);
    // An app may take a status item's menu away between clicks.
    if (slot && name === "menu" && self instanceof StatusItem && self.birth.turn !== m.turn)
      return choose(m.conditions.guard("has menu", "hasMenu", at), m.read(slot), NIL);
    if (slot && slot.value.kind !== "unset") return m.read(slot);
    return self instanceof Item || (self instanceof Menu && name === "title" && !self.outside)
      ? DEFAULTS.get(name)
      : undefined;
  }
  if (name === "mainMenu" && isApplication(m, self))
    return m.mainMenu ?? m.nibs.ofApplication(name, at) ?? m.unknown(at, name, { key: name, type: "NSMenu" });
  if (/^(windows|help)Menu$/.test(name) && isApplication(m, self))
    return (
      m.menus.findLast(({ systemMenu }) => systemMenu === SYSTEM_MENUS.get(name)) ??
      m.nibs.ofApplication(name, at)
    );
  if (name === "shared" && isA(m, self, "NSApplication")) return self;
  if (name === "delegate" && isA(m, self, "NSApplication")) return m.instances.get("AppDelegate");
  if (self.kind === "type" && /ModifierFlags$|StateValue$/.test(self.name)) return { kind: "case", name, at };
  if (self.kind === "type" && self.name.endsWith("SpecialKey"))
    return keyConstant(name) ? text(keyConstant(name)!) : undefined;
  if (self.kind === "unknown" && self.at.text === "Bundle.main" && isAppName(`Bundle.main.${name}`))
    return appName(m);
  // `Host.current()` and `TimeZone.current` have a `localizedName` too.
  if (self.kind === "unknown" && APP_NAME.test(name) && THIS_APP.test(self.at.text)) return appName(m);
  return undefined;
}

export function callAppKit(m: Machine, self: Value, call: Call): Value | undefined {
  const { name, args, at } = call;
  const first = args[0]?.value;
  if (self instanceof Menu) {
    if (name !== "popUp") return callMenu(m, self, call);
    const status = statusItemOf(m, argument(args, "in"));
    use(m, self, status ? { as: "status", at, ...status } : { as: "context", at });
    return NIL;
  }
  if (self.kind === "type" && /^(separator|sectionHeader)$/.test(name) && isA(m, self, "NSMenuItem")) {
    const item = m.newItem("NSMenuItem", at);
    item.form = name === "separator" ? name : "header";
    if (first) item.fields.set("title", m.slot(first));
    return item;
  }
  if (self instanceof Item && name === "copy") return copyItem(m, self, at);
  const key = name === "setValue" && self instanceof Item && plainText(argument(args, "forKey"));
  if (key && first) return (setAppKit(m, self, key, first, at, call.scope), NIL);
  if (
    self instanceof Instance &&
    self.birth.type === "NSMutableAttributedString" &&
    name === "append" &&
    first
  ) {
    const words = [self, first].map((each) => wordsIn(m, each));
    return (self.fields.set("string", m.slot(m.each(words[0]!, (one) => joined(m, [one, words[1]!])))), NIL);
  }
  if (self instanceof Instance && self.birth.type === "NSImage") return self;
  if (self instanceof StatusItem && /^setAccessibility(Label|Title)$/.test(name) && first)
    self.fields.set("label", m.slot(first));
  else if (name === "statusItem" && args[0]?.label === "withLength")
    return new StatusItem(m.birth("NSStatusItem", at));
  else if (name === "popUpMenu") use(m, first, { as: "status", at, ...statusItemOf(m, self) });
  else if (name === "popUpContextMenu") use(m, first, useOf(m, argument(args, "for") ?? NIL, "menu", at));
  else if (name === "setFontMenu" && first instanceof Menu) first.systemMenu = "font";
  else if (name === "setMenu") use(m, first, { as: "context", at });
  else if (name === "localizedString" && args[0]?.label === "forKey")
    return localized(m, at, first, argument(args, "table"), argument(args, "value"));
  else if (
    /^(object|subscript)$/.test(name) &&
    /\b(main|mainBundle|infoDictionary)\b/.test(at.text) &&
    !/Bundle\((url|path|identifier)/.test(at.text) &&
    APP_NAME_KEY.test(plainText(first) ?? args[0]?.code?.text ?? "")
  )
    return appName(m);
  else return undefined;
  return NIL;
}

/** A method that neither the app nor this reader knows. */
export function callUnknown(m: Machine, self: Value, call: Call): Value {
  const { name, args, at } = call;
  const first = args[0]?.value;
  if (
    self.kind === "unknown" &&
    self.name === "items" &&
    self.base &&
    /^(append|insert)$/.test(name) &&
    first
  ) {
    const rows = first.kind === "case" ? coerce(m, first, "NSMenuItem", call.scope) : first;
    const menu = isMenuPart(rows) && menuFor(m, { ...self.base, type: "NSMenu" }, "items");
    if (menu) return (addRows(m, menu, rows, call, argument(args, "at")), NIL);
  }
  if (
    self.kind === "unknown" &&
    /^(addItem|insertItem)$/.test(name) &&
    (first instanceof Item || argument(args, "keyEquivalent") || keyOf(first ?? NIL) === ".separator")
  )
    return callMenu(m, menuFor(m, { ...self, type: "NSMenu" }, name)!, call)!;
  if (self instanceof Menu && /^(add|insert|append)/.test(name) && name !== "addObserver") {
    m.program.isIncomplete = true;
    addRows(m, self, m.unknown(at, name, { args }), call);
  } else if (self instanceof Item && /^(set|with)?(short_?cut|key|hotkey)/i.test(name)) {
    self.fields.set("foreignShortcut", m.slot(m.unknown(at, excerpt(at))));
    takeDefaultShortcut(m, self, call);
  }
  // A method on an item is mostly one of a chain that sets it up.
  if (self instanceof Item) {
    if (args.some(({ value }) => value.kind === "closure")) self.hasHandler = true;
    return opaque(m, call, self);
  }
  const duration =
    name === "string" &&
    first?.kind === "number" &&
    byFormatter(first.value, m.program.declarations.files.get(at.file)?.text ?? "");
  if (duration) return text(duration);
  const keys = [self, ...args.map(({ value }) => value)].map(keyOf);
  // A setting is known by its key.
  const setting =
    /^(subscript|bool|integer|string|object|value)$/.test(name) &&
    first &&
    (plainText(first) ?? (first.kind === "case" ? first.name : undefined));
  const own =
    (setting && camelCase(wordsOf(setting.slice(0, 100)))) ||
    (name === "subscript" && self.kind === "unknown" ? self.name : name);
  const base = self.kind === "unknown" ? self : self instanceof Menu ? self.outside : undefined;
  return opaque(
    m,
    call,
    m.unknown(at, own, { key: keys.every(Boolean) ? `${name}(${keys.join()})` : undefined, base, args }),
  );
}
