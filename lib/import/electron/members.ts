import type * as t from "@babel/types";
import { call } from "./calls";
import { changing, onlySwitches } from "./changing";
import type { Machine } from "./machine";
import { isDevelopmentSwitch, outside, titleFromKey } from "./outside";
import {
  APP_NAME,
  Class,
  Closure,
  type Hints,
  isPrimitive,
  Shape,
  Unknown,
  usually,
  type Value,
} from "./values";
import { pathOf } from "./project/files";
import { asDefault, entersHelper, fromHelper } from "./project/helpers";
import { labelFromLocales, tableText } from "./project/messages";
import { isPlainlyAnItem, isRow } from "./survey";
import { methodName } from "./syntax";
import { SYSTEMS } from "./platforms";

const LANGUAGE = /^[a-z]{2}([-_]\w{2,4})?$/;
const ENGLISH = /^en([-_]?(US|GB))?$/i;

export function methodOf(type: Value, name: string): Closure | undefined {
  return type instanceof Class ? (type.methods.get(name) ?? methodOf(type.parent, name)) : undefined;
}

function setterOf(type: Value, name: string): Closure | undefined {
  return type instanceof Class ? (type.setters.get(name) ?? setterOf(type.parent, name)) : undefined;
}

/** A table of languages, read with a language that only the running app knows, usually gives its English. */
function inEnglish(table: Value): Hints {
  const english = entriesOf(table)?.find(([key]) => ENGLISH.test(key));
  return english ? { usual: { value: english[1] } } : {};
}

function isGetter(value: Value): boolean {
  return value instanceof Closure && "kind" in value.node && value.node.kind === "get";
}

/** Whether it is a setting or a piece of state in a helper's table, which only starts as it is written. */
function isStartingValue(machine: Machine, owner: Shape, key: string, found: Value): boolean {
  const isBlank = Array.isArray(found) ? found.length === 0 : found === null || typeof found === "boolean";
  if (!isBlank || !owner.isLasting || !machine.isInHelper(owner.node)) return false;
  const isWritten = /Literal$|^ArrayExpression$/.test(owner.sources.get(key)?.type ?? "");
  return isWritten && !["label", "title", "id"].some((field) => owner.fields.has(field));
}

function fieldOf(machine: Machine, owner: Shape, key: string, node: t.Node): Value {
  if (key === "constructor" && owner.of) return owner.of;
  const found = owner.fields.has(key) ? owner.fields.get(key) : methodOf(owner.of, key);
  if (isGetter(found)) return call(machine, found, owner, [], node);
  if (owner.of && !(found instanceof Closure) && machine.isInHelper(owner.of.node)) machine.doubts++;
  if (isStartingValue(machine, owner, key, found)) return asDefault(machine, found, node, { name: key });
  // A checkout is set up for development, and a released app is not.
  if (found === true && isDevelopmentSwitch(key) && machine.isInHelper(owner.node))
    return outside(machine, node, { name: key });
  if (owner.of && /^(Numeric|Boolean|Null|String)Literal$/.test(owner.sources.get(key)?.type ?? "") && !found)
    machine.firstValues.add(node);
  machine.took(found, owner.sources.get(key));
  if (
    found &&
    machine.isInHelper(owner.node) &&
    /local|lang|i18n|l10n|transl|strings/i.test(pathOf(owner.node))
  )
    return tableText(machine, owner, key, found, node);
  // An instance may be given its fields from outside, and a spread may have supplied any.
  // But a class that stands for a row has no more of a row's fields than its file speaks of.
  const isUnsaid = (type: Class): boolean =>
    /^(visible|enabled|accelerator|role|submenu)$/.test(key) &&
    !(type.parent instanceof Unknown) &&
    !new RegExp(`\\.${key}\\s*=[^=]|Object\\.assign\\(this`).test(machine.files.scriptOf(type.node).text);
  const isOpen = (owner.of !== undefined && !isUnsaid(owner.of)) || owner.fields.has("...");
  // So may a helper's table that starts empty.
  const isFilledLater = owner.isLasting && owner.fields.size === 0 && machine.isInHelper(owner.node);
  return found === undefined && (isOpen || isFilledLater)
    ? outside(machine, node, { name: key, key })
    : found;
}

