// The rows that the package electron-util makes.
import type { Call, Handled } from "./calls";
import { APP_NAME, Shape, Unknown, type Value } from "./values";

/** Whether a value comes from a package, by `import` or by `require`. */
export function isFrom(name: string, value: Value): boolean {
  if (!(value instanceof Unknown)) return false;
  const { node, hints } = value;
  const source = node.type === "CallExpression" ? node.arguments[0] : node;
  return (
    (source?.type === "StringLiteral" && `${source.value}/`.startsWith(`${name}/`)) ||
    isFrom(name, hints.owner)
  );
}

export function electronUtil(callee: Value, { machine, node, name, args: [given] }: Call): Handled {
  if (!isFrom("electron-util", callee)) return undefined;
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
