// The fields whose value, or whose change, involves more than their own property.
import { type Edit, setEdit } from "@/lib/design/edits";
import { LIMITS } from "@/lib/design/limits";
import { shortcutOf } from "@/lib/design/resolve";
import { sameShortcut, type Shortcut } from "@/lib/design/shortcut";
import {
  systemBehaviour,
  STANDARD_ITEMS,
  type StandardItem,
  type StandardItemId,
} from "@/lib/design/standard-items";
import { titleOf } from "@/lib/design/titles";
import { childrenOf, findNode, parentIdOf } from "@/lib/design/tree";
import type { AnyNode, Design, DesignNode } from "@/lib/design/types";
import { renameEdits } from "@/lib/editor/rename";
import type { Subject } from "./field";

export function parentOf(subject: Subject, design: Design): DesignNode | undefined {
  return findNode(design, parentIdOf(design, subject.id));
}

export function standardOf({ kind, standard }: Subject): StandardItem | undefined {
  return kind === "menu" || kind === "toolbarStandard"
    ? undefined
    : STANDARD_ITEMS[standard as StandardItemId];
}

export function systemOf(subject: Subject): StandardItem | undefined {
  return systemBehaviour(standardOf(subject), subject);
}

/** The node whose title it shows: a use of a group has the group's. */
function titled(subject: Subject, design: Design): DesignNode {
  return findNode(design, subject.group) ?? (subject as DesignNode);
}

export function inheritedTitle(subject: Subject, design: Design): string {
  return titleOf({ ...titled(subject, design), title: undefined } as DesignNode, design.name);
}

/** A standard title is there to be edited, so it is the field's text and not only its placeholder. */
export function readTitle(subject: Subject, design: Design): string | undefined {
  const node: AnyNode = titled(subject, design);
  return node.standard ? titleOf(node as DesignNode, design.name) : node.title;
}

export function titleEdits(subject: Subject, title: unknown, design: Design): Edit[] {
  const node: AnyNode = titled(subject, design);
  if (title === undefined && !node.standard && inheritedTitle(subject, design))
    return [setEdit(node.id, { title: undefined })];
  return renameEdits(design, subject.id, (title as string | undefined) ?? "");
}

export function inheritedShortcut(subject: Subject, design: Design): Shortcut | undefined {
  const parent = parentOf(subject, design);
  const base = parent?.kind === "item" ? shortcutOf(parent) : undefined;
  return shortcutOf({ ...subject, shortcut: undefined } as DesignNode, base);
}

/** No shortcut is stored as null where one would be inherited. */
export function shortcutEdits(subject: Subject, value: unknown, design: Design): Edit[] {
  const wanted = value as Shortcut | undefined;
  const shortcut = sameShortcut(wanted, inheritedShortcut(subject, design)) ? undefined : (wanted ?? null);
  const unchanged = shortcut ? sameShortcut(shortcut, subject.shortcut) : shortcut === subject.shortcut;
  return unchanged ? [] : [setEdit(subject.id, { shortcut })];
}

/** A node that stops being standard keeps what it showed. One that becomes standard gives up a suggested action. */
export function standardEdits(subject: Subject, value: unknown, design: Design): Edit[] {
  const standard = value as Subject["standard"];
  if (standard)
    return [
      setEdit(subject.id, {
        standard,
        ...(subject.autoAction && { action: undefined, autoAction: undefined }),
      }),
    ];
  const system = systemOf(subject);
  const shortcut =
    subject.shortcut === undefined &&
    parentOf(subject, design)?.kind !== "item" &&
    shortcutOf(subject as DesignNode);
  return [
    setEdit(subject.id, {
      standard,
      title: titleOf(subject as DesignNode, design.name).slice(0, LIMITS.text),
      ...(system && { action: system.action, enabled: subject.enabled ?? (system.disabled && false) }),
      ...(shortcut && { shortcut }),
    }),
  ];
}

function rivalsOf(option: Subject, design: Design): readonly AnyNode[] | undefined {
  const parent = parentOf(option, design);
  return parent?.kind === "segmented" && parent.mode !== "selectOne" ? undefined : childrenOf(parent);
}

/** Where exactly one option is selected, it is the first unless another says so. */
export function readSelected(option: Subject, design: Design): boolean {
  const rivals = rivalsOf(option, design);
  if (!rivals) return option.selected ?? false;
  return (rivals.find((rival) => rival.selected) ?? rivals[0])?.id === option.id;
}

export function selectedEdits(option: Subject, selected: unknown, design: Design): Edit[] {
  const losers = selected ? (rivalsOf(option, design) ?? []).filter((rival) => rival.selected) : [];
  return [
    ...losers.map((rival) => setEdit(rival.id, { selected: undefined })),
    setEdit(option.id, { selected: selected ? true : undefined }),
  ];
}
