import { expandGroups } from "../../design/query";
import { remove } from "../fixes";
import type { Rule } from "../rule";

const MENUS = ["menu", "picker", "contextMenu", "dockMenu", "statusMenu", "pullDown", "popUp"];
const FILLED_BY_MACOS = ["services", "openRecent", "window", "help"];

export const emptyMenu: Rule = {
  id: "empty-menu",
  severity: "warning",
  *check({ nodes }) {
    for (const node of nodes) {
      if (!MENUS.includes(node.kind) || node.hidden || FILLED_BY_MACOS.includes(node.standard ?? ""))
        continue;
      // Whoever leaves a menu of recent things empty fills it in code.
      if (/\brecents?\b/i.test(node.title)) continue;
      if (
        node.primaryAction ||
        node.deleteAction ||
        expandGroups(node.children).some((row) => row.kind !== "separator")
      )
        continue;
      yield {
        nodeId: node.id,
        message:
          "It has no items, so it opens onto nothing. Add items, add a run-time list if the app fills it, or delete it.",
        fix: remove(node),
      };
    }
  },
};
