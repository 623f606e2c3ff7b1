import { unknownListMethod } from "./arrays";
import { call, type Call, type Handled } from "./calls";
import { entriesOf, keyOf, member, setMember, spreadInto } from "./members";
import { binary, joined, negation } from "./operators";
import { filledIn } from "./outside";
import { newPattern } from "./patterns";
import { dataAt, pathFrom } from "./project/data";
import { isPrimitive, plainly, Shape, Unknown, usually, type Value } from "./values";
import { lodashFunction } from "./lodash";

const NUMERIC = new Map<string, (...args: never[]) => Value>([
  [".Number", Number],
  ["String.fromCharCode", String.fromCharCode],
  ["String.fromCodePoint", (code: number) => String.fromCodePoint(Math.min(code >>> 0, 0x10ffff))],
  ["Number.isInteger", Number.isInteger],
  ["Number.isFinite", Number.isFinite],
  ["Number.isNaN", Number.isNaN],
  [".isNaN", isNaN],
  ...["", "Number"].flatMap((owner) =>
    [parseInt, parseFloat].map((parse) => [`${owner}.${parse.name}`, parse] as const),
  ),
  ...(["min", "max", "round", "floor", "ceil", "abs", "pow", "trunc", "sign", "sqrt"] as const).map(
    (name) => [`Math.${name}`, Math[name]] as const,
  ),
]);

/** A copy that can be changed apart from the original. It keeps where each part was written. */
export function copyOf(value: Value, made: Call, depth = 40, instead?: (part: Value) => Value): Value {
  if (depth < 0) return value;
  const other = isPrimitive(plainly(value)) || value instanceof Unknown ? undefined : instead?.(value);
  if (other !== undefined) return other;
  const inner = (part: Value): Value => copyOf(part, made, depth - 1, instead);
  if (Array.isArray(value)) return made.machine.array(value.map(inner), made.node);
  if (!(value instanceof Shape) || value.of || value.built) return value;
  made.machine.step(made.node, value.fields.size + 1);
  const fields = value.lazy ? entriesOf(value)! : [...value.fields];
  const copy = new Shape(
    value.node,
    new Map(fields.map(([key, part]) => [key, inner(part)])),
    new Map(value.sources),
  );
  return Object.assign(copy, { guard: value.guard });
}

export function shapeOf(pairs: readonly Value[], { machine, node }: Call): Shape {
  machine.step(node, pairs.length);
  const entry = (pair: Value): [string, Value] =>
    Array.isArray(pair) ? [keyOf(pair[0]) ?? "...", pair[1]] : ["...", pair];
  return new Shape(node, new Map(pairs.map(entry)));
}

/** `Object.keys`, `Array.isArray` and the like. `owner` is empty for a plain function. */
export function globalFunction(owner: string, made: Call): Handled {
  const { machine, node, name, args } = made;
  const [first, second, third] = args;
  const whole = `${owner}.${name}`;
  const compute = NUMERIC.get(whole);
  if (compute)
    return args.length <= 100 && args.every(isPrimitive)
      ? { value: compute(...(args as never[])) }
      : undefined;
  switch (whole) {
    case ".String":
      return { value: joined([first], node) };
    case ".Boolean":
      return { value: negation(negation(first, node), node) };
    case ".RegExp":
      return { value: newPattern(made) };
    case "util.format":
    case ".format":
    case ".sprintf":
    case ".vsprintf":
      return typeof usually(first) === "string"
        ? { value: filledIn(usually(first) as string, args.slice(1), node) }
        : undefined;
    case "Object.freeze":
    case "Object.seal":
    case "Promise.resolve":
    case "Promise.all":
      return { value: first };
    case ".structuredClone":
      return { value: copyOf(first, made) };
    case "JSON.stringify":
      return isPrimitive(first)
        ? { value: JSON.stringify(first) }
        : { value: new Unknown(node, { json: first }) };
    case "JSON.parse": {
      const { json, path } = first instanceof Unknown ? first.hints : { json: undefined, path: undefined };
      const value = json ? copyOf(json, made) : path && dataAt(machine, path, node);
      return value ? { value } : undefined;
    }
    case ".Array":
    case "Array.of":
      if (owner || typeof first !== "number" || args.length > 1) return { value: machine.array(args, node) };
      machine.step(node, Math.max(first, 0) || 0);
      return { value: Array.from<Value>({ length: first }) };
    case "Array.isArray": {
      const known = usually(first);
      return { value: known instanceof Unknown ? new Unknown(node) : Array.isArray(known) };
    }
    case "Array.from": {
      const length = first instanceof Shape ? first.fields.get("length") : undefined;
      if (typeof length === "number" && length > 0) machine.step(node, length);
      const values =
        typeof length === "number"
          ? Array.from<Value>({ length })
          : typeof first === "string"
            ? [...first]
            : first;
      if (second && first instanceof Unknown)
        return unknownListMethod(first, { machine, node, name: "map", args: [second] });
      if (!Array.isArray(values)) return { value: first instanceof Unknown ? first : new Unknown(node) };
      const mapped = values.map((value, index) =>
        second ? call(machine, second, undefined, [value, index], node) : value,
      );
      return { value: machine.array(mapped, node) };
    }
    case "Object.create": {
      const value = new Shape(node);
      spreadInto(machine, value, first, node);
      return { value };
    }
    case "Object.assign":
      if (Array.isArray(first) && Array.isArray(second))
        first.splice(0, second.length, ...second.slice(0, 20_000));
      if (first instanceof Shape)
        for (const source of args.slice(1)) spreadInto(machine, first, source, node);
      return { value: first };
    case "Object.defineProperty":
      if (third instanceof Shape && second !== "__esModule") {
        const getter = third.fields.get("get");
        // A compiler's exports are getters of names that have no value yet.
        if (!getter) setMember(machine, first, keyOf(second), third.fields.get("value"), third.node);
        else if (first instanceof Shape) first.fields.set("...", new Unknown(node));
      }
      return { value: first };
    case "Object.hasOwn":
    case "Reflect.has":
      return { value: binary("in", second, first, node) };
    case "Reflect.get":
      return { value: member(machine, first, keyOf(second), node) };
    case "Object.keys":
    case "Object.getOwnPropertyNames":
    case "Object.values":
    case "Object.entries": {
      const parts = entriesOf(first)?.map((entry) =>
        name === "entries" ? entry : entry[name === "values" ? 1 : 0],
      );
      const more = first instanceof Shape && first.fields.get("...");
      if (more instanceof Unknown) parts?.push(Object.assign(new Unknown(more.node), { isSpread: true }));
      return {
        value: parts ? machine.array(parts, node) : first instanceof Unknown ? first : new Unknown(node),
      };
    }
    case "Object.groupBy":
      return lodashFunction(made);
    case "Object.fromEntries":
      return Array.isArray(first) ? { value: shapeOf(first, made) } : undefined;
    default:
      return pathFrom(owner, made);
  }
}
