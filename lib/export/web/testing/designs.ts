import { createDesign, createNode, standardMenu, withOrderedIds } from "../../../design/create";
import type { Design, DesignNode } from "../../../design/types";

/** An app with the app, File and Edit menus, a Tools menu of these rows, and any other top-level nodes. */
export function withTools(rows: DesignNode[], ...others: DesignNode[]): Design {
  const standard = (["app", "file", "edit"] as const).map((id) => standardMenu(id));
  const bar = createNode("menuBar", {}, [...standard, createNode("menu", { title: "Tools" }, rows)]);
  return withOrderedIds(createDesign("Notes", [bar, ...others]));
}
