import type * as t from "@babel/types";
import { bind, closure, defineClass } from "./bindings";
import { bothVersions, combine, guardFor, merge, settled, touchesRows, withName } from "./branches";
import { arrayMethod } from "./arrays";
import { call, callExpression } from "./calls";
import { construct } from "./classes";
import { handedToComponent } from "./shown";
import type { Machine } from "./machine";
import { keyInto, keyOf, member, setMember, spreadInto } from "./members";
import { binary, joined, unary } from "./operators";
import { asPlatform, outside, translates } from "./outside";
import { bare, methodName } from "./syntax";
import { plainly, type Scope, Shape, Unknown, usually, type Value } from "./values";
import { asText, messageFor } from "./project/messages";

type Keyed = { key: t.Node; computed?: boolean | null } | t.MemberExpression | t.OptionalMemberExpression;

export function propertyKey(machine: Machine, node: Keyed, scope: Scope): string | undefined {
  const key = "key" in node ? node.key : node.property;
  if (key.type === "PrivateName") return `#${key.id.name}`;
  return key.type === "Identifier" && !node.computed ? key.name : keyOf(evaluate(machine, key, scope));
}

/** The elements of an array or the arguments of a call. An unknown spread is one unknown element. */
export function evaluateAll(machine: Machine, nodes: readonly (t.Node | null)[], scope: Scope): Value[] {
  const values: Value[] = [];
  for (const node of nodes) {
    const value = node && evaluate(machine, node.type === "SpreadElement" ? node.argument : node, scope);
    if (node?.type === "SpreadElement" && value instanceof Unknown) value.isSpread = true;
    const usual = node?.type === "SpreadElement" && typeof value === "string" ? [...value] : usually(value);
    const spread =
      node?.type === "SpreadElement" && Array.isArray(usual) && (usual === value || usual.length > 0);
    if (spread) machine.step(node, usual.length);
    for (const each of spread ? usual : [value]) values.push(each);
  }
  return values;
}

/** The elements of an array, or those that are added to one. */
export function evaluateRows(
  machine: Machine,
  nodes: readonly (t.Node | null)[],
  scope: Scope,
  keepsBoth = true,
): Value[] {
  return nodes.flatMap((each) =>
    machine.list(
      each,
      each?.type === "ConditionalExpression"
        ? conditional(machine, each, scope, keepsBoth)
        : evaluateAll(machine, [each], scope),
    ),
  );
}

function objectLiteral(machine: Machine, node: t.ObjectExpression, scope: Scope): Shape {
  const shape = new Shape(node);
  machine.made.add(node);
  shape.isLasting = machine.stack.length === 0;
  for (const property of node.properties) {
    if (property.type === "SpreadElement") {
      spreadInto(machine, shape, evaluate(machine, property.argument, scope), property);
      continue;
    }
    if (property.type === "ObjectMethod" && property.kind === "set") continue;
    const key = propertyKey(machine, property, scope);
    const written = property.type === "ObjectMethod" ? property : property.value;
    const isFunction = /Function|Method/.test(written.type);
    const value = isFunction
      ? closure(machine, written as t.Function, scope, key, () => shape)
      : evaluate(machine, written, scope);
    setMember(machine, shape, key, value, written);
  }
  // Electron reads a row's getters when it builds the menu.
  for (const key of ["label", "accelerator", "submenu", "enabled", "visible", "checked"])
    if (shape.sources.get(key)?.type === "ObjectMethod" && !machine.isInHelper(node))
      shape.fields.set(key, member(machine, shape, key, node));
  machine.files.dialect?.object(shape);
  if (shape.fields.has("submenu")) machine.sightings.push({ value: shape, node, evidence: "written" });
  return shape;
}

