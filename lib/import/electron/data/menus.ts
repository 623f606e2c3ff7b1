// Menus that an app keeps as data. It loads them by a path that only the running app knows, so they are found by name.
import type { Machine } from "../machine";
import { entriesOf } from "../members";
import { filledIn } from "../outside";
import { platformNamed } from "../platforms";
import { moduleAt } from "../project/modules";
import { folderOf } from "../project/resolve";
import { isMenu, isRow, survey } from "../survey";
import { APP_NAME, rowsIn, Shape, type Value } from "../values";
import { IS_DATA } from "./nodes";

const LARGEST = 200_000;
const OF_MENUS = /(^|\/)(menus?\/[^/]+|[\w.-]*menus?[\w.-]*)$/i;
const NOT_THE_APP = /(^|\/)(tests?|specs?|__\w+__|e2e|docs?|locales?|i18n|lang\w*)\//;
const IN_ANOTHER_LANGUAGE = /(^|[/.])(?!en\b)[a-z]{2}([-_][A-Za-z]{2,4})?\.\w+$/;

/** By the keys that lead to each, the lists of rows, outside the parts for other platforms and for development. */
function listsIn(machine: Machine, value: Value, name: string, depth = 0): { name: string; rows: Value[] }[] {
  if (Array.isArray(value)) return value.some(isRow) ? [{ name, rows: value }] : [];
  return (depth < 4 ? (entriesOf(value) ?? []) : []).flatMap(([key, part]) =>
    platformNamed(key)?.includes(machine.platform) === false || /^(dev|debug)$/.test(key)
      ? []
      : listsIn(machine, part, `${name}/${key}`, depth + 1),
  );
}

/** Data cannot ask for the app's name, so it has a mark for it. */
function fillNames(machine: Machine, rows: Value[]): void {
  for (const row of rows.filter(isRow)) {
    machine.step(row.node);
    const label = row.fields.get("label");
    if (typeof label === "string")
      row.fields.set("label", filledIn(label.replace(/%name\b/, APP_NAME), [], row.node));
    fillNames(machine, rowsIn(row.fields.get("submenu")) ?? []);
  }
}

export function sightMenusInData(machine: Machine): void {
  const { files } = machine;
  const root = files.dialect ? undefined : files.context.app?.root;
  const paths = [...(root === undefined ? [] : files.paths)]
    .filter((path) => IS_DATA.test(path) && OF_MENUS.test(path) && path.startsWith(root!))
    .filter((path) => !NOT_THE_APP.test(path) && !IN_ANOTHER_LANGUAGE.test(path))
    .filter((path) => platformNamed(path.slice(folderOf(path).length))?.includes(machine.platform) !== false)
    .sort((a, b) => folderOf(a).length - folderOf(b).length || (a < b ? -1 : 1));
  if (paths.length === 0) return;
  // A web page's menus may be data too, so they do not outrank a bar that the code spells out.
  const written = survey(machine).menus.find(({ use }) => use === "application")?.rows ?? [];
  if (written.filter((row) => row instanceof Shape && row.sources.size > 0).length > 1) return;
  const own = paths.filter((path) => folderOf(path) === folderOf(paths[0]!));
  const lists = own.slice(0, 20).flatMap((path) => {
    if ((files.file(path)?.text.length ?? 0) > LARGEST) {
      files.notebook.noteOnce(`${path} is too large to be menus, so it is not read.`, {
        file: path,
        line: 1,
      });
      return [];
    }
    const module = moduleAt(machine, path);
    return listsIn(machine, module?.scope.get("default"), path.slice(folderOf(path).length));
  });
  const bar = lists.find(({ name, rows }) => !/context/i.test(name) && rows.filter(isMenu).length > 1);
  if (!bar) return;
  for (const sighting of machine.sightings.filter(({ use }) => use === "application")) {
    sighting.value = undefined;
    machine.assumptions.delete(sighting.node);
  }
  for (const { name, rows } of [bar, ...lists.filter(({ name }) => /context/i.test(name))]) {
    fillNames(machine, rows);
    const use = rows === bar.rows ? "application" : "context";
    const { node } = rows.find(isRow)!;
    machine.sightings.push({ value: rows, node, evidence: "built", use, name: name.split("/").at(-1) });
  }
  const more = paths.length > own.length ? ` Others, such as ${paths[own.length]}, are left out.` : "";
  machine.assumptions.set(
    bar.rows.find(isRow)!.node,
    `These menus are data, and were found by their path. What the code does to them is not followed.${more}`,
  );
}
