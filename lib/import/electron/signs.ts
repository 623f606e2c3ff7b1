import type { Signs } from "../signs";

export const ELECTRON_SIGNS: Signs[] = [
  {
    language: "script",
    menus:
      /\b(submenu|accelerator)["']?\s*:|\b(buildFromTemplate|setApplicationMenu)\b|\bnew (\w+\.)?MenuItem\(\s*\{|\.popup\w*\(\s*\[\s*\{/g,
    bar: /\bsetApplicationMenu\b|\brole["']?\s*:\s*["'](quit|appMenu)/,
    pasted: /\bbuildFromTemplate\b|\bsubmenu["']?\s*:\s*[[\w]|\{\s*(label|role)\s*:\s*["'`]/,
    unless: /["']@tauri-apps\/|\b__TAURI__\b/,
  },
];
