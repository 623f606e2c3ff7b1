import { isKey, keyForCharacter, NAMED_KEYS, UNSHIFTED } from "./keys";

/** In the order that menus draw them. */
export const MODIFIERS = ["control", "option", "shift", "command"] as const;
export type Modifier = (typeof MODIFIERS)[number];

export const MODIFIER_GLYPHS: Record<Modifier, string> = {
  control: "⌃",
  option: "⌥",
  shift: "⇧",
  command: "⌘",
};

/** Canonical: the key is a named key or one character that is not a capital, and the modifiers are in order. */
export interface Shortcut {
  key: string;
  modifiers: Modifier[];
}

export function sortModifiers(modifiers: readonly Modifier[]): Modifier[] {
  return MODIFIERS.filter((modifier) => modifiers.includes(modifier));
}

export function toggleModifier(held: readonly Modifier[], modifier: Modifier): Modifier[] {
  return MODIFIERS.filter((each) => held.includes(each) !== (each === modifier));
}

/** Builds the canonical form. As in AppKit, a capital letter means Shift. */
export function makeShortcut(key: string, modifiers: readonly Modifier[] = []): Shortcut {
  const name = keyForCharacter(key);
  const lower = name.toLowerCase();
  const capital = !NAMED_KEYS.has(name) && lower !== name && [...lower].length === 1;
  return capital
    ? { key: lower, modifiers: sortModifiers([...modifiers, "shift"]) }
    : { key: name, modifiers: sortModifiers(modifiers) };
}

export function keyGlyph(key: string): string {
  const upper = key.toUpperCase();
  return NAMED_KEYS.get(key)?.glyph ?? (upper.toLowerCase() === key ? upper : key);
}

export function formatModifiers(modifiers: readonly Modifier[]): string {
  return modifiers.map((modifier) => MODIFIER_GLYPHS[modifier]).join("");
}

/** As a menu shows it: `⇧⌘P`. */
export function formatShortcut(shortcut: Shortcut): string {
  return formatModifiers(shortcut.modifiers) + keyGlyph(shortcut.key);
}

export function sameShortcut(a: Shortcut | null | undefined, b: Shortcut | null | undefined): boolean {
  return a && b ? a.key === b.key && a.modifiers.join() === b.modifiers.join() : !a && !b;
}

/** The keys that are pressed for a shortcut on a US keyboard: ⌘? is pressed as ⇧⌘/. */
export function physicalShortcut(shortcut: Shortcut): Shortcut {
  const base = UNSHIFTED.get(shortcut.key);
  return base ? makeShortcut(base, [...shortcut.modifiers, "shift"]) : shortcut;
}

const MODIFIER_SPELLINGS = new Map(
  [
    "⌃ control ctrl ctl",
    "⌥ option opt alt",
    "⇧ shift",
    "⌘ commandorcontrol cmdorctrl command cmd meta super mod",
  ].flatMap((spellings, at) => spellings.split(" ").map((spelling) => [spelling, MODIFIERS[at]!] as const)),
);

const KEY_SPELLINGS = new Map<string, string>([
  ...[...NAMED_KEYS].flatMap(([name, key]) =>
    [name, key.glyph, key.label.replace(" ", "")].map((spelling) => [spelling.toLowerCase(), name] as const),
  ),
  ...Object.entries({ esc: "escape", backspace: "delete", del: "forwardDelete", enter: "return" }),
  ...Object.entries({ plus: "+", minus: "-", comma: ",", period: ".", slash: "/" }),
]);

/**
 * Reads a shortcut as people write it: `cmd+shift+e`, `Command-E`, `⇧⌘E`, `cmd++`.
 * Letter case carries no meaning here, since menus show every letter as a capital.
 */
export function parseShortcut(text: string): Shortcut | undefined {
  const modifiers: Modifier[] = [];
  let rest = text.trim();
  for (;;) {
    const spelling = /^\w+/.exec(rest)?.[0] ?? rest.charAt(0);
    const modifier = MODIFIER_SPELLINGS.get(spelling.toLowerCase());
    if (!modifier) break;
    modifiers.push(modifier);
    rest = rest.slice(spelling.length).replace(/^\s*(?:[+-]\s*(?=\S))?/, "");
  }
  const written = rest.toLowerCase();
  const key = KEY_SPELLINGS.get(written.replaceAll(" ", "")) ?? written;
  return isKey(key) ? makeShortcut(key, modifiers) : undefined;
}
