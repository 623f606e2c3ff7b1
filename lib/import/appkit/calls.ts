import type { Of, Written } from "../swift/code";
import { child } from "../swift/lower";
import { callAppKit, callUnknown, initialise, makeNative, menuFor } from "./api";
import { builderAmong } from "./builders";
import { coerce, deferred } from "./coerce";
import { assign, evaluate } from "./expressions";
import { callFunction, callNumber } from "./functions";
import { apply, invoke, opaque } from "./invoke";
import { callList } from "./lists";
import { type Machine, type Scope, variable } from "./machine";
import { fieldSlot, getMember, lookUp, typeOf } from "./members";
import { callBuilt, makeBuilt } from "./menu-builder";
import { isModifier } from "./modifiers";
import { Instance, isMenuPart, Item, Menu } from "./objects";
import { asList, keyOf } from "./operators";
import { match, type Passed } from "./parameters";
import { callOnUnknown } from "./receivers";
import { callText } from "./texts";
import { flag, list, NIL, possibilities, type Value } from "./values";

/** One call, with its arguments worked out. */
export interface Call {
  name: string;
  args: readonly Passed[];
  at: Written;
  scope: Scope;
  site?: Of<"call">;
  /** Stores a new value where the receiver came from, for a method that changes it. */
  update?(value: Value): void;
}

/** The app's own function that takes these arguments. `above` starts the search at that type's superclass. */
export function callOwn(
  m: Machine,
  type: string,
  self: Value | undefined,
  call: Call,
  above?: string,
): Value | undefined {
  const found = m.program.routines(type, call.name).flatMap((routine) => {
    if (!routine.parameters || routine.owner === above) return [];
    if (type && call.name !== "init" && routine.isStatic !== (self?.kind === "type")) return [];
    const matched = match(m, routine.parameters, call.args);
    return matched ? [{ routine, matched }] : [];
  });
  // Swift prefers the overload that needs the fewest defaults, and no function calls itself for a shorter form of it.
  const cost = ({ routine }: (typeof found)[number]): number =>
    routine.parameters!.length +
    (m.stack.at(-1)?.routine === routine ? 100 : 0) +
    (routine.isPrivate && routine.syntax.file !== call.at.file ? 200 : 0);
  const best = found.toSorted((a, b) => cost(a) - cost(b))[0];
  if (!best) return undefined;
  const isOverride = /\boverride\b/.test(child(best.routine.syntax, "modifiers")?.text ?? "");
  // AppKit's own signature wins over an extension's that has more parameters.
  if (
    isMenuPart(self) &&
    !isOverride &&
    /^NSMenu(Item)?$/.test(best.routine.owner) &&
    (isNativeCall(call) ||
      (self instanceof Menu &&
        call.name === "init" &&
        call.args.length === 1 &&
        call.args[0]!.label === "title"))
  )
    return undefined;
  return invoke(m, best.routine, self, best.matched, call);
}

/** The app's own function for an operator. */
export function callOperator(
  m: Machine,
  sign: string,
  values: readonly Value[],
  at: Written,
  scope: Scope,
): Value | undefined {
  const args = values.map((value) => ({ value }));
  for (const routine of m.program.operators(sign)) {
    const matched = match(
      m,
      routine.parameters!.map((each) => ({ ...each, label: undefined })),
      args,
    );
    const self: Value | undefined = routine.owner ? { kind: "type", name: routine.owner } : undefined;
    if (matched) return invoke(m, routine, self, matched, { name: sign, args, at, scope });
  }
  return undefined;
}

function isNativeCall({ name, args }: Call): boolean {
  const [first] = possibilities(args[0]?.value ?? NIL);
  const isItem =
    first instanceof Item || first?.kind === "case" || (first?.kind === "unknown" && first.type !== "String");
  if (/^(add|insert)Item$/.test(name) && !args[0]?.label && isItem)
    return args.length === (name === "addItem" ? 1 : 2);
  const signature = `${name}(${args.map(({ label }) => label ?? "_").join()})`;
  return /^(init\((title,action,keyEquivalent)?\)|addItem\(withTitle,action,keyEquivalent\))$/.test(
    signature,
  );
}

function runInitialiser(m: Machine, object: Instance, type: string, call: Call, above?: string): void {
  if (callOwn(m, type, object, { ...call, name: "init" }, above) || initialise(m, object, call)) return;
  if (object instanceof Menu) {
    // `NSMenu()` comes to `init(title:)`, which a subclass may have overridden.
    const args = [{ label: "title", value: { kind: "text" as const, text: "" } }];
    if (call.args.length === 0 && !above) callOwn(m, type, object, { ...call, name: "init", args });
    else if (call.args.length > 0) opaque(m, { ...call, name: "make", args: [{ value: object }] }, NIL);
    return;
  }
  for (const { label, value } of call.args) {
    // A trailing closure has no label.
    const routine = label
      ? m.program.routines(type, label).find((each) => each.isStored)
      : value.kind === "closure" &&
        m.program.stored(type).findLast((each) => each.type?.includes("->") && !object.fields.has(each.name));
    if (!routine) continue;
    if (value.kind === "closure") value.builder ??= builderAmong(m, routine.attributes, type);
    object.fields.set(routine.name, m.slot(coerce(m, value, routine.type, call.scope), routine.type));
  }
}

