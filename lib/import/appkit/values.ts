import type { Localised } from "../catalogs/tables";
import type { Place, Range } from "../origins";
import type { Written } from "../swift/code";
import type { Syntax } from "../swift/parser";
import { type Condition, contradicts, type Guard, type Guards, not, settle, within } from "./guards";
import type { Scope, Trail } from "./machine";
import type { Instance } from "./objects";
import type { Routine } from "./routines";

/** Where a value is spelt, and so where another could be. */
export interface Spot extends Place, Range {
  /** For an argument that is left out: what goes before it, and its place among the parameters. */
  omitted?: { before: string; order: number };
  /** The parts of a text that are filled in, each with its spelling. */
  holes?: readonly (readonly [shown: string, spelling: string])[];
  /** What the code puts before and after a text. */
  around?: readonly [string, string];
  /** The entry of the app's strings that it names. If that has a place for the text, the text is written there. */
  entry?: Localised;
  /** It is the key that the text is looked up by, as well as the text. */
  isKey?: boolean;
}

export interface Text {
  kind: "text";
  text: string;
  spot?: Spot;
  translations?: Readonly<Record<string, string>>;
  /** A part of it is known only as the app runs, and stands in braces. */
  hasGaps?: boolean;
  /** It is only how a variable starts. */
  varies?: boolean;
  /** It has been looked up in the app's strings. */
  isLocalized?: boolean;
  /** It was not found there, and reads like a key. */
  isBareKey?: boolean;
}

export interface Element {
  value: Value;
  label?: string;
  /** A dictionary's. */
  key?: Value;
  guards: Guards;
  /** The code that put it in its list. */
  trail?: Trail;
}

/** An array, a set of options, a tuple or a dictionary. */
export interface List {
  kind: "list";
  elements: readonly Element[];
  /** The alias or the set of options that it was declared as. */
  type?: string;
  spot?: Spot;
}

export interface Unknown {
  kind: "unknown";
  /** Equal for two readings of one thing. */
  key: string;
  /** The last name in it. */
  name: string;
  at: Written;
  type?: string;
  /** What it is a member of, or the result of calling. */
  base?: Unknown;
  args?: readonly Given[];
  /** For a chain that starts with `.name`: what it comes to, once the expected type is known. */
  resolve?(type: string): Value;
}

export interface Given {
  label?: string;
  value: Value;
}

export interface Closure {
  kind: "closure";
  syntax: Syntax;
  scope: Scope;
  /** A function that is passed by its name, or declared inside another. */
  routine?: Routine;
  /** The result builder that its lines go to. */
  builder?: string;
  wasCalled?: boolean;
}

/** An enumeration's case. Without a type it is `.name`, which waits for the type that is expected. */
export interface Case {
  kind: "case";
  name: string;
  type?: string;
  args?: readonly Given[];
  at: Written;
  spot?: Spot;
}

export type Value =
  | Text
  | List
  | Unknown
  | Closure
  | Instance
  /** A count that includes rows which may not be there is `rough`: it can place a row, and cannot be compared. */
  | { kind: "number"; value: number; rough?: boolean; isReal?: boolean; name?: string }
  | { kind: "flag"; value: boolean }
  | { kind: "nil" }
  /** A variable before anything is assigned to it. */
  | { kind: "unset" }
  | Case
  | { kind: "type"; name: string }
  | { kind: "selector"; name: string }
  | { kind: "keyPath"; names: readonly string[] }
  /** A method with its receiver, as in `forEach(menu.addItem)`. */
  | { kind: "method"; self: Value; name: string; labels?: readonly (string | undefined)[] }
  | { kind: "choice"; condition: Condition; yes: Value; no: Value; size: number };

export const NIL: Value = { kind: "nil" };
export const UNSET: Value = { kind: "unset" };
export const TRUE: Value = { kind: "flag", value: true };
export const FALSE: Value = { kind: "flag", value: false };

export const flag = (value: boolean): Value => (value ? TRUE : FALSE);
export const number = (value: number, rough?: boolean): Value => ({ kind: "number", value, rough });
export const real = (value: number): Value => ({ kind: "number", value, isReal: true });
export const text = (value: string): Text => ({ kind: "text", text: value });

