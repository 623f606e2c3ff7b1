import { type Edit, type SetEdit, setEdit } from "../../design/edits";

function changesOf({ values, unset = [] }: SetEdit): Record<string, unknown> {
  return { ...values, ...Object.fromEntries(unset.map((key) => [key, undefined])) };
}

/** One list of edits that does what two do in turn, if both only set properties of the same nodes. */
export function coalesce(first: readonly Edit[], second: readonly Edit[]): Edit[] | undefined {
  if (first.length !== second.length) return undefined;
  const joined = new Map<string, Edit>();
  for (const [at, earlier] of first.entries()) {
    const later = second[at];
    if (earlier.op !== "set" || later?.op !== "set" || earlier.id !== later.id) return undefined;
    if (joined.has(later.id)) return undefined;
    joined.set(later.id, setEdit(later.id, { ...changesOf(earlier), ...changesOf(later) }));
  }
  return [...joined.values()];
}
