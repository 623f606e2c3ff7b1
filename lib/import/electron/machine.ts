import type * as t from "@babel/types";
import { ImportError } from "../types";
import { type Class, type Closure, type Guard, Scope, Shape, Unknown, usually, type Value } from "./values";
import type { Position } from "../notes";
import { type AppFiles, pathOf } from "./project/files";
import { Declarations } from "./project/declarations";
import type { Module } from "./project/modules";
import type { System } from "./platforms";

export type Use = "application" | "context" | "dock" | "tray";

/** Something that may be a menu, and the evidence for that. */
export interface Sighting {
  value: Value;
  node: t.Node;
  /** Electron was handed it, a function that nothing calls returned it, or it was merely written. */
  evidence: "built" | "returned" | "written";
  use?: Use;
  /** It was given to one window, which a Mac ignores. */
  isOfWindow?: "maybe" | "surely";
  name?: string;
}

/** A test that the files do not settle, and that decides what a function returns. */
export interface Fork {
  node: t.Node;
  test: Unknown;
  holds: boolean;
  /** What it would return otherwise, where that is one expression. */
  other?: () => Value;
}

/** A test that the files do not settle, and for which one outcome was picked. */
export interface Guess {
  node: t.Node;
  test: Unknown;
  /** The outcomes that were not read. For a `switch`, they are the numbers of its cases. */
  others: (boolean | number)[];
  /** Its branch puts other rows in place of those so far, and so may hide what an earlier test did. */
  replaces: boolean;
  /** The function that it is in. */
  within?: t.Node;
}

export class OutOfSteps extends ImportError {
  constructor(
    limit: number,
    readonly at: Position,
  ) {
    const where = at.file ? ` in ${at.file}` : "";
    super(
      `Working out the menus${where} takes more than the limit of ${limit.toLocaleString("en")} steps.`,
      at.line,
    );
  }
}

/** The state of one evaluation. Nothing of the file is ever run: its syntax tree is read for values. */
export class Machine {
  readonly globals = new Scope();
  readonly modules = new Map<string, Module>();
  readonly closures: Closure[] = [];
  stack: Closure[] = [];
  /** In the running call, each `return` that was passed over or taken on a guess. */
  forks: Fork[] = [];
  /** Each with a way to get an instance, since its fields may hold menus that no method mentions. */
  readonly classesWithFields = new Map<Class, () => Value>();
  readonly constructing = new Set<Class>();
  readonly sightings: Sighting[] = [];
  /** By their tests, the branches that were chosen by guess and hold menu items. */
  readonly assumptions = new Map<t.Node, string>();
  readonly guesses: Guess[] = [];
  /** The outcomes that tests are to have while a function is read again. */
  forced = new Map<t.Node, boolean | number>();
  /** The names of the variables that arrays and objects were first put in. */
  readonly names = new WeakMap<object, string>();
  /** The guard under which each array was made. A row added under another one is conditional. */
  readonly madeUnder = new WeakMap<Value[], Guard>();
  readonly collections = new WeakMap<Value[], "Map" | "Set">();
  /** The expressions that have read a field or a variable which is only what the app starts with. */
  readonly firstValues = new WeakSet<t.Node>();
  /** The templates that menus have been built from. */
  readonly spent = new WeakSet<Value[]>();
  /** The named fields that arrays have been given. */
  readonly extras = new WeakMap<Value[], Shape>();
  /** For a list that was filtered by a test that is not settled, the guard of each element that is no row yet. */
  readonly keptUnder = new WeakMap<Value[], Map<Value, Guard>>();
  /** The arrays of the module and of instances, which outlive any one call. */
  readonly lasting = new WeakSet<Value[]>();
  /** By where it happened, what was given to code or data from outside the file. */
  readonly handedOver = new Map<t.Node, Value[]>();
  /** For an object's `sources`, which its copies share, the array elements and arguments that gave it to a list. */
  readonly listed = new WeakMap<object, Set<t.Node>>();
  /** The `icon` and `toolTip` that the file gives a tray. */
  tray?: Shape;
  /** The branches that only a development build takes. */
  readonly unreleased = new Set<t.Node>();
  applicationMenu?: Value;
  /** The app's own modules that were needed, and are not among the files. */
  readonly missing = new Set<string>();
  /** By expression, where the texts that it took from a table or another file were written. */
  readonly reads = new Map<t.Node, Map<string, t.Node>>();
  /** The object literals that were worked out. */
  readonly made = new WeakSet<t.Node>();
  /** The sides of each `?:` that were worked out. */
  readonly taken = new Set<t.Node>();
  lastRead?: { text: string; written: t.Node };
  /** Where each pair was written, for those of a `Map`. */
  readonly pairs = new WeakMap<Value[], t.Node>();
  /** For a table in a locale file, the keys that lead to it. */
  readonly keyPaths = new Map<t.Node, string>();
  /** How often a helper's state has been read, or a test guessed. */
  doubts = 0;
  /** The function that is being read with unknown arguments. */
  entered?: Closure;
  /** For a list, the calls that have added to it, each with the function that was being read. */
  readonly additions = new WeakMap<Value[], Map<t.Node, Closure | undefined>>();
  readonly declarations = new Declarations(this);
  guard?: Guard;
  appName?: string;
  /** The English of a table of texts that is written in the code. */
  texts?: Shape;
  /** The code that fills a registry at launch is being read, so what is empty there is empty. */
  isSettingUp = false;
  /** A phrase has been asked for as a key, as with gettext, so a word in small letters is a text too. */
  keysAreTexts = false;
  private budget = 500_000;
  /** Lower while a helper runs. */
  private limit = Infinity;
  private depth = 0;
  private steps = 0;

