import type { Written } from "../swift/code";
import type { Call } from "./calls";
import { coerce } from "./coerce";
import { forget } from "./expressions";
import { contradicts, not, type Truth, without } from "./guards";
import { apply } from "./invoke";
import { type Machine, valueOf } from "./machine";
import { flagsOf, isModifier } from "./modifiers";
import { isMenuPart } from "./objects";
import { asList, equal, keyOf, range } from "./operators";
import { kept, reduced, sorted, subtracted } from "./sequences";
import { joined } from "./texts";
import {
  argument,
  choose,
  type Element,
  flag,
  type List,
  list,
  NIL,
  number,
  real,
  UNSET,
  type Unknown,
  type Value,
} from "./values";

function present(m: Machine, { elements }: List): Element[] {
  m.step(elements.length >> 3);
  return elements.filter(({ guards }) => !contradicts(guards, m.guards));
}

const isCertain = (m: Machine, elements: readonly Element[]): boolean =>
  elements.every(({ guards }) => without(guards, m.guards).length === 0);

function pair(first: Value, second: Value, labels = ["0", "1"]): Value {
  return {
    kind: "list",
    elements: [first, second].map((value, index) => ({ value, label: labels[index], guards: [] })),
  };
}

/** Reads once for each element, under its guards. What is unknown is read once, as a loop over the app's data. */
export function eachElement(
  m: Machine,
  whole: Value,
  at: Written,
  read: (value: Value, element: Element) => void,
): void {
  for (const element of present(m, asList(m, whole, at))) {
    m.step();
    const value = element.key ? pair(element.key, element.value, ["key", "value"]) : element.value;
    if (element.trail && !isMenuPart(value) && keyOf(value) !== ".separator") element.trail.describes = true;
    m.along(element.trail, () => m.under(element.guards, () => read(value, element)));
  }
}

const of = (elements: readonly Element[]): List => ({ kind: "list", elements });

/** The first that is there and passes. */
function firstOf(
  m: Machine,
  elements: readonly Element[],
  test: (value: Value) => Truth,
  result = (element: Element): Value => element.value,
): Value {
  const maybe: [Exclude<Truth, boolean>, Value][] = [];
  let found: Value = NIL;
  for (const element of elements) {
    const truth = without(element.guards, m.guards).reduce<Truth>(
      (all, guard) => m.conditions.and(all, guard),
      test(element.value),
    );
    if (truth === true) found = result(element);
    else if (truth !== false) maybe.push([truth, result(element)]);
    if (truth === true) break;
  }
  return maybe.reduceRight((rest, [guard, value]) => choose(guard, value, rest), found);
}

export function listProperty(m: Machine, self: List, name: string, at: Written): Value | undefined {
  const labelled =
    self.elements[0]?.label === undefined
      ? undefined
      : (self.elements.find(({ label }) => label === name) ?? self.elements[Number(name)]);
  if (labelled) return labelled.value;
  const elements = present(m, self);
  switch (name) {
    case "count":
    case "endIndex":
      return number(self.elements.length, !isCertain(m, self.elements));
    case "startIndex":
      return number(0);
    case "isEmpty":
      if (elements.length === 0 || elements.some((each) => isCertain(m, [each])))
        return flag(elements.length === 0);
      return valueOf(not(m.conditions.guard(`${at.text} has any`, "hasItems", at)));
    case "first":
      return firstOf(m, elements, () => true);
    case "last":
      // A loop that fills the menu it made last means that one, under whatever test it was made.
      if (elements.at(-1)?.value.kind === "object") return elements.at(-1)!.value;
      return firstOf(m, elements.toReversed(), () => true);
    case "indices":
      return of(elements.map((each, index) => ({ ...each, value: number(index) })));
    case "keys":
    case "values":
      if (!elements[0]?.key) return undefined;
      return of(
        elements.map(({ key, value, guards }) => ({ value: name === "keys" ? key! : value, guards })),
      );
    case "lazy":
      return self;
  }
  return undefined;
}

const ON_UNKNOWN = /^(forEach|map|compactMap|flatMap)$/;
const KEEPS_UNKNOWN = /^(enumerated|sorted|reversed|filter|prefix|suffix|dropFirst|dropLast)$/;

