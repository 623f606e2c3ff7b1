import { NAMED_KEYS } from "../../design/keys";
import type { Resolved } from "../../design/resolve";
import { formatShortcut, makeShortcut, physicalShortcut, sameShortcut } from "../../design/shortcut";
import type { Image } from "../../design/types";
import { accelerator, isInUse } from "../web/accelerator";
import type { Entry } from "../web/dialect";
import { assetsOf } from "../web/images";
import type { Scope } from "../web/scope";
import { array, arrow, object, quote, type Value, wrap } from "../web/syntax";

const EVERYWHERE = ["Cut", "Copy", "Paste", "SelectAll", "About"];
const NOT_ON_LINUX = ["Minimize", "CloseWindow", "Quit"];

export function predefinedOf(node: Resolved): string | undefined {
  return node.kind === "menu" && node.standard === "services" ? "Services" : node.system?.tauri;
}

export function platformOf(node: Resolved): string | undefined {
  const item = predefinedOf(node);
  if (!item || EVERYWHERE.includes(item)) return undefined;
  return NOT_ON_LINUX.includes(item) ? "isMacOrWindows" : "isMac";
}

export function imageUrl(scope: Scope, image: Image): string | undefined {
  const asset = "asset" in image ? assetsOf(scope.design).get(image.asset) : undefined;
  if (!asset?.png) return undefined;
  if (!scope.isProject) return `${scope.use("attachedImages")}[${quote(asset.stem)}]`;
  return `new URL(${quote(`./assets/${asset.stem}.png`)}, import.meta.url).href`;
}

/** Tauri names keys, not characters, so ⌘? is written as it is pressed. */
function acceleratorFor(scope: Scope, node: Resolved): string | undefined {
  if (!node.shortcut) return undefined;
  const equals = makeShortcut("=", node.shortcut.modifiers);
  const onEquals = node.shortcut.key === "+" && !isInUse(scope, equals);
  const shortcut = onEquals ? equals : physicalShortcut(node.shortcut);
  if (shortcut.key !== node.shortcut.key)
    scope.note(node, `${formatShortcut(node.shortcut)} is bound and shown as ${formatShortcut(shortcut)}.`);
  const plain = /^[!-~]$/.test(shortcut.key) ? shortcut.key.toUpperCase() : undefined;
  return accelerator(scope, node, shortcut, plain ?? NAMED_KEYS.get(shortcut.key)?.tauri);
}

function predefined(scope: Scope, { node, label, enabled }: Entry, item: string): Value {
  if (node.system && !sameShortcut(node.shortcut, node.system.shortcut))
    scope.note(node, "A predefined item keeps the system's shortcut.");
  const working = object({ item: item === "About" ? "{ About: null }" : quote(item), text: label });
  if (!enabled) return working;
  // A predefined item cannot be disabled, so a plain one stands in for it.
  const dimmed = `{ text: ${label}, enabled: false }`;
  return enabled === "false" ? dimmed : wrap(`${enabled} ? `, working, ` : ${dimmed}`);
}

export function entry(scope: Scope, entry: Entry): Value[] {
  const { node, type, submenu } = entry;
  if (type === "header") return [object({ item: '"SectionHeader"', text: entry.label })];
  const item = predefinedOf(node);
  if (item) return [predefined(scope, entry, item)];
  if (node.standard === "openRecent")
    scope.note(node, "Tauri has no list of recent documents. Add a run-time list for the app to fill.");
  const registered = node.kind === "menu" && (node.standard === "window" || node.standard === "help");
  return [
    object({
      text: entry.label,
      role: registered && quote(node.standard!),
      accelerator: !submenu && acceleratorFor(scope, node),
      icon: !entry.checked && node.image && imageUrl(scope, node.image),
      checked: entry.checked,
      enabled: entry.enabled,
      action: entry.run.length > 0 && arrow(entry.run),
      items: submenu && array(submenu, true),
    }),
  ];
}
