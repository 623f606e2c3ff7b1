import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect } from "@playwright/test";
import sharp from "sharp";
import { createDesign } from "../lib/design/create";
import { assertSwiftParses } from "../lib/export/swift/testing/parse";
import { readMainMenu } from "../lib/export/xib/testing/reader";
import { SAMPLES } from "../lib/import/testing/samples";
import type { Browser, Target } from "./support/browsers";
import { journey } from "./support/browsers/journey";
import { expectSound, picturePath } from "./support/browsers/soundness";

const REAL = "netnewswire-Main.storyboard";
const APP = SAMPLES.includes(REAL)
  ? { file: resolve(process.env.MENUWRIGHT_SAMPLES!, REAL), menu: "Go", item: "Next Unread" }
  : { file: resolve("lib/import/fixtures/Tides.storyboard"), menu: "Chart", item: "Sync Now" };

const button = (name: string): Target => ["button", name];
const tab = (name: string): Target => ["[role=tab]", name];
const outlineRow = (name: string): Target => ["[role=treeitem]", name];
const TITLES = "[role=menubar] [role=menuitem]";
const ROWS = ".mac-menu [role^=menuitem][data-node]";
const DIALOG = "[role=dialog]";
const CODE = "[aria-label='Exported code']";
const SAVED: Target = ["header [role=status]", "Saved"];

async function openMenu(b: Browser, title: string) {
  if (!(await b.count(["[role=menu]", title]))) await b.click([TITLES, title]);
  await b.waitFor(["[role=menu]", title]);
}

async function dismiss(b: Browser, layer: Target = DIALOG) {
  await b.press("Escape");
  await b.waitFor(layer, false);
}

/** Puts the focus in the inspector's field of that label, with its text selected. */
async function edit(b: Browser, label: string) {
  await b.click(["label", label]);
  await b.press(`${b.command}+a`);
}

const expectText = (b: Browser, target: Target, text: string) =>
  expect.poll(() => b.text(target), { timeout: 15_000 }).toContain(text);

async function exported(b: Browser, target: string) {
  await b.click([`${DIALOG} [role=tab]`, target]);
  return String((await b.download(() => b.click(button("Download File")))).content);
}

journey("a storyboard is imported, edited, shared and exported", async (b) => {
  const original = readMainMenu(readFileSync(APP.file, "utf8"));
  await b.go("/");
  await b.waitFor(["button:enabled", "New design"]);
  await expectSound(b, "home");
  await b.upload("form ~ input[type=file]", APP.file);
  await b.waitFor("[aria-label='What came in']");
  await expectSound(b, "import report");

  const menus = original.filter(({ place }) => !place.includes(".")).map(({ title }) => title);
  expect(menus).toContain(APP.menu);
  for (const title of menus) {
    await openMenu(b, title);
    await expectSound(b, `imported ${title}`);
  }

  await openMenu(b, APP.menu);
  await b.click([ROWS, APP.item]);
  await edit(b, "Title");
  await b.type("Catch Up With Everything");
  await b.waitFor([ROWS, "Catch Up With Everything"]);
  await b.waitFor(SAVED);
  await expectSound(b, "edited item");

  await b.click(button("Share"));
  await b.waitFor(`${DIALOG} input`);
  await expectSound(b, "share");
  const link = await b.all(["label", "View link"], ([label]) => label.control.value);
  await b.evaluate(() => localStorage.clear());
  await b.go(link);
  await openMenu(b, APP.menu);
  await expect.poll(() => b.names(ROWS)).toContain("Catch Up With Everything");
  expect(await b.count("[role=tree]")).toBe(0);
  await expectSound(b, "view page");
  await dismiss(b, "[role=menu]");

  await b.click(button("Export"));
  await expectText(b, `${DIALOG} ${CODE}`, "import");
  await expectSound(b, "export");
  const swift = await exported(b, "AppKit");
  await assertSwiftParses(swift);
  expect(swift).toContain('"Catch Up With Everything"');
  expect(readMainMenu(await exported(b, "XIB"))).toEqual(
    original.map((row) => (row.title === APP.item ? { ...row, title: "Catch Up With Everything" } : row)),
  );

  await b.go(`${link}/embed`);
  await openMenu(b, APP.menu);
  await expectSound(b, "embed");
});

