import { approximated, native, type SupportTable, unavailable } from "../shared/support";
import { WEB_SUPPORT } from "../web/support";

export const SUPPORT: SupportTable = {
  ...WEB_SUPPORT,
  checkmark: native("`CheckMenuItem`"),
  picker: approximated("There are no radio items, so the options are check items that follow the state."),
  tooltip: unavailable("A menu item has no tooltip. Toolbar items and tray icons keep theirs."),
  identifier: native("The action's `identifier` and `tag`"),
  symbol: unavailable("Tauri cannot draw SF Symbols. Use an asset with a PNG attached."),
  asset: approximated(
    "An asset is shown if its PNG is attached, and not on a check item or a standard item.",
  ),
  stateImage: unavailable("A check item has only the system's checkmark."),
  header: native("`SectionHeader`"),
  subtitle: unavailable("A menu item has no subtitle."),
  badge: unavailable("A menu item has no badge."),
  url: approximated("The URL is handed to the app's `openUrl` action, since opening it takes a plugin."),
  contextMenu: native("`Menu.popup`"),
  actionSheet: approximated("An action sheet is a pop-up menu of its buttons."),
  dockMenu: unavailable("Tauri has no Dock menu."),
  statusMenu: native("`TrayIcon`"),
};
