import type * as t from "@babel/types";
import { bind, closure, defineClass } from "./bindings";
import {
  eachAddsRows,
  eachBuildsAMenu,
  guardFor,
  pickBranch,
  settled,
  skipsRows,
  touchesRows,
  withName,
} from "./branches";
import { evaluate } from "./expressions";
import type { Machine } from "./machine";
import { entriesOf, keyOf, setMember } from "./members";
import { asPlatform } from "./outside";
import { Scope, Shape, Unknown, usually, type Value } from "./values";
import { defer, needsHelper } from "./project/helpers";
import { noteChanges } from "./calls";
import { eitherValue } from "./either";
import { binary } from "./operators";

/** How a statement ended, if not by running to its end. */
export type Exit =
  { by: "return" | "break" | "continue"; value?: Value; label?: string; isThrown?: boolean } | undefined;

function declarationOf(node: t.Node): t.Node {
  const isExport = node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration";
  return isExport && node.declaration?.type.endsWith("Declaration") ? node.declaration : node;
}

export function runBlock(machine: Machine, body: readonly t.Node[], scope: Scope): Exit {
  const statements = body.map(declarationOf);
  for (const node of statements) {
    if (node.type === "FunctionDeclaration")
      scope.names.set(node.id?.name ?? "default", closure(machine, node, scope));
  }
  const { guard } = machine;
  let exit: Exit;
  for (const node of statements) if ((exit = run(machine, node, scope))) break;
  // An early exit that was passed over guards the rest of its block.
  machine.guard = guard;
  return exit;
}

/** Whether a loop goes on after its body has ended so. */
function goesOn(exit: Exit, label: string | undefined): boolean {
  return !exit || (exit.by === "continue" && (!exit.label || exit.label === label));
}

function afterLoop(exit: Exit): Exit {
  return exit?.by === "return" || exit?.label ? exit : undefined;
}

function declare(machine: Machine, node: t.VariableDeclaration, scope: Scope): void {
  const declareIn = node.kind === "var" ? scope.forVar : scope;
  for (const declarator of node.declarations) {
    const { id, init } = declarator;
    if (!init && node.kind === "var" && id.type === "Identifier" && declareIn.names.has(id.name)) continue;
    // A module's variable with no value yet is set while the app runs, by code that may not be followed here.
    const setLater = node.declare || (!init && !scope.parent?.parent);
    const give = (): void =>
      bind(
        machine,
        id,
        init ? evaluate(machine, init, scope) : setLater ? new Unknown(id) : undefined,
        scope,
        { declareIn },
      );
    if (init && id.type === "Identifier") scope.module?.written.set(id.name, init);
    if (!defer(machine, declarator, scope, give)) give();
  }
}

