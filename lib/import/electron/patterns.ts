// A pattern from the file could take any time, so one is matched only where its worst case is known to be short.
import type * as t from "@babel/types";
import type { Call } from "./calls";
import { Unknown, usually, type Value } from "./values";

const MOST_WORK = 20_000_000;
const WORK_IN_A_STEP = 1000;

/** More than the ways in which a pattern can match at one place. */
function waysOf(pattern: string, length: number): number {
  if (/\\[1-9k]/.test(pattern)) return Infinity;
  const signs = pattern.replace(/\\[pPu]\{\w+\}|\\.|\[(\\.|[^\]\\])*\]/gs, "a").replaceAll("(?", "(");
  const count = (sign: RegExp): number => signs.match(sign)?.length ?? 0;
  const [repeats, choices] = [count(/[*+{]/g), count(/\||(?<![*+}])\?/g)];
  if (/\)[*+{]/.test(signs) && repeats + choices > 1) return Infinity;
  return (length + 1) ** repeats * (count(/[(?]/g) > 1 ? 2 ** choices : 2 * choices + 1);
}

/** The pattern that a value is, if it may be matched against this text. */
export function patternFor(value: Value, text: string, { machine, node }: Call): RegExp | undefined {
  if (!(value instanceof Unknown) || value.node.type !== "RegExpLiteral") return undefined;
  const { pattern, flags } = value.node;
  if (pattern.length > 300 || flags.includes("v")) return undefined;
  const work = waysOf(pattern, text.length) * (text.length + 1) * pattern.length;
  if (work > MOST_WORK) return undefined;
  machine.step(node, Math.floor(work / WORK_IN_A_STEP));
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

/** `new RegExp(pattern, flags)`, as if it were a literal. */
export function newPattern({ node, args }: Call): Unknown {
  const [pattern, flags = ""] = args.map(usually);
  const isKnown = typeof pattern === "string" && typeof flags === "string";
  return new Unknown(isKnown ? ({ ...node, type: "RegExpLiteral", pattern, flags } as t.Node) : node);
}
