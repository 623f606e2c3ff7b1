import { send } from "./calls";
import type { Machine, Scope } from "./machine";
import { getMember } from "./members";
import { baseType } from "./routines";
import { type List, list, real, type Value } from "./values";

/** Gives `.name` and `.init(…)` the type that is expected of them. */
export function coerce(m: Machine, value: Value, written: string | undefined, scope: Scope): Value {
  if (!written || written.includes("->")) return value;
  const base = baseType(written);
  const { owner: inside, routine } = scope.frame;
  const alias = m.program.aliased(base);
  const type = alias ?? base;
  return m.each(value, (one) => {
    if (one.kind === "unknown" && one.resolve) return one.resolve(type);
    if (
      alias?.startsWith("[") &&
      (one.kind === "text" || (one.kind === "case" && !one.type && one.name !== "init"))
    )
      return coerce(m, list([one]), written, scope);
    if (one.kind === "text" && type !== "String") {
      const name = m.program.typeNamed(type, inside);
      const args = [{ label: "stringLiteral", value: one }];
      if (name && routine && m.program.takesLiteral(name))
        return send(m, { kind: "type", name }, { name: "init", args, at: routine.syntax, scope });
    }
    if (one.kind === "unknown") return one.type ? one : { ...one, type };
    if (one.kind === "number" && /^(Double|Float|CGFloat|TimeInterval)$/.test(type)) return real(one.value);
    if (one.kind === "list") {
      const typed = coerceElements(m, one, type, scope);
      return alias || base === "NSEvent.ModifierFlags" ? { ...typed, type: base } : typed;
    }
    if (one.kind !== "case" || one.type) return one;
    const name = type === "Self" ? inside : (m.program.typeNamed(type, inside) ?? type);
    const { args, at } = one;
    const owner: Value = { kind: "type", name };
    const found = args
      ? send(m, owner, { name: one.name, args, at, scope })
      : getMember(m, owner, one.name, at, scope);
    // It is no case, so it must not be compared as one.
    if (found.kind === "unknown" && m.program.cases(name)?.size) return { ...found, type };
    return found.kind === "unknown" || (found.kind === "case" && found.name === one.name && !found.type)
      ? one
      : found;
  });
}

/** `.item("Open").key("o")` has the type that is expected of the whole chain, so its steps wait for that. */
export function deferred(
  m: Machine,
  start: Value,
  now: Value,
  scope: Scope,
  step: (value: Value) => Value,
): Value {
  const waits = start.kind === "case" ? !start.type : start.kind === "unknown" && start.resolve;
  if (!waits || now.kind !== "unknown") return now;
  const resolve = (type: string): Value => {
    const typed = coerce(m, start, type, scope);
    return typed === start || typed.kind === "unknown" ? { ...now, type } : step(typed);
  };
  return { ...now, resolve };
}

function coerceElements(m: Machine, value: List, type: string, scope: Scope): List {
  const inside = type.slice(1, -1).trim();
  const parts = type.startsWith("(")
    ? inside.replace(/\([^()]*\)|\[[^[\]]*\]/g, (part) => part.replaceAll(",", ";")).split(",")
    : undefined;
  if (parts ? parts.length !== value.elements.length : !type.startsWith("[")) return value;
  m.step(value.elements.length >> 4);
  const elements = value.elements.map((element, index) => {
    const [, label, own = inside] = parts ? /^\s*(?:(\w+):)?([^]*)$/.exec(parts[index]!)! : [];
    const typed = m.along(element.trail, () =>
      coerce(m, element.value, element.key ? own.replace(/^[^:]*:/, "").trim() : own.trim(), scope),
    );
    return typed === element.value && !label
      ? element
      : { ...element, value: typed, label: label ?? element.label };
  });
  return elements.every((element, index) => element === value.elements[index])
    ? value
    : { ...value, elements };
}
