// What the short commands get for "zod". Loading zod and building the design's schemas takes longer than all the
// rest of a small check, so this reads the same definitions into plain functions, which can only accept a value.
// Whatever they do not accept goes to zod, which has the last word and says what is wrong. It has only what
// those definitions use, and its test compares the two.
import type * as Zod from "zod";

const UNSURE = Symbol();

/** Gives what zod would, or `UNSURE`. */
type Read = (value: unknown) => unknown;
type Shape = Record<string, Schema>;
type Methods = Record<string, (...args: unknown[]) => Zod.ZodType>;

function zod(): typeof Zod {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Parsing cannot wait for an import().
  return require("zod");
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** An argument, with zod's schemas in place of these. */
function forZod(argument: unknown): unknown {
  if (argument instanceof Schema) return argument.real;
  if (Array.isArray(argument)) return argument.map(forZod);
  if (!isPlain(argument)) return argument;
  return Object.fromEntries(Object.entries(argument).map(([key, value]) => [key, forZod(value)]));
}

/** The same call, to make later on zod or on one of its schemas. */
function call(name: string, args: unknown[], on?: Schema): () => Zod.ZodType {
  return () => ((on?.real ?? zod()) as unknown as Methods)[name]!(...args.map(forZod));
}

/** Zod counts a string's code points. */
function sizeOf(value: string | number | unknown[]): number {
  if (typeof value === "number") return value;
  return typeof value === "string" && /[\ud800-\udbff]/.test(value) ? [...value].length : value.length;
}

class Schema {
  private made?: Zod.ZodType;

  constructor(
    readonly read: Read,
    private readonly make: () => Zod.ZodType,
  ) {}

  get real(): Zod.ZodType {
    return (this.made ??= this.make());
  }

  safeParse(
    value: unknown,
    context?: Parameters<Zod.ZodType["safeParse"]>[1],
  ): Zod.ZodSafeParseResult<unknown> {
    const data = this.read(value);
    return data === UNSURE ? this.real.safeParse(value, context) : { success: true, data };
  }

  private derive(name: string, args: unknown[], read: Read): Schema {
    return new Schema(read, call(name, args, this));
  }

  private after<T>(name: string, args: unknown[], change: (value: T) => unknown): Schema {
    return this.derive(name, args, (value) => {
      const data = this.read(value);
      return data === UNSURE ? data : change(data as T);
    });
  }

  private where<T>(name: string, args: unknown[], test: (value: T) => boolean): Schema {
    return this.after<T>(name, args, (value) => (test(value) ? value : UNSURE));
  }

  optional(): Schema {
    return this.derive("optional", [], (value) => (value === undefined ? value : this.read(value)));
  }
  nullable(): Schema {
    return this.derive("nullable", [], (value) => (value === null ? value : this.read(value)));
  }
  default(usual: unknown): Schema {
    return this.derive("default", [usual], (value) =>
      value === undefined ? structuredClone(usual) : this.read(value),
    );
  }
  describe(text: string): Schema {
    return this.derive("describe", [text], this.read);
  }
  meta(data: object): Schema {
    return this.derive("meta", [data], this.read);
  }
  min(least: number, error?: string): Schema {
    return this.where<string>("min", [least, error], (value) => sizeOf(value) >= least);
  }
  max(most: number, error?: string): Schema {
    return this.where<string>("max", [most, error], (value) => sizeOf(value) <= most);
  }
  regex(pattern: RegExp, error?: string): Schema {
    return this.where<string>("regex", [pattern, error], (value) => pattern.test(value));
  }
  startsWith(start: string, error?: string): Schema {
    return this.where<string>("startsWith", [start, error], (value) => value.startsWith(start));
  }
  refine(test: (value: unknown) => boolean, error?: unknown): Schema {
    return this.where("refine", [test, error], test);
  }
  overwrite(change: (value: unknown) => unknown): Schema {
    return this.after("overwrite", [change], change);
  }
}

class ObjectSchema extends Schema {
  constructor(
    readonly shape: Shape,
    make: () => Zod.ZodType,
  ) {
    super(objectReader(shape), make);
  }

  extend(more: Shape): ObjectSchema {
    return new ObjectSchema({ ...this.shape, ...more }, call("extend", [more], this));
  }
}

/** Like zod, it gives the members in the order of the shape, on which a design's digest depends. */
function objectReader(shape: Shape): Read {
  const keys = Object.keys(shape);
  return (value) => {
    if (!isPlain(value)) return UNSURE;
    for (const key in value) if (!Object.hasOwn(shape, key)) return UNSURE;
    const result: Record<string, unknown> = {};
    for (const key of keys) {
      const data = shape[key]!.read(value[key]);
      if (data === UNSURE) return data;
      if (data !== undefined || key in value) result[key] = data;
    }
    return result;
  };
}

function recordReader(keys: Schema, values: Schema): Read {
  return (value) => {
    if (!isPlain(value)) return UNSURE;
    const entries = Object.entries(value)
      .filter(([key]) => key !== "__proto__")
      .map(([key, each]) => [keys.read(key), values.read(each)]);
    return entries.some((entry) => entry.includes(UNSURE)) ? UNSURE : Object.fromEntries(entries);
  };
}

function leaf(name: string, args: unknown[], test: (value: unknown) => boolean): Schema {
  return new Schema((value) => (test(value) ? value : UNSURE), call(name, args));
}

export const string = (): Schema => leaf("string", [], (value) => typeof value === "string");
export const boolean = (): Schema => leaf("boolean", [], (value) => typeof value === "boolean");
export const number = (): Schema => leaf("number", [], Number.isFinite);
export const int = (): Schema => leaf("int", [], Number.isSafeInteger);
export const unknown = (): Schema => leaf("unknown", [], (value) => value !== undefined);
export const literal = (only: unknown): Schema => leaf("literal", [only], (value) => value === only);
const oneOf = (all: readonly unknown[]): Schema => leaf("enum", [all], (value) => all.includes(value));
export { oneOf as enum };

export function base64(): Schema {
  const test = (text: string): boolean => text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text);
  return leaf("base64", [], (value) => typeof value === "string" && test(value));
}

