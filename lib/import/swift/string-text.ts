// The text that Swift's string literals stand for.

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", "0": "\0" };

/** One escape. A backslash at the end of a line joins the next line to it. */
export function unescape(text: string): string {
  if (text.endsWith("\n")) return "";
  const code = parseInt(/^\\u\{(\w+)\}/.exec(text)?.[1] ?? "", 16);
  if (code <= 0x10ffff) return String.fromCodePoint(code);
  return ESCAPES[text.slice(1)] ?? text.slice(1);
}

/** `parts` are the text between the quotes as it is written, and what is interpolated in it. */
export function multilineParts<T extends object>(literal: string, parts: (string | T)[]): (string | T)[] {
  const joined: (string | T)[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === "string" && typeof last === "string") joined[joined.length - 1] = last + part;
    else joined.push(part);
  }
  return joined.map((part, index) =>
    typeof part === "string"
      ? dedent(part, literal, index === 0, index === joined.length - 1).replace(
          /\\([ \t]*\n|u\{\w+\}|.)/g,
          unescape,
        )
      : part,
  );
}

/** The closing quotes' margin is no part of the text, nor is the line break after the opening ones or before those. */
function dedent(text: string, literal: string, isFirst = true, isLast = true): string {
  const margin = literal.slice(literal.lastIndexOf("\n"), literal.lastIndexOf('"""'));
  const lines = text.replaceAll("\r\n", "\n").replaceAll(margin, "\n");
  return lines.slice(isFirst ? lines.indexOf("\n") + 1 : 0, isLast ? -1 : undefined);
}

export function rawText(literal: string): string {
  const quoted = literal.replace(/^#+|#+$/g, "");
  return /^"""\r?\n/.test(quoted) ? dedent(quoted.slice(3, -3), literal) : quoted.slice(1, -1);
}
