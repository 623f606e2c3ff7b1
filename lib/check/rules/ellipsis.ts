import { setEdit } from "../../design/edits";
import type { Rule } from "../rule";
import { showsTitle } from "../subject";

export const ellipsis: Rule = {
  id: "ellipsis",
  severity: "warning",
  *check({ nodes }) {
    for (const node of nodes.filter(showsTitle)) {
      const fields = (["title", "onTitle"] as const).filter((field) => node[field]?.includes("..."));
      if (fields.length === 0) continue;
      const changes = Object.fromEntries(
        fields.map((field) => [field, node[field]?.replace(/\.{3,}/g, "…")]),
      );
      yield {
        nodeId: node.id,
        message: "Three full stops look unlike the ellipsis in the system’s items. Use the character “…”.",
        fix: { label: "Use “…”", independent: true, edits: [setEdit(node.id, changes)] },
      };
    }
  },
};
