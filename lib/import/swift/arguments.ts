import { type Argument, type Expression, type Member, type Of, placed, type SwiftType } from "./code";
import { type Bound, type Scope, topScope } from "./scope";
import { typed } from "./typed";

// Which argument goes to which parameter or property.

export type Names = (readonly [string, Bound | undefined])[];

/** A view, or a structure that is a constant, cannot change its plain properties, even those that are `var`. */
export function isSetOnce({ changes, wrapped, owner }: Member): boolean {
  return changes && !wrapped && (owner.isStruct || owner.members.has("body"));
}

/** An argument, with what its parameter's type says of it. */
export function passed(code: Expression, type: string | undefined, owner: SwiftType, scope: Scope): Bound {
  type = type?.endsWith("...") ? `[${type.slice(0, -3)}]` : type;
  return { code: type ? typed(code, type, owner) : code, scope, type };
}

/** Each parameter's argument, and whether those are all of the arguments and none is lacking. */
export function matched(
  { parameters = [] }: Pick<Member, "parameters">,
  args: readonly Argument[],
): { given: (Expression | undefined)[]; fits: boolean } {
  const rest = [...args];
  let fits = true;
  const given = parameters.map(({ label, type, fallback }, index) => {
    const [next] = rest;
    const isClosure = next?.value.form === "closure";
    const trailing =
      isClosure &&
      !next.label &&
      (!fallback ||
        index === parameters.length - 1 ||
        (type.includes("->") && rest.length >= parameters.length - index) ||
        (type.includes("->") && parameters.slice(index + 1).every((later) => later.fallback)));
    const isTaken = next && (next.label === label || next.isPositional || trailing);
    fits &&= isTaken ? !isClosure || !/^(Localized\w+|String|Text|S)$/.test(type) : fallback !== undefined;
    if (!type.endsWith("...")) return isTaken ? rest.shift()!.value : undefined;
    const end = rest.findIndex((each, at) => at > 0 && (each.label || each.value.form === "closure"));
    const items = isTaken ? rest.splice(0, end < 0 ? rest.length : end).map(({ value }) => ({ value })) : [];
    return items[0] && ({ form: "list", items, ...placed(items[0].value) } satisfies Expression);
  });
  return { given, fits: fits && rest.length === 0 };
}

/** Of the members of one name, those that take some arguments: the ones that fit exactly, if any do. */
export function overloads(
  all: readonly Member[] | undefined = [],
  args: readonly Argument[] | undefined,
): Member[] {
  const near = all.filter(({ parameters }) =>
    !parameters || !args
      ? !parameters
      : (args.length <= parameters.length || parameters.some(({ type }) => type.endsWith("..."))) &&
        args.every(({ label }) => !label || parameters.some((each) => each.label === label)),
  );
  const exact = args && near.length > 1 ? near.filter((each) => matched(each, args).fits) : [];
  return exact.length > 0 ? exact : near;
}

export function bindArguments(
  member: Pick<Member, "parameters" | "owner">,
  args: readonly Argument[],
  scope: Scope,
): Names {
  const { given } = matched(member, args);
  return (member.parameters ?? []).map(({ name, type, fallback }, index) => [
    name,
    given[index]
      ? passed(given[index], type, member.owner, scope)
      : fallback && { code: fallback, scope: topScope(member.owner) },
  ]);
}

/** The `self.init(…)` that an initializer passes its work on to. */
export function delegation({ body }: Member): Of<"call"> | undefined {
  return body.find((code): code is Of<"call"> => code.form === "call" && code.callee.text === "self.init");
}

export function defaultsOf(type: SwiftType): Names {
  return [...type.members.values()].flatMap(([member]): Names => {
    if (!member || !isSetOnce(member)) return [];
    const none =
      member.type.endsWith("?") &&
      ({ form: "literal", value: null, file: member.file, line: member.line, text: "nil" } as const);
    const code = member.body[0] ?? none;
    return code ? [[member.name, { code, scope: topScope(type) }]] : [];
  });
}

/** The arguments of a structure's implicit initializer, by property. A trailing closure is the next one that takes a closure. */
export function memberwise(type: SwiftType, args: readonly Argument[]): [string, Expression][] {
  const stored = args.every(({ label }) => label)
    ? []
    : [...type.members.values()].flatMap(([member]) =>
        member && !member.parameters && (member.body.length === 0 || member.changes) ? member : [],
      );
  return args.map(({ label, value }, index) => {
    if (label) return [label, value];
    const before = stored.findIndex(({ name }) => name === args[index - 1]?.label);
    const free = stored.slice(before + 1).filter(({ name }) => !args.some((arg) => arg.label === name));
    const takers = free.filter(
      ({ type, syntax }) => type.includes("->") || /@\w*Builder\b/.test(syntax.text),
    );
    const needed = takers.find(({ body, type }) => body.length === 0 && !type.endsWith(")?"));
    const isLast = index === args.length - 1;
    const taker = (isLast && needed) || takers[0] || free.findLast(({ body }) => body.length === 0);
    return [taker?.name ?? "", value];
  });
}
