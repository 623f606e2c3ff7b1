import { lineageOf } from "../../../design/tree";
import type { Range } from "../../origins";
import type { Expression } from "../../swift/code";
import type { Scope } from "../../swift/scope";
import { INERT_MODIFIER } from "../modifiers";
import { isFree } from "../origins";
import { type Group, lineage, linksOf, rangeOf, type Statement } from "../trace";
import { detailOf, isDrawn, type Job, layoutOf } from "./job";
import { groupOf, sectionsOf } from "./standard";

/** Code around a statement that bears on its rows: a branch, or a modifier of the group that they are in. */
export interface Guard {
  statement: Statement;
  /** The branch, or else the modified view. */
  key: readonly Expression[] | Expression;
  /** It acts on the row itself, not on a menu that the row is in. */
  isNear: boolean;
}

/** `row` is an id in the trace. Without one, every guard is near. */
export function guardsOf(statement: Statement, row?: string): Guard[] {
  const all = lineage(statement);
  return all.slice(1).flatMap((outer, index): Guard[] => {
    const { code } = outer;
    const isNear = row === undefined || outer.rows.includes(row);
    if (code.form === "if" || code.form === "switch")
      return [{ statement: outer, key: all[index]!.body, isNear }];
    const acts = linksOf(code).some(
      ({ name }) => name.startsWith("environment") || (isNear && !INERT_MODIFIER.test(name)),
    );
    return acts ? [{ statement: outer, key: code, isNear }] : [];
  });
}

/** A place where statements can be added. */
export interface Slot {
  /** The statement that they go next to or, for an empty menu, into. */
  statement: Statement;
  side: "before" | "after" | "inside";
  /** That statement with any `#if` that is stepped over, or else the empty closure. */
  range: Range;
  scope: Scope;
  guards: Guard[];
  /** The row whose habits new code follows. */
  neighbour?: string;
  /** They need a `CommandGroup` of their own. */
  group?: Group;
  /** The id of the menu. */
  menu: string;
}

/** Where some rows are to go: among the rows that stay, and in the place of any that leave. */
export interface Gap {
  menu: string;
  above?: string;
  below?: string;
  leaving: string[];
  stays: ReadonlySet<string>;
}

function slotsAt(
  job: Job,
  statement: Statement,
  side: "before" | "after",
  menu: string,
  row?: string,
): Slot[] {
  const guards = guardsOf(statement, detailOf(job, row)?.traced);
  return layoutOf(job, statement.code)
    .edges(statement, side)
    .map((range) => ({ statement, side, range, scope: statement.scope, guards, menu, neighbour: row }));
}

function slotsBeside(
  job: Job,
  { menu, stays }: Gap,
  id: string | undefined,
  side: "before" | "after",
): Slot[] {
  const detail = detailOf(job, id);
  if (!id || !detail) return [];
  const { chain, own, traced } = detail;
  const staying = new Set([...stays].map((row) => detailOf(job, row)?.traced));
  const inBar = job.was.get(menu)?.kind === "menuBar";
  return chain.slice(own ? chain.indexOf(own) : 0).flatMap((statement) => {
    const { rows } = statement;
    const beyond =
      side === "after" ? rows.slice(rows.indexOf(traced) + 1) : rows.slice(0, rows.indexOf(traced));
    const fits = Boolean(statement.isCommands) === inBar && !beyond.some((row) => staying.has(row));
    return fits && isFree(job.reading, statement) ? slotsAt(job, statement, side, menu, id) : [];
  });
}

function emptyMenuSlots(job: Job, menu: string): Slot[] {
  const { control, home } = detailOf(job, menu) ?? {};
  const closure =
    control?.form === "call" &&
    control.args.find(({ label, value }) => value.form === "closure" && label !== "label")?.value;
  const range = closure && closure.form === "closure" && closure.body.length === 0 && rangeOf(closure);
  if (
    !home ||
    !range ||
    range.file !== home.code.file ||
    !/^\{\s*\}$/.test(layoutOf(job, range).mask.slice(range.start, range.end))
  )
    return [];
  const guards = guardsOf(home).map((guard) => ({ ...guard, isNear: false }));
  return [{ statement: home, side: "inside", range, scope: home.scope, guards, menu, neighbour: menu }];
}

/** After each statement among the commands: first those that add to this menu, and of those the last. */
export function commandSlots(job: Job, menu: string): Slot[] {
  const placements = sectionsOf(job, menu).map(({ placement }) => placement);
  const rank = ({ group }: Statement): number => (!group ? 2 : placements.includes(group.placement) ? 0 : 1);
  return job.reading.trace.statements
    .filter((statement) => statement.isCommands && isFree(job.reading, statement))
    .reverse()
    .sort((a, b) => (placements.length > 0 ? rank(a) - rank(b) : 0))
    .flatMap((statement) => slotsAt(job, statement, "after", menu));
}

/** The groups that would put rows in a gap of a standard menu. */
export function groupsFor(job: Job, { menu, above, below }: Gap): Group[] {
  const [upper, lower] = [groupOf(job, menu, above), groupOf(job, menu, below)];
  const inOneSection = upper && upper.placement === lower?.placement;
  const groups: Group[] = [];
  if (upper && !(inOneSection && lower.position !== "after"))
    groups.push({ placement: upper.placement, position: upper.position === "before" ? "before" : "after" });
  if (lower && !(inOneSection && upper.position !== "before"))
    groups.push({ placement: lower.placement, position: lower.position === "after" ? "after" : "before" });
  return groups;
}

function groupSlots(job: Job, gap: Gap): Slot[] {
  const [upper, lower] = [gap.above, gap.below].map((id) => groupOf(job, gap.menu, id));
  const neighbour = [gap.above, gap.below, ...job.origins.keys()].find(
    (id) => job.origins.get(id ?? "")?.properties?.title?.from === "literal" || detailOf(job, id)?.keys.title,
  );
  return groupsFor(job, gap).flatMap((group) => {
    // Groups at one place stand in the order of the code.
    const [first = 0, last = Infinity] = [upper, lower].map((other) =>
      other?.placement === group.placement && other.position === group.position ? other.order : undefined,
    );
    return commandSlots(job, gap.menu)
      .filter(({ statement: { order } }) => first <= order && order < last)
      .map((slot) => ({ ...slot, group, neighbour }));
  });
}

/** Every place that would put rows in a gap, the most natural first. */
export function slotsFor(job: Job, gap: Gap): Slot[] {
  const { menu, above, below, leaving } = gap;
  const sides = [slotsBeside(job, gap, above, "after"), slotsBeside(job, gap, below, "before")];
  // Below the edge of a section is inside the next one.
  if (isDrawn(job, above)) sides.reverse();
  const isWithinGap = (id: string): boolean => {
    const [own, ...around] = [id, above, below].map((row) => groupOf(job, menu, row)?.placement);
    return around.every((placement) => placement === undefined) || around.includes(own);
  };
  const vacated = leaving.filter(isWithinGap).flatMap((id) => slotsBeside(job, gap, id, "after"));
  const was = job.was.get(menu)!;
  const isFirstMenu = was.kind === "menuBar" && !was.children.some(({ id }) => job.origins.has(id));
  return [
    ...sides.flat(),
    ...vacated,
    ...(was.children.length === 0 ? emptyMenuSlots(job, menu) : []),
    ...(isFirstMenu ? commandSlots(job, menu) : groupSlots(job, gap)),
  ];
}

export function isInSameSurface({ before }: Job, a: string, b: string): boolean {
  return lineageOf(before, a)[0] === lineageOf(before, b)[0];
}
