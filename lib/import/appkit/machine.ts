import { camelCase, wordsOf } from "../../design/names";
import type { Notebook } from "../notes";
import type { NibRow } from "../origins";
import type { Expression, Written } from "../swift/code";
import type { Syntax } from "../swift/parser";
import { ImportError } from "../types";
import { Conditions, type Guard, type Guards, not, settle, type Truth, within, without } from "./guards";
import { Nibs } from "./nibs";
import { type Birth, type AddedItem, Instance, Item, Menu, type Use } from "./objects";
import type { Program } from "./program";
import type { Routine } from "./routines";
import {
  choose,
  type Closure,
  FALSE,
  flag,
  type Given,
  narrow,
  overwritten,
  TRUE,
  type Unknown,
  UNSET,
  type Value,
} from "./values";

/** A variable or a stored property. */
export interface Slot {
  value: Value;
  /** What held where it was declared. */
  guards: Guards;
  type?: string;
  /** The turn that last assigned to a property. */
  turn?: number;
}

/** One call of a function or a closure. */
export interface Frame {
  self?: Value;
  /** The type whose code it is. */
  owner: string;
  routine?: Routine;
  /** What held when it was called. */
  guards: Guards;
  result: Slot;
  returned: Slot;
}

export interface Scope {
  variables: Map<string, Slot>;
  parent?: Scope;
  frame: Frame;
  /** The statements that follow are passed over once one of these is true. */
  exits: readonly Slot[];
  onBreak?: Slot;
  onContinue?: Slot;
  /** The label of the loop whose body it is. */
  label?: string;
}

/** The statements and list elements that are being read, from the innermost out. */
export interface Trail {
  code: Syntax | Expression;
  /** It and its neighbours. */
  among: readonly (Syntax | Expression)[];
  role: "statement" | "element" | "builderLine";
  routine?: Routine;
  /** The first menu that it calls a method of, as it is written. */
  receiver?: { text: string; menu: Menu };
  /** It gives a description that an item is made from, and not the item. */
  describes?: boolean;
  outer?: Trail;
}

/** Stands in for a function of the app. It gives undefined to let that function be read. */
export type Override = (self: Value | undefined, args: readonly Given[], at: Written) => Value | undefined;

export class OutOfSteps extends ImportError {
  constructor() {
    super("The code is too involved to follow. Import only the part that holds the menus.");
  }
}

const DEEPEST = 60;
const MOST_OF_THE_REST = 0.5;
/** Added for each turn, so that a short function is read however long the others were. */
const LEAST_STEPS = 2000;
const MOST_HELPED = 200;

/**
 * The state of a reading. Code under a test that cannot be settled is read all the same, under a guard, and
 * whatever it assigns or adds carries that guard.
 */
export class Machine {
  readonly conditions = new Conditions();
  guards: Guards = [];
  trail?: Trail;
  /** Counts the functions that the reading starts from. Which of two runs first in the app is not known. */
  turn = 0;
  /** The turns of closures that the app is called back with, at some time. */
  readonly callbacks = new Set<number>();
  private share = Infinity;
  /** The functions that were not read to their end. */
  readonly unfinished = new Set<Written>();
  readonly stack: Frame[] = [];

  readonly menus: Menu[] = [];
  readonly items: Item[] = [];
  /** Every row that was ever added, in order. */
  readonly added: { menu: Menu; entry: AddedItem }[] = [];
  /** Menus that the code did not make, or gave to what it did not make, by the key of what stands for them. */
  readonly outside = new Map<string, Menu>();
  /** The use of a menu that was not made yet, by the name of its property. */
  readonly promised = new Map<string, Use>();
  mainMenu?: Menu;
  /** The instance of each class that its methods are read with. */
  readonly instances = new Map<string, Instance>();
  readonly statics = new Map<Routine, Slot>();
  readonly visited = new Set<Routine>();
  /** The rows that a function without arguments added, for each receiver. */
  readonly built = new Map<Routine, Map<unknown, Machine["added"]>>();
  /** How often a function has emptied a menu. */
  readonly rebuilds = new Map<Routine, number>();
  /** How often a long function has been read with nothing settled to go on. */
  readonly blindCalls = new Map<Routine, [outsideLoops: number, inLoops: number]>();
  /** The steps that long readings of a function took, only to give nothing that a menu shows. */
  readonly wasted = new Map<Routine, number>();
  readonly costs = new Map<Routine, number>();
  /** The functions that turned out to look a key up in the app's strings. */
  readonly lookups = new Set<Routine>();
  stepsTaken = 0;
  readonly reached = new Set<Syntax>();
  /** The tests of the version of macOS. */
  readonly forOtherSystems = new Set<Syntax>();
  readonly closures = new Map<Syntax, { closure: Closure; guards: Guards }>();
  readonly overrides = new Map<string, Override>();
  /** Whether a function is read only where a call clearly leads to it. */
  isLeftOut: (routine: Routine) => boolean = () => false;
  readonly nibs: Nibs;
  /** The items of interface files that code removes, renames or gives another shortcut, and where. */
  readonly changedNibs = new Map<Item, Written>();

  constructor(
    readonly program: Program,
    readonly notebook: Notebook,
    private steps: number,
    nibs: readonly NibRow[] = [],
  ) {
    this.nibs = new Nibs(this, nibs);
  }

  step(count = 1): void {
    this.share -= count;
    this.stepsTaken += count;
    if ((this.steps -= count) < 0 || this.share < 0) throw new OutOfSteps();
  }