/** The value of `test ? a : b`. As an element of an array it may be two rows, each under its condition. */
function conditional(
  machine: Machine,
  node: t.ConditionalExpression,
  scope: Scope,
  isElement: boolean,
): Value[] {
  const of = (side: t.Node): Value => {
    machine.taken.add(side);
    return evaluate(machine, side, scope);
  };
  const test = settled(machine, evaluate(machine, node.test, scope), node.test, node);
  if (!(test instanceof Unknown)) return [of(test ? node.consequent : node.alternate)];
  // A side that is a call may add rows.
  const [yes, no] = [node.consequent, node.alternate].map((side, index) =>
    /^(push|append|unshift)$/.test(methodName(side) ?? "")
      ? machine.under(guardFor(test, index === 0, node.test), () => of(side))
      : of(side),
  );
  const both = isElement
    ? bothVersions(node.test, withName(machine, test, node.test) as Unknown, [yes], [no])
    : undefined;
  return both ?? [merge(machine, node.test, test, yes, no)];
}

/** Whether it is `table[key]`, for a key whose value is only the usual one. */
function isKeyGuessed(machine: Machine, node: t.Node, scope: Scope): boolean {
  const name = "property" in node && "computed" in node && node.computed && bare(node.property);
  const key = name && name.type === "Identifier" && plainly(evaluate(machine, name, scope));
  return key instanceof Unknown && !key.hints.isBuild;
}

function logical(machine: Machine, node: t.LogicalExpression, scope: Scope): Value {
  const given = evaluate(machine, node.left, scope);
  if (plainly(given) !== given && node.operator !== "&&") return given;
  const mayBeRows = (): boolean =>
    /^(New|Call)/.test(node.right.type) || touchesRows(machine.excerpt(node.right), scope);
  const left =
    node.operator === "&&" &&
    (/^(Object|Array)/.test(node.right.type) || (machine.isOfBuild(given, node) && mayBeRows()))
      ? settled(machine, given, node.left, node)
      : plainly(given);
  const right = (): Value => evaluate(machine, node.right, scope);
  if (left instanceof Unknown) {
    const isAnd = node.operator === "&&";
    const guard = isAnd ? { node: node.left, condition: left.condition } : guardFor(left, false, node.left);
    const adds = isAnd || /^(push|append|unshift)$/.test(methodName(node.right) ?? "");
    return combine(machine, node, left, adds ? machine.under(guard, right) : right());
  }
  if (left === undefined && node.operator !== "&&" && isKeyGuessed(machine, node.left, scope)) {
    const value = right();
    const hints = { usual: { value: usually(value) }, fallbackFor: node.left };
    return typeof usually(value) === "string" ? new Unknown(node, hints) : value;
  }
  if (node.operator === "??") return left ?? right();
  return node.operator === "&&" ? left && right() : left || right();
}

function assignment(machine: Machine, node: t.AssignmentExpression, scope: Scope): Value {
  const operator = node.operator.slice(0, -1);
  let value: Value;
  if (/^(&&|\|\||\?\?)$/.test(operator))
    value = logical(machine, { ...node, type: "LogicalExpression", operator } as t.LogicalExpression, scope);
  else if (operator)
    value = binary(operator, evaluate(machine, node.left, scope), evaluate(machine, node.right, scope), node);
  else value = evaluate(machine, node.right, scope);
  bind(machine, node.left, value, scope, { source: node.right });
  return value;
}

function moduleValue(machine: Machine, home: Scope, name: string, node: t.Node): Value {
  const { isHelper, assigned, written } = home.module!;
  const value = home.get(name);
  const first = assigned.has(name) && machine.stack.length > 0 ? written.get(name) : undefined;
  if (first && "value" in first && first.value === value) machine.firstValues.add(node);
  if (isHelper && assigned.has(name)) machine.doubts++;
  if (!assigned.has(name) && !home.links?.has(name)) machine.took(value, written.get(name));
  return value;
}

