import type { Written } from "../swift/code";
import { field, identifier } from "../swift/lower";
import type { Syntax } from "../swift/parser";
import { isOfType } from "./casts";
import { coerce } from "./coerce";
import { evaluate } from "./expressions";
import { not, type Truth } from "./guards";
import { type Machine, type Scope, valueOf } from "./machine";
import { lookUp } from "./members";
import { equal, operate } from "./operators";
import { codeOf, typeAnnotation } from "./routines";
import { NIL, UNSET, type Value } from "./values";

export function partOf(m: Machine, value: Value, index: number, at: Written): Value {
  return m.each(value, (one) => {
    const known =
      one.kind === "list"
        ? one.elements[index]?.value
        : one.kind === "case"
          ? one.args?.[index]?.value
          : undefined;
    const name = /^(?:let|var) (\w+)$/.exec(at.text)?.[1];
    return known ?? m.unknown(at, name, { key: one.kind === "unknown" ? `${one.key}.${index}` : undefined });
  });
}

const innerPatterns = ({ children }: Syntax): Syntax[] => children.filter(({ type }) => type === "pattern");

/** Declares the names of `x` or `(x, y)`. */
export function bind(m: Machine, pattern: Syntax, value: Value, scope: Scope): true {
  if (pattern.text.startsWith("("))
    innerPatterns(pattern).forEach((each, index) => bind(m, each, partOf(m, value, index, each), scope));
  else scope.variables.set(identifier(pattern).replace(/^(let|var) /, ""), m.slot(value));
  return true;
}

/** Whether a value fits the pattern of a `case`, whose names it declares. */
export function matches(m: Machine, pattern: Syntax, value: Value, scope: Scope, binds = false): Truth {
  m.step();
  const all = pattern.children.filter(({ type }) => type !== "case");
  const parts = all.filter(({ type }) => type !== "value_binding_pattern");
  binds ||= parts.length < all.length;
  const [first] = parts;
  const unsure = (): Truth => m.truth(m.unknown(pattern), pattern);
  if (!first) return pattern.text === "nil" ? equal(m, value, NIL, pattern) : unsure();
  if (first.type === "wildcard_pattern") return true;
  if (first.type === "pattern" && parts.length === 1) return matches(m, first, value, scope, binds);
  if (parts.some(({ type }) => type === "as" || type === "is")) {
    if (first.type === "pattern") matches(m, first, value, scope, binds);
    return isOfType(m, value, parts.at(-1)!.text, scope) ?? unsure();
  }
  if (binds && first.type === "simple_identifier" && parts[1]?.type !== ".") {
    bind(m, first, value, scope);
    return parts.length === 1 || not(equal(m, value, NIL, pattern));
  }
  const payload = (): Truth =>
    innerPatterns({ ...pattern, children: parts }).reduce<Truth>(
      (every, each, index) =>
        m.conditions.and(every, matches(m, each, partOf(m, value, index, each), scope, binds)),
      true,
    );
  if (first.type === "(") return payload();
  const dot = parts.findLastIndex(({ type }) => type === ".");
  if (dot >= 0 && parts[dot + 1]) {
    const name = identifier(parts[dot + 1]);
    const [wrapped] = innerPatterns({ ...pattern, children: parts });
    if (name === "some" && wrapped)
      return m.conditions.and(not(equal(m, value, NIL, pattern)), matches(m, wrapped, value, scope, binds));
    const truth = equal(m, value, { kind: "case", name, at: pattern }, pattern);
    return truth !== false && m.conditions.and(truth, payload());
  }
  if (first.type === "unreadable") {
    const cases = first.text.split(",").map((each) => /^\s*\.(\w+)\s*(\(.*\)\s*)?$/.exec(each)?.[1]);
    const [names, isWhole] = [first.text.match(/(?<=\.)\w+/g) ?? [], cases.every(Boolean)];
    const truth = names.reduce<Truth>(
      (any, name) => m.conditions.or(any, equal(m, value, { kind: "case", name, at: pattern }, pattern)),
      names.length === 0,
    );
    return isWhole ? truth : m.conditions.and(truth, unsure());
  }
  if (!first.type.endsWith("range_expression"))
    return equal(m, value, evaluate(m, codeOf(first), scope), pattern);
  const [from, to] = ["start", "end"]
    .map((name) => field(first, name))
    .map((each) => each && evaluate(m, codeOf(each), scope));
  if (value.kind !== "number") return unsure();
  const holds = (sign: string, bound: Value | undefined): Truth =>
    !bound || m.truth(operate(m, value, sign, bound, pattern), pattern);
  return m.conditions.and(holds(">=", from), holds(first.text.includes("..<") ? "<" : "<=", to));
}

function clause(m: Machine, parts: readonly Syntax[], scope: Scope): Truth {
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return true;
  if (last.type === "availability_condition") return !last.text.includes("unavailable");
  const whole = { ...first, type: "pattern", children: [...parts] };
  const equals = parts.findIndex(({ type }) => type === "=");
  if (first.type === "case") {
    const value = evaluate(m, codeOf(last), scope);
    return matches(m, { ...whole, children: parts.slice(0, equals) }, value, scope);
  }
  if (first.type !== "value_binding_pattern") return m.truth(evaluate(m, codeOf(last), scope), last);
  const name = identifier(parts[1]);
  if (name === "self") return true;
  const given = equals < 0 ? lookUp(m, name, last, scope) : evaluate(m, codeOf(last), scope);
  const value = coerce(m, given, typeAnnotation(whole), scope);
  const truth = not(equal(m, value.kind === "unknown" ? { ...value, name } : value, NIL, last));
  const present = m.each(value, (one) => (one.kind === "nil" ? UNSET : one));
  if (name === "(") bind(m, { ...whole, text: "(" }, present, scope);
  else scope.variables.set(name, m.slot(present.kind === "unset" ? m.unknown(last, name) : present));
  return truth;
}

/** The comma-separated tests of an `if`, a `guard` or a `while`. Their names are declared in `scope`. */
export function testClauses(m: Machine, parts: readonly Syntax[], scope: Scope): Truth {
  const clauses: Syntax[][] = [[]];
  let depth = 0;
  for (const part of parts) {
    depth += Number(part.type === "(") - Number(part.type === ")");
    if (part.type === "," && depth === 0) clauses.push([]);
    else clauses.at(-1)!.push(part);
  }
  return clauses.reduce<Truth>((all, each) => {
    if (all === false) return all;
    const read = (): Value => valueOf(clause(m, each, scope));
    const value = all === true ? read() : m.under([all], read);
    return m.conditions.and(all, m.truth(value, each[0]!));
  }, true);
}
