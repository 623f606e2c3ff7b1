import { expect, test } from "vitest";
import { createDesign, createNode } from "@/lib/design/create";
import { resolve } from "@/lib/design/resolve";
import { formatShortcut, type Modifier, toggleModifier } from "@/lib/design/shortcut";
import { item, menu } from "@/lib/design/templates/parts";
import { KEYBOARD, keyUse, neighbour, otherKeys, shortcutAt } from "./layout";

const rows = [
  item("Export", "⌘E"),
  item("Erase", "⌘E"),
  item("Open", "⌘O"),
  item("Open", "⌘O"),
  item("Ask", "⌘?"),
  item("Snap", "⇧⌘4"),
  item("Size", "⌘ö"),
  item("Magnify", "⌥⌘8"),
];
const design = resolve(createDesign("App", [createNode("menuBar", {}, [menu("File", rows)])]));

test.each<[string, Modifier[], string]>([
  ["e", ["command"], "conflict"],
  ["o", ["command"], "taken"],
  ["e", ["option", "command"], "free"],
  ["space", ["command"], "system"],
  ["/", ["shift", "command"], "taken"],
  ["/", ["command"], "free"],
  ["4", ["shift", "command"], "conflict"],
  ["8", ["option", "command"], "taken"],
])("%s with %s is %s", (key, held, status) => {
  expect(keyUse(design, key, held).status).toBe(status);
});

test("a key is assigned as menus write it", () => {
  const shifted = toggleModifier(["command"], "shift");
  expect(["/", "3", "a"].map((key) => formatShortcut(shortcutAt(key, shifted)))).toEqual([
    "⌘?",
    "⇧⌘3",
    "⇧⌘A",
  ]);
});

test("a key in use that the keyboard lacks is listed", () => {
  expect(otherKeys(design, ["command"])).toEqual(["ö"]);
  expect(otherKeys(design, ["shift", "command"])).toEqual([]);
});

test("the rows are of one width, and the arrows reach every key", () => {
  expect(new Set(KEYBOARD.map((caps) => caps.reduce((sum, cap) => sum + cap.width, 0)))).toEqual(
    new Set([14.5]),
  );
  const reached = new Set(["command"]);
  for (const name of reached)
    for (const arrow of ["Left", "Right", "Up", "Down"])
      reached.add(neighbour(KEYBOARD, name, `Arrow${arrow}`) ?? name);
  expect([...reached].sort()).toEqual(
    KEYBOARD.flat()
      .flatMap((cap) => cap.name || [])
      .sort(),
  );
  expect(neighbour(KEYBOARD, "a", "ArrowUp")).toBe("q");
});
