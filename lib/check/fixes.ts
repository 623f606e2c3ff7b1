import { setEdit } from "../design/edits";
import type { Resolved, ResolvedDesign } from "../design/resolve";
import { formatShortcut } from "../design/shortcut";
import { freeShortcuts } from "../design/shortcut-uses";
import type { Fix } from "./rule";

export function giveFreeShortcut(design: ResolvedDesign, node: Resolved): Fix | undefined {
  const [shortcut] = freeShortcuts(design, node.title, node.shortcut, 1);
  return shortcut && { label: `Use ${formatShortcut(shortcut)}`, edits: [setEdit(node.id, { shortcut })] };
}

export function remove(node: Resolved): Fix {
  return { label: "Delete", edits: [{ op: "remove", id: node.id }] };
}
