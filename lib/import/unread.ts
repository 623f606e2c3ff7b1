import type { Note } from "../design/types";
import { lineAt } from "./decode";

/** Ways to build menus that no importer reads. */
const UNREAD = [
  {
    files: /\.(swift|mm?)$/,
    sign: /^(?![ \t]*\/\/).{0,200}?\bUIMenuBuilder\b/m,
    word: "UIMenuBuilder",
    name: "UIMenuBuilder (Mac Catalyst)",
  },
  {
    files: /\.mm?$/,
    sign: /\[\[NSMenu(Item)? (alloc|new)\b|\[NSMenu(Item)? (new|separatorItem)\]| (add|insert)ItemWithTitle:.{0,200} action:/,
    word: "",
    name: "Objective-C code",
  },
  {
    files: /\.coffee$/,
    sign: /^(?![ \t]*#).{0,200}?\.buildFromTemplate\b/m,
    word: "buildFromTemplate",
    name: "CoffeeScript",
    format: "electron" as const,
  },
];

export interface Unread {
  /** To follow "built with". */
  name: string;
  file: string;
  line: number;
  /** Absent for Apple's frameworks. */
  format?: "electron";
}

export function mayHoldUnread(path: string): boolean {
  return UNREAD.some(({ files }) => files.test(path));
}

/** `byName` is for a file in a folder, whose name says what it can hold. */
export function unreadIn(text: string, file: string, byName = false): Unread[] {
  return UNREAD.flatMap(({ files, sign, word, name, format }) => {
    // Script in any language has the same signs.
    const found = (byName ? files.test(file) : !format) && text.includes(word) && sign.exec(text);
    return found ? [{ name, file, line: lineAt(text, found.index), format }] : [];
  });
}

/** One for each file. */
export function unreadNotes(unread: readonly Unread[]): Note[] {
  return unread.map(({ name, file, line }) => ({
    message: `Menus are built here with ${name}, which is not read, so those items are missing.`,
    ...(file && { file }),
    line,
  }));
}

export function unreadRefusal({ name }: Unread, place = ""): string {
  return `The menus are built with ${name}${place && `, in ${place}`}, which cannot be imported.`;
}
