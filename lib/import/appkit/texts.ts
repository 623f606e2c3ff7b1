import { LIMITS } from "../../design/limits";
import type { Localised } from "../catalogs/tables";
import type { Written } from "../swift/code";
import type { Call } from "./calls";
import type { Machine } from "./machine";
import {
  argument,
  flag,
  type Given,
  list,
  NIL,
  number,
  plainText,
  type Spot,
  text,
  type Text,
  type Value,
} from "./values";

/** A value as it reads in a text. What is not known stands in braces. */
export function shown(value: Value): Text {
  if (value.kind === "text") return value;
  if (value.kind === "number" && !value.rough)
    return text(value.isReal && Number.isInteger(value.value) ? `${value.value}.0` : String(value.value));
  if (value.kind === "case" && value.type) return text(value.name);
  const name = value.kind === "unknown" ? value.name : "value";
  return { ...text(`{${name}}`), hasGaps: true };
}

/** The words of an attributed string. */
export function wordsIn(m: Machine, value: Value): Value {
  return m.each(value, (one) =>
    one.kind === "object"
      ? (one.get("string") ??
        (one.get("attributedString")
          ? wordsIn(m, one.get("attributedString")!)
          : one.fields.size === 0
            ? text("")
            : m.unknown(one.birth.at, "title")))
      : one,
  );
}

/** Changes a text in each of its languages. It is then no longer what the source spells. */
function transformed(value: Text, change: (text: string, language?: string) => string): Text {
  const translations = Object.entries(value.translations ?? {}).map(([language, each]) => [
    language,
    change(each, language),
  ]);
  const result = change(value.text).slice(0, 4 * LIMITS.text);
  const isSame =
    result === value.text &&
    translations.every(([language, each]) => value.translations![language!] === each);
  return isSame
    ? value
    : {
        ...value,
        text: result,
        translations: value.translations && Object.fromEntries(translations),
        spot: undefined,
      };
}

const inLanguage = (value: Text, language?: string): string =>
  (language && value.translations?.[language]) || value.text;

interface Interpolation {
  spot: Spot;
  /** For each part that is code, how it is written. */
  spellings: readonly (string | undefined)[];
}

function spotOfJoined(parts: readonly Text[], literal?: Interpolation): Spot | undefined {
  const words = parts.filter(
    (part, index) => /\p{L}/u.test(part.text) && literal?.spellings[index] === undefined,
  );
  if (literal && words.length > 0) {
    const holes = parts.flatMap((part, index) =>
      literal.spellings[index] ? [[part.text, literal.spellings[index]] as const] : [],
    );
    return { ...literal.spot, holes };
  }
  // Where one part has all the words, as in `localized("Open") + "…"`, that part is the title.
  const [main, ...others] = parts.filter((part) => part.spot && /\p{L}/u.test(part.text));
  if (!main?.spot || others.length > 0 || main.spot.around) return undefined;
  const index = parts.indexOf(main);
  const [before, after] = [parts.slice(0, index), parts.slice(index + 1)].map((side) =>
    side.map((part) => part.text).join(""),
  );
  return { ...main.spot, around: [before!, after!] };
}

/** Texts one after another, once for each way that they may come out. */
export function joined(m: Machine, values: readonly Value[], literal?: Interpolation): Value {
  const open = values.findIndex(({ kind }) => kind === "choice");
  const ways = values.reduce((count, value) => count * (value.kind === "choice" ? value.size : 1), 1);
  if (open >= 0 && ways <= 8)
    return m.each(values[open]!, (one) => joined(m, values.with(open, one), literal));
  const parts = values.map(shown);
  m.step(parts.length);
  const languages = [...new Set(parts.flatMap(({ translations }) => Object.keys(translations ?? {})))];
  const whole = (language?: string): string =>
    parts
      .map((part) => inLanguage(part, language))
      .join("")
      .slice(0, 4 * LIMITS.text);
  return {
    ...text(whole()),
    spot: spotOfJoined(parts, literal),
    translations:
      languages.length > 0
        ? Object.fromEntries(languages.map((language) => [language, whole(language)]))
        : undefined,
    hasGaps: parts.some(({ hasGaps }) => hasGaps),
    varies: parts.some(({ varies }) => varies),
  };
}

