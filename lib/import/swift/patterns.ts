import { type Expression, type Of, placed, type Written } from "./code";
import type { Syntax } from "./parser";

/** A pattern as the tests that it makes of a value and the constants that it declares. */
export interface Match {
  tests: Expression[];
  lets: Of<"let">[];
}

/** All of some tests. Those after the first see the constants in `lets`. */
export function allOf(tests: readonly Expression[], at: Written, lets?: Of<"let">[]): Expression {
  const [first = { form: "literal", value: true, ...placed(at) }, ...rest] = tests;
  return rest.reduce(
    (left, right) => ({ form: "binary", operator: "&&", left, right, lets, ...placed(at) }),
    first,
  );
}

/** `parts` are the children of a pattern. After `let`, a name is declared and not compared with. */
export function matchOf(
  parts: readonly Syntax[],
  subject: Expression,
  lower: (node: Syntax) => Expression,
  match: Match = { tests: [], lets: [] },
  declares = false,
): Match {
  const [first, second] = parts;
  if (!first || first.type === "wildcard_pattern") return match;
  const inner = (of: readonly Syntax[], value = subject, all = declares): Match =>
    matchOf(of, value, lower, match, all);
  const test = (operator: string, right: Expression): number =>
    match.tests.push({
      form: "binary",
      operator,
      left: subject,
      right,
      ...placed(right),
      text: `${subject.text} ${operator} ${right.text}`,
    });
  const nil: Expression = { form: "literal", value: null, ...placed(first), text: "nil" };
  if (first.type === "value_binding_pattern") return inner(parts.slice(1), subject, true);
  if (first.type === "pattern" && !second) return inner(first.children);
  if (parts.at(-1)!.type === "?") {
    test("!=", nil);
    return inner(parts.slice(0, -1));
  }
  const dot = parts.findIndex(({ type }) => type === ".");
  const name = dot < 0 ? undefined : parts[dot + 1]?.text.replaceAll("`", "");
  const held = parts.filter(({ type }) => type === "pattern");
  if (name === "some" && held.length === 1) {
    test("!=", nil);
    return inner(held);
  }
  if (name || first.type === "(") {
    if (name) {
      const base = dot > 0 ? lower(first) : undefined;
      test("~=", { form: "member", base, name, ...placed(first), text: `${base?.text ?? ""}.${name}` });
    }
    for (const [index, part] of held.entries()) {
      const value: Expression = { form: "member", base: subject, name: String(index), ...placed(part) };
      inner(part.children, name || held.length > 1 ? value : subject);
    }
  } else if (declares && first.type === "simple_identifier") {
    const value = second ? ({ form: "other", inner: [] } as const) : subject;
    const at = placed(first);
    match.lets.push({
      form: "let",
      name: first.text.replaceAll("`", ""),
      value: { ...value, ...at, start: undefined } as Expression,
      ...at,
    });
    if (second) match.tests.push({ form: "other", inner: [], ...at });
  } else if (second) match.tests.push({ form: "other", inner: [], ...placed(first) });
  else test("~=", lower(first));
  return match;
}