export function evaluate(machine: Machine, node: t.Node, scope: Scope): Value {
  machine.step(node);
  const of = (child: t.Node): Value => evaluate(machine, child, scope);
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "NullLiteral":
      return null;
    case "Identifier":
    case "ThisExpression": {
      const name = node.type === "Identifier" ? node.name : "this";
      const home = scope.find(name);
      if (home?.module) return machine.tracing(node, () => moduleValue(machine, home, name, node));
      if (home || name === "undefined") return home?.get(name);
      const value = outside(machine, node, { name });
      machine.globals.names.set(name, value);
      return value;
    }
    case "TemplateLiteral": {
      const parts = node.quasis.flatMap(({ value }, index): Value[] => {
        const inserted = node.expressions[index];
        return inserted ? [value.cooked ?? "", asText(machine, of(inserted))] : [value.cooked ?? ""];
      });
      return joined(parts, node);
    }
    case "TaggedTemplateExpression":
      return node.tag.type === "Identifier" && translates(node.tag.name, undefined)
        ? node.quasi.expressions.length === 0
          ? (messageFor(machine, [of(node.quasi)], node, true) ?? of(node.quasi))
          : of(node.quasi)
        : call(
            machine,
            of(node.tag),
            undefined,
            [node.quasi.quasis.map(({ value }) => value.cooked), ...node.quasi.expressions.map(of)],
            node,
          );
    case "YieldExpression": {
      const rows = scope.find("yield")?.names.get("yield") as Value[] | undefined;
      const value = node.argument && of(node.argument);
      const args = node.delegate && Array.isArray(value) ? value : [value];
      if (rows) arrayMethod(rows, { machine, node, name: "push", args });
      return new Unknown(node);
    }
    case "ArrayExpression": {
      const value = machine.array(evaluateRows(machine, node.elements, scope), node);
      if (node.elements.length === 2 && node.elements[1]) machine.pairs.set(value, node.elements[1]);
      if (!machine.isInHelper(node)) machine.sightings.push({ value, node, evidence: "written" });
      return value;
    }
    case "ObjectExpression":
      return objectLiteral(machine, node, scope);
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return closure(machine, node, scope);
    case "ClassExpression":
      return defineClass(machine, node, scope);
    case "MemberExpression":
    case "OptionalMemberExpression": {
      const owner = of(node.object);
      if (node.type === "OptionalMemberExpression" && (owner === undefined || owner === null))
        return undefined;
      const key = node.computed
        ? keyInto(machine, owner, of(node.property))
        : propertyKey(machine, node, scope);
      const value = machine.tracing(node, () => member(machine, owner, key, node));
      const isCommand = node.computed && key && /commands$/i.test(machine.excerpt(node.object));
      const isOpen =
        isCommand && (value === undefined || value instanceof Unknown) && !machine.isInHelper(node);
      return (isOpen && machine.declarations.commandFor(key)) || value;
    }
    case "CallExpression":
    case "OptionalCallExpression":
      return machine.tracing(node, () => callExpression(machine, node, scope));
    case "NewExpression":
      return construct(machine, of(node.callee), evaluateAll(machine, node.arguments, scope), node);
    case "ConditionalExpression":
      return conditional(machine, node, scope, false)[0];
    case "LogicalExpression":
      return logical(machine, node, scope);
    case "BinaryExpression": {
      const side = (each: t.Node): Value => (node.operator === "+" ? asText(machine, of(each)) : of(each));
      const [left, right] = [side(node.left), side(node.right)];
      return binary(node.operator, asPlatform(machine, left, right), asPlatform(machine, right, left), node);
    }
    case "UnaryExpression": {
      const { argument } = node;
      if (node.operator !== "delete" || argument.type !== "MemberExpression")
        return unary(node.operator, of(argument), node);
      const owner = of(argument.object);
      const key = propertyKey(machine, argument, scope) ?? "";
      if (Array.isArray(owner)) setMember(machine, owner, key, undefined, node);
      return owner instanceof Shape && owner.fields.delete(key);
    }
    case "UpdateExpression": {
      const before = of(node.argument);
      const after = binary(node.operator.charAt(0), before, 1, node);
      bind(machine, node.argument, after, scope, {});
      return node.prefix ? after : before;
    }
    case "AssignmentExpression":
      return assignment(machine, node, scope);
    case "SequenceExpression":
      return node.expressions.map(of).at(-1);
    case "AwaitExpression":
      return of(node.argument);
    case "JSXElement":
    case "JSXFragment":
      machine.files.dialect?.markup(machine, node, scope);
      handedToComponent(machine, node, scope);
      return new Unknown(node);
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
    case "TypeCastExpression":
      return of(node.expression);
    default:
      return new Unknown(node);
  }
}
