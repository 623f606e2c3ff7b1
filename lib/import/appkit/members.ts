import type { Written } from "../swift/code";
import { englishCase, inEnglish, READ_IN_ENGLISH } from "../swift/language";
import { getAppKit, setAppKit } from "./api";
import { coerce, deferred } from "./coerce";
import { evaluate } from "./expressions";
import { keyConstant } from "./functions";
import { not } from "./guards";
import { apply, invoke } from "./invoke";
import { listProperty } from "./lists";
import { type Machine, type Scope, type Slot, valueOf, variable } from "./machine";
import { bitsOf, isModifier } from "./modifiers";
import { Instance, isMenuPart, Item, Menu, StatusItem } from "./objects";
import { hasAny, keyOf } from "./operators";
import { memberOfDeclared } from "./receivers";
import { baseType, type Routine } from "./routines";
import { run } from "./statements";
import { accessor, shown, textProperty } from "./texts";
import { FALSE, list, namedAs, NIL, number, text, type Unknown, UNSET, type Value } from "./values";

/** The type in which a value's members are declared. */
export function typeOf(m: Machine, value: Value): string | undefined {
  if (value.kind === "object") return value.birth.type;
  if (value.kind === "type") return value.name;
  if (value.kind === "case") return value.type ?? m.program.enumerationWith(value.name);
  if (value.kind === "number") return value.isReal ? "Double" : "Int";
  if (value.kind === "unknown") return value.type === "NSStatusItem" ? value.type : undefined;
  return value.kind === "text" ? "String" : value.kind === "list" ? "Array" : undefined;
}

/** The instance that stands for a class when the code does not show where it is made. */
export function instanceOf(m: Machine, type: string, near: Written): Instance {
  if (!m.instances.has(type)) {
    const at = { ...near, text: "" };
    const isMenu = m.program.lineage(type).includes("NSMenu");
    const object = isMenu
      ? (m.nibs.ofClass(type, at) ?? m.newMenu(type, at))
      : new Instance(m.birth(type, at));
    object.birth.guards = [];
    m.instances.set(type, object);
  }
  return m.instances.get(type)!;
}

function initial(m: Machine, routine: Routine, self: Value | undefined, keep: (slot: Slot) => void): Slot {
  const outer = m.guards;
  m.guards = self instanceof Instance ? self.birth.guards : [];
  const slot = m.slot(UNSET, routine.type);
  keep(slot);
  if (routine.initial && !routine.isWrapped && !m.isTooDeep) {
    const scope = m.scope({ self, owner: routine.owner, routine });
    const trail = m.trail;
    m.visited.add(routine);
    m.stack.push(scope.frame);
    m.trail = undefined;
    slot.value = coerce(m, evaluate(m, routine.initial, scope), routine.type, scope);
    m.trail = trail;
    m.stack.pop();
    if (slot.value instanceof Instance) [slot.value.name, slot.value.isLocal] = [routine.name, false];
  }
  m.guards = outer;
  return slot;
}

function storedSlot(m: Machine, routine: Routine, self: Value | undefined): Slot {
  if (self instanceof Instance && !routine.isStatic && routine.owner)
    return (
      self.fields.get(routine.name) ??
      initial(m, routine, self, (slot) => self.fields.set(routine.name, slot))
    );
  const owner: Value | undefined = routine.owner ? { kind: "type", name: routine.owner } : undefined;
  return m.statics.get(routine) ?? initial(m, routine, owner, (slot) => m.statics.set(routine, slot));
}

function propertyOf(
  m: Machine,
  type: string,
  name: string,
  isStatic: boolean,
  at?: Written,
): Routine | undefined {
  const all = m.program
    .routines(type, name)
    .filter((each) => !each.parameters && (!type || each.isStatic === isStatic));
  // Each file may have a private one of its own.
  return all.find(({ owner, syntax }) => owner === all[0]!.owner && syntax.file === at?.file) ?? all[0];
}

export function fieldSlot(m: Machine, self: Instance, name: string): Slot | undefined {
  const routine = propertyOf(m, self.birth.type, name, false);
  return routine?.isStored ? storedSlot(m, routine, self) : undefined;
}

