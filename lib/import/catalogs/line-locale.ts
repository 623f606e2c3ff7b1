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
  return {
    file,
    data: Object.fromEntries([...entries].map(([key, { text }]) => [key, isFluent ? filled(text) : text])),
    rangeOf: ([key = ""]) => entries.get(key),
    write(path, text) {
      const range = this.rangeOf(path);
      const isPlain = range && !/[{}\\\n]|^[\s.*[]/.test(text + file.text.slice(range.start, range.end));
      return isPlain ? { start: range.start, end: range.end, text } : undefined;
    },
  };
}
