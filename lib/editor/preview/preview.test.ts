import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createDesign, createNode } from "../../design/create";
import { setEdit } from "../../design/edits";
import { eachNode } from "../../design/query";
import { formatShortcut, parseShortcut } from "../../design/shortcut";
import { TEMPLATES } from "../../design/templates";
import { item, menu, option, separator, useOf } from "../../design/templates/parts";
import { largeDesign } from "../../design/testing/large";
import { anyDesign } from "../../design/testing/random";
import { labelOf, pathOf } from "../../design/titles";
import { findNode, walk } from "../../design/tree";
import { type Design, type DesignNode, ROOT } from "../../design/types";
import { Editor } from "../editor";
import { rename } from "../rename";
import { placeInPanel } from "./drop-place";
import { headsFor, imageColumns } from "./geometry";
import { isRightToLeft, lengthen } from "./language";
import { logOf } from "./log";
import { menuKey } from "./navigate";
import { choose, pressShortcut } from "./perform";
import { followSelection } from "./reveal";
import { openContextMenu } from "./samples";
import { Session } from "./session";
import { overflowing } from "./toolbar";
import { retitle } from "./typing";

function start(source: Design | string | DesignNode[], trying = true, ...surfaces: DesignNode[]) {
  const design = Array.isArray(source)
    ? createDesign("App", [createNode("menuBar", {}, [menu("Top", source)]), ...surfaces])
    : typeof source === "string"
      ? TEMPLATES.find(({ id }) => id === source)!.design
      : source;
  const editor = new Editor(design);
  const session = new Session(editor, trying);
  followSelection(session);
  const id = (...path: string[]) => {
    let found: string | undefined;
    walk(editor.design.children, (node) => {
      if (pathOf(editor.design, node.id).join() === path.join()) found ??= node.id;
    });
    return found!;
  };
  const rows = () => session.panels.at(-1)!.rows;
  const open = (title: string) => session.open({ kind: "bar", id: id(title) });
  if (Array.isArray(source)) open("Top");
  return {
    editor,
    session,
    id,
    open,
    rows,
    lines: () =>
      rows().map(({ type, title, mark, shortcut, enabled }) => {
        if (type !== "item") return type === "separator" ? "-" : `<${type}>`;
        const text = [mark === "on" && "✓", title, shortcut && formatShortcut(shortcut)]
          .filter(Boolean)
          .join(" ");
        return enabled ? text : `(${text})`;
      }),
    active: () => {
      const { level = 0, key } = session.state.menu?.active ?? {};
      return session.panels[level]?.rows.find((row) => row.key === key)?.title;
    },
    press: (keys: string) => pressShortcut(session, parseShortcut(keys)!),
    log: () =>
      logOf(editor)
        .getState()
        .entries.map(({ action, detail }) => `${action} ${detail}`.trim()),
  };
}

describe("rows", () => {
  test("stray separators collapse, also once the rows between them are hidden", () => {
    const between = item("B", "", { shownWhen: "ready" });
    const rows = [
      separator(),
      item("A"),
      separator(),
      between,
      separator(),
      item("C"),
      separator(),
      separator(),
    ];
    const { session, lines } = start(rows);
    expect(lines()).toEqual(["A", "-", "B", "-", "C"]);
    session.setCondition("ready", false);
    expect(lines()).toEqual(["A", "-", "C"]);
  });

  test("a stray separator shows while it is selected", () => {
    const last = separator();
    const { editor, lines } = start([item("A"), last], false);
    expect(lines()).toEqual(["A", "<add>"]);
    editor.select([last.id]);
    expect(lines()).toEqual(["A", "-", "<add>"]);
  });

  test.each([
    [[], "Save ⌘S"],
    [["shift"], "Save ⌘S"],
    [["option"], "Save All ⌥⌘S"],
    [["option", "command"], "Save All ⌥⌘S"],
    [["option", "shift"], "Save a Copy… ⌥⇧⌘S"],
  ] as const)("holding %j shows %s", (latched, expected) => {
    const { session, open, lines } = start("image-editor");
    open("File");
    session.hold({ latched });
    expect(lines().filter((line) => line.startsWith("Save"))).toEqual([expected]);
  });

  test("a hidden item's alternate appears with its key", () => {
    const secret = createNode("alternate", { title: "Library", action: "library", modifiers: ["option"] });
    const { session, lines } = start([item("Home"), item("", "", { hidden: true }, [secret])]);
    expect(lines()).toEqual(["Home"]);
    session.hold({ pressed: ["option"] });
    expect(lines()).toEqual(["Home", "Library"]);
  });

  test("an item is dimmed without an action, and once its sheet is deleted", () => {
    const sheet = createNode("actionSheet", {});
    const { editor, lines } = start(
      [createNode("item", { title: "Idle" }), item("Ask", "", { sheet: sheet.id })],
      true,
      sheet,
    );
    expect(lines()).toEqual(["(Idle)", "Ask"]);
    editor.commit([{ op: "remove", id: sheet.id }], { label: "Delete" });
    expect(lines()).toEqual(["(Idle)", "(Ask)"]);
  });

  test("a group used twice in a menu gives rows with keys of their own", () => {
    const group = createNode("group", {}, [item("A")]);
    expect(
      new Set(
        start([useOf(group), useOf(group)], true, group)
          .rows()
          .map(({ key }) => key),
      ).size,
    ).toBe(2);
  });

  test("titles line up with images only within their section", () => {
    const { rows } = start([item("A"), item("B", "", { image: { symbol: "star" } }), separator(), item("C")]);
    expect(imageColumns(rows())).toEqual([true, true, false, false]);
  });

  test("a context menu follows the sample selection", () => {
    const { session, lines } = start("list-app");
    openContextMenu(session, undefined);
    expect(lines()).toEqual(["New Task"]);
    session.set({ picked: [0, 1] });
    openContextMenu(session, 1);
    expect(lines()).toEqual(["Merge Tasks", "Mark as Done", "-", "Delete…"]);
    openContextMenu(session, 3);
    expect(lines()).toEqual(["Open Task", "Rename…", "Mark as Done", "-", "Delete…"]);
  });

  test("a keystroke makes one new row in each open menu, at any size", () => {
    const { editor, session, id } = start(largeDesign(5000), false);
    const target = id("Menu 2", "Section 26", "Command 480");
    editor.select([target]);
    const before = session.panels;
    rename(editor, target, "Typed");
    const fresh = session.panels.map(({ rows }, level) =>
      rows.filter((row) => !before[level]!.rows.includes(row)),
    );
    expect(fresh.map((rows) => rows.map(({ title }) => title))).toEqual([["Section 26"], ["Typed"]]);
  });
});

