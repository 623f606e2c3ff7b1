import { NAMED_KEYS, UNSHIFTED } from "../../design/keys";
import { makeShortcut, type Modifier, type Shortcut } from "../../design/shortcut";
import { type Platform, spellShortcut } from "../../design/platforms";

const MODIFIERS = new Map<string, Modifier | undefined>([
  ...["command", "cmd", "super", "meta", "commandorcontrol", "cmdorctrl"].map(
    (word) => [word, "command"] as const,
  ),
  ["control", "control"],
  ["ctrl", "control"],
  ["alt", "option"],
  ["option", "option"],
  ["shift", "shift"],
  ["altgr", undefined],
]);

const KEYS = new Map<string, string>([
  ...[...NAMED_KEYS].flatMap(([name, { electron }]) =>
    electron ? [[electron.toLowerCase(), name] as const] : [],
  ),
  ...Object.entries({ enter: "return", esc: "escape", plus: "+" }),
]);

const KEYPAD = new Map([
  ...Array.from({ length: 10 }, (_, digit) => [`num${digit}`, String(digit)] as const),
  ...Object.entries({ numdec: ".", numadd: "+", numsub: "-", nummult: "*", numdiv: "/" }),
]);

/** The modifier that is ⌘ on a Mac, and Ctrl elsewhere. */
export const EITHER = /\b(commandorcontrol|cmdorctrl)\b/i;
const NOT_ON_A_MAC = /^(insert|(caps|num|scroll)lock|printscreen|volume(up|down|mute)|media\w+)$/;

export function modifierOf(word: string): Modifier | undefined {
  // A keymap may have `mod`, which the app turns into CmdOrCtrl.
  return MODIFIERS.get(word.toLowerCase().replace(/^mod$/, "cmdorctrl"));
}

/** Atom and CodeMirror write `cmd-shift-n`. */
export const DASHED = /^((cmd|ctrl|alt|shift|mod|meta)-)+(?=.)/i;

/** As Electron would have it. Mousetrap and CodeMirror call ⌘ on a Mac, and Ctrl elsewhere, `mod`. */
export function fromKeymap(text: string): string {
  return text
    .replace(DASHED, (modifiers) => modifiers.replaceAll("-", "+"))
    .replace(/\+\+$/, "+Plus")
    .replace(/\bmod(?=\+)/i, "CmdOrCtrl");
}

/** Reads an accelerator as Electron does, slips included. `problem` says what the author may not expect. */
export function readAccelerator(
  text: string,
  platform: Platform = "macos",
): { shortcut?: Shortcut; problem?: string; isSlip?: boolean } {
  const quoted = `“${text.slice(0, 60)}”`;
  const tokens = text
    .toLowerCase()
    .split("+")
    .map((token) => token.trim())
    .filter(Boolean);
  if (text.trim() === "") return {};
  const others = tokens.filter((token) => !MODIFIERS.has(token));
  const last = others.at(-1) ?? "";
  const menu = platform === "macos" ? "A Mac menu" : "A design";
  if (NOT_ON_A_MAC.test(last))
    return { problem: `${menu} cannot show the key of ${quoted}, so it has no shortcut.` };
  const key = KEYS.get(last) ?? KEYPAD.get(last) ?? (last.length === 1 ? last : undefined);
  if (!key || /[^\t -~]/.test(text) || key < " ")
    return {
      problem: `Electron cannot read the accelerator ${quoted}, so it has no shortcut.`,
      isSlip: true,
    };

  const held = tokens.flatMap((token) =>
    platform !== "macos" && EITHER.test(token) ? "control" : (MODIFIERS.get(token) ?? []),
  );
  // A shifted character stands for Shift and its key, and macOS shows it without ⇧.
  const shortcut = makeShortcut(
    key,
    UNSHIFTED.has(key) && !KEYPAD.has(last) ? held.filter((each) => each !== "shift") : held,
  );
  const shown = spellShortcut(shortcut, platform);
  if (others.length > 1)
    return {
      shortcut,
      problem: `Electron skips “${others[0]?.slice(0, 30)}” in ${quoted}, so the shortcut is ${shown}.`,
      isSlip: true,
    };
  return KEYPAD.has(last)
    ? { shortcut, problem: `${menu} does not tell the keypad apart, so ${quoted} is ${shown}.` }
    : { shortcut };
}

/** From the reading of an accelerator whose modifiers come from elsewhere: `{cmdKey}+{shiftKey}+F`. */
export function guessAccelerator(reading: string, platform: Platform): Shortcut | undefined {
  const spelled = reading.replace(/\{(\w+)\}/g, (whole, name: string) => {
    const word = name.toLowerCase().replace(/_|shortcut|key|^get/g, "");
    // A name such as `cmdKey` is there because the key differs by platform.
    return /^(cmd|command|mod|modifier)$/.test(word) ? "cmdorctrl" : MODIFIERS.has(word) ? word : whole;
  });
  const { shortcut, problem } = readAccelerator(spelled, platform);
  return spelled === reading || problem ? undefined : shortcut;
}
