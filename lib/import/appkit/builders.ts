import { callOwn, type Call } from "./calls";
import { invoke } from "./invoke";
import type { Machine } from "./machine";
import { Item } from "./objects";
import type { List, Value } from "./values";

type Where = Pick<Call, "at" | "scope">;

/** The result builder that one of these attributes names. One of a package is known by its name alone. */
export function builderAmong(m: Machine, attributes: readonly string[], owner: string): string | undefined {
  for (const name of attributes) {
    const type = m.program.typeNamed(name, owner) ?? name;
    if (name.endsWith("Builder") || m.program.routines(type, "buildBlock").length > 0) return type;
  }
  return undefined;
}

function step(m: Machine, builder: string, name: string, value: Value, where: Where): Value {
  const call = { at: where.at, scope: where.scope, name, args: [{ value }] };
  return callOwn(m, builder, { kind: "type", name: builder }, call) ?? value;
}

/** What a line stands for, such as a separator for `Divider()`. */
export function builtLine(m: Machine, builder: string, value: Value, where: Where): Value {
  const isPlain = value instanceof Item || /^(list|nil|unknown)$/.test(value.kind);
  return isPlain ? value : step(m, builder, "buildExpression", value, where);
}

/** The lines are a list already, so only a builder that makes something else of them has more to say. */
export function builtWhole(m: Machine, builder: string, lines: List, where: Where): Value {
  const block = m.program
    .routines(builder, "buildBlock")
    .find(
      ({ type, parameters }) =>
        type &&
        !/^(\[|Array|Component$)/.test(m.program.aliased(type) ?? type) &&
        parameters?.[0]?.isVariadic,
    );
  if (!block) return step(m, builder, "buildFinalResult", lines, where);
  const args = [{ value: lines, isSpread: true }];
  return invoke(m, block, { kind: "type", name: builder }, [args], { ...where, name: block.name, args });
}
