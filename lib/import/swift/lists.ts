import { type Expression, labelled, nameOf, type Of, placed } from "./code";
import type { Evaluator } from "./evaluator";
import { firstCase } from "./flow";
import { type Bound, isReal, made, within } from "./scope";

/** An element of a list. */
export interface Entry {
  value: Bound;
  /** `value` is a list whose elements only the running app knows. */
  isOpen?: boolean;
  /** It is there only if each of these tests comes out as it says. */
  when?: { test: Bound; holds: boolean }[];
}

const LONGEST = 200;

/** The values, if all are known and always there. */
export function valuesOf(entries: readonly Entry[] | undefined): Bound[] | undefined {
  return entries?.every(({ isOpen, when }) => !isOpen && !when)
    ? entries.map(({ value }) => value)
    : undefined;
}

const entriesFor = (values: readonly Bound[] | undefined): Entry[] | undefined =>
  values?.map((value) => ({ value }));

function provided(entry: Entry, ...tests: NonNullable<Entry["when"]>): Entry {
  return tests.length > 0 ? { ...entry, when: [...(entry.when ?? []), ...tests] } : entry;
}

/** A tuple of values that may come from different scopes. */
function tuple({ code, scope }: Bound, parts: [string, Bound][]): Bound {
  const items = parts.map(([label]) => ({
    label,
    value: { form: "name" as const, name: label, ...placed(code) },
  }));
  return { code: { form: "list", items, ...placed(code) }, scope: within(scope, parts) };
}

/** A closure for whatever stands for one: a key path, `Text.init`, `row` or `row(for:)`. */
export function asClosure(evaluator: Evaluator, given: Bound): Bound<Of<"closure">> {
  const { code, scope } = evaluator.argument(given);
  if (code.form === "closure") return { code, scope };
  const at = placed(code);
  const value: Expression = { form: "name", name: "$0", ...at };
  const path = /^\\\w*\.([\w.]+)$/.exec(code.text)?.[1]?.split(".");
  const [, label] = /\((\w+):\)$/.exec(code.text) ?? [];
  const named = label && code.form === "call" ? code.callee : code;
  const callee = named.form === "member" && named.name === "init" && named.base ? named.base : named;
  const args = [{ label: label === "_" ? undefined : label, value, isPositional: true }];
  const result: Expression = path
    ? path.reduce<Expression>((base, name) => ({ form: "member", base, name, ...at }), value)
    : { form: "call", callee, args, ...at };
  return { code: { form: "closure", parameters: [], body: [result], ...at }, scope };
}

/** What a closure gives for some values. */
export function mapped(evaluator: Evaluator, by: Bound, ...values: Bound[]): Bound | undefined {
  const closure = asClosure(evaluator, by);
  return evaluator.result(closure.code.body, evaluator.entered(closure, values));
}

/** `value.map { … }` where a view stands, as the `if let` that it is. */
export function optionalView(evaluator: Evaluator, { code, scope }: Bound): Bound<Of<"if">> | undefined {
  const base =
    code.form === "call" &&
    code.callee.form === "member" &&
    /^(map|flatMap)$/.test(code.callee.name) &&
    code.callee.base;
  if (!base || !code.args[0]) return undefined;
  const at = placed(base);
  const closure = asClosure(evaluator, { code: code.args[0].value, scope });
  const call: Expression = {
    form: "call",
    callee: { form: "name", name: "$map", ...at },
    args: [{ value: base }],
    ...placed(code),
  };
  const test: Expression = {
    form: "binary",
    operator: "!=",
    left: base,
    right: { form: "literal", value: null, ...at },
    ...at,
  };
  return {
    code: { form: "if", test, then: [call], otherwise: [], ...placed(code) },
    scope: within(scope, [["$map", closure]]),
  };
}

function strided(evaluator: Evaluator, call: Bound<Of<"call">>): Bound[] | undefined {
  const { args } = call.code;
  const [from, to, by] = args.map(({ value }) => evaluator.constant({ code: value, scope: call.scope }));
  if (typeof from !== "number" || typeof to !== "number" || typeof by !== "number") return undefined;
  const steps = (to - from) / by;
  const length = args[1]?.label === "through" ? Math.floor(steps) + 1 : Math.ceil(steps);
  const real = args.some(({ value }) => isReal(evaluator.reduce({ code: value, scope: call.scope })));
  return length <= LONGEST
    ? Array.from({ length }, (_, index) => made(call, from + index * by, real))
    : undefined;
}

