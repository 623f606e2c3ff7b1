import { expect, test } from "vitest";
import { resolve } from "../../../design/resolve";
import { loadWasm } from "../../../node/wasm";
import { importFolder } from "../../find";
import { Sources } from "../../sources";
import { rowsOf } from "../../testing";
import { go } from "../testing";

async function openApp(files) {
  const manifest = JSON.stringify({ name: "kiln", devDependencies: { electron: "30" } });
  const { design, notes } = await importFolder(Sources.of({ "package.json": manifest, ...files }), {
    loadWasm,
  });
  const mac = resolve(design, "macos");
  return {
    ...mac,
    rows: rowsOf(mac.menuBar?.children.at(-1)),
    said: notes.map(({ message }) => message).join("\n"),
  };
}

const BAR = go(`{ label: "Fire" }`);

test("a menu that quits is the tray's if the app has one, unless it is seen to pop up", async () => {
  const menu = `Menu.buildFromTemplate([{ label: "Fire", click() {} }, { label: "Quit Kiln", click() {} }])`;
  const tray = { "tray.js": "tray.show(require('./rows').make());" };
  const handed = await openApp({ "rows.js": `exports.make = () => ${menu};`, ...tray });
  expect(handed.statusMenus.map(rowsOf)).toEqual([["Fire", "Quit Kiln"]]);
  const known = { ...tray, "icon.js": `icon.setContextMenu(Menu.buildFromTemplate([{ label: "Show" }]));` };
  const beside = await openApp({ "rows.js": `exports.make = () => ${menu};`, ...known });
  expect(beside.statusMenus.map(rowsOf)).toEqual([["Show"]]);
  expect(handed.said).toContain("taken for the tray's");
  expect((await openApp({ "rows.js": `${menu}.popup();`, ...tray })).statusMenus).toEqual([]);
  expect((await openApp({ "rows.js": `exports.make = () => ${menu};` })).statusMenus).toEqual([]);
});

test("on a Mac, one window's bar gives way to the template in darwin.js", async () => {
  const bar = (label) =>
    `[{ role: "appMenu" }, { label: "Go", submenu: [{ label: "${label}", command: "go" }] }]`;
  const { rows, said } = await openApp({
    "viewer.js": `viewer.setMenu(Menu.buildFromTemplate(${bar("Zoom")}));`,
    "keymaps/base.json": `{ "go": "mod+g" }`,
    "menus/alpha.linux.js": `module.exports = { menu: ${bar("Cool")} };`,
    "menus/darwin.js": `module.exports = { menu: ${bar("Fire")} };`,
  });
  expect(rows).toEqual(["Fire ⌘G"]);
  expect(said).toContain("keymaps/base.json");
});

test("rows whose place is a guess say so", async () => {
  const { said } = await openApp({
    "main.js": `${BAR} exports.show = (rows) => Menu.buildFromTemplate(rows).popup();`,
    "glaze.js": `export const menuRows = () => [{ label: "Dip", accelerator: "Cmd+D", click() {} }];`,
  });
  expect(said).toContain("The code that shows these rows was not found");
});

test("rows that go to the app's own popup helper are a context menu", async () => {
  const { contextMenus } = await openApp({
    "main.js": BAR,
    "shelf.js": `import menus from "./show"; export function onRightClick() { menus.popup([{ label: "Empty", click() {} }]); }`,
    "show.js": `export default { popup(rows) { Menu.buildFromTemplate(rows).popup(); } };`,
  });
  expect(contextMenus.map(rowsOf)).toEqual([["Empty"]]);
});

test("an app's rows for electron-context-menu go around the package's own", async () => {
  const { contextMenus, said } = await openApp({
    "main.js": `import install from "electron-context-menu"; ${BAR}
      install({ append: () => [{ label: "Cool" }], prepend: () => [{ label: "Glaze" }],
        showSearchWithGoogle: false, showSaveImageAs: true, showInspectElement: isDev, labels: { cut: "Trim" } });`,
  });
  expect(rowsOf(contextMenus[0]).join()).toBe(
    "Glaze,-,Learn Spelling,-,Look Up “{selection}”,-,Trim,Copy,Paste,-,Save Image As…,Copy Image,-,Copy Link,-,Cool",
  );
  expect(said).toContain("electron-context-menu adds");
});