/** A variable of the app may hold anything by the time that a menu is built, so only its menus are believed. */
function asStored(m: Machine, routine: Routine, self: Value | undefined, at: Written): Value {
  const slot = storedSlot(m, routine, self);
  const value = m.read(slot);
  const type = routine.type && baseType(routine.type);
  const unknown = (): Value => {
    const declared = type && m.program.typeNamed(type, routine.owner);
    if (declared && m.program.hasMenuCode(declared)) return instanceOf(m, declared, at);
    return m.unknown(at, routine.name, { key: `${routine.owner}.${routine.name}`, type });
  };
  const outlet =
    value.kind === "unset" &&
    routine.syntax.text.includes("@IBOutlet") &&
    m.nibs.outlet(routine.name, type, at);
  if (outlet) return outlet;
  if (value.kind === "unset") return unknown();
  const isFilled = value.kind === "list" || slot.turn === m.turn;
  const isOwn =
    self instanceof Item ||
    (self instanceof Instance &&
      ((self.isLocal && self.birth.turn === m.turn && isFilled) ||
        (m.program.isStruct(self.birth.type) && self.isDescribed)));
  if (value.kind === "unknown") return { ...value, name: routine.name, type: type ?? value.type };
  if (!routine.changes || isOwn || isMenuPart(value)) return value;
  if (slot.turn === m.turn && value.kind === "list" && value.elements.length > 0) return value;
  if (slot.turn && value.kind === "number" && /index|position|offset|length/i.test(routine.name))
    return number(value.value, true);
  if (value.kind === "selector" || value.kind === "object") return value;
  if (value.kind === "closure") return m.program.mentionsMenus(value.syntax.text) ? value : unknown();
  if (value.kind === "list" && /NSMenuItem/.test(type ?? routine.initial?.text ?? "")) return value;
  if (
    !m.program.isAssigned(routine, value.kind === "text" && value.text !== "") &&
    value.kind !== "nil" &&
    (value.kind !== "list" || value.elements.length > 0)
  )
    return value;
  return value.kind === "text" && value.text ? { ...value, varies: true } : unknown();
}

function readProperty(
  m: Machine,
  routine: Routine,
  self: Value | undefined,
  at: Written,
  scope: Scope,
): Value {
  const flag = inEnglish(routine.name);
  const isWording =
    routine.type?.includes("Lang") && m.stack.some((frame) => frame.routine?.type === "String");
  const type = (isWording && m.program.typeNamed(baseType(routine.type!), routine.owner)) || "";
  const name = englishCase(routine.name, type, (type && m.program.cases(type)?.keys()) || []);
  if (name || flag !== undefined) m.notebook.noteFirst(READ_IN_ENGLISH, at);
  if (flag !== undefined) return valueOf(flag);
  if (name) return { kind: "case", name, type, at };
  if (routine.isStored) return asStored(m, routine, self, at);
  return invoke(m, routine, self, [], { name: routine.name, args: [], at, scope });
}

function rawValue(m: Machine, type: string, name: string, scope: Scope): Value | undefined {
  const cases = m.program.cases(type);
  if (!cases?.has(name)) return undefined;
  const written = cases.get(name);
  if (written) {
    const value = evaluate(m, written, scope);
    // It may be what the app stores, so it is never rewritten.
    return value.kind === "text" ? text(value.text) : value.kind === "number" ? { ...value, name } : value;
  }
  if (m.program.lineage(type).includes("String")) return text(name);
  let count = -1;
  for (const [each, given] of cases) {
    count = given?.form === "literal" ? Number(given.value) : count + 1;
    if (each === name) break;
  }
  return { kind: "number", value: count, name };
}

function memberOfUnknown(m: Machine, base: Value, name: string, at: Written): Unknown {
  const key =
    base.kind === "object" ? m.instances.get(base.birth.type) === base && base.birth.type : keyOf(base);
  return m.unknown(at, name, {
    key: key ? `${key}.${name}` : undefined,
    base: base.kind === "unknown" ? base : undefined,
  });
}

