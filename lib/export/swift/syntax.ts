import type { Modifier } from "../../design/shortcut";
import { block, type Code, indent, isEmpty, print, type Printed } from "../shared/code";

const ESCAPES: Record<string, string> = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t" };

// Control, private-use and line-separating characters, and the marks that reorder source code on screen.
const UNPRINTABLE = /["\\\p{Cc}\p{Co}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu;

/** The one place where text becomes Swift. */
export function literal(text: string): string {
  const escaped = text
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(
      UNPRINTABLE,
      (mark) => ESCAPES[mark] ?? `\\u{${mark.codePointAt(0)?.toString(16).toUpperCase()}}`,
    );
  return `"${escaped}"`;
}

/** Text that stays inside a `//` comment. */
export function commentText(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cf}\p{Cs}]+/gu, " ").trim();
}

/** `name(a, b)`, without the arguments that are absent. */
export function call(name: string, ...parts: (string | false | undefined)[]): string {
  return `${name}(${parts.filter(Boolean).join(", ")})`;
}

/** Leaves room for the usual indentation within 120 columns. */
const WIDTH = 100;

/** A call, or a function's head, with a line for each argument if they do not fit on one. */
export function wrapped(name: string, parts: readonly (string | false | undefined)[], after = ""): Code {
  const line = call(name, ...parts) + after;
  const given = parts.filter(Boolean);
  if (line.length <= WIDTH) return line;
  return block(
    `${name}(`,
    given.map((part, index) => (index < given.length - 1 ? `${part},` : part)),
    `)${after}`,
  );
}

/** `test ? yes : no`, on three lines if it does not fit on one. */
export function ternary(test: string, yes: string, no: string): Code {
  const line = `${test} ? ${yes} : ${no}`;
  return line.length <= WIDTH ? line : [test, indent(`? ${yes}`, `: ${no}`)];
}

/** A function with a body. */
export function func(head: string, parameters: readonly string[], result: string, body: Code): Code {
  return [wrapped(head, parameters, `${result && ` -> ${result}`} {`), indent(body), "}"];
}

/** A trailing closure, on one line if it is one short statement. */
export function closure(head: string, statements: readonly string[], parameters = ""): Code {
  const open = `${head} {${parameters && ` ${parameters} in`}`;
  if (statements.length === 0) return parameters ? `${open} }` : `${open}}`;
  const line = `${open} ${statements[0]} }`;
  return statements.length === 1 && line.length <= WIDTH ? line : block(open, statements);
}

/** An expression and its modifiers, laid out as Xcode does: indented after one line, level after a brace. */
export function chain(head: Code, ...modifiers: Code[]): Code {
  return [head, typeof head === "string" ? indent(modifiers) : modifiers];
}

export function optionSet(modifiers: readonly Modifier[]): string {
  return modifiers.length === 1 ? `.${modifiers[0]}` : `[${modifiers.map((name) => `.${name}`).join(", ")}]`;
}

/** A declaration with a body, which may be empty. */
export function braces(open: string, body: Code): Code {
  return isEmpty(body) ? `${open} {}` : block(`${open} {`, body);
}

export function section(title: string, body: Code): Code {
  return !isEmpty(body) && [`// MARK: - ${title}`, "", body];
}

/** Lines of Swift written in a template string, from the first line that holds any. */
export function source(text: string): string[] {
  return text.replace(/^\n/, "").trimEnd().split("\n");
}

/** The components of `#rrggbb` as arguments. */
export function colorArguments(color: string): string {
  const part = (at: number): number => Number((parseInt(color.slice(at, at + 2), 16) / 255).toFixed(3));
  return `red: ${part(1)}, green: ${part(3)}, blue: ${part(5)}`;
}

export function printSwift(code: Code): Printed {
  return print(code, "    ");
}
