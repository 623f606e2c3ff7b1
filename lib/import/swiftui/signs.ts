import type { Signs } from "../signs";

export const SWIFTUI_SIGNS: Signs[] = [
  {
    language: "swift",
    menus:
      /\bCommand(Menu|Group)\s*\(|\bsome Commands\b|\.(commands|contextMenu|toolbar|swipeActions|confirmationDialog|\w{1,40}ContextMenu)\s*[{(]|\bcontextMenu\s*\{|\bMenuBarExtra\b|\bToolbarItem(Group)?\s*[({]/g,
    bar: /\bCommand(Menu|Group)\s*\(|\.commands\s*[{(]/,
    pasted:
      /\bCommand(Menu|Group)\s*\(|\bsome Commands\b|\.(commands|contextMenu)\s*[{(]|\bMenuBarExtra\s*[{(]|\bToolbarItem(Group)?\s*(\{|\((id|placement):)/,
  },
];

/** Code that puts up a menu, a toolbar or a sheet, other than the menu bar. */
export const SURFACE =
  /(\.(toolbar|swipeActions|confirmationDialog)|[cC]ontextMenu|\bMenuBarExtra)\s*[{(]|\bsome ToolbarContent\b/;

/** A call of SwiftUI's `Menu`. A style's `Menu(configuration)` has no rows of its own. */
export const MENU_BUTTON =
  /(?<![\w.]|\b(?:enum|struct|class|extension|protocol) )Menu *(\{|\((?!configuration\)))/;