/** Undefined if nothing says that the value has such a member. */
function knownMember(m: Machine, self: Value, name: string, at: Written, scope: Scope): Value | undefined {
  if (name === "self") return self;
  if (self.kind === "keyPath") return { kind: "keyPath", names: [...self.names, name] };
  const type = typeOf(m, self);
  if (self.kind === "type") {
    const cases = m.program.cases(self.name);
    if (cases?.has(name)) return { kind: "case", name, type: self.name, at };
    const own = propertyOf(m, self.name, name, true, at);
    if (own) return readProperty(m, own, self, at, scope);
    if (name === "allCases" && cases?.size)
      return list([...cases.keys()].map((each) => ({ kind: "case", name: each, type: self.name, at })));
    const nested = m.program.nested(self.name, name);
    if (nested) return { kind: "type", name: nested };
    const other = m.program.namesake(self.name, name) ?? self.name;
    // `NSApp` is known by its type.
    const found = propertyOf(m, other, name, self.name !== "NSApplication", at);
    if (found && (found.isStatic || /Menu|Delegate/.test(found.type ?? "")))
      return readProperty(m, found, { kind: "type", name: other }, at, scope);
  } else {
    const extended =
      self.kind === "list" ? self.type : isModifier(self) ? "NSEvent.ModifierFlags" : undefined;
    const holder = extended && m.program.extended(extended);
    const own =
      (holder && propertyOf(m, holder, name, false, at)) || (type && propertyOf(m, type, name, false, at));
    if (own) return readProperty(m, own, self, at, scope);
    if (type && self.kind === "case" && name === "rawValue") return rawValue(m, type, self.name, scope);
  }
  if (name === "rawValue" && (isModifier(self) || self.kind === "list")) return bitsOf(self);
  if (name === "isEmpty" && isModifier(self)) return FALSE;
  const known =
    getAppKit(m, self, name, at) ??
    (self.kind === "text"
      ? textProperty(m, self, name, at)
      : self.kind === "list"
        ? listProperty(m, self, name, at)
        : undefined);
  if (known) return known;
  const isMethod =
    (type && m.program.routines(type, name).some((each) => each.parameters)) ||
    name === "init" ||
    name === "addItem";
  return isMethod ? { kind: "method", self, name } : undefined;
}

export function getMember(m: Machine, base: Value, name: string, at: Written, scope: Scope): Value {
  return m.each(base, (given) => {
    const assigned = given.kind === "unknown" ? m.outside.get(given.key) : undefined;
    const self = assigned && !assigned.outside ? assigned : given;
    if (self.kind === "nil") return NIL;
    if (self.kind === "unknown" && name === "isEmpty") return valueOf(not(hasAny(m, self, at)));
    const known = knownMember(m, self, name, at, scope);
    if (known) return known;
    const declared =
      self.kind === "unknown" &&
      (memberOfDeclared(m, self, name, at, scope) ??
        (/\wMenu(Item)?$/.test(name) && m.nibs.outlet(name, undefined, at)));
    if (declared) return declared;
    if (self.kind === "number" && /^(description|stringValue)$/.test(name)) return shown(self);
    const generated = self.kind === "type" && accessor(m, self.name, name, at);
    if (generated) return generated;
    if (self.kind === "type" && (/^R(\.|$)/.test(self.name) || /^\p{Lu}/u.test(name)))
      return { kind: "type", name: `${self.name}.${name}` };
    return deferred(m, self, memberOfUnknown(m, self, name, at), scope, (typed) =>
      getMember(m, typed, name, at, scope),
    );
  });
}

/** The property that a bare name means, with its owner. */
function named(m: Machine, name: string, { frame }: Scope): { routine: Routine; self?: Value } | undefined {
  for (const owner of m.program.enclosing(frame.owner)) {
    const routine = propertyOf(m, owner, name, true, frame.routine?.syntax);
    if (routine) return { routine, self: owner ? { kind: "type", name: owner } : undefined };
  }
  return undefined;
}

