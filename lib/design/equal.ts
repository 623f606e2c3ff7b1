/** Compares JSON values. A property that is undefined counts as absent. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  return (
    Array.isArray(a) === Array.isArray(b) &&
    Object.keys(a).every((key) => isSame(a, b, key)) &&
    Object.keys(b).every((key) => Object.hasOwn(a, key) || isSame(a, b, key))
  );
}

export function valueAt(holder: unknown, key: string): unknown {
  return (holder as Record<string, unknown> | undefined)?.[key];
}

function isSame(a: object, b: object, key: string): boolean {
  return isEqual(valueAt(a, key), valueAt(b, key));
}

/** The properties in which two nodes, or two designs, differ. Their children are not looked at. */
export function changedKeys(a: object, b: object): string[] {
  return Object.keys({ ...a, ...b }).filter((key) => key !== "children" && !isSame(a, b, key));
}