function sorted(evaluator: Evaluator, all: Bound[], by: Bound | undefined): Bound[] | undefined {
  let isKnown = all.length <= LONGEST;
  const precedes = (a: Bound, b: Bound): boolean => {
    const given = by && mapped(evaluator, by, a, b);
    const [x, y] = by ? [] : [a, b].map((each) => evaluator.constant(each) ?? undefined);
    const answer = given ? evaluator.constant(given) : x !== undefined && y !== undefined ? x < y : undefined;
    isKnown &&= typeof answer === "boolean";
    return answer === true;
  };
  const result = all.toSorted((a, b) => (isKnown && precedes(a, b) ? -1 : 0));
  return isKnown ? result : undefined;
}

/** `filter`, `map` and their kin, for one entry. */
function passed(evaluator: Evaluator, name: string, entry: Entry, by: Bound): Entry[] | undefined {
  if (entry.isOpen) return [entry];
  const result = mapped(evaluator, by, entry.value);
  if (!result) return undefined;
  if (name === "map") return [{ ...entry, value: result }];
  if (name === "flatMap")
    return evaluator.entries(result).map((each) => provided(each, ...(entry.when ?? [])));
  if (name === "compactMap") return choices(evaluator, { ...entry, value: result });
  const keeps = evaluator.constant(result);
  return keeps === false ? [] : [keeps === true ? entry : provided(entry, { test: result, holds: true })];
}

/** An element that an `if` chooses, as one entry for each choice. Nil is none. */
export function choices(evaluator: Evaluator, entry: Entry): Entry[] {
  const reduced = evaluator.reduce(entry.value);
  const { scope } = reduced;
  if (reduced.code.form === "literal" && reduced.code.value === null) return [];
  const code = reduced.code.form === "switch" ? firstCase(reduced.code) : reduced.code;
  if (code?.form !== "if") return [entry];
  const values = [code.then, code.otherwise].map((body) => evaluator.result(body, scope));
  const all = values.map((value, index) => {
    const test = { test: { code: code.test, scope }, holds: index === 0 };
    return value && evaluator.deeper(() => choices(evaluator, provided({ ...entry, value }, test)));
  });
  return all.every((each) => each !== undefined) ? all.flat() : [entry];
}

/** The entries of a call such as `Array(x)`, `zip(a, b)` or `x.reversed()`. */
function called(evaluator: Evaluator, call: Bound<Of<"call">>): Entry[] | undefined {
  const { code, scope } = call;
  const { callee } = code;
  const name = nameOf(callee) ?? "";
  const [first, second] = code.args.map(({ value }) => ({ code: value, scope }));
  if (callee.form === "list" && !first) return [];
  if (name === "Array") return first && !labelled(code, "repeating") ? evaluator.entries(first) : undefined;
  if (name === "stride") return entriesFor(strided(evaluator, call));
  if (name === "zip") {
    const [left, right] = [first, second].map((each) => each && evaluator.elements(each));
    // prettier-ignore
    return entriesFor(right && left?.slice(0, right.length).map((each, at) => tuple(call, [["0", each], ["1", right[at]!]])));
  }
  if (callee.form !== "member" || !callee.base) return undefined;
  const entries = evaluator.entries({ code: callee.base, scope });
  if (entries.length > 0 && entries.every(({ isOpen }) => isOpen)) return undefined;
  if (name === "reversed") return entries.toReversed();
  if (first && /^(filter|map|flatMap|compactMap)$/.test(name)) {
    const results = entries.map((entry) => passed(evaluator, name, entry, first));
    return results.every((each) => each !== undefined) ? results.flat() : undefined;
  }
  if (name === "enumerated") {
    let isCounted = true;
    return entries.map((entry, at) => {
      const offset: Bound = isCounted
        ? made(call, at)
        : { code: { form: "other", inner: [], ...placed(code), text: "offset" }, scope };
      isCounted &&= !entry.isOpen && !entry.when;
      // prettier-ignore
      return entry.isOpen ? entry : { ...entry, value: tuple(call, [["offset", offset], ["element", entry.value]]) };
    });
  }
  const all = valuesOf(entries);
  if (all && name === "sorted") return entriesFor(sorted(evaluator, all, first));
  const count = first ? evaluator.constant(first) : 1;
  if (!all || typeof count !== "number" || count < 0) return undefined;
  const fromEnd = Math.max(all.length - count, 0);
  const ends = new Map([
    ["prefix", [0, count]],
    ["dropFirst", [count]],
    ["dropLast", [0, fromEnd]],
    ["suffix", [fromEnd]],
  ]).get(name);
  return ends && entries.slice(...ends);
}

