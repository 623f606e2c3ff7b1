/** Reads a list that scripts/generate-symbols.ts packed: `0doc 1fill 1text` is doc, doc.fill, doc.text. */
export function unpackNames(packed: string): string[] {
  let parts: string[] = [];
  return packed.split(" ").map((entry) => {
    parts = [...parts.slice(0, Number(entry[0])), ...entry.slice(1).split(".")];
    return parts.join(".");
  });
}
