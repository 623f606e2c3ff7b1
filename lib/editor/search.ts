/** For searching: case, accents and the spelling of an ellipsis make no difference. */
export function fold(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** How well a name answers a search: 0 is the same, 3 needs the other text, undefined is not at all. */
export function rank(query: string, name: string, other = ""): number | undefined {
  const [wanted, label] = [fold(query.trim()), fold(name)];
  if (label.replace(/\.\.\.$/, "") === wanted || label === wanted) return 0;
  if (label.startsWith(wanted)) return 1;
  const words = wanted.split(/\s+/);
  if (words.every((word) => label.includes(word))) return 2;
  const all = `${label} ${fold(other)}`;
  return words.every((word) => all.includes(word)) ? 3 : undefined;
}

/** The matches, best first. */
export function search<T>(all: readonly T[], score: (each: T) => number | undefined): T[] {
  return all
    .map((each) => ({ each, score: score(each) }))
    .filter(({ score }) => score !== undefined)
    .sort((a, b) => a.score! - b.score!)
    .map(({ each }) => each);
}