function mapped(m: Machine, self: Value, call: Call): List {
  const elements: Element[] = [];
  eachElement(m, self, call.at, (value, { trail }) => {
    m.each(apply(m, call.args[0]!.value, [value], call), (one) => {
      if (call.name === "flatMap" && one.kind === "list")
        elements.push(...one.elements.map((each) => ({ ...each, guards: [...m.guards, ...each.guards] })));
      else if (one.kind !== "nil" || call.name === "map")
        elements.push({ value: one, guards: m.guards, trail });
      return UNSET;
    });
  });
  return of(elements);
}

function changed(m: Machine, self: List, call: Call): Value | undefined {
  const { name, args, at } = call;
  const many = argument(args, "contentsOf") ?? (name === "formUnion" ? args[0]?.value : undefined);
  const one = args[0]?.value ?? NIL;
  const added = (): readonly Element[] => {
    if (many) return isModifier(many) ? flagsOf(many) : asList(m, many, at).elements;
    const isItem = one.kind === "case" && /^(separator|sectionHeader)$/.test(one.name);
    return [{ value: isItem ? coerce(m, one, "NSMenuItem", call.scope) : one, guards: [], trail: m.trail }];
  };
  const index = argument(args, "at");
  const { elements } = self;
  m.step(elements.length >> 4);
  if (name === "append" || name === "formUnion" || (name === "insert" && !index))
    return of([...elements, ...added()]);
  if (name === "insert" && index?.kind === "number")
    return of(elements.toSpliced(index.value, 0, ...added()));
  if (name === "remove" && index?.kind === "number") return of(elements.toSpliced(index.value, 1));
  if (name === "removeAll" && one.kind !== "closure") return list([]);
  if (name === "removeAll") return kept(elements, (value) => not(m.truth(apply(m, one, [value], call), at)));
  if ((name === "remove" || name === "subtract") && args[0] && !args[0].label)
    return subtracted(m, self, flagsOf(one), call);
  const ordered = name === "sort" && sorted(m, elements, call);
  if (ordered) return ordered;
  if ((name === "removeLast" || name === "popLast") && args.length === 0) return of(elements.slice(0, -1));
  if (name === "removeFirst" && args.length === 0) return of(elements.slice(1));
  if (name === "reverse") return of(elements.toReversed());
  if (!/^(insert|remove|sort$|shuffle$|swapAt|merge$)/.test(name)) return undefined;
  if (!isMenuPart(self)) return m.unknown(at, "rows");
  m.notebook.noteOnce(
    `“${name}” changes these rows in a way that could not be followed. Check them and their order.`,
    at,
  );
  return name === "insert" ? of([...elements, ...added()]) : self;
}

