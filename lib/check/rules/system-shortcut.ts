import { formatShortcut } from "../../design/shortcut";
import { systemUse } from "../../design/shortcut-owners";
import { giveFreeShortcut } from "../fixes";
import type { Rule } from "../rule";

export const systemShortcut: Rule = {
  id: "system-shortcut",
  severity: "error",
  *check(subject) {
    for (const node of subject.nodes) {
      const owner = node.shortcut && systemUse(node.shortcut);
      if (!node.shortcut || !owner) continue;
      const effect = owner.always
        ? ", so the app never receives it"
        : " on a Mac where that is turned on, and there the app never receives it";
      yield {
        nodeId: node.id,
        severity: owner.always ? "error" : "warning",
        message: `macOS takes ${formatShortcut(node.shortcut)} for ${owner.use}${effect}. Choose another shortcut.`,
        fix: giveFreeShortcut(subject.design, node),
      };
    }
  },
};
