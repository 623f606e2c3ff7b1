import { expect, test } from "vitest";
import { resolve } from "../../../design/resolve";
import { loadWasm } from "../../../node/wasm";
import { importFolder } from "../../find";
import { save } from "../../patch/testing";
import { Sources } from "../../sources";
import { rowsOf } from "../../testing";
import { go, open, set } from "../testing";

async function openApp(files, name = "kiln") {
  const manifest = JSON.stringify({ name, devDependencies: { electron: "30" } });
  const { design, notes } = await importFolder(Sources.of({ "package.json": manifest, ...files }), {
    loadWasm,
  });
  const menus = resolve(design, "macos").menuBar.children;
  return { design, menus, rows: rowsOf(menus.at(-1)), said: notes.map(({ message }) => message).join("\n") };
}

test("a registry is read as the file that makes the menus' class fills it", async () => {
  const { rows } = await openApp({
    "src/bar.js": `export class Bar { constructor(parts) { this.parts = parts; }
      install() { const submenu = this.parts.tools.all().map(({ title, keys }) => ({ label: title, accelerator: keys }));
        Menu.setApplicationMenu(Menu.buildFromTemplate([{ label: "Go", submenu }])); } }`,
    "src/tools.js": `export class Tools { byId = new Map(); add(tool) { this.byId.set(tool.id, tool); } all() { return [...this.byId.values()]; } }
      export function addFiring(tools) { tools.add({ id: "fire", title: "Fire", keys: "Cmd+F" }); }`,
    "src/main.js": `import { Bar } from "./bar"; import { Tools, addFiring } from "./tools";
      async function start() { const tools = new Tools(); addFiring(tools); tools.add({ id: "cool", title: "Cool" }); new Bar({ tools }).install(); }`,
  });
  expect(rows).toEqual(["Fire ⌘F", "Cool"]);
});

test("a template in JSON is followed from a caller, through code that walks it", async () => {
  const { rows } = await openApp({
    "bar.js": `function name(texts, rows, win) { for (const row of rows) { row.label = row.name; if (row.submenu) name(texts, row.submenu, win); } return rows; }
      exports.install = function install(texts, rows, win) { Menu.setApplicationMenu(Menu.buildFromTemplate(name(texts, rows, win))); };`,
    "main.js": `const bar = require("./bar"); bar.install(texts, JSON.parse(fs.readFileSync(path.join(__dirname, "data", "rows.json"))), win);`,
    "data/rows.json": `[{ "name": "Go", "submenu": [{ "name": "Fire", "accelerator": "Cmd+F" }] }]`,
  });
  expect(rows).toEqual(["Fire ⌘F"]);
});

