import { LIMITS } from "../../design/limits";
import { capitalize, wordsOf as wordsInName } from "../../design/names";
import type { Localised } from "../catalogs/tables";
import type { Position, Subject } from "../notes";
import { ImportError } from "../types";
import { formatted, numberText } from "./builtins";
import {
  type Branch,
  childrenOf,
  excerpt,
  type Expression,
  labelled,
  nameOf,
  type Of,
  placed,
  unlabelled,
} from "./code";
import type { Evaluator } from "./evaluator";
import { entryBehind, isWrapper, keyed, systemLookup, symbolEntry } from "./localised";
import type { Bound } from "./scope";

/** A text, and where it is from. */
export interface Wording {
  text: string;
  translations?: Record<string, string>;
  /** The string in the code that is the whole of the text. */
  literal?: Expression;
  /** The entry of the app's strings that is the whole of the text. With a `literal` too, it holds only translations. */
  entry?: Localised;
  /** The string in the code that names that entry. */
  key?: Expression;
}

export interface Words extends Wording {
  /** The other text, and the test that chooses it, of `test ? other : text`. */
  other?: Wording & { test: Bound };
  /** What is only known as the app runs. It stands in the text between braces. */
  unknown?: Expression;
  /** The key that the text was made from, for want of the app's strings. */
  madeFrom?: string;
}

const STRING_TYPES = ["String", "LocalizedStringKey", "LocalizedStringResource"];

/** `menu.firing.coolDown` or `COOL_DOWN`, but not `README.md` or `example.com`. */
function looksLikeKey(text: string): boolean {
  return (
    /^[a-zA-Z][a-zA-Z\d-]*([._][a-zA-Z][a-zA-Z\d-]*)+$/.test(text.slice(0, 100)) &&
    !/^[^._]+\.(com|org|net|io|app|dev|md|txt|json|swift|plist|js|html|pdf|png|zip)$/.test(text)
  );
}

function titleFromKey(key: string): string {
  const parts = key.split(".").filter((part) => !/^(title|label|text|button|name|action)$/i.test(part));
  const last = (parts.at(-1) ?? key).replace(/^[A-Z\d_]+$/, (shouted) => shouted.toLowerCase());
  return wordsInName(last).map(capitalize).join(" ");
}

/** A text made of others, in each language that any of them has. */
function combined(all: readonly Words[], make: (texts: string[]) => string): Words {
  const wording = (parts: readonly Wording[]): Wording => {
    const languages = [...new Set(parts.flatMap(({ translations }) => Object.keys(translations ?? {})))];
    const text = (language = ""): string =>
      make(parts.map((part) => part.translations?.[language] ?? part.text)).slice(0, 2 * LIMITS.text);
    const translations = Object.fromEntries(languages.map((language) => [language, text(language)]));
    return { text: text(), ...(languages.length > 0 && { translations }) };
  };
  const test = all.find((each) => each.other)?.other?.test;
  return {
    ...wording(all),
    other: test && { ...wording(all.map((each) => each.other ?? each)), test },
    unknown: all.find((each) => each.unknown)?.unknown,
    madeFrom: all.find((each) => each.madeFrom)?.madeFrom,
  };
}

function filled(format: Words, values: readonly Words[]): Words {
  if (!format.text.includes("%")) return format;
  return combined([format, ...values], ([pattern = "", ...texts]) => formatted(pattern, texts));
}

/** What the app shows for a key. `fallback` is the code's own text for it. */
function shown(key: Words, entry: Localised | undefined, fallback?: Words): Words {
  const found = entry && { entry, key: key.literal, translations: entry.translations };
  if (entry?.text) return { ...found, text: entry.text };
  if (fallback?.text) return { ...fallback, ...found };
  if (entry)
    return { ...found, text: entry.copy || entry.key, literal: entry.origin ? undefined : key.literal };
  const isMissed = !key.unknown && looksLikeKey(key.text);
  return isMissed ? { text: titleFromKey(key.text), madeFrom: key.text, other: key.other } : key;
}

