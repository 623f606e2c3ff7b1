import { createDesign, createNode } from "../../design/create";
import { item, menu } from "../../design/templates/parts";
import { labelOf } from "../../design/titles";
import { walk } from "../../design/tree";
import type { Design, DesignNode } from "../../design/types";
import { Editor } from "../editor";

export function smallDesign(...more: DesignNode[]): Design {
  return createDesign("Small", [
    createNode("menuBar", {}, [
      menu("Tools", [
        item("Loose"),
        menu("First", [item("One"), item("Two")]),
        menu("Second", [item("Three")]),
        menu("Empty", []),
      ]),
      menu("More", [item("Four")]),
    ]),
    ...more,
  ]);
}

interface Editing {
  editor: Editor;
  /** The first node with this label. */
  node(label: string): DesignNode;
  id(label: string): string;
  select(...labels: string[]): void;
  /** What is in a node, or in the design: `Loose First(One Two)`. */
  shape(label?: string): string;
}

/** An editor whose nodes are addressed by their labels. */
export function editing(design = smallDesign(), readOnly = false): Editing {
  const editor = new Editor(design, readOnly);
  const node = (label: string): DesignNode => {
    const found: DesignNode[] = [];
    walk(editor.design.children, (each) => labelOf(editor.design, each) === label && found.push(each));
    if (!found[0]) throw new Error(`No node is called “${label}”.`);
    return found[0];
  };
  const draw = (nodes: readonly DesignNode[] = []): string =>
    nodes
      .map((each) => labelOf(editor.design, each) + (each.children ? `(${draw(each.children)})` : ""))
      .join(" ");
  return {
    editor,
    node,
    id: (label) => node(label).id,
    select: (...labels) => editor.select(labels.map((label) => node(label).id)),
    shape: (label) => draw((label ? node(label) : editor.design).children),
  };
}
