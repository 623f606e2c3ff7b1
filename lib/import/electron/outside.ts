// What can be told about values from outside the file, from their names alone.
import type * as t from "@babel/types";
import { capitalize, wordsOf } from "../../design/names";
import { APP_NAME, type Hints, isPrimitive, readingOf, Shape, Unknown, usually, type Value } from "./values";
import type { Machine } from "./machine";
import { type System, SYSTEMS } from "./platforms";

const ON: Record<System, RegExp> = {
  darwin: /^(is|on|running(on)?)?(platform)?(mac(os|intosh)?x?|osx|darwin)(platform)?$/,
  win32: /^((is|on|running(on)?)(platform)?(win|windows)|(is|on)?win32)(platform|os)?$/,
  linux: /^(is|on|running(on)?)?(platform)?linux(platform|os)?$/,
};
const NAVIGATOR = { darwin: "MacIntel", win32: "Win32", linux: "Linux x86_64" };
const OS_TYPE = { darwin: "Darwin", win32: "Windows_NT", linux: "Linux" };
const MNEMONIC_MARK = /^(accesskey|mnemonic|amp(ersand)?)(mark|prefix|char|sign)?$/;
const DEVELOPMENT =
  /^(is|in)?(dev|development|debug|debugging)(mode|env|build|prod)?$|^[a-z]{0,8}is(dev|ci)$|devserverurl$|^(defaultapp|electronrendererurl)$/;
const PRODUCTION = /^(is)?(prod|production|packaged)(mode|env|build)?$/;
const OTHER_PACKAGE = /^(is)?(windowsstore|msstore|snapstore|appimage|flatpak)$|^is(snap|appx)$/;
const NAME_OF_APP = /^(get)?(app|application|product)(name|title)$/;

function plain(name = ""): string {
  const short = name.slice(0, 60).toLowerCase();
  return short.includes("_") || short.includes("$") ? short.replace(/[_$]/g, "") : short;
}

export function isDevelopmentSwitch(name: string): boolean {
  return DEVELOPMENT.test(plain(name));
}

const TEXT_TABLE = /^(i18n\w*|l10n|locale|lang|strings|labels|translations?|texts)$/;

/** `strings.menu.newTab` is text, whose name is the best guess at it. */
function isInTextTable(owner: Unknown | undefined, depth = 0): boolean {
  if (!owner || depth > 4) return false;
  return TEXT_TABLE.test(plain(owner.hints.name)) || isInTextTable(owner.hints.owner, depth + 1);
}

/** What a name may stand for, whatever it is a member of. */
const TELLING = new RegExp(
  [
    ...Object.values(ON),
    MNEMONIC_MARK,
    DEVELOPMENT,
    PRODUCTION,
    NAME_OF_APP,
    OTHER_PACKAGE,
    /^(windows|(is|on)?freebsd|platform|type|(get)?name|nodeenv)$/,
  ]
    .map(({ source }) => source)
    .join("|"),
);
const SETTINGS = /config|settings|pref|store|state|options/;
const APP_INFO = /^(app(config|info|manifest)?|pkg(json)?|pjson|pack(age)?(json|info)?|manifest)$/;

/** A value that the files do not give. It is taken to be what it would be in a released app. */
export function outside(machine: Machine, node: t.Node, hints: Hints): Value {
  if (hints.usual) return new Unknown(node, hints);
  const name = plain(hints.name);
  const owner = plain(hints.owner?.hints.name);
  if (!TELLING.test(name) && owner !== "env" && !isInTextTable(hints.owner)) return new Unknown(node, hints);
  const isWindows =
    /^_*WINDOWS_*$/.test(hints.name ?? "") || (name === "windows" && /^(is|platform|os)$/.test(owner));
  const system = isWindows ? "win32" : SYSTEMS.find((each) => ON[each].test(name));
  if (system) return machine.platform === system;
  if (/^(is|on)?freebsd$/.test(name) || (OTHER_PACKAGE.test(name) && machine.platform === "darwin"))
    return false;
  // `platform` alone may be a module of tests, so it is a string only where it is compared.
  if (name === "platform" && owner === "navigator") return NAVIGATOR[machine.platform];
  if (name === "platform" && /^(process|os)$/.test(owner)) return machine.platform;
  if (name === "type" && owner === "os") return OS_TYPE[machine.platform];
  if (MNEMONIC_MARK.test(name) && node.type === "Identifier") {
    machine.assumptions.set(node, `“${hints.name}” is taken to mark a mnemonic, which a Mac does not show.`);
    return machine.platform === "darwin" ? "" : "&";
  }
  if (NAME_OF_APP.test(name) || (/^(get)?name$/.test(name) && APP_INFO.test(owner))) return APP_NAME;
  if (hints.name && isInTextTable(hints.owner))
    return new Unknown(node, { reading: titleFromKey(hints.name), ...hints });
  const usual =
    name === "nodeenv"
      ? "production"
      : PRODUCTION.test(name)
        ? true
        : DEVELOPMENT.test(name) || (owner === "env" && /(^|_)(DEBUG|DEV)(_|$)/.test(hints.name ?? ""))
          ? false
          : undefined;
  // Users can turn on a setting for debugging.
  const isSetting = hints.key !== undefined || (/^de(bug|v.*mode)/.test(name) && SETTINGS.test(owner));
  return new Unknown(
    node,
    usual === undefined ? hints : { ...hints, usual: { value: usual }, isBuild: !isSetting },
  );
}

