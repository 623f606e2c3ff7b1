// Rows that other files hand to a service, with the name of the menu that they are for: `menus.insertMenu("View", rows)`.
import { call } from "./calls";
import type { Machine } from "./machine";
import { attempt } from "./project/helpers";
import type { Reader } from "./reader";
import { withField } from "./rows";
import { isRow } from "./survey";
import { methodName } from "./syntax";
import { Closure, rowsIn, type Shape, usually, type Value } from "./values";

const INSERTS = /^(insert|add|append|register)\w*menu/i;

/** Such a service builds the menu many times, so it takes functions for what may change. */
function workedOut(machine: Machine, row: Value, depth = 0): Value {
  if (!isRow(row) || depth > 5) return row;
  return ["label", "enabled", "visible", "checked", "submenu"].reduce((copy: Shape, name) => {
    const [given, source = row.node] = [row.fields.get(name), row.sources.get(name)];
    if (Array.isArray(given))
      return withField(
        copy,
        name,
        given.map((each) => workedOut(machine, each, depth + 1)),
        source,
      );
    if (!(given instanceof Closure)) return copy;
    const value = attempt(machine, source, () => call(machine, given, undefined, [], source));
    return withField(copy, name, value, given.node.body);
  }, row);
}

/** A menu of the bar, with those rows after its own. */
export function withInserted(reader: Reader, menu: Value): Value {
  if (!isRow(menu)) return menu;
  const { machine } = reader;
  const names = ["id", "label"].map((field) => usually(menu.fields.get(field)));
  const own = rowsIn(menu.fields.get("submenu")) ?? [];
  const rows = [...own];
  // A row with an id that is there already is another state of that one.
  const isNew = (row: Value): boolean =>
    !isRow(row) ||
    !row.fields.get("id") ||
    !rows.some((each) => isRow(each) && each.fields.get("id") === row.fields.get("id"));
  for (const [node, [name, given]] of machine.handedOver) {
    if (typeof name !== "string" || !names.includes(name) || !INSERTS.test(methodName(node) ?? "")) continue;
    const added = (rowsIn(usually(given)) ?? []).filter(isNew);
    if (added.length === 0) continue;
    rows.push(...added.map((row) => workedOut(machine, row)));
    reader.note(`The app adds these rows to “${name}” as it runs. They are imported at its end.`, node);
  }
  return rows.length > own.length
    ? withField(menu, "submenu", rows, menu.sources.get("submenu") ?? menu.node)
    : menu;
}
