import { setAppKit } from "./api";
import type { Call } from "./calls";
import { not } from "./guards";
import { apply } from "./invoke";
import { type Machine, valueOf } from "./machine";
import { setItems } from "./menus";
import { Item, Menu } from "./objects";
import { argument, NIL, text, TRUE, type Value } from "./values";

// The MenuBuilder package, whose code is not among an app's files.

function isImported(m: Machine, { at }: Call): boolean {
  return m.program.declarations.files.get(at.file)?.text.includes("import MenuBuilder\n") ?? false;
}

function fill(m: Machine, menu: Menu, lines: Value, call: Call): Menu {
  if (lines.kind === "closure") lines.builder = "MenuBuilder";
  setItems(m, menu, apply(m, lines, [], call), call.at, call.scope);
  return menu;
}

/** `MenuItem("Open")`, `SeparatorItem()` and `NSMenu { … }`. */
export function makeBuilt(m: Machine, type: string, call: Call): Value | undefined {
  if (!/^(MenuItem|SeparatorItem|NSMenu)$/.test(type) || m.program.isDeclared(type) || !isImported(m, call))
    return undefined;
  const { args, at } = call;
  const lines = args.find(({ value }) => value.kind === "closure")?.value;
  if (type === "NSMenu") return lines && fill(m, m.newMenu(type, at), lines, call);
  const item = m.newItem("NSMenuItem", at);
  item.isOfPackage = true;
  if (type === "SeparatorItem") item.form = "separator";
  else setAppKit(m, item, "title", args[0]?.value ?? text(""), at, call.scope);
  if (lines) setAppKit(m, item, "submenu", fill(m, m.newMenu("NSMenu", at), lines, call), at, call.scope);
  return item;
}

/** `replaceItems`, and the modifiers of an item. */
export function callBuilt(m: Machine, self: Value, call: Call): Value | undefined {
  const { name, args, at, scope } = call;
  const first = args[0]?.value;
  if (self instanceof Menu && name === "replaceItems" && first && isImported(m, call))
    return (fill(m, self, first, call), NIL);
  if (!(self instanceof Item) || !self.isOfPackage) return undefined;
  const set = (key: string, value: Value): void => setAppKit(m, self, key, value, at, scope);
  const mask = argument(args, "holding");
  if (mask) set("keyEquivalentModifierMask", mask);
  if (name === "onSelect") self.hasHandler = true;
  else if (name === "disabled") set("isEnabled", valueOf(not(m.truth(first ?? TRUE, at))));
  else if (!first) return undefined;
  else if (name === "shortcut") set("keyEquivalent", first);
  else if (name === "submenu") set(name, fill(m, m.newMenu("NSMenu", at), first, call));
  else if (/^(state|image|action|tag|toolTip|view)$/.test(name)) set(name, first);
  else if (name === "set" && first.kind === "keyPath" && first.names[0])
    set(first.names[0], argument(args, "to") ?? NIL);
  else if (name === "apply") apply(m, first, [self], call);
  else return undefined;
  return self;
}
