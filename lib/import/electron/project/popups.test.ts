import { expect, test } from "vitest";
import { createNode } from "../../../design/create";
import { resolve } from "../../../design/resolve";
import { loadWasm } from "../../../node/wasm";
import { planPatch } from "../../patch";
import { rowsOf } from "../../testing";
import { go } from "../testing";
import { openApp } from "../testing/app";

const BAR = go(`{ label: "Fire" }`);
const RELAY = {
  "main.ts": `${BAR}
    function pop(rows: KilnMenuRow[]) { Menu.buildFromTemplate(rows).popup(); }
    ipcMain.handle("pop-up", (event, { payload }) => pop(payload.rows));`,
  "bridge.ts": `export function showMenu(at, items) { ipc.invoke("pop-up", { payload: { at, rows: items.map(plain) } }); }`,
};

async function open(files) {
  const { design, said } = await openApp(files);
  const mac = resolve(design, "macos");
  return { design, said, mac, popups: mac.contextMenus.map(rowsOf) };
}

const popUp = (body) => ({
  "main.js": `${BAR} exports.onClick = (pot) => { const rows = []; ${body}; Menu.buildFromTemplate(rows).popup(); };`,
});

test.each([
  ["a function", "shelf.ts", `export function click(at) { bridge.showMenu(at, [{ label: "Dip" }]); }`],
  [
    "a Vue file",
    "Shelf.vue",
    `<!-- A shelf -->\n<script>const on = (at) => showMenu(at, [{ label: "Dip" }]);</script>`,
  ],
  [
    "a Svelte file",
    "Shelf.svelte",
    `<p />\n<script>function on(at) { showMenu(at, [{ label: "Dip" }]); }</script>`,
  ],
  [
    "a handler in JSX",
    "Shelf.tsx",
    `const A = () => { const rows = [{ label: "Dip" }]; return <p onClick={(at) => showMenu(at, rows)} />; };`,
  ],
  ["sections", "shelf.ts", `export const on = (at) => showMenu(at, [[{ label: "Dip" }]]);`],
  [
    "a class of rows",
    "shelf.ts",
    `class Row { constructor(private options) {} } export const on = (at) => showMenu(at, [new Row({ label: "Dip" })]);`,
  ],
  [
    "a provider",
    "shelf.ts",
    `export class Shelf { async rows(): Promise<KilnMenuRow[]> { return [{ label: "Dip", click() {} }]; } }`,
  ],
])("rows that reach a popup from %s are a context menu", async (_, path, code) => {
  expect((await open({ ...RELAY, [path]: code })).popups).toEqual([["Dip"]]);
});

test("a component may pop up the rows that it is given", async () => {
  const { popups } = await open({
    "main.js": BAR,
    "More.jsx": `import { Menu } from "electron"; export const MoreMenu = ({ template }) => <a onClick={() => Menu.buildFromTemplate(template).popup()} />;`,
    "Shelf.jsx": `export const Shelf = () => <MoreMenu template={[{ label: "Dip" }]} />;`,
  });
  expect(popups).toEqual([["Dip"]]);
});

test("a page's own menu is not a native one", async () => {
  const page = `export const on = (at) => showDropdownMenu(at, [{ label: "Dip", click() {} }]);`;
  expect((await open({ ...RELAY, "shelf.ts": page })).popups).toEqual([]);
});

test("where nothing pops up rows that it is given, a plug-in's rows are no context menu", async () => {
  const plugin = `export const onMenu = () => [{ label: "Dip", accelerator: "Cmd+D", click() {} }];`;
  const { popups, said } = await open({ "main.js": BAR, "glaze.js": plugin });
  expect(popups).toEqual([]);
  expect(said).toContain("not traced to a menu");
});

test.each([
  `if (pot.isFired) { log(); rows.push({ label: "Glaze" }); } else { log(); rows.push({ label: "Trim" }); }`,
  `switch (pot.stage) { case 1: rows.push({ label: "Glaze" }); break; case 2: rows.push({ label: "Trim" }); }`,
])("a context menu has the rows of each outcome: %s", async (body) => {
  const { popups, said } = await open(popUp(`rows.push({ label: "Look" }); ${body}`));
  expect(popups.map((rows) => rows.toSorted())).toEqual([["Glaze", "Look", "Trim"]]);
  expect(said).not.toMatch(/left out|first case/);
});

test("two lists with nothing in common are two menus", async () => {
  const body = `rows.push(...(pot.kind === 1 ? [{ label: "Glaze" }] : [{ label: "Trim" }]))`;
  expect((await open(popUp(body))).popups.flat().toSorted()).toEqual(["Glaze", "Trim"]);
});

test("rows that give way to others for a link or a picture are all kept", async () => {
  const main = `${BAR} exports.onClick = (at) => { let rows = [{ label: "Cut" }];
    if (at.isPicture) rows = [{ label: "Save" }]; if (at.link) rows = [{ label: "Visit" }];
    rows.push({ label: "Back" }); Menu.buildFromTemplate(rows).popup(); };`;
  const { popups } = await open({ "main.js": main });
  expect(popups.map((rows) => rows.toSorted())).toEqual([["Back", "Cut", "Save", "Visit"]]);
});

test("a class that gathers rows and sends them makes a menu at each `new`", async () => {
  const { popups } = await open({
    ...RELAY,
    "PotMenu.ts": `export class PotMenu { items = []; add(row) { this.items.push(row); } build() { showMenu(0, this.items); } }`,
    "shelf.ts": `import { PotMenu } from "./PotMenu"; export function on() { const made = new PotMenu(); made.add({ label: "Dip" }); made.build(); }`,
  });
  expect(popups).toEqual([["Dip"]]);
});

