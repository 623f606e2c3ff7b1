import type { Signs } from "../signs";

export const APPKIT_SIGNS: Signs[] = [
  {
    language: "swift",
    menus:
      /\bNSMenu(Item)?(\(|\.(init|separator|sectionHeader|build)\b)|\bkeyEquivalent: *"|\bclass \w+ *: *NSMenu\b|[mM]enu[?!]?\.(add|insert)\w*Item\(|^import MenuBuilder$/gm,
    bar: /\.mainMenu *= *[^= ]/,
    pasted: /\bNSMenu(Item)?\(|\.addItem\(withTitle:/,
  },
];

/** Code that makes a menu, changes its rows or shows it. */
export const BUILDS =
  /\bNSMenu(Item)?\s*[({.]|\.?\b(addItem|insertItem|removeAllItems|setSubmenu|popUpMenu|popUpContextMenu|applicationDockMenu|SeparatorItem)\(|\.replaceItems\b|\b(submenu|menu|mainMenu|menuFormRepresentation) = |\.popUp\(|[mM]enu[?!]?\.items(\.(append|insert)| \+?= )/;
