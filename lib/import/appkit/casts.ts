import type { Machine, Scope } from "./machine";
import { baseType } from "./routines";
import type { Value } from "./values";

const KINDS = new Map(Object.entries({ String: "text", Int: "number", Bool: "flag", Selector: "selector" }));

/** Whether a value is of a type, if that is certain. */
export function isOfType(m: Machine, value: Value, written: string, scope: Scope): boolean | undefined {
  const name = baseType(written);
  const type = m.program.typeNamed(name, scope.frame.owner) ?? name;
  if (value.kind === "nil") return false;
  if (value.kind === "object") {
    const { birth } = value;
    if (m.program.lineage(birth.type).includes(type)) return true;
    // A stand-in may be of a subclass, and an extension that was not read may add a protocol.
    const isConcrete = KINDS.has(type) || /^NSMenu(Item)?$/.test(type) || m.program.isConcrete(type);
    return birth.at.text !== "" && isConcrete ? false : undefined;
  }
  if (value.kind === "case" && value.type) return value.type === type || undefined;
  if (![...KINDS.values()].includes(value.kind)) return undefined;
  if (KINDS.has(type)) return KINDS.get(type) === value.kind;
  return /^NSMenu(Item)?$/.test(type) || m.program.isConcrete(type) ? false : undefined;
}
