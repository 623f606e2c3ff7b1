import { call, type Call, type Handled } from "./calls";
import { joined } from "./operators";
import {
  type Closure,
  type Guard,
  guarded,
  isPrimitive,
  plainly,
  Shape,
  Unknown,
  usually,
  type Value,
} from "./values";
import { SYSTEMS } from "./platforms";
import type * as t from "@babel/types";
import { guardFor } from "./branches";
import { globalFunction } from "./builtins";
import type { Machine } from "./machine";
import { isPlainlyAnItem, isRow } from "./survey";

export const AT_THE_END = "The file does not settle where these rows go, so they are at the end.";

function flattened(values: readonly Value[], made: Call, depth = 1): Value[] {
  const flat: Value[] = [];
  for (const value of values) {
    const parts = Array.isArray(value) && depth > 0 ? flattened(value, made, depth - 1) : [value];
    made.machine.step(made.node, parts.length);
    for (const part of parts) flat.push(part);
  }
  return flat;
}

/** Rows that are added under a test which the array was not made under are conditional. */
export function addedTo(array: Value[], rows: Value[], { machine }: Call): Value[] {
  const { guard } = machine;
  return guard && guard !== machine.madeUnder.get(array) ? (guarded(rows, guard) as Value[]) : rows;
}

function inDoubt(array: Value[], { machine, node }: Call, what: string): void {
  if (array.some(isPlainlyAnItem)) machine.assumptions.set(node, `The file does not settle ${what}.`);
}

/** Under what an element is in its list. */
function guardOf(machine: Machine, list: Value, element: Value): Guard | undefined {
  const kept = Array.isArray(list) ? machine.keptUnder.get(list)?.get(element) : undefined;
  return kept ?? (element instanceof Shape ? element.guard : undefined);
}

/** An element that may pass the test is kept, under a guard. */
function filtered(
  array: Value[],
  test: (value: Value, index: number) => Value,
  { machine, node }: Call,
): Value[] {
  const guards = new Map(machine.keptUnder.get(array));
  const kept = array.flatMap((value, index) => {
    const result = plainly(test(value, index));
    if (!(result instanceof Unknown) || value instanceof Unknown || guardOf(machine, array, value))
      return result ? [value] : [];
    if (machine.isOfBuild(result, node)) return usually(result) ? [value] : [];
    const guard = guardFor(result, true, result.node);
    if (isRow(value)) return [guarded(value, guard)];
    guards.set(value, guard);
    return [value];
  });
  if (guards.size > 0) machine.keptUnder.set(kept, guards);
  return machine.array(kept, node);
}

function mutation(array: Value[], made: Call): Handled {
  const { machine, node, name, args } = made;
  const [first, second] = args.map(usually);
  if (name === "push" || name === "unshift") {
    // Two callbacks may each build the menu from one template, but only one of them runs.
    const additions = machine.additions.get(array) ?? new Map<t.Node, Closure | undefined>();
    const by = additions.get(node);
    const isThere = (row: Value): boolean =>
      row instanceof Shape && array.some((each) => each instanceof Shape && each.fields === row.fields);
    if (by && by !== machine.entered && args.every(isThere)) return { value: array.length };
    if (machine.spent.has(array)) machine.handedOver.set(node, args);
    machine.additions.set(array, additions.set(node, machine.entered));
  }
  switch (name) {
    case "push":
      for (const row of addedTo(array, args, made)) array.push(row);
      return { value: array.length };
    case "pop":
      return { value: array.pop() };
  }
  machine.step(node, array.length >> 4);
  switch (name) {
    case "unshift":
      return { value: array.unshift(...addedTo(array, args, made)) };
    case "shift":
      return { value: array.shift() };
    case "reverse":
      return { value: array.reverse() };
    case "fill":
      return args.slice(1).every(isPrimitive)
        ? { value: array.fill(args[0], ...(args.slice(1) as number[])) }
        : undefined;
    case "splice": {
      if (typeof first !== "number" && args.length > 2) machine.assumptions.set(node, AT_THE_END);
      else if (first instanceof Unknown || second instanceof Unknown)
        inDoubt(array, made, "which rows this takes away, so they are all kept");
      const { guard } = machine;
      if (
        guard?.otherwise &&
        guard !== machine.madeUnder.get(array) &&
        args.length === 2 &&
        typeof first === "number"
      ) {
        const rows = array.splice(first, typeof second === "number" ? second : 0);
        array.splice(
          first < 0 ? array.length + rows.length + first : first,
          0,
          ...(guarded(rows, guard.otherwise) as Value[]),
        );
        return { value: rows };
      }
      const count = args.length === 1 ? Infinity : typeof second === "number" ? second : 0;
      const start = typeof first === "number" ? first : array.length;
      return { value: array.splice(start, count, ...addedTo(array, args.slice(2), made)) };
    }
    default:
      return undefined;
  }
}

