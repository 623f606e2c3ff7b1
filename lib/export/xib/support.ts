import { approximated, native, type Support, type SupportTable } from "../shared/support";

const unavailable = (note: string): Support => ({ level: "unavailable", note });

export const SUPPORT: SupportTable = {
  alternate: native("alternate"),
  checkmark: native("state"),
  mixedState: native("state"),
  picker: approximated(
    "The options are items that share an action and differ by tag. The app moves the checkmark.",
  ),
  settingsKey: native("A binding to the shared user defaults controller"),
  stateTitle: approximated("A XIB holds the starting title. Change it in validateMenuItem."),
  condition: unavailable("A XIB cannot read the condition. Apply it in validateMenuItem."),
  tooltip: native("toolTip"),
  identifier: native("identifier, tag"),
  indent: native("indentationLevel"),
  symbol: native("image, with the system catalog"),
  asset: native("image"),
  stateImage: native("onStateImage, offStateImage, mixedStateImage"),
  titleStyle: native("attributedTitle"),
  header: approximated("The section header is a disabled item."),
  subtitle: unavailable("The subtitle is left out of a XIB. Set it in code."),
  badge: unavailable("The badge is left out of a XIB. Set it in code."),
  destructive: unavailable("AppKit menus have no destructive role, so this is a plain item."),
  url: approximated("A XIB cannot open a URL. The item sends an action, in which the app opens it."),
  dynamicList: approximated("A disabled item marks the list's place. Fill the menu from its delegate."),
  group: approximated("A XIB cannot share items, so each use of the group is a copy."),
  contextMenu: approximated("The menu is an object of the XIB. Connect a view's menu outlet to it."),
  variant: approximated("The rows of every variant are in the one menu. Hide them in validateMenuItem."),
  primaryAction: unavailable("A menu has no primary action. Set the table view's doubleAction."),
  contextPreview: unavailable("macOS shows no preview with a context menu."),
  swipe: unavailable("A XIB has no swipe actions. Supply them from the table view's delegate."),
  actionSheet: unavailable(
    "A XIB has no action sheets. An item that presents one sends an action: show an NSAlert there.",
  ),
  toolbar: approximated(
    "The toolbar is in an empty window that is not shown at launch. Use that window, or copy the toolbar to yours.",
  ),
  toolbarControl: native("segmentedControl, popUpButton"),
  searchField: native("searchToolbarItem"),
  space: native("NSToolbarSpaceItem, NSToolbarFlexibleSpaceItem"),
  toolbarStandard: native("The system's item identifiers"),
  centered: native("centeredItem"),
  palette: native("paletteLabel, allowedToolbarItems"),
  dockMenu: native("The application's dockMenu outlet"),
  statusMenu: approximated(
    "The menu is an object of the XIB. Make an NSStatusItem in code and give it this menu.",
  ),
  translation: native("MainMenu.strings for each language"),
  placeholder: approximated("The placeholder is a disabled item."),
};
