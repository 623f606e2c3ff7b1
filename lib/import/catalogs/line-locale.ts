import type { Range } from "../origins";
import type { SourceFile } from "../sources";
import type { Locale } from "./locale";

const PROPERTY = /^[ \t]*([\w.-]+)[ \t]*[=:][ \t]*(.*)$/gm;
const FLUENT = /^(-?[a-zA-Z][\w-]*|[ \t]+\.[\w-]+)[ \t]*=[ \t]*(?:\n[ \t]+(?=[^.\s]))?(.*)$/gm;

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-f]{4}|.)/gi, (_, sign: string) =>
    sign.length > 1 ? String.fromCharCode(parseInt(sign.slice(1), 16)) : sign === "n" ? "\n" : sign,
  );
}

/** A text is written only if neither it nor the one that it replaces has a `special` sign. */
function localeOf(
  file: SourceFile,
  entries: ReadonlyMap<string, Range & { text: string }>,
  special: RegExp,
): Locale {
  return {
    file,
    data: Object.fromEntries([...entries].map(([key, { text }]) => [key, text])),
    rangeOf: ([key = ""]) => entries.get(key),
    write([key = ""], text) {
      const { start = 0, end = 0 } = entries.get(key) ?? {};
      return entries.has(key) && !special.test(text + file.text.slice(start, end))
        ? { start, end, text }
        : undefined;
    },
  };
}

/** The one-line texts of a Fluent or a `.properties` file. Fluent's attributes are `message.attribute`. */
export function lineLocale(file: SourceFile): Locale {
  const isFluent = file.path.endsWith(".ftl");
  const entries = new Map<string, Range & { text: string }>();
  let message = "";
  for (const { 0: whole, 1: name = "", 2: written = "", index } of file.text.matchAll(
    isFluent ? FLUENT : PROPERTY,
  )) {
    const isAttribute = /^\s/.test(name);
    if (!isAttribute) message = name;
    const text = written.trimEnd();
    const start = index + whole.length - written.length;
    const entry = { start, end: start + text.length, text: isFluent ? text : unescaped(text) };
    if (text) entries.set(isAttribute ? message + name.trim() : name, entry);
    if (text && name.trim() === ".label" && !entries.has(message)) entries.set(message, entry);
  }
  const filled = (text: string): string =>
    text.replace(/\{ *(\$?[\w-]+) *\}/g, (_, name: string) =>
      name.startsWith("$") ? `{${name.slice(1)}}` : (entries.get(name)?.text ?? `{${name}}`),
    );
  if (isFluent) for (const entry of new Set(entries.values())) entry.text = filled(entry.text).slice(0, 2000);
  return localeOf(file, entries, /[{}\\\n]|^[\s.*[]/);
}

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** Android's `strings.xml`, which an app may share with its desktop version. */
export function androidLocale(file: SourceFile): Locale {
  const entries = new Map<string, Range & { text: string }>();
  for (const { 0: whole, 1: name = "", 2: written = "", index } of file.text.matchAll(
    /<string name="([\w.-]+)"[^<>]{0,200}>([^<]*)/g,
  )) {
    const text = unescaped(
      written.replace(/&(\w+);/g, (entity, word: string) => ENTITIES.get(word) ?? entity),
    );
    entries.set(name, { start: index + whole.length - written.length, end: index + whole.length, text });
  }
  return localeOf(file, entries, /[&<>'"\\\n]|^[\s@?]/);
}