function sorted(array: Value[], made: Call): Value[] {
  const {
    machine,
    node,
    args: [compare],
  } = made;
  if (!compare) return array.every(isPrimitive) ? array.sort() : array;
  return array.sort((a, b) => {
    const order = usually(call(machine, compare, undefined, [a, b], node));
    if (order instanceof Unknown)
      inDoubt(array, made, "the order of these rows, so they stay as they are written");
    return typeof order === "number" ? order : 0;
  });
}

/** `callback` stands in for the function among the arguments. */
export function arrayMethod(
  array: Value[],
  made: Call,
  callback?: (value: Value, index: number) => Value,
): Handled {
  const changed = mutation(array, made);
  if (changed) return changed;
  const { machine, node, name, args } = made;
  const [first, second] = args.map(usually);
  const number = (value: Value): number | undefined => (typeof value === "number" ? value : undefined);
  const each = (value: Value, index: number): Value => {
    const own = first instanceof Unknown ? first.hints.name : undefined;
    if (own === "Boolean") return value;
    if (own === "String" || own === "Number")
      return globalFunction("", { ...made, name: own, args: [value] })?.value ?? value;
    const run = (): Value =>
      callback ? callback(value, index) : call(machine, first, undefined, [value, index, array], node);
    const kept = machine.keptUnder.get(array)?.get(value);
    if (kept) return machine.under(kept, run);
    if (!(value instanceof Unknown && value.isSpread)) return run();
    const guard = { node: value.node, isLoop: true };
    return guarded(machine.under(guard, run), guard);
  };
  // An element that may match is not taken for the match.
  let isUnsure = false;
  const matches = (value: Value, index: number): boolean => {
    const result = plainly(each(value, index));
    isUnsure ||= result instanceof Unknown;
    return Boolean(result) && !(result instanceof Unknown);
  };
  const position = (index: number): Handled => ({ value: index < 0 && isUnsure ? new Unknown(node) : index });
  const list = (values: Value[]): Handled => ({ value: machine.array(values, node) });
  const open = (found: boolean): Value =>
    found || ((isUnsure || array.some((value) => plainly(value) instanceof Unknown)) && new Unknown(node));
  machine.step(node, array.length >> 2);
  switch (name) {
    case "concat":
      return list([...array, ...addedTo(array, flattened(args, made), made)]);
    case "slice":
      if (first instanceof Unknown || second instanceof Unknown)
        inDoubt(array, made, "which of these rows are shown, so more may be imported");
      return list(array.slice(number(first), number(second)));
    case "flat":
      return list(flattened(array, made, Math.min(number(first) ?? 1, 16)));
    case "map":
    case "flatMap": {
      // What is made from a conditional row is conditional too.
      const results = array.map((value, index) => {
        const guard = guardOf(machine, array, value);
        return guard ? guarded(each(value, index), guard) : each(value, index);
      });
      return list(name === "map" ? results : flattened(results, made));
    }
    case "forEach":
      return { value: void array.forEach(each) };
    case "filter":
      return { value: filtered(array, each, made) };
    case "find":
    case "findLast": {
      const found = array[name](matches);
      const isOpen = isUnsure || array.length === 0 || machine.lasting.has(array);
      return {
        value: found ?? (isOpen ? new Unknown(node, { isSomeRow: array.some(isPlainlyAnItem) }) : undefined),
      };
    }
    case "values":
      return list([...array]);
    case "toReversed":
      return list(array.toReversed());
    case "findIndex":
    case "findLastIndex":
      return position(array[name](matches));
    case "toSpliced":
    case "with": {
      const copy = [...array];
      mutation(copy, { ...made, name: "splice", args: name === "with" ? [first, 1, args[1]] : args });
      return list(copy);
    }
    case "some":
      return { value: open(array.some(matches)) };
    case "every":
      return {
        value:
          array.every((value, index) => matches(value, index) || isUnsure) &&
          (!isUnsure || new Unknown(node)),
      };
    case "indexOf":
    case "lastIndexOf": {
      isUnsure = first instanceof Unknown;
      const isPlatform = isUnsure && SYSTEMS.some((each) => array.includes(each));
      if (isPlatform) return { value: array.indexOf(machine.platform) };
      return position(array.map(plainly)[name](first));
    }
    case "includes":
      if (first instanceof Unknown)
        return {
          value: SYSTEMS.some((each) => array.includes(each))
            ? array.includes(machine.platform)
            : new Unknown(node),
        };
      return { value: open(array.map(plainly).includes(first)) };
    case "at":
      return { value: first instanceof Unknown ? new Unknown(node) : array.at(number(first) ?? 0) };
    case "entries":
      return list(array.map((value, index) => [index, value]));
    case "keys":
      return list([...array.keys()]);
    case "join":
      return {
        value: joined(
          array
            .slice(0, 200)
            .flatMap((value, index) => (index > 0 ? [first ?? ",", value ?? ""] : [value ?? ""])),
          node,
        ),
      };
    case "sort":
    case "toSorted":
      return { value: sorted(name === "sort" ? array : [...array], made) };
    case "reduce":
    case "reduceRight": {
      const order = name === "reduce" ? [...array.keys()] : [...array.keys()].reverse();
      const start = args.length > 1 ? args[1] : array[order.shift() ?? 0];
      const next = (sum: Value, at: number): Value =>
        call(machine, first, undefined, [sum, array[at], at, array], node);
      return { value: order.reduce(next, start) };
    }
    default:
      return undefined;
  }
}

