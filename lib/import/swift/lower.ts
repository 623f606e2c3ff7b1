import { branch, ifStatement, loop } from "./branching";
import { type Argument, type Expression, type Form, placed } from "./code";
import type { Syntax } from "./parser";
import { matchOf } from "./patterns";
import { multilineParts, rawText, unescape } from "./string-text";
import { binary, bracketed, ternary } from "./precedence";

export function child(node: Syntax | undefined, type: string): Syntax | undefined {
  return node?.children.find((each) => each.type === type);
}

export function field(node: Syntax | undefined, name: string): Syntax | undefined {
  return node?.children.find((each) => each.field === name);
}

export function identifier(node: Syntax | undefined): string {
  return node?.text.replaceAll("`", "") ?? "";
}

// The grammar has `nil` as a keyword, not as a literal.
export const operands = (node: Syntax): Syntax[] =>
  node.children.filter((each) => each.named || each.type === "nil");

function stringParts(node: Syntax): (string | Expression)[] {
  if (node.type === "raw_string_literal") return [rawText(node.text)];
  // The parser does not go into a string that has no escapes.
  if (node.children.length === 0) return node.text.length > 2 ? [node.text.slice(1, -1)] : [];
  const parts = node.children.slice(1, -1).flatMap((part, index): (string | Expression)[] => {
    if (part.type === "interpolated_expression") {
      if (node.children[index]?.type === ",") return [];
      const value = operands(part).slice(-1).map(lower);
      // Any later argument only says how to format the first.
      const next = node.children[index + 2]?.type === "," ? node.children[index + 3] : undefined;
      const format = next?.text.startsWith("specifier:") && operands(next).at(-1);
      if (!format || !value[0]) return value;
      const at = placed(value[0]);
      const args = [{ label: "format", value: lower(format) }, { value: value[0] }];
      return [{ form: "call", callee: { form: "name", name: "String", ...at }, args, ...at }];
    }
    if (part.type === "str_escaped_char" && node.type === "line_string_literal") return [unescape(part.text)];
    return part.named || part.text === '"' ? [part.text] : [];
  });
  return node.type === "line_string_literal" ? parts : multilineParts(node.text, parts);
}

export function statements(node: Syntax | undefined): Expression[] {
  const list = child(node, "statements");
  return list ? operands(list).flatMap(statement) : [];
}

/** `let (a, b) = pair` is two constants. */
function statement(node: Syntax): Expression | Expression[] {
  const code = lower(node);
  const pattern = code.form === "let" && code.name.startsWith("(") && field(node, "name");
  return pattern ? matchOf(pattern.children, code.value, lower, undefined, true).lets : code;
}

function argumentsOf(suffix: Syntax | undefined): Argument[] {
  const args: Argument[] = [];
  let label: string | undefined;
  for (const part of suffix?.children ?? []) {
    if (part.field === "name") label = identifier(part);
    else if (part.type === "lambda_literal") args.push({ label, value: lower(part) });
    else if (part.type === "value_arguments") {
      for (const argument of operands(part)) {
        const value = field(argument, "value") ?? argument;
        args.push({ label: identifier(field(argument, "name")) || undefined, value: lower(value) });
      }
    }
  }
  return args;
}

/**
 * The grammar reads `a ? b : c(d)` as `(a ? b : c)(d)` and `!a.b` as `(!a).b`.
 * This moves the call or the member onto the last operand, where Swift has it.
 */
function suffixed(target: Syntax, whole: Syntax, attach: (base: Expression) => Form): Expression {
  const move = (base: Expression): Expression => {
    const text = base.text + whole.text.slice(target.text.length);
    const at = { start: base.text === target.text ? whole.start : undefined, ...placed(base), text };
    if (!bracketed.has(base)) {
      if (base.form === "not") return { ...base, ...at, value: move(base.value) };
      if (base.form === "binary") return { ...base, ...at, right: move(base.right) };
      if (base.form === "if" && base.otherwise[0])
        return { ...base, ...at, otherwise: [move(base.otherwise[0])] };
    }
    return Object.assign(attach(base), at);
  };
  return move(lower(target));
}

function call(node: Syntax, target: Syntax, suffix: Syntax | undefined): Expression {
  const args = argumentsOf(suffix);
  const at = placed(node);
  // The grammar takes `!(a)` for a call of `!`.
  if (target.type === "bang" && suffix?.text.startsWith("["))
    return { form: "not", value: { form: "list", items: args, ...at, text: suffix.text }, ...at };
  if (target.type === "bang" && args[0]) {
    bracketed.add(args[0].value);
    return { form: "not", value: args[0].value, ...at };
  }
  if (suffix?.text.startsWith("[") && args[0]) {
    return suffixed(target, node, (left) => ({
      form: "call",
      callee: { form: "member", base: left, name: "subscript", ...at },
      args,
    }));
  }
  return suffixed(target, node, (callee) =>
    // In some places the grammar takes `f(a) { b }` for two calls.
    callee.form === "call" && suffix?.text.startsWith("{")
      ? { form: "call", callee: callee.callee, args: [...callee.args, ...args] }
      : { form: "call", callee, args },
  );
}

function listItems(node: Syntax): Argument[] {
  return operands(node).flatMap((item, index, all) => {
    const before = all[index - 1];
    return item.field === "name"
      ? []
      : { label: before?.field === "name" ? before.text : undefined, value: lower(item) };
  });
}