test("an app may arrange electron-context-menu's rows itself", async () => {
  const { contextMenus } = await openApp({
    "main.js": `${BAR} require("electron-context-menu")({ menu: (own) => [own.separator(), own.paste(), false, { label: "Glaze" }] });`,
  });
  expect(contextMenus.map(rowsOf)).toEqual([["Paste", "Glaze"]]);
});

test("a flag in global state is a condition", async () => {
  const { rows } = await openApp({
    "main.js": go(`...(global.state.isHot ? [{ label: "Cool" }] : [])`, "global.state = { isHot: false };"),
  });
  expect(rows.join()).toContain("Cool");
});

test("Cocoa's placeholders are filled, and ngx-translate's texts are read", async () => {
  const { rows, said } = await openApp({
    "main.js":
      go(`{ label: localized("Fire %@", localized("Pots")) }, { label: localized("%2$@ the %1$@", "Kiln", "Load") },
      { label: translate.instant("Cool down") }`),
  });
  expect(rows).toEqual(["Fire Pots", "Load the Kiln", "Cool down"]);
  expect(said).toBe("");
});

test("the Dock may go by another name", async () => {
  const { children } = await openApp({
    "main.js": `${BAR} export function dress(macDock) { macDock.setMenu(Menu.buildFromTemplate([{ label: "Load" }])); }`,
  });
  expect(children.map(({ kind }) => kind)).toEqual(["menuBar", "dockMenu"]);
});

test("a tray's menu that another file pops up is on the Mac too", async () => {
  const { statusMenus } = await openApp({
    "main.js": `${BAR} export const trayMenu = () => Menu.buildFromTemplate([{ label: "Show" }]);
      export function update() { if (process.platform === "linux") icon.setContextMenu(trayMenu()); }`,
    "icon.js": `import "electron"; import { trayMenu } from "./main"; icon.on("right-click", () => icon.popUpContextMenu(trayMenu()));`,
  });
  expect(statusMenus.map(rowsOf)).toEqual([["Show"]]);
});

test("a tray's menu that is also made the app's stays the tray's", async () => {
  const tray = `const menu = Menu.buildFromTemplate([{ label: "Show", click() {} }]);
    Menu.setApplicationMenu(menu);
    new Tray("a.png").setContextMenu(menu);`;
  const { rows, statusMenus } = await openApp({ "main.js": BAR, "icon.js": tray });
  expect([rows, statusMenus.map(rowsOf)]).toEqual([["Fire"], [["Show"]]]);
});

test("a window's own bar of bare items is noted, and is no context menu", async () => {
  const game = `const game = new BrowserWindow({});
    game.setMenu(Menu.buildFromTemplate([{ role: "close" }, { role: "reload" }]));`;
  const { contextMenus, said } = await openApp({ "main.js": BAR, "game.js": game });
  expect(contextMenus).toEqual([]);
  expect(said).toContain("this other one is left out");
});

test("a tray's menu is no context menu too where a callback hands it over", async () => {
  const tray = `const tray = new Tray("a.png");
    function setContextMenu(title, isNow) {
      const menu = Menu.buildFromTemplate([{ label: title, click() {} }, { label: "Leave", click() {} }]);
      if (isNow) tray.setContextMenu(menu);
      else setTimeout(() => tray.setContextMenu(menu));
    }
    setContextMenu("Show", true);
    setContextMenu("Hide", false);`;
  const { statusMenus, contextMenus } = await openApp({ "main.js": BAR, "icon.js": tray });
  expect([statusMenus.map((menu) => rowsOf(menu).sort()), contextMenus]).toEqual([
    [["Hide", "Leave", "Show"]],
    [],
  ]);
});
