// The helpers of lodash and its kin, in terms of what the language has.
import { wordsOf } from "../../design/names";
import { arrayMethod } from "./arrays";
import { copyOf, globalFunction, shapeOf } from "./builtins";
import { builtIn, call, type Call, type Handled } from "./calls";
import { entriesOf, keyOf, member, setMember } from "./members";
import { textMethod } from "./strings";
import { Closure, isPrimitive, plainly, Shape, Unknown, usually, type Value } from "./values";

const PACKAGE = /^(_|lodash|underscore|es-toolkit|min-dash|radash)($|[-./])/;
const METHODS = new Map([
  ..."map flatMap filter find findLast findIndex findLastIndex forEach some every reduce includes indexOf concat slice join reverse"
    .split(" ")
    .map((name) => [name, name] as const),
  ...Object.entries({ each: "forEach", contains: "includes", flatten: "flat" }),
]);
const OF_OBJECT = new Map(
  Object.entries({
    assign: "assign",
    assignIn: "assign",
    extend: "assign",
    keys: "keys",
    values: "values",
    entries: "entries",
    toPairs: "entries",
    fromPairs: "fromEntries",
  }),
);

const upperFirst = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());
const CASES = new Map<string, (text: string) => string>([
  ["upperFirst", upperFirst],
  ["capitalize", (text) => upperFirst(text.toLowerCase())],
  ["startCase", (text) => wordsOf(text).map(upperFirst).join(" ")],
  ["kebabCase", (text) => wordsOf(text).join("-").toLowerCase()],
  ["snakeCase", (text) => wordsOf(text).join("_").toLowerCase()],
]);

/** The function's own name, if it is one of such a package's. */
export function lodashName(callee: Value): string | undefined {
  if (!(callee instanceof Unknown)) return undefined;
  const { name = "", owner } = callee.hints;
  const from = [owner, owner?.hints.owner]
    .map((each) => each?.hints.name ?? "")
    .find((each) => PACKAGE.test(each));
  // `lodash.clonedeep` is in small letters, and the name that it is given has the capitals.
  const own = /^lodash[./](\w+)/.exec(from ?? "")?.[1] ?? name;
  const spelt = name.toLowerCase().endsWith(own.toLowerCase()) ? name.slice(-own.length) : own;
  return from && spelt.charAt(0).toLowerCase() + spelt.slice(1);
}

function stepsOf(path: Value): string[] {
  return (Array.isArray(path) ? path.map(keyOf) : (keyOf(path)?.match(/[^.[\]]+/g) ?? [undefined])).map(
    (key) => key ?? "...",
  );
}

function valueAt(owner: Value, steps: readonly string[], { machine, node }: Call): Value {
  return steps.reduce(
    (value: Value, key) => (value ?? undefined) && member(machine, value, key, node),
    owner,
  );
}

/** A function, a path or a pattern, as a function. */
function iteratee(given: Value, made: Call): (...args: Value[]) => Value {
  if (given instanceof Shape)
    return (value) =>
      [...given.fields].every(([key, part]) => plainly(valueAt(value, [key], made)) === plainly(part));
  if (typeof given === "string") return (value) => valueAt(value, stepsOf(given), made);
  return (...args) => (given === undefined ? args[0] : call(made.machine, given, undefined, args, made.node));
}

function merged(target: Value, source: Value, made: Call, keeps: boolean, depth: number): Value {
  if (target === undefined || source === undefined) return target ?? copyOf(source, made);
  const entries = depth > 0 && !isPrimitive(target) && !(target instanceof Closure) && entriesOf(source);
  if (target instanceof Shape && usually(source) instanceof Unknown) target.fields.set("...", source);
  if (!entries) return keeps || (target instanceof Shape && source instanceof Unknown) ? target : source;
  made.machine.step(made.node, entries.length);
  for (const [key, part] of entries) {
    const before = target instanceof Shape ? target.fields.get(key) : valueAt(target, [key], made);
    const value = merged(before, part, made, keeps, depth - 1);
    const written = source instanceof Shape ? source.sources.get(key) : undefined;
    if (value !== before) setMember(made.machine, target, key, value, written ?? made.node);
  }
  return target;
}

