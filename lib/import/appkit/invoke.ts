import { excerpt } from "../swift/code";
import { child, field, identifier } from "../swift/lower";
import { builderAmong, builtLine, builtWhole } from "./builders";
import { type Call, send } from "./calls";
import { coerce } from "./coerce";
import { assign, evaluate, forget } from "./expressions";
import type { Machine, Scope, Slot, Trail } from "./machine";
import { shareRows } from "./menus";
import { getMember, typeOf } from "./members";
import { Instance, isMenuPart, Item, Menu } from "./objects";
import { keyOf } from "./operators";
import { type Matched, omittedSpot } from "./parameters";
import { baseType, bodyOf, codeOf, type Parameter, type Routine } from "./routines";
import { run } from "./statements";
import { entryBehind } from "./texts";
import { type Closure, type Element, list, NIL, possibilities, type Value } from "./values";

function runBody(m: Machine, body: Parameters<typeof run>[1], scope: Scope, builder?: string): Value {
  const { frame } = scope;
  const isBuilder = builder !== undefined && body.length > 0;
  const where = { at: body[0]!, scope };
  const elements: Element[] = [];
  const collect = (value: Value): void => {
    m.each(
      m.each(value, (line) => builtLine(m, builder!, line, where)),
      (one) => {
        if (one.kind === "list")
          elements.push(...one.elements.map((each) => ({ ...each, guards: [...m.guards, ...each.guards] })));
        else if (one.kind !== "nil") elements.push({ value: one, guards: m.guards, trail: m.trail });
        return NIL;
      },
    );
  };
  m.stack.push(frame);
  try {
    run(m, body, scope, { take: isBuilder ? collect : (value) => m.write(frame.result, value), isBuilder });
  } finally {
    m.stack.pop();
  }
  if (builder) return isBuilder ? builtWhole(m, builder, { kind: "list", elements }, where) : list([]);
  return frame.result.value.kind === "unset" ? NIL : frame.result.value;
}

/** Calls a closure, a key path or a method that was passed as a value. `changed` is a closure's first argument, if that is `inout`. */
export function apply(
  m: Machine,
  callee: Value,
  values: readonly Value[],
  { at, scope }: Pick<Call, "at" | "scope">,
  changed?: Slot,
): Value {
  const args = values.map((value) => ({ value }));
  return m.each(callee, (one) => {
    if (one.kind === "keyPath")
      return one.names.reduce((value, name) => getMember(m, value, name, at, scope), values[0] ?? NIL);
    if (one.kind === "method") {
      const own = m.program
        .routines(typeOf(m, one.self) ?? "", one.name)
        .find(({ parameters }) => parameters?.length === values.length);
      const labels = one.labels ?? (one.name === "addItem" ? [] : own?.parameters!.map(({ label }) => label));
      const labelled = values.map((value, index) => ({ value, label: labels?.[index] }));
      return send(m, one.self, { name: one.name, args: labelled, at, scope });
    }
    if (one.kind !== "closure" || m.isTooDeep)
      return m.unknown(at, one.kind === "unknown" ? one.name : undefined);
    one.wasCalled = true;
    if (one.routine)
      return invoke(
        m,
        one.routine,
        one.scope.frame.self,
        args.map((each) => [each]),
        { name: "", args, at, scope },
        one,
      );
    const own = m.scope(one.scope.frame, one.scope);
    const declared = child(field(one.syntax, "type"), "lambda_function_type_parameters");
    const names =
      declared?.children.filter(({ named }) => named).map((each) => identifier(each.children[0])) ?? [];
    const count = names.length || (/\$1\b/.test(one.syntax.text) ? 2 : 1);
    const [first] = values;
    const spread =
      count > 1 && values.length === 1 && first?.kind === "list"
        ? first.elements.map((each) => each.value)
        : values;
    for (let index = 0; index < Math.max(count, spread.length); index++)
      own.variables.set(
        names[index] ?? `$${index}`,
        m.slot(spread[index] ?? m.unknown(at, names[index] ?? "element")),
      );
    if (changed) own.variables.set(names[0] ?? "$0", changed);
    for (const capture of field(one.syntax, "captures")?.children ?? []) {
      const given = field(capture, "value");
      if (given)
        own.variables.set(identifier(field(capture, "name")), m.slot(evaluate(m, codeOf(given), one.scope)));
    }
    return runBody(m, bodyOf(one.syntax), own, one.builder);
  });
}