  /** Reads one of the functions that the reading starts from. If it takes too long, the others still have their turn. */
  takeTurn(at: Written, read: () => void): void {
    const { guards } = this;
    this.turn++;
    this.share = this.steps * MOST_OF_THE_REST;
    try {
      read();
    } catch (error) {
      if (!(error instanceof OutOfSteps)) throw error;
      this.unfinished.add(at);
      [this.guards, this.trail, this.stack.length] = [guards, undefined, 0];
    }
    [this.share, this.steps] = [Infinity, this.steps + (this.turn < MOST_HELPED ? LEAST_STEPS : 0)];
  }

  get isTooDeep(): boolean {
    return this.stack.length > DEEPEST;
  }

  /** The statement being read, or the one that called the helper that it is in. */
  get site(): Trail | undefined {
    let trail = this.trail;
    while (trail?.routine?.isHelper) trail = trail.outer;
    return trail;
  }

  birth(type: string, at: Written): Birth {
    return { type, at, guards: this.guards, turn: this.turn };
  }

  newMenu(type: string, at: Written): Menu {
    const menu = new Menu(this.birth(type, at));
    const maker = this.stack.findLast(({ routine }) => routine && !routine.isHelper)?.routine;
    menu.maker = maker ? [maker.owner, maker.name] : [];
    menu.site = this.site?.code;
    this.menus.push(menu);
    return menu;
  }

  newItem(type: string, at: Written): Item {
    const item = new Item(this.birth(type, at));
    item.trail = this.site;
    item.isFromHelper = this.trail !== item.trail;
    this.items.push(item);
    return item;
  }

  /** A structure is a value, so a variable that may change one has its own. */
  copied(value: Value): Value {
    if (!(value instanceof Instance) || !this.program.isStruct(value.birth.type)) return value;
    const copy = new Instance({ ...value.birth, guards: this.guards });
    for (const [name, slot] of value.fields) copy.fields.set(name, this.slot(slot.value, slot.type));
    return Object.assign(copy, { isDescribed: value.isDescribed, isLocal: value.isLocal });
  }

  unknown(at: Written, name?: string, more?: Partial<Unknown>): Unknown {
    name ??= camelCase(wordsOf(at.text.slice(0, 200)).slice(0, 6)) || "value";
    const key = more?.key && more.key.length < 300 ? more.key : this.conditions.freshKey();
    return { kind: "unknown", name, at, ...more, key };
  }

  slot(value: Value = UNSET, type?: string): Slot {
    return { value, guards: this.guards, type };
  }

  scope(frame: Omit<Frame, "guards" | "result" | "returned">, parent?: Scope): Scope {
    const returned = this.slot(FALSE);
    return {
      variables: new Map(),
      parent,
      frame: { ...frame, guards: this.guards, result: this.slot(), returned },
      exits: [returned],
    };
  }

  read(slot: Slot): Value {
    return narrow(slot.value, this.guards);
  }

  write(slot: Slot, value: Value): void {
    const guards = without(this.guards, slot.guards);
    this.step(guards.length * (value.kind === "list" ? 1 + (value.elements.length >> 3) : 1));
    slot.value = overwritten(slot.value, guards, value);
  }

  under<T>(guards: Guards, read: () => T): T {
    const outer = this.guards;
    this.guards = within(outer, ...guards);
    try {
      return read();
    } finally {
      this.guards = outer;
    }
  }

  along<T>(trail: Trail | undefined, read: () => T): T {
    const outer = this.trail;
    this.trail = trail ?? outer;
    try {
      return read();
    } finally {
      this.trail = outer;
    }
  }

  /** Reads the side that holds, or both. */
  branch(truth: Truth, yes: () => Value, no: () => Value): Value {
    const known = settle(truth, this.guards);
    if (typeof known === "boolean") return known ? yes() : no();
    return choose(known, this.under([known], yes), this.under([not(known)], no));
  }

  /** Reads once for each thing that a value may be. */
  each(value: Value, read: (one: Value) => Value): Value {
    if (value.kind !== "choice") return read(value);
    this.step();
    return this.branch(
      { condition: value.condition, holds: true },
      () => this.each(value.yes, read),
      () => this.each(value.no, read),
    );
  }

  /** The guard for one reading of a loop that stands for all of its turns. */
  loop(name: string, at: Written): Guard {
    return this.conditions.guard(this.conditions.freshKey(), name, at, { isLoop: true });
  }

  truth(value: Value, at: Written): Truth {
    if (value.kind === "flag") return value.value;
    if (value.kind === "nil") return false;
    if (value.kind !== "choice") {
      const { key, name } = value.kind === "unknown" ? value : this.unknown(at);
      return settle(this.conditions.guard(key, name, at), this.guards);
    }
    const { conditions } = this;
    const guard = { condition: value.condition, holds: true };
    const [yes, no] = [this.truth(value.yes, at), this.truth(value.no, at)];
    if (yes === true || no === true)
      return settle(yes === true ? conditions.or(guard, no) : conditions.or(not(guard), yes), this.guards);
    return settle(conditions.or(conditions.and(guard, yes), conditions.and(not(guard), no)), this.guards);
  }
}

export function valueOf(truth: Truth): Value {
  return typeof truth === "boolean" ? flag(truth) : choose(truth, TRUE, FALSE);
}

export function inner(scope: Scope, more?: Partial<Scope>): Scope {
  return { ...scope, variables: new Map(), parent: scope, ...more };
}

export function variable(scope: Scope | undefined, name: string): Slot | undefined {
  for (; scope; scope = scope.parent) {
    const slot = scope.variables.get(name);
    if (slot) return slot;
  }
  return undefined;
}
