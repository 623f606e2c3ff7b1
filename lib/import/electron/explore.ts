import type * as t from "@babel/types";
import { unknownArguments } from "./bindings";
import { call } from "./calls";
import { scanNames } from "./changing";
import { type Machine, OutOfSteps } from "./machine";
import { member } from "./members";
import { runBlock } from "./statements";
import { survey } from "./survey";
import { type Closure, Shape, Unknown, type Value } from "./values";

const ABOUT_MENUS = /menu|template|\b(label|role|tray)\b/i;
const BUILDS = /buildFromTemplate|new [\w.]*Menu\(/;

/** A class with a `label` and `items` is one menu. Any other result is what it is. */
function asMenu(machine: Machine, { name, node }: Closure, self: Value, rows: Value): Value {
  const hasLabel = self instanceof Shape && (self.fields.has("label") || self.of?.methods.has("label"));
  if (!hasLabel || !Array.isArray(rows) || !/^(items|submenu)$/.test(name ?? "")) return rows;
  const label = member(machine, self, "label", node);
  const sources = new Map(label instanceof Unknown ? [["label", label.node]] : []);
  return new Shape(node, new Map(Object.entries({ label, submenu: rows })), sources);
}

/**
 * Evaluates the module, and then the functions that it leaves to others to call: its exports, methods and
 * callbacks. Those that the file itself never calls come first, so that a helper is seen with its real arguments.
 * Returns the error if the steps ran out after a menu had been built.
 */
export function explore(machine: Machine, program: t.Program): OutOfSteps | undefined {
  const { assigned, called: helpers } = scanNames(program);
  machine.assigned = assigned;
  const entered = new Set<t.Node>();
  const enter = (closure: Closure, pattern: RegExp): void => {
    const { node, name } = closure;
    if (closure.wasCalled || name === "click" || entered.has(node)) return;
    machine.step(node, ((node.end ?? 0) - (node.start ?? 0)) >> 8);
    if (!pattern.test(machine.text(node)) && !(closure.selectors && pattern === ABOUT_MENUS)) return;
    entered.add(node);
    const self = closure.owner?.();
    if (closure.wasCalled) return;
    const value = call(machine, closure, self, unknownArguments(node), node);
    // A function that is a field of a row or of a toolbar item gives only a part of that.
    if (!(self instanceof Shape && self.fields.has("type")))
      machine.sightings.push({
        value: asMenu(machine, closure, self, value),
        node,
        evidence: "returned",
        name,
      });
  };

  try {
    runBlock(machine, program.body, machine.module);
    for (const instance of machine.classesWithFields.values()) instance();
    // Entering a function adds the ones inside it to the list.
    for (const closure of machine.closures) if (!helpers.has(closure.name ?? "")) enter(closure, ABOUT_MENUS);
    // With a bar in hand, a helper that was never reached is another platform's, unless it builds a menu itself.
    const hasBar = survey(machine).menus.some((menu) => menu.use === "application" && !menu.isPartial);
    for (const closure of machine.closures) enter(closure, hasBar ? BUILDS : ABOUT_MENUS);
    return undefined;
  } catch (error) {
    if (error instanceof OutOfSteps && machine.sightings.some(({ use }) => use === "application"))
      return error;
    throw error;
  }
}