describe("trying", () => {
  test("a shortcut flashes its menu's title, changes the state and is logged", () => {
    const { session, id, open, lines, press, log } = start("image-editor");
    expect(press("⇧⌘H")).toBe(true);
    expect(session.state.flash).toBe(id("View"));
    expect(press("⌥⌘2")).toBe(true);
    expect(session.state.flash).toBe(id("Filters"));
    expect(press("⌥⇧⌘S")).toBe(true);
    expect(log()).toEqual(["toggleHistogram on", "applyFilter monochrome", "saveCopy"]);
    open("View");
    expect(lines()[0]).toBe("Hide Histogram ⇧⌘H");
  });

  test("a dimmed item swallows its shortcut, and a hidden one lets it by", () => {
    const { press, log } = start([
      item("Dimmed", "⌘1", { enabled: false }),
      item("Hidden", "⌘2", { hidden: true }),
      item("Secret", "⌘3", { hidden: true, shortcutWorksWhenHidden: true }),
      item("Absent", "⌘4", { shownWhen: "!ready" }),
    ]);
    expect(["⌘1", "⌘2", "⌘3", "⌘4"].map(press)).toEqual([true, false, true, false]);
    expect(log()).toEqual(["secret"]);
  });

  test("a picker and a toolbar pop-up with one settings key follow each other", () => {
    const { session, id, lines, press } = start("image-browser");
    press("⌃⌘3");
    session.open({ kind: "control", id: id("Browser Toolbar", "Sort By") });
    expect(lines()).toEqual(["Name", "Date", "✓ Size"]);
  });

  test("options with one title can each be chosen", () => {
    const picker = createNode("picker", { inline: true, action: "pick" }, [option("Same"), option("Same")]);
    const { session, open, rows, lines } = start([picker]);
    choose(session, 0, rows()[1]!);
    open("Top");
    expect(lines()).toEqual(["Same", "✓ Same"]);
  });

  test("changing how an item starts shows through a state from Try mode", () => {
    const grid = item("Grid", "⌘G", { state: "off" });
    const { editor, open, rows, press } = start([grid]);
    press("⌘G");
    editor.commit([setEdit(grid.id, { state: "mixed" })], { label: "State" });
    open("Top");
    expect(rows()[0]!.mark).toBe("mixed");
  });

  test("keys skip what cannot be chosen, stop at the ends and find by typing", () => {
    const rows = [
      item("Copy"),
      separator(),
      item("Cut", "", { enabled: false }),
      item("Clear"),
      item("Étude"),
    ];
    const { session, active } = start(rows);
    const after = (key: string, typed?: string) => (menuKey(session, key, typed), active());
    expect(["ArrowDown", "ArrowUp", "ArrowDown", "End", "ArrowDown"].map((key) => after(key))).toEqual([
      "Copy",
      "Copy",
      "Clear",
      "Étude",
      "Étude",
    ]);
    expect(["c", "cc", "co", "e", "x"].map((typed) => after(typed.at(-1)!, typed))).toEqual([
      "Copy",
      "Clear",
      "Copy",
      "Étude",
      "Étude",
    ]);
  });
});