function runIf(machine: Machine, node: t.IfStatement, scope: Scope): Exit {
  const test = settled(machine, evaluate(machine, node.test, scope), node.test, node);
  if (test instanceof Unknown) machine.doubts++;
  // Each branch builds a menu of its own, so both are read, and the menus are compared afterwards.
  if (test instanceof Unknown && node.alternate && eachBuildsAMenu(machine, node))
    return run(machine, node.consequent, scope) ?? run(machine, node.alternate, scope);
  const named = node.alternate && withName(machine, test, node.test);
  if (named instanceof Unknown && eachAddsRows(machine, node, named)) {
    for (const branch of [node.consequent, node.alternate!])
      machine.under(guardFor(named, branch === node.consequent, node.test), () =>
        run(machine, branch, scope),
      );
    return undefined;
  }
  const { holds, guard } =
    test instanceof Unknown ? pickBranch(machine, node, test, scope) : { holds: test, guard: undefined };
  const [branch, other] = holds ? [node.consequent, node.alternate] : [node.alternate, node.consequent];
  if (
    test instanceof Unknown &&
    [branch, other].some((each) => each && /\breturn[ \t]+[^\s;}]/.test(machine.text(each)))
  ) {
    const [only, ...more] = other?.type === "BlockStatement" ? other.body : [other];
    const result = only?.type === "ReturnStatement" && more.length === 0 && only.argument;
    machine.forks.push({
      node: node.test,
      test,
      holds: Boolean(holds),
      other: result ? () => evaluate(machine, result, scope) : undefined,
    });
  }
  if (test instanceof Unknown) {
    const replaces = !other && /\breturn\b|[\w$] = \[\s*\{/.test(machine.text(node));
    if (replaces || (other && machine.text(other).length > 20))
      machine.guess(node.test, test, [!holds], replaces);
  }
  const keepBoth = test instanceof Unknown && eitherValue(machine, node, test, Boolean(holds), scope);
  const go = (): Exit => (branch ? run(machine, branch, scope) : undefined);
  const exit = guard ? machine.under(guard, go) : go();
  if (keepBoth && !exit) keepBoth();
  if (guard && !branch && !machine.guard && skipsRows(machine, other!)) machine.guard = guard;
  return exit;
}

/** Runs a loop's body once, standing for all the times that the app would. */
function runOnce(machine: Machine, subject: t.Node, body: t.Node, scope: Scope): undefined {
  machine.under({ node: subject, isLoop: true }, () => run(machine, body, scope));
}

function runEach(
  machine: Machine,
  node: t.ForOfStatement | t.ForInStatement,
  scope: Scope,
  label?: string,
): Exit {
  const subject = evaluate(machine, node.right, scope);
  const entries = entriesOf(typeof subject === "string" ? [...subject] : subject);
  const isKnown =
    entries && (entries.length > 0 || !(subject instanceof Unknown || machine.isFilledLater(subject)));
  const target = node.left.type === "VariableDeclaration" ? node.left.declarations[0]!.id : node.left;
  machine.step(node, entries?.length);
  for (const [key, value] of isKnown ? entries : [[undefined, new Unknown(target)] as const]) {
    const inside = new Scope(scope);
    const each = node.type === "ForInStatement" ? (key ?? value) : value;
    bind(machine, target, each, inside, { declareIn: target === node.left ? undefined : inside });
    const list = !isKnown ? node.right : value instanceof Unknown && value.isSpread && value.node;
    const go = (): Exit => run(machine, node.body, inside);
    const kept = Array.isArray(subject) && machine.keptUnder.get(subject)?.get(value);
    const exit = list ? runOnce(machine, list, node.body, inside) : kept ? machine.under(kept, go) : go();
    if (!goesOn(exit, label)) return afterLoop(exit);
  }
  return undefined;
}

function runLoop(
  machine: Machine,
  node: t.ForStatement | t.WhileStatement | t.DoWhileStatement,
  outer: Scope,
  label?: string,
): Exit {
  const scope = new Scope(outer);
  if (node.type === "ForStatement" && node.init) run(machine, node.init, scope);
  for (let count = 0; ; count++) {
    const first = count === 0 && node.type === "DoWhileStatement";
    const given = first || !node.test || evaluate(machine, node.test, scope);
    // A list that the app may change is gone through as it starts, unless that is empty.
    const isUsual =
      given instanceof Unknown &&
      node.type === "ForStatement" &&
      count < 200 &&
      (count > 0 || usually(given));
    const test = isUsual ? usually(given) : given;
    // A loop with no test of its own ends on something that only the running app knows.
    const endless = count > 0 && (!node.test || node.test.type === "BooleanLiteral");
    if (test instanceof Unknown)
      return count === 0 ? runOnce(machine, node.test ?? node, node.body, scope) : undefined;
    if (!test || (endless && count > 100)) return undefined;
    const exit = run(machine, node.body, scope);
    if (!goesOn(exit, label)) return afterLoop(exit);
    if (node.type === "ForStatement" && node.update) evaluate(machine, node.update, scope);
  }
}

function runSwitch(machine: Machine, node: t.SwitchStatement, scope: Scope): Exit {
  const subject = usually(evaluate(machine, node.discriminant, scope));
  let start = node.cases.findIndex(({ test }) => {
    const value = test && evaluate(machine, test, scope);
    return test && asPlatform(machine, subject, value) === usually(value);
  });
  if (start < 0 && subject instanceof Unknown) start = Number(machine.forced.get(node.discriminant) ?? -1);
  if (start < 0 && subject instanceof Unknown) {
    machine.doubts++;
    machine.guess(node.discriminant, subject, [...node.cases.keys()]);
    if (/\breturn\b/.test(machine.text(node)))
      machine.forks.push({ node: node.discriminant, test: subject, holds: false });
  }
  if (
    start < 0 &&
    subject instanceof Unknown &&
    (/\b(label|role)\s*:|(label|accelerator)\s*=[^=]/i.test(machine.text(node)) ||
      touchesRows(machine.text(node), scope))
  ) {
    const excerpt = machine.excerpt(node.discriminant);
    machine.assumptions.set(
      node.discriminant,
      `The file does not settle “${excerpt}”. Only the first case is imported.`,
    );
    start = 0;
  }
  if (start < 0) start = node.cases.findIndex(({ test }) => !test);
  if (start < 0) return undefined;
  const exit = runBlock(
    machine,
    node.cases.slice(start).flatMap((each) => each.consequent),
    new Scope(scope),
  );
  return exit?.by === "break" && !exit.label ? undefined : exit;
}

function enumeration(machine: Machine, node: t.TSEnumDeclaration, scope: Scope): Shape {
  const shape = new Shape(node);
  const inside = new Scope(scope);
  let value: Value = -1;
  for (const { id, initializer } of node.members) {
    const key = id.type === "Identifier" ? id.name : keyOf(id.value)!;
    value = initializer ? evaluate(machine, initializer, inside) : binary("+", value, 1, id);
    inside.names.set(key, value);
    shape.fields.set(key, value);
    if (initializer) shape.sources.set(key, initializer);
    if (typeof value === "number") shape.fields.set(String(value), key);
  }
  return shape;
}

/** A namespace is an object of what it declares. */
function namespace(machine: Machine, { id, body }: t.TSModuleDeclaration, scope: Scope): void {
  const inside = new Scope(scope, true);
  if (body) runBlock(machine, body.type === "TSModuleBlock" ? body.body : [body], inside);
  if (id.type !== "Identifier") return;
  if (!scope.names.has(id.name)) scope.names.set(id.name, new Shape(id));
  for (const [key, value] of inside.names) setMember(machine, scope.names.get(id.name), key, value, id);
}

function run(machine: Machine, node: t.Node, scope: Scope, label?: string): Exit {
  machine.step(node);
  switch (node.type) {
    case "BlockStatement":
      return runBlock(machine, node.body, new Scope(scope));
    case "IfStatement":
      return runIf(machine, node, scope);
    case "ForOfStatement":
    case "ForInStatement":
      return runEach(machine, node, scope, label);
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return runLoop(machine, node, scope, label);
    case "SwitchStatement":
      return runSwitch(machine, node, scope);
    case "TryStatement": {
      let exit = run(machine, node.block, scope);
      if (exit?.isThrown && node.handler) {
        const inside = new Scope(scope);
        if (node.handler.param) bind(machine, node.handler.param, exit.value, inside, { declareIn: inside });
        exit = run(machine, node.handler.body, inside);
      }
      return (node.finalizer && run(machine, node.finalizer, scope)) ?? exit;
    }
    case "LabeledStatement": {
      const exit = run(machine, node.body, scope, node.label.name);
      return exit?.label === node.label.name ? undefined : exit;
    }
    case "TSModuleDeclaration":
      return void (node.declare || namespace(machine, node, scope));
    case "ReturnStatement":
      return { by: "return", value: node.argument && evaluate(machine, node.argument, scope) };
    case "ThrowStatement":
      return { by: "return", value: new Unknown(node), isThrown: true };
    case "BreakStatement":
      return { by: "break", label: node.label?.name };
    case "ContinueStatement":
      return { by: "continue", label: node.label?.name };
    case "VariableDeclaration":
      return void declare(machine, node, scope);
    case "ClassDeclaration":
      return void scope.names.set(node.id?.name ?? "default", defineClass(machine, node, scope));
    case "TSEnumDeclaration":
      return void scope.names.set(node.id.name, enumeration(machine, node, scope));
    case "ExportDefaultDeclaration":
      return void scope.set("default", evaluate(machine, node.declaration, scope));
    case "TSExportAssignment":
      return void scope.module?.holder.fields.set("exports", evaluate(machine, node.expression, scope));
    case "ExpressionStatement": {
      const { expression } = node;
      // `registerHandlers(window)` would lead through the whole app.
      if (!needsHelper(machine, expression, scope)) evaluate(machine, expression, scope);
      noteChanges(machine, expression);
      return undefined;
    }
    default:
      // What starts a `for` may be a bare expression.
      return void evaluate(machine, node, scope);
  }
}
