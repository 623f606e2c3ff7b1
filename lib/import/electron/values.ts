import type * as t from "@babel/types";
import type { LocaleEntry } from "../catalogs/locale";
import type { Module } from "./project/modules";

export type Primitive = string | number | boolean | null | undefined;
export type Value = Primitive | Value[] | Shape | Closure | Class | Unknown;

/** Stands for the app's name in a string, until the name is known. */
export const APP_NAME = "\u{10fffd}";

/** A test that the file does not settle, or a loop over data that it does not hold. */
export interface Guard {
  node: t.Node;
  /** The test as a condition of the design, if it is a plain name. */
  condition?: string;
  isLoop?: boolean;
  /** The row is shown in place of the run-time list before it. */
  isForEmptyList?: boolean;
  /** For a branch that only takes rows away, the guard under which they stay. */
  otherwise?: Guard;
}

/** An object. */
export class Shape {
  /** It is in its menu only under this. */
  guard?: Guard;
  /** Made by Electron from a template. What the app assigns to it later is run-time state. */
  built?: "menu" | "item";
  of?: Class;
  /** It was made as its module loaded, so the app may change it. */
  isLasting?: boolean;
  /** A module's exports, each worked out when it is read. */
  lazy?: { keys: string[]; get(key: string, at: t.Node): Value };

  constructor(
    readonly node: t.Node,
    readonly fields = new Map<string, Value>(),
    /** Where each field was written. */
    readonly sources = new Map<string, t.Node>(),
  ) {}
}

export class Closure {
  wasCalled = false;
  /** Nothing in the files called it, so it was read with unknown arguments. */
  wasEntered = false;
  /** It was given to a function of the app, which calls it if it is needed. */
  wasPassed = false;
  /** What names the channel whose messages it handles. */
  channel?: t.Node;
  /** Functions that are given its arguments, and whose results it gets in their place. */
  selectors?: Value[];
  /** The methods of what `new` makes from it. */
  prototype?: Shape;
  /** The first object that `new` made from it. */
  instance?: Shape;
  /** What has been assigned to its properties. */
  statics?: Map<string, Value>;
  /** What `bind` made it from. */
  bound?: { target: Closure; self: Value; args: Value[] };

  constructor(
    readonly node: t.Function,
    readonly scope: Scope,
    public name?: string,
    /** What `this` is when nothing else says. */
    public owner?: () => Value,
  ) {}
}

export class Class {
  readonly methods = new Map<string, Closure>();
  readonly setters = new Map<string, Closure>();
  readonly statics = new Map<string, Value>();
  /** The first one made, or else one made with unknown arguments. */
  instance?: Shape;

  constructor(
    readonly node: t.Class,
    readonly scope: Scope,
    readonly parent: Value,
  ) {}
}

/** What is known of a value that comes from outside the file, or from the running app. */
export interface Hints {
  /** The last name on the way to it: `isOpen` for `tab.isOpen`. */
  name?: string;
  /** What it was read from. */
  owner?: Unknown;
  /** It is the opposite of what `name` stands for. */
  negated?: boolean;
  /** What it is unless the app says otherwise: a default, or a fallback after `||`. */
  usual?: { value: Value };
  /** As text, with each unknown part in braces, or guessed from a translation key. */
  reading?: string;
  /** Rows that were passed to the function that gave it. */
  given?: Value[];
  /** The two results of a test that the file does not settle. */
  choice?: { test: Unknown; whenTrue: Value; whenFalse: Value };
  /** The text that it was asked for by: `save` for `keymap.get("save")`. */
  key?: string;
  /** Its usual value is only what the app starts with. */
  isDefault?: boolean;
  /** Its usual value is only the fallback for this, which is not known. */
  fallbackFor?: t.Node;
  /** It tells a development build from a released one, whose value is the usual one. */
  isBuild?: boolean;
  /** Of `a && b`, a condition without which it is false. */
  needs?: string;
  message?: Message;
  /** Where a keymap has its usual value. */
  keymap?: t.Node;
  /** It is one of a list's rows, and which is not known. */
  isSomeRow?: boolean;
  /** It is a function that translates, and puts this before each key. */
  lookUp?: string;
  /** It is a store of settings, and these are the options that it was made with. */
  defaults?: Shape;
  /** The file that it names, or was read from. */
  path?: string;
  /** What it is the JSON of. */
  json?: Value;
}