/** For a helper that cannot be followed: the argument that people read. */
function readable(call: Of<"call">): Expression | undefined {
  const [first, second] = unlabelled(call);
  const receiver =
    call.callee.form === "member" && call.callee.base?.form === "string" ? call.callee.base : undefined;
  return (
    labelled(call, "defaultValue", "value", "fallback") ??
    receiver ??
    (second?.form === "string" ? second : (first ?? call.args[0]?.value))
  );
}

/** Where a string is a key: the table that it is looked up in, and the text to show if it is not there. */
export interface Keying {
  table?: string;
  fallback?: Words;
}

/** A value in a string. A case shows its `description`, or else its name. */
function described(evaluator: Evaluator, bound: Bound): Words {
  const reduced = evaluator.reduce(bound);
  const { code, scope } = reduced;
  if (code.form === "call" && code.callee.text === "Image") return { text: "" };
  if (code.form !== "member" || evaluator.lookup.enumerationsOf(reduced).length !== 1)
    return inside(evaluator, bound);
  const own: Bound = { code: { form: "member", base: code, name: "description", ...placed(code) }, scope };
  return evaluator.lookup.invocation(own) ? inside(evaluator, own) : { text: code.name };
}

function stringWords(evaluator: Evaluator, { code, scope }: Bound<Of<"string">>, keying?: Keying): Words {
  const [only] = code.parts;
  if (typeof only === "string" && code.parts.length === 1) {
    const plain = { text: only, literal: code };
    return keying
      ? shown(
          plain,
          evaluator.strings.find({ table: keying.table, from: code.file, key: only }),
          keying.fallback,
        )
      : plain;
  }
  const parts = code.parts.map((part) =>
    typeof part === "string" ? { text: part } : described(evaluator, { code: part, scope }),
  );
  const isPlain = childrenOf(code).length === 0;
  const written = { ...combined(parts, (texts) => texts.join("")), literal: isPlain ? code : undefined };
  if (!keying) return written;
  const query = { table: keying.table, from: code.file };
  const exact = written.unknown ? undefined : evaluator.strings.find({ ...query, key: written.text });
  if (exact || isPlain) return shown(written, exact, keying.fallback);
  const key = code.parts.map((part) => (typeof part === "string" ? part : "%@")).join("");
  const entry = evaluator.strings.find({ ...query, key, spelling: "pattern" });
  const values = parts.filter((_, index) => typeof code.parts[index] !== "string");
  return entry ? filled(shown(written, entry), values) : (keying.fallback ?? written);
}

/** A call of the app's own, such as `L10n.tr("Menus", "cool")` or `"cool".localized`. */
function helperWords(evaluator: Evaluator, bound: Bound): Words | undefined {
  const { code, scope } = bound;
  const called = evaluator.lookup.invocation(bound);
  const result = called && evaluator.result(called.member.body, called.scope);
  const followed = result && inside(evaluator, result);
  if (followed?.entry && !followed.other && !followed.unknown) return followed;
  const read = (part: Expression): Words => inside(evaluator, { code: part, scope });
  const found = entryBehind(evaluator, bound);
  const given = code.form === "call" ? labelled(code, "defaultValue", "value", "fallback") : undefined;
  if (found) return filled(shown(read(found.key), found.entry, given && read(given)), found.values.map(read));
  if (followed?.translations && !followed.other) return followed;
  const argument = code.form === "call" ? readable(code) : code.form === "member" && code.base;
  const named = argument ? inside(evaluator, { code: argument, scope }, given ? undefined : {}) : undefined;
  // It may be given a case, and not a key.
  return named?.unknown && followed && !followed.unknown ? followed : named;
}

const APP_NAME =
  /^Bundle\.main\.(name|(app|application|bundle|display|product)(Display)?Name)\b[^.]*$|^Bundle\.main\b.*(CFBundle(Display)?Name)|^ProcessInfo\.processInfo\.processName$/;

export function isAppName(code: string): boolean {
  return code.length < 300 && !code.includes("+") && APP_NAME.test(code);
}

