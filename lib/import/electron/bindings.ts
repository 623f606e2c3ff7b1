import type * as t from "@babel/types";
import { construct } from "./classes";
import { changing, onlySwitches } from "./changing";
import { evaluate, propertyKey } from "./expressions";
import type { Machine } from "./machine";
import { member, methodOf, setMember, spreadInto } from "./members";
import { isDevelopmentSwitch, outside } from "./outside";
import { Class, Closure, guarded, isPrimitive, Scope, Shape, Unknown, usually, type Value } from "./values";
import { runBlock } from "./statements";
import { argumentsFromCaller } from "./project/callers";
import { isMenu, isRow } from "./survey";

interface Binding {
  /** The scope to declare names in. Without one, this is an assignment. */
  declareIn?: Scope;
  /** A parameter passes its value on under the name that it came with. */
  isParameter?: boolean;
  source?: t.Node;
}

/** A variable's name may say what its value's origin did not, as in `const isMac = detect()`. */
function named(machine: Machine, value: Value, name: string, node: t.Node): Value {
  if (value instanceof Unknown && (value.hints.lookUp !== undefined || value.hints.defaults)) return value;
  if (value instanceof Unknown && isDevelopmentSwitch(name) && /dev/i.test(name))
    return outside(machine, node, { name, key: value.hints.key, owner: value.hints.owner });
  if (value instanceof Closure) value.name ??= name;
  else if (value instanceof Unknown && !value.condition && typeof usually(value) === "boolean")
    return new Unknown(value.node, { ...value.hints, name, negated: false });
  else if (value instanceof Unknown && !value.hints.usual && !value.hints.reading && !value.members) {
    const assumed = outside(machine, node, { name });
    if (!(assumed instanceof Unknown) || assumed.hints.usual) return assumed;
    if (!value.condition || value.node.type === "CallExpression")
      return new Unknown(value.node, {
        name,
        given: value.hints.given,
        key: value.hints.key,
        path: value.hints.path,
        json: value.hints.json,
        owner:
          value.node.type === "CallExpression" && /^lodash/.test(value.hints.owner?.hints.name ?? "")
            ? value.hints.owner
            : undefined,
      });
  } else if (!isPrimitive(value) && !machine.names.has(value)) machine.names.set(value, name);
  return value;
}

/** After `rows = [...rows, row]` under a test, the new row is as conditional as one that is pushed. */
function grown(machine: Machine, before: Value, after: Value): Value {
  const { guard } = machine;
  if (!guard || !Array.isArray(before) || !Array.isArray(after) || machine.madeUnder.get(before) === guard)
    return after;
  const old = new Set(before);
  if (before.length > 0 ? !after.some((row) => isRow(row) && old.has(row)) : after.some(isMenu)) return after;
  return after.map((row) => (old.has(row) ? row : guarded(row, guard)));
}

/** For `Builder.prototype`, a way to get an instance of `Builder`. */
function prototypeOwner(machine: Machine, node: t.Node, scope: Scope): (() => Value) | undefined {
  if (node.type !== "MemberExpression" || propertyKey(machine, node, scope) !== "prototype") return undefined;
  const type = evaluate(machine, node.object, scope);
  if (!(type instanceof Closure)) return undefined;
  return () => type.instance ?? construct(machine, type, argumentsFor(machine, type.node, type.name), node);
}

