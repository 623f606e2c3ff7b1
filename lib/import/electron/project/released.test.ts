import { expect, test } from "vitest";
import { go } from "../testing";
import { openApp } from "../testing/app";

test.each([
  [`...(isDev ? [{ label: "Wipe" }] : [])`, `import { isDev } from "some-package";`],
  [`...(app.isPackaged ? [] : [{ label: "Wipe" }])`, ""],
  [`...(isOpen && IS_DEV ? [{ label: "Wipe" }] : [])`, `const IS_DEV = flag ? other() : !app.isPackaged;`],
  [`global.DEV_MODE && new MenuItem({ label: "Wipe" })`, ""],
])("a folder's import leaves out `%s`", async (row, above) => {
  const { rows, said } = await openApp({ "main.js": go(`{ label: "Fire" }, ${row}`, above) });
  expect(rows).toEqual(["Fire"]);
  expect(said).toMatch(/as in a released app/);
});

test("a row that only a developer sees is hidden, and one that a setting shows is conditional", async () => {
  const { menus } = await openApp({
    "main.js": go(`{ label: "Wipe", visible: isDev }, { label: "Trace", visible: settings.debugMode },
      ...(isDev || prefs.showLog ? [{ label: "Log" }] : [])`),
  });
  expect(menus[1].children).toMatchObject([
    { hidden: true },
    { shownWhen: "debugMode" },
    { shownWhen: "showLog" },
  ]);
});

test.each([
  [{ "electron-builder.config.cjs": `// productName: "Old"\nmodule.exports = { productName: "Hot Kiln" };` }],
  [{ "packaging/electron-builder.yml": "appId: a.b\nproductName: Hot Kiln\n" }],
  [{ "app/package.json": `{ "productName": "Hot KilnDevelopment" }` }],
  [{ "electron-builder.json": `{ "productName": "Hot Kiln (Dev)" }` }],
])("the released app's name is in %o", async (files) => {
  const { design } = await openApp({ "main.js": go(`{ label: "Fire" }`), ...files });
  expect(design.name).toBe("Hot Kiln");
});

test("a package for the main process has the name of the app around it", async () => {
  const { design } = await openApp({
    "package.json": `{ "productName": "Hot Kiln", "devDependencies": { "electron": "30" } }`,
    "main/package.json": `{ "name": "@pots/electron-main", "devDependencies": { "electron": "30" } }`,
    "main/menu.js": go(`{ label: "Fire" }`),
  });
  expect(design.name).toBe("Hot Kiln");
});

test("electron-default-menu's template comes in with the app's changes", async () => {
  const { menus, rows } = await openApp({
    "main.js": `const standard = require("electron-default-menu"); const menus = standard(app, shell);
      menus.find(({ label }) => label === "Help").submenu.push({ label: "Glazes" });
      Menu.setApplicationMenu(Menu.buildFromTemplate(menus));`,
  });
  expect(menus.map(({ title }) => title)).toEqual(["Kiln", "Edit", "View", "Window", "Help"]);
  expect(rows).toEqual(["Learn More", "Glazes"]);
});

test("a function of any name finds a text by its key", async () => {
  const { rows } = await openApp({
    "main.js": go(`{ label: Words.ask("row-fire") }, { label: Words.ask("cool") }`),
    "locales/en.json": `{ "row-fire": "Fire It", "cool": "Cool It" }`,
  });
  expect(rows).toEqual(["Fire It", "Cool It"]);
});

test("a method that only a development build calls makes no menu", async () => {
  const { design } = await openApp({
    "main.js": `export class Bar { install() { if (process.env.NODE_ENV === "development") this.inspect(); ${go(`{ label: "Fire" }`)} }
      inspect() { Menu.buildFromTemplate([{ label: "Inspect" }]).popup(); } }`,
  });
  expect(design.children.map(({ kind }) => kind)).toEqual(["menuBar"]);
});

test.each([
  [`{ label: "Fire", visible: !process.windowsStore }`, ""],
  [`{ label: "Fire", visible: new Row().visible ?? true }`, "class Row {}"],
  [`{ label: { de: "Brennen", en: "Fire" }[store.get("language", "de")] }`, ""],
])("`%s` is a plain row", async (row, above) => {
  const { menus } = await openApp({ "main.js": go(row, above) });
  expect(menus[1].children).toMatchObject([{ title: "Fire" }]);
  expect(menus[1].children[0].shownWhen).toBeUndefined();
});

test.each([
  "process.env.VITE_DEV_SERVER_URL",
  "process.defaultApp",
  `process.argv.some((word) => word === "--serve")`,
])("a row under %s is a developer's", async (condition) => {
  const { rows } = await openApp({
    "main.js": go(`{ label: "Fire" }, ...(${condition} ? [{ label: "Wipe" }] : [])`),
  });
  expect(rows).toEqual(["Fire"]);
});

test.each([
  [
    `i18n.t("kiln.fire")`,
    {
      "texts.js": `i18next.init({ resources: { en: { translation: { kiln: { fire: "Fire It" } } } } }); export default i18next;`,
    },
  ],
  [
    "strings().fire",
    {
      "strings/english.js": `export default { fire: "Fire It" };`,
      "strings/german.js": `export default { fire: "Brennen" };`,
    },
  ],
])("the label %s is found", async (label, files) => {
  const { rows } = await openApp({
    "main.js": go(`{ label: ${label} }`, `import i18n from "./texts";`),
    ...files,
  });
  expect(rows).toEqual(["Fire It"]);
});

test("both results of a test of a kind are kept, and the rows that they begin with stand once", async () => {
  const { menus } = await openApp({
    "main.js": go(
      `...(pot.state === "wet" ? [{ label: "Look" }, { label: "Dry" }] : [{ label: "Look" }, { label: "Fire" }])`,
    ),
  });
  expect(menus[1].children.map(({ title, shownWhen }) => [title, shownWhen])).toEqual([
    ["Look", undefined],
    ["Dry", "stateIsWet"],
    ["Fire", "!stateIsWet"],
  ]);
});

test("a test of the language is taken to find English", async () => {
  const above = `let texts; if (settings.read("language") === "de") texts = { fire: "Brennen" }; else texts = { fire: "Fire" };`;
  expect((await openApp({ "main.js": go("{ label: texts.fire }", above) })).rows).toEqual(["Fire"]);
});

test.each([
  ["isHot", "false", "true"],
  ["{ isHot } = { isHot: false }", "", "{ isHot: true }"],
])("the flag of `install(%s)` is a condition, if calls differ", async (parameter, first, later) => {
  const { menus } = await openApp({
    "main.js": `function install(${parameter}) { ${go(`isHot ? { label: "Cool" } : { label: "Fire" }`)} }
      install(${first}); kiln.on("lit", () => install(${later}));`,
  });
  expect(menus[1].children.map(({ shownWhen }) => shownWhen)).toEqual(["isHot", "!isHot"]);
});
