// `if (isOpen) label = "Close"` is `label = isOpen ? "Close" : label`, though only one branch of an `if` is run.
import type * as t from "@babel/types";
import { bind } from "./bindings";
import { merge } from "./branches";
import { evaluate } from "./expressions";
import type { Machine } from "./machine";
import { type Scope, type Unknown, usually, type Value } from "./values";

const FIELD = /^[\w$.[\]]+\.(label|accelerator|enabled|visible)$/;

function assignmentsIn(branch: t.Node | null | undefined): t.AssignmentExpression[] {
  if (branch?.type === "BlockStatement") return branch.body.flatMap(assignmentsIn);
  if (branch?.type === "IfStatement") return [branch.alternate, branch.consequent].flatMap(assignmentsIn);
  return branch?.type === "ExpressionStatement" && branch.expression.type === "AssignmentExpression"
    ? [branch.expression]
    : [];
}

/** Call it before the branch is run, and its result after. Each text or flag that was assigned then has both values. */
export function eitherValue(
  machine: Machine,
  node: t.IfStatement,
  test: Unknown,
  holds: boolean,
  scope: Scope,
): (() => void) | undefined {
  if (machine.isInHelper(node) || machine.guard?.isLoop) return undefined;
  const isFollowed = ({ left, right }: t.AssignmentExpression): boolean =>
    (left.type === "Identifier" ? Boolean(scope.find(left.name)) : FIELD.test(machine.text(left))) &&
    !/Function|Object|Array|New|Await/.test(right.type) &&
    !/menu|template/i.test(right.type === "CallExpression" ? machine.text(right.callee) : "");
  const branches = [node.consequent, node.alternate].map((each) => assignmentsIn(each).filter(isFollowed));
  const [taken = [], passed = []] = holds ? branches : branches.reverse();
  const others = new Map<string, { target: t.Node; value: Value }>();
  for (const { left } of taken)
    others.set(machine.text(left), { target: left, value: evaluate(machine, left, scope) });
  for (const { left, operator, right } of passed) {
    const whole = { ...right, type: "BinaryExpression", operator: "+", left, right } as t.Node;
    const value = evaluate(machine, operator === "+=" ? whole : right, scope);
    others.set(machine.text(left), { target: left, value });
  }
  return () => {
    for (const [name, { target, value }] of others) {
      const isFlag = /\.(enabled|visible)$/.test(name);
      const both = [evaluate(machine, target, scope), value].map((each) => (isFlag ? (each ?? true) : each));
      const kinds = both.map((each) => typeof usually(each));
      const fits = isFlag
        ? kinds.every((kind) => kind === "boolean")
        : kinds.includes("string") &&
          kinds.every((kind) => kind === "string" || (kind === "undefined" && FIELD.test(name)));
      if (!fits || usually(both[0]) === usually(both[1])) continue;
      const [yes, no] = holds ? both : both.reverse();
      const source = [...passed, ...taken].findLast(({ left }) => machine.text(left) === name)!.right;
      bind(machine, target, merge(machine, node.test, test, yes, no), scope, { source });
    }
  };
}
