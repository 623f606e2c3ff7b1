import type * as t from "@babel/types";
import { call } from "./calls";
import { changing, onlySwitches } from "./changing";
import type { Machine } from "./machine";
import { outside } from "./outside";
import { Class, Closure, type Hints, isPrimitive, Shape, Unknown, usually, type Value } from "./values";

export function methodOf(type: Value, name: string): Closure | undefined {
  return type instanceof Class ? (type.methods.get(name) ?? methodOf(type.parent, name)) : undefined;
}

/** A table of languages, read with a language that only the running app knows, usually gives its English. */
function inEnglish(table: Value): Hints {
  const english = entriesOf(table)?.find(([key]) => /^en([-_]?(US|GB))?$/i.test(key));
  return english ? { usual: { value: english[1] } } : {};
}

/** `key` is undefined when it is itself unknown. */
export function member(machine: Machine, owner: Value, key: string | undefined, node: t.Node): Value {
  if (key === undefined) return new Unknown(node, inEnglish(owner));
  if (owner instanceof Closure && key === "prototype") return (owner.prototype ??= new Shape(node));
  if (typeof owner === "string" || Array.isArray(owner)) {
    if (key === "length" || key === "size")
      return machine.isFilledLater(owner) ? new Unknown(node, { name: "length" }) : owner.length;
    return /^\d+$/.test(key) ? owner[Number(key)] : outside(node, { name: key });
  }
  if (owner instanceof Shape) {
    const found = owner.fields.has(key) ? owner.fields.get(key) : methodOf(owner.of, key);
    if (found instanceof Closure && "kind" in found.node && found.node.kind === "get")
      return call(machine, found, owner, [], node);
    // An instance may be given its fields from outside, and a spread may have supplied any.
    const isOpen = owner.of !== undefined || owner.fields.has("...");
    return found === undefined && isOpen ? outside(node, { name: key }) : found;
  }
  if (owner instanceof Class && owner.statics.has(key)) return owner.statics.get(key);
  if (!(owner instanceof Unknown)) return outside(node, { name: key });
  if (owner.members?.has(key)) return owner.members.get(key);
  const usual = usually(owner);
  const value = usual instanceof Unknown ? undefined : member(machine, usual, key, node);
  const isUsual = value !== undefined && !(value instanceof Unknown);
  const found = outside(node, { name: key, owner, usual: isUsual ? { value } : undefined });
  // Kept only where rows may be added to it, so that each other read is reported on its own line.
  if (/^(submenu|items|exports|\d+)$|template|menu$/i.test(key))
    (owner.members ??= new Map()).set(key, found);
  return found;
}

export function setMember(
  machine: Machine,
  owner: Value,
  key: string | undefined,
  value: Value,
  node: t.Node,
): void {
  if (key === undefined || isPrimitive(owner)) return;
  if (owner instanceof Shape) {
    if (owner.built) return;
    if (owner.of && Array.isArray(value) && value.length === 0) machine.lasting.add(value);
    if (owner.of && onlySwitches(owner.fields.get(key), value)) return;
    const changes = owner.of && !owner.fields.has(key) && machine.assigned.has(`this.${key}`);
    owner.fields.set(key, changes ? changing(value, key, node) : value);
    owner.sources.set(key, node);
  } else if (owner instanceof Class) owner.statics.set(key, value);
  else if (owner instanceof Unknown) {
    (owner.members ??= new Map()).set(key, value);
    if (key === "submenu") machine.handedOver.set(node, [value]);
  } else if (owner instanceof Closure) {
    if (key === "prototype" && value instanceof Shape) owner.prototype = value;
  } else if (Array.isArray(owner)) {
    if (/^\d+$/.test(key) && Number(key) <= owner.length) owner[Number(key)] = value;
    else if (key === "length" && typeof value === "number" && value >= 0) owner.splice(value);
  }
  if (owner instanceof Unknown && owner.hints.name === "app" && key === "name" && typeof value === "string")
    machine.appName = value;
}

export function keyOf(value: Value): string | undefined {
  const known = usually(value);
  return isPrimitive(known) ? String(known) : undefined;
}

/** An object's own keys and values, if it is known. */
export function entriesOf(value: Value): [string, Value][] | undefined {
  const known = usually(value);
  if (Array.isArray(known)) return known.map((each, index) => [String(index), each]);
  return known instanceof Shape ? [...known.fields].filter(([key]) => key !== "...") : undefined;
}

/** Copies fields as a spread does. An unknown source is remembered under `...`. */
export function spreadInto(machine: Machine, target: Shape, source: Value, node: t.Node): void {
  const known = usually(source);
  if (known instanceof Unknown) target.fields.set("...", known);
  if (!(known instanceof Shape)) return;
  machine.step(node, known.fields.size);
  for (const [key, value] of known.fields) target.fields.set(key, value);
  for (const [key, place] of known.sources) target.sources.set(key, place);
}
