import type { Modifier, Shortcut } from "../../design/shortcut";
import { walk } from "../../design/tree";
import type { Design, DesignNode, TextField } from "../../design/types";
import type { Addition, Origin, Origins, PropertyOrigin } from "../origins";
import type { Written } from "../swift/code";
import type { Guards } from "./guards";
import type { Trail } from "./machine";
import type { Item, Menu } from "./objects";
import type { Program } from "./program";
import type { Spot, Text, Value } from "./values";

/** What a node was made from. */
export interface Trace {
  at: Written & { start?: number };
  item?: Item;
  /** The menu that it is in, and the one that it holds or is. */
  menu?: Menu;
  submenu?: Menu;
  /** The code that added it. */
  trail?: Trail;
  /** The tests that it is added under. */
  guards?: Guards;
  fixed?: string;
  addition?: Addition;
  texts: Partial<Record<TextField, Text>>;
  /** In the menu bar, the title of the item, which its menu repeats. */
  twin?: Text;
  shortcut?: Shortcut;
  mask?: Modifier[];
  /** Absent if the shortcut is not settled. */
  key?: Value;
  /** Nil if the code leaves the usual Command. */
  modifiers?: Value;
  /** Its action is named after its title. */
  isActionMadeUp?: boolean;
  /** In Menuwright's export, a toolbar control whose rows are its options. */
  holdsOptions?: boolean;
}

export interface Detail extends Trace {
  program: Program;
  /** The statement or the element that adds this row and no other. */
  own?: Trail;
}

export function spotOf(value: Value | undefined): Spot | undefined {
  return value && "spot" in value ? value.spot : undefined;
}

function keyOf({ file, start, omitted, entry }: Spot): string {
  return entry?.origin ? `${entry.origin.file} ${entry.key}` : `${file} ${start} ${omitted?.order}`;
}

/** Tells the nodes whose text or shortcut is spelt at a spot. */
export function usersOfSpots(traces: Iterable<[string, Trace | undefined]>): (spot: Spot) => string[] {
  const users = new Map<string, string[]>();
  for (const [id, trace] of traces) {
    for (const value of [...Object.values(trace?.texts ?? {}), trace?.key, trace?.modifiers]) {
      const spot = spotOf(value);
      if (spot) (users.get(keyOf(spot)) ?? users.set(keyOf(spot), []).get(keyOf(spot))!).push(id);
    }
  }
  return (spot) => users.get(keyOf(spot)) ?? [];
}

function* outwards(trail: Trail | undefined): Iterable<Trail> {
  for (; trail; trail = trail.outer) yield trail;
}

export function originsOf(
  design: Design,
  traces: ReadonlyMap<string, Trace>,
  program: Program,
): Origins<Detail> {
  /** For each piece of code, the first row that it adds and whether it adds any outside that one. */
  const adders = new Map<Trail["code"], { first: string; isShared: boolean }>();
  const visit = (node: DesignNode, above: readonly string[]): void => {
    const trace = traces.get(node.id);
    for (const { code } of outwards(trace?.trail)) {
      const known = adders.get(code);
      if (!known) adders.set(code, { first: node.id, isShared: false });
      else known.isShared ||= known.first !== node.id && !above.includes(known.first);
    }
    // An alternate has a line of its own.
    for (const child of node.children ?? [])
      visit(child, child.kind === "alternate" ? above : [...above, node.id]);
  };
  for (const node of design.children) visit(node, []);

  const usersOf = usersOfSpots(traces);
  const origins = new Map<string, Origin<Detail>>();
  walk(design.children, ({ id }) => {
    const trace = traces.get(id);
    if (!trace) return;
    const singles = [...outwards(trace.trail)].filter(
      ({ code }) => adders.get(code)!.first === id && !adders.get(code)!.isShared,
    );
    const own =
      singles.find(({ routine }) => !routine?.isHelper) ?? singles.find(({ among }) => among.length > 1);
    const { file, line, start = 0, text } = trace.at;
    const range = { file, line, start, end: start + text.length };
    const propertyOf = (value: Value | undefined): PropertyOrigin => {
      const spot = spotOf(value);
      if (!spot) return { ...range, from: "computed" };
      const { file, line, start, end } = spot.entry?.origin ?? spot;
      return {
        file,
        line,
        start,
        end,
        from: usersOf(spot).length > 1 ? "shared" : spot.entry?.origin ? "catalog" : "literal",
      };
    };
    const properties = Object.fromEntries(
      Object.entries(trace.texts).map(([field, value]) => [field, propertyOf(value)]),
    );
    if (trace.shortcut) properties.shortcut = propertyOf(trace.key);
    const fixed =
      trace.fixed ?? (trace.item && !own ? "is added by code that adds other rows too" : undefined);
    origins.set(id, {
      ...range,
      properties,
      fixed,
      addition: trace.addition,
      detail: { ...trace, program, own },
    });
  });
  return origins;
}
