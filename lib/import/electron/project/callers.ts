// What the rest of the app passes to the code that builds its menus, such as a registry that it has filled.
import type * as t from "@babel/types";
import { nearness } from "../../catalogs/locales";
import { bind } from "../bindings";
import { evaluate } from "../expressions";
import type { Machine } from "../machine";
import { setMember } from "../members";
import { bare, isFunction, keyName, methodName, namesIn, nodesIn } from "../syntax";
import { isPrimitive, Scope, Shape, Unknown, type Value } from "../values";
import { type AppFiles, pathOf } from "./files";
import { asDefault, attempt } from "./helpers";
import { moduleAt } from "./modules";

const NOT_THE_APP = /(^|\/)(tests?|__\w+__|e2e|docs?)\/|\.(d|test|spec|stories)\.\w+$/;
const MOST_SEARCHED = 400;

/** The nearest other file that names this one, and calls something by this name. */
async function findCaller(files: AppFiles, path: string, name: string): Promise<string | undefined> {
  const stem = /([^/.]+)(\/index)?\.\w+$/.exec(path)?.[1] ?? "";
  const depth = (each: string): number => each.split("/").length;
  const near = [...files.paths]
    .filter((each) => each !== path && /\.[cm]?[jt]sx?$/.test(each) && !NOT_THE_APP.test(each))
    .sort((a, b) => nearness(b, path) - nearness(a, path) || depth(a) - depth(b) || (a < b ? -1 : 1));
  for (const each of near.slice(0, MOST_SEARCHED)) {
    const text = await files.context.sources.peek(each).catch(() => "");
    if (text.includes(`${name}(`) && text.includes(stem)) return each;
  }
  return undefined;
}

/** Whether a statement may fill what a name holds: `fill(name)` or `name.add(…)`. */
function fills(statement: t.Node, name: string): statement is t.ExpressionStatement {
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
          if (fills(each, name) && !done.has(each)) {
            done.add(each);
            machine.atTopLevel(() => attempt(machine, each, () => evaluate(machine, each.expression, scope)));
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

/** The arguments of a function or a constructor, from a call of it in another file. */
export function argumentsFromCaller(
  machine: Machine,
  { params }: t.Function,
  name: string | undefined,
): Value[] | undefined {
  const { files } = machine;
  const [first] = params;
  if (!files.followsCallers || !name || !first) return undefined;
  const path = files.later(`caller ${pathOf(first)} ${name}`, () => findCaller(files, pathOf(first), name));
  const module = moduleAt(machine, path);
  if (!module) return undefined;
  const parents = new Map<t.Node, t.Node>();
  const site = nodesIn(module.script.program, (child, parent) => parents.set(child, parent)).find(
    (node): node is t.CallExpression =>
      "callee" in node && (node.callee.type === "Identifier" ? node.callee.name : methodName(node)) === name,
  );
  if (!site) return undefined;
  const scopeAt = (node: t.Node | undefined): Scope => {
    if (!node) return module.scope;
    const outer = scopeAt(parents.get(node));
    if (node.type === "BlockStatement") return blockScope(machine, node, site, outer);
    if (!isFunction(node)) return outer;
    const scope = new Scope(outer, true);
    for (const id of node.params.flatMap(namesIn)) scope.set(id.name, new Unknown(id, { name: id.name }));
    return scope;
  };
  const scope = scopeAt(site);
  return params.map((parameter, at) => {
    const given = site.arguments[at];
    return given ? machine.settingUp(() => passed(machine, given, scope, parameter)) : new Unknown(parameter);
  });
}
