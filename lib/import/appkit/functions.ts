import { NAMED_KEYS } from "../../design/keys";
import type { Call } from "./calls";
import { described } from "./expressions";
import { apply, opaque } from "./invoke";
import { makeList } from "./lists";
import type { Machine } from "./machine";
import { flagsIn } from "./modifiers";
import { Instance, isMenuPart } from "./objects";
import { asList, keyOf } from "./operators";
import { accessor, entryBehind, formatted, localized, shown } from "./texts";
import { argument, flag, list, number, plainText, real, text, type Value } from "./values";

const KEY_NAMES = new Map(
  Object.entries({
    CarriageReturn: "return",
    Newline: "return",
    Backspace: "delete",
    Delete: "forwardDelete",
  }),
);

/** `NSUpArrowFunctionKey`, `NSBackspaceCharacter` and `NSEvent.SpecialKey.upArrow` as their characters. */
export function keyConstant(name: string): string | undefined {
  const stem = name.replace(/^NS|FunctionKey$|Character$|Arrow/g, "");
  const capital = stem.charAt(0).toUpperCase() + stem.slice(1);
  const key = KEY_NAMES.get(capital) ?? stem.charAt(0).toLowerCase() + stem.slice(1);
  return NAMED_KEYS.get(key)?.appKit;
}

function character(value: Value | undefined): Value | undefined {
  if (value?.kind === "list" && value.elements.length === 1) return character(value.elements[0]!.value);
  if (value?.kind === "number")
    return Number.isInteger(value.value) && value.value >= 0 && value.value <= 0x10ffff
      ? text(String.fromCodePoint(value.value))
      : undefined;
  return value?.kind === "text" ? value : undefined;
}

/** A value of AppKit's that the rows are read from, such as an image. */
function record(m: Machine, { name, args, at }: Call): Value {
  const object = new Instance(m.birth(name, at));
  for (const { label = "_", value } of args) object.fields.set(label, m.slot(value));
  return object;
}

function string(m: Machine, { name, args, at, scope }: Call): Value | undefined {
  const [first, ...rest] = args;
  if (!first) return text("");
  if (first.label === "localized")
    return localized(m, at, first.value, argument(args, "table"), argument(args, "defaultValue"));
  if (first.label === "format" || name.endsWith("Format")) {
    const given = argument(args, "arguments");
    const values = given
      ? (given.kind === "list" ? given : list([given])).elements
      : rest.filter(({ label }) => !label);
    return m.each(first.value, (one) =>
      one.kind === "text"
        ? formatted(
            one,
            values.map(({ value }) => value),
          )
        : one,
    );
  }
  if (/^(utf16CodeUnits|characters)$/.test(first.label ?? "")) return character(first.value);
  const [part, count] = [plainText(argument(args, "repeating")), argument(args, "count")];
  if (part && count?.kind === "number" && count.value >= 0 && count.value < 100)
    return text(part.repeat(count.value));
  if (first.label && !/^(describing|stringLiteral|string)$/.test(first.label)) return undefined;
  return m.each(described(m, first.value, at, scope), (one) => (one.kind === "unknown" ? one : shown(one)));
}

