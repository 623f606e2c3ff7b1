import { wordsOf } from "../../design/names";
import type { Resolved } from "../../design/resolve";
import type { Rule } from "../rule";
import { descendantsOf } from "../subject";

function signs(node: Resolved): string[] {
  const title = wordsOf(node.title).join(" ");
  return [node.action, node.url, node.sheet, node.settingsKey, node.standard, title && `“${title}`].filter(
    (sign): sign is string => Boolean(sign),
  );
}

export const notInMenuBar: Rule = {
  id: "not-in-menu-bar",
  severity: "warning",
  *check(subject) {
    const { menuBar, toolbars, contextMenus } = subject.design;
    if (!menuBar || toolbars.length + contextMenus.length === 0) return;
    const inBar = new Set(descendantsOf(menuBar).flatMap(signs));
    const reported = new Set<string>();
    for (const surface of [...toolbars, ...contextMenus]) {
      for (const node of descendantsOf(surface)) {
        const command = node.action ?? node.url ?? node.sheet;
        // A search field is a place to type, and swipe actions never appear with a menu bar.
        const exempt =
          node.kind === "searchField" || node.hidden || subject.parentOf(node)?.kind === "swipeActions";
        if (!command || exempt || reported.has(command) || signs(node).some((sign) => inBar.has(sign)))
          continue;
        reported.add(command);
        const reason =
          surface.kind === "toolbar" ? "the toolbar can be hidden" : "many people never open a context menu";
        yield {
          nodeId: node.id,
          message: `Nothing in the menu bar does this, and ${reason}. Add a menu bar item with the same action.`,
        };
      }
    }
  },
};
