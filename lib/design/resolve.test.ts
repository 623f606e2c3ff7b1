import { expect, it } from "vitest";
import { createDesign } from "./create";
import { applyEdits, setEdit } from "./edits";
import { suggestAction } from "./names";
import { conditionNames, eachNode, expandGroups } from "./query";
import { resolve } from "./resolve";
import { formatShortcut } from "./shortcut";
import { TEMPLATES } from "./templates";

const editor = TEMPLATES.find((template) => template.id === "image-editor").design;

function titled(design, title, kind = "item") {
  const found = [];
  eachNode(resolve(design), (node) => node.title === title && node.kind === kind && found.push(node));
  return found[0];
}

it("fills in standard items with the app's name", () => {
  const quit = titled(createDesign("$& Co"), "Quit $& Co");
  expect([formatShortcut(quit.shortcut), quit.system.selector]).toEqual(["⌘Q", "terminate:"]);
});

it("lets a standard item lose its shortcut or take its own action", () => {
  const changed = applyEdits(editor, [
    setEdit(titled(editor, "Copy").id, { shortcut: null, action: "copyImage" }),
  ]).design;
  expect(titled(changed, "Copy")).toMatchObject({
    shortcut: undefined,
    system: undefined,
    action: "copyImage",
  });
});

it("derives alternates' shortcuts from their base", () => {
  expect(titled(editor, "Save").children.map((node) => formatShortcut(node.shortcut))).toEqual([
    "⌥⌘S",
    "⌥⇧⌘S",
  ]);
});

it("shows an edit of a shared group at each use, and keeps untouched menus as they were", () => {
  const changed = applyEdits(editor, [setEdit(titled(editor, "Sepia").id, { title: "Amber" })]).design;
  for (const kind of ["menu", "pullDown"])
    expect(expandGroups(titled(changed, "Filters", kind).children)[0].title).toBe("Amber");
  expect(titled(changed, "Zoom", "menu")).toBe(titled(editor, "Zoom", "menu"));
});

it("shows a use of a deleted group as a placeholder", () => {
  const changed = applyEdits(editor, [{ op: "remove", id: resolve(editor).groups[0].id }]).design;
  expect(titled(changed, "Filters", "menu").children[0].kind).toBe("placeholder");
});

it("lists conditions by use", () => expect(conditionNames(resolve(editor))).toEqual(["hasImage"]));

it.each([
  ["Export as PDF…", "exportAsPdf"],
  ["50%", "select50Percent"],
  ["Don’t Save", "dontSave"],
  ["Größe ändern", "großeAndern"],
  ["打开", "打开"],
  ["…", "untitled"],
  ["Zoom In", "zoomIn2"],
])("suggests an action for %s", (title, action) =>
  expect(suggestAction(title, (name) => name === "zoomIn")).toBe(action),
);

it("leaves a standard item to the system under another of AppKit's selectors for it", () => {
  const systemOf = (standard, action) =>
    resolve(
      createDesign("App", [
        { id: "dock", kind: "dockMenu", children: [{ id: "a", kind: "item", standard, action }] },
      ]),
    ).dockMenu.children[0].system;
  expect(systemOf("findNext", "performTextFinderAction")).toMatchObject({
    selector: "performTextFinderAction:",
    tag: 2,
  });
  expect(systemOf("minimize", "miniaturize")).toMatchObject({ selector: "miniaturize:", role: "minimize" });
  expect(systemOf("copy", "miniaturize")).toBeUndefined();
  expect(systemOf("settings", "openSettings")).toBeUndefined();
  expect(systemOf("print", "printDocument")).toBeUndefined();
});
