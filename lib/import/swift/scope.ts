import { type Expression, type Form, type Member, placed, type SwiftType } from "./code";

export interface Scope {
  type: SwiftType;
  names: ReadonlyMap<string, Bound | undefined>;
  parent?: Scope;
}

/** An expression with the scope in which its names have their meaning. */
export interface Bound<E extends Expression = Expression> {
  code: E;
  scope: Scope;
  /** As the parameter or the variable that holds it declares it. */
  type?: string;
}

/** A constant in the place of the expression that it came from. */
export function made({ code, scope }: Bound, value: string | number | boolean | null, isReal = false): Bound {
  const form: Form =
    typeof value === "string" ? { form: "string", parts: [value] } : { form: "literal", value, isReal };
  return { code: { ...form, ...placed(code) }, scope };
}

/** Whether a reduced value is a floating-point number. */
export function isReal({ code }: Bound): boolean {
  return code.form === "literal" && typeof code.value === "number" && (code.isReal || code.value % 1 !== 0);
}

/** A member, ready to run: `scope` has its arguments and its `self`. */
export interface Invocation {
  member: Member;
  scope: Scope;
}

export function topScope(type: SwiftType): Scope {
  return { type, names: new Map() };
}

/** A name with no value hides an outer one, and stands for something that only the running app knows. */
export function within(parent: Scope, names: Iterable<readonly [string, Bound | undefined]>): Scope {
  return { type: parent.type, names: new Map(names), parent };
}

/** The scope of a member that a caller may pass anything to, whatever its defaults are. */
export function openScope({ owner, parameters = [], file, line }: Member, home = topScope(owner)): Scope {
  const scope = within(
    home,
    parameters.map(({ name }) => [name, undefined]),
  );
  return within(
    home,
    parameters.map(({ name, type }) => [
      name,
      { code: { form: "name", name, file, line, text: name }, scope, type },
    ]),
  );
}
