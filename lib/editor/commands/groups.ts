import { cloneNodes, createNode } from "../../design/create";
import { type Edit, positionAfter } from "../../design/edits";
import { canContain } from "../../design/kinds";
import { childrenOf, findNode, parentIdOf } from "../../design/tree";
import { type AnyNode, type Design, type Kind, ROOT } from "../../design/types";
import { kindAt } from "../adapt";
import type { Editor } from "../editor";
import { idsOf, outermost } from "../selection";

/** `title`, or the first of "title 2", "title 3"… that no top-level node of the kind has. */
export function freeTitle(design: Design, kind: Kind, title: string): string {
  const taken = new Set(design.children.map((node: AnyNode) => node.kind === kind && node.title));
  let free = title;
  for (let number = 2; taken.has(free); number++) free = `${title} ${number}`;
  return free;
}

/** A group is made from rows of one menu. */
export function canMakeGroup(design: Design, ids: readonly string[]): boolean {
  const nodes = outermost(design, ids);
  const parent = nodes[0] && parentIdOf(design, nodes[0].id);
  const kind = parent && kindAt(design, parent);
  return (
    Boolean(kind && canContain(kind, "groupRef")) &&
    nodes.every((node) => canContain("group", node.kind) && parentIdOf(design, node.id) === parent)
  );
}

/** Moves the rows into a new shared group, and leaves a use of it in their place. */
export function makeGroup(editor: Editor, ids = editor.state.selection): boolean {
  const { design } = editor;
  if (!canMakeGroup(design, ids)) return false;
  const rows = idsOf(outermost(design, ids));
  const group = createNode("group", { title: freeTitle(design, "group", "Shared Group") });
  const use = createNode("groupRef", { group: group.id });
  const edits: Edit[] = [
    { op: "insert", node: group, at: { parent: ROOT, before: null } },
    { op: "insert", node: use, at: positionAfter(design, rows[0]!) },
    ...rows.map((id): Edit => ({ op: "move", id, to: { parent: group.id, before: null } })),
  ];
  return editor.commit(edits, { label: "Make Shared Group", select: [use.id] });
}

/** Replaces one use of a shared group with copies of its rows. The group and its other uses stay. */
export function detachGroup(editor: Editor, id = editor.state.selection.at(-1)): boolean {
  const { design } = editor;
  const use = findNode(design, id);
  if (use?.kind !== "groupRef") return false;
  const copies = cloneNodes(childrenOf(findNode(design, use.group)));
  const at = { parent: parentIdOf(design, use.id)!, before: use.id };
  const edits: Edit[] = [
    ...copies.map((node): Edit => ({ op: "insert", node, at })),
    { op: "remove", id: use.id },
  ];
  return editor.commit(edits, { label: "Detach Shared Group", select: idsOf(copies) });
}