/** An array's method, on data that the file does not hold. */
export function unknownListMethod(list: Unknown, made: Call): Handled {
  const { machine, node, name, args } = made;
  const guard = { node: list.node, isLoop: true };
  const element = new Unknown(list.node, { name: list.hints.name });
  const once = (): Value =>
    machine.under(guard, () => call(machine, args[0], undefined, [element, new Unknown(node)], node));
  switch (name) {
    case "map":
    case "flatMap": {
      const result = once();
      // Elements that are only adjusted still make a list of unknown length.
      if (result instanceof Unknown && result !== element)
        return {
          value: [Object.assign(new Unknown(list.node, { given: result.hints.given }), { isSpread: true })],
        };
      return { value: result === element ? list : guarded(flattened([result], made), guard) };
    }
    case "forEach":
      return { value: void once() };
    case "concat":
      return { value: [list, ...flattened(args, made)] };
    case "filter":
    case "slice":
    case "sort":
    case "reverse":
    case "toSorted":
    case "toReversed":
    case "keys":
    case "values":
    case "entries":
      return { value: list };
    case "push":
    case "unshift":
    case "append":
    case "insert":
    case "splice":
      for (const row of args.slice(name === "splice" ? 2 : name === "insert" ? 1 : 0))
        (list.added ??= []).push(row);
      machine.handedOver.set(node, args);
      return { value: undefined };
    default:
      return undefined;
  }
}
