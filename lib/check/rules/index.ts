import type { Rule } from "../rule";
import { bareKey } from "./bare-key";
import { deepSubmenu } from "./deep-submenu";
import { duplicateAlternate } from "./duplicate-alternate";
import { duplicateIdentifier } from "./duplicate-identifier";
import { duplicateShortcut } from "./duplicate-shortcut";
import { ellipsis } from "./ellipsis";
import { emptyMenu } from "./empty-menu";
import { menuOrder } from "./menu-order";
import { missingCommand } from "./missing-command";
import { missingTranslation } from "./missing-translation";
import { mixedToolbar } from "./mixed-toolbar";
import { noAction } from "./no-action";
import { notInMenuBar } from "./not-in-menu-bar";
import { placeholder } from "./placeholder";
import { standardShortcut } from "./standard-shortcut";
import { straySeparator } from "./stray-separator";
import { symbolTooNew } from "./symbol-too-new";
import { systemShortcut } from "./system-shortcut";
import { titleCase } from "./title-case";
import { unknownSymbol } from "./unknown-symbol";

export const RULES: readonly Rule[] = [
  duplicateShortcut,
  systemShortcut,
  duplicateIdentifier,
  duplicateAlternate,
  notInMenuBar,
  mixedToolbar,
  missingCommand,
  standardShortcut,
  bareKey,
  menuOrder,
  noAction,
  emptyMenu,
  deepSubmenu,
  straySeparator,
  ellipsis,
  titleCase,
  unknownSymbol,
  symbolTooNew,
  missingTranslation,
  placeholder,
];