describe("following the selection", () => {
  test.each(TEMPLATES)("every row of $title is revealed, highlighted", ({ design }) => {
    const { editor, session } = start(design, false);
    eachNode(session.design, (node, parent) => {
      const inMenu = !["actionSheet", "swipeActions", "segmented", "menuBar"].includes(
        parent?.kind ?? "menuBar",
      );
      if (!inMenu || !["item", "alternate", "option", "menu", "separator"].includes(node.kind)) return;
      editor.select([node.id]);
      const { level = 0, key } = session.state.menu?.active ?? {};
      const row = session.panels[level]?.rows.find((each) => each.key === key);
      expect(row?.node?.id, labelOf(design, findNode(design, node.id)!)).toBe(node.id);
    });
  });

  test("sheets, swipe actions and palette items come up where they live", () => {
    const list = start("list-app", false);
    list.editor.select([list.id("Task Row", "Trailing Swipe Actions", "Archive")]);
    expect(list.session.state).toMatchObject({
      device: "phone",
      swiped: { edge: "trailing" },
      menu: undefined,
    });
    list.editor.select([list.id("Delete the selected tasks?", "Cancel")]);
    expect(list.session.state).toMatchObject({
      sheet: list.id("Delete the selected tasks?"),
      swiped: undefined,
    });
    list.editor.select([list.id("List Toolbar", "Fonts")]);
    expect(list.session.state).toMatchObject({ device: "mac", customizing: true, sheet: undefined });
  });

  test("a shared group's row stays at the use that is open", () => {
    const { editor, session, id } = start("image-editor", false);
    editor.select([id("Editor Toolbar", "Filters")]);
    editor.select([id("Filters", "Soften")]);
    expect(session.state.menu?.origin.kind).toBe("control");
  });

  test("a language that is taken out of the design is no longer shown", () => {
    const { editor, session } = start("menu-bar-utility", false);
    session.setScene({ language: "de" });
    editor.commit([setEdit(ROOT, { languages: undefined })], { label: "Languages" });
    expect(session.scene.language).toBeUndefined();
  });

  test("any node of any design can be selected, and gives rows with distinct keys", () => {
    const check = (design: Design, trying: boolean) => {
      const { editor, session } = start(design, trying);
      walk(design.children, ({ id }) => {
        editor.select([id]);
        for (const { rows } of session.panels)
          expect(new Set(rows.map(({ key }) => key)).size).toBe(rows.length);
      });
    };
    fc.assert(fc.property(anyDesign, fc.boolean(), check), { seed: 7, numRuns: 60 });
  });
});

describe("editing", () => {
  test("a drop at the edge of a shared group stays out of it, and one between its rows goes in", () => {
    const group = createNode("group", {}, [item("A"), item("B")]);
    const [use, moved] = [useOf(group), item("Moved")];
    const { editor, session, id } = start([use, moved], false, group);
    const place = (ids: string[], index: number, after: boolean) =>
      placeInPanel(editor.design, { ids }, session.panels[0]!, index, after);
    const [a, b] = group.children!;
    expect(place([moved.id], 0, false)).toEqual({ parent: id("Top"), before: use.id });
    expect(place([moved.id], 0, true)).toEqual({ parent: group.id, before: b!.id });
    expect(place([b!.id], 0, false)).toEqual({ parent: group.id, before: a!.id });
  });

  test("renaming while a translation shows changes the translation", () => {
    const { editor, session, id } = start("menu-bar-utility", false);
    const target = id("Interval", "Start Timer");
    session.setScene({ language: "de" });
    retitle(session, target, "Los");
    expect(findNode(editor.design, target)).toMatchObject({
      title: "Start Timer",
      translations: { de: { title: "Los", onTitle: "Timer stoppen" } },
    });
  });
});

test("the pointer heads for a submenu only inside the triangle towards it", () => {
  const from = { x: 100, y: 10 };
  const right = { left: 200, right: 300, top: 0, bottom: 200 };
  expect(headsFor(from, { x: 150, y: 80 }, right)).toBe(true);
  expect(headsFor(from, { x: 105, y: 80 }, right)).toBe(false);
  expect(headsFor(from, { x: 90, y: 30 }, right)).toBe(false);
  expect(headsFor(from, { x: 70, y: 60 }, { ...right, left: -60, right: 40 })).toBe(true);
});

test("toolbar items overflow from the trailing end, sparing the selected one", () => {
  const items = [..."abcd"].map((id) => ({ id, width: 50 }));
  expect(overflowing(items, 200, 30)).toEqual([]);
  expect(overflowing(items, 170, 30)).toEqual(["c", "d"]);
  expect(overflowing(items, 170, 30, "d")).toEqual(["b", "c"]);
});

test("languages", () => {
  expect(lengthen("Save As…")).toBe("[Sàvé Ås sàv…]");
  expect(lengthen("")).toBe("");
  expect(["ar", "he", "fa-IR", "pa-Arab", "pa", "de", "en-12"].filter(isRightToLeft)).toEqual([
    "ar",
    "he",
    "fa-IR",
    "pa-Arab",
  ]);
});