/** Gives a value to a name, a member or a destructuring pattern. */
export function bind(machine: Machine, target: t.Node, value: Value, scope: Scope, binding: Binding): void {
  machine.step(target);
  const next = (inner: t.Node, part: Value): void => bind(machine, inner, part, scope, binding);
  switch (target.type) {
    case "Identifier": {
      const home = binding.declareIn ?? scope.find(target.name) ?? machine.globals;
      const isInCall = machine.stack.length > 0;
      if (!binding.declareIn && isInCall && onlySwitches(home.names.get(target.name), value)) return;
      if (!binding.declareIn) value = grown(machine, home.names.get(target.name), value);
      if (!isInCall && home.module?.assigned.has(target.name)) value = changing(value, target.name, target);
      const keepsName = binding.isParameter && !(value instanceof Unknown && value.node === target);
      home.set(target.name, keepsName ? value : named(machine, value, target.name, target));
      return;
    }
    case "MemberExpression": {
      const key = propertyKey(machine, target, scope);
      if (value instanceof Closure) value.name ??= key;
      const owner = evaluate(machine, target.object, scope);
      if (
        key &&
        owner instanceof Unknown &&
        /^global(This)?$/.test(owner.hints.name ?? "") &&
        machine.stack.length === 0 &&
        value !== null
      )
        machine.globals.set(key, value);
      if (value instanceof Closure) value.owner ??= prototypeOwner(machine, target.object, scope);
      return setMember(machine, owner, key, value, binding.source ?? target);
    }
    case "AssignmentPattern": {
      if (value !== undefined && !(value instanceof Unknown && !value.hints.usual))
        return next(target.left, value);
      const fallback = evaluate(machine, target.right, scope);
      if (value === undefined) return next(target.left, fallback);
      const name = value.hints.name ?? (target.left.type === "Identifier" ? target.left.name : undefined);
      return next(
        target.left,
        new Unknown(target.left, { ...value.hints, name, usual: { value: fallback } }),
      );
    }
    case "ObjectPattern": {
      const rest = new Shape(target);
      if (target.properties.at(-1)?.type === "RestElement") spreadInto(machine, rest, value, target);
      for (const property of target.properties) {
        if (property.type === "RestElement") return next(property.argument, rest);
        const key = propertyKey(machine, property, scope);
        rest.fields.delete(key ?? "");
        next(
          property.value,
          machine.tracing(property.value, () => member(machine, value, key, property)),
        );
      }
      return;
    }
    case "ArrayPattern":
      return target.elements.forEach((element, index) => {
        if (element?.type === "RestElement")
          next(
            element.argument,
            Array.isArray(value) ? machine.array(value.slice(index), element) : new Unknown(element),
          );
        else if (element) next(element, member(machine, value, String(index), element));
      });
    case "TSParameterProperty": {
      next(target.parameter, value);
      const { name } = (
        target.parameter.type === "Identifier" ? target.parameter : target.parameter.left
      ) as t.Identifier;
      return setMember(machine, scope.names.get("this"), name, scope.names.get(name), target);
    }
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
    case "TSNonNullExpression":
      return next(target.expression, value);
  }
}

export function closure(
  machine: Machine,
  node: t.Function,
  scope: Scope,
  name?: string,
  owner?: () => Value,
): Closure {
  const own = "id" in node ? node.id?.name : undefined;
  const isSelfNamed = own && node.type === "FunctionExpression";
  const made = new Closure(node, isSelfNamed ? new Scope(scope) : scope, name ?? own, owner);
  if (isSelfNamed) made.scope.names.set(own, made);
  if (!machine.isInHelper(node)) machine.closures.push(made);
  return made;
}

/** Arguments for a function that nothing in the file calls. */
export function argumentsFor(machine: Machine, node: t.Function, name?: string): Value[] {
  return argumentsFromCaller(machine, node, name) ?? node.params.map((parameter) => new Unknown(parameter));
}

export function defineClass(machine: Machine, node: t.Class, scope: Scope): Class {
  const inside = new Scope(scope);
  const type = new Class(node, inside, node.superClass && evaluate(machine, node.superClass, scope));
  if (node.id) inside.names.set(node.id.name, type);
  inside.names.set("super", type.parent);
  const statics = new Scope(inside, true);
  statics.names.set("this", type);
  const instance = (): Value => {
    const constructor = methodOf(type, "constructor");
    const args = constructor && !type.instance ? argumentsFor(machine, constructor.node, node.id?.name) : [];
    return type.instance ?? construct(machine, type, args, node);
  };
  for (const part of node.body.body) {
    if (part.type === "ClassMethod" || part.type === "ClassPrivateMethod") {
      const key = propertyKey(machine, part, inside) ?? "";
      const method = closure(machine, part, inside, key, part.static ? () => type : instance);
      if (part.kind !== "set") (part.static ? type.statics : type.methods).set(key, method);
      else if (!part.static) type.setters.set(key, method);
    } else if (part.type === "StaticBlock") runBlock(machine, part.body, new Scope(statics, true));
    else if ((part.type === "ClassProperty" || part.type === "ClassPrivateProperty") && part.value) {
      if (part.static)
        type.statics.set(propertyKey(machine, part, inside) ?? "", evaluate(machine, part.value, statics));
      else if (!machine.isInHelper(node)) machine.classesWithFields.set(type, instance);
    }
  }
  return type;
}
