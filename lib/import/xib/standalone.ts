import { createNode } from "../../design/create";
import { capitalize, wordsOf } from "../../design/names";
import type { DesignNode } from "../../design/types";
import type { InterfaceFile } from "./file";
import { build } from "./items";
import { itemsOf, noteRunTime, readMenuRows, readRows, submenuOf } from "./menus";
import { connections, text } from "./values";
import type { Element } from "./xml";

const STATUS = /status|tray|menu ?bar|menu ?extra/i;

function nameOf(file: InterfaceFile, menu: Element): string | undefined {
  const outlet = file.outletsTo(menu).find((name) => name !== "menu" && name !== "dockMenu");
  const title = text(menu, "title");
  return (
    text(menu, "userLabel") ??
    (outlet && wordsOf(outlet).map(capitalize).join(" ")) ??
    (title === "Menu" || title === "OtherViews" ? undefined : title)
  );
}

export function isDockMenu(file: InterfaceFile, menu: Element): boolean {
  return file.outletsTo(menu).some((name) => /dock_?menu$/i.test(name));
}

/** An app without a Dock icon may keep the menu of its extra in a menu bar that never shows. */
export function noteStatusMenusIn(file: InterfaceFile, bar: Element): void {
  for (const menu of itemsOf(bar).map(submenuOf)) {
    const outlet = file.outletsTo(menu).find((name) => STATUS.test(name));
    if (menu && outlet)
      file.note(
        `The outlet “${outlet}” suggests that this menu is a menu bar extra too. It came in only in the menu bar.`,
        menu,
      );
  }
}

/** A menu that was dragged from Xcode's library, and never connected or changed. */
export function isLeftover(file: InterfaceFile, menu: Element, parent: Element): boolean {
  const titles = itemsOf(menu).map((item) => (connections(item, "action")[0] ? "" : text(item, "title")));
  const isLoose = parent.name === "objects" && file.outletsTo(menu).length === 0 && !text(menu, "identifier");
  return isLoose && titles.join() === "Item 1,Item 2,Item 3";
}

/** A menu outside the menu bar. Only the outlets that point at it, its name and a Quit item tell what it is for. */
export function readStandalone(file: InterfaceFile, menu: Element, isDock: boolean): DesignNode[] {
  const rows = readMenuRows(file, menu);
  const title = nameOf(file, menu);
  const outlets = file.outletsTo(menu);
  const identifier = text(menu, "identifier") ?? "";
  // The identifiers that the XIB export writes.
  const declared = /^(status|context)Menu\d*$/.exec(identifier)?.[1];
  const isNamed =
    !outlets.includes("menu") && [...outlets, identifier, title ?? ""].some((name) => STATUS.test(name));
  const hasQuit =
    !isDock && !file.isMenuOfView(menu) && rows.some((row) => "standard" in row && row.standard === "quit");
  const isStatus = declared ? declared === "status" : isNamed || hasQuit;
  const surface = (kind: "dockMenu" | "statusMenu" | "contextMenu", children: DesignNode[]): DesignNode =>
    build(
      kind,
      (subject) => {
        if (kind !== "dockMenu" && !declared && (isStatus || !outlets.includes("menu"))) {
          const guess = isStatus
            ? `its ${isNamed ? "name" : "Quit item"} suggests a menu bar extra`
            : "it came in as a context menu";
          file.note(`The file does not say where this menu is shown; ${guess}.`, menu, subject);
        }
        return {
          title: kind === "dockMenu" ? undefined : title,
          silenced: noteRunTime(file, menu, menu, subject),
        };
      },
      children,
    );
  if (!isDock || !isStatus)
    return [surface(isDock ? "dockMenu" : isStatus ? "statusMenu" : "contextMenu", rows)];
  const group = createNode("group", { title }, rows);
  const use = (): DesignNode[] => [createNode("groupRef", { group: group.id })];
  return [surface("dockMenu", use()), surface("statusMenu", use()), group];
}

/** The menu of a pull-down button in a window. Its first item is only the button's face. */
export function readPullDownMenu(file: InterfaceFile, menu: Element): DesignNode {
  const [face, ...items] = itemsOf(menu);
  const title = nameOf(file, menu) ?? text(face, "title") ?? "Pull-Down Menu";
  // The button may act for its items, and it is in plain view, unlike a context menu.
  const silenced = ["no-action", "not-in-menu-bar"];
  const node = createNode("contextMenu", { title, silenced }, readRows(file, items));
  file.note("This is the menu of a pull-down button in a window. It came in as a context menu.", menu, node);
  return node;
}
