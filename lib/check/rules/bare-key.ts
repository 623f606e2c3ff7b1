import { formatShortcut } from "../../design/shortcut";
import { giveFreeShortcut } from "../fixes";
import type { Rule } from "../rule";

export const bareKey: Rule = {
  id: "bare-key",
  severity: "warning",
  *check(subject) {
    for (const { node, shortcut } of subject.appShortcuts) {
      const { key, modifiers } = shortcut;
      const typesNothing = /^(f\d+|escape)$/.test(key) || (key.length > 1 && modifiers.includes("option"));
      if (typesNothing || modifiers.includes("command") || modifiers.includes("control")) continue;
      yield {
        nodeId: node.id,
        message: `“${formatShortcut(shortcut)}” has no ⌘ or ⌃, so it can fire while someone is typing. Add ⌘, or disable the item while text is being edited.`,
        fix: giveFreeShortcut(subject.design, node),
      };
    }
  },
};
