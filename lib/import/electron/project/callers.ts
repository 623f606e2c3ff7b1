// What the rest of the app passes to the code that builds its menus, such as a registry that it has filled.
import type * as t from "@babel/types";
import { nearness } from "../../catalogs/locales";
import { bind } from "../bindings";
import { evaluate } from "../expressions";
import type { Machine } from "../machine";
import { setMember } from "../members";
import { runBlock } from "../statements";
import { bare, isFunction, keyName, methodName, namesIn, nodesIn } from "../syntax";
import { type Closure, isPrimitive, Scope, Shape, Unknown, type Value } from "../values";
import { type AppFiles, pathOf } from "./files";
import { asDefault, attempt } from "./helpers";
import { moduleAt } from "./modules";

const NOT_THE_APP = /(^|\/)(tests?|__\w+__|e2e|docs?)\/|\.(d|test|spec|stories)\.\w+$/;
const MOST_SEARCHED = 400;
const MOST_SENDERS = 20;

/** The other files whose text passes a test, the nearest first. */
async function findFiles(
  files: AppFiles,
  path: string,
  passes: (text: string) => boolean,
  [searched, wanted]: [number, number],
): Promise<string[]> {
  const depth = (each: string): number => each.split("/").length;
  const near = [...files.paths]
    .filter((each) => each !== path && /\.[cm]?[jt]sx?$/.test(each) && !NOT_THE_APP.test(each))
    .sort((a, b) => nearness(b, path) - nearness(a, path) || depth(a) - depth(b) || (a < b ? -1 : 1));
  const found: string[] = [];
  for (const each of near.slice(0, searched)) {
    if (found.length === wanted) break;
    if (passes(await files.context.sources.peek(each).catch(() => ""))) found.push(each);
  }
  return found;
}

/** Whether a statement may fill what a name holds: `fill(name)` or `name.add(…)`. */
function fills(machine: Machine, statement: t.Node, name: string): boolean {
  if (/^(If|For)/.test(statement.type)) return machine.text(statement).includes(`${name}.push(`);
  const given = statement.type === "ExpressionStatement" && statement.expression;
  const node = given && given.type === "AwaitExpression" ? given.argument : given;
  if (!node || node.type !== "CallExpression") return false;
  const parts = [...node.arguments, "object" in node.callee ? node.callee.object : undefined];
  return parts.some((part) => part?.type === "Identifier" && part.name === name);
}

/** The names of a block, each worked out when it is read, with what is done to it above `end`. */
function blockScope(machine: Machine, { body }: t.BlockStatement, end: t.Node, outer: Scope): Scope {
  const scope = new Scope(outer);
  const above = body.filter((each) => each.end! <= end.start!);
  const declarators = above.flatMap((each) => (each.type === "VariableDeclaration" ? each.declarations : []));
  for (const { id, init } of declarators)
    for (const { name } of namesIn(id)) {
      const read = (): Value => {
        scope.set(name, new Unknown(id, { name }));
        if (init)
          attempt(
            machine,
            init,
            () => void bind(machine, id, evaluate(machine, init, scope), scope, { declareIn: scope }),
          );
        for (const each of isPrimitive(scope.get(name)) || scope.get(name) instanceof Unknown ? [] : above)
          if (fills(machine, each, name) && !done.has(each)) {
            done.add(each);
            const fill = (): Value =>
              each.type === "ExpressionStatement"
                ? evaluate(machine, each.expression, scope)
                : void runBlock(machine, [each], scope);
            machine.atTopLevel(() => attempt(machine, each, fill));
          }
        return scope.get(name);
      };
      scope.link(name, { read, isHelper: () => false });
    }
  const done = new Set<t.Node>();
  return scope;
}

