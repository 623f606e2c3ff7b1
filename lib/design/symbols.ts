// The list is large: in the browser, import this module only on demand or in a worker.
import { unpackNames } from "./symbols-packing";
import PACKED from "./symbols.json" with { type: "json" };

let table: ReadonlyMap<string, number> | undefined;

function minimums(): ReadonlyMap<string, number> {
  return (table ??= new Map(
    Object.entries(PACKED).flatMap(([macOS, packed]) =>
      unpackNames(packed).map((name) => [name, Number(macOS)] as const),
    ),
  ));
}

/** The first macOS that has an SF Symbol, or undefined for a name that none has. */
export function symbolMinimum(name: string): number | undefined {
  return minimums().get(name);
}

export function symbolNames(): string[] {
  return [...minimums().keys()].sort();
}