/** A text that the app translates. */
export interface Message {
  key: string;
  /** In the app's own language. There is none where the key, or a default beside it, is the text. */
  entry?: LocaleEntry;
  /** A catalog's text as the code would show it. */
  fill(text: string): string;
}

/** A name whose value is worked out when it is read. */
export interface Link {
  read(): Value;
  /** Reading it would take a file without menus. */
  isHelper(): boolean;
}

export class Unknown {
  /** What has been read from it or assigned to it. */
  members?: Map<string, Value>;
  /** Rows that were added to it, as to an array. */
  added?: Value[];
  /** It was spread into an array, where it stands for any number of elements. */
  isSpread?: boolean;
  /** It is a flag or a reference of the file, which the app changes as it runs. */
  isChanging?: boolean;

  constructor(
    readonly node: t.Node,
    readonly hints: Hints = {},
  ) {}

  get condition(): string | undefined {
    const { name, negated } = this.hints;
    return name && /^[A-Za-z_]\w{0,80}$/.test(name) && name !== "length"
      ? (negated ? "!" : "") + name
      : undefined;
  }
}

export class Scope {
  readonly names = new Map<string, Value>();
  links?: Map<string, Link>;

  constructor(
    readonly parent?: Scope,
    readonly isFunction = false,
    /** Whose top level it is. */
    readonly module?: Module,
  ) {}

  get(name: string): Value {
    const link = this.links?.get(name);
    return link ? link.read() : this.names.get(name);
  }

  set(name: string, value: Value): void {
    this.links?.delete(name);
    this.names.set(name, value);
  }

  link(name: string, link: Link): void {
    this.names.set(name, undefined);
    (this.links ??= new Map()).set(name, link);
  }

  /** The scope that declares a name. */
  find(name: string): Scope | undefined {
    return this.names.has(name) ? this : this.parent?.find(name);
  }

  get forVar(): Scope {
    return this.isFunction || !this.parent ? this : this.parent.forVar;
  }
}

export function isPrimitive(value: Value): value is Primitive {
  return typeof value !== "object" || value === null;
}

/** The value itself or, for an unknown one, what it usually is, if that is known. */
export function usually(value: Value): Value {
  return value instanceof Unknown && value.hints.usual ? usually(value.hints.usual.value) : value;
}

/** A value to compute with. A translated text is as good as known. */
export function plainly(value: Value): Value {
  return value instanceof Unknown && value.hints.message ? usually(value) : value;
}

/** A value as part of a title. */
export function readingOf(value: Value): string {
  const known = usually(value);
  if (isPrimitive(known)) return String(known);
  return known instanceof Unknown ? (known.hints.reading ?? `{${subjectOf(known)}}`) : "{value}";
}

/** `version` for `app.getVersion()`, and `title` for `title.slice(0, 20)`. */
function subjectOf({ hints: { name = "value", owner } }: Unknown): string {
  if (owner && /^(replace(All)?|slice|substr(ing)?|trim|to(Upper|Lower)Case|toString)$/.test(name))
    return subjectOf(owner);
  return name.replace(/^get(\p{Lu})(?=\p{Ll})/u, (_, first: string) => first.toLowerCase());
}

export function lineOf(node: t.Node): number {
  return node.loc?.start.line ?? 1;
}

/** The rows of a template, or of a menu that has been built. */
export function rowsIn(value: Value): Value[] | undefined {
  const rows = value instanceof Shape && value.built === "menu" ? value.fields.get("items") : value;
  return Array.isArray(rows) ? rows : undefined;
}

/** The same rows, marked as being there only under a guard. They stay the same objects to the code. */
export function guarded(value: Value, guard: Guard): Value {
  if (Array.isArray(value)) return value.map((row) => (Array.isArray(row) ? row : guarded(row, guard)));
  if (!(value instanceof Shape) || value.built === "menu") return value;
  const kept = value.guard?.isLoop ? value.guard : guard;
  return Object.assign(new Shape(value.node, value.fields, value.sources), {
    built: value.built,
    guard: kept,
  });
}
