import type { Localised } from "../catalogs/tables";
import { type Expression, labelled, nameOf, type Of } from "./code";
import type { Evaluator } from "./evaluator";
import type { Bound } from "./scope";
import { typed } from "./typed";

// The ways in which code names an entry of the app's strings.

const SYSTEM =
  /^(Text|String|init|Localiz(edString(Key|Resource)|ationValue)|NSLocalizedString|(NS)?AttributedString)$/;
const ACCESSORS = /string|l10n|i18n|locali?|text|^(L|S|T|Loc)$/i;
const HELPER = /^(l|t|tr|loc|l10n|translate\w*|_)$|locali[sz]/i;

/** An argument of a SwiftUI control, where a string that is written out is a key, and one in a variable is not. */
export function keyed(code: Expression): Expression {
  return typed(code, "LocalizedStringKey");
}

/** Whether an expression wraps a text or its key, so that it says more than what it comes to. */
export function isWrapper(evaluator: Evaluator, { code, scope }: Bound): boolean {
  const name = nameOf(code) ?? "";
  if (code.form === "call" && SYSTEM.test(name)) return true;
  if (!HELPER.test(name)) return false;
  if (code.form === "call" && code.args.length > 0) return true;
  // `"cool".localized` is one, and `glaze.localizedName` is a property like any other.
  const target = code.form === "call" ? code.callee : code;
  const base = target.form === "member" && target.base && evaluator.reduce({ code: target.base, scope }).code;
  return base ? base.form === "string" || base.form === "if" : false;
}

interface SystemLookup {
  text: Expression;
  isKey: boolean;
  /** Undefined if it is not known. */
  table?: string;
  fallback?: Expression;
}

/** The arguments of `NSLocalizedString`, `String(localized:)` and their kin. */
export function systemLookup(
  evaluator: Evaluator,
  { code, scope }: Bound<Of<"call">>,
): SystemLookup | undefined {
  const name = nameOf(code) ?? "";
  const [first] = code.args;
  if (!first || !(SYSTEM.test(name) || (name === "localizedString" && first.label === "forKey")))
    return undefined;
  const given = labelled(code, "table", "tableName");
  const table = given ? evaluator.constant({ code: given, scope }) : null;
  return {
    text: first.value,
    isKey: /localiz/i.test(name) || first.label === "localized" || given !== undefined,
    table: table === undefined ? undefined : String(table ?? "") || "Localizable",
    fallback: labelled(code, "defaultValue", "value"),
  };
}

/** For a helper that cannot be followed: the entry that one of its strings names, and the arguments after that. */
export function entryBehind(
  evaluator: Evaluator,
  { code, scope }: Bound,
): { entry: Localised; key: Expression; values: Expression[] } | undefined {
  const target = code.form === "call" ? code.callee : code;
  const args = (code.form === "call" ? code.args : [])
    .filter(({ label = "" }) => !/^(comment|defaultValue|value|fallback|bundle)$/.test(label))
    .map(({ value }) => value);
  const all = [...(target.form === "member" && target.base ? [target.base] : []), ...args];
  const texts = all.map((part) => evaluator.constant({ code: part, scope }));
  const { strings } = evaluator;
  const table = texts.find(
    (text) => texts.length > 1 && typeof text === "string" && strings.tableNamed(text) === text,
  );
  for (const [index, key] of texts.entries()) {
    const entry =
      typeof key === "string" &&
      key !== table &&
      strings.find({ key, table: table?.toString(), from: code.file });
    if (entry) return { entry, key: all[index]!, values: all.slice(index + 1) };
  }
  return undefined;
}

/** The entry of an accessor whose code is generated at build time: Xcode's `.coolDown`, R.swift's, SwiftGen's or a script's. */
export function symbolEntry({ strings }: Evaluator, { code }: Bound): Localised | undefined {
  const target = code.form === "call" ? code.callee : code;
  const [, root = "", path] = /^(R\.string|\p{Lu}\w*|)\.([\w.`]+)$/u.exec(target.text.slice(0, 300)) ?? [];
  const type = root || (target.form === "member" && target.of?.type);
  if (!path || strings.isEmpty || (type && !ACCESSORS.test(type))) return undefined;
  const [first = "", ...rest] = path.split(".");
  const table = rest.length > 0 ? strings.tableNamed(first) : undefined;
  const query = { spelling: "symbol", from: code.file } as const;
  return (
    (table && strings.find({ ...query, table, key: rest.join("") })) || strings.find({ ...query, key: path })
  );
}
