import { createNode, standardItem, standardMenu } from "../create";
import { suggestAction } from "../names";
import { parseShortcut } from "../shortcut";
import type { DesignNode, NodeOf, Properties } from "../types";

type More<K extends "item" | "option" | "menu"> = Omit<Partial<Properties<K>>, "id" | "kind">;

/** An item whose action is named after its title. `keys` is a shortcut as a menu shows it. */
export function item(
  title: string,
  keys = "",
  more: More<"item"> = {},
  alternates: DesignNode[] = [],
): NodeOf<"item"> {
  const action = more.url || more.sheet || more.role === "cancel" ? undefined : suggestAction(title);
  return createNode("item", { title, action, shortcut: parseShortcut(keys), ...more }, alternates);
}

export function option(title: string, keys = "", more: More<"option"> = {}): NodeOf<"option"> {
  return createNode("option", { title, shortcut: parseShortcut(keys), ...more });
}

export function menu(title: string, rows: DesignNode[], more: More<"menu"> = {}): NodeOf<"menu"> {
  return createNode("menu", { title, ...more }, rows);
}

export function separator(): NodeOf<"separator"> {
  return createNode("separator", {});
}

export function useOf(group: NodeOf<"group">): NodeOf<"groupRef"> {
  return createNode("groupRef", { group: group.id });
}

/** The usual bar around an app's own File, View and custom menus. */
export function menuBar(own: {
  file: DesignNode[];
  view?: DesignNode[];
  custom?: DesignNode[];
  help?: DesignNode[];
}): NodeOf<"menuBar"> {
  const withRows = (id: "view" | "help", rows: (standard: DesignNode[]) => DesignNode[]): DesignNode =>
    standardMenu(id, rows(standardMenu(id).children ?? []));
  return createNode("menuBar", {}, [
    standardMenu("app"),
    standardMenu("file", own.file),
    standardMenu("edit"),
    withRows("view", (standard) => (own.view ? [...own.view, separator(), ...standard] : standard)),
    ...(own.custom ?? []),
    standardMenu("window"),
    withRows("help", (standard) => [...standard, ...(own.help ?? [])]),
  ]);
}

export function closeRows(): DesignNode[] {
  return [separator(), standardItem("close")];
}