export function lookUp(m: Machine, name: string, at: Written, scope: Scope): Value {
  const { owner } = scope.frame;
  const self = variable(scope, "self")?.value ?? scope.frame.self;
  const slot = variable(scope, name);
  if (slot?.value.kind === "closure" && slot.value.routine && !slot.value.routine.parameters)
    return apply(m, slot.value, [], { at, scope });
  if (slot) return slot.value.kind === "unset" ? m.unknown(at, name) : m.read(slot);
  if (name === "self") return self ?? m.unknown(at, name);
  if (name === "Self") return { kind: "type", name: (self && typeOf(m, self)) ?? owner };
  const member = self && knownMember(m, self, name, at, scope);
  if (member) return member;
  const found = named(m, name, scope);
  if (found) return readProperty(m, found.routine, found.self, at, scope);
  if (name === "NSApp") return { kind: "type", name: "NSApplication" };
  const type =
    /^\p{Lu}/u.test(name) &&
    (m.program.typeNamed(name, owner, at.file) ?? (!/^[A-Z_\d]{4,}$/.test(name) && name));
  const key = /^NS\w+(FunctionKey|Character)$/.test(name) && keyConstant(name);
  if (key) return number(key.charCodeAt(0));
  if (type) return { kind: "type", name: type };
  const routine = m.program.routines("", name)[0];
  if (routine) return { kind: "closure", syntax: routine.syntax, scope: m.scope({ owner: "" }), routine };
  return self ? memberOfUnknown(m, self, name, at) : m.unknown(at, name, { key: name });
}

function writeProperty(
  m: Machine,
  routine: Routine,
  self: Value | undefined,
  given: Value,
  scope: Scope,
): void {
  const value = coerce(m, given, routine.type, scope);
  if (routine.isStored) {
    const slot = storedSlot(m, routine, self);
    if (value instanceof Instance) [value.name, value.isLocal] = [routine.name, false];
    slot.turn = m.turn;
    // A property that is given its menu once has it whenever it is used.
    if (
      isMenuPart(value) &&
      value.kind === "object" &&
      (slot.value.kind === "nil" || value.birth.turn === m.turn)
    )
      slot.value = value;
    else if (value.kind !== "nil" || !isMenuPart(slot.value)) m.write(slot, value);
  }
  const { setter } = routine;
  // An initialiser sets off no observer, and nor does the observer itself.
  const { frame } = scope;
  const isObserved =
    (self instanceof Item || (isMenuPart(value) && value.kind === "list")) &&
    m.stack.every((each) => each.routine !== routine || each.self !== self) &&
    !(frame.self === self && frame.routine?.name === "init" && frame.owner === routine.owner);
  if (setter && !m.isTooDeep && (routine.isStored ? isObserved : isMenuPart(self) || isMenuPart(value))) {
    // With other rows to go on, a function that has built the menu does not repeat itself.
    if (routine.isStored) for (const built of m.built.values()) built.delete(self);
    const own = m.scope({ self, owner: routine.owner, routine });
    own.variables.set(setter.name, m.slot(value));
    m.stack.push(own.frame);
    run(m, setter.body, own);
    m.stack.pop();
  }
}

export function setMember(
  m: Machine,
  base: Value,
  name: string,
  value: Value,
  at: Written,
  scope: Scope,
): void {
  m.each(base, (self) => {
    const type = typeOf(m, self);
    const routine = type && propertyOf(m, type, name, self.kind === "type");
    const isInherited =
      routine &&
      (self instanceof Item || self instanceof Menu || self instanceof StatusItem) &&
      routine.isOverride;
    if (routine && !isInherited) writeProperty(m, routine, self, value, scope);
    else if (self.kind !== "nil") setAppKit(m, self, name, value, at, scope);
    return NIL;
  });
}

export function setName(m: Machine, name: string, value: Value, at: Written, scope: Scope): void {
  const { self } = scope.frame;
  const slot = variable(scope, name);
  if (slot) return m.write(slot, namedAs(coerce(m, value, slot.type, scope), name));
  if (name === "self" && self instanceof Instance && value instanceof Instance)
    for (const [key, field] of value.fields) self.fields.set(key, { ...field });
  if (name === "_" || name === "self") return;
  const type = self && typeOf(m, self);
  const found = type && propertyOf(m, type, name, self.kind === "type") ? undefined : named(m, name, scope);
  if (found && !(self instanceof Item && !found.self))
    writeProperty(m, found.routine, found.self, value, scope);
  else if (self) setMember(m, self, name, value, at, scope);
}
