import { ELECTRON_ROLES } from "../../design/electron-roles";
import { NAMED_KEYS, UNSHIFTED } from "../../design/keys";
import type { Resolved } from "../../design/resolve";
import { formatShortcut, makeShortcut, sameShortcut } from "../../design/shortcut";
import { withAppName } from "../../design/standard-items";
import { STANDARD_MENUS } from "../../design/standard-menus";
import type { Image } from "../../design/types";
import { accelerator, isInUse, spell } from "../web/accelerator";
import type { Entry } from "../web/dialect";
import { assetsOf } from "../web/images";
import type { Scope } from "../web/scope";
import { array, arrow, commented, object, quote, type Value, wrap } from "../web/syntax";

export function roleOf(node: Resolved): string | undefined {
  if (node.kind !== "menu") return node.system?.role;
  if (node.standard === "app") return "appMenu";
  // The system's list would take the place of rows that the app supplies.
  const isOwn = (row: Resolved): boolean =>
    row.kind !== "separator" && row.system?.role !== "clearRecentDocuments";
  if (node.standard === "openRecent" && node.children.some(isOwn)) return undefined;
  return node.standard && STANDARD_MENUS[node.standard].role;
}

function keyName(key: string): string | undefined {
  if (NAMED_KEYS.has(key)) return NAMED_KEYS.get(key)?.electron;
  return key === "+" ? "Plus" : /^[!-~]$/.test(key) ? key.toUpperCase() : undefined;
}

export function image(scope: Scope, image: Image): string {
  if ("symbol" in image) return `${scope.use("nativeImage")}.createMenuSymbol(${quote(image.symbol)})`;
  const { stem, png } = assetsOf(scope.design).get(image.asset)!;
  if (!png && /^NS[A-Z]\w+$/.test(image.asset)) return `${scope.use("systemImage")}(${quote(image.asset)})`;
  return `${scope.use(png && !scope.isProject ? "attachedImage" : "assetImage")}(${quote(stem)})`;
}

function icon(scope: Scope, node: Resolved): Value | undefined {
  const of = (own?: Image): string | undefined => {
    const shown = own ?? node.image;
    return shown && image(scope, shown);
  };
  if (!node.state || !(node.onImage ?? node.offImage ?? node.mixedImage)) return of();
  const icons = object({
    on: of(node.onImage),
    off: of(node.offImage),
    mixed: node.mixedImage && of(node.mixedImage),
  });
  return wrap(`${scope.use("byState")}(${scope.read(scope.state.of(node))}, `, icons, ")");
}

/** A role's own label is left alone where it says the same on macOS, since it adapts to Windows and Linux. */
function labelFor(scope: Scope, { label, type }: Entry, role: string | undefined): string | undefined {
  const own = ELECTRON_ROLES.get(role ?? "")?.label;
  return own && type !== "submenu" && label === quote(withAppName(own, scope.design.name))
    ? undefined
    : label;
}

function acceleratorFor(scope: Scope, { node, type }: Entry, role: string | undefined): string | undefined {
  const { shortcut } = node;
  const inherited = ELECTRON_ROLES.get(role ?? "")?.shortcut;
  if (type === "submenu" || sameShortcut(shortcut, inherited)) return undefined;
  if (shortcut && UNSHIFTED.has(shortcut.key) && shortcut.modifiers.includes("shift"))
    scope.note(
      node,
      `Electron shows ${formatShortcut(shortcut)} without ⇧, since its key is typed with Shift anyway.`,
    );
  const own = shortcut && accelerator(scope, node, shortcut, keyName(shortcut.key));
  // An empty accelerator keeps a role from supplying its own.
  return own ?? (inherited && '""');
}

/** On Windows and Linux, Plus needs Shift, so people press the = key instead. */
function twinOnEquals(
  scope: Scope,
  entry: Entry,
  shared: Record<string, Value | false | undefined>,
): Value[] {
  const { shortcut } = entry.node;
  if (shortcut?.key !== "+" || entry.type === "submenu" || !entry.appWide || entry.silent) return [];
  const equals = makeShortcut("=", shortcut.modifiers);
  const alsoElsewhere = makeShortcut("=", [
    ...shortcut.modifiers.filter((held) => held !== "control"),
    "command",
  ]);
  const controlOnly = shortcut.modifiers.includes("control") && !shortcut.modifiers.includes("command");
  if (shortcut.modifiers.includes("shift") || isInUse(scope, equals)) return [];
  if (controlOnly && isInUse(scope, alsoElsewhere)) return [];
  const { role, label, ...rest } = shared;
  const twin = object({ role, label, accelerator: quote(spell(equals, "=")), visible: "false", ...rest });
  return [commented("The same key without Shift.", twin)];
}

export function entry(scope: Scope, entry: Entry): Value[] {
  const { node, type, submenu } = entry;
  const needsRows = node.standard === "window" || node.standard === "help";
  const role = type === "submenu" && needsRows && !submenu?.length ? undefined : roleOf(node);
  const label = labelFor(scope, entry, role);
  const click = entry.run.length > 0 && arrow(entry.run);
  const enabled = type === "header" ? "false" : entry.enabled;
  const silenced = entry.silent && type !== "submenu" && node.shortcut && "false";
  const rows =
    role === "recentDocuments" && !submenu?.length ? ['{ role: "clearRecentDocuments" }'] : submenu;
  const own = object({
    id: node.identifier && quote(node.identifier),
    role: role && quote(role),
    type: type !== "item" && type !== "submenu" && quote(type),
    label,
    sublabel: scope.label(node, "subtitle"),
    accelerator: acceleratorFor(scope, entry, role),
    icon: icon(scope, node),
    badge: node.badge !== undefined && `{ content: ${quote(String(node.badge))} }`,
    toolTip: scope.text(node, "tooltip"),
    checked: entry.checked,
    enabled,
    visible: entry.visible,
    acceleratorWorksWhenHidden: silenced,
    registerAccelerator: silenced,
    click,
    submenu: rows && role !== "services" && array(rows, true),
  });
  return [own, ...twinOnEquals(scope, entry, { role: role && quote(role), label, enabled, click })];
}
