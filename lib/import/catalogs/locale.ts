import type { Range } from "../origins";
import type { Replacement, SourceFile } from "../sources";

/** One language's texts, in a file whose keys may be nested. A path is the keys that lead to a text. */
export interface Locale {
  readonly file: SourceFile;
  readonly data: unknown;
  /** Where a text is written, with its quotes. */
  rangeOf(path: readonly string[]): Range | undefined;
  /** What makes `text` the one at a path, if this kind of file can be changed so. */
  write(path: readonly string[], text: string): Replacement | undefined;
}

export interface LocaleEntry {
  locale: Locale;
  path: string[];
  text: string;
}

/** Where a text has a description beside it, as in a browser extension's `messages.json`. */
const TEXT_KEYS = ["message", "messageformat", "defaultMessage", "string"];
const WRAPPER = /^(translations?|messages|strings|[a-z]{2}([-_][A-Za-z]{2,4})?)$/;

function child(data: unknown, key: string): unknown {
  const isTable = typeof data === "object" && data !== null && Object.hasOwn(data, key);
  return isTable ? (data as Record<string, unknown>)[key] : undefined;
}

function dig(data: unknown, key: string): { path: string[]; text: string } | undefined {
  const own = child(data, key);
  if (typeof own === "string") return { path: [key], text: own };
  for (const name of TEXT_KEYS) {
    const text = child(own, name);
    if (typeof text === "string") return { path: [key, name], text };
  }
  for (const { index } of key.matchAll(/[.:|/]/g)) {
    const table = child(data, key.slice(0, index));
    const found = table ? dig(table, key.slice(index + 1)) : undefined;
    if (found) return { ...found, path: [key.slice(0, index), ...found.path] };
  }
  return undefined;
}

const roots = new WeakMap<Locale, string[]>();

/** Keys such as `en` or `translation`, which some libraries want around all the texts. */
function wrappersOf(locale: Locale): string[] {
  if (!roots.has(locale)) {
    const keys = Object.keys(locale.data ?? {});
    roots.set(locale, keys.length > 8 ? [] : keys.filter((key) => WRAPPER.test(key)));
  }
  return roots.get(locale)!;
}

/** The text for a key such as `menu.file.open`, or `menu:file.open` in `menu.json`. An empty one is none. */
export function entryIn(locale: Locale, key: string): LocaleEntry | undefined {
  const { path } = locale.file;
  const namespace = path.slice(path.lastIndexOf("/") + 1).split(".")[0]!;
  const isInNamespace = key.startsWith(namespace) && /[.:]/.test(key.charAt(namespace.length));
  for (const each of isInNamespace ? [key, key.slice(namespace.length + 1)] : [key]) {
    for (const prefix of ["", ...wrappersOf(locale).map((wrapper) => `${wrapper}.`)]) {
      const found = dig(locale.data, prefix + each.slice(0, 500));
      if (found?.text) return { locale, ...found };
    }
  }
  return undefined;
}
