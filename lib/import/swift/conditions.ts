import { capitalize } from "../../design/names";
import { nameOf } from "./code";
import type { Evaluator } from "./evaluator";
import type { Bound } from "./scope";

/** What a comparison of a count says about there being any. */
const HAS_ANY = new Map(
  Object.entries({ "== 0": false, "< 1": false, "!= 0": true, "> 0": true, ">= 1": true }),
);

export function opposite(condition: string): string {
  return condition.startsWith("!") ? condition.slice(1) : `!${condition}`;
}

/** A test as a design's condition: `!hasDocument` for `document == nil`. Undefined if no one name says it. */
export function conditionOf(evaluator: Evaluator, bound: Bound): string | undefined {
  const { code, scope } = evaluator.argument(bound);
  const inner = (part: typeof code, holds = true): string | undefined => {
    const condition = evaluator.deeper(() => conditionOf(evaluator, { code: part, scope }));
    return holds ? condition : condition && opposite(condition);
  };
  const has = (name: string | undefined, holds: boolean): string | undefined =>
    name && `${holds ? "" : "!"}has${capitalize(name.replace(/^[$_]|^is(?=\p{Lu})/u, "").slice(0, 100))}`;

  if (code.form === "not") return inner(code.value, false);
  if (code.form === "member" && code.name === "isEmpty") return has(nameOf(code.base), false);
  if (code.form === "member" && code.base && code.name === "wrappedValue") return inner(code.base);
  if (code.form === "name" || code.form === "member" || (code.form === "call" && code.args.length === 0))
    return nameOf(code)?.slice(0, 100);
  if (code.form !== "binary") return undefined;
  const { operator, left, right } = code;
  if (operator === "??") return inner(left);
  if (left.form === "member" && left.name === "count" && right.form === "literal") {
    const holds = HAS_ANY.get(`${operator} ${right.value}`);
    return holds === undefined ? undefined : has(nameOf(left.base), holds);
  }
  if (operator !== "==" && operator !== "!=" && operator !== "~=") return undefined;
  const equal = operator !== "!=";
  if (right.form === "member" && (!right.base || /^\p{Lu}/u.test(nameOf(right.base) ?? ""))) {
    const name = nameOf(left);
    return name && `${equal ? "" : "!"}${`${name}Is${capitalize(right.name)}`.slice(0, 200)}`;
  }
  if (right.form !== "literal" || typeof right.value === "number") return undefined;
  // `let file = files.first(where: …)` is about a file.
  const given = left.form === "call" ? /^(?:let|var) (\w+)/.exec(code.text)?.[1] : undefined;
  return right.value === null ? has(given ?? nameOf(left), !equal) : inner(left, equal === right.value);
}

/** How many rows a context menu was opened on: none, one, or 2 for several. */
export type Count = 0 | 1 | 2;
export const ANY_COUNT: readonly Count[] = [0, 1, 2];

/** Whether a test on the selection holds for a count. `isSelection` tells the selection from other collections. */
export function holdsFor(
  evaluator: Evaluator,
  bound: Bound,
  count: Count,
  isSelection: (bound: Bound) => boolean,
): boolean | undefined {
  const { code, scope } = evaluator.argument(bound);
  const inner = (part: typeof code): boolean | undefined =>
    evaluator.deeper(() => holdsFor(evaluator, { code: part, scope }, count, isSelection));
  const reads = (part: typeof code, name: string): boolean =>
    part.form === "member" &&
    part.name === name &&
    part.base !== undefined &&
    isSelection({ code: part.base, scope });

  if (reads(code, "isEmpty")) return count === 0;
  if (code.form === "not") {
    const value = inner(code.value);
    return value === undefined ? value : !value;
  }
  if (code.form !== "binary") return undefined;
  const { operator, left, right } = code;
  if (operator === "&&" || operator === "||") {
    const [a, b] = [inner(left), inner(right)];
    const decisive = operator === "||";
    return a === decisive || b === decisive
      ? decisive
      : a === undefined || b === undefined
        ? undefined
        : !decisive;
  }
  if (right.form !== "literal") return undefined;
  if (right.value === null && reads(left, "first")) return (count === 0) === (operator === "==");
  const limit = Number(right.value);
  if (!reads(left, "count") || limit > 2) return undefined;
  return {
    "==": count === limit,
    "!=": count !== limit,
    ">": count > limit,
    ">=": count >= limit,
    "<": count < limit,
    "<=": count <= limit,
  }[operator];
}
