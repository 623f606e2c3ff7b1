import { isKey, NAMED_KEYS } from "../../design/keys";
import { makeShortcut, type Modifier, MODIFIERS, type Shortcut, sortModifiers } from "../../design/shortcut";
import { childrenOf, type Expression, labelled, nameOf, type Of, unlabelled } from "../swift/code";
import type { Evaluator } from "../swift/evaluator";
import { type Bound, within } from "../swift/scope";

const STATICS = new Map([...NAMED_KEYS].flatMap(([name, { swiftUI }]) => (swiftUI ? [[swiftUI, name]] : [])));

/** What an app's own type of shortcut may call them. */
const NICKNAMES = new Map<string, Modifier>([
  ["cmd", "command"],
  ["ctrl", "control"],
  ["opt", "option"],
  ["alt", "option"],
  ["alternate", "option"],
]);

/** AppKit's constants, such as `NSF5FunctionKey` and `NSUpArrowFunctionKey`. */
function functionKey(name: string): string | undefined {
  const stem = /^NS(\w+)FunctionKey$/.exec(name)?.[1];
  if (stem === "Delete") return "forwardDelete";
  const key = stem?.replace("Arrow", "").replace(/^./, (first) => first.toLowerCase());
  return key && NAMED_KEYS.has(key) ? key : undefined;
}

export function keyOf(evaluator: Evaluator, bound: Bound): string | undefined {
  const reduced = evaluator.reduce(bound, ["KeyEquivalent", "Character"]);
  const { code, scope } = reduced;
  const value = evaluator.constant(reduced);
  if (typeof value === "string") return value;
  if (typeof value === "number")
    return Number.isInteger(value) && value > 0 && value <= 0x10ffff
      ? String.fromCodePoint(value)
      : undefined;
  const name = nameOf(code) ?? "";
  if (code.form === "member" && (!code.base || nameOf(code.base) === "KeyEquivalent"))
    return STATICS.get(name);
  if (code.form !== "call") return functionKey(name);
  const inner = code.args[0] && { code: code.args[0].value, scope };
  if (inner && name === "String") return evaluator.constant(inner)?.toString();
  const wraps = /^(KeyEquivalent|Character|init|(Unicode)?Scalar|U?Int\d*)$/.test(name);
  return inner && wraps ? evaluator.deeper(() => keyOf(evaluator, inner)) : undefined;
}

export function modifiersOf(evaluator: Evaluator, bound: Bound): Modifier[] | undefined {
  const { code, scope } = evaluator.reduce(bound, ["EventModifiers"]);
  const name = nameOf(code) ?? "";
  if (code.form === "member") {
    if (name === "all") return [...MODIFIERS];
    if (["function", "capsLock", "numericPad"].includes(name)) return [];
    const modifier = MODIFIERS.find((each) => each === name) ?? NICKNAMES.get(name);
    return modifier && [modifier];
  }
  if (code.form === "binary" && code.operator === "+") {
    const sides = [code.left, code.right].map((side) =>
      evaluator.deeper(() => modifiersOf(evaluator, { code: side, scope })),
    );
    return sides[0] && sides[1] && sortModifiers([...sides[0], ...sides[1]]);
  }
  if (code.form !== "list" && !(code.form === "call" && ["EventModifiers", "init", "union"].includes(name)))
    return undefined;
  const parts = (code.form === "list" ? code.items : code.args).map(({ value }) => value);
  if (code.form === "call" && name === "union" && code.callee.form === "member" && code.callee.base)
    parts.push(code.callee.base);
  const found = parts.map((part) => evaluator.deeper(() => modifiersOf(evaluator, { code: part, scope })));
  return found.every((each) => each !== undefined) ? sortModifiers(found.flat()) : undefined;
}

export interface ReadShortcut {
  /** Null for an explicit nil. */
  shortcut: Shortcut | null;
  /** It has Shift only through its capital letter. */
  implicitShift?: boolean;
  /** What chooses between this shortcut and another, or none. */
  test?: Expression;
}

