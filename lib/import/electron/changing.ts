// Flags and references that the app changes as it runs. Their first value does not settle the menus.
import type * as t from "@babel/types";
import type { Machine } from "./machine";
import { type Closure, Unknown, usually, type Value } from "./values";

function assignedName(left: t.Node, within: t.Function): string | undefined {
  if (left.type === "Identifier") return left.name;
  if (left.type !== "MemberExpression" || left.object.type !== "ThisExpression") return undefined;
  const isConstructor = within.type === "ClassMethod" && within.kind === "constructor";
  return left.property.type === "Identifier" && !isConstructor ? `this.${left.property.name}` : undefined;
}

const LEAF = new Set([
  "Identifier",
  "StringLiteral",
  "NumericLiteral",
  "TSTypeAnnotation",
  "TSInterfaceBody",
]);

const scanned = new WeakMap<t.Program, ReturnType<typeof scanNames>>();

/** What the file's functions assign to, as `name` or `this.name`, and the names of all that it calls. */
export function scanNames(program: t.Program): { assigned: Set<string>; called: Set<string> } {
  const known = scanned.get(program);
  if (known) return known;
  const [assigned, called] = [new Set<string>(), new Set<string>()];
  scanned.set(program, { assigned, called });
  const pending: [object, t.Function?][] = [[program]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = next[0] as t.Node;
    const within = "params" in node && "body" in node ? node : next[1];
    const { callee } = node as Partial<t.CallExpression>;
    const named = callee && "property" in callee ? callee.property : callee;
    if (named?.type === "Identifier") called.add(named.name);
    const target =
      node.type === "AssignmentExpression" ? node.left : node.type === "UpdateExpression" && node.argument;
    const name = within && target && assignedName(target, within);
    if (name) assigned.add(name);
    for (const child of Object.values(node) as (Partial<t.Node> | null)[])
      if (Array.isArray(child) || (child?.type && !LEAF.has(child.type))) pending.push([child, within]);
  }
  return { assigned, called };
}

function isFlag(value: Value): boolean {
  return typeof value === "boolean" || value === null;
}

/** The first value of a variable or a field that a function assigns to. */
export function changing(initial: Value, name: string, node: t.Node): Value {
  if (!isFlag(initial)) return initial;
  const value = new Unknown(node, initial ? { name, usual: { value: true } } : { name });
  value.isChanging = true;
  return value;
}

/** An app that sets its menu anew in each state passes flags that differ from call to call, so one call's settle nothing. */
export function withStates(machine: Machine, { name, node }: Closure, args: Value[]): Value[] {
  const isOpen = (at: number): boolean => at >= args.length || typeof args[at] === "boolean";
  if (!machine.files.context.app || !/^\w+$/.test(name ?? "") || !node.params.some((_, at) => isOpen(at)))
    return args;
  if (!/set(Application|Context)Menu\(|dock\.setMenu\(/.test(machine.text(node))) return args;
  const calls = new RegExp(`\\b${name}\\(([^()]{0,200})\\)(?!\\s*[:{])`, "g");
  const spellings = new Set(
    Array.from(machine.files.scriptOf(node).text.matchAll(calls), ([, given]) => given),
  );
  if (spellings.size < 2) return args;
  return node.params.map((parameter, at) => {
    const usual = at < args.length ? { value: args[at] } : undefined;
    const { name } = parameter as Partial<t.Identifier>;
    return isOpen(at) ? new Unknown(parameter, { name, usual }) : args[at];
  });
}

/** Whether an assignment only switches such a value, which stays as unknown as it was. */
export function onlySwitches(current: Value, next: Value): boolean {
  if (!(current instanceof Unknown) || !current.isChanging) return false;
  const known = usually(next);
  if (!(known instanceof Unknown)) return isFlag(known);
  return !known.hints.given && !known.hints.reading && !known.added;
}