export function callList(m: Machine, self: List | Unknown, call: Call): Value | undefined {
  const { name, args, at } = call;
  const first = args[0]?.value;
  if (self.kind === "unknown") {
    if (KEEPS_UNKNOWN.test(name))
      return { ...self, key: m.conditions.freshKey(), type: name === "enumerated" ? undefined : self.type };
    const isAboutMenus =
      first?.kind === "method" ||
      (first?.kind === "closure" && (!!first.routine || m.program.mentionsMenus(first.syntax.text)));
    if (!ON_UNKNOWN.test(name)) return undefined;
    if (isAboutMenus) return mapped(m, self, call);
    const code = args[0]?.code;
    if (code?.form === "closure") forget(m, code.text, code, call.scope);
    return { ...self, key: m.conditions.freshKey(), type: undefined };
  }
  if (first && ON_UNKNOWN.test(name)) return mapped(m, self, call);
  const elements = present(m, self);
  const passes = (value: Value): Truth =>
    /^(closure|keyPath|method)$/.test(first!.kind)
      ? m.truth(apply(m, first!, [value], call), at)
      : equal(m, value, first!, at);
  const count = first?.kind === "number" ? first.value : first ? undefined : 1;
  switch (name) {
    case "subscript": {
      if (elements[0]?.key) {
        if (!first || first.kind === "unknown" || !keyOf(first)) return undefined;
        const found = elements.findLast(({ key }) => key && equal(m, key, first, at) === true);
        return found?.value ?? argument(args, "default") ?? NIL;
      }
      const [, from, sign, to] = /^(\d*)\.\.([.<])(\d*)$/.exec(args[0]?.code?.text ?? "") ?? [];
      if (sign && isCertain(m, elements))
        return of(elements.slice(Number(from), to ? Number(to) + Number(sign === ".") : undefined));
      return first?.kind === "number" ? (self.elements[first.value]?.value ?? NIL) : undefined;
    }
    case "reduce":
      return reduced(m, self, call);
    case "subtracting":
      return first && subtracted(m, self, flagsOf(first), call);
    case "suffix":
      return count === undefined ? undefined : of(elements.slice(Math.max(elements.length - count, 0)));
    case "enumerated":
      return of(
        elements.map((each, index) => ({
          ...each,
          value: pair(number(index, !isCertain(m, elements.slice(0, index))), each.value, [
            "offset",
            "element",
          ]),
        })),
      );
    case "reversed":
      return of(elements.toReversed());
    case "sorted": {
      const ordered = sorted(m, elements, call);
      if (!ordered)
        m.notebook.noteOnce("The app sorts this list as it runs. It came in in the order of the code.", at);
      return ordered ?? self;
    }
    case "filter":
      return first && kept(elements, passes);
    case "first":
    case "last":
      return first && firstOf(m, name === "last" ? elements.toReversed() : elements, passes);
    case "firstIndex":
    case "lastIndex":
      return (
        first &&
        firstOf(m, name === "lastIndex" ? elements.toReversed() : elements, passes, (each) =>
          number(self.elements.indexOf(each)),
        )
      );
    case "contains":
      return (
        first &&
        valueOf(
          m.truth(
            firstOf(m, elements, passes, () => flag(true)),
            at,
          ),
        )
      );
    case "prefix":
      return count === undefined ? undefined : of(elements.slice(0, count));
    case "dropFirst":
      return count === undefined ? undefined : of(elements.slice(count));
    case "dropLast":
      return count === undefined ? undefined : of(elements.slice(0, Math.max(elements.length - count, 0)));
    case "union":
      return (
        first && of([...elements, ...(first.kind === "case" ? list([first]) : asList(m, first, at)).elements])
      );
    case "joined":
      if (!isCertain(m, elements)) return undefined;
      if (elements.every(({ value }) => value.kind === "list"))
        return of(
          elements.flatMap(({ value }, index) => [
            ...(index > 0 && first ? asList(m, first, at).elements : []),
            ...asList(m, value, at).elements,
          ]),
        );
      return joined(
        m,
        elements.flatMap(({ value }, index) => (index > 0 && first ? [first, value] : [value])),
      );
  }
  const next = changed(m, self, call);
  if (next) call.update?.(next);
  const taken =
    /^(removeFirst|removeLast|popLast)$/.test(name) && args.length === 0 && isCertain(m, elements);
  return next && ((taken && elements.at(name === "removeFirst" ? 0 : -1)?.value) || m.unknown(at));
}

/** `zip`, `stride` and `Array`. */
export function makeList(m: Machine, { name, args, at }: Call): Value | undefined {
  // An open range, such as `1...`, is as long as the list that it is zipped with.
  const [a, b, c] = args.map(({ value, code }, index) => {
    const from = name === "zip" && /^(\d+)\.\.\.$/.exec(code?.text ?? "")?.[1];
    const other = args[1 - index]?.value;
    return from && other?.kind === "list" ? range(Number(from), Number(from) + other.elements.length) : value;
  });
  if (name === "Array" || name === "Set") return args[0]?.label ? undefined : (a ?? list([]));
  if (
    name === "zip" &&
    a?.kind === "list" &&
    b?.kind === "list" &&
    isCertain(m, [...a.elements, ...b.elements])
  )
    return list(
      a.elements.slice(0, b.elements.length).map(({ value }, index) => pair(value, b.elements[index]!.value)),
    );
  if (name === "stride" && a?.kind === "number" && b?.kind === "number" && c?.kind === "number")
    return range(
      a.value,
      b.value + (args[1]!.label === "through" ? c.value / 2 : 0),
      c.value,
      a.isReal || c.isReal ? real : number,
    );
  return name === "zip" ? m.unknown(at, a?.kind === "unknown" ? a.name : "rows") : undefined;
}
