import fc from "fast-check";
import { expect, it } from "vitest";
import { formatShortcut, makeShortcut, parseShortcut, physicalShortcut } from "./shortcut";
import { anyShortcut } from "./testing/random";

it.each([
  ["cmd+shift+e", "⇧⌘E"],
  ["Command-Option-E", "⌥⌘E"],
  ["⌘⇧⌥⌃k", "⌃⌥⇧⌘K"],
  ["cmd++", "⌘+"],
  ["cmd + -", "⌘-"],
  ["⌘-", "⌘-"],
  ["+", "+"],
  ["ctrl page down", "⌃⇟"],
  ["cmd+backspace", "⌘⌫"],
  ["F12", "F12"],
  ["cmd+ß", "⌘ß"],
])("reads %s as %s", (text, shown) => expect(formatShortcut(parseShortcut(text))).toBe(shown));

it.each(["", "cmd", "cmd+nothing", "ab"])("does not read %j", (text) =>
  expect(parseShortcut(text)).toBeUndefined(),
);

it("reads back what it writes", () => {
  fc.assert(
    fc.property(
      anyShortcut,
      (shortcut) => void expect(parseShortcut(formatShortcut(shortcut))).toEqual(shortcut),
    ),
    { seed: 3, numRuns: 500 },
  );
});

it("treats a capital as Shift, and shifted punctuation as the same key press", () => {
  expect(makeShortcut("P", ["command"])).toEqual(makeShortcut("p", ["command", "shift"]));
  expect(physicalShortcut(parseShortcut("⌘?"))).toEqual(parseShortcut("⇧⌘/"));
});