/** The value of a variable that is declared without one. */
function unset(node: Syntax): Expression {
  const at = { ...placed(node), text: identifier(field(node, "name")) };
  if (/^var [^{]*\?$/.test(node.text)) return { form: "literal", value: null, ...at };
  return { form: "other", inner: operands(node).slice(-1).map(lower), ...at };
}

/** The grammar reads `.a + b` as `.(a + b)`. This gives the dot to the first name. */
function dotted(value: Expression): Expression {
  const at = { ...placed(value), text: `.${value.text}` };
  if (value.form === "name") return { form: "member", name: value.name, ...at };
  if (value.form === "binary") return { ...value, ...at, left: dotted(value.left) };
  if (value.form === "call") return { ...value, ...at, callee: dotted(value.callee) };
  return value.form === "member" && value.base ? { ...value, ...at, base: dotted(value.base) } : value;
}

const BINARY =
  /^(additive|multiplicative|equality|comparison|conjunction|disjunction|nil_coalescing|range|infix)_expression$/;

function formOf(node: Syntax): Form | Expression {
  const inner = operands(node);
  const [first, last] = [inner[0], inner.at(-1)];
  switch (node.type) {
    case "line_string_literal":
    case "multi_line_string_literal":
    case "raw_string_literal":
      return { form: "string", parts: stringParts(node) };
    case "integer_literal":
    case "real_literal":
    case "hex_literal":
      return {
        form: "literal",
        value: Number(node.text.replaceAll("_", "")),
        isReal: node.type === "real_literal",
      };
    case "boolean_literal":
      return { form: "literal", value: node.text === "true" };
    case "nil":
      return { form: "literal", value: null };
    case "simple_identifier":
    case "self_expression":
      return { form: "name", name: identifier(node) };
    case "user_type":
      return {
        form: "name",
        name: identifier(node.children.findLast(({ type }) => type === "type_identifier")),
      };
    case "array_literal": {
      const items = listItems(node);
      const isReal = items.some(({ value }) => value.form === "literal" && value.isReal);
      if (isReal) for (const { value } of items) if (value.form === "literal") value.isReal = true;
      return { form: "list", items };
    }
    case "dictionary_literal": {
      const parts = node.children.filter(({ field }) => field === "key" || field === "value");
      return { form: "other", inner: parts.map(lower), isDictionary: true };
    }
    case "lambda_literal": {
      const parameters = child(field(node, "type"), "lambda_function_type_parameters");
      const names = parameters ? operands(parameters).map((each) => identifier(each.children[0])) : [];
      return { form: "closure", parameters: names, body: statements(node) };
    }
    case "if_statement":
      return ifStatement(node);
    case "for_statement":
      return loop(node);
    case "control_transfer_statement": {
      const value: Expression = last ? lower(last) : { form: "other", inner: [], ...placed(node) };
      if (!/^(break|fallthrough)\b/.test(node.text)) value.leaves = true;
      return value;
    }
  }
  if (!first || !last) return { form: "other", inner: [] };
  switch (node.type) {
    case "call_expression":
    case "constructor_expression":
      return call(node, first, last);
    case "navigation_expression":
      return suffixed(first, node, (base) => ({
        form: "member",
        base,
        name: identifier(last.children.at(-1)),
      }));
    case "prefix_expression": {
      const value = lower(last);
      const operator = node.children[0]?.text;
      if (operator === "!") return { form: "not", value };
      if (operator === "." && value.form === "name") return { form: "member", name: value.name };
      if (operator === "." && value.form === "binary") return { ...dotted(value), text: node.text };
      if (operator === "-" && value.form === "literal")
        return { form: "literal", value: -Number(value.value), isReal: value.isReal };
      break;
    }
    case "tuple_expression": {
      if (inner.length > 1) return { form: "list", items: listItems(node) };
      const value = lower(first);
      bracketed.add(value);
      return value;
    }
    case "postfix_expression":
    case "as_expression":
      return lower(first);
    case "ternary_expression":
      return { ...ternary(lower(first), inner.slice(1, -1).map(lower), lower(last)), text: node.text };
    case "directly_assignable_expression":
      return lower(first);
    case "assignment":
      return {
        form: "binary",
        operator: field(node, "operator")?.text ?? "=",
        left: lower(first),
        right: lower(last),
      };
    case "guard_statement": {
      // Past a guard that only leaves, its first constant is there.
      if (!/\{\s*return\s*\}$/.test(node.text.slice(-200))) return ifStatement(node);
      const [, binding, name, equals, value] = node.children;
      if (binding?.type !== "value_binding_pattern" || equals?.text !== "=" || !value) break;
      return { form: "let", name: identifier(name), value: lower(value) };
    }
    case "switch_statement": {
      const subject = lower(first);
      const entries = inner.filter(({ type }) => type === "switch_entry");
      return { form: "switch", subject, branches: entries.map((entry) => branch(entry, subject)) };
    }
    case "property_declaration":
      return {
        form: "let",
        name: identifier(field(node, "name")),
        value: field(node, "value") ? lower(field(node, "value")!) : unset(node),
        type: child(node, "type_annotation")?.text.replace(/^:\s*/, ""),
      };
  }
  if (!BINARY.test(node.type)) return { form: "other", inner: inner.map(lower) };
  const operator = (field(node, "op") ?? node.children.at(-2))?.text ?? "";
  return { ...binary(lower(first), operator, lower(last)), text: node.text };
}

export function lower(node: Syntax): Expression {
  const form = formOf(node);
  // V8 gives each object that is made by a spread a shape of its own, which slows every later walk of the tree.
  if (!("line" in form))
    return Object.assign(form, { file: node.file, line: node.line, text: node.text, start: node.start });
  if (form.text === node.text) form.start = node.start;
  return form;
}
