import { LIMITS } from "../../design/limits";
import { walk } from "../../design/tree";
import type { AnyNode, Design, TextField } from "../../design/types";
import type { Evaluator } from "./evaluator";
import type { Wording } from "./words";

/** Gives a node the translations of one of its texts. */
export function translate(node: AnyNode, field: TextField, wording: Wording | undefined): void {
  for (const [language, text] of Object.entries(wording?.translations ?? {}))
    ((node.translations ??= {})[language] ??= {})[field] = text.slice(0, LIMITS.text);
}

/** Lists in a design the languages of the strings that it was read with. */
export function listLanguages(design: Design, { strings, notebook }: Evaluator): void {
  const all = strings.languages;
  if (all.size === 0) return;
  if (strings.language !== "en") design.language = strings.language;
  const languages = (design.languages = [...all].sort().slice(0, LIMITS.languages));
  if (all.size === languages.length) return;
  notebook.notes.push({
    message: `Only the first ${languages.length} of the ${all.size} languages came in.`,
  });
  walk(design.children, (node: AnyNode) => {
    for (const each of all) if (!languages.includes(each)) delete node.translations?.[each];
  });
}
