import { describe, expect, it } from "vitest";
import { createDesign } from "../../design/create";
import { formatShortcut } from "../../design/shortcut";
import { editing } from "../testing/editing";
import { parseLine, retypeEdits, splitLine } from "./line";
import { offersFor, takeOffer } from "./offers";
import { addTyped, nextPlace, shiftedPlace, typedParent } from "./typing";

describe("a typed line", () => {
  it.each([
    ["Export… cmd+shift+e", "Export…", "⇧⌘E"],
    ["  Zoom In   cmd++ ", "Zoom In", "⌘+"],
    ["Zoom Out ⌘-", "Zoom Out", "⌘-"],
    ["Top Command-Up", "Top", "⌘↑"],
    ["Next ctrl + shift + tab", "Next", "⌃⇧⇥"],
    ["Close (CmdOrCtrl+W)", "Close", "⌘W"],
    ["Run Command cmd+r", "Run Command", "⌘R"],
    ["Fit\t0", "Fit", "0"],
    ["Pick Option 1", "Pick Option 1", undefined],
    ["Nudge Shift Left", "Nudge Shift Left", undefined],
    ["Plan B", "Plan B", undefined],
    ["Use Control-Click", "Use Control-Click", undefined],
    ["cmd+e", "cmd+e", undefined],
  ])("reads %j", (text, title, keys) => {
    const line = splitLine(text);
    expect([line.title, line.shortcut && formatShortcut(line.shortcut)]).toEqual([title, keys]);
  });

  it("makes what its parent holds", () => {
    const design = createDesign("App");
    const parents = ["menuBar", "menu", "picker", "toolbar", "actionSheet"] as const;
    const kinds = (text: string) => parents.map((parent) => parseLine(design, text, parent)?.kind);
    expect(kinds("Go")).toEqual(["menu", "item", "option", "toolbarButton", "item"]);
    expect(kinds("-")).toEqual([undefined, "separator", undefined, "space", undefined]);
    expect(parseLine(design, "Open Folder...")).toMatchObject({
      title: "Open Folder…",
      action: "openFolder",
    });
  });

  it("starts a menu bar in an empty design", () => {
    const { editor, shape } = editing(createDesign("App", []));
    let at = nextPlace(editor.design, undefined, false);
    for (const line of ["Go", "Back"])
      at = addTyped(editor, [parseLine(editor.design, line, typedParent(editor.design, at))], at);
    expect(shape()).toBe("Main Menu(Go(Back))");
  });

  it("renames, with a shortcut only where one can go", () => {
    const { editor, id, node } = editing();
    expect(retypeEdits(editor.design, id("One"), "One")).toEqual([]);
    for (const label of ["One", "First"]) {
      editor.commit(retypeEdits(editor.design, id(label), `${label}! cmd+1`), { label: "Rename" });
    }
    expect(node("One!")).toMatchObject({ shortcut: { key: "1" } });
    expect(node("First! cmd+1")).not.toHaveProperty("shortcut");
  });

  it("offers the standard items that it may mean", () => {
    const design = createDesign("Notes");
    const labels = (text: string, parent: "menu" | "menuBar" | "picker") =>
      offersFor(design, text, parent).map(({ label }) => label);
    expect(labels("copy", "menu")).toEqual(["Copy", "Copy Style", "Copy Ruler"]);
    expect(labels("Quit Notes", "menu")).toEqual(["Quit App"]);
    expect(labels("edit", "menuBar")).toEqual(["Edit Menu"]);
    expect(labels("copy", "picker")).toEqual([]);
    const text = "Print cmd+9";
    const node = takeOffer(design, offersFor(design, text, "menu")[0]!, text, "menu");
    expect(node).toMatchObject({ standard: "print", shortcut: { key: "9" } });
  });
});

describe("a run of lines", () => {
  function type(after: string, ...lines: string[]) {
    const tools = editing();
    const { editor } = tools;
    let at = nextPlace(editor.design, tools.id(after), false);
    for (const line of lines) {
      if (line === "in" || line === "out") at = shiftedPlace(editor.design, at, line) ?? at;
      else at = addTyped(editor, [parseLine(editor.design, line, typedParent(editor.design, at))!], at)!;
    }
    return tools;
  }

  it("fills a new menu of the bar, with or without a Tab", () => {
    expect(type("More", "Go", "A", "out", "Run", "in", "B").shape("Main Menu")).toMatch(/ Go\(A\) Run\(B\)$/);
  });

  it("makes an item a submenu by nesting under it, and undoes a line at a time", () => {
    const { editor, shape, node } = type("Four", "A", "in", "B", "out", "C");
    expect(shape("More")).toBe("Four A(B) C");
    expect(node("A")).toMatchObject({ kind: "menu" });
    editor.undo();
    editor.undo();
    expect(node("A")).toMatchObject({ kind: "item", action: "a" });
  });

  it("starts inside an empty submenu", () => {
    expect(type("Empty", "A").shape("Empty")).toBe("A");
  });
});
