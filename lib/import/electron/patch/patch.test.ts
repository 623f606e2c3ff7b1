import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { applyEdits, setEdit } from "../../../design/edits";
import { parseShortcut } from "../../../design/shortcut";
import { AWKWARD_TITLES } from "../../../design/testing/random";
import { loadWasm } from "../../../node/wasm";
import { importSources } from "../..";
import { save } from "../../patch/testing";
import { Sources } from "../../sources";
import { planPatch } from "../../patch";
import { read, titled } from "../../testing";

const [ASSEMBLED, BUILDER, COMMENTED] = ["assembled.js", "menu-builder.ts", "commented.js"].map((name) =>
  readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8"),
);

const at = (design, menu, before) => ({
  parent: titled(design, menu).id,
  before: before ? titled(design, before).id : null,
});
const set = (title, values) => (design) => setEdit(titled(design, title).id, values);
const keys = (title, text) => set(title, { shortcut: parseShortcut(text) });
const remove = (title) => (design) => ({ op: "remove", id: titled(design, title).id });
const move = (title, menu, before) => (design) => ({
  op: "move",
  id: titled(design, title).id,
  to: at(design, menu, before),
});
const insert = (node, menu, before) => (design) => ({
  op: "insert",
  node: { id: "new", kind: "item", ...node },
  at: at(design, menu, before),
});

async function edit(text, ...edits) {
  const saved = await save({ "menu.ts": text }, (design) => edits.map((each) => each(design)));
  return {
    ...saved,
    text: saved.texts["menu.ts"],
    said: saved.notes.map(({ message }) => message).join("\n"),
  };
}

async function written(text, ...edits) {
  const saved = await edit(text, ...edits);
  expect(saved.steps).toEqual([]);
  return saved;
}

const bar = (rows) =>
  `Menu.buildFromTemplate([{ label: "Go", submenu: ${rows} }, { label: "Far", submenu: [{ label: "Z" }] }]);\n`;

describe("properties", () => {
  test.each([
    ["the Mac's title alone", COMMENTED, set("Fire", { title: "Bake" }), "'Fire' :", "'Bake' :"],
    ["the Mac's shortcut alone", COMMENTED, keys("Fire", "⇧⌘B"), "'Command+F'", "'Command+Shift+B'"],
    [
      "a mnemonic on its letter",
      COMMENTED,
      set("Load", { title: "Stack & Load" }),
      "'&Load'",
      "'Stack && &Load'",
    ],
    [
      "a mnemonic whose letter is gone, on a free one",
      COMMENTED,
      set("Firing", { title: "Glow" }),
      "'&Firing'",
      "'G&low'",
    ],
    [
      "a helper's argument",
      ASSEMBLED,
      keys("New Log", "⌥⌘N"),
      "CommandOrControl+N",
      "CommandOrControl+Alt+N",
    ],
    [
      "one of two titles",
      ASSEMBLED,
      set("Start Recording", { title: "Record" }),
      '"Start Recording"',
      '"Record"',
    ],
    ["the order and spacing of a shortcut", BUILDER, keys("Export...", "⇧⌘X"), "cmd + e", "cmd + x"],
    [
      "a label for a role",
      COMMENTED,
      set("About Kiln", { title: "Credits" }),
      "'about' }",
      "'about', label: 'Credits' }",
    ],
    [
      "no shortcut for a role",
      COMMENTED,
      set("Quit Kiln", { shortcut: null }),
      "'quit' }]",
      "'quit', accelerator: '' }]",
    ],
    [
      "no shortcut",
      COMMENTED,
      set("Load", { shortcut: undefined }),
      / +accelerator: 'CommandOrControl\+L',\n/,
      "",
    ],
    [
      "a new shortcut",
      COMMENTED,
      keys("Soak", "⌘K"),
      "'Soak',",
      "'Soak', accelerator: 'CommandOrControl+K',",
    ],
    ["⌃⌘ as two keys", COMMENTED, keys("Load", "⌃⌘L"), "CommandOrControl+L", "Control+Command+L"],
    ["a checkmark", ASSEMBLED, set("Night Colours", { state: "off" }), "checked: true", "checked: false"],
    ["disabling", COMMENTED, set("Hold", { enabled: false }), "'Hold',", "'Hold', enabled: false,"],
    ["the hidden twin too", ASSEMBLED, set("Closer", { title: "Nearer" }), /"Closer"/g, '"Nearer"'],
  ])("%s", async (_, text, change, old, now) => {
    expect((await written(text, change)).text).toBe(text.replace(old, now));
  });

  test("a translation call stays, with a note on its key", async () => {
    const { text, said } = await written(COMMENTED, set("Cool Down", { title: "Rest" }));
    expect(text).toBe(COMMENTED.replace("t('Cool Down')", "t('Rest')"));
    expect(said).toContain("translation key");
  });

  test.each(["'", '"', "`"])("any title stays text between %s", async (mark) => {
    const titles = AWKWARD_TITLES.filter((title) => title.trim());
    const text = bar(`[${titles.map((_, index) => `{ label: ${mark}T${index}${mark}, id: "i${index}" }`)}]`);
    const saved = await written(text, ...titles.map((title, index) => set(`T${index}`, { title })));
    expect(titled((await read(saved.text)).design, "Go").children.map(({ title }) => title)).toEqual(titles);
  });

  test.each([
    ["a bare row", '{ label: "Go", submenu: [{ label: "Up" }] },\n'],
    [
      "a Vue file",
      `<template>\n  <p>Hello</p>\n</template>\n<script>\n${bar('[{ label: "Up" }]')}</script>\n`,
    ],
  ])("offsets hold in %s", async (_, text) => {
    const saved = await written(text, set("Up", { title: "Top" }), insert({ kind: "separator" }, "Go"));
    expect(saved.text).toBe(text.replace('"Up" }', '"Top" }, { type: "separator" }'));
  });

  test("what is computed or shared is marked, and left with its place and code", async () => {
    const text = `const UP = "Up";\nsetTitle(UP);\n${bar('[\n{ label: UP, accelerator: keymap.up },\n...["A", "B"].map((label) => ({ label, toolTip: "Tip" })),\n]')}`;
    const { design, origins } = await importSources(Sources.of({ "menu.js": text }), "menu.js", { loadWasm });
    expect(origins.get(titled(design, "Up").id)).toMatchObject({
      line: 4,
      properties: { title: { from: "shared", line: 1 }, shortcut: { from: "computed", line: 4 } },
    });
    expect(origins.get(titled(design, "A").id)).toMatchObject({
      fixed: "is made by a loop",
      properties: { tooltip: { from: "shared" } },
    });
    const saved = await edit(
      text,
      set("Up", { title: "Top" }),
      keys("Up", "⌘U"),
      remove("A"),
      set("Z", { title: "Y" }),
    );
    expect(saved.text).toBe(text.replace('"Z"', '"Y"'));
    expect(saved.steps).toMatchObject([
      { line: 1, code: 'label: "Top"' },
      { line: 4, code: 'accelerator: "CmdOrCtrl+U"' },
      { line: 5, message: "Delete “A” by hand. It is made by a loop." },
    ]);
  });
});

