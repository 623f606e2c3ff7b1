import { eachNode } from "../../design/query";
import { resolve, type Resolved } from "../../design/resolve";
import { formatShortcut } from "../../design/shortcut";
import { formatPath } from "../../design/titles";
import type { Editor } from "../editor";
import { libraryEntries, type LibraryEntry } from "../library";
import { rowLabel } from "../outline/layout";
import { rank, search } from "../search";
import { COMMANDS } from "./all";
import { applies, type Command } from "./command";

export type Choice = { label: string; detail?: string; keys?: string } & (
  { command: Command } | { node: Resolved } | { entry: LibraryEntry }
);

/** The commands that apply, every node of the design, and everything in the library. */
export function paletteChoices(editor: Editor): Choice[] {
  const design = resolve(editor.design);
  const choices: Choice[] = COMMANDS.filter(
    (command) => command.label !== "Command Palette" && applies(command, editor),
  ).map((command) => ({ label: command.label, command }));

  const paths = new Map<Resolved | undefined, string[]>();
  eachNode(design, (node, parent) => {
    const path = paths.get(parent) ?? [];
    if (node.children.length > 0 && node.kind !== "menuBar") paths.set(node, [...path, rowLabel(node)]);
    if (node.kind === "separator") return;
    const keys = node.shortcut && formatShortcut(node.shortcut);
    choices.push({ label: rowLabel(node), detail: formatPath(path), keys, node });
  });

  const entries = editor.state.readOnly ? [] : libraryEntries(design.groups);
  return [
    ...choices,
    ...entries.map((entry) => ({ label: `Add ${entry.label}`, detail: entry.detail, entry })),
  ];
}

/** With nothing typed, the commands. Otherwise the best matches, with the library's after the design's own. */
export function searchChoices(choices: readonly Choice[], query: string): Choice[] {
  if (!query.trim()) return choices.filter((choice) => "command" in choice);
  return search(choices, (choice) => {
    const score = rank(
      query,
      choice.label,
      `${choice.detail ?? ""} ${"node" in choice ? (choice.node.action ?? "") : ""}`,
    );
    return score && "entry" in choice ? score + 3 : score;
  }).slice(0, 50);
}
