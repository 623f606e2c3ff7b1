import type * as t from "@babel/types";
import { argumentsFromSenders } from "./project/callers";
import { type AppFiles, pathOf } from "./project/files";
import { moduleAt } from "./project/modules";
import { argumentsFor } from "./bindings";
import { call } from "./calls";
import { scanNames } from "./changing";
import { type Machine, OutOfSteps } from "./machine";
import { member } from "./members";
import { OwnExport } from "./own-export";
import { readPopups, readSkippedMenus } from "./shown";
import { survey } from "./survey";
import { type Reading, readVariants, record } from "./variants";
import { type Closure, Shape, Unknown, type Value } from "./values";

const ABOUT_MENUS = /menu|template|\b(label|role|tray)\b/i;
const BUILDS =
  /buildFromTemplate|(new [\w.]*|\.)Menu\(|\bMenu\.(new|default)\(|\.popup\w*\(\s*\[|\b(electronC|c)ontextMenu\(\{/;

/** A class with a `label` and `items` is one menu. Any other result is what it is. */
function asMenu(machine: Machine, { name, node }: Closure, self: Value, rows: Value): Value {
  const hasLabel = self instanceof Shape && (self.fields.has("label") || self.of?.methods.has("label"));
  if (!hasLabel || !Array.isArray(rows) || !/^(items|submenu)$/.test(name ?? "")) return rows;
  const label = member(machine, self, "label", node);
  const sources = new Map(label instanceof Unknown ? [["label", label.node]] : []);
  return new Shape(node, new Map(Object.entries({ label, submenu: rows })), sources);
}

/** Whether its file names it only in branches for a development build. */
function isUnreleased(machine: Machine, { name, node }: Closure): boolean {
  const count = (text: string): number => text.split(/[^\w$]+/).filter((word) => word === name).length;
  const uses = [...machine.unreleased].filter((branch) => pathOf(branch) === pathOf(node));
  const unreleased = uses.reduce((sum, branch) => sum + count(machine.text(branch)), 0);
  return unreleased > 0 && count(machine.files.scriptOf(node).text) <= unreleased + 1;
}

/** The files that others among these import. Their functions are there to be called by those. */
export function importedAmong(files: AppFiles, paths: readonly string[]): Set<string> {
  const names = (path: string): string[] =>
    Array.from(
      files.script(path)?.text.matchAll(/\b(?:from\s*|require\()["']([^"'\n]+)/g) ?? [],
      ([, name]) => name!,
    );
  return new Set(
    paths.flatMap((path) => names(path).flatMap((name) => files.resolver.resolve(name, path) ?? [])),
  );
}

/**
 * Evaluates the files, and then the functions that they leave to others to call: their exports, methods and
 * callbacks. Those that none of them calls come first, so that a helper is seen with its real arguments.
 * Returns the error if the steps ran out after a menu had been built.
 */
export function explore(
  machine: Machine,
  entries: readonly string[],
  onMac?: Machine,
): OutOfSteps | undefined {
  const scripts = entries.flatMap((path) => machine.files.script(path) ?? []);
  const helpers = new Set(scripts.flatMap(({ program }) => [...scanNames(program).called]));
  const imported = importedAmong(machine.files, entries);
  // What the Mac's code calls, and this platform's does not, is the Mac's own.
  const entered = new Set<t.Node>(
    onMac?.closures.flatMap((each) => (each.wasCalled && !each.wasEntered ? each.node : [])),
  );
  const enter = (closure: Closure, pattern: RegExp): void => {
    const { node, name } = closure;
    if (closure.wasCalled || name === "click" || entered.has(node)) return;
    machine.step(node, ((node.end ?? 0) - (node.start ?? 0)) >> 8);
    if (!pattern.test(machine.text(node)) && !(closure.selectors && pattern === ABOUT_MENUS)) return;
    entered.add(node);
    if (machine.files.context.app && isUnreleased(machine, closure)) return;
    closure.owner?.();
    if (!closure.wasCalled) readAlone(closure);
  };
  const readings: Reading[] = [];
  const readAlone = (closure: Closure): void => void readings.push(record(machine, () => callAlone(closure)));
  const callAlone = (closure: Closure): void => {
    const { node, name } = closure;
    const self = closure.owner?.();
    closure.wasEntered = true;
    machine.entered = closure;
    const sent = argumentsFromSenders(machine, closure);
    const calls = sent.length > 0 ? sent : [argumentsFor(machine, node, name)];
    const value = calls.map((args) => call(machine, closure, self, args, node))[0];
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
    for (const { path } of scripts) moduleAt(machine, path);
    for (const instance of machine.classesWithFields.values()) instance();
    // Entering a function adds the ones inside it to the list.
    for (const closure of machine.closures)
      if (!closure.wasPassed && !helpers.has(closure.name ?? "") && !imported.has(pathOf(closure.node)))
        enter(closure, ABOUT_MENUS);
    // In a file that another imports, the function that sets the bar may be called from anywhere.
    for (const closure of imported.size > 0 ? machine.closures : [])
      enter(closure, /setApplicationMenu|setAsAppMenu|\.insertMenu\(/);
    // With a bar in hand, a helper that was never reached is another platform's, unless it builds a menu itself.
    const hasBar = survey(machine).menus.some((menu) => menu.use === "application" && !menu.isPartial);
    for (const closure of machine.closures) enter(closure, hasBar ? BUILDS : ABOUT_MENUS);
    if (!machine.files.context.app || machine.files.dialect || OwnExport.of(machine)) return undefined;
    readPopups(machine, readAlone);
    // A pass that lacks files is made again.
    if (machine.files.isWaiting) return undefined;
    readVariants(machine, readings);
    readSkippedMenus(machine, entries);
    return undefined;
  } catch (error) {
    if (error instanceof OutOfSteps && machine.sightings.some(({ use }) => use === "application"))
      return error;
    throw error;
  }
}
