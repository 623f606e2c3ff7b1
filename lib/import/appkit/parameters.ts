import type { Expression, Of } from "../swift/code";
import type { Machine } from "./machine";
import { isMenuPart, Item, Menu } from "./objects";
import { baseType, type Parameter } from "./routines";
import { type Given, possibilities, type Spot, type Value } from "./values";

export interface Passed extends Given {
  /** Absent for what a function of the standard library passes. */
  code?: Expression;
  /** A list that is all of a variadic parameter's values. */
  isSpread?: boolean;
}

/** For each parameter, the arguments that it takes. */
export type Matched = readonly (readonly Passed[])[];

const SCALAR = /^(String|Int|Bool|Double|CGFloat|Selector|URL)$/;

/** False only where Swift would certainly refuse it, which is all that tells overloads apart. */
function fits(m: Machine, value: Value, written: string): boolean {
  const type = baseType(written);
  const isFunction = written.includes("->");
  if (value.kind === "choice") return possibilities(value).every((one) => fits(m, one, written));
  if (value.kind === "closure") return isFunction || !(SCALAR.test(type) || /^(NS|\[)/.test(type));
  if (isFunction)
    return written.includes("@autoclosure") || !/^(text|number|selector|object|list)$/.test(value.kind);
  switch (value.kind) {
    case "text":
      if (m.program.isConcrete(type)) return m.program.takesLiteral(type);
      return !/^(NSAttributedString|NSMenu(Item)?|NSImage|Selector|Int|Bool|\[.*)$/.test(type);
    case "number":
    case "flag":
      return !/^(String|Selector|NSMenu(Item)?|\[.*)$/.test(type);
    case "selector":
      return type === "Selector" || !SCALAR.test(type);
    case "list":
      return !SCALAR.test(type) && !/^NSMenu(Item)?$/.test(type);
    case "case":
      return (
        !SCALAR.test(type) ||
        (!value.type && m.program.routines(type, value.name).length > 0) ||
        value.name === "init"
      );
    case "object":
      if (SCALAR.test(type) || type.startsWith("[")) return false;
      if (m.program.isStruct(type) && (isMenuPart(value) || m.program.isStruct(value.birth.type)))
        return (
          value.birth.type.replace(/^.*\.|_+$/g, "") ===
          m.program.typeNamed(type, "")?.replace(/^.*\.|_+$/g, "")
        );
      if (/^NS(AttributedString|Image)$/.test(type)) return !isMenuPart(value);
      return type === "NSMenu" ? value instanceof Menu : type !== "NSMenuItem" || value instanceof Item;
    default:
      return true;
  }
}

/** Undefined if the call is not of a function with these parameters. */
export function match(
  m: Machine,
  parameters: readonly Parameter[],
  args: readonly Passed[],
): Matched | undefined {
  let next = 0;
  const matched: Passed[][] = [];
  for (const [index, { label, type, fallback, isVariadic }] of parameters.entries()) {
    const given = args[next];
    const takesTrailing = (): boolean =>
      type.includes("->") ||
      (!SCALAR.test(baseType(type)) &&
        !parameters.slice(index + 1).some((later) => later.type.includes("->")) &&
        (!fallback || index === parameters.length - 1 || /Handler|Action|Block|Callback|Closure/.test(type)));
    const isTrailing = given?.code?.form === "closure" && given.label === undefined && takesTrailing();
    const own: Passed[] = [];
    const isForLater = given?.code?.form === "closure" && !given.label && !isTrailing && fallback;
    if (given && !isForLater && (given.label === label || isTrailing) && fits(m, given.value, type)) {
      do own.push(args[next++]!);
      while (
        isVariadic &&
        args[next] &&
        args[next]!.label === undefined &&
        args[next]!.code?.form !== "closure"
      );
    } else if (!fallback && !isVariadic) return undefined;
    matched.push(own);
  }
  return next === args.length ? matched : undefined;
}

/** Where the argument for a parameter would go, in a call that leaves it out. */
export function omittedSpot(
  site: Of<"call">,
  parameters: readonly Parameter[],
  matched: Matched,
  order: number,
): Spot | undefined {
  const previous = matched.slice(0, order).flat().at(-1)?.code;
  const { label } = parameters[order]!;
  // Without a label, its place says which it is.
  if (!label && matched[order - 1]?.length === 0) return undefined;
  if (previous?.start === undefined || site.start === undefined || previous.form === "closure")
    return undefined;
  const end = previous.start + previous.text.length;
  const lineOfItsOwn = /\n([ \t]*)(\w+: *)?$/.exec(
    site.text.slice(0, previous.start - site.start).slice(-200),
  );
  const before = `,${lineOfItsOwn ? `\n${lineOfItsOwn[1]}` : " "}${label ? `${label}: ` : ""}`;
  return { file: site.file, line: previous.line, start: end, end, omitted: { before, order } };
}