/** One list for both branches of an `if`: what they share is there in any case. */
function merged(evaluator: Evaluator, { code, scope }: Bound<Of<"if">>): Entry[] | undefined {
  const [then, otherwise] = [code.then, code.otherwise].map((body) => {
    const result = evaluator.result(body, scope);
    return result && evaluator.entries(result);
  });
  if (!then || !otherwise || then.length + otherwise.length > 2 * LONGEST) return undefined;
  // If either branch is all unknown, the other one's rows are only its fallback.
  const isUnknown = (list: Entry[]): boolean => list.length > 0 && list.every(({ isOpen }) => isOpen);
  if ((isUnknown(then) || isUnknown(otherwise)) && then[0] && otherwise[0] && then[0] !== otherwise[0])
    return undefined;
  return mergedRows(evaluator, { code: code.test, scope }, then, otherwise);
}

function mergedRows(evaluator: Evaluator, test: Bound, then: Entry[], otherwise: Entry[]): Entry[] {
  const keyOf = (entry: Entry): unknown =>
    entry.when ?? (entry.isOpen ? entry.value.code : (evaluator.identity(entry.value) ?? entry.value.code));
  const keys = otherwise.map(keyOf);
  const all: Entry[] = [];
  let next = 0;
  const others = (end?: number): Entry[] =>
    otherwise.slice(next, end).map((entry) => provided(entry, { test, holds: false }));
  for (const [index, entry] of then.entries()) {
    // Two separators are equal wherever they stand, so a match must not pass over rows that are shared too.
    const at = keys.indexOf(keyOf(entry), next);
    const isShared =
      at === next ||
      (at > next && !then.slice(index + 1).some((later) => keys.slice(next, at).includes(keyOf(later))));
    if (isShared) all.push(...others(at), entry);
    else all.push(provided(entry, { test, holds: true }));
    if (isShared) next = at + 1;
  }
  return [...all, ...others()];
}

/** The list that a private variable starts as, if nothing but a `ForEach` ever names it. */
function untouched({ lookup, declarations }: Evaluator, bound: Bound): Bound | undefined {
  const found = lookup.invocation(bound);
  const [value] = found?.member.body ?? [];
  if (!found || value?.form !== "list" || value.items.length === 0) return undefined;
  const { name, file, syntax } = found.member;
  if (!/^(@State\s+)?(file)?private\s+(@State\s+)?var\b/.test(syntax.text)) return undefined;
  const before = declarations.files.get(file)?.text.split(name).slice(0, -1);
  return before?.every((text) => /(\bvar +|\bForEach\(\s*)$/.test(text.slice(-80)))
    ? { code: value, scope: found.scope }
    : undefined;
}

/** The entries of an expression that has been reduced. Undefined if nothing is known of them. */
export function entriesOf(evaluator: Evaluator, bound: Bound): Entry[] | undefined {
  const { code, scope } = bound;
  const inner = (of: Expression): Entry[] => evaluator.entries({ code: of, scope });
  switch (code.form) {
    case "list":
      return code.items.map(({ value }) => ({ value: { code: value, scope } }));
    case "literal":
      return code.value === null ? [] : undefined;
    case "call":
      return called(evaluator, { code, scope });
    case "if":
      return merged(evaluator, { code, scope });
    case "switch": {
      const first = firstCase(code);
      return first && inner(first);
    }
    case "binary": {
      if (code.operator === "+") {
        const all = [...inner(code.left), ...inner(code.right)];
        return all.length <= 10 * LONGEST ? all : undefined;
      }
      if (code.operator === "??" && code.right.text === "[]") return inner(code.left);
      if (!code.operator.startsWith("..")) return undefined;
      const [from, to] = [code.left, code.right].map((end) => evaluator.constant({ code: end, scope }));
      if (typeof from !== "number" || typeof to !== "number" || !(to - from <= LONGEST)) return undefined;
      const length = to - from + (code.operator === "..." ? 1 : 0);
      return Array.from({ length }, (_, index) => ({ value: made(bound, from + index) }));
    }
    case "name": {
      if (code.name === "allCases")
        return inner({ ...code, form: "member", base: { ...code, name: "Self" } });
      const list = untouched(evaluator, bound);
      return list && evaluator.entries(list);
    }
    case "member":
      if (code.base && code.name === "indices")
        return entriesFor(valuesOf(inner(code.base))?.map((_, index) => made(bound, index)));
      return code.base && code.name === "allCases" ? evaluator.lookup.cases({ code, scope }) : undefined;
    default:
      return undefined;
  }
}
