import { createStore } from "zustand/vanilla";
import { labelOf } from "../design/titles";
import { childrenAt, findNode, parentIdOf } from "../design/tree";
import type { Design } from "../design/types";
import { describeNodes } from "./drop";
import { outermost } from "./selection";

/** The count lets the same words be said twice. */
export const announcements = createStore(() => ({ message: "", count: 0 }));

/** Tells a screen reader what a move or a command did. */
export function announce(message: string): void {
  announcements.setState(({ count }) => ({ message, count: count + 1 }));
}

/** "Copy is now 3 of 8 in Edit, after Cut." */
export function describePlace(design: Design, ids: readonly string[]): string {
  const nodes = outermost(design, ids);
  const parentId = nodes[0] && parentIdOf(design, nodes[0].id);
  if (!parentId) return "";
  const parent = findNode(design, parentId);
  const siblings = childrenAt(design, parentId);
  const index = siblings.indexOf(nodes[0]!);
  const before = siblings[index - 1];
  return [
    `${describeNodes(design, nodes)} ${nodes.length > 1 ? "now start at" : "is now"} ${index + 1} of ${siblings.length}`,
    parent ? ` in ${labelOf(design, parent)}` : "",
    before ? `, after ${labelOf(design, before)}.` : ".",
  ].join("");
}
