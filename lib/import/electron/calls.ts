import type * as t from "@babel/types";
import { arrayMethod, unknownListMethod } from "./arrays";
import { bind } from "./bindings";
import { globalFunction, stringMethod } from "./builtins";
import { electronConstructor, electronMethod } from "./electron-api";
import { evaluate, evaluateAll, propertyKey } from "./expressions";
import type { Machine } from "./machine";
import { member, methodOf } from "./members";
import { outside, translates, translation } from "./outside";
import { runBlock } from "./statements";
import { isRow } from "./survey";
import { Class, Closure, isPrimitive, Scope, Shape, Unknown, usually, type Value } from "./values";

const DEEPEST = 60;

/** A call, with its arguments worked out. `undefined` from a handler means that the call is not its own. */
export interface Call {
  machine: Machine;
  node: t.Node;
  name: string;
  args: Value[];
}
export type Handled = { value: Value } | undefined;

export function call(
  machine: Machine,
  callee: Value,
  self: Value,
  args: readonly Value[],
  node: t.Node,
): Value {
  const target = usually(callee);
  if (!(target instanceof Closure)) return new Unknown(node);
  // With unknown arguments, nothing would ever end a recursion.
  const recurs = machine.stack.includes(target) && args.some((arg) => arg instanceof Unknown);
  if (recurs || machine.stack.length >= DEEPEST) return new Unknown(node);
  const { params, body, type } = target.node;
  const scope = new Scope(target.scope, true);
  if (type !== "ArrowFunctionExpression")
    scope.names.set("this", self ?? target.owner?.() ?? new Unknown(node));
  target.wasCalled = true;
  machine.stack.push(target);
  const binding = { declareIn: scope, isParameter: true };
  params
    .filter((each) => each.type !== "Identifier" || each.name !== "this")
    .forEach((parameter, index) => {
      if (parameter.type === "RestElement")
        bind(machine, parameter.argument, args.slice(index), scope, binding);
      else bind(machine, parameter, args[index], scope, binding);
    });
  const value =
    body.type === "BlockStatement"
      ? runBlock(machine, body.body, scope)?.value
      : evaluate(machine, body, scope);
  machine.stack.pop();
  return value;
}

function initialize(machine: Machine, type: Value, instance: Shape): void {
  if (!(type instanceof Class)) return;
  initialize(machine, type.parent, instance);
  const scope = new Scope(type.scope, true);
  scope.names.set("this", instance);
  for (const part of type.node.body.body) {
    if ((part.type !== "ClassProperty" && part.type !== "ClassPrivateProperty") || part.static || !part.value)
      continue;
    const key = propertyKey(machine, part, scope) ?? "";
    const value = evaluate(machine, part.value, scope);
    if (value instanceof Closure) value.name ??= key;
    instance.fields.set(key, value);
  }
}

export function construct(machine: Machine, type: Value, args: Value[], node: t.Node): Value {
  if (type instanceof Unknown) {
    const { name = "" } = type.hints;
    if (translates(name, undefined)) return translation(args.slice(0, 1), node);
    if (name === "Array" && typeof args[0] !== "number") return machine.array(args, node);
    return electronConstructor({ machine, node, name, args })?.value ?? new Unknown(node, { name });
  }
  const instance = new Shape(node);
  if (type instanceof Class) {
    // A field that makes another of its own class would never end.
    if (type.instance && machine.constructing.has(type)) return new Unknown(node);
    instance.of = type;
    type.instance ??= instance;
    machine.constructing.add(type);
    initialize(machine, type, instance);
    machine.constructing.delete(type);
  }
  call(machine, type instanceof Class ? methodOf(type, "constructor") : type, instance, args, node);
  return instance;
}

function builtIn(self: Value, made: Call): Handled {
  const { machine, node, name, args } = made;
  const known = usually(self);
  if (known instanceof Closure) {
    if (name === "bind") return { value: known };
    const given = name === "apply" && Array.isArray(args[1]) ? args[1] : args.slice(1);
    return name === "call" || name === "apply"
      ? { value: call(machine, known, args[0], given, node) }
      : undefined;
  }
  if (typeof known === "string" || typeof known === "number") return stringMethod(String(known), made);
  // A list that is empty by default is one that the app fills.
  if (Array.isArray(known) && (known === self || known.length > 0)) return arrayMethod(known, made);
  const fromElectron = electronMethod(self, made);
  if (fromElectron || !(self instanceof Unknown)) return fromElectron;
  return globalFunction(self.hints.name ?? "", made) ?? unknownListMethod(self, made);
}

export function callExpression(
  machine: Machine,
  node: t.CallExpression | t.OptionalCallExpression,
  scope: Scope,
): Value {
  const { callee } = node;
  const isMethod = callee.type === "MemberExpression" || callee.type === "OptionalMemberExpression";
  const self = isMethod ? evaluate(machine, callee.object, scope) : undefined;
  const key = isMethod
    ? propertyKey(machine, callee, scope)
    : callee.type === "Identifier"
      ? callee.name
      : undefined;
  const target = isMethod ? member(machine, self, key, callee) : evaluate(machine, callee, scope);
  const args = evaluateAll(machine, node.arguments, scope);
  const name = key ?? (target instanceof Unknown ? target.hints.name : undefined) ?? "";
  const owner = self instanceof Unknown ? self : undefined;
  const isTranslation = translates(name, owner?.hints.name) && args.length > 0;

  if (usually(target) instanceof Closure) {
    const value = call(machine, target, self, args, node);
    const failed = value instanceof Unknown && !value.hints.usual && !value.hints.reading;
    return failed && isTranslation && typeof args[0] === "string" ? translation(args, node) : value;
  }
  const made = { machine, node, name, args };
  const handled = isMethod
    ? builtIn(self, made)
    : (globalFunction("", made) ?? electronMethod(undefined, made));
  if (handled) return handled.value;
  if (isTranslation) return translation(args, node);
  // `isMac` may be a flag or a function, and `app.getName` is the name.
  if (isPrimitive(target) && target !== undefined && target !== null) return target;
  if (name === "require" && typeof args[0] === "string")
    return new Unknown(node, { name: args[0].replace(/^.*[/:]|\.\w+$/g, "") });
  // A function such as `truncate(title, 25)` most likely gives something like its title.
  const text = usually(args[0]);
  const reading = typeof text === "string" && /^\p{Lu}\p{Ll}/u.test(text) ? text : undefined;
  const setting = /^get/.test(name) && typeof text === "string" ? text : undefined;
  return outside(node, {
    name: setting ?? name,
    given: args.find((arg): arg is Value[] => Array.isArray(arg) && arg.some(isRow)),
    owner,
    reading,
    usual: target instanceof Unknown ? target.hints.usual : undefined,
  });
}