export function list(values: readonly Value[]): List {
  return { kind: "list", elements: values.map((value) => ({ value, guards: [] })) };
}

export function argument(args: readonly Given[] | undefined, ...labels: string[]): Value | undefined {
  return args?.find(({ label }) => labels.includes(label ?? "_"))?.value;
}

/** A text that is the same whenever the app runs. */
export function plainText(value: Value | undefined): string | undefined {
  return value?.kind === "text" && !value.hasGaps ? value.text : undefined;
}

/** What a call gave is best known by the variable that holds it. */
export function namedAs(value: Value, name: string): Value {
  const isCall =
    value.kind === "unknown" && (!value.base || value.args) && !argument(value.args, "withTitle");
  return isCall && name.length > 2 ? { ...value, name } : value;
}

function isSame(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a.kind === "text" && b.kind === "text") return a.text === b.text;
  if (a.kind === "number" && b.kind === "number") return a.value === b.value;
  if (a.kind === "selector" && b.kind === "selector") return a.name === b.name;
  if (a.kind === "unknown" && b.kind === "unknown") return a.key === b.key;
  return a.kind === "case" && b.kind === "case" && a.name === b.name && !a.args && !b.args;
}

/** What both have is there once, and the rest is there under the guard or its opposite. */
function merged(guard: Guard, yes: List, no: List): List {
  const only = (element: Element, side: Guard): Element[] =>
    contradicts([side], element.guards) ? [] : [{ ...element, guards: within([side], ...element.guards) }];
  const shared = new Set(no.elements);
  const kept = new Set(yes.elements.filter((element) => shared.has(element)));
  const elements: Element[] = [];
  let next = 0;
  const catchUp = (): void => {
    for (; next < no.elements.length && !kept.has(no.elements[next]!); next++)
      elements.push(...only(no.elements[next]!, not(guard)));
  };
  for (const element of yes.elements) {
    catchUp();
    if (kept.has(element)) next++;
    elements.push(...(kept.has(element) ? [element] : only(element, guard)));
  }
  catchUp();
  return { kind: "list", elements };
}

const MOST_CHOICES = 24;
const sizeOf = (value: Value): number => (value.kind === "choice" ? value.size : 1);
const isTuple = ({ elements }: List): boolean => elements.some(({ label }) => label !== undefined);

/** The value that is `yes` while the guard holds, and otherwise `no`. */
export function choose(guard: Guard, yes: Value, no: Value): Value {
  if (yes.kind === "unset") return no;
  if (no.kind === "unset" || isSame(yes, no)) return yes;
  if (yes.kind === "list" && no.kind === "list" && !isTuple(yes) && !isTuple(no))
    return merged(guard, yes, no);
  const { condition, holds } = guard;
  const size = sizeOf(yes) + sizeOf(no);
  if (size > MOST_CHOICES)
    return { kind: "unknown", key: `${condition.key}?${size}`, name: condition.name, at: condition.at };
  return { kind: "choice", condition, yes: holds ? yes : no, no: holds ? no : yes, size };
}

/** A value as it is where these guards hold. */
export function narrow(value: Value, guards: Guards): Value {
  if (value.kind !== "choice" || guards.length === 0) return value;
  const guard = { condition: value.condition, holds: true };
  const known = settle(guard, guards);
  if (typeof known === "boolean") return narrow(known ? value.yes : value.no, guards);
  const [yes, no] = [narrow(value.yes, guards), narrow(value.no, guards)];
  return yes === value.yes && no === value.no ? value : choose(guard, yes, no);
}

/** What a variable holds after an assignment that happens only under these guards. */
export function overwritten(old: Value, [guard, ...rest]: Guards, value: Value): Value {
  if (!guard) return value;
  return choose(guard, overwritten(narrow(old, [guard]), rest, value), narrow(old, [not(guard)]));
}

/** All that a value may be, with what it is while no test holds first. */
export function possibilities(value: Value): Value[] {
  return value.kind === "choice" ? [...possibilities(value.no), ...possibilities(value.yes)] : [value];
}
