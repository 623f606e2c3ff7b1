import { NAMED_KEYS, PUNCTUATION_CODES } from "../../design/keys";
import { capitalize } from "../../design/names";
import type { Written } from "../swift/code";
import type { Call } from "./calls";
import { keyConstant } from "./functions";
import type { Machine } from "./machine";
import { getMember } from "./members";
import type { Item } from "./objects";
import { argument, type Element, type Given, type List, list, number, text, type Value } from "./values";

/** In the order of their bits, from the seventeenth. */
const FLAGS = ["capsLock", "shift", "control", "option", "command", "numericPad", "help", "function"];
const bitOf = (name: string): number => 1 << (16 + FLAGS.indexOf(name));

export function isModifier(value: Value): boolean {
  return value.kind === "case" && !value.type && !value.args && FLAGS.includes(value.name);
}

/** `[base, .shift]` as one set. */
export function flagsOf(value: Value): readonly Element[] {
  if (value.kind !== "list") return [{ value, guards: [] }];
  return value.elements.flatMap(({ value: one, guards }) =>
    flagsOf(one).map((each) => ({ ...each, guards: [...guards, ...each.guards] })),
  );
}

export function bitsOf(value: Value): Value | undefined {
  let bits = 0;
  for (const { value: one, guards } of flagsOf(value)) {
    if (one.kind !== "case" || !isModifier(one) || guards.length > 0) return undefined;
    bits |= bitOf(one.name);
  }
  return number(bits);
}

export function flagsIn(bits: number, at: Written): List {
  return list(FLAGS.filter((name) => bits & bitOf(name)).map((name) => ({ kind: "case", name, at })));
}

const DIGITS = "zero one two three four five six seven eight nine".split(" ");
const CODES = new Map(
  Object.entries({ backtick: "Backquote", leftBracket: "BracketLeft", rightBracket: "BracketRight" }),
);

function characterOf(key: string): string | undefined {
  if (DIGITS.includes(key)) return String(DIGITS.indexOf(key));
  if (key.length === 1) return key;
  return (
    PUNCTUATION_CODES.get(CODES.get(key) ?? capitalize(key)) ??
    NAMED_KEYS.get(key)?.appKit ??
    keyConstant(key)
  );
}

const argumentsOf = (value: Value | undefined): readonly Given[] | undefined =>
  value && "args" in value ? value.args : undefined;

/** An item that the KeyboardShortcuts package manages shows its name's default until the user records another. */
export function takeDefaultShortcut(m: Machine, item: Item, { args, at, scope }: Call): void {
  const name = argument(args, "for");
  const type = m.program.typeNamed("KeyboardShortcuts.Name", "") ?? "Name";
  const declared =
    name?.kind === "case" ? getMember(m, { kind: "type", name: type }, name.name, at, scope) : name;
  const shortcut = argumentsOf(argument(argumentsOf(declared), "default", "initial"));
  const key = argument(shortcut, "_");
  const character = key?.kind === "case" && characterOf(key.name);
  if (!character) return;
  const elements = flagsOf(argument(shortcut, "modifiers") ?? list([]));
  item.fields.set("keyEquivalent", m.slot(text(character)));
  item.fields.set("keyEquivalentModifierMask", m.slot({ kind: "list", elements }));
}
