import type { Resolved, ResolvedDesign } from "../../design/resolve";
import { formatShortcut } from "../../design/shortcut";
import { formatPath } from "../../design/titles";

export interface Entry {
  nodeId: string;
  command: string;
  keys: string;
}

export interface Section {
  title: string;
  entries: Entry[];
}

function entriesIn(rows: readonly Resolved[], path: readonly string[]): Entry[] {
  return rows.flatMap((row) => {
    if (row.hidden && !row.shortcutWorksWhenHidden) return [];
    const opens = row.kind === "menu" || row.kind === "pullDown" || row.children[0]?.kind === "option";
    const below = entriesIn(row.children, opens && row.title ? [...path, row.title] : path);
    if (!row.shortcut || row.kind === "menu") return below;
    const title = row.onTitle ? `${row.title} / ${row.onTitle}` : row.title;
    return [
      { nodeId: row.id, command: formatPath([...path, title]), keys: formatShortcut(row.shortcut) },
      ...below,
    ];
  });
}

/** Each menu of the bar, then each other surface, with the shortcuts that no earlier section has listed. */
export function sheetSections(design: ResolvedDesign): Section[] {
  const others = design.children.filter((node) => node.kind !== "menuBar" && node.kind !== "group");
  const listed = new Set<string>();
  const isNew = ({ nodeId, command, keys }: Entry): boolean => {
    const signs = [nodeId, `${keys} ${command}`];
    const seen = signs.some((sign) => listed.has(sign));
    for (const sign of signs) listed.add(sign);
    return !seen;
  };
  return [...(design.menuBar?.children ?? []), ...others]
    .filter((menu) => !menu.hidden)
    .map((menu) => ({ title: menu.title, entries: entriesIn(menu.children, []).filter(isNew) }))
    .filter(({ entries }) => entries.length > 0);
}

export function sheetTitle(design: ResolvedDesign): string {
  return `${design.name} Keyboard Shortcuts`.trim();
}

export const NO_SHORTCUTS = "No item has a shortcut.";