/** The arguments of `.keyboardShortcut(…)` or of `KeyboardShortcut(…)`. Undefined if they are not in the file. */
export function shortcutOf(
  evaluator: Evaluator,
  { code, scope }: Bound<Of<"call">>,
): ReadShortcut | undefined {
  const [first] = unlabelled(code);
  if (!first) return undefined;
  const mask = labelled(code, "modifiers");
  const whole = evaluator.reduce({ code: first, scope }, mask ? [] : ["KeyboardShortcut"]);
  if (whole.code.form === "if") {
    const found = [whole.code.then, whole.code.otherwise].flatMap((body) => {
      const branch = evaluator.result(body, whole.scope);
      if (!branch) return [];
      const key = { value: { ...branch.code, form: "name" as const, name: "" } };
      const args = [key, ...code.args.slice(1)];
      const inner = within(scope, [["", branch]]);
      return evaluator.deeper(() => shortcutOf(evaluator, { code: { ...code, args }, scope: inner })) ?? [];
    });
    const read = found.find(({ shortcut }) => shortcut);
    return read && { ...read, test: whole.code.test };
  }
  const name = nameOf(whole.code);
  if (evaluator.constant(whole) === null || name === "none") return { shortcut: null };
  if (name === "defaultAction" || name === "cancelAction")
    return { shortcut: makeShortcut(name === "defaultAction" ? "return" : "escape") };
  if (whole.code.form === "call" && !mask && /^(KeyboardShortcut|Self|init)$/.test(name ?? "")) {
    const inner = { code: whole.code, scope: whole.scope };
    return evaluator.deeper(() => shortcutOf(evaluator, inner));
  }
  const key = keyOf(evaluator, whole);
  const flags = mask && evaluator.reduce({ code: mask, scope }, ["EventModifiers"]);
  const test = flags?.code.form === "if" ? flags.code : undefined;
  const chosen = flags && test ? evaluator.result(test.otherwise, flags.scope) : flags;
  const modifiers = mask ? chosen && modifiersOf(evaluator, chosen) : (["command"] as Modifier[]);
  if (!key || !isKey(key) || !modifiers) return undefined;
  const shortcut = makeShortcut(key, modifiers);
  return { shortcut, implicitShift: shortcut.modifiers.length > modifiers.length, test: test?.test };
}

/** The string or the static, such as `.delete`, that a key is written as. */
export function literalKey(code: Expression | undefined): Expression | undefined {
  if (code?.form === "string") return childrenOf(code).length === 0 ? code : undefined;
  if (code?.form === "member") return STATICS.has(code.name) ? code : undefined;
  const wraps = code?.form === "call" && /^(KeyEquivalent|Character|init)$/.test(nameOf(code) ?? "");
  return wraps ? literalKey(code.args[0]?.value) : undefined;
}

/** The call whose arguments are the key and its modifiers: the modifier itself, or a `KeyboardShortcut` in it. */
export function shortcutCall(call: Of<"call">): Of<"call"> {
  const only = call.args.length === 1 ? call.args[0]?.value : undefined;
  return only?.form === "call" && /^(KeyboardShortcut|init)$/.test(nameOf(only) ?? "") ? only : call;
}

/** Whether the whole of a shortcut is spelt out in the modifier. */
export function isLiteralShortcut(link: Of<"call">): boolean {
  const call = shortcutCall(link);
  const [key] = unlabelled(call);
  const mask = labelled(call, "modifiers");
  const parts = mask?.form === "list" ? childrenOf(mask) : mask ? [mask] : [];
  const isStock = /^\.(default|cancel)Action$/.test(key?.text ?? "");
  return (
    (isStock || literalKey(key) !== undefined) &&
    parts.every((part) => part.form === "member" && MODIFIERS.some((name) => name === part.name))
  );
}
