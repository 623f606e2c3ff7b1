import type { Expression, Of, Written } from "../swift/code";
import { call, callOperator } from "./calls";
import { afterCast, isOfType } from "./casts";
import { coerce } from "./coerce";
import { not } from "./guards";
import { type Machine, type Scope, valueOf, variable } from "./machine";
import { getMember, lookUp, setMember, setName, typeOf } from "./members";
import { equal, operate } from "./operators";
import { partOf } from "./patterns";
import { withElement } from "./sequences";
import { statement } from "./statements";
import { joined } from "./texts";
import { type Element, FALSE, flag, NIL, number, real, type Spot, text, TRUE, type Value } from "./values";

function spotOf({ file, line, start, text: written }: Expression): Spot | undefined {
  return start === undefined ? undefined : { file, line, start, end: start + written.length };
}

/** A value that has a `description` shows that in a text. */
export function described(m: Machine, value: Value, at: Written, scope: Scope): Value {
  return m.each(value, (one) => {
    const type = one.kind === "case" ? one.type : one.kind === "object" && one.birth.type;
    return type && m.program.routines(type, "description").length > 0
      ? getMember(m, one, "description", at, scope)
      : one;
  });
}

function string(m: Machine, code: Of<"string">, scope: Scope): Value {
  const spot = spotOf(code);
  if (code.parts.every((part) => typeof part === "string")) return { ...text(code.parts.join("")), spot };
  const parts = code.parts.map((part) =>
    typeof part === "string" ? text(part) : described(m, evaluate(m, part, scope), part, scope),
  );
  const spellings = code.parts.map((part) => (typeof part === "string" ? undefined : `\\(${part.text})`));
  return joined(m, parts, spot && { spot, spellings });
}

function array(m: Machine, code: Of<"list">, scope: Scope): Value {
  const among = code.items.map(({ value }) => value);
  const isTuple = code.text.startsWith("(");
  const elements = code.items.map(({ label, value }, index): Element => {
    if (isTuple) return { value: evaluate(m, value, scope), label: label ?? String(index), guards: [] };
    const trail = {
      code: value,
      among,
      role: "element" as const,
      routine: scope.frame.routine,
      outer: m.trail,
    };
    return { value: m.along(trail, () => evaluate(m, value, scope)), guards: [], trail };
  });
  return { kind: "list", elements, spot: spotOf(code) };
}

export function assign(m: Machine, target: Expression, value: Value, scope: Scope): void {
  if (target.form === "name") return setName(m, target.name, value, target, scope);
  if (target.form === "member" && target.base)
    return setMember(m, evaluate(m, target.base, scope), target.name, value, target, scope);
  if (target.form === "list")
    return target.items.forEach(({ value: one }, index) =>
      assign(m, one, partOf(m, value, index, one), scope),
    );
  if (target.form !== "call" || target.callee.form !== "member" || !target.callee.base) return;
  const { base } = target.callee;
  const [whole, index] = [base, target.args[0]?.value].map((each) => each && evaluate(m, each, scope));
  if (index?.kind === "keyPath") {
    const owner = index.names
      .slice(0, -1)
      .reduce((at, name) => getMember(m, at, name, target, scope), whole!);
    setMember(m, owner, index.names.at(-1)!, value, target, scope);
  } else if (whole?.kind === "list")
    assign(m, base, (index && withElement(m, whole, index, value)) ?? m.unknown(base), scope);
}

function binary(m: Machine, code: Of<"binary">, scope: Scope): Value {
  const { operator } = code;
  const left = (): Value => evaluate(m, code.left, scope);
  const right = (): Value => evaluate(m, code.right, scope);
  if (operator === "&&")
    return m.branch(
      m.truth(left(), code.left),
      () => test(m, code.right, scope),
      () => FALSE,
    );
  if (operator === "||")
    return m.branch(
      m.truth(left(), code.left),
      () => TRUE,
      () => test(m, code.right, scope),
    );
  if (operator === "??") {
    return m.each(left(), (value) => {
      if (value.kind !== "unknown") return value.kind === "nil" ? right() : value;
      const other = right();
      // `menu ?? NSMenu()` is that menu, and `name ?? "Untitled"` is mostly the name.
      if (other.kind === "object") return other;
      return other.kind === "text" &&
        other.text &&
        !/\b(infoDictionary|forInfoDictionaryKey)\b/.test(code.left.text)
        ? m.branch(
            not(equal(m, value, NIL, code)),
            () => value,
            () => other,
          )
        : value;
    });
  }
  if (operator === "=") return (assign(m, code.left, right(), scope), NIL);
  const [a, b] = [left(), right()];
  const own = overloaded(m, operator, [a, b], code, scope);
  if (own) return own;
  // In `.open + "…"`, `open` is a constant of String.
  const expected = (beside: Value): string | undefined =>
    operator.startsWith("+")
      ? "String"
      : beside.kind === "object" || beside.kind === "text" || (beside.kind === "case" && beside.type)
        ? typeOf(m, beside)
        : undefined;
  const one = a.kind === "case" ? coerce(m, a, expected(b), scope) : a;
  const other = b.kind === "case" ? coerce(m, b, expected(a), scope) : b;
  if (!/^[-+*/%|]=$/.test(operator)) return operate(m, one, operator, other, code);
  assign(m, code.left, operate(m, one, operator[0]!, other, code), scope);
  return NIL;
}

const SWIFTS_OWN = /^([-+*/%<>|&^]=?|[=!]==?|<<|>>|\.\.[.<])$/;

function overloaded(
  m: Machine,
  sign: string,
  values: readonly Value[],
  at: Written,
  scope: Scope,
): Value | undefined {
  const mayBe = !SWIFTS_OWN.test(sign) || (values[0]?.kind === "object" && !/^[=!]=/.test(sign));
  return mayBe ? callOperator(m, sign, values, at, scope) : undefined;
}

