import { LIMITS } from "../../design/limits";
import { capitalize } from "../../design/names";
import { type Expression, labelled, nameOf, type Of, placed } from "./code";
import { byFormatter, inUnits, secondsIn } from "./durations";
import type { Evaluator } from "./evaluator";
import { mapped } from "./lists";
import { type Bound, isReal, made } from "./scope";
import { REAL_TYPE } from "./typed";

// The little of Swift's standard library that menus are built with.

/** `table[key]` or `table[key, default: value]`, for a dictionary that is written out. */
function lookedUp(
  evaluator: Evaluator,
  { code, scope }: Bound<Of<"call">>,
  table: Bound<Of<"other">>,
): Bound | undefined {
  const wanted = code.args[0] && evaluator.identity({ code: code.args[0].value, scope });
  if (!wanted) return undefined;
  const { inner } = table.code;
  for (let at = 0; at + 1 < inner.length; at += 2) {
    const key = evaluator.identity({ code: inner[at]!, scope: table.scope });
    if (key === undefined) return undefined;
    if (key === wanted) return { code: inner[at + 1]!, scope: table.scope };
  }
  return { code: labelled(code, "default") ?? { form: "literal", value: null, ...placed(code) }, scope };
}

const TEXT_MEMBERS = new Map<string, (text: string, ...args: string[]) => string | number | boolean | null>([
  ["uppercased", (text) => text.toUpperCase()],
  ["lowercased", (text) => text.toLowerCase()],
  ["capitalized", (text) => text.toLowerCase().split(" ").map(capitalize).join(" ")],
  ["first", (text) => [...text][0] ?? null],
  ["count", (text) => [...text].length],
  ["isEmpty", (text) => text === ""],
  ["hasPrefix", (text, start = "") => text.startsWith(start)],
  ["appending", (text, more = "") => text + more],
  ["prefix", (text, count) => [...text].slice(0, Number(count)).join("")],
  ["dropFirst", (text, count = "1") => [...text].slice(Number(count)).join("")],
  ["replacingOccurrences", (text, old = "", now = "") => text.split(old, 1000).join(now)],
]);

const rounded = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

const NUMBER_FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ...["Int", "UInt", "Int32", "Int64"].map((name) => [name, Math.trunc] as const),
  ...["Double", "Float", "CGFloat", "TimeInterval"].map((name) => [name, Number] as const),
  ...(["min", "max", "abs", "floor", "ceil", "pow"] as const).map((name) => [name, Math[name]] as const),
  ["round", rounded],
]);

/** The value of a property such as `name.capitalized` or `sizes.count`. `base` has been reduced. */
export function propertyValue(evaluator: Evaluator, base: Bound, name: string): Bound | undefined {
  const value = evaluator.constant(base);
  if (value === null) return base;
  if (value !== undefined && name === "description") return made(base, String(value));
  const ofText = TEXT_MEMBERS.get(
    name
      .replace(/^localizedC/, "c")
      .replace(/^localized(\w+case)$/, (_, how: string) => `${how.toLowerCase()}d`),
  );
  if (typeof value === "string") return ofText?.length === 1 ? made(base, ofText(value)) : undefined;
  if (!/^(count|isEmpty|first|last)$/.test(name)) return undefined;
  if (name === "isEmpty" && evaluator.entries(base).some(({ isOpen, when }) => !isOpen && !when))
    return made(base, false);
  const all = evaluator.elements(base);
  if (!all) return undefined;
  if (name === "count" || name === "isEmpty") return made(base, name === "count" ? all.length : true);
  return all.at(name === "first" ? 0 : -1) ?? made(base, null);
}

/** A number in a format style such as `.percent`, as English writes it. */
export function numberText(value: number, style: string): string | undefined {
  const [, kind, digits] =
    /^\.(number|percent)(?:\.precision\(\.fractionLength\((\d)\)\))?$/.exec(style) ?? [];
  // Swift takes a whole number to be a percentage already.
  if (!kind || (kind === "percent" && Number.isInteger(value) && value > 4)) return undefined;
  const [minimumFractionDigits, maximumFractionDigits] = digits ? [Number(digits), Number(digits)] : [0, 6];
  return value.toLocaleString("en", {
    style: kind === "percent" ? kind : "decimal",
    minimumFractionDigits,
    maximumFractionDigits,
  });
}

/** The first element that passes a test, or nil. */
function found(evaluator: Evaluator, list: Bound, by: Bound): Bound | undefined {
  const all = evaluator.elements(list);
  for (const each of all ?? []) {
    const test = mapped(evaluator, by, each);
    const passes = test && evaluator.constant(test);
    if (passes !== false) return passes === true ? each : undefined;
  }
  return all && made(list, null);
}

/** `Duration.seconds(5).formatted(.units())`, or a formatter's `string(from:)`. */
function durationOf(
  evaluator: Evaluator,
  { code, scope }: Bound<Of<"call">>,
  base: Bound,
): string | undefined {
  const [name, given] = [nameOf(code), code.args[0]];
  if (name === "string" && given?.label === "from") {
    const seconds = evaluator.constant({ code: given.value, scope });
    return typeof seconds === "number"
      ? byFormatter(seconds, evaluator.declarations.files.get(code.file)?.text ?? "")
      : undefined;
  }
  if (name !== "formatted" || !given || base.code.form !== "call" || !base.code.args[0]) return undefined;
  const size = secondsIn(nameOf(base.code) ?? "");
  const count = size && evaluator.constant({ code: base.code.args[0].value, scope: base.scope });
  return size && typeof count === "number" ? inUnits(size * count, given.value.text) : undefined;
}