const SHORT = 2000;
const DEEPEST_IN_LOOP = 4;
const DEEPEST_ASIDE = 6;
const LONG_READING = 150;
const HUGE_READING = 20_000;
const MOST_FOR_A_FUNCTION = 150_000;
const MOST_WASTED = 1500;

/** Most of an app is of no concern to its menus, and is left unread. */
function matters(m: Machine, routine: Routine, self: Value | undefined, { args }: Call): boolean {
  if (
    m.stack.length === 0 ||
    m.program.builds(routine) ||
    isMenuPart(self) ||
    args.some(({ value }) => isMenuPart(value))
  )
    return true;
  const fills =
    routine.isMutating ||
    (self instanceof Instance && self.isLocal) ||
    routine.parameters?.some(({ isInout }) => isInout);
  if (!routine.type && routine.name !== "init" && !fills) return false;
  if (self?.kind === "case" || self?.kind === "text" || /Menu/.test(routine.type ?? "")) return true;
  const isAsked = args[0] && possibilities(args[0].value).some(({ kind }) => kind === "text");
  if (!fills && !isAsked && (m.wasted.get(routine) ?? 0) > MOST_WASTED) return false;
  const aside =
    m.stack.length - m.stack.findLastIndex((frame) => frame.routine && m.program.builds(frame.routine));
  return routine.syntax.text.length < SHORT && aside <= DEEPEST_ASIDE;
}

/** Whether a function's result may be what a row says, or the description of rows. */
function isTelling(value: Value): boolean {
  if (value instanceof Instance)
    return /Menu|Item|Section|Entry|Action|Command|Row/.test(value.birth.type.split(".").at(-1)!);
  return value.kind === "text"
    ? !value.hasGaps || value.isLocalized === true
    : /^(list|case)$/.test(value.kind);
}

/** A function that only adds its rows again, as one that rebuilds a menu does, has nothing new to say. */
function isRepeat(m: Machine, routine: Routine, receiver: unknown): boolean {
  const rows = m.built.get(routine)?.get(receiver) ?? [];
  if (rows.length > 0 && (m.rebuilds.get(routine) ?? 0) > (routine.parameters?.length ? 2 : 1)) return true;
  m.step(rows.length);
  const isSeparator = (item: unknown): boolean => item instanceof Item && item.form === "separator";
  if (rows.every(({ entry }) => isSeparator(entry.item))) return false;
  const present = new Set([...new Set(rows.map(({ menu }) => menu))].flatMap(({ entries }) => entries));
  return rows.every(({ entry }) => present.has(entry));
}

/** A flag that a function which rebuilds a menu is given both ways. Its callers may be handlers that are never read. */
function isGivenBothWays(
  m: Machine,
  { name, syntax }: Routine,
  { label, type, fallback }: Parameter,
): boolean {
  if (
    type !== "Bool" ||
    !syntax.text.includes("removeAllItems()") ||
    !/^\w+ \w+$/.test(`${name} ${label ?? ""}`)
  )
    return false;
  const code = m.program.entries.find(({ path }) => path === syntax.file)?.compiled ?? "";
  const given = new RegExp(`\\b${label}: *(\\w+)`);
  const calls = [...code.matchAll(new RegExp(`(?<!func )\\b${name}\\(([^()]*)\\)`, "g"))];
  const values = calls.map(([, args]) => given.exec(args!)?.[1] ?? fallback?.text);
  return values.includes("true") && values.includes("false");
}

const LONG = 500;
const MOST_BLIND_CALLS = 8;

/** A long function that is told nothing settled says the same each time, and branches multiply its calls. */
function isSpent(m: Machine, routine: Routine, self: Value | undefined, { args }: Call): boolean {
  const isTold = [self, ...args.map(({ value }) => value)].some(
    (value) =>
      value &&
      (/^(text|case|number|list|selector)$/.test(value.kind) ||
        (value instanceof Instance &&
          (value instanceof Item || (m.program.isStruct(value.birth.type) && value.isDescribed)))),
  );
  if (isTold || m.stack.length === 0 || routine.syntax.text.length < LONG || routine.attributes.length > 0)
    return false;
  const counts = m.blindCalls.get(routine) ?? m.blindCalls.set(routine, [0, 0]).get(routine)!;
  return (
    ++counts[m.guards.some(({ condition, holds }) => holds && condition.isLoop) ? 1 : 0] > MOST_BLIND_CALLS
  );
}

