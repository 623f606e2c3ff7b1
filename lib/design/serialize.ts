import type { Design, DesignNode } from "./types";

const FIRST = ["$schema", "format", "version", "name", "id", "kind", "standard", "title"];

function rank(key: string): number {
  if (key === "children") return FIRST.length + 1;
  return FIRST.includes(key) ? FIRST.indexOf(key) : FIRST.length;
}

function inKeyOrder(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => rank(a) - rank(b) || (a < b ? -1 : 1)));
}

/** JSON whose key order does not depend on the order of editing, so that it diffs well. */
export function serialize(value: Design | readonly DesignNode[]): string {
  return `${JSON.stringify(value, inKeyOrder, 2)}\n`;
}
