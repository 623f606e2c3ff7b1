export type FileFormat = "json" | "xib" | "electron" | "swiftui";

const SWIFT = [
  /^[ \t]*(@\w+ )?import (SwiftUI|AppKit|Cocoa|Foundation)\b/m,
  /\bsome (Commands|Scene|View|(Customizable)?ToolbarContent)\b/,
  /\bCommand(Menu|Group)\s*\(|\bToolbarItem(Group)?\s*[({]/,
  /\}\s*label:\s*\{/,
  /\.(commands|contextMenu|toolbar|swipeActions)\s*\{|\.keyboardShortcut\(/,
  /\b(Button|Toggle|Picker|MenuBarExtra)\(\s*("|action:)|\bDivider\(\)/,
  /\b(struct|extension) \w+\s*[:{]|\bfunc \w+\(/,
];

const SCRIPT = [
  /\b(from|require\()\s*["'][^"'\n]{0,40}electron/,
  /\bbuildFromTemplate\b|\bMenuItemConstructorOptions\b|\bsetApplicationMenu\b/,
  /\bsubmenu["']?\s*:/,
  /\b(label|role|accelerator)["']?\s*:\s*["'`]/,
  /^[ \t]*(export |const |function |module\.exports)/m,
  /=>|===/,
];

/** Past white space and comments. */
function firstToken(text: string): number {
  const skippable = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  let at = 0;
  while (skippable.test(text)) at = skippable.lastIndex;
  return at;
}

/** Tells a file's format from its content alone. */
export function detectFormat(text: string): FileFormat | undefined {
  const rest = text.slice(firstToken(text));
  if (/^<[?!\w]/.test(rest) && !/^<(script|template)\b/.test(rest)) return "xib";
  const object = rest.startsWith("{");
  if (object && /\bformat["']?\s*:\s*["']menuwright/.test(text)) return "json";
  const [swift = 0, script = 0] = [SWIFT, SCRIPT].map(
    (signs) => signs.filter((sign) => sign.test(text)).length,
  );
  if (object && !/\b(submenu|label)["']?\s*:/.test(text)) return "json";
  if (swift > script) return "swiftui";
  return script > 0 ? "electron" : undefined;
}
