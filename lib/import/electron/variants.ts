// A context menu differs with what was clicked, and a tray's with the app's state. Where a test was guessed, the
// function is read again with each other outcome, and the rows of all are put together.
import type * as t from "@babel/types";
import { guardFor } from "./branches";
import type { Guess, Machine, Sighting } from "./machine";
import { isBar, isRow } from "./survey";
import { contains } from "./syntax";
import { type Guard, guarded, readingOf, rowsIn, Shape, Unknown, usually, type Value } from "./values";

const MOST_READINGS = 300;
const MOST_FOR_ONE = 40;
const STEPS_FOR_ONE = 30_000;

/** One reading of a function. */
export interface Reading {
  read(): void;
  sightings: Sighting[];
  guesses: Guess[];
}

export function record(machine: Machine, read: () => void): Reading {
  const [seen, guessed] = [machine.sightings.length, machine.guesses.length];
  read();
  return { read, sightings: machine.sightings.slice(seen), guesses: machine.guesses.splice(guessed) };
}

function isOfBar({ use, value }: Sighting): boolean {
  return use ? use === "application" : isBar(rowsIn(usually(value)) ?? []);
}

function menusIn(sightings: readonly Sighting[]): { sighting: Sighting; rows: Value[] }[] {
  const ofBars = sightings.filter(isOfBar).map(({ value }) => value);
  return sightings.flatMap((sighting) => {
    const rows = rowsIn(usually(sighting.value));
    const counts = sighting.evidence !== "written" && !ofBars.includes(sighting.value);
    return rows && counts && (sighting.use || ofBars.length === 0) ? { sighting, rows } : [];
  });
}

function isTitled(row: Value): row is Shape {
  return isRow(row) && row.fields.get("type") !== "separator";
}

function isSame(a: Value, b: Value): boolean {
  if (a instanceof Unknown && b instanceof Unknown) return a.node === b.node;
  if (!(a instanceof Shape && b instanceof Shape)) return a === b;
  const [one, other] = [a, b].map(({ fields }) => readingOf(fields.get("label") ?? fields.get("role")));
  if (a.node !== b.node) return one === other && isTitled(a);
  if (typeof a.fields.get("id") === "string" && a.fields.get("id") === b.fields.get("id")) return true;
  // A row whose text depends on the test is still one row, but a helper's row stands for many.
  const isGiven = /^(Identifier|Member|Call)/.test(a.sources.get("label")?.type ?? "");
  return one === other || !isGiven || `${one}${other}`.includes("{");
}

/** Adds the rows that only `other` has, each after the one that it follows there. Gives whether there were any. */
export function unite(
  rows: Value[],
  other: readonly Value[],
  [usual, then]: (Guard | undefined)[],
  depth = 0,
): boolean {
  const under = (row: Value, guard?: Guard): Value =>
    guard && row instanceof Shape && !row.guard ? guarded(row, guard) : row;
  const isNew = (row: Value): boolean => isTitled(row) && !rows.some((each) => isSame(each, row));
  const gains = other.some(isNew);
  const own = rows.filter((row) => !other.some((each) => isSame(row, each)));
  let [at, gainsBelow] = [0, false];
  for (const row of other) {
    const match = rows.findIndex((each) => isSame(each, row));
    const [mine, theirs] = [rows[match], row].map(
      (each) => isRow(each) && rowsIn(each.fields.get("submenu")),
    );
    if (mine && theirs && mine !== theirs && depth < 5)
      gainsBelow = unite(mine, theirs, [usual, then], depth + 1) || gainsBelow;
    if (match >= 0) at = Math.max(at, match + 1);
    else if (gains && isRow(row)) rows.splice(at++, 0, under(row, then));
  }
  if (gains) rows.forEach((row, index) => own.includes(row) && (rows[index] = under(row, usual)));
  return gains || gainsBelow;
}

/** Reads a function again, and leaves the menus that are known as they were. */
function reread(
  machine: Machine,
  { read }: Reading,
  forced: Map<t.Node, boolean | number>,
): Reading | undefined {
  const { applicationMenu, sightings } = machine;
  const { length } = sightings;
  const kept = sightings.flatMap(({ value, evidence }) =>
    evidence === "written" ? [] : [rowsIn(value) ?? []],
  );
  const copies = kept.map((rows) => [...rows]);
  Object.assign(machine, { forced, applicationMenu: applicationMenu && new Unknown(sightings[0]!.node) });
  const again = machine.aside(STEPS_FOR_ONE, () => record(machine, read));
  Object.assign(machine, { forced: new Map(), applicationMenu });
  sightings.length = length;
  for (const sighting of again?.sightings ?? [])
    if (kept.includes(rowsIn(sighting.value)!)) sighting.value = [...rowsIn(sighting.value)!];
  kept.forEach((rows, at) => rows.splice(0, rows.length, ...copies[at]!));
  return again;
}

export function readVariants(machine: Machine, readings: readonly Reading[]): void {
  let left = MOST_READINGS;
  for (const reading of readings) {
    const menus = menusIn(reading.sightings).filter(({ rows }) => rows.some(isTitled));
    const setsBar = reading.sightings.some(isOfBar);
    const shapesMenu = ({ node, within }: Guess): boolean =>
      !setsBar ||
      menus.some(({ rows }) => rows.some((row) => isTitled(row) && contains(within ?? node, row.node)));
    const popsUp = reading.guesses.some(({ within }) => within && /popup|menu\(/i.test(machine.text(within)));
    const tried = new Set<t.Node>();
    const queue: { guess: Guess; forced: Map<t.Node, boolean | number> }[] = [];
    const add = ({ guesses }: Reading, forced = new Map<t.Node, boolean | number>(), last?: Guess): void => {
      const isHidden = ({ node, replaces }: Guess): boolean =>
        replaces && last?.replaces === true && node.start! < last.node.start!;
      const fresh = guesses.filter(
        (guess) =>
          shapesMenu(guess) && (isHidden(guess) || (!tried.has(guess.node) && tried.add(guess.node))),
      );
      for (const guess of fresh)
        for (const outcome of guess.others)
          queue.push({ guess, forced: new Map(forced).set(guess.node, outcome) });
    };
    if (menus.length > 0 || popsUp) add(reading);
    for (const [count, { guess, forced }] of queue.entries()) {
      if (count >= MOST_FOR_ONE || left-- <= 0) break;
      const notes = new Set(machine.assumptions.keys());
      const again = reread(machine, reading, forced);
      const outcome = forced.get(guess.node);
      const guards = [!outcome, outcome].map((holds) =>
        typeof outcome === "boolean"
          ? guardFor(guess.test, Boolean(holds), guess.node)
          : { node: guess.node },
      );
      let gains = false;
      const found = menusIn(again?.sightings ?? []).filter(({ rows }) => rows.some(isTitled));
      for (const { sighting, rows } of found) {
        const shares = (menu: (typeof menus)[number]): boolean =>
          menu.sighting.node === sighting.node &&
          rows.some((row) => isTitled(row) && menu.rows.some((each) => isSame(each, row)));
        const known = menus.find(shares);
        if (known) gains = unite(known.rows, rows, guards) || gains;
        else if (sighting.use ?? menus.length > 0) {
          machine.sightings.push(sighting);
          menus.push({ sighting, rows });
          gains = true;
        }
      }
      for (const node of machine.assumptions.keys())
        if (!gains && !notes.has(node)) machine.assumptions.delete(node);
      if (again && (gains || (found.length > 0 && !setsBar))) machine.assumptions.delete(guess.node);
      if (again) add(again, forced, gains ? guess : undefined);
    }
  }
}
