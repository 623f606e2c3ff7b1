import type { Resolved } from "../../design/resolve";
import { sameShortcut } from "../../design/shortcut";
import { STANDARD_ITEMS, withAppName } from "../../design/standard-items";
import {
  STANDARD_MENUS,
  standardEntries,
  type StandardEntry,
  type StandardMenuId,
  type StandardSection,
} from "../../design/standard-menus";

/** What becomes of one `CommandGroupPlacement`. */
export interface Placed {
  placement: string;
  before: Resolved[];
  /** The rows that the system supplies. */
  kept: Resolved[];
  /** Present, though perhaps empty, when the system's rows are taken away. */
  replacing?: Resolved[];
  after: Resolved[];
}

export interface Plan {
  groups: Placed[];
  /** Rows that get a separator above them which the design does not have. */
  parted: Resolved[];
  /** Separators that merge with the system's own, or have nothing on one side. */
  dropped: Resolved[];
}

// Anything else that a standard item is given makes it the app's own.
const NEUTRAL = new Set([
  "id",
  "kind",
  "standard",
  "title",
  "shortcut",
  "action",
  "tag",
  "system",
  "enabled",
  "children",
  "translations",
  "silenced",
  "identifier",
  "autoAction",
]);

function isUntouched(node: Resolved | undefined, entry: StandardEntry, appName: string): boolean {
  if (!node || Object.entries(node).some(([name, value]) => value && !NEUTRAL.has(name))) return false;
  if (entry === "-") return node.kind === "separator";
  if (typeof entry === "object") {
    const entries = standardEntries(entry.menu);
    return (
      node.kind === "menu" &&
      node.standard === entry.menu &&
      node.title === STANDARD_MENUS[entry.menu].title &&
      node.enabled &&
      !node.shortcut &&
      node.children.length === entries.length &&
      entries.every((inner, index) => isUntouched(node.children[index], inner, appName))
    );
  }
  const item = STANDARD_ITEMS[entry];
  return (
    node.kind === "item" &&
    node.system === item &&
    node.title === withAppName(item.title, appName) &&
    sameShortcut(node.shortcut, item.shortcut) &&
    node.enabled === !item.disabled &&
    node.children.length === 0
  );
}

export function isFullScreen(node: Resolved): boolean {
  return node.kind === "item" && node.system === STANDARD_ITEMS.fullScreen;
}

/** Where the system's own rows for a section stand, at or after `from`. */
function findKept(
  rows: readonly Resolved[],
  from: number,
  { placement, entries }: StandardSection,
  appName: string,
): { start: number; end: number } | undefined {
  const find = (
    length: number,
    test: (row: Resolved, index: number) => boolean,
  ): ReturnType<typeof findKept> => {
    const start = rows.findIndex((row, index) => index >= from && test(row, index));
    return start < 0 ? undefined : { start, end: start + length };
  };
  if (entries.length === 0) return undefined;
  // No button can stand in for these two, so the system's are kept even if the design changes them.
  if (placement === "systemServices") return find(1, (row) => row.standard === "services");
  const whole = find(entries.length, (_, start) =>
    entries.every((entry, index) => isUntouched(rows[start + index], entry, appName)),
  );
  return whole ?? (placement === "sidebar" ? find(1, isFullScreen) : undefined);
}

export function isChanged(node: Resolved, appName: string): boolean {
  const entry =
    node.kind === "menu" ? node.standard && { menu: node.standard } : node.kind === "item" && node.standard;
  return !entry || !isUntouched(node, entry, appName);
}

interface Run {
  /** The separators above it. */
  separators: Resolved[];
  rows: Resolved[];
}

/** Splits at separators. The first run has none above it; it and the last may have no rows. */
function runsOf(rows: readonly Resolved[]): Run[] {
  const runs: Run[] = [{ separators: [], rows: [] }];
  for (const row of rows) {
    const run = runs.at(-1)!;
    if (row.kind !== "separator") run.rows.push(row);
    else if (run.rows.length > 0 || runs.length === 1) runs.push({ separators: [row], rows: [] });
    else run.separators.push(row);
  }
  return runs;
}

// The system fills these itself.
const AUTOMATIC = ["singleWindowList", "windowList"];

/** Spreads the rows of a standard menu over its placements, leaving to the system all that it can. */
export function planMenu(id: StandardMenuId, rows: readonly Resolved[], appName: string): Plan {
  const sections = STANDARD_MENUS[id].sections.filter(
    ({ placement }) => !AUTOMATIC.includes(placement ?? ""),
  );
  const groups = sections.map(({ placement = "" }): Placed => ({
    placement,
    before: [],
    kept: [],
    after: [],
  }));
  const plan: Plan = { groups, parted: [], dropped: [] };
  const homeOf = (row: Resolved): number =>
    sections.findIndex(({ entries }) =>
      entries.some((entry) => (typeof entry === "object" ? entry.menu : entry) === row.standard),
    );

  /** Places the rows between two kept sections, either of which may lie outside the menu. */
  function fill(gap: readonly Resolved[], above: number, below: number): void {
    const [upper, lower] = [groups[above], groups[below]];
    const slotOf = (index: number): Resolved[] => groups[index]!.replacing ?? groups[index]!.after;
    for (let index = above + 1; index < below; index++) {
      if (sections[index]!.entries.length > 0) groups[index]!.replacing = [];
    }
    const runs = runsOf(gap);
    let at = above;
    let previous = upper?.after;
    runs.forEach((run, position) => {
      const joinsUpper = position === 0 && upper;
      const joinsLower = position === runs.length - 1 && lower;
      let slot: Resolved[] | undefined;
      if (joinsUpper) slot = upper.after;
      else if (joinsLower) slot = lower.before;
      else if (run.rows.length > 0) {
        const home = run.rows.map(homeOf).find((index) => index > above && index >= at && index < below);
        at = home ?? (at === above && above + 1 < below ? above + 1 : at);
        slot = at < 0 ? lower!.before : slotOf(at);
      }
      if (joinsUpper && joinsLower) plan.parted.push(lower.kept[0]!);
      if (!slot) return void plan.dropped.push(...run.separators);
      // Between two groups the system draws one separator itself.
      if (slot === previous) slot.push(...run.separators);
      else
        plan.dropped.push(
          ...run.separators.filter((each, index) => index > 0 || !previous || each.shownWhen),
        );
      slot.push(...run.rows);
      previous = slot;
    });
  }

  let cursor = 0;
  let above = -1;
  sections.forEach((section, index) => {
    const found = findKept(rows, cursor, section, appName);
    if (!found) return;
    groups[index]!.kept = rows.slice(found.start, found.end);
    fill(rows.slice(cursor, found.start), above, index);
    [cursor, above] = [found.end, index];
  });
  fill(rows.slice(cursor), above, sections.length);
  return plan;
}