export function strictObject(shape: Shape): ObjectSchema {
  return new ObjectSchema(shape, call("strictObject", [shape]));
}

/** Not for an enum of keys, all of which zod would require. */
export function record(keys: Schema, values: Schema): Schema {
  return new Schema(recordReader(keys, values), call("record", [keys, values]));
}

export function partialRecord(keys: Schema, values: Schema): Schema {
  return new Schema(recordReader(keys, values), call("partialRecord", [keys, values]));
}

export function array(element: Schema): Schema {
  const read: Read = (value) => {
    if (!Array.isArray(value)) return UNSURE;
    const result: unknown[] = [];
    for (const each of value) {
      const data = element.read(each);
      if (data === UNSURE) return data;
      result.push(data);
    }
    return result;
  };
  return new Schema(read, call("array", [element]));
}

/** No value may fit two of the options. */
export function union(options: Schema[]): Schema {
  const read: Read = (value) => {
    for (const option of options) {
      const data = option.read(value);
      if (data !== UNSURE) return data;
    }
    return UNSURE;
  };
  return new Schema(read, call("union", [options]));
}

export function discriminatedUnion(key: string, options: ObjectSchema[]): Schema {
  const read: Read = (value) =>
    (isPlain(value) && options.find(({ shape }) => shape[key]!.read(value[key]) !== UNSURE)?.read(value)) ||
    UNSURE;
  return new Schema(read, call("discriminatedUnion", [key, options]));
}

export function lazy(get: () => Schema): Schema {
  return new Schema((value) => get().read(value), call("lazy", [() => get().real]));
}

export const config: typeof Zod.config = (settings) => zod().config(settings);

export function toJSONSchema(schema: Schema, options?: Zod.core.ToJSONSchemaParams): object {
  return zod().toJSONSchema(schema.real, options);
}

export const toDotPath: typeof Zod.core.toDotPath = (path) => zod().core.toDotPath(path);
