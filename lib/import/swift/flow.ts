import { everythingIn, type Expression, labelled, nameOf, type Of, placed, type Written } from "./code";

// Statements are not run. They are rewritten as constants and one result, which the evaluator follows like any other:
// `rows.append(a)` is `let rows = rows + [a]`, and an `if` that changes `rows` is `let rows = if …`.

const MUTATES =
  /^(append|insert|add|remove|sort$|reverse$|shuffle$|swapAt|replace(Sub|$)|toggle$|pop|merge$|update|subtract$|form[A-Z])/;

function named(name: string, at: Written): Expression {
  return { form: "name", name, ...placed(at), text: name, leaves: true };
}

function listOf(values: Expression[], at: Written): Expression {
  return { form: "list", items: values.map((value) => ({ value })), ...placed(at) };
}

function operation(left: Expression, operator: string, right: Expression): Expression {
  return { form: "binary", operator, left, right, ...placed(right), text: left.text };
}

function rootName(code: Expression | undefined): string | undefined {
  while (code?.form === "member" || code?.form === "call")
    code = code.form === "call" ? code.callee : code.base;
  return code?.form === "name" && code.name !== "self" ? code.name : undefined;
}

/** The variable that one expression changes. */
function targetOf(code: Expression): string | undefined {
  if (code.form === "binary") return /^[-+*/%|&]?=$/.test(code.operator) ? rootName(code.left) : undefined;
  if (code.form === "other") return code.text.startsWith("&") ? rootName(code.inner[0]) : undefined;
  return code.form === "call" && code.callee.form === "member" && MUTATES.test(code.callee.name)
    ? rootName(code.callee.base)
    : undefined;
}

/** What a statement adds to the end of a list, a set or a string. */
function addition(code: Expression): Expression | undefined {
  if (code.form === "binary")
    return code.operator === "+=" && code.left.form === "name" ? code.right : undefined;
  if (code.form !== "call" || code.callee.form !== "member" || code.callee.base?.form !== "name")
    return undefined;
  const [only, other] = code.args;
  if (!only || other || !/^(append|insert|formUnion)$/.test(code.callee.name)) return undefined;
  return only.label || code.callee.name === "formUnion" ? only.value : listOf([only.value], only.value);
}

function blocksOf(code: Expression): Expression[][] {
  if (code.form === "if") return [code.then, code.otherwise];
  return code.form === "switch" ? code.branches.map(({ body }) => body) : [];
}

function withBlocks(code: Expression, change: (block: Expression[]) => Expression[]): Expression {
  if (code.form === "if") return { ...code, then: change(code.then), otherwise: change(code.otherwise) };
  if (code.form !== "switch") return code;
  return { ...code, branches: code.branches.map((branch) => ({ ...branch, body: change(branch.body) })) };
}

export function mayLeave(code: Expression): boolean {
  return Boolean(code.leaves) || blocksOf(code).some((block) => block.some(mayLeave));
}

/** A `for` or a `forEach` that only adds to a list, as the `flatMap` that gives what it adds. */
function gathered(code: Expression, name: string): Expression | undefined {
  const call = code.form === "other" ? code.loop : code;
  const closure = call?.form === "call" && nameOf(call) === "forEach" && call.args[0]?.value;
  if (!closure || closure.form !== "closure" || call.callee.form !== "member") return undefined;
  const parts = everythingIn(closure);
  const changes = parts.filter((part) => targetOf(part) === name);
  if (!changes.every(addition) || parts.some(({ text }) => text === "break")) return undefined;
  const ended = (block: Expression[]): Expression[] =>
    block.map((each) => (each.leaves ? named(name, each) : withBlocks(each, ended)));
  // Inside, the list so far is not known, and a test of it must not take it to be empty.
  if (parts.filter((part) => part.form === "name" && part.name === name).length > changes.length)
    return undefined;
  const start: Expression = { form: "let", name, value: listOf([], code), isChange: true, ...placed(code) };
  const value = { ...closure, body: [start, ...ended(closure.body), named(name, code)] };
  return { ...call, callee: { ...call.callee, name: "flatMap" }, args: [{ value }] };
}

function valueAfter(code: Expression, name: string): Expression {
  const old = named(name, code);
  const added = targetOf(code) === name ? addition(code) : gathered(code, name);
  if (added) return operation(old, "+", added);
  if (code.form === "if" || code.form === "switch") return withBlocks(code, (block) => [...block, old]);
  if (code.form === "binary" && code.left.form === "name" && code.left.name === name)
    return code.operator === "=" ? code.right : operation(old, code.operator[0]!, code.right);
  const [first] = code.form === "call" && labelled(code, "at")?.text === "0" ? code.args : [];
  if (first && code.form === "call" && code.callee.text === `${name}.insert`)
    return operation(first.label ? first.value : listOf([first.value], code), "+", old);
  return { form: "other", inner: [], ...placed(code), text: name };
}

/** A method whose result is not used is called for what it does, which may be to change its receiver. */
function receivers(code: Expression): string[] {
  const base =
    code.form === "call" &&
    code.callee.form === "member" &&
    code.callee.name !== "forEach" &&
    code.callee.base;
  if (base && base.form === "name" && /^(?!self$)\p{Ll}/u.test(base.name)) return [base.name];
  return blocksOf(code).flat().flatMap(receivers);
}

/** The variables that a statement changes, as new constants. */
export function changesBy(code: Expression): Of<"let">[] {
  const parts = everythingIn(code);
  const own = new Set(parts.flatMap((part) => (part.form === "let" ? part.name : [])));
  return [...new Set([...parts.flatMap((part) => targetOf(part) ?? []), ...receivers(code)])]
    .filter((name) => !own.has(name))
    .map((name) => ({ form: "let", name, value: valueAfter(code, name), isChange: true, ...placed(code) }));
}

interface Straight {
  lets: Of<"let">[];
  result: Expression;
}

function straighten(body: readonly Expression[]): Straight | undefined {
  const lets: Of<"let">[] = [];
  // Without a `return`, several statements are the views of a builder.
  const returns = body.some(mayLeave);
  for (const [index, code] of body.entries()) {
    if (code.form === "let") lets.push(code, ...changesBy(code));
    else if (code.leaves || index === body.length - 1) return { lets, result: code };
    else if (!returns || (code.form === "other" && /\breturn\b/.test(code.text))) return undefined;
    else if (!mayLeave(code)) lets.push(...changesBy(code));
    else {
      const rest = body.slice(index + 1);
      return { lets, result: withBlocks(code, (block) => [...block, ...rest]) };
    }
  }
  return undefined;
}

const straightened = new WeakMap<readonly Expression[], Straight | undefined>();

/** Some statements as constants and one result, if they have one. */
export function straight(body: readonly Expression[]): Straight | undefined {
  if (!straightened.has(body)) straightened.set(body, straighten(body));
  return straightened.get(body);
}

/** A `switch` as the `if` of its first case. */
export function firstCase(code: Of<"switch">): Of<"if"> | undefined {
  const [first, ...branches] = code.branches;
  if (!first) return undefined;
  const test: Expression =
    first.test && branches.length > 0 ? first.test : { form: "literal", value: true, ...placed(code) };
  return { form: "if", test, then: first.body, otherwise: [{ ...code, branches }], ...placed(code) };
}
