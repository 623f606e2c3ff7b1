import { isKey, NAMED_KEYS, PUNCTUATION_CODES, UNSHIFTED } from "@/lib/design/keys";
import { makeShortcut, type Modifier, MODIFIERS, type Shortcut, sortModifiers } from "@/lib/design/shortcut";

type Held = Pick<KeyboardEvent, "ctrlKey" | "altKey" | "shiftKey" | "metaKey">;

/** A DOM or React keyboard event. */
export type KeyPress = Held & { key: string; code: string; keyCode?: number; isComposing?: boolean };

const FLAGS = { control: "ctrlKey", option: "altKey", shift: "shiftKey", command: "metaKey" } as const;

/** The modifiers that are down during a keyboard or pointer event. */
export function heldModifiers(event: Held): Modifier[] {
  return MODIFIERS.filter((modifier) => event[FLAGS[modifier]]);
}

export function onMac(): boolean {
  return /Mac|iPhone|iPad/.test(navigator.platform);
}

/** Off the Mac, Ctrl stands in for ⌘ unless both are down. */
export function controlAsCommand(modifiers: Modifier[], mac = onMac()): Modifier[] {
  if (mac || modifiers.includes("command")) return modifiers;
  return sortModifiers(modifiers.map((modifier) => (modifier === "control" ? "command" : modifier)));
}

const NAMED_BY_CODE = new Map([...NAMED_KEYS].map(([name, { code }]) => [code, name]));

/** The character on the key cap. `keyCode` alone follows the layout while ⌥ is down: AZERTY's A is `KeyQ`. */
function keyCap({ code, keyCode = 0 }: KeyPress): string | undefined {
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode).toLowerCase();
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase() ?? PUNCTUATION_CODES.get(code);
}

/** The shortcut that a key press is. Undefined for a modifier alone and during input-method composition. */
export function shortcutOfEvent(event: KeyPress): Shortcut | undefined {
  if (event.isComposing || event.key === "Process") return undefined;
  const held = heldModifiers(event);
  const named = NAMED_BY_CODE.get(event.code) ?? NAMED_BY_CODE.get(event.key);
  if (named) return makeShortcut(named, held);

  const cap = keyCap(event);
  const character = [...event.key].length === 1 && isKey(event.key) ? event.key.toLowerCase() : undefined;
  // ⌥ turns E into a dead key and S into ß. A Cyrillic or Greek layout has Latin shortcuts.
  const changed = event.altKey ? !/^[a-z]$/.test(character ?? "") : /(?!\p{sc=Latin})\p{L}/u.test(event.key);
  if (cap && (changed || event.key === "Dead")) return makeShortcut(cap, held);
  if (!character) return undefined;

  if (!event.shiftKey || /\p{L}/u.test(character) || character === cap) return makeShortcut(character, held);
  // Menus write ⇧⌘3, but ⌘? for ⇧⌘/.
  if (cap && /\d/.test(cap) && UNSHIFTED.get(character) === cap) return makeShortcut(cap, held);
  return makeShortcut(
    character,
    held.filter((modifier) => modifier !== "shift"),
  );
}
