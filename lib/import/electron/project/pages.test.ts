import { expect, test } from "vitest";
import { resolve } from "../../../design/resolve";
import { rowsOf } from "../../testing";
import { go } from "../testing";
import { openApp } from "../testing/app";

test("a handler builds a menu from what each page sends it", async () => {
  const { design } = await openApp({
    "main.js": `ipcMain.on(Channels.POP, (event, rows) => Menu.buildFromTemplate(rows).popup());
      ipcMain.handle("dock", (event, { fire }) => app.dock.setMenu(new Menu.buildFromTemplate([{ label: fire }])));`,
    "page/shelf.js": `function show(pot) { const rows = [{ label: "Load" }]; if (pot.isDry) rows.push({ label: "Glaze" });
      ipcRenderer.send(Channels.POP, rows); }`,
    "page/start.js": `function start() { const texts = { fire: t("fire") }; bridge.tell("dock", texts); }`,
    "locales/en.json": `{ "fire": "Fire It" }`,
  });
  expect(resolve(design, "macos").children.map(rowsOf).sort()).toEqual([["Fire It"], ["Load", "Glaze"]]);
});

test("a command that a page registers gives its row a title and a shortcut", async () => {
  const { rows } = await openApp({
    "main.js": go(
      `row("kiln.fire")`,
      `const row = (id) => ({ label: commands[id].menuName || commands[id].name, accelerator: commands[id].keys });`,
    ),
    "page/commands.js": `register({ id: "kiln.fire", name: "Fire It", keys: "Cmd+F" });`,
  });
  expect(rows).toEqual(["Fire It ⌘F"]);
});

test("menus that only the running app names or fills get a note", async () => {
  const { menus, said } = await openApp({
    "main.js": `const more = sent.map(({ name, rows }) => ({ label: name, submenu: rows }));
      Menu.setApplicationMenu(Menu.buildFromTemplate([{ role: "appMenu" }, ...more, { label: "Glazes" }]));`,
  });
  expect(menus.map(({ title, children }) => [title, children.length > 0])).toEqual([
    ["Kiln", true],
    ["Glazes", false],
  ]);
  expect(said).toMatch(/menus made from “sent”[^]*has no rows here/);
});

test("rows that are handed to a service for a menu join it", async () => {
  const { rows, said } = await openApp({
    "main.js": go(`{ label: "Fire", id: "fire" }`),
    "glazes.js": `export function start(menus) {
      menus.insertMenu("Go", [{ label: () => t("Glaze"), accelerator: "Cmd+G" }, { label: "Firing…", id: "fire" }]); }`,
  });
  expect(rows).toEqual(["Fire", "Glaze ⌘G"]);
  expect(said).toContain("adds these rows to “Go”");
});