test("an app that only adds to Electron's bar gets that bar", async () => {
  const { menus, said } = await openApp({
    "main.js": `Menu.getApplicationMenu().append(new MenuItem({ label: "Go", submenu: [{ label: "Fire" }] }));`,
  });
  expect(menus.map(({ title }) => title)).toEqual(["Kiln", "File", "Edit", "View", "Window", "Help", "Go"]);
  expect(said).toMatch(/Electron's default one/);
});

test("the code gives a package's name its capitals back", async () => {
  const { design } = await openApp(
    { "main.js": go(`{ label: "Fire" }`, `tray.setToolTip("KilnBook");`) },
    "kilnbook",
  );
  expect(design.name).toBe("KilnBook");
});

const MENU = {
  "locales/en/menu.json": `{ "file": { "fire": "Fire It", "again": "$t(file.fire) Again" }, "pot_other": "{{count}} Pots", "same": "Ours" }`,
  "locales/en/common.json": `{ "same": "Theirs" }`,
};

// prettier-ignore
test.each([
  [`i18n.getFixedT(null, "menu", "file")("fire")`, MENU, "Fire It"],
  [`t("same", { ns: "menu" })`, MENU, "Ours"],
  [`t("file.again")`, MENU, "Fire It Again"],
  [`t("pot", { count: 2 })`, MENU, "2 Pots"],
  [`t(($) => $.file.fire)`, MENU, "Fire It"],
  [`LL.file.fire()`, MENU, "Fire It"],
  ["require(`./locales/${language}/menu.json`).file.fire", MENU, "Fire It"],
  [`l10n.getString("fire")`, { "locales/en-US/app.ftl": "-kiln = Kiln\nfire =\n    .label = Fire { -kiln }\n" }, "Fire Kiln"],
  [`t("menu.fire")`, { "i18n/messages.properties": "menu.fire=Fire\\u2026\n", "i18n/messages_de.properties": "menu.fire=Brennen\n" }, "Fire…"],
  [`tx("fire")`, { "_locales/en.xml": `<resources><string name="fire">Potter\\'s Fire</string></resources>` }, "Potter's Fire"],
  [`t("fireIt")`, { "locales/base.json": `{ "fireIt": "Fire" }`, "locales/de.json": `{ "fireIt": "Brennen" }` }, "Fire"],
  [`chrome.i18n.getMessage("fire", ["Pots"])`, { "_locales/en/messages.json": `{ "fire": { "message": "Fire $what$" } }` }, "Fire Pots"],
  [`isZh ? "烧制" : "Fire"`, {}, "Fire"],
  [`({ zh: "烧制", en: "Fire" })[app.getLocale() || "zh"]`, {}, "Fire"],
  [`({ darwin: "Fire", win32: "Burn" })[system]`, {}, "Fire"],
  [`new Store({ defaults: { names: { fire: "Fire" } } }).get("names.fire")`, {}, "Fire"],
  [`getLocale(language, "file.fire")`, MENU, "Fire It"],
  [`i18n._({ id: "Fire at Once" })`, {}, "Fire at Once"],
  [`e("fireKiln")`, {}, "Fire Kiln"],
])("the label %s", async (label, files, title) => {
  expect((await open({ "menu.js": go(`{ label: ${label} }`), ...files })).rows).toEqual([title]);
});

test("a keymap may have a shortcut in parts", async () => {
  const { rows } = await open({
    "menu.js": go(`{ label: "Fire", accelerator: store.get("keys.fire").join("+") }`),
    "settings.js": `export default { keys: { fire: ["Command", "Shift", "F"] } };`,
  });
  expect(rows).toEqual(["Fire ⇧⌘F"]);
});

test("menus in a language that is not read get a note", async () => {
  const { said } = await openApp({ "main.js": go(`{ label: "Fire" }`), "menus/darwin.coffee": "menu: []" });
  expect(said).toMatch(/CoffeeScript/);
});

test("numbered commands take their modifiers from a keymap", async () => {
  const { rows } = await open({
    "menu.js": go(
      `{ label: "2", accelerator: keys["shelf:2"] }, { label: "Last", accelerator: keys["shelf:last"] }`,
    ),
    "keymaps/darwin.json": `{ "shelf:prefix": "command" }`,
  });
  expect(rows).toEqual(["2 ⌘2", "Last ⌘9"]);
});

test("the other languages in a table come in as translations", async () => {
  const { rows, design } = await open({
    "menu.js": go(
      `{ label: all.en.fire }`,
      `const all = { en: require("./locales/en.json"), de: require("./locales/de.json") };`,
    ),
    "locales/en.json": `{ "fire": "Fire" }`,
    "locales/de.json": `{ "fire": "Brennen" }`,
  });
  expect([rows, design.languages]).toEqual([["Fire"], ["de"]]);
});

// prettier-ignore
test.each([
  ["locales/en.ftl", "fire =\n    .label = Fire\n"],
  ["locales/en.properties", "fire = Fire\n"],
  ["locales/en.xml", `<resources><string name="fire">Fire</string></resources>`],
  ["locales/en.js", `var texts = []; ${[..."abcde"].map((key) => `texts["${key}"] = "";`).join(" ")} texts["fire"] = "Fire";`],
])("a title is saved to %s", async (path, text) => {
  const { texts } = await save({ "menu.js": go(`{ label: t("fire") }`), [path]: text }, set("Fire", { title: "Burn" }));
  expect(texts[path]).toBe(text.replace("Fire", "Burn"));
});
