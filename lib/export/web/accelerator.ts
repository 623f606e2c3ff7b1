import type { Resolved } from "../../design/resolve";
import { formatShortcut, makeShortcut, type Shortcut } from "../../design/shortcut";
import { pressOf } from "../../design/shortcut-owners";
import { shortcutUses } from "../../design/shortcut-uses";
import type { StandardItemId } from "../../design/standard-items";
import type { Scope } from "./scope";
import { quote } from "./syntax";

const EDITING_KEYS: Partial<Record<string, StandardItemId>> = {
  "⌘B": "bold",
  "⌘I": "italic",
  "⌘U": "underline",
};

export function isInUse(scope: Scope, shortcut: Shortcut): boolean {
  return shortcutUses(scope.design).has(pressOf(shortcut));
}

/** `key` is in the framework's spelling. */
export function spell({ modifiers }: Shortcut, key: string): string {
  const control = modifiers.includes("control");
  return [
    control && "Ctrl",
    // With CmdOrCtrl, ⌃⌘S would be plain Ctrl+S on Windows and Linux, and take the place of Save.
    modifiers.includes("command") && (control ? "Cmd" : "CmdOrCtrl"),
    modifiers.includes("option") && "Alt",
    modifiers.includes("shift") && "Shift",
    key,
  ]
    .filter(Boolean)
    .join("+");
}

/** The expression for a node's shortcut, with a note on whatever may keep it from working. */
export function accelerator(
  scope: Scope,
  node: Resolved,
  shortcut: Shortcut,
  key?: string,
): string | undefined {
  const shown = formatShortcut(shortcut);
  if (!key) {
    scope.note(node, `${scope.dialect.name} cannot bind the key of ${shown}, so the item has no shortcut.`);
    return undefined;
  }
  const control = shortcut.modifiers.includes("control");
  const command = shortcut.modifiers.includes("command");
  if (!control && !command && !/^f\d/.test(shortcut.key))
    scope.note(node, `${shown} has neither ⌘ nor ⌃, so it can fire while the user is typing.`);
  // On an item's own shortcut, the element does what the item would have.
  if (shown in EDITING_KEYS && node.standard !== EDITING_KEYS[shown])
    scope.note(node, `A focused contenteditable element takes ${shown} before the menu sees it.`);

  const text = quote(spell(shortcut, key));
  const withCommand = makeShortcut(
    shortcut.key,
    shortcut.modifiers.map((modifier) => (modifier === "control" ? "command" : modifier)),
  );
  if (!control || command || !isInUse(scope, withCommand)) return text;
  const other = formatShortcut(withCommand);
  scope.note(node, `${shown} is bound on macOS only: on Windows and Linux the same keys stand for ${other}.`);
  return `${scope.use("isMac")} ? ${text} : undefined`;
}
