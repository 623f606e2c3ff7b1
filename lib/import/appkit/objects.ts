import type { NibRow } from "../origins";
import type { Written } from "../swift/code";
import type { Guards } from "./guards";
import type { Slot, Trail } from "./machine";
import { possibilities, type Spot, type Unknown, type Value } from "./values";

export interface Birth {
  /** The name of its class or structure. */
  type: string;
  at: Written & { start?: number };
  guards: Guards;
  /** Which of the functions that the reading starts from made it. */
  turn: number;
}

export class Instance {
  readonly kind = "object";
  readonly fields = new Map<string, Slot>();
  /** The property that it was first stored in, or else the variable. */
  name?: string;
  /** It was made from arguments, as the description of a row is. One made without is the app's state at rest. */
  isDescribed = false;
  /** Only a function's variable holds it, so nothing else changes it. */
  isLocal = false;
  /** What it is in an interface file. */
  nib?: NibRow;

  constructor(readonly birth: Birth) {}

  get(name: string): Value | undefined {
    const value = this.fields.get(name)?.value;
    return value?.kind === "unset" ? undefined : value;
  }
}

export class Item extends Instance {
  form?: "separator" | "header";
  /** It runs a closure, so its selector says nothing of what it does. */
  hasHandler = false;
  /** The statement that makes it, or that has a helper make it. */
  trail?: Trail;
  isFromHelper = false;
  /** In the code it is a package's description of an item, which has no properties to assign. */
  isOfPackage = false;
  /** The first that it was given, of all that it may have. */
  firstTitle?: string;
  /** Where the call that makes it could be given modifiers. */
  omittedMask?: Spot;
  /** It has been in a menu. */
  wasAdded = false;
  /** The menu that it was last added to. */
  home?: Menu;

  get at(): Birth["at"] {
    return (this.isFromHelper && this.trail?.code) || this.birth.at;
  }
}

export class StatusItem extends Instance {}

export interface AddedItem {
  /** An item, or code that could not be followed to one. */
  item: Item | Unknown;
  guards: Guards;
  /** What held when its menu was last emptied. That is why the menu was built, and no condition of the row. */
  since: Guards;
  trail?: Trail;
  turn: number;
  /** The position that the code asked for, if that could not be worked out. */
  unplaced?: Written;
  /** A row below it is inserted at a number that counts this one. */
  isCounted?: boolean;
  /** In a menu of an interface file, the file's row below it, and how many are above if the code counted them. */
  place?: { next?: NibRow; index?: number };
}

export type Use =
  | { as: "bar" | "dock" | "context" | "popUp" | "pullDown"; at: Written }
  | { as: "status"; at: Written; item?: Instance }
  /** The submenu of an item that the code did not make. */
  | { as: "submenu"; at: Written; holder: Unknown | NibRow };

export class Menu extends Instance {
  entries: AddedItem[] = [];
  /** What it held before each time that it was emptied. */
  readonly earlier: AddedItem[][] = [];
  filledUnder: Guards = [];
  /** The turn that last added or removed a row. */
  changedIn = -1;
  isSubmenu = false;
  wasCopied = false;
  /** The interface file's menu that it is a copy of. */
  original?: NibRow;
  wasEmptied = false;
  /** The row that was last given an index. */
  inserted?: AddedItem;
  readonly uses: Use[] = [];
  /** AppKit's name for it, if the app registers it as its Services, Window, Help or Font menu. */
  systemMenu?: string;
  /** What stands for it in the code, if it is made elsewhere: in a XIB, or by the system. */
  outside?: Unknown;
  /** The type and the function that make it. */
  maker: readonly string[] = [];
  /** The code that makes it, or that has a helper make it. */
  site?: Trail["code"];
}

/** Whether a value is a menu or a part of one, or holds one. */
export function isMenuPart(value: Value | undefined): boolean {
  if (value?.kind === "list") return value.elements.slice(0, 20).some((each) => isMenuPart(each.value));
  if (value?.kind === "choice") return possibilities(value).some(isMenuPart);
  return value instanceof Menu || value instanceof Item || value instanceof StatusItem;
}