function construct(m: Machine, type: string, call: Call): Value {
  const built = makeBuilt(m, type, call);
  if (built) return built;
  const cases = m.program.cases(type);
  if (cases?.size && call.args[0]?.label === "rawValue") {
    const wanted = keyOf(call.args[0].value);
    const all = [...cases.keys()].map((name): Value => ({ kind: "case", name, type, at: call.at }));
    return (
      all.find((each) => wanted && keyOf(getMember(m, each, "rawValue", call.at, call.scope)) === wanted) ??
      m.unknown(call.at)
    );
  }
  if (cases?.size) {
    let made: Value | undefined;
    callOwn(m, type, m.unknown(call.at), { ...call, name: "init", update: (value) => (made = value) });
    if (made) return coerce(m, made, type, call.scope);
  }
  let object = makeNative(m, type, call);
  if (!object && (cases?.size || !m.program.isDeclared(type)))
    return callFunction(m, { ...call, name: type });
  const known = m.instances.get(type);
  // A class that its methods were read with before anything made it.
  if (!object && known?.birth.at.text === "") {
    object = known;
    known.birth.at = call.at;
  }
  object ??= new Instance(m.birth(type, call.at));
  if (!known && !m.program.isStruct(type) && !(object instanceof Item) && m.program.isDeclared(type))
    m.instances.set(type, object);
  object.isDescribed = call.args.length > 0;
  runInitialiser(m, object, type, call);
  if (object instanceof Item && call.args.some(({ value }) => value.kind === "closure" && !value.wasCalled))
    object.hasHandler = true;
  for (const name of object instanceof Item ? ["title", "keyEquivalent", "keyEquivalentModifierMask"] : []) {
    const getter = m.program.routines(type, name).find(({ isOverride, body }) => isOverride && body?.length);
    if (getter && !getter.syntax.text.includes("super."))
      object.fields.set(name, m.slot(invoke(m, getter, object, [], { ...call, name, args: [] })));
  }
  return object;
}