/** The operators that lowering leaves as they are written. */
function rareOperator(m: Machine, code: Of<"other">, scope: Scope): Value | undefined {
  const { text: written, inner } = code;
  const [first, last] = [inner[0], inner.at(-1)];
  if (!first || !last || inner.length > 2 || !written.endsWith(last.text)) return undefined;
  const before = written.slice(0, -last.text.length);
  const isPrefix = /^[^\s\w"([{.#$\\]+$/.test(before);
  const sign = isPrefix
    ? before
    : inner.length === 2 && written.startsWith(first.text) && before.slice(first.text.length).trim();
  if (sign === "is") {
    const subject = evaluate(m, first, scope);
    const known = isOfType(m, subject, last.text, scope);
    return known === undefined ? undefined : flag(known);
  }
  if (!sign || !(isPrefix || /^(\||&|<<|>>)$/.test(sign))) return undefined;
  const [a, b] = (isPrefix ? [last] : inner).map((each) => evaluate(m, each, scope)) as [Value, Value?];
  return (
    overloaded(m, sign, b ? [a, b] : [a], code, scope) ??
    (b ? operate(m, a, sign, b, code) : operate(m, number(0), sign, a, code))
  );
}

function test(m: Machine, code: Expression, scope: Scope): Value {
  return valueOf(m.truth(evaluate(m, code, scope), code));
}

/** An `if` or a `switch` that has a value. */
function branching(m: Machine, code: Expression, scope: Scope): Value {
  const syntax = m.program.syntaxOf(code, `${code.form}_statement`);
  if (!syntax) return m.unknown(code);
  const result = m.slot();
  statement(m, syntax, scope, { take: (value) => m.write(result, value) });
  return result.value;
}

function other(m: Machine, code: Of<"other">, scope: Scope): Value {
  const written = code.text;
  if (written.startsWith("#selector")) {
    const name = /(\w+)`?\s*(?:\([\w:\s]*\))?\s*(?:\sas\s[^]*)?\)$/.exec(written.slice(0, 500))?.[1];
    return name ? { kind: "selector", name: m.program.selectorFor(name) } : m.unknown(code);
  }
  const picture = /^#imageLiteral\(resourceName: "([^"\\]+)"/.exec(written)?.[1];
  if (picture) return { kind: "case", name: picture, type: "NSImage", at: code };
  if (written.startsWith("\\")) return { kind: "keyPath", names: [] };
  if (written.startsWith("&") && code.inner[0]) return evaluate(m, code.inner[0], scope);
  if (written.startsWith("[") && m.program.syntaxOf(code, "dictionary_literal")) {
    const values = code.inner.map((each) => evaluate(m, each, scope));
    const keys = values.filter((_, index) => index % 2 === 0);
    const elements = keys.map((key, index) => ({ key, value: values[2 * index + 1] ?? NIL, guards: [] }));
    return { kind: "list", elements };
  }
  return (
    rareOperator(m, code, scope) ??
    m.unknown(code, undefined, { key: /^\w+ is \w+$/.test(written) ? written : undefined })
  );
}

function closure(m: Machine, code: Of<"closure">, scope: Scope): Value {
  const syntax = m.program.syntaxOf(code, "lambda_literal");
  if (!syntax) return m.unknown(code);
  const value = { kind: "closure" as const, syntax, scope };
  if (!m.closures.get(syntax)?.closure.wasCalled)
    m.closures.set(syntax, { closure: value, guards: m.guards });
  return value;
}

/** After code that was not followed, the variables that it may have changed are not known. */
export function forget(m: Machine, code: string, at: Expression, scope: Scope): void {
  const changes =
    /(?<![.\w])(?:&(\w+)|(?<!(?:let|var) )(\w+)(?= [-+]?= |[?!]?\.(?:append|insert|toggle)\())/g;
  for (const [, passed, assigned] of code.matchAll(changes)) {
    const name = passed ?? assigned!;
    const slot = variable(scope, name);
    if (slot && slot.value.kind !== "object") slot.value = coerce(m, m.unknown(at, name), slot.type, scope);
  }
}

export function evaluate(m: Machine, code: Expression, scope: Scope): Value {
  m.step();
  return afterCast(m, uncast(m, code, scope), code, scope);
}

function uncast(m: Machine, code: Expression, scope: Scope): Value {
  switch (code.form) {
    case "string":
      return string(m, code, scope);
    case "literal":
      return code.value === null
        ? NIL
        : typeof code.value === "number"
          ? (code.text.includes(".") ? real : number)(code.value)
          : flag(code.value);
    case "name":
      return lookUp(m, code.name, code, scope);
    case "member":
      if (!code.base) return { kind: "case", name: code.name, at: code, spot: spotOf(code) };
      return getMember(m, evaluate(m, code.base, scope), code.name, code, scope);
    case "call":
      return call(m, code, scope);
    case "closure":
      return closure(m, code, scope);
    case "list":
      return array(m, code, scope);
    case "not":
      return valueOf(not(m.truth(evaluate(m, code.value, scope), code.value)));
    case "binary":
      return binary(m, code, scope);
    case "if": {
      const [[yes], [no]] = [code.then, code.otherwise];
      if (/^if\b/.test(code.text) || !yes || !no) return branching(m, code, scope);
      const truth = m.truth(evaluate(m, code.test, scope), code.test);
      return m.branch(
        truth,
        () => evaluate(m, yes, scope),
        () => evaluate(m, no, scope),
      );
    }
    case "switch":
      return branching(m, code, scope);
    case "other":
      return other(m, code, scope);
    default:
      return m.unknown(code);
  }
}