/** An unknown value that is compared with the name of a platform is the platform. */
export function asPlatform(machine: Machine, value: Value, other: Value): Value {
  // An app's own names for them are the members of an enum, such as `Platform.Windows`.
  const own = { darwin: "macOS", win32: "Windows", linux: "Linux" };
  if (
    Object.values<Value>(own).includes(other) &&
    value instanceof Unknown &&
    value.hints.name === "platform"
  )
    return own[machine.platform];
  const isPlatform = (SYSTEMS as readonly Value[]).includes(other);
  return isPlatform && value instanceof Unknown ? machine.platform : value;
}

const TRANSLATES =
  /^([$_]?t[trx]?|l|lang|loc|trans|_{1,2}|i18n\w*|l10n|intl\w*|translat\w+|locali[sz]e\w*|gettext|get(Message|String|Text|Translation)|format(Message|Value(Sync)?)|msg|getLocali[sz]ed\w*|getLocale(Text|String)?)$/i;

export function translates(name: string | undefined, owner: string | undefined): boolean {
  return (
    TRANSLATES.test(name ?? "") ||
    (/^(get|text|message|format|instant|__)$/.test(name ?? "") && TRANSLATES.test(owner ?? ""))
  );
}

export function isKey(text: string): boolean {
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

/** `%s`, `%@`, `%1`, `%1$s`, `$1`, `{0}`, `{name}`, `{{name}}`, `%{name}`, `%(name)s`, `$name$` and `__name__`. */
export const PLACEHOLDER =
  /%[sd@]|%\(\w+\)s|[%$]?\{\{?-? ?\w+ ?\}\}?|\$\w+\$|%[1-9](?:\$[sd@])?|\$[1-9]\b|__[a-zA-Z]+__/g;

export function filledIn(text: string, given: readonly Value[], node: t.Node): Value {
  const values = given.flat();
  const named = values.map(usually).find((value) => value instanceof Shape)?.fields;
  let next = 0;
  // Plurals and choices in ICU's notation are left as they are.
  let isSure = !/\{\s*\w+,\s*(plural|select)/.test(text);
  const filled = text.slice(0, 2000).replace(PLACEHOLDER, (whole) => {
    const name = /^%[sd@]$/.test(whole) ? undefined : /[^\W_](\w*[^\W_])?/.exec(whole)?.[0];
    // Chrome names its placeholders, and is given their values in order.
    const at =
      name === undefined || (!named && /^\$\D.*\$$/.test(whole))
        ? next++
        : Number(name) - Number(/^[%$]\d/.test(whole));
    const value = usually(named?.get(name ?? "") ?? values[at]);
    if (value === undefined)
      return /^(app|application|brand|product)_?(name)?$/i.test(name ?? "") ? APP_NAME : whole;
    isSure &&= isPrimitive(value);
    return readingOf(value).slice(0, 1000);
  });
  return isSure ? filled : new Unknown(node, { reading: filled });
}

/** The English of a translation call: its only argument, the one after the key, or its `defaultMessage`. */
export function translation(args: readonly Value[], node: t.Node): Value {
  const [first, second, ...rest] = args.map(usually);
  for (const options of [first, second].filter((arg) => arg instanceof Shape)) {
    const given =
      options.fields.get("defaultMessage") ??
      options.fields.get("defaultValue") ??
      (options === first ? options.fields.get("message") : undefined);
    if (typeof given === "string") return filledIn(given, args.slice(1), node);
  }
  const key = first instanceof Shape ? (first.fields.get("id") ?? first.fields.get("key")) : first;
  if (typeof key !== "string")
    return new Unknown(node, { reading: first instanceof Unknown ? readingOf(first) : undefined });
  if (!isKey(key)) return filledIn(key, args.slice(1), node);
  return typeof second === "string"
    ? filledIn(second, rest, node)
    : new Unknown(node, { reading: titleFromKey(key) });
}