/** The value of a call such as `Int(x)`, `name.uppercased()` or `sizes[0]`. `base` is what stands before the dot, reduced. */
export function calledValue(evaluator: Evaluator, call: Bound<Of<"call">>, base?: Bound): Bound | undefined {
  const { code, scope } = call;
  const { callee, args } = code;
  const name = nameOf(callee) ?? "";
  const constant = (of: Expression | undefined): unknown => of && evaluator.constant({ code: of, scope });
  if (callee.form === "name") {
    const isKnown = NUMBER_FUNCTIONS.has(name) || name === "Character";
    if (!isKnown || args.length === 0 || args.some(({ label }) => label)) return undefined;
    const given = args.map(({ value }) => evaluator.reduce({ code: value, scope }));
    const values = given.map((each) => evaluator.constant(each));
    if (name === "Character") return typeof values[0] === "string" ? made(call, values[0]) : undefined;
    if (!values.every((each) => typeof each === "number")) return undefined;
    const real = REAL_TYPE.test(name) || (!name.includes("Int") && given.some(isReal));
    return made(call, NUMBER_FUNCTIONS.get(name)!(...values), real);
  }
  if (!base) return undefined;
  const own = evaluator.constant(base);
  if (own === null) return base;
  if (typeof own === "number" && name === "rounded" && args.length === 0)
    return made(call, rounded(own), true);
  if (typeof own === "number" && name === "truncatingRemainder") {
    const by = constant(args[0]?.value);
    return typeof by === "number" && by !== 0 ? made(call, own % by, true) : undefined;
  }
  if (typeof own === "number" && name === "formatted") {
    const text = args.length > 1 ? undefined : numberText(own, args[0]?.value.text ?? ".number");
    return text === undefined ? text : made(call, text);
  }
  const duration = own === undefined && durationOf(evaluator, call, base);
  if (duration) return made(call, duration);
  const ofText = typeof own === "string" && args.length <= 2 && TEXT_MEMBERS.get(name);
  if (ofText) {
    const given = args.map(({ value }) => constant(value));
    const value = given.includes(undefined) ? undefined : ofText(own, ...given.map(String));
    return value === undefined
      ? value
      : made(call, typeof value === "string" ? value.slice(0, 2 * LIMITS.text) : value);
  }
  if (/^(first|contains)$/.test(name) && args[0]?.value.form === "closure") {
    const first = found(evaluator, base, { code: args[0].value, scope });
    return first && name === "contains" ? made(call, evaluator.constant(first) !== null) : first;
  }
  if (name === "joined") {
    const texts = evaluator.elements(base)?.map((each) => evaluator.constant(each));
    const separator = args[0] ? constant(args[0].value) : "";
    return texts?.every((text) => typeof text === "string") && typeof separator === "string"
      ? made(call, texts.join(separator).slice(0, 2 * LIMITS.text))
      : undefined;
  }
  if (name === "firstIndex" && args[0]?.label === "of") {
    const wanted = evaluator.identity({ code: args[0].value, scope });
    const all = wanted && evaluator.elements(base);
    const index =
      all && all.length <= 200 ? all.findIndex((each) => evaluator.identity(each) === wanted) : -1;
    return index < 0 ? undefined : made(call, index);
  }
  if (name === "contains" && args.length === 1 && !args[0]!.label) {
    const wanted = evaluator.identity({ code: args[0]!.value, scope });
    const all = wanted && evaluator.elements(base);
    const held = all && all.length <= 200 ? all.map((each) => evaluator.identity(each)) : [undefined];
    if (wanted && held.includes(wanted)) return made(call, true);
    // In an option set, one name may stand for several.
    const isSet =
      all &&
      all.some(
        (each, at) =>
          held[at]?.startsWith(".") && evaluator.lookup.enumerationsOf(evaluator.reduce(each)).length === 0,
      );
    return held.includes(undefined) || isSet ? undefined : made(call, false);
  }
  if (name !== "subscript") return undefined;
  if (base.code.form === "other" && base.code.isDictionary)
    return lookedUp(evaluator, call, { code: base.code, scope: base.scope });
  const index = constant(args[0]?.value);
  return typeof index === "number" ? evaluator.elements(base)?.[index] : undefined;
}

/** `String(format:)`, given its arguments as text. */
export function formatted(format: string, values: readonly string[]): string {
  let next = 0;
  return format
    .replace(
      /%%|%(?:(\d+)\$)?(?:\(\w+\))?\d*(?:\.(\d))?l{0,2}([@diufgsxX])/g,
      (found, place, digits, kind) => {
        if (found === "%%") return "%";
        const value = values[place ? Number(place) - 1 : next++]?.slice(0, LIMITS.text) ?? found;
        if (/^[xX]$/.test(kind) && /^\d+$/.test(value)) return `{${value} in hexadecimal}`;
        if (!/^[fg]$/.test(kind) || !/^-?[\d.]+$/.test(value)) return value;
        return kind === "f" ? Number(value).toFixed(Number(digits ?? 6)) : String(Number(value));
      },
    )
    .slice(0, 2 * LIMITS.text);
}
