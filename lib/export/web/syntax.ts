import { block, type Code, mark } from "../shared/code";

export type Language = "ts" | "js";

const WIDTH = 100;

/** An expression that stays on one line if it fits, and otherwise puts each part on a line of its own. */
interface Bracketed {
  open: string;
  close: string;
  parts: readonly Value[];
  /** Its one-line form, if it may have one. */
  flat?: string;
  /** What follows each part. */
  terminator: string;
  nodeIds: readonly string[];
  comment?: string;
}

export type Value = string | Bracketed;
type Absent = false | undefined;

function bracketed(open: string, parts: readonly Value[], close: string, breaks: boolean): Bracketed {
  const flats = parts.map((part) => (typeof part === "string" ? part : !part.comment && part.flat));
  const pad = open.endsWith("{") && parts.length > 0 ? " " : "";
  const fits = (!breaks || parts.length === 0) && flats.every(Boolean);
  const flat = fits ? open + pad + flats.join(", ") + pad + close : undefined;
  return { open, close, parts, flat, terminator: ",", nodeIds: [] };
}

function asBracketed(value: Value): Bracketed {
  if (typeof value !== "string") return value;
  return { open: value, close: "", parts: [], flat: value, terminator: ",", nodeIds: [] };
}

export function wrap(before: string, value: Value, after = ""): Value {
  if (typeof value === "string") return before + value + after;
  const flat = value.flat && before + value.flat + after;
  return { ...value, open: before + value.open, close: value.close + after, flat };
}

/** An object literal of the fields that have a value. The keys are written as they are. */
export function object(fields: Record<string, Value | Absent>, breaks = false): Value {
  const parts: Value[] = [];
  for (const key in fields) {
    const value = fields[key];
    if (value) parts.push(value === key ? key : wrap(`${key}: `, value));
  }
  return bracketed("{", parts, "}", breaks);
}

export function array(items: readonly Value[], breaks = items.length > 1): Value {
  return bracketed("[", items, "]", breaks);
}

export function arrow(statements: readonly string[], parameters = ""): Value {
  const [first] = statements;
  if (statements.length === 1 && !first?.startsWith("state.")) return `(${parameters}) => ${first}`;
  return { ...bracketed(`(${parameters}) => {`, statements, "}", true), terminator: ";" };
}

/** Says that a value is the code of these nodes. */
export function marked(value: Value, ...nodeIds: string[]): Value {
  const whole = asBracketed(value);
  return { ...whole, nodeIds: [...whole.nodeIds, ...nodeIds] };
}

export function commented(comment: string, value: Value): Value {
  return { ...asBracketed(value), comment };
}

function nodesIn(value: Value): readonly string[] {
  return typeof value === "string" ? [] : [...value.nodeIds, ...value.parts.flatMap(nodesIn)];
}

/** The lines of a value that starts `depth` levels in. */
export function layout(value: Value, depth: number, end = ""): Code {
  if (typeof value === "string") return value + end;
  const { flat, parts } = value;
  const oneLine = flat !== undefined && (parts.length === 0 || 2 * depth + flat.length + end.length <= WIDTH);
  let code: Code = oneLine
    ? flat + end
    : block(
        value.open,
        parts.map((part) => layout(part, depth + 1, value.terminator)),
        value.close + end,
      );
  for (const id of oneLine ? nodesIn(value) : value.nodeIds) code = mark(id, code);
  return value.comment ? [`// ${value.comment}`, code] : code;
}

// Unseen characters, and those that reorder a line in an editor. `<` could end a script element.
const UNSEEN = /[\u007f-\u00a0\u2000-\u200b\u200e\u200f\u2028-\u202f\u2066-\u2069\ufeff]|<(?=\/script|!--)/gi;

/** A string literal. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    UNSEEN,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function allOf(conditions: readonly (string | Absent)[]): string | undefined {
  const present = [...new Set(conditions)].filter(Boolean);
  return present.includes("false") ? "false" : present.join(" && ") || undefined;
}

/** The lines of code that holds no text of the design. What is between « and » is TypeScript's alone. */
export function source(text: string, language: Language): string[] {
  const code = language === "ts" ? text.replace(/[«»]/g, "") : text.replace(/«[^»]*»/g, "");
  return code.trim().split("\n");
}