function known(m: Machine, call: Call): Value | undefined {
  const { name, args } = call;
  const first = args[0]?.value;
  switch (name.replace(/^(Swift|Foundation|AppKit)\.|\.init$/g, "")) {
    case "String":
    case "NSString":
    case "String.localizedStringWithFormat":
      return string(m, call);
    case "NSLocalizedString":
    case "LocalizedStringResource":
      return localized(
        m,
        call.at,
        first,
        argument(args, "tableName", "table"),
        argument(args, "value", "defaultValue"),
      );
    case "String.LocalizationValue":
    case "NSUserInterfaceItemIdentifier":
    case "NSToolbarItem.Identifier":
    case "NSImage.Name":
    case "Optional":
      return first;
    case "URL":
      return args[0]?.label === "string" ? first : undefined;
    case "Character":
    case "UnicodeScalar":
    case "Unicode.Scalar":
      return character(first);
    case "Int":
    case "UInt":
    case "UInt16":
    case "UInt32":
    case "unichar":
      return first?.kind === "number" ? number(Math.trunc(first.value), first.rough) : undefined;
    case "floor":
    case "round":
    case "ceil":
    case "abs":
    case "min":
    case "max": {
      const all = args.map(({ value }) => (value.kind === "number" && !value.rough ? value.value : NaN));
      const result = (Math[name as "min"] as typeof Math.min | undefined)?.(...all);
      return Number.isFinite(result)
        ? (args.some(({ value }) => value.kind === "number" && value.isReal) ? real : number)(result!)
        : undefined;
    }
    case "Double":
    case "CGFloat":
    case "TimeInterval":
      return first?.kind === "number" ? real(first.value) : undefined;
    case "Selector":
    case "NSSelectorFromString":
    case "sel_registerName":
      return (
        first &&
        m.each(first, (one) => {
          const selector = plainText(one);
          return selector === undefined ? one : { kind: "selector", name: selector.replace(/:.*/, "") };
        })
      );
    case "NSEvent.ModifierFlags":
      return args[0]?.label === "rawValue"
        ? first?.kind === "number"
          ? flagsIn(first.value, call.at)
          : undefined
        : args[0]?.label
          ? list(args.map(({ value }) => value))
          : first?.kind === "case"
            ? first
            : asList(m, first ?? list([]), call.at);
    case "NSAttributedString":
    case "NSMutableAttributedString":
    case "NSImage":
    case "NSColor":
    case "NSMenuItemBadge":
      return record(m, call);
    case "type":
      return first?.kind === "object" ? { kind: "type", name: first.birth.type } : undefined;
    case "with":
    case "configure":
      if (!first || !isMenuPart(first) || args.length !== 2) return undefined;
      apply(m, args[1]!.value, [first], call);
      return first;
    case "MainActor.assumeIsolated":
    case "MainActor.run":
    case "autoreleasepool":
      return first && apply(m, first, [], call);
  }
  return makeList(m, call);
}

export function callNumber(value: number, { name, args }: Call): Value | undefined {
  const by = args[0]?.value;
  if (name === "rounded" && !by) return real(Math.round(value));
  if (name === "formatted" && !by && Math.abs(value) < 1000) return text(String(value));
  if (by?.kind !== "number" || !by.value) return undefined;
  if (name === "isMultiple") return flag(value % by.value === 0);
  return name === "truncatingRemainder" ? real(value % by.value) : undefined;
}

/** A function or an initialiser that the app does not declare. */
export function callFunction(m: Machine, call: Call): Value {
  const { name, args, at } = call;
  const dot = name.lastIndexOf(".");
  const value =
    known(m, call) ??
    accessor(m, name.slice(0, dot), name.slice(dot + 1), at, args) ??
    entryBehind(
      m,
      name.slice(dot + 1),
      args.map((each) => each.value),
      at,
    );
  if (value) return value;
  // A number is known by its own name, whatever type it is given.
  if (
    /^(U?Int\d*|Double|Float|CGFloat)$/.test(name) &&
    args.length === 1 &&
    args[0]!.value.kind === "unknown"
  )
    return args[0]!.value;
  const keys = args.map((each) => keyOf(each.value));
  const isType = /^\p{Lu}\w*$/u.test(name);
  const key = !isType && keys.every(Boolean) ? `${name}(${keys.join()})` : undefined;
  const last = name.split(".").at(-1)!;
  const setting = last === "subscript" && args[0]?.value.kind === "case" ? args[0].value.name : undefined;
  return opaque(
    m,
    { ...call, name: last },
    m.unknown(at, setting ?? last, { key, args, type: isType ? name : undefined }),
  );
}
