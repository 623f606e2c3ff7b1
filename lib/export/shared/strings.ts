import { eachNode, shownTexts } from "../../design/query";
import type { Resolved, ResolvedDesign } from "../../design/resolve";
import type { TextField } from "../../design/types";
import { memberName, uniqueNames } from "./identifiers";

export interface StringEntry {
  key: string;
  /** In the design's own language. */
  text: string;
  /** By language; one that is missing falls back on `text`. */
  translations: Record<string, string>;
}

export interface StringTable {
  /** Sorted by key. Empty when the design has one language, and the code should hold its text directly. */
  entries: StringEntry[];
  keyOf(node: Resolved, field: TextField): string | undefined;
}

/**
 * The design's text under keys such as `zoomIn.title`. A key comes from the node's identifier, standard item or
 * action, and only failing those from its title, so it outlives moving and, mostly, rewording.
 */
export function stringTable(design: ResolvedDesign): StringTable {
  const found = new Map<string, Omit<StringEntry, "key"> & { wish: string }>();
  const identities = new Map<string, string>();
  if (design.languages.length > 0) {
    eachNode(design, (node) => {
      for (const [field, text] of shownTexts(node)) {
        const name = memberName(node.identifier ?? node.standard ?? node.action ?? node.title, node.kind);
        const pairs = design.languages.map((language) => [language, node.translations?.[language]?.[field]]);
        const translations = Object.fromEntries(pairs.filter(([, translated]) => translated));
        // Nodes that say the same under the same name share a key.
        const identity = JSON.stringify([name, field, text, translations]);
        identities.set(`${node.id} ${field}`, identity);
        found.set(identity, { text, translations, wish: `${name}.${field}` });
      }
    });
  }
  const keys = uniqueNames(new Map([...found].map(([identity, { wish }]) => [identity, wish])));
  const entries = [...found].map(([identity, { text, translations }]) => ({
    key: keys.get(identity)!,
    text,
    translations,
  }));
  return {
    entries: entries.sort((a, b) => (a.key < b.key ? -1 : 1)),
    keyOf: (node, field) => keys.get(identities.get(`${node.id} ${field}`) ?? ""),
  };
}