/** What needs a list or a table that is known. */
function ofEntries(entries: [string, Value][], made: Call): Value {
  const { machine, node, name, args } = made;
  const [first, second] = args.map(usually);
  const values = entries.map(([, value]) => value);
  const by = iteratee(second, made);
  const others = args.slice(1).flat().map(usually);
  const list = (kept: Value[]): Value => machine.array(kept, node);
  const table = (kept: Value[][]): Value =>
    first instanceof Shape && /^(pick|omit)/.test(name)
      ? new Shape(first.node, shapeOf(kept, made).fields, new Map(first.sources))
      : shapeOf(kept, made);
  machine.step(node, entries.length * (1 + (others.length >> 4)));
  const keyed = (): Value[] => entries.map(([key, value]) => plainly(by(value, key)));
  switch (name) {
    case "first":
    case "head":
      return values[0];
    case "last":
      return values.at(-1);
    case "size":
      return values.length;
    case "isEmpty":
      return values.length === 0 && (first instanceof Shape && !first.isLasting ? true : new Unknown(node));
    case "flattenDeep":
      return arrayMethod(values, { ...made, name: "flat", args: [16] })?.value;
    case "uniq":
      return list([...new Set(values)]);
    case "without":
    case "difference":
      return list(values.filter((value) => !others.includes(value)));
    case "take":
    case "drop":
      if (second instanceof Unknown) break;
      return list(name === "take" ? values.slice(0, Number(second ?? 1)) : values.slice(Number(second ?? 1)));
    case "pick":
      return table(others.flatMap((wanted) => entries.filter(([key]) => key === wanted)));
    case "omit":
      return table(entries.filter(([key]) => !others.includes(key)));
    case "mapValues":
      return table(entries.map(([key, value]) => [key, by(value, key)]));
  }
  if (!/^(reject|remove|(pick|omit|key|group|uniq|sort)By)$/.test(name)) return new Unknown(node);
  const keys = keyed();
  if (!keys.every(isPrimitive) && name !== "pickBy") return new Unknown(node);
  machine.step(node, (keys.length * keys.length) >> 6);
  switch (name) {
    case "pickBy":
    case "omitBy":
      return table(entries.filter((_, at) => Boolean(keys[at]) === (name === "pickBy")));
    case "keyBy":
      return table(values.map((value, at) => [keys[at], value]));
    case "groupBy":
      return table([...new Set(keys)].map((key) => [key, values.filter((_, at) => keys[at] === key)]));
    case "uniqBy":
      return list(values.filter((_, at) => keys.indexOf(keys[at]) === at));
    case "sortBy": {
      const rank = (at: number): number => (keys[at] ?? Infinity) as number;
      const order = [...keys.keys()].sort((a, b) => Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)));
      return list(order.map((at) => values[at]));
    }
    default: {
      const kept = values.filter((_, at) => !keys[at]);
      if (name === "reject") return list(kept);
      if (Array.isArray(first)) first.splice(0, first.length, ...kept);
      return list(values.filter((_, at) => keys[at]));
    }
  }
}

function listMethod(method: string, made: Call): Handled {
  const [first, second, ...rest] = made.args;
  const table = usually(first) instanceof Shape ? entriesOf(first) : undefined;
  const isShorthand =
    /^(map|flatMap|filter|find|some|every)/.test(method) && isPrimitive(second) !== second instanceof Shape;
  if (!table && !(isShorthand && Array.isArray(first)))
    return builtIn(first, { ...made, name: method, args: made.args.slice(1) });
  const by = iteratee(second, made);
  const list = table?.map(([, value]) => value) ?? (first as Value[]);
  const keyAt = (at: number): Value => table?.[at]?.[0] ?? at;
  if (method !== "reduce")
    return arrayMethod(list, { ...made, name: method, args: [second] }, (value, at) => by(value, keyAt(at)));
  return { value: list.reduce((sum: Value, value, at) => by(sum, value, keyAt(at)), rest[0]) };
}

export function lodashFunction(made: Call): Handled {
  const { machine, node, name, args } = made;
  const [first, second, third] = args;
  const known = usually(first);
  const [method, own, recase] = [METHODS.get(name), OF_OBJECT.get(name), CASES.get(name)];
  if (method) return listMethod(method, made);
  if (own) return globalFunction("Object", { ...made, name: own });
  if (recase && typeof known === "string") return { value: recase(known) };
  if (/^(toUpper|toLower|trim)$/.test(name) && typeof known === "string")
    return textMethod(first, known, { ...made, name: name.replace(/er$/, "erCase"), args: [] });
  switch (name) {
    case "get":
      return { value: valueAt(first, stepsOf(second), made) ?? third };
    case "set": {
      const steps = stepsOf(second);
      const last = steps.pop();
      const written = ("arguments" in node && node.arguments[2]) || node;
      setMember(machine, valueAt(first, steps, made), last, third, written);
      return { value: first };
    }
    case "cloneDeepWith":
      return { value: copyOf(first, made, 40, iteratee(second, made)) };
    case "clone":
      return { value: copyOf(first, made, 0) };
    case "merge":
    case "defaults":
    case "defaultsDeep": {
      const depth = name === "defaults" ? 1 : 20;
      return { value: args.reduce((sum: Value, each) => merged(sum, each, made, name !== "merge", depth)) };
    }
    case "range":
    case "times": {
      const [from, to] = name === "range" && args.length > 1 ? args : [0, first];
      const by = third ?? 1;
      if (typeof from !== "number" || typeof to !== "number" || typeof by !== "number") return undefined;
      const length = Math.max(Math.ceil((to - from) / by), 0) || 0;
      machine.step(node, length);
      const each = iteratee(name === "times" ? second : undefined, made);
      return { value: Array.from({ length }, (_, at) => each(from + at * by)) };
    }
    case "castArray":
      return known instanceof Unknown ? undefined : { value: Array.isArray(known) ? first : [first] };
    case "isArray":
      return globalFunction("Array", made);
  }
  const isKind = {
    isString: typeof known === "string",
    isFunction: known instanceof Closure,
    isNil: known === undefined || known === null,
    isUndefined: known === undefined,
  };
  if (Object.hasOwn(isKind, name))
    return known instanceof Unknown ? undefined : { value: isKind[name as keyof typeof isKind] };
  const entries = entriesOf(first);
  const value = entries ? ofEntries(entries, made) : new Unknown(node);
  return value instanceof Unknown && value.node === node ? undefined : { value };
}
