import { cloneNodes } from "../../design/create";
import { type Edit, positionAfter } from "../../design/edits";
import { SINGLE_KINDS } from "../../design/kinds";
import { parentIdOf, walk } from "../../design/tree";
import { type AnyNode, type Design, type DesignNode, ROOT } from "../../design/types";
import type { Editor } from "../editor";
import { idsOf, outermost } from "../selection";
import { freeTitle } from "./groups";
import { baseItem, freeModifiers } from "./insert";
import { actionNamer } from "./line";

export function canDuplicate(node: DesignNode): boolean {
  return !SINGLE_KINDS.includes(node.kind);
}

/** A duplicate is the start of a new command, so an action that follows the title is named afresh. */
function copiesOf(design: Design, originals: readonly DesignNode[]): DesignNode[] {
  const copies = cloneNodes(originals);
  const nameAction = actionNamer(design);
  walk(copies, (node: AnyNode) => {
    if (node.autoAction) node.action = nameAction(node.title ?? "");
  });
  copies.forEach((copy: AnyNode, index) => {
    const { id } = originals[index]!;
    const base = baseItem(design, id);
    delete copy.selected;
    delete copy.value;
    if (copy.kind === "alternate" && base) copy.modifiers = freeModifiers(base);
    if (copy.title && parentIdOf(design, id) === ROOT) copy.title = freeTitle(design, copy.kind, copy.title);
  });
  return copies;
}

/** Puts the copies after the last of the originals in each parent, and selects them. */
export function duplicateNodes(editor: Editor, ids = editor.state.selection): boolean {
  const { design } = editor;
  const originals = outermost(design, ids).filter(canDuplicate);
  const lastIn = new Map(originals.map(({ id }) => [parentIdOf(design, id), id]));
  const copies = copiesOf(design, originals);
  const edits = copies.map((node, index): Edit => {
    const { parent, before } = positionAfter(design, lastIn.get(parentIdOf(design, originals[index]!.id))!);
    return { op: "insert", node, at: { parent, before } };
  });
  return editor.commit(edits, { label: "Duplicate", select: idsOf(copies) });
}
