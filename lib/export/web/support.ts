import { approximated, native, type SupportTable, unavailable } from "../shared/support";

/** The constructs that Electron and Tauri express alike. */
export const WEB_SUPPORT = {
  alternate: approximated("An alternate is an ordinary row below its base item, with its own shortcut."),
  mixedState: approximated("There is no mixed checkmark, so a mixed item is shown unchecked."),
  settingsKey: native("`settingsKeys`, which the generated app saves"),
  stateTitle: native("A title read from `MenuState`"),
  condition: native("A property of `MenuState`"),
  identifier: native("`id`, and the action's `identifier` and `tag`"),
  indent: approximated("Indentation is made of em spaces at the start of the title."),
  titleStyle: unavailable("Titles are plain text, so bold, italic, colour and size are left out."),
  destructive: unavailable("A destructive item looks like any other."),
  dynamicList: native("A list in `MenuState`"),
  group: native("One function that each menu spreads"),
  variant: native("Rows chosen by `MenuState` and `selectionCount`"),
  primaryAction: native("A function to call on a double click"),
  contextPreview: unavailable("A context menu has no preview on the desktop."),
  swipe: approximated("There are no swipes. An action that the context menu lacks is added at its end."),
  toolbar: approximated("There is no native toolbar, so it is drawn in HTML and CSS at the top of the page."),
  toolbarControl: approximated(
    "The control is drawn in HTML. Its menu is native, but only the menu bar makes a shortcut work app-wide.",
  ),
  searchField: approximated("The search field is an HTML input."),
  space: approximated("The space is drawn in CSS."),
  toolbarStandard: approximated("A standard toolbar item is a button that calls an action of the app."),
  centered: approximated("The item is centred in CSS."),
  palette: approximated(
    "Customize Toolbar… is a menu that switches items on and off. It cannot reorder them.",
  ),
  translation: native("JSON string tables, chosen by `MenuState.language`"),
  placeholder: approximated("A placeholder is a dimmed item."),
} satisfies Partial<SupportTable>;
