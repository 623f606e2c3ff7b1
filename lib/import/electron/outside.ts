// What can be told about values from outside the file, from their names alone.
import type * as t from "@babel/types";
import { capitalize, wordsOf } from "../../design/names";
import { APP_NAME, type Hints, isPrimitive, readingOf, Shape, Unknown, usually, type Value } from "./values";

const ON_MAC = /^(is|on|running(on)?)?(platform)?(mac(os|intosh)?x?|osx|darwin)(platform)?$/;
const ELSEWHERE =
  /^((is|on|running(on)?)(platform)?(win|windows)|(is|on)?(win32|linux|freebsd))(platform|os)?$/;
const DEVELOPMENT = /^(is|in)?(dev|development|debug|debugging)(mode|env|build|prod)?$/;
const PRODUCTION = /^(is)?(prod|production|packaged)(mode|env|build)?$/;
const NAME_OF_APP = /^(get)?(app|application|product)(name|title)$/;

function plain(name = ""): string {
  return name.slice(0, 60).replace(/[_$]/g, "").toLowerCase();
}

const TEXT_TABLE = /^(i18n\w*|l10n|locale|lang|strings|labels|translations?|texts)$/;

/** `strings.menu.newTab` is text, whose name is the best guess at it. */
function isInTextTable(owner: Unknown | undefined, depth = 0): boolean {
  if (!owner || depth > 4) return false;
  return TEXT_TABLE.test(plain(owner.hints.name)) || isInTextTable(owner.hints.owner, depth + 1);
}

/** A value that the file does not give. It is taken to be what it would be in a released app on macOS. */
export function outside(node: t.Node, hints: Hints): Value {
  const name = plain(hints.name);
  const owner = plain(hints.owner?.hints.name);
  if (hints.usual) return new Unknown(node, hints);
  if (ON_MAC.test(name)) return true;
  if (ELSEWHERE.test(name) || /^_*WINDOWS_*$/.test(hints.name ?? "")) return false;
  if (name === "windows" && /^(is|platform|os)$/.test(owner)) return false;
  // `platform` alone may be a module of tests, so it is a string only where it is compared.
  if (name === "platform" && owner === "navigator") return "MacIntel";
  if (name === "platform" && /^(process|os)$/.test(owner)) return "darwin";
  if (name === "type" && owner === "os") return "Darwin";
  if (NAME_OF_APP.test(name) || (/^(get)?name$/.test(name) && /^(app|pkg|package(json)?)$/.test(owner)))
    return APP_NAME;
  if (hints.name && isInTextTable(hints.owner))
    return new Unknown(node, { reading: titleFromKey(hints.name), ...hints });
  const usual =
    name === "nodeenv"
      ? "production"
      : PRODUCTION.test(name)
        ? true
        : DEVELOPMENT.test(name)
          ? false
          : undefined;
  return new Unknown(node, usual === undefined ? hints : { ...hints, usual: { value: usual } });
}

/** An unknown value that is compared with the name of a platform is the platform. */
export function asPlatform(value: Value, other: Value): Value {
  const isPlatform = other === "darwin" || other === "win32" || other === "linux";
  return isPlatform && value instanceof Unknown ? "darwin" : value;
}

const TRANSLATES =
  /^([$_]?t[tr]?|l|lang|loc|trans|_{1,2}|i18n\w*|l10n|intl\w*|translat\w+|locali[sz]e\w*|gettext|get(Message|String|Text|Translation)|formatMessage|msg)$/i;

export function translates(name: string | undefined, owner: string | undefined): boolean {
  return TRANSLATES.test(name ?? "") || (name === "get" && TRANSLATES.test(owner ?? ""));
}

function isKey(text: string): boolean {
  // `QUIT` is a key, but `PDF` and `HTML` are titles.
  if (/^[A-Z]{4,}$/.test(text)) return /[AEIOU]/.test(text);
  return !/\s/.test(text) && (/^[a-z]/.test(text) || /\w[.:_|/]\w/.test(text));
}

/** "Create Stickers" from `icu:mainMenuCreateStickers` or `menu.file.create_stickers`. */
export function titleFromKey(key: string): string {
  const last =
    key
      .replace(/\.(label|text|(on|sub|empty)?title|tooltip|message)\d*$/i, "")
      .split(/[.:|/]/)
      .at(-1) ?? "";
  const words = wordsOf(last.slice(0, 200).replace(/^(file|edit|format|view|window|help)[_-]?menu$/i, "$1"));
  return (
    words
      .slice(words.slice(0, -1).lastIndexOf("menu") + 1)
      .map(capitalize)
      .join(" ") || key
  );
}

/** Fills in `%s`, `{0}`, `{name}`, `{{name}}` and `%(name)s`. */
export function filledIn(text: string, values: readonly Value[], node: t.Node): Value {
  const named = values.find((value) => value instanceof Shape)?.fields;
  let next = 0;
  let isSure = true;
  const filled = text.slice(0, 2000).replace(/%[sd]|%\((\w+)\)s|\{\{? ?(\w+) ?\}\}?/g, (whole, a, b) => {
    const name: string | undefined = a ?? b;
    const value = usually(name === undefined ? values[next++] : (named?.get(name) ?? values[Number(name)]));
    if (value === undefined) return whole;
    isSure &&= isPrimitive(value);
    return readingOf(value).slice(0, 1000);
  });
  return isSure ? filled : new Unknown(node, { reading: filled });
}

/** The English of a translation call: its only argument, the one after the key, or its `defaultMessage`. */
export function translation(args: readonly Value[], node: t.Node): Value {
  const [first, second, ...rest] = args.map(usually);
  for (const options of [first, second].filter((arg) => arg instanceof Shape)) {
    const given = options.fields.get("defaultMessage") ?? options.fields.get("defaultValue");
    if (typeof given === "string") return filledIn(given, args.slice(1), node);
  }
  const key = first instanceof Shape ? (first.fields.get("id") ?? first.fields.get("key")) : first;
  if (typeof key !== "string")
    return new Unknown(node, { reading: first instanceof Unknown ? readingOf(first) : undefined });
  if (!isKey(key) && !(first instanceof Shape)) return filledIn(key, args.slice(1), node);
  return typeof second === "string"
    ? filledIn(second, rest, node)
    : new Unknown(node, { reading: titleFromKey(key) });
}
