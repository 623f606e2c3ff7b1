import type { Signs } from "../signs";

export const ELECTRON_SIGNS: Signs[] = [
  {
    language: "script",
    menus:
      /\b(submenu|accelerator)["']?\s*:|\b(buildFromTemplate|setApplicationMenu|popUpContextMenu)\b|(\bnew \w*|\.)MenuItem\(\s*\{|\belectron-context-menu["']|\.append\(\s*new [\w.]*MenuItem\(|\.popup\w*\(\s*\[\s*\{/g,
    bar: /\bsetApplicationMenu\b|\brole["']?\s*:\s*["'](quit|appMenu)/,
    pasted: /\bbuildFromTemplate\b|\bsubmenu["']?\s*:\s*[[\w]|\{\s*(label|role)\s*:\s*["'`]/,
    unless: /["']@tauri-apps\/|\b__TAURI__\b/,
  },
];

/** A web page's own drop-downs have labels and submenus too. */
const OF_NATIVE_MENUS =
  /\bbuildFromTemplate\b|\bMenuItem\w*Options\b|\bnew [\w.]*Menu(Item)?\(|\.popup\w*\(|\baccelerator["']?\s*:/;
const OF_ROWS = /\b(click|accelerator|role|submenu)["']?\s*[:(,}]/;

export function mayHoldRows(text: string): boolean {
  return text.includes("label") && OF_NATIVE_MENUS.test(text) && OF_ROWS.test(text);
}