/** A label or a shortcut that the code asks for by a key, from the app's locales or keymap, and a flag as it is in a released app. */
function completed(machine: Machine, key: string, value: Value, node: t.Node): Value {
  if (/^(visible|enabled)$/.test(key) && machine.isOfBuild(value, node)) return Boolean(usually(value));
  if (!(value instanceof Unknown) || !(usually(value) instanceof Unknown)) return value;
  if (!/^(accelerator|label|sublabel|toolTip)$/.test(key)) return value;
  if (machine.files.paths.size < 2) return key === "label" ? guessed(value) : value;
  const { declarations } = machine;
  if (key === "accelerator") return declarations.defaultFor(value);
  const text = labelFromLocales(machine, value);
  return text === value && key === "label" ? guessed(declarations.titleFor(value)) : text;
}

/** What a function of any name makes of a key, as `e("newTab")`, is most likely its text. */
function guessed(label: Value): Value {
  if (!(label instanceof Unknown) || label.hints.reading || label.hints.usual) return label;
  const { node, hints } = label;
  const isLookUp =
    node.type === "CallExpression" && node.arguments.length === 1 && !/^get/.test(methodName(node) ?? "");
  return isLookUp && hints.key && /^[\w.:-]+$/.test(hints.key)
    ? new Unknown(node, { ...hints, reading: titleFromKey(hints.key) })
    : label;
}

/** The key for `table[given]`. The system's language is taken to be English, and a platform's name to be this one's. */
export function keyInto(machine: Machine, table: Value, given: Value): string | undefined {
  if (!(given instanceof Unknown) || given.hints.message) return keyOf(given);
  const known = usually(table);
  const keys = known instanceof Shape ? (known.lazy?.keys ?? [...known.fields.keys()]) : [];
  if (!given.hints.usual && SYSTEMS.some((each) => keys.includes(each))) return machine.platform;
  const isLanguage = given.hints.fallbackFor ?? (given.hints.usual && LANGUAGE.test(keyOf(given) ?? ""));
  return (isLanguage ? keys.find((key) => ENGLISH.test(key)) : undefined) ?? keyOf(given);
}

/** `key` is undefined when it is itself unknown. */
export function member(machine: Machine, owner: Value, key: string | undefined, node: t.Node): Value {
  if (key === undefined)
    return new Unknown(
      node,
      Array.isArray(owner) ? { isSomeRow: owner.some(isPlainlyAnItem) } : inEnglish(owner),
    );
  if (owner instanceof Closure && key === "prototype") return (owner.prototype ??= new Shape(node));
  if (typeof owner === "string" || Array.isArray(owner)) {
    const isOpen = (each: Value): boolean =>
      Boolean(each instanceof Unknown ? each.isSpread : each instanceof Shape && each.guard?.isLoop);
    if (key === "length" || key === "size")
      return machine.isFilledLater(owner) || (Array.isArray(owner) && owner.length > 0 && owner.every(isOpen))
        ? new Unknown(node, { name: "length" })
        : owner.length;
    const extras = typeof owner === "string" ? undefined : machine.extras.get(owner);
    if (extras?.fields.has(key)) return fieldOf(machine, extras, key, node);
    if (key === "0" && typeof owner === "string" && owner.startsWith(APP_NAME)) return APP_NAME;
    if (/^-?\d+$/.test(key)) return owner[Number(key)];
    return key in Object(owner) ||
      (typeof owner !== "string" && machine.collections.has(owner)) ||
      /^(format|then|catch|with|to[A-Z]\w+)$/.test(key)
      ? outside(machine, node, { name: key })
      : undefined;
  }
  if (owner instanceof Shape) {
    if (owner.lazy) return owner.lazy.get(key, node);
    const read = (): Value => fieldOf(machine, owner, key, node);
    return owner.of && entersHelper(machine, node, owner.of.node)
      ? fromHelper(machine, node, { name: key, key }, read)
      : read();
  }
  if ((owner instanceof Class || owner instanceof Closure) && owner.statics?.has(key)) {
    const found = owner.statics.get(key);
    return isGetter(found) ? call(machine, found, owner, [], node) : found;
  }
  if (owner instanceof Class && owner.parent instanceof Class && key !== "name")
    return member(machine, owner.parent, key, node);
  if (!(owner instanceof Unknown)) return outside(machine, node, { name: key });
  if (owner.members?.has(key)) return owner.members.get(key);
  const usual = usually(owner);
  const value = usual instanceof Unknown ? undefined : member(machine, usual, key, node);
  if (value instanceof Unknown && value.hints.message) return value;
  // As in a loop over it, an element of a list that the app may change is what it is.
  if (Array.isArray(usual) && value instanceof Shape) return value;
  const isUsual = value !== undefined && !(usually(value) instanceof Unknown);
  const { isDefault } = owner.hints;
  const found = outside(machine, node, {
    name: key,
    owner,
    isDefault,
    usual: isUsual ? { value } : undefined,
  });
  // Kept only where rows may be added to it, so that each other read is reported on its own line.
  if (/^(submenu|items|exports|\d+)$|template|menu$/i.test(key))
    (owner.members ??= new Map()).set(key, found);
  return found;
}

