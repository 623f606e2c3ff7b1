import type { Kind } from "./types";

interface KindInfo {
  readonly label: string;
  readonly holds: readonly Kind[];
}

// An alternate belongs in an item. It may also stand alone, as it does in some Interface Builder files.
// prettier-ignore
const ROWS: Kind[] = ["item", "menu", "separator", "header", "picker", "dynamicList", "groupRef", "placeholder", "alternate"];
// prettier-ignore
const CONTROLS: Kind[] = ["toolbarButton", "segmented", "pullDown", "popUp", "searchField", "space", "toolbarStandard", "placeholder"];
// prettier-ignore
const TOP_LEVEL: Kind[] = ["menuBar", "toolbar", "contextMenu", "dockMenu", "statusMenu", "group", "actionSheet"];

export const KINDS: Readonly<Record<Kind, KindInfo>> = {
  menuBar: { label: "Main Menu", holds: ["menu"] },
  contextMenu: { label: "Context Menu", holds: [...ROWS, "variant", "swipeActions"] },
  toolbar: { label: "Toolbar", holds: CONTROLS },
  dockMenu: { label: "Dock Menu", holds: ROWS },
  statusMenu: { label: "Menu Bar Extra", holds: ROWS },
  group: { label: "Shared Group", holds: ROWS },
  actionSheet: { label: "Action Sheet", holds: ["item"] },
  menu: { label: "Menu", holds: ROWS },
  item: { label: "Item", holds: ["alternate"] },
  alternate: { label: "Alternate", holds: [] },
  separator: { label: "Separator", holds: [] },
  header: { label: "Section Header", holds: [] },
  picker: { label: "Picker", holds: ["option"] },
  option: { label: "Option", holds: [] },
  dynamicList: { label: "Run-Time List", holds: [] },
  groupRef: { label: "Shared Group Use", holds: [] },
  placeholder: { label: "Placeholder", holds: [] },
  variant: { label: "Variant", holds: ROWS },
  swipeActions: { label: "Swipe Actions", holds: ["item"] },
  toolbarButton: { label: "Toolbar Item", holds: [] },
  segmented: { label: "Segmented Control", holds: ["option"] },
  pullDown: { label: "Pull-Down", holds: ROWS },
  popUp: { label: "Pop-Up", holds: ["option"] },
  searchField: { label: "Search Field", holds: [] },
  space: { label: "Space", holds: [] },
  toolbarStandard: { label: "Standard Toolbar Item", holds: [] },
};

/** A design has at most one of each. */
export const SINGLE_KINDS: readonly Kind[] = ["menuBar", "dockMenu"];

/** What may contain what. `"design"` is the top level. */
export function canContain(parent: Kind | "design", child: Kind): boolean {
  return (parent === "design" ? TOP_LEVEL : KINDS[parent].holds).includes(child);
}
