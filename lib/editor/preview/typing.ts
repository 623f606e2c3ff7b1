import { setEdit } from "../../design/edits";
import { titleOf } from "../../design/titles";
import { findNode } from "../../design/tree";
import { type AnyNode, ROOT } from "../../design/types";
import { insertNodes, parseLine, retypeEdits } from "../commands";
import type { Session } from "./session";

/** Renames a node from a typed line. While the preview shows a translation, that is what changes. */
export function retitle(session: Session, id: string, text: string): void {
  const { editor, design, scene } = session;
  const node = findNode(editor.design, id);
  if (!node || !text.trim()) return;
  const language = design.languages.find((each) => each === scene.language);
  if (!language) return void editor.commit(retypeEdits(editor.design, id, text), { label: "Rename" });

  const { translations }: AnyNode = node;
  if (text === (translations?.[language]?.title ?? titleOf(node, design.name))) return;
  const changed = { ...translations, [language]: { ...translations?.[language], title: text.trim() } };
  editor.commit([setEdit(id, { translations: changed })], { label: "Translate" });
}

/** Adds what a typed line stands for at the end of a menu, or of the bar. Gives its id. */
export function addTyped({ editor }: Session, parent: string, text: string): string | undefined {
  // A design with no menu bar gets one.
  const kind = parent === ROOT ? "menuBar" : findNode(editor.design, parent)?.kind;
  const node = kind && parseLine(editor.design, text, kind);
  const place = parent === ROOT ? { inBar: true } : { at: { parent, before: null } };
  return node && insertNodes(editor, [node], place) ? node.id : undefined;
}