journey("a new design is pasted into, dragged about, and kept", async (b) => {
  await b.go("/");
  await b.waitFor(["button:enabled", "New design"]);
  await b.click(["input", "App name"]);
  await b.type("Lightbox\n");
  await b.waitFor(CODE);
  await expectText(b, CODE, "import SwiftUI");
  await expectSound(b, "new design");
  await openMenu(b, "File");
  await expectSound(b, "file menu");

  const copies = async () => (await b.names(ROWS)).filter((name) => name === "Revert to Saved").length;
  await b.click([ROWS, "Revert to Saved"]);
  await b.click(outlineRow("Revert to Saved"));
  await b.press(`${b.command}+c`);
  await b.press(`${b.command}+v`);
  await expect.poll(copies).toBe(2);
  await expectSound(b, "paste");
  await b.press(`${b.command}+z`);
  await expect.poll(copies).toBe(1);

  await b.drag([ROWS, "Close"], await b.point([ROWS, "New"], 0.5, 0.15));
  await expect.poll(async () => (await b.names(ROWS)).slice(0, 2)).toEqual(["Close", "New"]);
  await b.drag(outlineRow("Open…"), await b.point(outlineRow("Close"), 0.5, 0.15));
  await expect.poll(async () => (await b.names(ROWS)).slice(0, 2)).toEqual(["Open…", "Close"]);
  await b.drag(["[role=option]", "Item"], await b.point([ROWS, "Close"], 0.5, 0.15));
  await edit(b, "Title");
  await b.type("Zoom In");
  const dragged = ["Open…", "Zoom In", "Close", "New"];
  await expect.poll(async () => (await b.names(ROWS)).slice(0, 4)).toEqual(dragged);
  await expectText(b, CODE, '"Zoom In"');
  await b.waitFor(SAVED);

  // WebKit's panes went blank only on a second load.
  await b.go(await b.evaluate(() => location.href));
  await expectText(b, CODE, "import SwiftUI");
  await expectSound(b, "second load");
  await openMenu(b, "File");
  expect((await b.names(ROWS)).slice(0, 4)).toEqual(dragged);

  await b.click(button("Import"));
  await b.waitFor(`${DIALOG} textarea`);
  await b.upload(`${DIALOG} input[type=file]`, resolve("lib/import/fixtures/HarbourApp.swift"));
  await b.waitFor("[aria-label='Found in the file']");
  await expectSound(b, "import");
  await b.click(button("Add to Design"));
  await b.waitFor([TITLES, "Chart"]);
});

journey(
  "every pane and dialog opens whole, in the dark",
  async (b) => {
    await b.openDesign("list-app");
    await b.click(button("Phone"));
    await b.input([
      { type: "pointerMove", ...(await b.point(".phone-cell")) },
      { type: "pointerDown", button: 0 },
    ]);
    await b.waitFor("[role=menu]");
    await b.input([{ type: "pointerUp", button: 0 }]);
    await expectSound(b, "phone");

    await b.openDesign("image-editor");
    await openMenu(b, "File");
    await b.click([ROWS, "Open Image…"]);
    await b.click(button("Choose a symbol"));
    await b.waitFor("[aria-label=Symbols] [role=option]");
    await expectSound(b, "symbol picker");
    await dismiss(b);

    await b.click(outlineRow("Open Image…"), { right: true });
    await b.waitFor(["[role=menu]", "Row"]);
    await expectSound(b, "row menu");
    await dismiss(b, ["[role=menu]", "Row"]);

    for (const [name, content] of [
      ["Problems", "[role=tabpanel]"],
      ["Keyboard", "[aria-label='Keyboard map'] button"],
    ]) {
      await b.click(`[role=tab][id$='${name.toLowerCase()}' i]`);
      await b.waitFor(content);
      await expectSound(b, name.toLowerCase());
    }
    for (const [name, content] of [
      ["Command palette", "[role=option]"],
      ["Editor keys", "kbd"],
      ["History", ".mac-screen"],
    ]) {
      await b.click(button(name));
      await b.waitFor(`${DIALOG} ${content}`);
      await expectSound(b, name.toLowerCase());
      await dismiss(b);
    }

    await b.click(button("Try"));
    await b.click(tab("Action log"));
    await openMenu(b, "View");
    await b.click([ROWS, "Customize Toolbar…"]);
    await b.waitFor([DIALOG, "Customize Toolbar"]);
    await expectSound(b, "toolbar palette");
    await b.click(button("Done"));
    await b.click(["[role=toolbar] button", "Histogram"]);
    await expectText(b, "[role=log]", "toggleHistogram");
    await expectSound(b, "action log");

    await b.openDesign("list-app");
    await b.click("[data-sample]", { right: true });
    await b.waitFor(ROWS);
    await expectSound(b, "context menu");
  },
  { dark: true },
);

