import { lineAt } from "../../decode";
import { masked, withStrings } from "../../swift/mask";
import { nibMenusOf } from "../../additions";
import type { NibRow } from "../../origins";
import type { PatchRequest, Step } from "../../patch/types";

// An app's Swift may find a row of an interface file by its index, its title or its tag, which no compiler checks.

const STEP =
  String.raw`[?!]?\s*\.\s*(?:submenu\b|items\[(\d+)\]|(?:item|removeItem)\(at: *(\d+)\)|insertItem\([^\n]*?\bat: *(\d+)\)` +
  String.raw`|(?:item|indexOfItem)\(with(?:Title: *"([^"\n]*)"|Tag: *(\d+))\))`;
const CHAIN = new RegExp(
  String.raw`(?:\b(?:let|var) (\w+) *= *(?:(?:self|NSApp|NSApplication\.shared)\.)?)?\b(\w+)((?:${STEP})*)`,
  "g",
);
const LOOKUP = /\bitems\[\d|[iI]tem\((?:[^\n]*\bat: *\d|withT)/;

interface Lookup {
  menu: NibRow;
  find(menu: NibRow | undefined): NibRow | undefined;
  how: string;
  offset: number;
}

function flat(rows: readonly NibRow[]): NibRow[] {
  return rows.flatMap((row) => [row, ...flat(row.rows ?? [])]);
}

/** What the names in a file stand for at first: outlets, the menu bar, and the menu of its class or its delegate. */
function rootsIn(code: string, rows: readonly NibRow[]): Map<string, NibRow> {
  const declares = (name?: string): boolean =>
    name !== undefined && (code.includes(`class ${name}`) || code.includes(`extension ${name}`));
  const roots = new Map<string, NibRow>();
  for (const row of rows.filter((each) => each.rows)) {
    for (const name of row.outlets ?? []) if (name !== "menu") roots.set(name, row);
    if (row.kind === "menuBar") roots.set("mainMenu", row);
    if (row.standard === "window") roots.set("windowsMenu", row);
    if (row.standard === "help") roots.set("helpMenu", row);
    if (declares(row.className)) roots.set("self", row);
    if (declares(row.delegate)) roots.set("menu", row);
  }
  return roots;
}

function lookupsIn(code: string, rows: readonly NibRow[]): Lookup[] {
  const names = rootsIn(code, rows);
  const lookups: Lookup[] = [];
  for (const { 1: alias, 2: root, 3: steps, index: offset } of code.matchAll(CHAIN)) {
    let reached = names.get(root!);
    for (const [, held, at, inserted, title, tag] of reached ? steps!.matchAll(new RegExp(STEP, "g")) : []) {
      const index = held ?? at ?? inserted;
      if (!reached || (index ?? title ?? tag) === undefined) continue;
      const find: Lookup["find"] = (menu) =>
        index === undefined
          ? menu?.rows?.find((row) => (tag === undefined ? row.title === title : row.tag === Number(tag)))
          : menu?.rows?.[Number(index) - (inserted ? 1 : 0)];
      const how = inserted
        ? `inserts a row below it at index ${index}`
        : `finds it by its ${index ? `index, ${index}` : tag ? `tag, ${tag}` : "title"}`;
      lookups.push({ menu: reached, find, how, offset });
      reached = find(reached);
    }
    if (alias && reached) names.set(alias, reached);
  }
  return lookups;
}

/** A note for each place where the app's Swift would now find another row, or none. */
export async function brokenLookups({ sources, before, after, origins }: PatchRequest): Promise<Step[]> {
  const rowsOf = (design: typeof before): NibRow[] => flat(nibMenusOf(design, origins));
  const [old, now] = [rowsOf(before), new Map(rowsOf(after).map((row) => [row.key, row]))];
  const said = ({ rows = [] }: NibRow): string => rows.map(({ key, title, tag }) => [key, title, tag]).join();
  if (old.every((row) => now.has(row.key) && said(row) === said(now.get(row.key)!))) return [];
  const notes: Step[] = [];
  for (const file of sources.paths.filter((path) => /(?<!Tests\/.*)\.swift$/.test(path))) {
    const text = await sources.peek(file).catch(() => "");
    if (!LOOKUP.test(text)) continue;
    for (const { menu, find, how, offset } of lookupsIn(withStrings(masked(text).mask, text), old)) {
      const [was, is] = [find(menu), find(now.get(menu.key))];
      if (!was || was.key === is?.key) continue;
      const name = ({ title }: NibRow): string => (title ? `“${title.slice(0, 100)}”` : "a separator");
      const message = `The app’s code counts on ${name(was)}: it ${how}. That is now ${is ? name(is) : "no row"}, so change the code too.`;
      notes.push({ file, line: lineAt(text, offset), message });
    }
  }
  return notes;
}