describe("rows", () => {
  test("a new item follows its neighbours, and its handler is listed", async () => {
    const { changed, said } = await written(
      COMMENTED,
      insert({ title: "Peek", shortcut: parseShortcut("⌘P") }, "Firing", "Fire"),
    );
    expect(changed.map((line) => line.replace(/^\+ {12}/, ""))).toEqual([
      "{",
      "    label: 'Peek',",
      "    accelerator: 'CommandOrControl+P',",
      "    click: function () {",
      "        // TODO: Handle this item.",
      "    }",
      "},",
    ]);
    expect(said).toContain("“Peek” does nothing yet");
  });

  test("the note on a new item's handler gives the item's own line", async () => {
    const { text, notes } = await edit(COMMENTED, insert({ title: "Peek" }, "Firing", "Soak"));
    const { line } = notes.find(({ message }) => message.includes("does nothing yet"));
    expect(
      text
        .split("\n")
        .slice(line - 1, line + 1)
        .join(),
    ).toContain("Peek");
  });

  test("a new item stays out of a platform's branch", async () => {
    const { text } = await written(COMMENTED, insert({ kind: "separator" }, "Firing", "Soak"));
    expect(text).toContain("vent }] : []),\n            { type: 'separator' },\n            ...(isMac");
  });

  test("a moved item takes its comments, and its strings are not indented", async () => {
    const { text } = await written(COMMENTED, move("Load", "Cones"));
    expect(text).toContain(`submenu: [
        // The door has to be open.
        {
            label: '&Load',
            accelerator: 'CommandOrControl+L',
            click: function () {
                report(\`Loaded:
                        every shelf\`);
            }
        } // Slow on old kilns.
    ] }`);
    expect(text).toContain("submenu: [\n            // { label: 'Preheat' },");
  });

  test.each([
    ["Vent", "...(isMac ? [{ label: 'Vent', click: vent }] : [])"],
    ["Hold", "...(isMac ? [{ label: 'Hold', click: hold }] : [])"],
    ["Unload", "...(isMac ? [{ label: 'Unload', click: unload }] : [])"],
    ["Close Window", "...(isMac ? [{ role: 'close' }] : [])"],
  ])("%s takes its platform's branch along", async (title, code) => {
    const { text } = await written(COMMENTED, move(title, "Kiln", "About Kiln"));
    expect(text).toContain(`submenu: [${code}, { role: 'about' }`);
  });

  test("a row that may be false does not land in a list that keeps it", async () => {
    const { text } = await written(ASSEMBLED, move("Sync Now", "Voyage"));
    expect(text).toContain('...(canSync ? [{ label: "Sync Now", click: sync }] : []),');
  });

  test("deleting the Mac's row keeps the other platforms'", async () => {
    const { text } = await written(COMMENTED, remove("Close Window"));
    expect(text).toContain("...(isMac ? [] : [{ role: 'quit' }]),");
  });

  test("a handler never leaves the scope of its names, nor goes with its deleted menu", async () => {
    const { files, steps } = await edit(COMMENTED, move("Mix", "Cones"), remove("Glaze"));
    expect(files).toEqual([]);
    expect(steps).toMatchObject([
      { message: expect.stringContaining("“shelf”"), code: expect.stringContaining("shelf.mix()") },
      { message: expect.stringContaining("moved first") },
    ]);
    await written(COMMENTED, move("Dip", "Cones"));
  });

  test("rows that are appended stay statements", async () => {
    const { text } = await written(COMMENTED, move("Sand", "Pot", "Trim"), move("Cool Down", "Pot"));
    expect(text).toContain(`new Menu();
// Only once it is dry.
potMenu.append(new MenuItem({ label: 'Sand', click: sand }));
potMenu.append(new MenuItem({ label: 'Trim', click: trim }));
potMenu.append(new MenuItem({ label: t('Cool Down'), click: cool }));
potMenu.popup();`);
  });

  test("a row is renamed inside a menu that moves", async () => {
    const text = bar('[{ label: "A" }, { label: "B" }]');
    const saved = await written(text, set("A", { title: "A1" }), move("Go", "Far"), move("B", "Far", "Z"));
    expect(saved.text).toContain(
      '[{ label: "Far", submenu: [{ label: "B" }, { label: "Z" }, { label: "Go", submenu: [{ label: "A1" }] }] }]',
    );
  });

  test("an if that held only the row goes with it", async () => {
    const { text } = await written(COMMENTED, remove("Unload"));
    expect(text).toBe(COMMENTED.replace(/if \(isMac\) \{\n.*\n\}\n\n/, ""));
  });

  test("titles follow a file that translates and escapes its own", async () => {
    const text = `const esc = (text) => text.replaceAll("&", "&&");\n${bar('[{ label: esc(t("Up")) }, { label: esc(t("Down")) }, { label: esc(t("In")) }, { label: esc(t("Out")) }]')}`;
    const saved = await written(text, set("Up", { title: "Up & Away" }), insert({ title: "Back" }, "Go"));
    expect(saved.text).toContain('label: esc(t("Up & Away"))');
    expect(saved.text).toContain('label: esc(t("Back"))');
    expect(saved.said).toContain("Add “Back” to the app's translations.");
  });

  test("code that finds a row by its label or id is pointed at", async () => {
    const text = `${bar('[{ label: "Up" }, { label: "Down", id: "down" }]')}getMenuItem("Up").enabled = up;\nmenu.getMenuItemById("down").enabled = down;`;
    const { notes } = await written(text, set("Up", { title: "Top" }), remove("Down"));
    expect(notes.map(({ line }) => line)).toEqual([2, 3]);
  });

  test("a menu that would send a push to the wrong one is left, with its code", async () => {
    const { files, steps } = await edit(COMMENTED, (design) => ({
      op: "insert",
      node: { id: "new", kind: "menu", title: "Clay" },
      at: { parent: design.children[0].id, before: titled(design, "Firing").id },
    }));
    expect(files).toEqual([]);
    expect(steps).toMatchObject([{ code: expect.stringContaining("label: 'Clay'") }]);
  });

  test("one use of a shared separator is deleted", async () => {
    const text = `const line = { type: "separator" };\n${bar('[{ label: "A" }, line, { label: "B" }, line, { label: "C" }]')}`;
    const saved = await written(text, (design) => ({
      op: "remove",
      id: titled(design, "Go").children[3].id,
    }));
    expect(saved.text).toBe(text.replace('"B" }, line', '"B" }'));
  });
});

test("a renamed option of an export keeps its stored value", async () => {
  const path = new URL("../../../export/__snapshots__/electron/electron-editor.ts", import.meta.url);
  const text = readFileSync(path, "utf8");
  const saved = await written(text, set("System", { title: "Automatic" }));
  expect(saved.text).toBe(text.replace('label: "System"', 'label: "Automatic"'));
});

test("saving again and again works, and keeps CRLF", async () => {
  let text = COMMENTED.replaceAll("\n", "\r\n");
  let { design } = await read(text);
  let base = design;
  for (const change of [
    insert({ title: "Peek", action: "lookInside" }, "Cones"),
    set("Peek", { title: "Look" }),
    move("Look", "Firing", "Load"),
    keys("Look", "⌘K"),
    remove("Look"),
  ]) {
    design = applyEdits(design, [change(design)]).design;
    const plan = await planPatch(
      { sources: Sources.of({ "menu.js": text }), path: "menu.js", design, base },
      { loadWasm },
    );
    expect(plan.steps).toEqual([]);
    [text, base] = [Buffer.from(plan.files[0].after).toString(), plan.nextBase];
  }
  expect(text).toBe(COMMENTED.replaceAll("\n", "\r\n"));
});