journey("a menu's PNG has its icons and an even shadow", async (b) => {
  const item = (id: string, symbol: string) => ({
    id,
    kind: "item",
    title: "Same",
    action: id,
    image: { symbol },
  });
  const more = {
    id: "more",
    kind: "menu",
    title: "More",
    children: [{ ...item("deep", "star"), indent: 3 }],
  };
  const children = [item("a", "trash"), item("b", "folder"), item("c", "printer"), more];
  await b.openDesign(
    createDesign("Icons", [
      { id: "bar", kind: "menuBar", children: [{ id: "m", kind: "menu", title: "Tools", children }] },
    ]),
  );
  await b.click(TITLES + "[data-node=m]");
  await b.click([ROWS, "More"]);
  await b.waitFor("[data-node=deep] [data-ligature]");
  await expectSound(b, "submenu");
  const { name, content } = await b.download(() => b.click(button("Save menu as PNG")));
  const path = picturePath(b, "saved picture");
  if (path) writeFileSync(path, content);
  expect(name).toBe("Tools - More.png");

  const { data, info } = await sharp(content).raw().toBuffer({ resolveWithObject: true });
  const at = (x: number, y: number, channel: number) => data[(2 * y * info.width + 2 * x) * 4 + channel];
  const line = (length: number) => Array.from({ length }, (_, index) => index);
  // In points: the first menu starts at 28, 20, with 5 of padding above rows of 24.
  const icons = [0, 1, 2].map((row) =>
    line(24 * 16).map((index) => at(44 + (index % 16), 25 + row * 24 + Math.floor(index / 16), 0) < 150),
  );
  for (const [row, icon] of icons.entries()) {
    expect(icon.filter(Boolean).length, "An icon has ink").toBeGreaterThan(15);
    const differences = icon.filter((inked, index) => inked !== icons[(row + 1) % 3][index]);
    expect(differences.length, "Each icon is its own").toBeGreaterThan(15);
  }
  const [width, height] = [info.width / 2, info.height / 2].map(Math.floor);
  const towardsMenu = [
    line(27).map((x) => at(x, 70, 3)),
    line(35).map((y) => at(width - 80, height - 1 - y, 3)),
  ];
  for (const shadow of towardsMenu) {
    const steps = shadow.slice(1).map((alpha, index) => alpha - shadow[index]);
    expect(shadow[0], "The shadow fades out").toBeLessThan(4);
    expect(shadow.at(-1), "There is a shadow").toBeGreaterThan(15);
    expect(
      steps.filter((step) => step < -1 || step > 4),
      "The shadow has no edge",
    ).toEqual([]);
  }
});

journey("the driver hears of errors and policy violations", async (b) => {
  await b.go("/");
  await b.evaluate(() => {
    console.error("Logged");
    setTimeout(() => JSON.parse("Thrown"));
    document.body.appendChild(document.createElement("script")).text = "0";
  });
  for (const heard of [/Logged/, /SyntaxError/, /policy/i])
    await expect.poll(() => b.errors.join()).toMatch(heard);
  await b.frames();
  b.errors.length = 0;
});
