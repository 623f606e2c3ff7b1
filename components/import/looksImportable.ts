import { FORMAT } from "@/lib/design/types";

const SOURCE = [
  /<(document|archive)\b[^>]{0,400}InterfaceBuilder|<menu(Item)? [^>]{0,400}\bid="/,
  /\bCommand(Menu|Group)\s*\(|\bsome Commands\b|\.(commands|contextMenu)\s*[{(]|\bMenuBarExtra\s*[{(]/,
  /\bToolbarItem(Group)?\s*(\{|\((id|placement):)/,
  /\bbuildFromTemplate\b|\bsubmenu["']?\s*:\s*[[\w]|\{\s*(label|role)\s*:\s*["'`]/,
];

/** Whether pasted text is a whole design or menu source. Plain lists and copied rows are the outline's. */
export function looksImportable(text: string): boolean {
  // Copied rows can have any title, so their format decides before any pattern does.
  const format = /"format"\s*:\s*"(menuwright[\w-]*)"/.exec(text)?.[1];
  return format ? format === FORMAT : SOURCE.some((pattern) => pattern.test(text));
}
