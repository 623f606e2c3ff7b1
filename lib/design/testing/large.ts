import { createDesign, createNode, standardMenu, withOrderedIds } from "../create";
import { makeShortcut } from "../shortcut";
import type { Design, DesignNode } from "../types";

/** A bar of about `items` rows: an app menu, and up to ten menus of submenus that hold 19 items each. */
export function largeDesign(items: number): Design {
  let count = 0;
  const item = (): DesignNode => {
    const number = ++count;
    const shortcut =
      number <= 26
        ? makeShortcut(String.fromCharCode(96 + number), ["control", "option", "command"])
        : undefined;
    return createNode("item", { title: `Command ${number}`, action: `command${number}`, shortcut });
  };
  const submenus = Array.from({ length: Math.ceil(items / 20) }, (_, index) =>
    createNode("menu", { title: `Section ${index + 1}` }, Array.from({ length: 19 }, item)),
  );
  const perMenu = Math.max(5, Math.ceil(submenus.length / 10));
  const menus = Array.from({ length: Math.ceil(submenus.length / perMenu) }, (_, index) =>
    createNode(
      "menu",
      { title: `Menu ${index + 1}` },
      submenus.slice(index * perMenu, (index + 1) * perMenu),
    ),
  );
  return withOrderedIds(createDesign("Large", [createNode("menuBar", {}, [standardMenu("app"), ...menus])]));
}
