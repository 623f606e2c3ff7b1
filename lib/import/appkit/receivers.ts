import type { Written } from "../swift/code";
import { type Call, callOwn } from "./calls";
import { invoke } from "./invoke";
import type { Machine, Scope } from "./machine";
import { getMember, instanceOf } from "./members";
import { isMenuPart } from "./objects";
import type { Routine } from "./routines";
import type { Unknown, Value } from "./values";

// An object that is handed in from elsewhere is unknown, but its type, or a name that only one type has, leads to its code.

const MOST_CASES = 12;
const APPKITS_OWN = /^((add|insert|remove)Items?|append|insert|item|menu|submenu|items|popUp\w*|setMenu)$/;

const givesMenus = ({ type }: Routine): boolean => /\bNSMenu(Item)?\b/.test(type ?? "");

function declaredType(m: Machine, { type }: Unknown, { frame }: Scope): string | undefined {
  const name = type && m.program.typeNamed(type, frame.owner);
  return name && m.program.isDeclared(name) ? name : undefined;
}

/** The type whose menu code a member of this name is. */
function ownerOf(
  m: Machine,
  self: Unknown,
  name: string,
  scope: Scope,
  isWanted: (routine: Routine) => boolean,
): string | undefined {
  const fits = (routine: Routine): boolean => isWanted(routine) && !m.isLeftOut(routine);
  const type = declaredType(m, self, scope);
  if (type && m.program.routines(type, name).some(fits)) return type;
  if ((self.type && !type) || APPKITS_OWN.test(name)) return undefined;
  const owners = m.program
    .inEntries(name)
    .filter((each) => fits(each) && !each.isStatic && !each.isOverride && m.program.isDeclared(each.owner))
    .map(({ owner }) => owner)
    .filter((owner) => (type ? m.program.lineage(owner).includes(type) : owner !== scope.frame.owner));
  return new Set(owners).size === 1 ? owners[0] : undefined;
}

/** A method that makes rows, is given a menu to fill, or describes the case that it is given. */
export function callOnUnknown(m: Machine, self: Unknown, call: Call): Value | undefined {
  const isGiven = call.args.some(({ value }) => isMenuPart(value));
  const isAsked = call.args[0]?.value.kind === "case" && declaredType(m, self, call.scope) !== undefined;
  const describes = ({ type = "" }: Routine): boolean => type === "String" || m.program.isStruct(type);
  const fits = (routine: Routine): boolean =>
    !!routine.parameters &&
    (givesMenus(routine) || (isGiven && m.program.builds(routine)) || (isAsked && describes(routine)));
  const owner = ownerOf(m, self, call.name, call.scope, fits);
  if (!owner || m.program.lineage(owner).includes("NSMenuItem")) return undefined;
  return callOwn(m, owner, m.program.cases(owner)?.size ? self : instanceOf(m, owner, call.at), call);
}

/** A property that holds rows, a constant text, the text of each of a few cases, or the coordinator of a SwiftUI view. */
export function memberOfDeclared(
  m: Machine,
  self: Unknown,
  name: string,
  at: Written,
  scope: Scope,
): Value | undefined {
  const made =
    name === "coordinator" &&
    self.name === "context" &&
    m.program.routines(scope.frame.owner, "makeCoordinator")[0];
  const coordinator = made && made.type && m.program.typeNamed(made.type, made.owner);
  if (coordinator) return instanceOf(m, coordinator, at);
  const type = declaredType(m, self, scope);
  const routine = type
    ? m.program.routines(type, name).find((each) => !each.parameters && !each.isStatic)
    : undefined;
  const cases = type ? (m.program.cases(type)?.size ?? 0) : 0;
  if (cases > 0)
    return routine?.type === "String" && cases <= MOST_CASES
      ? invoke(m, routine, self, [], { name, args: [], at, scope })
      : undefined;
  const isConstant = routine?.isStored && !routine.changes && routine.initial?.form === "string";
  const holds = (each: Routine): boolean =>
    !each.parameters &&
    !each.syntax.text.includes("IBOutlet") &&
    (each.body
      ? givesMenus(each)
      : /^NSMenu(Item)?\b/.test(each.initial?.text ?? "") || (givesMenus(each) && !!each.initial));
  const owner = isConstant ? type : ownerOf(m, self, name, scope, holds);
  return owner && !m.program.lineage(owner).includes("NSMenuItem")
    ? getMember(m, instanceOf(m, owner, at), name, at, scope)
    : undefined;
}