/** A flag that is passed is only how the app starts, and so is a text. */
function passed(machine: Machine, written: t.Node, scope: Scope, at: t.Node, name?: string): Value {
  const node = bare(written);
  if (node.type === "ObjectExpression" && node.properties.every((each) => each.type !== "SpreadElement")) {
    const shape = new Shape(node);
    for (const field of node.properties) {
      const value = field.type === "ObjectProperty" ? field.value : field;
      setMember(machine, shape, keyName(field), passed(machine, value, scope, value, keyName(field)), value);
    }
    return shape;
  }
  const value = attempt(machine, node, () => evaluate(machine, node, scope));
  if (value instanceof Unknown && !value.hints.usual) return new Unknown(at, { name });
  return isPrimitive(value) ? asDefault(machine, value, at, { name }) : value;
}

/** The calls in a file that pass a test, each with the names around it. */
function sitesIn(
  machine: Machine,
  path: string | undefined,
  passes: (call: t.CallExpression) => boolean,
): { site: t.CallExpression; scope: Scope }[] {
  const module = moduleAt(machine, path);
  if (!module) return [];
  const parents = new Map<t.Node, t.Node>();
  const scopeAt = (node: t.Node | undefined, site: t.Node): Scope => {
    if (!node) return module.scope;
    const outer = scopeAt(parents.get(node), site);
    if (node.type === "BlockStatement") return blockScope(machine, node, site, outer);
    if (!isFunction(node)) return outer;
    const scope = new Scope(outer, true);
    for (const id of node.params.flatMap(namesIn)) scope.set(id.name, new Unknown(id, { name: id.name }));
    return scope;
  };
  return nodesIn(module.script.program, (child, parent) => parents.set(child, parent))
    .filter((node): node is t.CallExpression => "callee" in node && passes(node as t.CallExpression))
    .slice(0, MOST_SENDERS)
    .map((site) => ({ site, scope: scopeAt(site, site) }));
}

/** The arguments of a function or a constructor, from a call of it in another file. */
export function argumentsFromCaller(
  machine: Machine,
  { params }: t.Function,
  name: string | undefined,
): Value[] | undefined {
  const { files } = machine;
  const [first] = params;
  if (!files.followsCallers || !name || !first) return undefined;
  const stem = /([^/.]+)(\/index)?\.\w+$/.exec(pathOf(first))?.[1] ?? "";
  const calls = (text: string): boolean => text.includes(`${name}(`) && text.includes(stem);
  const paths = files.later(`caller ${pathOf(first)} ${name}`, () =>
    findFiles(files, pathOf(first), calls, [MOST_SEARCHED, 1]),
  );
  const [found] = sitesIn(
    machine,
    paths?.[0],
    (node) => (node.callee.type === "Identifier" ? node.callee.name : methodName(node)) === name,
  );
  if (!found) return undefined;
  return params.map((parameter, at) => {
    const given = found.site.arguments[at];
    return given
      ? machine.settingUp(() => passed(machine, given, found.scope, parameter))
      : new Unknown(parameter);
  });
}

/** For a handler that builds a menu from a page's message, its arguments from each place that sends one. */
export function argumentsFromSenders(machine: Machine, { channel, node }: Closure): Value[][] {
  const { files } = machine;
  const params = node.params.slice(1);
  if (!channel || params.length === 0 || !/buildFromTemplate|MenuItem\(/.test(machine.text(node))) return [];
  // It is a text, or a constant that both sides import.
  const nameOf = (each: t.Node | undefined): string | undefined =>
    each && /([\w:/-]+)["'`]?$/.exec(machine.excerpt(each))?.[1];
  const name = nameOf(channel);
  if (!name) return [];
  const paths = files.later(`senders ${name}`, () =>
    findFiles(files, pathOf(node), (text) => text.includes(name), [5 * MOST_SEARCHED, MOST_SENDERS]),
  );
  const sends = ({ arguments: [first, second] }: t.CallExpression): boolean =>
    second !== undefined && !isFunction(second) && nameOf(first) === name;
  return (paths ?? [])
    .flatMap((path) => sitesIn(machine, path, sends))
    .map(({ site, scope }) => [
      new Unknown(node.params[0]!),
      ...params.map((parameter, at) => {
        const given = site.arguments[at + 1];
        return given ? passed(machine, given, scope, parameter) : undefined;
      }),
    ]);
}
