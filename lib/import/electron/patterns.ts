// A pattern from the file is never run, since it could take any time. Those made of plain text are read as text.
import { Unknown, type Value } from "./values";

const PLAIN = /^[\w &-]+$/;

function literalOf(value: Value): { pattern: string; flags: string } | undefined {
  return value instanceof Unknown && value.node.type === "RegExpLiteral" ? value.node : undefined;
}

/** What `replace` looks for. */
export function literalPattern(value: Value): { text: string; all: boolean } | undefined {
  if (typeof value === "string") return { text: value, all: false };
  const { pattern = "", flags = "" } = literalOf(value) ?? {};
  return PLAIN.test(pattern) && !flags.includes("i")
    ? { text: pattern, all: flags.includes("g") }
    : undefined;
}

/** Whether text matches a pattern such as `/^win/` or `/^(darwin|linux)$/`. Undefined for any harder one. */
export function matchesPattern(value: Value, text: string): boolean | undefined {
  const literal = literalOf(value);
  if (!literal || literal.pattern.length > 200) return undefined;
  const fold = (part: string): string => (literal.flags.includes("i") ? part.toLowerCase() : part);
  const [, open = "", grouped, close = ""] = /^(\^?)\((?:\?:)?(.*)\)(\$?)$/.exec(literal.pattern) ?? [];
  const choices = (grouped ?? literal.pattern).split("|").map((choice) => open + choice + close);
  const bare = (choice: string): string => choice.replace(/^\^|\$$/g, "");
  if (!choices.every((choice) => PLAIN.test(bare(choice)))) return undefined;
  const [start, end] = ["\u0002", "\u0003"];
  return choices.some((choice) =>
    fold(start + text + end).includes(fold(choice.replace(/^\^/, start).replace(/\$$/, end))),
  );
}
