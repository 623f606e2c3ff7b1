import { type FormatId, SIGNS } from "./formats";
import type { Language } from "./signs";

export type FileFormat = "json" | FormatId;

/** A format that a text shows signs of. */
export interface Sighting {
  format: FormatId;
  /** Higher is likelier to be the app's menus. From `HAS_BAR` up, the menu bar is there. */
  score: number;
}

export const HAS_BAR = 1000;

const FILE_NAMES: Record<Language, RegExp> = {
  xml: /\.(xib|storyboard|nib\/designable\.nib)$/,
  swift: /\.swift$/,
  script: /(?<!\.d|\.min)\.([cm]?[jt]sx?|vue|svelte)$/,
  rust: /\.rs$/,
};

const SWIFT = [
  /^[ \t]*(@\w+ )?import (SwiftUI|AppKit|Cocoa|Foundation|UIKit)\b/m,
  /\bsome (Commands|Scene|View|(Customizable)?ToolbarContent)\b/,
  /\bCommand(Menu|Group)\s*\(|\bToolbarItem(Group)?\s*[({]/,
  /\}\s*label:\s*\{/,
  /\.(commands|contextMenu|toolbar|swipeActions)\s*\{|\.keyboardShortcut\(/,
  /\b(Button|Toggle|Picker|MenuBarExtra)\(\s*("|action:)|\bDivider\(\)/,
  /\b(struct|extension) \w+\s*[:{]|\bfunc \w+\(/,
  /\bNSMenu(Item)?\b|\bkeyEquivalent:|#selector\(/,
];

const SCRIPT = [
  /\b(from|require\()\s*["'][^"'\n]{0,40}electron/,
  /\bbuildFromTemplate\b|\bMenuItemConstructorOptions\b|\bsetApplicationMenu\b/,
  /\bsubmenu["']?\s*:/,
  /\b(label|role|accelerator)["']?\s*:\s*["'`]/,
  /^[ \t]*(export |const |function |module\.exports)/m,
  /=>|===/,
];

const RUST = [
  /^[ \t]*(pub )?use \w+::/m,
  /\bfn \w+\s*[(<]/,
  /\b[A-Z]\w*::(new|with_\w+)\(/,
  /\blet mut\b|^[ \t]*#\[\w/m,
  /\)\?[;.]|\.unwrap\(\)/,
  /\btauri::|\(&\w/,
];

/** Past white space and comments. */
function firstToken(text: string): number {
  const skippable = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  let at = 0;
  while (skippable.test(text)) at = skippable.lastIndex;
  return at;
}

function languageIn(text: string): Language | "json" | undefined {
  const rest = text.slice(firstToken(text));
  if (/^<[?!\w]/.test(rest) && !/^<(script|template)\b/.test(rest)) return "xml";
  if (/^(#import [<"]|@implementation )/m.test(text)) return undefined;
  const object = rest.startsWith("{");
  if (object && /\bformat["']?\s*:\s*["']menuwright/.test(text)) return "json";
  if (object && !/\b(submenu|label)["']?\s*:/.test(text)) return "json";
  const [swift = 0, script = 0, rust = 0] = [SWIFT, SCRIPT, RUST].map(
    (signs) => signs.filter((sign) => sign.test(text)).length,
  );
  if (rust > Math.max(swift, script)) return "rust";
  if (swift > script) return "swift";
  return script > 0 ? "script" : undefined;
}

/** In a folder, where names can be trusted and spare reading most files. */
export function languageOfPath(path: string): Language | undefined {
  return (Object.keys(FILE_NAMES) as Language[]).find((language) => FILE_NAMES[language].test(path));
}

/** The likeliest first. */
export function sightings(text: string, language: Language): Sighting[] {
  return SIGNS.filter((signs) => signs.language === language)
    .flatMap(({ format, menus, bar, unless }) => {
      const count = Math.min(text.match(menus)?.length ?? 0, HAS_BAR - 1);
      return count > 0 && !unless?.test(text)
        ? [{ format, score: count + (bar.test(text) ? HAS_BAR : 0) }]
        : [];
    })
    .sort((a, b) => b.score - a.score);
}

/** Tells a file's formats from its content alone, the likeliest first. Swift may hold SwiftUI's menus and AppKit's. */
export function detectFormats(text: string): FileFormat[] {
  const language = languageIn(text);
  if (!language || language === "json") return language ? [language] : [];
  const seen = sightings(text, language);
  const formats = seen.length > 0 ? seen : SIGNS.filter((signs) => signs.language === language).slice(0, 1);
  return formats.map(({ format }) => format);
}

export function detectFormat(text: string): FileFormat | undefined {
  return detectFormats(text)[0];
}
