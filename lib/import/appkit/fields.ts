import type { Written } from "../swift/code";
import type { Machine } from "./machine";
import { type Instance, Item, Menu } from "./objects";
import { shown } from "./texts";
import { choose, FALSE, NIL, number, plainText, possibilities, text, TRUE, type Value } from "./values";

export const DEFAULTS = new Map<string, Value>(
  Object.entries({
    title: text(""),
    keyEquivalent: text(""),
    tag: number(0),
    isEnabled: TRUE,
    isHidden: FALSE,
    isAlternate: FALSE,
    ...Object.fromEntries(
      "action submenu image view attributedTitle identifier toolTip representedObject"
        .split(" ")
        .map((name) => [name, NIL]),
    ),
  }),
);

export function store(m: Machine, object: Instance, name: string, value: Value, at: Written): void {
  const old = object.get(name);
  if (
    object instanceof Item &&
    object.nib &&
    /^(title|keyEquivalent)$/.test(name) &&
    plainText(value) !== plainText(old)
  )
    m.changedNibs.set(object, at);
  if (object instanceof Item && name === "title") object.firstTitle ||= plainText(value);
  if (value instanceof Menu && name === "submenu") value.isSubmenu = true;
  if (!object.fields.has(name))
    object.fields.set(name, { value: DEFAULTS.get(name) ?? { kind: "unset" }, guards: object.birth.guards });
  const slot = object.fields.get(name)!;
  // Many callers may each change a title again, and too many alternatives would make it unknown.
  if (old && name === "title" && object.birth.turn !== m.turn && m.guards.length > 0) {
    const known = new Set(possibilities(old).map((each) => shown(each).text));
    if (possibilities(value).every((each) => known.has(shown(each).text))) return;
  }
  const isBlank = old
    ? old.kind === "nil" || (old.kind === "text" && old.text === "")
    : !(value.kind === "list" && value.elements.length === 0);
  const isFlag = name === "isHidden" || name === "isEnabled";
  // What another function changes may be changed at any time, or never.
  if (
    object.birth.turn !== m.turn &&
    m.guards.length === 0 &&
    (isFlag ? value.kind === "flag" : !isBlank && /^(title|attributedTitle|keyEquivalent\w*)$/.test(name))
  ) {
    const guard = m.conditions.guard(
      `turn ${m.turn}`,
      `after${m.stack[0]?.routine?.name.replace(/^./, (letter) => letter.toUpperCase()) ?? "Update"}`,
      at,
    );
    m.under([guard], () => m.write(slot, value));
  } else if (isBlank && /^(title|submenu|action)$/.test(name)) slot.value = value;
  else m.write(slot, value);
  if (old && name === "title" && slot.value.kind === "unknown" && value.kind !== "unknown")
    slot.value = choose(
      m.conditions.guard("retitled", "isRetitled", at),
      possibilities(value)[0]!,
      possibilities(old)[0]!,
    );
}
