/** “A, B and C”. `Intl.ListFormat` would take longer to start than a small check does to run. */
export function listOf(parts: readonly string[], word: "and" | "or" = "and"): string {
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} ${word} ${parts.at(-1)}`;
}

/** "1 change", "1,200 changes". For nouns that take a plain s. */
export function counted(count: number, noun: string): string {
  // The first `toLocaleString` starts ICU, which takes some 20 ms.
  return `${count < 1000 ? count : count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