const CONFIGURES = /^(then|apply|with|also|configure|configured|setup|do)$/;
const HANDLES = /^on[A-Z]|action|handler|click|select|bind|sink|observe|valid/i;
const SETS_UP = /^\{\s*(?:\$0\.\w+ = |(\w+) in\s+\1\.\w+ = )/;

/** A package's method that hands its receiver to a closure. */
function configures(self: Value, { name, args }: Call): boolean {
  const block = args.length === 1 ? args[0]!.value : NIL;
  if (block.kind !== "closure" || !(self instanceof Instance)) return false;
  return (
    CONFIGURES.test(name) || (isMenuPart(self) && !HANDLES.test(name) && SETS_UP.test(block.syntax.text))
  );
}

/** Calls a method on a value. */
export function send(m: Machine, receiver: Value, call: Call): Value {
  return m.each(receiver, (given) => {
    const { name, args } = call;
    if (given.kind === "nil") return given;
    const isSet = isModifier(given) && /^(insert|remove|contains|union|formUnion|subtract(ing)?)$/.test(name);
    const self =
      given.kind === "unknown" ? (menuFor(m, given, name) ?? given) : isSet ? list([given]) : given;
    if (self.kind === "type") {
      if (name === "init") return construct(m, self.name, call);
      const nested = /^\p{Lu}/u.test(name) && m.program.nested(self.name, name);
      if (nested) return construct(m, nested, call);
      if (m.program.cases(self.name)?.has(name))
        return { kind: "case", name, type: self.name, args, at: call.at };
    }
    const type = typeOf(m, self);
    const own =
      (type && callOwn(m, type, self, call)) || (self.kind === "unknown" && callOnUnknown(m, self, call));
    if (own) return own;
    const stored = self instanceof Instance ? fieldSlot(m, self, name) : undefined;
    if (stored)
      return apply(
        m,
        m.read(stored),
        args.map(({ value }) => value),
        call,
      );
    if ((name === "map" || name === "flatMap") && args[0] && /^(object|text|case|number)$/.test(self.kind))
      return apply(m, args[0].value, [self], call);
    const by = args[0]?.value;
    if (name === "toggle" && self.kind === "flag") return (call.update?.(flag(!self.value)), NIL);
    const known =
      callBuilt(m, self, call) ??
      callAppKit(m, self, call) ??
      (self.kind === "text" ? callText(m, self, call) : undefined) ??
      (self.kind === "number" && !self.rough ? callNumber(self.value, call) : undefined) ??
      (self.kind === "list" || self.kind === "unknown" ? callList(m, self, call) : undefined);
    if (known) return known;
    if (name === "sync" && by?.kind === "closure") return apply(m, by, [], call);
    if (configures(self, call)) {
      apply(m, args[0]!.value, [self], call);
      return self;
    }
    if (self.kind === "type") return callFunction(m, { ...call, name: `${self.name}.${name}` });
    return deferred(m, self, callUnknown(m, self, call), call.scope, (typed) => send(m, typed, call));
  });
}

function callNamed(m: Machine, call: Call): Value {
  const { name, args, scope } = call;
  const { owner } = scope.frame;
  const changing = variable(scope, "self");
  const self = changing ? m.read(changing) : scope.frame.self;
  if (changing) call = { ...call, update: (value) => m.write(changing, value) };
  const local = variable(scope, name)?.value;
  if (local?.kind === "closure" && local.routine) {
    const matched = match(m, local.routine.parameters ?? [], args);
    if (matched) return invoke(m, local.routine, self, matched, call, local);
  } else if (local?.kind === "closure" || local?.kind === "method")
    return apply(
      m,
      local,
      args.map(({ value }) => value),
      call,
    );
  else if (local?.kind === "object" && m.program.routines(local.birth.type, "callAsFunction").length > 0)
    return send(m, local, { ...call, name: "callAsFunction" });
  // An autoclosure.
  else if (local && args.length === 0) return m.read(variable(scope, name)!);
  if (name === "Self") return construct(m, owner, call);
  const type = self && typeOf(m, self);
  let own = type ? callOwn(m, type, self, call) : undefined;
  for (const outer of m.program.enclosing(owner).slice(0, -1))
    own ??= callOwn(m, outer, { kind: "type", name: outer }, call);
  if (own) return own;
  if (self && /^\p{Ll}/u.test(name)) {
    const stored = self instanceof Instance ? fieldSlot(m, self, name) : undefined;
    const known = stored
      ? apply(
          m,
          m.read(stored),
          args.map(({ value }) => value),
          call,
        )
      : (callAppKit(m, self, call) ??
        (self.kind === "text"
          ? callText(m, self, call)
          : self.kind === "list"
            ? callList(m, self, call)
            : undefined));
    if (known) return known;
    if (self.kind === "type" && self.name !== owner) return send(m, self, call);
  }
  const global = callOwn(m, "", undefined, call);
  if (global) return global;
  if (/^_?\p{Lu}/u.test(name))
    return construct(m, m.program.typeNamed(name, owner, call.at.file) ?? name, call);
  return callFunction(m, call);
}

export function call(m: Machine, site: Of<"call">, scope: Scope): Value {
  const { callee } = site;
  const { self, owner } = scope.frame;
  const read = (name: string): Call => ({
    name,
    args: site.args.map(({ label, value }) => ({ label, value: evaluate(m, value, scope), code: value })),
    at: site,
    scope,
    site,
  });
  // `addItem(_:)` names a function, and does not call it.
  if (site.args.length > 0 && site.args.every(({ value }) => /^\w+:/.test(value.text))) {
    const named = evaluate(m, callee, scope);
    const labels = site.args.flatMap(({ value }) => value.text.match(/\w+/g) ?? []);
    return named.kind === "method"
      ? { ...named, labels: labels.map((each) => (each === "_" ? undefined : each)) }
      : named;
  }
  if (callee.form === "name") return callNamed(m, read(callee.name));
  if (callee.form === "list") return site.args.length === 0 ? list([]) : asList(m, m.unknown(site), site);
  if (callee.form !== "member")
    return apply(
      m,
      evaluate(m, callee, scope),
      read("").args.map(({ value }) => value),
      { at: site, scope },
    );
  const { base, name } = callee;
  if (!base) return { kind: "case", name, args: read(name).args, at: site };
  if (self instanceof Instance && (base.text === "super" || (base.text === "self" && name === "init"))) {
    const [made, above] = [read(name), base.text === "super" ? owner : undefined];
    if (name !== "init")
      return callOwn(m, owner, self, made, above) ?? callAppKit(m, self, made) ?? m.unknown(site, name);
    runInitialiser(m, self, above ?? self.birth.type, made, above);
    return NIL;
  }
  const receiver = base.text === "super" ? lookUp(m, "self", base, scope) : evaluate(m, base, scope);
  const menu = possibilities(receiver).find((each) => each instanceof Menu);
  if (menu && m.trail) m.trail.receiver ??= { text: base.text, menu };
  return send(m, receiver, { ...read(name), update: (value) => assign(m, base, value, scope) });
}