const SPECIFIER = /%(?:(\d+)\$)?[-+ 0#]*\d*(?:\.(\d+))?l{0,2}([@difgsuCc%])/g;

/** A number as `printf` has it, which rounds a tie to the even digit. */
function printed(value: number, specifier: string, digits = "6"): string {
  const places = Math.min(Number(digits), 20);
  const scaled = value * 10 ** places;
  const isTie = Math.abs(scaled % 1) === 0.5 && Number.isInteger(value * 1024);
  const fixed = (isTie ? (2 * Math.round(scaled / 2)) / 10 ** places : value).toFixed(places);
  const body = specifier.endsWith("f")
    ? fixed
    : String(specifier.endsWith("g") ? Number(value.toPrecision(places || 1)) : value);
  const [, zero, width = "0"] = /^%(?:\d+\$)?(0)?(\d{1,2})?/.exec(specifier)!;
  return body.padStart(Number(width), zero ?? " ");
}

/** `String(format:)`. */
export function formatted(format: Text, values: readonly Value[]): Text {
  const holes: [string, string][] = [];
  const result = transformed(format, (pattern, language) => {
    let next = 0;
    return pattern.replace(SPECIFIER, (spelling, place?: string, digits?: string, letter?: string) => {
      if (letter === "%") return "%";
      const value = values[place ? Number(place) - 1 : next++];
      if (!value) return spelling;
      let part = inLanguage(shown(value), language);
      if (value.kind === "number" && !value.rough) part = printed(value.value, spelling, digits);
      if (value.kind === "number" && /c/i.test(letter!)) part = String.fromCharCode(value.value);
      if (!language) holes.push([part, spelling]);
      return part;
    });
  });
  const hasGaps = format.hasGaps || (holes.length > 0 && values.some((value) => shown(value).hasGaps));
  return result === format
    ? format
    : { ...result, hasGaps, spot: format.spot && !format.spot.holes ? { ...format.spot, holes } : undefined };
}

function fromEntry(entry: Localised, key?: Text, fallback?: Text): Text {
  const { origin, translations } = entry;
  // Where the strings have no text in the app's own language, the code's is the one to change.
  const inCode = entry.text
    ? undefined
    : (fallback?.spot ?? (origin ? undefined : key?.spot && { ...key.spot, isKey: true }));
  const spot = inCode
    ? { ...inCode, entry: { ...entry, origin: undefined } }
    : origin && { ...origin, entry };
  return { ...text(entry.text || fallback?.text || entry.key), translations, spot, isLocalized: true };
}

const KEY = /^[a-zA-Z][a-zA-Z\d-]*([._][a-zA-Z][a-zA-Z\d-]*)+$/;

function lookedUp(m: Machine, at: Written, key: Text, table?: string, fallback?: Text): Text {
  const query = { table, from: key.spot?.file ?? at.file };
  const exact = key.hasGaps ? undefined : m.program.strings.find({ ...query, key: key.text });
  if (exact) return fromEntry(exact, key, fallback);
  const holes = key.spot?.holes ?? [];
  const pattern = holes.reduce((all, [part]) => all.replace(part, "%@"), key.text);
  const entry = holes.length > 0 && m.program.strings.find({ ...query, key: pattern, spelling: "pattern" });
  if (entry)
    return {
      ...formatted(
        fromEntry(entry),
        holes.map(([part]) => text(part)),
      ),
      hasGaps: key.hasGaps,
    };
  return (
    fallback ?? {
      ...key,
      spot: key.spot && { ...key.spot, isKey: true },
      isBareKey: KEY.test(key.text.slice(0, 100)),
    }
  );
}

/** A text from the app's strings. Without an entry, the app shows the fallback or the key. */
export function localized(
  m: Machine,
  at: Written,
  key: Value | undefined,
  table?: Value,
  fallback?: Value,
): Value | undefined {
  return (
    key &&
    m.each(key, (one) => {
      if (one.kind === "case" && !one.type)
        return accessor(m, "LocalizedStringResource", one.name, at, one.args) ?? m.unknown(one.at, one.name);
      if (one.kind !== "text" || one.isLocalized) return one;
      return lookedUp(
        m,
        at,
        one,
        plainText(table) || undefined,
        fallback?.kind === "text" && fallback.text ? fallback : undefined,
      );
    })
  );
}

/** An accessor whose code is generated at build time, and so is not among the files. */
export function accessor(
  m: Machine,
  type: string,
  name: string,
  at: Written,
  args: readonly Given[] = [],
): Text | undefined {
  const path = /^(?:R\.string|L10n|L|\w*Strings|LocalizedStringResource)(\..+|)$/.exec(type)?.[1];
  const entry =
    path !== undefined && /^\p{Ll}/u.test(name) && m.program.symbol(`${path}.${name}`.slice(1), at.file);
  return entry
    ? formatted(
        fromEntry(entry),
        args.map(({ value }) => value),
      )
    : undefined;
}

/** For a function that could not be followed to a text: the entry that its first text names, if it is one that looks texts up. */
export function entryBehind(
  m: Machine,
  name: string,
  values: readonly (Value | undefined)[],
  at: Written,
): Text | undefined {
  const [key, ...rest] = values
    .filter((each) => each !== undefined)
    .filter((each, index) => index > 0 || each.kind === "text");
  if (key?.kind !== "text" || key.hasGaps || !/^(l|t|tr|_|loco?|l10n|translate\w*)$|locali[sz]/i.test(name))
    return undefined;
  const entry = m.program.strings.find({ key: key.text, from: at.file });
  return entry && formatted(fromEntry(entry, key), rest);
}

/** What packages call their own way to look a text up. */
const LOCALIZES = /^(locali[sz]ed?(String)?|loc|l10n|i18n|translated?)$/;

export function textProperty(m: Machine, self: Text, name: string, at: Written): Value | undefined {
  const isSure = !self.hasGaps && !self.varies;
  if (name === "isEmpty") return isSure ? flag(self.text === "") : m.unknown(at);
  if (name === "count") return isSure ? number([...self.text].length) : undefined;
  if (/^(string|description|rawValue|stringValue|unicodeScalar|character)$/.test(name)) return self;
  if (name === "first" && isSure) return self.text ? text([...self.text][0]!) : NIL;
  if (/^(localizedC|c)apitalized$/.test(name))
    return transformed(self, (each) =>
      each.toLowerCase().replace(/(?<![\p{L}'’{])\p{L}/gu, (letter) => letter.toUpperCase()),
    );
  return LOCALIZES.test(name) ? localized(m, at, self) : undefined;
}

const CUTS = new Map<string, (letters: string[], count: number) => string[]>([
  ["prefix", (letters, count) => letters.slice(0, count)],
  ["dropFirst", (letters, count) => letters.slice(count)],
  ["dropLast", (letters, count) => letters.slice(0, Math.max(letters.length - count, 0))],
]);

export function callText(m: Machine, self: Text, { name, args, at, update }: Call): Value | undefined {
  const [first, second] = args.map(({ value }) => value);
  const part = plainText(first);
  if (LOCALIZES.test(name)) return localized(m, at, self, argument(args, "tableName", "table", "using"));
  if (name === "uppercased")
    return transformed(self, (each) =>
      each.replace(/\{.*?\}|[^{]+/g, (part) => (part.startsWith("{") ? part : part.toUpperCase())),
    );
  if (name === "lowercased") return transformed(self, (each) => each.toLowerCase());
  if (name === "trimmingCharacters" && first?.kind === "case" && /^whitespaces/.test(first.name))
    return transformed(self, (each) => each.trim());
  if (name === "appending" && first) return joined(m, [self, first]);
  if (name === "append" && first && update) return (update(joined(m, [self, first])), NIL);
  if (/^replacing(Occurrences)?$/.test(name) && part && second && args.length === 2) {
    const result = transformed(self, (each, language) =>
      each.split(part, 50).join(inLanguage(shown(second), language)),
    );
    return result === self ? self : { ...result, hasGaps: self.hasGaps || shown(second).hasGaps };
  }
  if (self.hasGaps || self.varies) return undefined;
  const count = first ? first.kind === "number" && first.value : 1;
  const cut = CUTS.get(name);
  if (cut && count !== false) return transformed(self, (each) => cut([...each], count).join(""));
  if (part === undefined) return undefined;
  if (/^(components|split)$/.test(name) && part && args.length === 1)
    return list(
      self.text
        .split(part, 1000)
        .filter((each) => each || name === "components")
        .map(text),
    );
  if (name === "hasPrefix") return flag(self.text.startsWith(part));
  if (name === "hasSuffix") return flag(self.text.endsWith(part));
  return name === "contains" ? flag(self.text.includes(part)) : undefined;
}
