import type { Call } from "./calls";
import { not, type Truth, without } from "./guards";
import { apply } from "./invoke";
import { eachElement } from "./lists";
import type { Machine } from "./machine";
import { equal, keyOf } from "./operators";
import { type Element, FALSE, type List, plainText, TRUE, type Value } from "./values";

/** Those that pass, each under the test if that cannot be settled. */
export function kept(elements: readonly Element[], passes: (value: Value) => Truth): List {
  return {
    kind: "list",
    elements: elements.flatMap((each) => {
      const truth = passes(each.value);
      return truth === false ? [] : truth === true ? each : { ...each, guards: [...each.guards, truth] };
    }),
  };
}

/** Without the elements of another set. */
export function subtracted(m: Machine, self: List, others: readonly Element[], { at }: Call): List {
  return kept(self.elements, (value) =>
    not(others.reduce<Truth>((any, other) => m.conditions.or(any, equal(m, value, other.value, at)), false)),
  );
}

export function reduced(m: Machine, self: List, call: Call): Value | undefined {
  const [start, combine] = call.args;
  if (!start || combine?.value.kind !== "closure") return undefined;
  const result = m.slot(start.value);
  eachElement(m, self, call.at, (value) => {
    if (start.label === "into") apply(m, combine.value, [result.value, value], call, result);
    else m.write(result, apply(m, combine.value, [m.read(result), value], call));
  });
  return result.value;
}

const MOST_SORTED = 100;

/** Undefined if the order depends on what is not known. */
export function sorted(m: Machine, elements: readonly Element[], call: Call): List | undefined {
  const by = call.args[0]?.value;
  let isSettled = elements.length <= MOST_SORTED;
  const precedes = (a: Value, b: Value): boolean => {
    if (!isSettled) return false;
    if (by) {
      const answer = apply(m, by, [a, b], call);
      isSettled = answer === TRUE || answer === FALSE;
      return answer === TRUE;
    }
    if (a.kind === "number" && b.kind === "number") return a.value < b.value;
    const [one, other] = [plainText(a), plainText(b)];
    isSettled = one !== undefined && other !== undefined;
    return isSettled && one! < other!;
  };
  const result = elements.toSorted((a, b) =>
    precedes(a.value, b.value) ? -1 : Number(precedes(b.value, a.value)),
  );
  return isSettled ? { kind: "list", elements: result } : undefined;
}

/** After `list[index] = value`, in an array or a dictionary. Undefined if the place is not known. */
export function withElement(m: Machine, self: List, index: Value, value: Value): List | undefined {
  const { elements } = self;
  const key = keyOf(index);
  m.step(elements.length >> 3);
  if (elements.length > 0 && !elements[0]!.key) {
    const isCertain = elements.every(({ guards }) => without(guards, m.guards).length === 0);
    return index.kind === "number" && isCertain && elements[index.value]
      ? { kind: "list", elements: elements.with(index.value, { value, guards: [], trail: m.trail }) }
      : undefined;
  }
  if (!key || index.kind === "unknown") return undefined;
  const others = elements.filter((each) => keyOf(each.key!) !== key);
  return {
    kind: "list",
    elements: value.kind === "nil" ? others : [...others, { key: index, value, guards: [] }],
  };
}