test("a template that is provided in the tray's folder is the tray's", async () => {
  const { mac } = await open({
    "main.ts": BAR,
    "Tray/Rows.ts": `export class Rows { get(): MenuItemConstructorOptions[] { return [{ label: "Show", click() {} }]; } }`,
  });
  expect(mac.statusMenus.map(rowsOf)).toEqual([["Show"]]);
});

test("a bar that a button pops up is not a context menu of the Mac", async () => {
  const main = `const make = () => Menu.buildFromTemplate(["A", "B", "C"].map((label) => ({ label, submenu: [{ role: "copy" }] })));
    Menu.setApplicationMenu(make()); ipcMain.on("burger", () => make().popup());`;
  expect((await open({ "main.js": main })).popups).toEqual([]);
  const same = await open({ "main.js": `${main} Menu.getApplicationMenu().popup();` });
  expect([rowsOf(same.mac.menuBar).slice(-2), same.popups]).toEqual([["B", "C"], []]);
});

test("a channel may be made into a function", async () => {
  const { popups } = await open({
    "main.ts": RELAY["main.ts"],
    "proxies.ts": `export const askForMenu = proxyFor("pop-up", 1);`,
    "shelf.ts": `export const on = () => askForMenu([{ label: "Dip" }]);`,
  });
  expect(popups).toEqual([["Dip"]]);
});

test("a tray behind a setting that starts off is read", async () => {
  const main = `${BAR} const settings = {}; const rows = [{ label: "Show", click() {} }];
    function update() { if (settings.hasIcon) { const menu = Menu.buildFromTemplate(rows); later(() => icon.setContextMenu(menu)); } }`;
  expect((await open({ "main.js": main })).mac.statusMenus.map(rowsOf)).toEqual([["Show"]]);
});

test("a tray that is built for two states has the rows of both", async () => {
  const main = `${BAR} const stop = { label: "Stop" }; const [pause, resume] = [{ label: "Pause" }, { label: "Resume" }];
    const show = (row) => icon.popUpContextMenu(Menu.buildFromTemplate([stop, row])); show(pause); show(resume);`;
  const { statusMenus } = (await open({ "main.js": main })).mac;
  expect(statusMenus.map((menu) => rowsOf(menu).toSorted())).toEqual([["Pause", "Resume", "Stop"]]);
});

test("an app's own enum of platforms settles a test", async () => {
  const body = `rows.push({ label: "Look" }); if (pot.platform === Platform.Windows) rows.push({ label: "Share" })`;
  const { popups } = await open({
    "main.ts": `enum Platform { Windows = "Windows" } ${popUp(body)["main.js"]}`,
  });
  expect(popups).toEqual([["Look"]]);
});

test("two Dock menus become one", async () => {
  const dock = (...labels) =>
    `app.dock.setMenu(Menu.buildFromTemplate(${JSON.stringify(labels.map((label) => ({ label })))}));`;
  const { mac, popups } = await open({ "main.js": BAR + dock("Load", "Look") + dock("Load", "Unload") });
  expect([rowsOf(mac.dockMenu), popups]).toEqual([["Load", "Look", "Unload"], []]);
});

const TRAY = `tray.setContextMenu(Menu.buildFromTemplate([{ label: "Show", click() {} }]));`;

test.each([
  [
    {
      "main.js": `${BAR} const tray = new Tray("a.png"); const trayMenu = Menu.buildFromTemplate([{ label: "Show", click() {} }]);
        if (process.platform !== "darwin") tray.setContextMenu(trayMenu);`,
    },
  ],
  [
    {
      "main.js": `${BAR} exports.make = () => { if (process.platform === "darwin" || tray) return; tray = new Tray("a.png"); }; exports.fill = () => { ${TRAY} };`,
    },
  ],
  [
    {
      "main.js": BAR,
      "icon.js": `import { Tray } from "electron"; export function makeIcon() { const tray = new Tray("a.png"); ${TRAY} }`,
      "start.js": `import { makeIcon } from "./icon"; const isMac = process.platform === "darwin"; app.on("ready", () => { if (!isMac) makeIcon(); });`,
    },
  ],
])("a tray that a Mac never gets is the other platforms' alone (%#)", async (files) => {
  const { design, mac, said } = await open(files);
  expect(mac.statusMenus).toEqual([]);
  expect(resolve(design, "windows").statusMenus.map(rowsOf)).toEqual([["Show"]]);
  expect(said).toContain("does not show this menu on a Mac");
});

test("a tray that only Linux lacks stays", async () => {
  const main = `${BAR} const tray = new Tray("a.png"); if (process.platform !== "linux") ${TRAY}`;
  expect((await open({ "main.js": main })).mac.statusMenus).toHaveLength(1);
});

test("a context menu that only a development build sets up is left out", async () => {
  const main = `${BAR} function inspector() { Menu.buildFromTemplate([{ label: "Inspect" }]).popup(); }
    module.exports = { start() { if (!app.isPackaged) inspector(); }, inspector };`;
  expect((await open({ "main.js": main })).popups).toEqual([]);
});

test.each([
  ["an action", `{ label: "Dip", action() {} }`, /"Pour",[\s+]+action/],
  ["no handler", `{ label: "Dip", id: "dip" }`, /\{ label: "Pour" \}/],
])("a new row among those that are sent with %s gets no click", async (_, row, written) => {
  const files = { ...RELAY, "shelf.ts": `export const on = (at) => showMenu(at, [${row}]);` };
  const { sources, from: path, design: base } = await openApp(files);
  const design = structuredClone(base);
  design.children.at(-1).children.push(createNode("item", { title: "Pour", action: "pour" }));
  const plan = await planPatch({ sources, path, base, design }, { loadWasm });
  expect(plan.files[0].diff).toMatch(written);
});
