// Reads the calls that hand rows to the app's own way of popping up a menu, and the functions that provide such rows.
import type * as t from "@babel/types";
import type { Call, Handled } from "./calls";
import { evaluate } from "./expressions";
import type { Machine } from "./machine";
import { surroundingsIn } from "./project/surroundings";
import { pathOf } from "./project/files";
import { attempt } from "./project/helpers";
import { isAmong, popupsOf } from "./project/popups";
import { isBar, isRow } from "./survey";
import { calleeName, isFunction, methodName, nodesIn } from "./syntax";
import { Closure, type Scope, Shape, usually, Unknown, type Value } from "./values";

/** An app may have classes for its rows, which keep the options that they were made with. */
function unwrapped(row: Value, depth = 0): Value {
  if (!(row instanceof Shape) || row.node.type !== "NewExpression" || isRow(row) || depth > 5) return row;
  const isSeparator = /separator/i.test(calleeName(row.node) ?? "");
  const options = isSeparator ? separatorAt(row.node) : [...row.fields.values()].find(isRow);
  if (!options) return row;
  const plain = Object.assign(new Shape(options.node, new Map(options.fields), options.sources), {
    guard: row.guard,
  });
  const submenu = options.fields.get("submenu");
  if (Array.isArray(submenu))
    plain.fields.set(
      "submenu",
      submenu.map((each) => unwrapped(each, depth + 1)),
    );
  return plain;
}

function separatorAt(node: t.Node): Shape {
  return new Shape(node, new Map([["type", "separator"]]));
}

/** The rows among a call's arguments. They may be in a message's fields, or in sections. */
function rowsAmong(values: readonly Value[], node: t.Node, depth = 0): Value[] | undefined {
  for (const given of values.map(usually)) {
    const value = Array.isArray(given) ? given.map((row) => unwrapped(row)) : given;
    if (Array.isArray(value) && value.some(isRow)) return [...value];
    if (Array.isArray(value) && value.flat().some(isRow))
      return value.flatMap((section, at) => [...(at > 0 ? [separatorAt(node)] : []), ...[section].flat()]);
    const inner = value instanceof Shape &&
      !value.of &&
      !isRow(value) &&
      depth < 2 && [...value.fields.values()];
    const rows = inner && rowsAmong(inner, node, depth + 1);
    if (rows) return rows;
  }
  return undefined;
}

/** What the relay does to the rows is not followed, unless it pops them up with rows of its own. */
export function handedToPopup(target: Value, { machine, node, args }: Call): Handled {
  if (!isAmong(popupsOf(machine.files)?.calls, machine.files, node)) return undefined;
  const code = target instanceof Closure ? machine.text(target.node) : "";
  if (code.includes(".popup(") && /\b(label|role): *(["'`]|[\w.$]+\(["'])/.test(code)) return undefined;
  const rows = rowsAmong(args, node);
  // A page may be sent the bar, to draw its own.
  if (!rows || isBar(rows)) return undefined;
  const name = machine.stack.findLast((each) => each.name)?.name;
  machine.sightings.push({ value: rows, node, evidence: "built", use: "context", name });
  return { value: new Unknown(node) };
}

/** For a component that pops up the rows in one of its attributes. */
export function handedToComponent(
  machine: Machine,
  element: t.JSXElement | t.JSXFragment,
  scope: Scope,
): void {
  const places = popupsOf(machine.files)?.calls;
  for (const node of places?.has(pathOf(element)) ? nodesIn(element) : []) {
    if (node.type !== "JSXOpeningElement" || !isAmong(places, machine.files, node)) continue;
    const args = node.attributes.map((each) =>
      "value" in each && each.value?.type === "JSXExpressionContainer"
        ? evaluate(machine, each.value.expression, scope)
        : undefined,
    );
    handedToPopup(undefined, { machine, node, name: "", args });
  }
}

/** `enter` reads a function with unknown arguments. */
export function readPopups(machine: Machine, enter: (closure: Closure) => void): void {
  const { files } = machine;
  const { calls, providers } = popupsOf(files) ?? {};
  const isSeen = (node: t.Node): boolean => machine.sightings.some((each) => each.node === node);
  for (const places of [calls, providers])
    for (const path of places?.keys() ?? []) {
      const around = surroundingsIn(machine, path);
      const [starts, offset] = [places!.get(path)!, files.script(path)?.start ?? 0];
      for (const node of around?.nodes.filter(({ start }) => starts.has(start! - offset)) ?? []) {
        if (
          !(places === calls ? "callee" in node || node.type === "JSXOpeningElement" : isFunction(node)) ||
          isSeen(node)
        )
          continue;
        const home = [node, ...around!.above(node)].find(isFunction);
        const made = machine.closures.filter((each) => each.node === home);
        if (places === providers && made.some(({ wasCalled }) => wasCalled)) continue;
        if (home) attempt(machine, home, () => void enter(made[0] ?? around!.closureOf(home)));
        // It may be in a branch that was not taken.
        if ("callee" in node && !isSeen(node) && around!.isReached(node))
          attempt(machine, node, () => evaluate(machine, node, around!.scopeAt(node)));
      }
    }
}

/** Works out each call that shows a menu and was never come to, as one behind a setting that starts off is not. */
export function readSkippedMenus(machine: Machine, entries: readonly string[]): void {
  const seen = new Set(machine.sightings.map(({ node }) => node));
  for (const around of entries.flatMap((path) => surroundingsIn(machine, path) ?? []))
    for (const node of around.nodes) {
      if (!/^(popup|setContextMenu|popUpContextMenu|setMenu)$/.test(methodName(node) ?? "") || seen.has(node))
        continue;
      if (methodName(node) === "setMenu" && !/dock/.test(machine.excerpt(node))) continue;
      if (around.isReached(node)) attempt(machine, node, () => evaluate(machine, node, around.scopeAt(node)));
    }
}

export function isInPopupFile({ files }: Machine, path: string): boolean {
  const popups = popupsOf(files);
  return Boolean(popups?.calls.has(path) || popups?.providers.has(path));
}
