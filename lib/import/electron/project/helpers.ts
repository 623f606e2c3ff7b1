// Files without menus are read only for what a menu needs, and what they hold at launch does not settle anything.
import type * as t from "@babel/types";
import { type Machine, OutOfSteps } from "../machine";
import { outside } from "../outside";
import { holdsRows } from "../survey";
import { bare, namesIn } from "../syntax";
import {
  Class,
  Closure,
  type Hints,
  isPrimitive,
  type Scope,
  Shape,
  Unknown,
  usually,
  type Value,
} from "../values";
import { targetOf } from "./modules";

const ABOUT_MENUS = /menu|template|\b(label|tray|dock)\b/i;
/** Enough for a large table, and a small part of the whole budget. */
const STEPS_FOR_A_HELPER = 60_000;

/** Runs a helper's code on a budget of its own, so that one which never ends costs only its value. */
export function attempt(machine: Machine, node: t.Node, run: () => Value): Value {
  try {
    return machine.within(STEPS_FOR_A_HELPER + 2 * ((node.end ?? 0) - (node.start ?? 0)), run);
  } catch (error) {
    if (!(error instanceof OutOfSteps) || machine.isSpent) throw error;
    return new Unknown(node);
  }
}

/** A value that the running app may change. It is unknown, and usually what it starts as. */
export function asDefault(machine: Machine, value: Value, node: t.Node, hints: Hints): Value {
  const isInstance = value instanceof Shape && value.of !== undefined;
  if (value instanceof Closure || value instanceof Class || isInstance || holdsRows(value)) return value;
  if (
    value instanceof Unknown &&
    (value.hints.message || value.hints.given || value.hints.defaults || value.added)
  )
    return value;
  const byName = outside(machine, node, hints);
  if (!(byName instanceof Unknown) || byName.hints.usual) return byName;
  const known = usually(value);
  const size = Array.isArray(known) ? known.length : known instanceof Shape ? known.fields.size : undefined;
  const isEmpty = known instanceof Unknown || size === 0 || (isPrimitive(known) && !known);
  const reading =
    known instanceof Unknown && /\p{L}/u.test(known.hints.reading?.replace(/\{.*?\}/g, "") ?? "");
  if (reading) return new Unknown(node, { ...byName.hints, reading: known.hints.reading });
  return isEmpty ? byName : new Unknown(node, { ...byName.hints, usual: { value: known }, isDefault: true });
}

/** What a menu's code gets from a helper. It is only a default if it came from state, or by a guess at a test. */
export function fromHelper(machine: Machine, node: t.Node, hints: Hints, run: () => Value): Value {
  const { doubts } = machine;
  const value = attempt(machine, node, run);
  const isSure = machine.doubts === doubts && !(value instanceof Unknown && !value.hints.usual);
  return isSure ? value : asDefault(machine, value, node, hints);
}

/** Whether the code at `node` is a menu's, and `written` is in a helper. */
export function entersHelper(machine: Machine, node: t.Node, written: t.Node): boolean {
  return machine.isInHelper(written) && !machine.isInHelper(node);
}

function rootOf(written: t.Node): t.Node {
  const node = bare(written);
  if (node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "require")
    return node;
  if ("callee" in node) return rootOf(node.callee);
  if (node.type === "AwaitExpression" || node.type === "UnaryExpression") return rootOf(node.argument);
  return node.type === "MemberExpression" || node.type === "OptionalMemberExpression"
    ? rootOf(node.object)
    : node;
}

/** Whether it is a call that is handed a list of rows by name, which it may change. */
function passesRows(node: t.Node, scope: Scope): boolean {
  const args = node.type === "CallExpression" ? node.arguments : [];
  return args.some(
    (arg) => arg.type === "Identifier" && holdsRows(scope.find(arg.name)?.names.get(arg.name)),
  );
}

/** Whether working it out would read a helper, for no menu's sake. */
export function needsHelper(machine: Machine, node: t.Node, scope: Scope): boolean {
  const registers =
    node.type === "CallExpression" && node.arguments.some(({ type }) => type === "ObjectExpression");
  if (machine.isSettingUp && (registers || machine.stack.length > 0)) return false;
  const root = rootOf(node);
  const [name] = root.type === "CallExpression" ? root.arguments : [];
  const isHelper =
    name?.type === "StringLiteral"
      ? machine.isHelperFile(targetOf(machine, name.value, name))
      : root.type === "Identifier" && scope.find(root.name)?.links?.get(root.name)?.isHelper();
  return (
    Boolean(isHelper) &&
    !passesRows(node, scope) &&
    (root === bare(node) || !ABOUT_MENUS.test(machine.text(node).slice(0, 2000)))
  );
}

/** Puts off a module's `const store = new Store()` until the name is read. Gives whether it did. */
export function defer(
  machine: Machine,
  { id, init }: t.VariableDeclarator,
  scope: Scope,
  declare: () => void,
): boolean {
  if (!scope.module || !init) return false;
  const isCostly = scope.module.isHelper && "callee" in bare(init) && rootOf(init).type === "Identifier";
  if (!isCostly && !needsHelper(machine, init, scope)) return false;
  const names = namesIn(id);
  for (const { name } of names) {
    const read = (): Value => {
      for (const each of names) scope.set(each.name, new Unknown(each, { name: each.name }));
      machine.atTopLevel(() => attempt(machine, init, () => void declare()));
      return scope.names.get(name);
    };
    scope.link(name, { read, isHelper: () => !isCostly || needsHelper(machine, init, scope) });
  }
  return true;
}
