// What `new` and `super` do.
import type * as t from "@babel/types";
import { globalFunction } from "./builtins";
import { call } from "./calls";
import { newCollection } from "./collections";
import { becomeMenu, electronConstructor, electronMethod } from "./electron-api";
import { evaluate, propertyKey } from "./expressions";
import { newStore } from "./libraries";
import type { Machine } from "./machine";
import { member, methodOf, setMember, spreadInto } from "./members";
import { translates } from "./outside";
import { messageFor } from "./project/messages";
import { Class, Closure, Scope, Shape, Unknown, type Value } from "./values";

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
    setMember(machine, instance, key, value, part.value);
  }
}

/** The name of the class from outside that a class descends from. */
function baseOf(type: Value): string | undefined {
  return type instanceof Class ? baseOf(type.parent) : type instanceof Unknown ? type.hints.name : undefined;
}

/** `super(…)` and `super.method(…)`. */
export function superCall(machine: Machine, node: t.Node, key: string, args: Value[], scope: Scope): Value {
  const [parent, self] = ["super", "this"].map((name) => scope.find(name)?.names.get(name));
  const isMade = key === "constructor";
  const method =
    self instanceof Class
      ? member(machine, parent, key, node)
      : isMade && parent instanceof Closure
        ? parent
        : methodOf(parent, key);
  if (method) return call(machine, method, self, args, node);
  if (isMade && self instanceof Shape && baseOf(parent) === "MenuItem")
    spreadInto(machine, self, args[0], node);
  return electronMethod(self, { machine, node, name: key, args })?.value ?? new Unknown(node);
}

export function construct(machine: Machine, type: Value, args: Value[], node: t.Node): Value {
  if (type instanceof Unknown) {
    const { name = "" } = type.hints;
    if (translates(name, undefined)) return messageFor(machine, args.slice(0, 1), node);
    const made = { machine, node, name, args };
    const store = newStore(made);
    if (store) return store;
    const handled =
      machine.files.dialect?.library(type, made) ??
      (name === "Array" || name === "RegExp"
        ? globalFunction("", made)
        : (newCollection(made) ?? electronConstructor(made) ?? electronMethod(undefined, made)));
    return handled?.value ?? new Unknown(node, { name });
  }
  const instance = new Shape(node);
  if (type instanceof Class) {
    // A field that makes another of its own class would never end.
    if (type.instance && machine.constructing.has(type)) return new Unknown(node);
    instance.of = type;
    if (baseOf(type) === "Menu") becomeMenu(instance, { machine, node, name: "Menu", args });
    type.instance ??= instance;
    machine.constructing.add(type);
    initialize(machine, type, instance);
    machine.constructing.delete(type);
  } else if (type instanceof Closure) {
    type.instance ??= instance;
    spreadInto(machine, instance, type.prototype, node);
  }
  const made = type instanceof Class ? methodOf(type, "constructor") : type;
  const result = call(machine, made, instance, args, node);
  return Array.isArray(result) || (result instanceof Shape && !result.guard) ? result : instance;
}
