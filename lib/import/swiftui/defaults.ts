import { isKey, NAMED_KEYS } from "../../design/keys";
import { makeShortcut, type Modifier, MODIFIERS, type Shortcut } from "../../design/shortcut";
import { childrenOf, everythingIn, type Expression, nameOf } from "../swift/code";
import type { Evaluator } from "../swift/evaluator";
import { type Bound, topScope } from "../swift/scope";
import { keyOf, modifiersOf } from "./shortcuts";

// Where people can choose their own shortcuts, a menu asks a store for them. The code says only what they start as.

const DIGITS = "zero one two three four five six seven eight nine".split(" ");
const SIGNS = new Map(
  Object.entries({
    comma: ",",
    period: ".",
    slash: "/",
    backslash: "\\",
    semicolon: ";",
    quote: "'",
    minus: "-",
    equal: "=",
    leftbracket: "[",
    rightbracket: "]",
    backtick: "`",
    grave: "`",
    esc: "escape",
    backspace: "delete",
  }),
);

/** `k` for `.k`, `"K"` and `kVK_ANSI_K`. */
function keyNamed(written: string): string | undefined {
  const name = written.toLowerCase().replace(/^kvk_(ansi_)?|(?<=.)arrow$/g, "");
  const key =
    SIGNS.get(name) ??
    (DIGITS.includes(name) ? String(DIGITS.indexOf(name)) : undefined) ??
    [...NAMED_KEYS.keys()].find((each) => each.toLowerCase() === name) ??
    name;
  return isKey(key) ? key : undefined;
}

function looseKey(evaluator: Evaluator, bound: Bound): string | undefined {
  const { code, scope } = evaluator.reduce(bound);
  const [only, other] = code.form === "call" ? code.args : [];
  if (only && !other && /^(U?Int\d*|CGKeyCode)$/.test(nameOf(code) ?? ""))
    return evaluator.deeper(() => looseKey(evaluator, { code: only.value, scope }));
  // A number is the code of a key, and not of a character.
  if (code.form === "literal") return undefined;
  const isNamed =
    (code.form === "member" && !code.base) ||
    evaluator.caseOf({ code, scope }) ||
    code.text.startsWith("kVK_");
  const written = keyOf(evaluator, bound) ?? (isNamed ? nameOf(code) : undefined);
  return written && keyNamed(written);
}

/** A shortcut of a type that the app or a package declares, going by the names of its arguments. */
function looseShortcut(evaluator: Evaluator, bound: Bound): Shortcut | undefined {
  const made = evaluator.reduce(bound);
  const { code, scope } = made;
  if (code.form !== "call") return undefined;
  const given = code.args.map(({ label, value }, index): [string, Bound | undefined] => [
    label ?? ["key", "modifiers"][index] ?? "",
    { code: value, scope },
  ]);
  const parts = [...given, ...(evaluator.lookup.scopesOf(made)[0]?.names ?? [])];
  const part = (pattern: RegExp): Bound | undefined =>
    parts.find(([name, value]) => value && pattern.test(name))?.[1];
  const written = part(/^(default)?(key|char)(acter|Equivalent|Code)?$/i);
  const key = written && looseKey(evaluator, written);
  if (!key) {
    for (const [name, value] of given) {
      const inner =
        /key|shortcut|chord|combo|binding|default/i.test(name) &&
        evaluator.deeper(() => looseShortcut(evaluator, value!));
      if (inner) return inner;
    }
    return undefined;
  }
  const mask = part(/modifier|flags|^mods$/i);
  const flags = MODIFIERS.map((name) => {
    const flag = part(new RegExp(`^(is|has|uses?)?${name}$`, "i"));
    return flag ? evaluator.constant(flag) : false;
  });
  const flagged = MODIFIERS.filter((_, index) => flags[index] === true);
  const isStock = code.callee.text === "KeyboardShortcut" && parts.length === 1;
  const modifiers: Modifier[] | undefined = mask
    ? modifiersOf(evaluator, mask)
    : isStock
      ? ["command"]
      : flagged.length > 0 && !flags.includes(undefined)
        ? flagged
        : undefined;
  return modifiers && makeShortcut(key, modifiers);
}

/** What stands beside a case in one row of a list, a dictionary or a `switch`. */
function besideCase(evaluator: Evaluator, { code, scope }: Bound, name: string): Bound | undefined {
  const isCase = (part: Expression | undefined): boolean => part?.form === "member" && part.name === name;
  if (code.form === "call") return code.args.some(({ value }) => isCase(value)) ? { code, scope } : undefined;
  if (code.form === "switch")
    return evaluator.result(code.branches.find(({ patterns }) => patterns?.some(isCase))?.body ?? [], scope);
  if (code.form !== "other" || !code.isDictionary) return undefined;
  const value = code.inner.find(
    (_, at) => at % 2 === 1 && new RegExp(`\\.${name}(\\.rawValue)?$`).test(code.inner[at - 1]!.text),
  );
  return value && { code: value, scope };
}

/** The shortcut that a table of defaults has for the case that names a command. */
function fromTable(evaluator: Evaluator, name: string): Shortcut | undefined {
  const { declarations } = evaluator;
  for (const text of declarations.texts.matching(/\b(?:let|var|func) +`?\w*[dD]efault/)) {
    const members = text.text.includes(`.${name}`) ? (declarations.load(text)?.members ?? []) : [];
    for (const { body, owner } of members.filter((member) => /default/i.test(member.name))) {
      for (const code of body.flatMap((each) => everythingIn(each))) {
        const row = besideCase(evaluator, { code, scope: topScope(owner) }, name);
        const found = row && looseShortcut(evaluator, row);
        if (found) return found;
      }
    }
  }
  return undefined;
}

function defaultIn(evaluator: Evaluator, bound: Bound): Shortcut | undefined {
  const { code, scope } = bound;
  const given = code.form === "call" && code.args.find(({ label }) => /^(default|initial)/.test(label ?? ""));
  if (given) return looseShortcut(evaluator, bound) ?? looseShortcut(evaluator, { code: given.value, scope });
  if (code.form === "binary" && code.operator === "??")
    return looseShortcut(evaluator, { code: code.right, scope });
  const stored = evaluator.lookup.invocation(bound);
  const initial = stored?.member.changes && stored.member.body[0];
  if (initial) return looseShortcut(evaluator, { code: initial, scope: stored.scope });
  const name = evaluator.caseOf(bound);
  return name && /^\w+$/.test(name) ? fromTable(evaluator, name) : undefined;
}

const MOST_LOOKED_AT = 60;

/** Goes through what a shortcut is worked out from, the nearest first, for the default of its command. */
export function defaultShortcut(evaluator: Evaluator, from: Bound): Shortcut | undefined {
  const queue = [from];
  const seen = new Set<Expression>();
  for (const next of queue) {
    const steps: Bound[] = [];
    evaluator.reduce(next, ["KeyboardShortcuts.Name", "Name"], (step) => steps.push(step) < 0);
    for (const { code, scope } of steps) {
      if (seen.has(code) || seen.size > MOST_LOOKED_AT) continue;
      seen.add(code);
      const found = defaultIn(evaluator, { code, scope });
      if (found) return found;
      // The branches of a choice are about other commands too, and a list holds modifiers.
      const parts = /^(call|member|binary)$/.test(code.form) ? childrenOf(code) : [];
      queue.push(...parts.map((part) => ({ code: part, scope })));
    }
  }
  return undefined;
}
