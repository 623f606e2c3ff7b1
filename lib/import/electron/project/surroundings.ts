import type * as t from "@babel/types";
import { bind } from "../bindings";
import { leaves } from "../branches";
import { evaluate } from "../expressions";
import type { Machine } from "../machine";
import { runBlock } from "../statements";
import { contains, isFunction, nameOfFunction, namesIn, treeOf } from "../syntax";
import { Closure, isPrimitive, Scope, Unknown, usually, type Value } from "../values";
import { attempt } from "./helpers";
import { type Module, moduleAt } from "./modules";

/** Words of a test that may tell platforms or builds apart. */
export const OF_THE_SYSTEM =
  /platform|darwin|mac(os)?\b|osx|win32|is_?win(dows)?\b|linux|dev(elopment|_?mode)?\b|debug|prod(uction)?\b|packaged|node_env|\b(is|has|should|use)\w*tray\b/i;

/** Whether a statement may fill what a name holds: `fill(name)` or `name.add(…)`. */
function fills(machine: Machine, statement: t.Node, name: string): boolean {
  if (/^(If|For)/.test(statement.type))
    return ["push", "append"].some((adds) => machine.text(statement).includes(`${name}.${adds}(`));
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

/** Lets a part of a file be worked out without running the code that leads to it. */
class Surroundings {
  readonly nodes: readonly t.Node[];
  readonly parents: ReadonlyMap<t.Node, t.Node>;

  constructor(
    private readonly machine: Machine,
    private readonly module: Module,
  ) {
    ({ nodes: this.nodes, parents: this.parents } = treeOf(module.script.program));
  }

  /** The innermost first. */
  above(node: t.Node): t.Node[] {
    const nodes: t.Node[] = [];
    for (let each = this.parents.get(node); each; each = this.parents.get(each)) nodes.push(each);
    return nodes;
  }

  scopeAt(site: t.Node): Scope {
    return this.above(site).reduceRight((outer, node) => {
      if (node.type === "BlockStatement") return blockScope(this.machine, node, site, outer);
      if (!isFunction(node)) return outer;
      const scope = new Scope(outer, true);
      for (const id of node.params.flatMap(namesIn)) scope.set(id.name, new Unknown(id, { name: id.name }));
      const owner = this.machine.closures.find((each) => each.node === node)?.owner;
      if (owner) scope.link("this", { read: owner, isHelper: () => false });
      return scope;
    }, this.module.scope);
  }

  closureOf(node: t.Function): Closure {
    return new Closure(node, this.scopeAt(node), nameOfFunction(node, this.parents));
  }

  /** The tests that a node is under, or after, each with the outcome that leads to it. */
  private testsBefore(site: t.Node): [t.Node, boolean][] {
    return this.above(site).flatMap((node): [t.Node, boolean][] => {
      if (node.type === "LogicalExpression")
        return contains(node.right, site) && node.operator !== "??"
          ? [[node.left, node.operator === "&&"]]
          : [];
      if (node.type === "IfStatement" || node.type === "ConditionalExpression")
        return contains(node.test, site) ? [] : [[node.test, contains(node.consequent, site)]];
      return (node.type === "BlockStatement" ? node.body : []).flatMap((each): [t.Node, boolean][] =>
        each.type === "IfStatement" && each.end! <= site.start! && leaves(each.consequent)
          ? [[each.test, false]]
          : [],
      );
    });
  }

  /** Whether no test of the platform or the build keeps the released app from a node. */
  isReached(site: t.Node): boolean {
    const { machine } = this;
    const outcome = (node: t.Node): boolean | undefined => {
      if (node.type === "LogicalExpression" && node.operator !== "??") {
        const [sides, decides] = [[outcome(node.left), outcome(node.right)], node.operator === "||"];
        return sides.includes(decides) ? decides : sides.includes(undefined) ? undefined : !decides;
      }
      const value = attempt(machine, node, () => evaluate(machine, node, this.scopeAt(node)));
      const isFixed = typeof value === "boolean" && OF_THE_SYSTEM.test(machine.text(node));
      return isFixed || machine.isOfBuild(value, node) ? Boolean(usually(value)) : undefined;
    };
    return this.testsBefore(site).every(
      ([test, holds]) => !OF_THE_SYSTEM.test(machine.text(test)) || outcome(test) !== !holds,
    );
  }
}

export function surroundingsIn(machine: Machine, path: string | undefined): Surroundings | undefined {
  const module = moduleAt(machine, path);
  return module && new Surroundings(machine, module);
}
