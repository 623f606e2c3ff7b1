// Unicode's classes take milliseconds to compile, so text that needs none of them goes a shorter way.
const NOT_PLAIN = /[^ -~’…]/;
const LATIN_1_ACCENTED = /[À-ÅÇ-ÏÑ-ÖÙ-Ýà-åç-ïñ-öù-ýÿ]/g;

/** The words of a title or a name, in lower case. Letters of any script count; Latin accents are dropped. */
export function wordsOf(text: string): string[] {
  const bare = text.replace(LATIN_1_ACCENTED, (letter) => letter.normalize("NFD")[0]!);
  const isPlain = !NOT_PLAIN.test(bare);
  const unaccented = isPlain
    ? bare
    : bare.replace(/\p{Script=Latin}[\p{Script=Latin}\p{M}]*/gu, (run) =>
        run.normalize("NFD").replace(/\p{M}/gu, ""),
      );
  return (
    unaccented
      .replace(/['’]/g, "")
      .replace(/(\d)\s*%/g, "$1 percent")
      .replace(isPlain ? /([a-z\d])([A-Z])/g : /(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .match(isPlain ? /[a-z\d]+/g : /[\p{L}\p{Nd}][\p{L}\p{Nd}\p{Mn}\p{Mc}]*/gu) ?? []
  );
}

export function capitalize(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

export function camelCase(words: readonly string[]): string {
  return words.map((word, index) => (index > 0 ? capitalize(word) : word)).join("");
}

/** `name`, or else the first free one of `name2`, `name3`… */
export function freeName(name: string, taken: (name: string) => boolean): string {
  const stem = /\d$/.test(name) ? `${name}_` : name;
  let candidate = name;
  for (let suffix = 2; taken(candidate); suffix++) candidate = `${stem}${suffix}`;
  return candidate;
}

/** An action name for a title: `zoomIn` for "Zoom In", `select50Percent` for "50%". */
export function suggestAction(title: string, taken: (name: string) => boolean = () => false): string {
  const words = wordsOf(title.slice(0, 200)).slice(0, 6);
  if (words.length === 0) words.push("untitled");
  if (/^\p{Nd}/u.test(words[0] ?? "")) words.unshift("select");
  return freeName(camelCase(words), taken);
}
