import { runCommand } from "@/lib/editor/commands/all";
import type { Command } from "@/lib/editor/commands/command";
import type { Editor } from "@/lib/editor/editor";
import { usePanes } from "../editor/panes";
import { runClipboard } from "./clipboard";
import { focusOn } from "./focus";
import { useOverlay } from "./overlay";

/** Runs a command, if it applies, in the editor's window. */
export function run(editor: Editor, command: Command): void {
  runCommand(command, editor, {
    showPane: (pane) => usePanes.setState({ pane }),
    showDialog: (dialog) => usePanes.setState({ dialog }),
    showOverlay: (overlay) => useOverlay.setState({ overlay }),
    focus: focusOn,
    clipboard: (operation) => void runClipboard(editor, operation),
  });
}
