import type { Expression } from "../swift/code";
import type { Machine, Scope } from "./machine";
import { baseType } from "./routines";
import { NIL, type Value } from "./values";

const KINDS = new Map(Object.entries({ String: "text", Int: "number", Bool: "flag", Selector: "selector" }));

/** Whether a value is of a type, if that is certain. */
export function isOfType(m: Machine, value: Value, written: string, scope: Scope): boolean | undefined {
  const name = baseType(written);
  const type = m.program.typeNamed(name, scope.frame.owner) ?? name;
  if (value.kind === "nil") return false;
  const parts = m.program.aliased(name)?.split(" & ") ?? [];
  if (parts.length > 1) {
    const answers = parts.map((part) => isOfType(m, value, part, scope));
    return answers.includes(false) ? false : answers.every(Boolean) || undefined;
  }
  if (value.kind === "object") {
    const { birth } = value;
    if (m.program.lineage(birth.type).includes(type)) return true;
    // A stand-in may be of a subclass, and an extension that was not read may add a protocol.
    const isConcrete = KINDS.has(type) || /^NSMenu(Item)?$/.test(type) || m.program.isConcrete(type);
    const isPlain =
      m.program.isStruct(birth.type) && m.program.isDeclared(type) && !m.program.gainsProtocols(birth.type);
    return (birth.at.text !== "" && isConcrete) || isPlain ? false : undefined;
  }
  if (value.kind === "case" && value.type) return value.type === type || undefined;
  if (![...KINDS.values()].includes(value.kind)) return undefined;
  if (KINDS.has(type)) return KINDS.get(type) === value.kind;
  return /^NSMenu(Item)?$/.test(type) || m.program.isConcrete(type) ? false : undefined;
}

/** Lowering drops `as?`, so it is read from the text that follows. */
export function afterCast(m: Machine, value: Value, { file, start, text }: Expression, scope: Scope): Value {
  if (value.kind === "unknown" || start === undefined) return value;
  const [source = "", end] = [m.program.declarations.files.get(file)?.compiled, start + text.length];
  const type =
    source.startsWith(" as? ", end) && /^(?:any )?([\w.]+)/.exec(source.slice(end + 5, end + 100))?.[1];
  return type ? m.each(value, (one) => (isOfType(m, one, type, scope) === false ? NIL : one)) : value;
}
