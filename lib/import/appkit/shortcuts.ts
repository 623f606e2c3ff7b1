import { isKey } from "../../design/keys";
import { makeShortcut, type Modifier } from "../../design/shortcut";
import { contradicts, type Guards, without } from "./guards";
import { Looks } from "./looks";
import { flagsOf } from "./modifiers";
import type { Trace } from "./origins";
import { narrow, NIL, possibilities, type Value } from "./values";

/** The codes of the classic Mac OS, which AppKit still takes. */
const OLD_ARROWS = new Map(Object.entries({ "\x1c": "left", "\x1d": "right", "\x1e": "up", "\x1f": "down" }));

/** What must hold for a value to be one of its possibilities. */
function guardsOf(value: Value, wanted: Value | undefined): Guards | undefined {
  if (value.kind !== "choice") return value === wanted ? [] : undefined;
  for (const holds of [true, false]) {
    const rest = guardsOf(holds ? value.yes : value.no, wanted);
    if (rest) return [{ condition: value.condition, holds }, ...rest];
  }
  return undefined;
}

/** An item's shortcut, and the values that spell it. */
export function shortcutOf(
  get: (name: string) => Value | undefined,
  looks: Looks,
): Pick<Trace, "shortcut" | "mask" | "key" | "modifiers"> {
  const keys = possibilities(get("keyEquivalent") ?? { kind: "nil" }).filter(({ kind }) => kind !== "nil");
  const key = keys.find((each) => each.kind === "text" && each.text && !each.hasGaps) ?? keys[0];
  const either = get("keyEquivalentModifierMask") ?? NIL;
  const masks = possibilities(either);
  // One test may choose both the key and its modifiers.
  const chosen = guardsOf(get("keyEquivalent") ?? NIL, key) ?? [];
  const given = possibilities(narrow(either, chosen))[0]!;
  const flags = given.kind === "nil" ? undefined : flagsOf(given);
  const names = flags
    ?.filter(
      ({ guards }) =>
        !contradicts(guards, chosen) && looks.holds(without(guards, chosen).filter(({ holds }) => holds)),
    )
    .map(({ value }) => (value.kind === "case" ? value.name : "?"));
  const mask = names
    ? (["control", "option", "shift", "command"] as Modifier[]).filter((each) => names.includes(each))
    : (["command"] as Modifier[]);
  const spelt = {
    mask,
    key: keys.length === 1 ? key : undefined,
    modifiers: masks.length === 1 ? given : masks.find(({ kind }) => kind !== "nil"),
  };
  const isOpen = keys.some((each) => each.kind !== "text" || each.hasGaps) || get("foreignShortcut");
  if (key?.kind !== "text" || key.hasGaps || key.text === "" || key.text === "\0") {
    if (isOpen) looks.note("Its shortcut is set as the app runs, so it came in with none.");
    return isOpen ? { mask } : spelt;
  }
  const character = OLD_ARROWS.get(key.text) ?? key.text;
  if (!isKey(character)) {
    looks.fault(
      "unreadable-shortcut",
      `“${key.text.slice(0, 40)}” is not one key, so the item has no shortcut. Give it a single character.`,
    );
    return spelt;
  }
  if (names?.includes("?")) {
    looks.note("Its modifier keys are known only as the app runs, so it came in with no shortcut.");
    return { mask };
  }
  if (isOpen || keys.length > 1 || masks.length > 1 || flags?.some(({ guards }) => !looks.holds(guards)))
    looks.note("Its shortcut changes as the app runs. This is one that it may have.");
  const others = names?.filter((name) => !mask.includes(name as Modifier)) ?? [];
  if (others.length > 0)
    looks.note(`A design has no “${others[0]}” modifier, so the shortcut came in without it.`);
  return { ...spelt, shortcut: makeShortcut(character, mask) };
}
