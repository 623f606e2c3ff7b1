import { type Branch, type Expression, type Form, type Of, placed } from "./code";
import { child, field, identifier, lower, operands, statements } from "./lower";
import type { Syntax } from "./parser";
import { allOf, matchOf } from "./patterns";

/** One of the comma-separated tests of an `if`, and what it declares. `let a = b` tests that `b` is not nil. */
function clause(parts: Syntax[]): { test: Expression; lets: Of<"let">[] } {
  const last = parts.at(-1)!;
  const at = { ...placed(last), text: parts.map(({ text }) => text).join(" ") };
  if (last.type === "availability_condition")
    return { test: { ...at, form: "literal", value: !last.text.includes("unavailable") }, lets: [] };
  const value = lower(last);
  if (parts[0]?.type === "case") {
    const { tests, lets } = matchOf(parts.slice(1, -2), value, lower);
    return { test: { ...allOf(tests, at), ...at }, lets };
  }
  if (parts[0]?.type !== "value_binding_pattern") return { test: value, lets: [] };
  const type = parts.find((part) => part.type === "type_annotation");
  // In `let a: T = .b`, `b` is an optional member of `T`, not a case that is known to be there.
  const left: Expression =
    type && value.form === "member" && !value.base ? { ...value, base: lower(type) } : value;
  return {
    test: { ...at, form: "binary", operator: "!=", left, right: { ...at, form: "literal", value: null } },
    lets: parts[1]?.text.startsWith("(")
      ? matchOf(parts.slice(0, -2), value, lower).lets
      : parts.length > 2
        ? [{ ...at, form: "let", name: identifier(parts[1]), value }]
        : [],
  };
}

/** A `guard` comes as the `if` that leaves when its tests fail. */
export function ifStatement(node: Syntax): Form {
  const { children } = node;
  const isGuard = node.type === "guard_statement";
  const otherwise = children.findIndex(({ type }) => type === "else");
  const brace = isGuard ? otherwise : children.findIndex(({ type }) => type === "{");
  const clauses: Syntax[][] = [[]];
  let depth = 0;
  for (const part of children.slice(1, brace)) {
    // A pattern's brackets and commas stand among the tests.
    depth += Number(part.type === "(") - Number(part.type === ")");
    if (part.type === "," && depth === 0) clauses.push([]);
    else clauses.at(-1)!.push(part);
  }
  if (clauses.some((parts) => parts.length === 0)) return { form: "other", inner: [] };
  const read = clauses.map(clause);
  const bindings = read.flatMap(({ lets }) => lets);
  const part = (from: number, to?: number): Syntax => ({ ...node, children: children.slice(from, to) });
  const chained = otherwise > 0 && child(part(otherwise), "if_statement");
  const all = read.slice(1).reduce(
    (left, { test: right }, index): Expression => ({
      form: "binary",
      operator: "&&",
      left,
      right,
      lets: bindings.length > 0 ? read.slice(0, index + 1).flatMap(({ lets }) => lets) : undefined,
      ...placed(left),
      text: `${left.text}, ${right.text}`,
    }),
    read[0]!.test,
  );
  if (isGuard) {
    const test: Expression = { ...placed(all), form: "not", value: all };
    return { form: "if", test, then: statements(node), otherwise: bindings };
  }
  return {
    form: "if",
    test: all,
    then: [...bindings, ...statements(part(brace, otherwise > 0 ? otherwise : undefined))],
    otherwise: chained ? [lower(chained)] : otherwise > 0 ? statements(part(otherwise)) : [],
  };
}

export function branch(entry: Syntax, subject: Expression): Branch {
  const written = entry.children.filter(({ type }) => type === "switch_pattern");
  if (!written[0]) return { body: statements(entry) };
  const at = placed(written[0]);
  const patterns = written.map((pattern): Expression => {
    const name = /^(?:let )?[\w.]*\.`?(\w+)/.exec(pattern.text)?.[1];
    return name && !/^\d/.test(pattern.text)
      ? { form: "member", name, ...placed(pattern) }
      : { form: "other", inner: [], ...placed(pattern) };
  });
  const matches = written.map(({ children }) => matchOf(children, subject, lower));
  const tests = matches.map((match) => allOf(match.tests, at));
  // Each pattern of a case has the same names, but not in the same places.
  const lets = matches[0]!.lets.map((constant): Of<"let"> => {
    const branches = matches.map((match, index) => ({
      test: tests[index],
      body: match.lets.flatMap(({ name, value }) => (name === constant.name ? value : [])),
    }));
    const value: Expression = { form: "switch", subject, branches, ...placed(constant) };
    return matches.length > 1 ? { ...constant, value } : constant;
  });
  const where = entry.children.findIndex(({ type }) => type === "where_keyword");
  if (where > 0) tests.push(allOf([tests.pop()!, lower(entry.children[where + 1]!)], at, lets));
  const test = tests.reduce((left, right) => ({ form: "binary", operator: "||", left, right, ...at }));
  return { patterns, test, body: [...lets, ...statements(entry)] };
}

export function loop(node: Syntax): Form {
  const at = placed(node);
  const [item, collection] = [field(node, "item"), field(node, "collection")];
  if (!item || !collection) return { form: "other", inner: operands(node).map(lower) };
  const element: Expression = { form: "name", name: "$element", ...at };
  const { tests, lets } = matchOf(item.children, element, lower, undefined, !item.text.startsWith("case"));
  const where = child(node, "where_clause")?.children.slice(1).map(lower) ?? [];
  const test = allOf([...tests, ...where], at);
  const body: Expression[] = [...lets, { form: "if", test, then: statements(node), otherwise: [], ...at }];
  const call: Expression = {
    form: "call",
    callee: { form: "member", base: lower(collection), name: "forEach", ...at },
    args: [{ value: { form: "closure", parameters: [element.name], body, ...at } }],
    ...at,
  };
  return { form: "other", inner: [call], loop: call };
}
