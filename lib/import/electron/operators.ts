import type * as t from "@babel/types";
import {
  Class,
  Closure,
  isPrimitive,
  plainly,
  type Primitive,
  readingOf,
  Shape,
  Unknown,
  usually,
  type Value,
} from "./values";

/** Far more than a title can hold, and little enough that doubling a string in a loop stays cheap. */
export const LONGEST_STRING = 4000;

/** A text that was made from another is as much in doubt. `again` makes it from one side of a choice. */
export function doubted(text: string, from: Unknown, node: t.Node, again: (side: Value) => Value): Value {
  const { isDefault, fallbackFor, keymap, choice } = from.hints;
  if (!isDefault && !fallbackFor && !keymap && !choice) return text;
  const side = (value: Value): Value => again(plainly(value) === value ? flat(value) : value);
  return new Unknown(node, {
    usual: { value: text },
    isDefault,
    fallbackFor,
    keymap,
    choice: choice && {
      test: choice.test,
      whenTrue: side(choice.whenTrue),
      whenFalse: side(choice.whenFalse),
    },
  });
}

/** Choices within choices would double at each step. */
function flat(value: Value): Value {
  return value instanceof Unknown && value.hints.choice
    ? new Unknown(value.node, { reading: readingOf(value) })
    : value;
}

export function joined(given: readonly Value[], node: t.Node): Value {
  const parts = given.map((part) =>
    Array.isArray(part) && part.length < 20 && part.every(isPrimitive) ? part.join() : part,
  );
  const text = parts
    .map((part) => readingOf(part).slice(0, LONGEST_STRING))
    .join("")
    .slice(0, LONGEST_STRING);
  const isKnown = parts.every((part) => isPrimitive(usually(part)));
  const open = parts.filter((part) => part instanceof Unknown);
  const [only, ...more] = open.filter((part) => part.hints.message);
  const unsure = open.find((part) => part.hints.choice) ?? (only ? undefined : open[0]);
  if (isKnown && unsure)
    return doubted(text, unsure, node, (side) =>
      joined(
        parts.map((part) => (part === unsure ? side : flat(part))),
        node,
      ),
    );
  if (!only || more.length > 0) return isKnown ? text : new Unknown(node, { reading: text });
  const own = only.hints.message!;
  const fill = (other: string): string =>
    parts.map((part) => (part === only ? own.fill(other) : readingOf(part))).join("");
  return new Unknown(node, {
    ...(isKnown ? { usual: { value: text } } : { reading: text }),
    message: { ...own, fill },
  });
}

// The casts only quiet the compiler: JavaScript's own rules for primitives are the ones that are wanted.
const ARITHMETIC: Record<string, (a: number, b: number) => Primitive> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

function equal(a: Value, b: Value, strictly: boolean): boolean {
  if (strictly || !isPrimitive(a) || !isPrimitive(b)) return a === b;
  return (a ?? null) === (b ?? null) || (typeof a !== typeof b && Number(a ?? NaN) === Number(b ?? NaN));
}

export function negation(value: Value, node: t.Node): Value {
  if (!(value instanceof Unknown) || value.hints.message) return !plainly(value);
  const { name, negated, usual, isBuild } = value.hints;
  if (name === "platform" && !negated) return false;
  return new Unknown(node, { name, isBuild, negated: !negated, usual: usual && { value: !usually(value) } });
}

function isInstance(value: Value, type: Value, node: t.Node): Value {
  if (value instanceof Unknown) return new Unknown(node);
  if (isPrimitive(value)) return false;
  const descends = (own: Value): boolean => own === type || (own instanceof Class && descends(own.parent));
  if (type instanceof Class) return value instanceof Shape && descends(value.of);
  const built = value instanceof Shape ? value.built : undefined;
  const kinds = new Map([
    ["Array", Array.isArray(value)],
    ["Function", value instanceof Closure],
    ["Object", true],
    ["Menu", built === "menu"],
    ["MenuItem", built === "item"],
  ]);
  return kinds.get((type instanceof Unknown && type.hints.name) || "") ?? new Unknown(node);
}

/** The app's language is taken to be English. */
function isLanguage({ hints: { name = "", key = "" } }: Unknown, code: string): boolean {
  const isNamed = /lang|locale|^lan$/i.test(name) || /lang|locale/i.test(key);
  return /^[a-z]{2}[-_][A-Z]{2}$/.test(code) || (isNamed && /^[a-z]{2}([-_]\w{2,4})?$/.test(code));
}

export function binary(operator: string, first: Value, second: Value, node: t.Node): Value {
  const [left, right] = operator === "+" ? [first, second] : [plainly(first), plainly(second)];
  const isText = (value: Value): boolean =>
    typeof usually(value) === "string" || (value instanceof Unknown && value.hints.reading !== undefined);
  if (operator === "+" && (isText(left) || isText(right))) return joined([left, right], node);
  const compares = /^[!=]==?$/.test(operator);
  if (compares && left instanceof Unknown && typeof right === "boolean" && typeof usually(left) !== "string")
    return right === operator.startsWith("=") ? left : negation(left, node);
  if (
    compares &&
    left instanceof Unknown &&
    typeof right === "string" &&
    /^(dev(elopment)?|test|prod(uction)?)$/.test(right) &&
    !(left.hints.usual && right.startsWith("p"))
  ) {
    const isEnvironment = right === "development" || /env|channel|mode/i.test(left.hints.name ?? "");
    if (isEnvironment)
      return new Unknown(node, {
        usual: { value: operator.startsWith("!") !== right.startsWith("p") },
        isBuild: true,
      });
  }
  if (compares && left instanceof Unknown && typeof right === "string" && isLanguage(left, right))
    return new Unknown(node, { usual: { value: right.startsWith("en") === operator.startsWith("=") } });
  if (operator === "instanceof") return isInstance(left, right, node);
  if (left instanceof Unknown || right instanceof Unknown) {
    const [a, b] = [usually(left), usually(right)];
    const isUsual = !(a instanceof Unknown || b instanceof Unknown);
    const isBuild = [left, right].every((each) => !(each instanceof Unknown) || each.hints.isBuild);
    return new Unknown(node, isUsual ? { usual: { value: binary(operator, a, b, node) }, isBuild } : {});
  }
  if (compares) return equal(left, right, operator.length === 3) === operator.startsWith("=");
  if (operator === "in" && !isPrimitive(right) && "fields" in right && !right.lazy)
    return right.fields.has(readingOf(left)) || (right.fields.has("...") && new Unknown(node));
  const compute = ARITHMETIC[operator];
  return compute && isPrimitive(left) && isPrimitive(right)
    ? compute(left as number, right as number)
    : new Unknown(node);
}

export function unary(operator: string, value: Value, node: t.Node): Value {
  if (operator === "!") return negation(value, node);
  if (operator === "void") return undefined;
  if (operator === "typeof" && typeof plainly(value) === "string") return "string";
  if (value instanceof Unknown) return new Unknown(node);
  if (operator === "typeof")
    return value instanceof Closure || value instanceof Class ? "function" : typeof value;
  if (!isPrimitive(value)) return new Unknown(node);
  return operator === "-" ? -Number(value) : operator === "~" ? ~Number(value) : Number(value);
}
