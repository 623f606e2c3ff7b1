import { expandGroups } from "../../design/query";
import type { Resolved } from "../../design/resolve";
import type { Rule } from "../rule";

// The guidelines ask for one level, but the standard Format menu has two, and so have most shipped apps.
const LEVELS = 2;

function tooDeep(rows: readonly Resolved[], level: number): Resolved[] {
  return expandGroups(rows).flatMap((row) => {
    const opens = row.kind === "menu" || (row.kind === "picker" && !row.inline);
    return opens && level >= LEVELS ? [row] : tooDeep(row.children, opens ? level + 1 : level);
  });
}

export const deepSubmenu: Rule = {
  id: "deep-submenu",
  severity: "warning",
  *check({ design }) {
    const found = design.children.flatMap((surface) =>
      tooDeep(surface.children, surface.kind === "menuBar" ? -1 : 0),
    );
    for (const node of new Set(found)) {
      yield {
        nodeId: node.id,
        message: `This submenu is ${LEVELS + 1} levels down, where it is hard to find and hard to steer the pointer to. Move it up, or put its items in its parent under a section header.`,
      };
    }
  },
};