export function invoke(
  m: Machine,
  routine: Routine,
  self: Value | undefined,
  matched: Matched,
  call: Call,
  local?: Closure,
): Value {
  const { name, owner, syntax, parameters = [] } = routine;
  const overridden = m.overrides.get(name)?.(self, call.args, call.at);
  if (overridden) return overridden;
  const lookUp = (): Value | undefined =>
    entryBehind(m, name, [self, ...call.args.map(({ value }) => value)], call.at);
  const looked = m.lookups.has(routine) && lookUp();
  if (looked) return looked;
  const keys = [
    self?.kind === "object" ? self.birth.type : self && keyOf(self),
    ...call.args.map(({ value }) => keyOf(value)),
  ];
  const isPure = self?.kind !== "object" || m.instances.get(self.birth.type) === self;
  const key = isPure && keys.slice(1).every(Boolean) ? `${keys.join()}.${name}` : undefined;
  const unknown = (): Value =>
    m.unknown(call.at, name, { type: routine.type && baseType(routine.type), key, args: call.args });
  const depth = m.stack.filter((frame) => frame.routine === routine).length;
  // A run-time list needs only a glimpse of what makes its rows.
  const looping = m.stack.filter(({ guards }) =>
    guards.some(({ condition, holds }) => holds && condition.isLoop),
  ).length;
  if ((looping > DEEPEST_IN_LOOP && !routine.isHelper) || (looping > 0 && depth > 0)) return unknown();
  const isDescent =
    self?.kind === "case" ||
    (self instanceof Instance &&
      (self.isDescribed || m.program.isStruct(self.birth.type)) &&
      m.stack.every((frame) => frame.self !== self || frame.routine !== routine));
  const isBlind =
    depth > 0 &&
    !isDescent &&
    call.args.every(({ value }) => value.kind === "unknown" || value.kind === "choice" || isMenuPart(value));
  if (
    m.isTooDeep ||
    depth > (isDescent ? 20 : 8) ||
    (isBlind && (depth > 1 || m.guards.length > 0)) ||
    !matters(m, routine, self, call)
  )
    return opaque(m, call, unknown(), /\b(add|insert)\w*Item\(/.test(routine.syntax.text));
  const receiver = self?.kind === "type" ? self.name : self;
  const mayRepeat =
    !routine.type &&
    name !== "init" &&
    !routine.isHelper &&
    !routine.isMutating &&
    !call.args.some(({ value }) => isMenuPart(value) || value.kind === "case");
  if (mayRepeat && isRepeat(m, routine, receiver)) {
    shareRows(m, m.built.get(routine)?.get(receiver) ?? []);
    return NIL;
  }
  if (isSpent(m, routine, self, call) || (m.costs.get(routine) ?? 0) > MOST_FOR_A_FUNCTION)
    return opaque(m, call, unknown(), /\b(add|insert)\w*Item\(/.test(routine.syntax.text));
  m.visited.add(routine);

  const scope = m.scope({ self, owner, routine }, local?.scope);
  for (const [index, parameter] of parameters.entries()) {
    const given = matched[index] ?? [];
    const values = given.map(({ value }) => coerce(m, value, parameter.type, scope));
    let value = parameter.isVariadic && !given[0]?.isSpread ? list(values) : values[0];
    if (parameter.isVariadic && value?.kind === "list" && given.every(({ code }) => code)) {
      const among = given.map(({ code }) => code!);
      const trail = (at: number): Trail => ({
        code: among[at]!,
        among,
        role: "element" as const,
        routine: call.scope.frame.routine,
        outer: m.trail,
      });
      value = { ...value, elements: value.elements.map((each, at) => ({ ...each, trail: trail(at) })) };
    }
    if (!value && parameter.fallback && call.site) {
      value = coerce(m, evaluate(m, parameter.fallback, scope), parameter.type, scope);
      if (value.kind === "text" || value.kind === "list" || value.kind === "case")
        value = { ...value, spot: omittedSpot(call.site, parameters, matched, index) };
    }
    value ??= parameter.fallback
      ? coerce(m, evaluate(m, parameter.fallback, scope), parameter.type, scope)
      : m.unknown(call.at, parameter.name);
    if (mayRepeat && value.kind === "flag" && isGivenBothWays(m, routine, parameter))
      value = m.unknown({ ...syntax, text: parameter.name }, parameter.name, { type: "Bool" });
    if (value.kind === "closure") value.builder ??= builderAmong(m, parameter.attributes, owner);
    const generic = /^(\w+)\.Type$/.exec(parameter.type)?.[1];
    if (generic && value.kind === "type" && !m.program.typeNamed(generic, owner))
      scope.variables.set(generic, m.slot(value));
    scope.variables.set(parameter.name, m.slot(value, parameter.type));
  }
  const [before, steps] = [m.added.length, m.stepsTaken];
  const changing =
    self && self.kind !== "object" && (routine.isMutating || name === "init") ? m.slot(self) : undefined;
  if (changing) scope.variables.set("self", changing);
  const builder = builderAmong(m, routine.attributes, owner);
  const result = coerce(m, runBody(m, routine.body ?? [], scope, builder), routine.type, scope);
  if (m.stepsTaken - steps > HUGE_READING)
    m.costs.set(routine, (m.costs.get(routine) ?? 0) + m.stepsTaken - steps);
  if (m.stepsTaken - steps > LONG_READING && !possibilities(result).some(isTelling))
    m.wasted.set(routine, (m.wasted.get(routine) ?? 0) + m.stepsTaken - steps);
  if (changing && changing.value !== self) call.update?.(changing.value);
  if (mayRepeat)
    m.built.set(routine, (m.built.get(routine) ?? new Map()).set(receiver, m.added.slice(before)));
  for (const [index, { isInout, name: own }] of parameters.entries()) {
    const code = matched[index]?.[0]?.code;
    if (isInout && code?.form === "other" && code.inner[0])
      assign(m, code.inner[0], scope.variables.get(own)!.value, call.scope);
  }
  const item = [result, self, m.added.length === before + 1 && m.added.at(-1)!.entry.item].find(
    (each) => each instanceof Item,
  );
  if (item && call.args.some(({ value }) => value.kind === "closure" && !value.wasCalled))
    item.hasHandler = true;
  const mask = parameters.findIndex(
    ({ type }, index) => type.endsWith("ModifierFlags?") && matched[index]?.length === 0,
  );
  if (item && call.site && mask >= 0) item.omittedMask = omittedSpot(call.site, parameters, matched, mask);
  const isFound = routine.type !== "String" || (result.kind === "text" && result.isLocalized);
  const entry = isFound ? undefined : lookUp();
  if (entry) return (m.lookups.add(routine), entry);
  // What reshapes a text that is partly unknown leaves it much as it was.
  if (
    self?.kind === "text" &&
    self.hasGaps &&
    possibilities(result).every((each) => each.kind === "text" && !each.isLocalized && !each.translations)
  )
    return self;
  // The function's own name says more than whatever it tests.
  const isOpen =
    result.kind === "unknown"
      ? result.type !== "NSMenu"
      : result.kind === "choice" && routine.type === "Bool";
  return isOpen ? unknown() : result;
}

/** A call that is not followed. */
export function opaque(
  m: Machine,
  { name, args, at, scope }: Call,
  result: Value,
  // A bare `append` puts the menu in a list.
  mayAdd = /^(add(?!Observer)|append.|insert|populate|fill|build|set[uU]p|configure|update|make)/.test(
    name,
  ) ||
    (name === "append" && args.length > 1),
): Value {
  for (const { value, code } of args) {
    if (code && (code.form === "closure" || code.text.startsWith("&"))) forget(m, code.text, code, scope);
    if (!(value instanceof Menu) || !mayAdd) continue;
    m.notebook.noteOnce(`“${excerpt(at)}” could not be followed. It may add rows to the menu.`, at);
  }
  return result;
}
