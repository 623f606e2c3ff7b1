import type * as t from "@babel/types";
import { asPlatform } from "./outside";
import {
  Class,
  Closure,
  isPrimitive,
  type Primitive,
  readingOf,
  Unknown,
  usually,
  type Value,
} from "./values";

/** Far more than a title can hold, and little enough that doubling a string in a loop stays cheap. */
export const LONGEST_STRING = 4000;

export function joined(parts: readonly Value[], node: t.Node): Value {
  const text = parts
    .map((part) => readingOf(part).slice(0, LONGEST_STRING))
    .join("")
    .slice(0, LONGEST_STRING);
  return parts.every((part) => isPrimitive(usually(part))) ? text : new Unknown(node, { reading: text });
}

// The casts only quiet the compiler: JavaScript's own rules for primitives are the ones that are wanted.
const ARITHMETIC: Record<string, (a: number, b: number) => Primitive> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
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
  if (!(value instanceof Unknown)) return !value;
  const { name, negated, usual } = value.hints;
  return new Unknown(node, { name, negated: !negated, usual: usual && { value: !usually(value) } });
}

export function binary(operator: string, first: Value, second: Value, node: t.Node): Value {
  const [left, right] = [asPlatform(first, second), asPlatform(second, first)];
  const isText = (value: Value): boolean =>
    typeof usually(value) === "string" || (value instanceof Unknown && value.hints.reading !== undefined);
  if (operator === "+" && (isText(left) || isText(right))) return joined([left, right], node);
  const compares = /^[!=]==?$/.test(operator);
  if (compares && left instanceof Unknown && typeof right === "boolean" && typeof usually(left) !== "string")
    return right === operator.startsWith("=") ? left : negation(left, node);
  if (left instanceof Unknown || right instanceof Unknown) {
    const [a, b] = [usually(left), usually(right)];
    const isUsual = !(a instanceof Unknown || b instanceof Unknown);
    return new Unknown(node, isUsual ? { usual: { value: binary(operator, a, b, node) } } : {});
  }
  if (compares) return equal(left, right, operator.length === 3) === operator.startsWith("=");
  if (operator === "in" && !isPrimitive(right) && "fields" in right) return right.fields.has(readingOf(left));
  const compute = ARITHMETIC[operator];
  return compute && isPrimitive(left) && isPrimitive(right)
    ? compute(left as number, right as number)
    : new Unknown(node);
}

export function unary(operator: string, value: Value, node: t.Node): Value {
  if (operator === "!") return negation(value, node);
  if (operator === "void") return undefined;
  if (value instanceof Unknown) return new Unknown(node);
  if (operator === "typeof")
    return value instanceof Closure || value instanceof Class ? "function" : typeof value;
  if (!isPrimitive(value)) return new Unknown(node);
  return operator === "-" ? -Number(value) : operator === "~" ? ~Number(value) : Number(value);
}
