import { LIMITS } from "../../design/limits";
import { labelled, type Of } from "./code";
import type { Evaluator } from "./evaluator";
import { type Bound, isReal, made } from "./scope";
import { typed } from "./typed";

/** Whether it is plainly not nil: a constant, a list, a closure, a case, or what an initializer that cannot fail has made. */
function isThere(evaluator: Evaluator, bound: Bound): boolean {
  const { code, scope } = bound;
  if (code.form === "literal") return code.value !== null;
  if (code.form === "member" && code.name === "none") return false;
  if (/^(string|list|closure)$/.test(code.form) || evaluator.caseOf(bound)) return true;
  if (code.form === "binary" && code.operator === "+") return true;
  if (code.form !== "call") return false;
  const type = evaluator.lookup.typeNamed({ code: code.callee, scope });
  if (!type?.isStruct) return /^(Key(Equivalent|boardShortcut))$/.test(code.callee.text);
  const canFail = type.members.get("init")?.some(({ syntax }) => /\binit\?/.test(syntax.text));
  return !canFail && !labelled(code, "rawValue");
}

function areEqual(evaluator: Evaluator, left: Bound, right: Bound): boolean | undefined {
  const [a, b] = [left, right].map((side) => evaluator.reduce(side)) as [Bound, Bound];
  const isNil = ({ code }: Bound): boolean => code.form === "literal" && code.value === null;
  if (isNil(b) && isThere(evaluator, a)) return false;
  const [first, second] = [evaluator.identity(left), evaluator.identity(right)];
  if (!first || !second) return undefined;
  if ([first, second].sort().join() === ".none,null") return true;
  // `.name` may be a constant of a framework's.
  const isMixed = first.startsWith(".") !== second.startsWith(".") && !isNil(a) && !isNil(b);
  return isMixed ? undefined : first === second;
}

function matches(evaluator: Evaluator, subject: Bound, { code, scope }: Bound): boolean | undefined {
  const name = evaluator.caseOf(evaluator.reduce(subject));
  if (name && code.form === "member")
    return name === (evaluator.caseOf(evaluator.reduce({ code, scope })) ?? code.name);
  if (code.form !== "binary" || !code.operator.startsWith(".."))
    return areEqual(evaluator, subject, { code, scope });
  const value = evaluator.constant(subject);
  const [from, to] = [code.left, code.right].map((end) => evaluator.constant({ code: end, scope }));
  if (typeof value !== "number" || typeof from !== "number" || typeof to !== "number") return undefined;
  return value >= from && (code.operator === "..." ? value <= to : value < to);
}

function calculated(
  a: unknown,
  operator: string,
  b: unknown,
  real: boolean,
): string | number | boolean | undefined {
  if (typeof a === "string" && typeof b === "string")
    return operator === "+" ? (a + b).slice(0, 2 * LIMITS.text) : { "<": a < b, ">": a > b }[operator];
  if (typeof a !== "number" || typeof b !== "number") return undefined;
  return {
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "/": b === 0 ? undefined : real ? a / b : Math.trunc(a / b),
    "%": b === 0 ? undefined : a % b,
    "<": a < b,
    ">": a > b,
    "<=": a <= b,
    ">=": a >= b,
  }[operator];
}

export function operate(evaluator: Evaluator, bound: Bound<Of<"binary">>): Bound | undefined {
  const { code, scope } = bound;
  const { operator, lets = [] } = code;
  const left = { code: code.left, scope };
  const right: Bound = {
    code: code.right,
    scope: lets.reduce((at, each) => evaluator.declare(each, at), scope),
  };
  if (/^[=!~]=$/.test(operator)) {
    // `.usual` may be a constant of the other side's type, and not one of its cases.
    const [type] =
      code.right.form === "member" && !code.right.base
        ? evaluator.lookup.enumerationsOf(evaluator.reduce(left))
        : [];
    if (type) right.code = typed(code.right, "Self", type);
    const isPreview = code.left.text.endsWith('"XCODE_RUNNING_FOR_PREVIEWS"]');
    const equal = isPreview
      ? code.right.text === "nil"
      : (operator === "~=" ? matches : areEqual)(evaluator, left, right);
    return equal === undefined ? equal : made(bound, equal === (operator !== "!="));
  }
  const a = evaluator.constant(left);
  if (operator === "??")
    return a === null ? right : isThere(evaluator, evaluator.reduce(left)) ? left : undefined;
  if (operator === "&&" || operator === "||") {
    if (typeof a === "boolean") return a === (operator === "&&") ? right : left;
    const b = evaluator.constant(right);
    return typeof b === "boolean" ? (b === (operator === "&&") ? left : right) : undefined;
  }
  if (a === undefined) return undefined;
  const real = [left, right].some((side) => isReal(evaluator.reduce(side)));
  const value = calculated(a, operator, evaluator.constant(right), real);
  return value === undefined ? undefined : made(bound, value, real);
}
