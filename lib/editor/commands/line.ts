import { createNode } from "../../design/create";
import { type Edit, setEdit } from "../../design/edits";
import { canContain } from "../../design/kinds";
import { LIMITS } from "../../design/limits";
import { suggestAction } from "../../design/names";
import { parseShortcut, type Shortcut } from "../../design/shortcut";
import { titleOf } from "../../design/titles";
import { findNode, indexOf } from "../../design/tree";
import type { Design, DesignNode, Kind } from "../../design/types";
import type { ParentKind } from "../adapt";
import { freeAction, renameEdits } from "../rename";

export interface Line {
  title: string;
  shortcut?: Shortcut;
}

// "Option 1", "Command K" and "Shift Left" are titles: a modifier's name counts only when joined by + or -.
const KEYS = /^(?:[⌃⌥⇧⌘]|(?:cmd|ctrl|command|control|option|opt|alt|shift|mod|meta|super)[a-z]*(?:\s*\+|-))/i;

/** Splits `Export… cmd+shift+e` into its title and shortcut. After a tab, a bare key counts too. */
export function splitLine(text: string): Line {
  const line = text.trim();
  const tail = Math.max(0, line.length - 80);
  for (const gap of line.slice(tail).matchAll(/\s+/g)) {
    const start = tail + gap.index;
    const rest = line.slice(start + gap[0].length).replace(/^[(`](.+)[)`]$/, "$1");
    const shortcut = gap[0].includes("\t") || KEYS.test(rest) ? parseShortcut(rest) : undefined;
    if (shortcut) return { title: line.slice(0, Math.min(start, LIMITS.text)), shortcut };
  }
  return { title: line.slice(0, LIMITS.text) };
}

export function isSeparatorLine(text: string): boolean {
  return /^(?:[-–—─]+|_{3,}|\*{3,})$/.test(text.trim());
}

/** Names the actions of nodes that are made together, and so are not in the design yet. */
export function actionNamer(design: Design): (title: string) => string {
  const taken = new Set(indexOf(design).actions.keys());
  // Counting on from the last number keeps a long list of one title from taking quadratic time.
  const numbers = new Map<string, number>();
  return (title) => {
    const stem = suggestAction(title);
    let name = stem;
    let number = numbers.get(stem) ?? 1;
    while (taken.has(name)) name = `${stem}${/\d$/.test(stem) ? "_" : ""}${++number}`;
    numbers.set(stem, number);
    taken.add(name);
    return name;
  };
}

const TYPED_KINDS = ["item", "menu", "option", "toolbarButton", "contextMenu"] as const satisfies Kind[];

/** What a typed line makes in such a parent. */
export function typedKind(parent: ParentKind): (typeof TYPED_KINDS)[number] | undefined {
  return TYPED_KINDS.find((kind) => canContain(parent, kind));
}

/**
 * The node that a typed line stands for in such a parent: an item in a menu, a menu in the bar, an option in a
 * picker, a button in a toolbar. Undefined for an empty line, or a separator where none can go.
 */
export function parseLine(
  design: Design,
  text: string,
  parent: ParentKind = "menu",
  nameAction = (title: string): string => freeAction(design, title),
): DesignNode | undefined {
  if (isSeparatorLine(text)) {
    if (parent === "toolbar") return createNode("space", {});
    return canContain(parent, "separator") ? createNode("separator", {}) : undefined;
  }
  const kind = typedKind(parent);
  const { title: typed, shortcut } = splitLine(text);
  if (!kind || !typed) return undefined;
  const title = typed.replace(/\.\.\.$/, "…");
  switch (kind) {
    case "item":
      return createNode(kind, { title, shortcut, action: nameAction(title), autoAction: true });
    case "option":
      return createNode(kind, { title, shortcut });
    case "toolbarButton":
      return createNode(kind, { title, style: "push", action: nameAction(title), autoAction: true });
    default:
      return createNode(kind, { title });
  }
}

export function takesShortcut(kind: Kind): boolean {
  return kind === "item" || kind === "alternate" || kind === "option";
}

/** Renames a node from a typed line, and sets its shortcut if the line ends in one. */
export function retypeEdits(design: Design, id: string, text: string): Edit[] {
  const node = findNode(design, id);
  if (!node) return [];
  const current = titleOf((node.kind === "groupRef" && findNode(design, node.group)) || node, design.name);
  if (text === current) return [];
  const { title, shortcut }: Line = takesShortcut(node.kind) ? splitLine(text) : { title: text.trim() };
  return [
    ...(title === current ? [] : renameEdits(design, id, title)),
    ...(shortcut ? [setEdit(id, { shortcut })] : []),
  ];
}