  /** Whether the platform has been asked for. If not, the others would give the same. */
  askedPlatform = false;
  /** Whether a menu was built from a role such as `editMenu`, whose rows depend on the platform too. */
  expandedRoles = false;

  constructor(
    readonly files: AppFiles,
    readonly system: System = "darwin",
  ) {}

  get platform(): System {
    this.askedPlatform = true;
    return this.system;
  }

  /** Whether a test only tells a development build from a released one. In one file, a named one stays a condition. */
  isOfBuild(test: Value, at: t.Node): test is Unknown & { hints: { isBuild: true } } {
    if (!(test instanceof Unknown) || !test.hints.isBuild) return false;
    if (!test.condition) return true;
    // An export's conditions are the design's own.
    return (
      Boolean(this.files.context.app) &&
      !/\bfunction menuTemplate\(\s*_?actions\b/.test(this.files.scriptOf(at).text)
    );
  }

  admit(module: Module): void {
    this.modules.set(module.script.path, module);
    // Enough to read each part of the file many times over, so that only a runaway loop meets it.
    this.budget += 2 * module.script.text.length + (this.modules.size > 1 ? 20_000 : 0);
  }

  moduleOf(node: t.Node): Module | undefined {
    return this.modules.get(pathOf(node));
  }

  isInHelper(node: t.Node): boolean {
    return this.modules.size > 1 && Boolean(this.moduleOf(node)?.isHelper);
  }

  /** As far as can be told without reading it. */
  isHelperFile(path: string | undefined): boolean {
    return path !== undefined && !this.files.entries.has(path) && !/menu/i.test(path);
  }

  get isSpent(): boolean {
    return this.steps > Math.min(this.budget, this.limit);
  }

  step(node: t.Node, count = 1): void {
    this.steps += count;
    if (this.isSpent) throw new OutOfSteps(this.budget, this.files.at(node));
  }

  /** Runs code with at most so many steps, and leaves the calls in progress as they were even if it has to stop. */
  within<T>(steps: number, run: () => T): T {
    const { limit, guard, forks, stack, depth } = this;
    const { length } = stack;
    this.limit = Math.min(limit, this.steps + steps);
    try {
      return run();
    } finally {
      stack.length = length;
      Object.assign(this, { limit, guard, forks, stack, depth });
    }
  }

  /** Runs code that the import can do without, on steps of its own. */
  aside<T>(most: number, run: () => T): T | undefined {
    const { steps } = this;
    try {
      return this.within(most, run);
    } catch (error) {
      if (error instanceof OutOfSteps) return undefined;
      throw error;
    } finally {
      this.steps = steps;
    }
  }

  guess(node: t.Node, test: Unknown, others: Guess["others"], replaces = false): void {
    if (!this.isInHelper(node))
      this.guesses.push({ node, test, others, replaces, within: this.stack.at(-1)?.node });
  }

  /** Runs a module's own code, on which the place that first needed it has no bearing. */
  atTopLevel<T>(run: () => T): T {
    const { stack, guard, forks, doubts, limit } = this;
    Object.assign(this, { stack: [], guard: undefined, forks: [], limit: Infinity });
    const { steps } = this;
    try {
      return run();
    } finally {
      Object.assign(this, { stack, guard, forks, doubts, limit: limit + this.steps - steps });
    }
  }

  settingUp<T>(run: () => T): T {
    const { isSettingUp } = this;
    this.isSettingUp = true;
    try {
      return run();
    } finally {
      this.isSettingUp = isSettingUp;
    }
  }

  /** Follows an export, which may lead in a circle. */
  deeper(node: t.Node, read: () => Value): Value {
    if (this.depth > 60) return new Unknown(node);
    this.depth++;
    const value = read();
    this.depth--;
    return value;
  }

  /** Records that a text came from a table or a constant. */
  took(text: Value, written: t.Node | undefined): void {
    if (typeof text === "string" && written) this.lastRead = { text, written };
  }

  /** Works out an expression, and remembers where its text was written if it took one. */
  tracing(node: t.Node, run: () => Value): Value {
    const before = this.lastRead;
    const value = run();
    const read = this.lastRead;
    if (read && read !== before && read.text === usually(value))
      this.reads.set(node, (this.reads.get(node) ?? new Map<string, t.Node>()).set(read.text, read.written));
    return value;
  }

  text(node: t.Node): string {
    const { text, start } = this.files.scriptOf(node);
    return text.slice(Math.max((node.start ?? 0) - start, 0), (node.end ?? 0) - start);
  }

  /** The start of a node's code, on one line. */
  excerpt(node: t.Node): string {
    const text = this.text(node).slice(0, 200).replace(/\s+/g, " ");
    return text.length > 60 ? `${[...text].slice(0, 59).join("")}…` : text;
  }

  under<T>(guard: Guard, run: () => T): T {
    const outer = this.guard;
    // A row that a loop adds under a test is still one of the loop's.
    this.guard = outer?.isLoop && !guard.isLoop ? outer : guard;
    const result = run();
    this.guard = outer;
    return result;
  }

  array(values: Value[], node: t.Node): Value[] {
    this.step(node, values.length);
    if (this.guard) this.madeUnder.set(values, this.guard);
    if (this.stack.length === 0 && values.length === 0) this.lasting.add(values);
    return values;
  }

  /** Records that these values are what one element of a list came to. */
  list(element: t.Node | null | undefined, values: Value[]): Value[] {
    for (const value of element ? values : []) {
      const row = usually(value);
      if (row instanceof Shape)
        this.listed.set(row.sources, (this.listed.get(row.sources) ?? new Set<t.Node>()).add(element!));
    }
    return values;
  }

  /** Whether it is a list, such as that of recent files, which starts empty and fills while the app runs. */
  isFilledLater(value: Value): boolean {
    return (
      Array.isArray(value) &&
      value.length === 0 &&
      this.stack.length > 0 &&
      !this.isSettingUp &&
      this.lasting.has(value)
    );
  }
}