function inside(evaluator: Evaluator, bound: Bound, keying?: Keying): Words {
  const words = evaluator.deeper(() => wordsIn(evaluator, bound, keying));
  const { code } = evaluator.argument(bound);
  const isWordless = ({ text }: Wording): boolean => !/\p{L}/u.test(text.replace(/\{[^{}]*\}/g, ""));
  // The pieces of a name that is put together elsewhere say less than the code that asks for it.
  const isPieces =
    words?.unknown &&
    /^(member|name)$/.test((code.form === "call" ? code.callee : code).form) &&
    !isWrapper(evaluator, bound) &&
    words.text.includes("{") &&
    [words, words.other ?? words].every(isWordless);
  return !words || isPieces ? { text: `{${excerpt(code)}}`, unknown: code } : words;
}

/** `(saved ?? usual).title` as `saved.title ?? usual.title`, and likewise for `test ? this : that`. */
function eitherProperty(evaluator: Evaluator, { code, scope }: Bound, keying?: Keying): Words | undefined {
  if (code.form !== "member" || !code.base) return undefined;
  const owner = evaluator.reduce({ code: code.base, scope });
  const either = owner.code;
  const of = (base: Expression): Expression => ({ ...code, base });
  const ending = (body: Expression[]): Expression[] =>
    body.map((each, at) => (at === body.length - 1 ? of(each) : each));
  const spread: Expression | false =
    either.form === "if"
      ? { ...either, then: ending(either.then), otherwise: ending(either.otherwise) }
      : either.form === "binary" &&
        either.operator === "??" && { ...either, left: of(either.left), right: of(either.right) };
  const words = spread && inside(evaluator, { code: spread, scope: owner.scope }, keying);
  return words && [words, words.other ?? words].every(({ text }) => /^[^{]/.test(text)) ? words : undefined;
}

const RESTING = /^\(?(\.(ready|idle|stopped|inactive|off|disconnected|notStarted|initial)\b[, ]*)+\)?$/;

const IN_PROGRESS = /ing\b.*(\.\.\.|…)$/;
const MOST_STATES = 24;

/** A title that follows a state starts as it is at rest. A name that may be anything has no such start. */
function stateWords(
  evaluator: Evaluator,
  { code, scope }: Bound<Of<"switch">>,
  keying?: Keying,
): Words | undefined {
  const rests = ({ patterns }: Branch): number =>
    Number(patterns?.some(({ text }) => RESTING.test(text)) ?? 0);
  const all = code.branches
    .toSorted((a, b) => rests(b) - rests(a))
    .slice(0, MOST_STATES)
    .flatMap(({ body }) => evaluator.result(body, scope) ?? [])
    .map((result) => inside(evaluator, result, keying));
  if (code.subject.text === "self" && all.some(({ text }) => /^\{[^{]*\}$/.test(text))) return undefined;
  const known = all.filter(({ text, unknown }) => text && !unknown);
  const words = known.find(({ text }) => !IN_PROGRESS.test(text)) ?? known[0];
  return words && { ...words, unknown: code.subject };
}

function wordsIn(evaluator: Evaluator, bound: Bound, keying?: Keying): Words {
  const given = evaluator.argument(bound);
  const namesApp = ({ code }: Bound): boolean => evaluator.appName !== undefined && isAppName(code.text);
  const reduced = evaluator.reduce(
    given,
    STRING_TYPES,
    (each) => isWrapper(evaluator, each) || namesApp(each),
  );
  const { code, scope } = reduced;
  const inner = (part: Expression, how?: Keying): Words => inside(evaluator, { code: part, scope }, how);

  if (namesApp(reduced)) return { text: evaluator.appName! };
  if (code.form === "string")
    return stringWords(
      evaluator,
      { code, scope },
      keying ?? (code.isKey ? { table: "Localizable" } : undefined),
    );
  if (code.form === "literal")
    return {
      text: code.isReal && Number.isInteger(code.value) ? `${code.value}.0` : String(code.value ?? ""),
    };
  if (code.form === "binary" && code.operator === "+") {
    // What is appended comes as a list of one.
    const right = (code.right.form === "list" && code.right.items[0]?.value) || code.right;
    const sum = combined([inner(code.left), inner(right)], (texts) => texts.join(""));
    const entry = keying && evaluator.strings.find({ key: sum.text, table: keying.table, from: code.file });
    return keying && !sum.other ? shown(sum, entry, keying.fallback) : sum;
  }
  if (code.form === "binary" && code.operator === "??")
    // A count that falls back on 0 is mostly not 0.
    return /\p{L}/u.test(inner(code.right).text) && code.right.form !== "literal"
      ? { ...inner(code.right, keying), unknown: code.left }
      : inner(code.left);
  const branches =
    code.form === "if" ? [code.then, code.otherwise].map((body) => evaluator.result(body, scope)) : [];
  if (code.form === "if" && branches[0] && branches[1]) {
    const [on, off] = [inside(evaluator, branches[0], keying), inside(evaluator, branches[1], keying)];
    return {
      ...off,
      other: { ...on, test: { code: code.test, scope } },
      // Of three or more titles, two are kept.
      unknown: off.unknown ?? on.unknown ?? (off.other ?? on.other)?.test.code,
    };
  }
  const state = code.form === "switch" && stateWords(evaluator, { code, scope }, keying);
  if (state) return state;
  if (code.form === "call") {
    const name = nameOf(code) ?? "";
    const [format, ...rest] = code.args.filter(({ label }) => label !== "locale");
    const style = name === "Text" && !format?.label && labelled(code, "format");
    const number = style && evaluator.constant({ code: format!.value, scope });
    const styled = style && typeof number === "number" && numberText(number, style.text);
    if (style) return styled ? { text: styled } : { text: `{${excerpt(format!.value)}}`, unknown: code };
    if (format && (format.label === "format" || name === "localizedStringWithFormat")) {
      const values = rest.flatMap(({ label, value }) =>
        label === "arguments" ? (evaluator.elements({ code: value, scope }) ?? []) : { code: value, scope },
      );
      return filled(
        inner(format.value),
        values.map((value) => inside(evaluator, value)),
      );
    }
    if (code.callee.form === "member" && code.callee.base && /^(bold|italic|font|foreground)/.test(name))
      return inner(code.callee.base);
    if (format?.label === "describing") return described(evaluator, { code: format.value, scope });
    const system = systemLookup(evaluator, { code, scope });
    if (system?.isKey) {
      const fallback = system.fallback && inner(system.fallback);
      return inner(system.text, { table: system.table, fallback });
    }
    if (system)
      return inner(name === "Text" && !code.args[0]?.label ? keyed(system.text) : system.text, keying);
  }
  const symbol = symbolEntry(evaluator, reduced);
  if (symbol) {
    const values = code.form === "call" ? code.args.map(({ value }) => inner(value)) : [];
    return filled(shown({ text: symbol.key }, symbol), values);
  }
  return (
    (isWrapper(evaluator, reduced) && helperWords(evaluator, reduced)) ||
    eitherProperty(evaluator, reduced, keying) || {
      text: `{${excerpt(given.code)}}`,
      unknown: given.code,
    }
  );
}

/** The text that an expression comes to. For a title that SwiftUI looks up by itself, pass `keyed(code)`. */
export function wordsOf(evaluator: Evaluator, bound: Bound): Words {
  evaluator.wording++;
  const words = inside(evaluator, bound);
  evaluator.wording--;
  if (Math.max(words.text.length, words.other?.text.length ?? 0) > LIMITS.text) {
    throw new ImportError(
      `The text is longer than the limit of ${LIMITS.text.toLocaleString("en")} characters.`,
      bound.code.line,
    );
  }
  return words;
}

/** Says where a title is not the text that people will read. */
export function noteWords(
  { notebook, strings }: Evaluator,
  words: Words | undefined,
  at: Position,
  subject: Subject,
): void {
  if (words?.unknown) {
    notebook.note(
      `Its title depends on “${excerpt(words.unknown)}”, which was not found or changes as the app runs.`,
      at,
      subject,
    );
  } else if (words?.madeFrom)
    notebook.noteOnce(
      `Its title is made from a key${strings.isEmpty ? ": the text is in the app's string catalog" : " that the app's strings lack"}.`,
      at,
      subject,
    );
}
