import { capitalize } from "../../design/names";
import type { Written } from "../swift/code";
import { not, type Truth } from "./guards";
import { type Machine, valueOf } from "./machine";
import { bitsOf } from "./modifiers";
import { Menu } from "./objects";
import { joined } from "./texts";
import { flag, list, number, plainText, real, type Unknown, type Value } from "./values";

/** Equal for two values that are certainly the same. */
export function keyOf(value: Value): string | undefined {
  switch (value.kind) {
    case "unknown":
      return value.key;
    case "text":
      return value.hasGaps || value.varies ? undefined : `"${value.text}"`;
    case "number":
      return value.rough ? undefined : String(value.value);
    case "flag":
      return String(value.value);
    case "case":
    case "type":
    case "selector":
      return `.${value.name}`;
    case "nil":
      return "nil";
    default:
      return undefined;
  }
}

function hasName(name: string): string {
  return `has${capitalize(name.replace(/^[$_]|^(is|has|get)(?=\p{Lu})/u, ""))}`;
}

/** What `isEmpty` and a comparison of `count` with nought both ask. */
export function hasAny(m: Machine, { key, name }: Unknown, at: Written): Truth {
  return m.conditions.guard(`${key} has any`, hasName(name), at);
}

function equalsUnknown(m: Machine, a: Unknown, b: Value, at: Written): Truth {
  if (b.kind === "flag") return b.value ? m.truth(a, at) : not(m.truth(a, at));
  if (b.kind === "nil") return not(m.conditions.guard(`${a.key} != nil`, hasName(a.name), at));
  if (b.kind === "number" && b.value === 0 && a.name === "count" && a.base) return not(hasAny(m, a.base, at));
  if (b.kind === "unknown" && a.key === b.key) return true;
  if (m.outside.get(a.key) === b) return true;
  // Two outlets are two menus.
  if (b instanceof Menu && b.outside && a.type === "NSMenu" && !`${a.key}${b.outside.key}`.includes("#"))
    return false;
  // A submenu is not also the menu of a view.
  if (b instanceof Menu && b.isSubmenu && a.name === "menu" && a.base) return false;
  const other =
    b.kind === "case" || b.kind === "unknown" ? b.name : ("name" in b && b.name) || (keyOf(b) ?? "");
  const name = `${a.name}Is${capitalize(other.replace(/[^\p{L}\d]/gu, "")) || "Same"}`;
  return m.conditions.guard(`${a.key} == ${keyOf(b) ?? m.conditions.freshKey()}`, name, at);
}

export function equal(m: Machine, left: Value, right: Value, at: Written): Truth {
  const compare = (a: Value, b: Value): Truth => {
    if (a.kind === "unknown") return equalsUnknown(m, a, b, at);
    if (b.kind === "unknown") return equalsUnknown(m, b, a, at);
    if (a.kind === "nil" || b.kind === "nil")
      return a.kind === b.kind || keyOf(a) === ".none" || keyOf(b) === ".none";
    if (a.kind === "object" && b.kind === "object" && (a === b || !m.program.isStruct(a.birth.type)))
      return a === b;
    if (a.kind === "object" && b.kind === "object") {
      const pairs = [...a.fields].map(([name, { value }]) =>
        [value, b.get(name)].map((each) => each && each.kind !== "unknown" && keyOf(each)),
      );
      if (pairs.some(([one, other]) => one && other && one !== other)) return false;
      if (pairs.length > 0 && pairs.length === b.fields.size && pairs.every(([one, other]) => one && other))
        return true;
    }
    const [ours, theirs] = a.kind === "list" || b.kind === "list" ? [bitsOf(a), bitsOf(b)] : [];
    if (ours && theirs) return keyOf(ours) === keyOf(theirs);
    const [one, other] = [keyOf(a), keyOf(b)];
    return one && other && a.kind === b.kind ? one === other : m.truth(m.unknown(at), at);
  };
  return m.truth(
    m.each(left, (a) => m.each(right, (b) => valueOf(compare(a, b)))),
    at,
  );
}

const ARITHMETIC: Record<string, (a: number, b: number) => number | boolean> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "|": (a, b) => a | b,
  "&": (a, b) => a & b,
  "<<": (a, b) => a << b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};

const HAS_ANY = new Map(Object.entries({ "> 0": true, ">= 1": true, "< 1": false, "<= 0": false }));
const LONGEST_RANGE = 1000;

export function range(
  from: number,
  to: number,
  by = 1,
  make: (value: number) => Value = number,
): Value | undefined {
  const length = Math.max(Math.ceil((to - from) / by), 0);
  return length <= LONGEST_RANGE
    ? list(Array.from({ length }, (_, index) => make(from + index * by)))
    : undefined;
}

/** A list, or else one element that stands for all that an unknown collection holds. */
export function asList(m: Machine, value: Value, at: Written): Extract<Value, { kind: "list" }> {
  if (value.kind === "list") return value;
  if (value.kind === "nil" || value.kind === "unset") return list([]);
  if (value.kind === "choice") {
    const all = m.each(value, (one) => asList(m, one, at));
    if (all.kind === "list") return all;
  }
  const name = value.kind === "unknown" ? value.name : "rows";
  const type = value.kind === "unknown" ? /^\[([\w.]+)\]/.exec(value.type ?? "")?.[1] : undefined;
  const element = m.unknown(at, "element", { type, base: value.kind === "unknown" ? value : undefined });
  return { kind: "list", elements: [{ value: element, guards: [m.loop(name, at)] }] };
}

/** Any operator but those that may leave their right side unread. */
export function operate(m: Machine, left: Value, operator: string, right: Value, at: Written): Value {
  if (/^[=!]==?$/.test(operator)) {
    const truth = equal(m, left, right, at);
    return valueOf(operator.startsWith("=") ? truth : not(truth));
  }
  if (operator === "+" && (left.kind === "list" || right.kind === "list")) {
    const elements = [left, right].flatMap((each) => asList(m, each, at).elements);
    m.step(elements.length >> 4);
    return { kind: "list", elements };
  }
  const work = (a: Value, b: Value): Value => {
    if (operator === "+" && (a.kind === "text" || b.kind === "text")) return joined(m, [a, b]);
    if (a.kind === "number" && b.kind === "number") {
      const rough = a.rough || b.rough;
      const result = Object.hasOwn(ARITHMETIC, operator)
        ? ARITHMETIC[operator]!(a.value, b.value)
        : undefined;
      if (typeof result === "number" && Number.isFinite(result))
        return a.isReal || b.isReal ? real(result) : number(Math.trunc(result), rough);
      if (typeof result === "boolean" && !rough) return flag(result);
      const steps = /^\.\.[.<]$/.test(operator) && range(a.value, b.value + Number(operator === "..."));
      if (steps) return steps;
    }
    const [first, second] = [plainText(a), plainText(b)];
    if (first !== undefined && second !== undefined && /^[<>]$/.test(operator))
      return flag(operator === "<" ? first < second : first > second);
    const holds = b.kind === "number" ? HAS_ANY.get(`${operator} ${b.value}`) : undefined;
    if (a.kind === "unknown" && a.name === "count" && a.base && holds !== undefined)
      return valueOf(holds ? hasAny(m, a.base, at) : not(hasAny(m, a.base, at)));
    const [one, other] = [keyOf(a), keyOf(b)];
    return m.unknown(at, undefined, { key: one && other && `(${one}${operator}${other})` });
  };
  return m.each(left, (a) => m.each(right, (b) => work(a, b)));
}