export function setMember(
  machine: Machine,
  owner: Value,
  key: string | undefined,
  value: Value,
  node: t.Node,
): void {
  if (key === undefined || isPrimitive(owner)) return;
  if (owner instanceof Shape) {
    if (owner.built && !owner.of) return;
    const setter = setterOf(owner.of, key);
    if (setter) return void call(machine, setter, owner, [value], node);
    if (owner.of && Array.isArray(value) && value.length === 0) machine.lasting.add(value);
    if (owner.of && onlySwitches(owner.fields.get(key), value)) return;
    const changes = owner.of && !owner.fields.has(key) && machine.moduleOf(node)?.assigned.has(`this.${key}`);
    owner.fields.set(key, changes ? changing(value, key, node) : completed(machine, key, value, node));
    owner.sources.set(key, node);
  } else if (owner instanceof Class) owner.statics.set(key, value);
  else if (owner instanceof Unknown) {
    (owner.members ??= new Map()).set(key, value);
    // State is made global so that other code can change it.
    if (/^global(This)?$/.test(owner.hints.name ?? "") && value instanceof Shape && !isRow(value))
      for (const [name, first] of value.fields)
        if (
          first === false &&
          outside(machine, node, { name }) instanceof Unknown &&
          !isDevelopmentSwitch(name)
        )
          value.fields.set(name, changing(first, name, value.sources.get(name) ?? node));
    if (owner.hints.isSomeRow && /^(label|accelerator|visible)$/.test(key))
      machine.assumptions.set(node, `The file does not settle which row gets this ${key}, so none does.`);
    if (key === "submenu") machine.handedOver.set(node, [value]);
  } else if (owner instanceof Closure) {
    if (key === "prototype" && value instanceof Shape) owner.prototype = value;
    else (owner.statics ??= new Map()).set(key, value);
  } else if (Array.isArray(owner)) {
    if (/^\d+$/.test(key) && Number(key) <= owner.length + 100) {
      while (owner.length < Number(key)) owner.push(undefined);
      owner[Number(key)] = value;
    } else if (key !== "length") {
      if (!machine.extras.has(owner)) machine.extras.set(owner, new Shape(node));
      setMember(machine, machine.extras.get(owner), key, value, node);
    } else if (typeof value === "number" && value >= 0) owner.splice(value);
  }
  if (owner instanceof Unknown && owner.hints.name === "app" && key === "name" && typeof value === "string")
    machine.appName = value;
}

export function keyOf(value: Value): string | undefined {
  const known = usually(value);
  return isPrimitive(known) ? String(known) : undefined;
}

/** An object's own keys and values, if it is known. */
export function entriesOf(value: Value): [string, Value][] | undefined {
  const known = usually(value);
  if (Array.isArray(known)) return known.map((each, index) => [String(index), each]);
  if (known instanceof Shape && known.lazy)
    return known.lazy.keys.map((key) => [key, known.lazy!.get(key, known.node)]);
  if (!(known instanceof Shape)) return undefined;
  // As in JavaScript, keys that are whole numbers come first, in their order.
  const rank = (key: string): number => (/^(0|[1-9]\d{0,8})$/.test(key) ? Number(key) : 1e9);
  return [...known.fields].filter(([key]) => key !== "...").sort(([a], [b]) => rank(a) - rank(b));
}

/** Copies fields as a spread does. An unknown source is remembered under `...`. */
export function spreadInto(machine: Machine, target: Shape, source: Value, node: t.Node): void {
  const known = usually(source);
  if (known instanceof Unknown) target.fields.set("...", known);
  if (!(known instanceof Shape)) return;
  machine.step(node, known.fields.size);
  // A copy of a conditional row is conditional. Other fields that are spread under a test may not be there.
  const isCopy = isRow(known) && !isRow(target);
  if (isCopy) target.guard ??= known.guard;
  const doubt = !isCopy && !known.guard?.isLoop && known.guard?.node;
  for (const [key, value] of known.lazy ? entriesOf(known)! : known.fields) {
    const isInDoubt = doubt && /^(label|accelerator|enabled|visible)$/.test(key) && isPrimitive(value);
    const found = isGetter(value) ? call(machine, value, known, [], node) : value;
    target.fields.set(key, isInDoubt ? new Unknown(doubt, { usual: { value }, isDefault: true }) : found);
  }
  for (const [key, place] of known.sources) target.sources.set(key, place);
}
