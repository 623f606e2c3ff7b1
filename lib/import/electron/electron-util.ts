// The rows that the packages electron-util and electron-context-menu make.
import { call, type Call, type Handled } from "./calls";
import { APP_NAME, Shape, Unknown, usually, type Value } from "./values";

function isFrom(name: RegExp, value: Value): boolean {
  return value instanceof Unknown && (name.test(value.hints.name ?? "") || isFrom(name, value.hints.owner));
}

export function electronUtil(callee: Value, { machine, node, name, args: [given] }: Call): Handled {
  if (!isFrom(/^electron-util\b/, callee)) return undefined;
  const row = (fields: Record<string, Value>): Shape => new Shape(node, new Map(Object.entries(fields)));
  const roles = (names: string): Value[] =>
    names.split(" ").map((role) => row(role === "-" ? { type: "separator" } : { role }));
  if (name === "openUrlMenuItem") return { value: given };
  if (name === "aboutMenuItem") return { value: row({ label: `About ${APP_NAME}` }) };
  if (name !== "appMenu") return undefined;
  const own = Array.isArray(given) ? given : given ? [given] : [];
  const submenu = [...roles("about -"), ...own, ...roles("- services - hide hideOthers unhide - quit")];
  return { value: row({ label: APP_NAME, submenu: machine.array(submenu, node) }) };
}

export function electronContextMenu(callee: Value, { machine, node, args: [options] }: Call): Handled {
  if (!isFrom(/^electron-context-menu$/, callee)) return undefined;
  const given = ["defaultActions", "parameters", "window", "suggestions"].map(
    (name) => new Unknown(node, { name }),
  );
  const rows = ["prepend", "menu", "append"].flatMap((part) => {
    const made =
      options instanceof Shape && usually(call(machine, options.fields.get(part), undefined, given, node));
    return Array.isArray(made) ? made : [];
  });
  machine.sightings.push({ value: machine.array(rows, node), node, evidence: "built", use: "context" });
  machine.assumptions.set(node, "The rows that electron-context-menu adds by itself are left out.");
  return { value: new Unknown(node) };
}
