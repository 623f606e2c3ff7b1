import type { Expression, SwiftType } from "./code";

export const REAL_TYPE = /^(Double|(CG)?Float|TimeInterval)\??$/;
const KEY_TYPE = /^(LocalizedString(Key|Resource)|String\.LocalizationValue)\??$/;

/** Spells out what a value leaves to its declared type: the type of `.init(…)` or `.name`, a tuple's labels, and that a string is a key. */
export function typed(value: Expression, type: string, inside?: SwiftType): Expression {
  const all = (body: Expression[]): Expression[] => typedResult(body, type, inside);
  if (value.form === "string") return KEY_TYPE.test(type) ? { ...value, isKey: true } : value;
  if (value.form === "literal") return REAL_TYPE.test(type) ? { ...value, isReal: true } : value;
  if (value.form === "member" && !value.base && /^[\w.]+\??$/.test(type))
    return { ...value, of: { type, inside } };
  if (value.form === "if") return { ...value, then: all(value.then), otherwise: all(value.otherwise) };
  if (value.form === "switch")
    return { ...value, branches: value.branches.map((branch) => ({ ...branch, body: all(branch.body) })) };
  if (value.form === "call" && value.callee.text === ".init" && /^[\w.]+\??$/.test(type))
    return { ...value, callee: { ...value.callee, form: "name", name: type.replace("?", "") } };
  if (value.form === "call" && value.callee.form === "member" && !value.callee.base)
    return { ...value, callee: typed(value.callee, type, inside) };
  if (value.form === "call" && value.callee.form === "closure" && value.args.length === 0)
    return { ...value, callee: { ...value.callee, body: all(value.callee.body) } };
  if (
    value.form === "binary" &&
    (value.operator === "??" || REAL_TYPE.test(type) || (value.operator === "+" && type.startsWith("[")))
  )
    return { ...value, left: typed(value.left, type, inside), right: typed(value.right, type, inside) };
  if (value.form === "other" && value.isDictionary) {
    const types = /^\[ *([\w.]+) *: *(\S.*)\]$/.exec(type.slice(0, 500))?.slice(1) ?? [];
    return { ...value, inner: value.inner.map((part, at) => typed(part, types[at % 2] ?? "", inside)) };
  }
  if (value.form !== "list" || type.length > 500) return value;
  const held = type.slice(1, -1).trim();
  if (type.startsWith("["))
    return { ...value, items: value.items.map((item) => ({ value: typed(item.value, held, inside) })) };
  const labels = type.startsWith("(") ? held.split(",").map((part) => /^\s*(\w+):/.exec(part)?.[1]) : [];
  if (labels.length !== value.items.length) return value;
  return {
    ...value,
    items: value.items.map((item, index) => ({ ...item, label: item.label ?? labels[index] })),
  };
}

export function typedResult(body: Expression[], type: string, inside?: SwiftType): Expression[] {
  return body.map((code, index) =>
    index === body.length - 1 || code.form === "if" || code.form === "switch" || code.leaves
      ? typed(code, type, inside)
      : code,
  );
}
