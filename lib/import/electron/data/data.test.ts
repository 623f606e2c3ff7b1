import { expect, test } from "vitest";
import { applyEdits } from "../../../design/edits";
import { makeShortcut } from "../../../design/shortcut";
import { loadWasm } from "../../../node/wasm";
import { planPatch } from "../../patch";
import { rowsOf, titled } from "../../testing";
import { go, set } from "../testing";
import { openApp } from "../testing/app";

const LOADS = { "main.js": "Menu.setApplicationMenu(Menu.buildFromTemplate(load(folder)));" };
const CSON = {
  ...LOADS,
  "menus/darwin.cson": `# The bar
menu: [
  label: 'Kiln', submenu: [{ label: "About %name", command: 'kiln:about' }]
,
  label: 'Go'
  submenu: [
    { label: 'Fire \\'Em', command: 'kiln:fire' }
    { label: 'Cool', command: 'kiln:cool' }
  ]
]
'context-menu':
  '.shelf': [{ label: 'Unload', command: 'kiln:unload' }]
`,
  "keymaps/darwin.cson": `body:\n  'cmd-g': 'kiln:fire'\n  'cmd-shift-f': 'kiln:fire'\n`,
};
const YAML = {
  ...LOADS,
  "res/menu/bar.de.yml": "- { label: Ofen, submenu: [] }\n- { label: Los, submenu: [] }",
  "res/menu/bar.en.yml": `linux:
  - label: File
    submenu:
      - &fire
        label: Fire
        accelerator: CmdOrCtrl+F
darwin:
  - { label: Kiln, submenu: [role: quit] }
  - label: Go
    submenu:
      - *fire
      - <<: *fire
        label: 'Cool'
        accelerator: null
`,
};

async function saved(files, edit) {
  const { design: base, sources, from } = await openApp(files);
  const { design } = applyEdits(base, edit(base));
  const plan = await planPatch({ sources, path: from, design, base }, { loadWasm });
  const added = plan.files
    .flatMap(({ diff }) => diff.match(/^\+[^+].*/gm))
    .map((line) => line.slice(1).trim());
  return { added, steps: plan.steps };
}

test("menus in CSON come in with the last keys that the keymap gives each command", async () => {
  const { design, menus, rows, said } = await openApp(CSON);
  expect([...rowsOf(menus[0]), ...rows]).toEqual(["About Kiln", "Fire 'Em ⇧⌘F", "Cool"]);
  expect(rowsOf(titled(design, "Shelf"))).toEqual(["Unload"]);
  expect(said).toMatch(/found by their path/);
});

test("menus in YAML come in for this platform and language, through their aliases", async () => {
  expect((await openApp(YAML)).rows).toEqual(["Fire ⌘F", "Cool"]);
});

test("data does not outrank a bar that the code spells out", async () => {
  expect((await openApp({ ...YAML, "main.js": go(`{ label: "Glaze" }`) })).rows).toEqual(["Glaze"]);
});

test.each([
  ["menus/bar.cson", "menu: [\n  label: -> run()\n]", /not plain CSON/],
  ["menus/bar.yml", "a: &a [*a]", /aliases/],
  ["menus/bar.yml", "a: [", /not valid YAML/],
])("a broken %s is named", async (path, text, cause) => {
  const { said } = await openApp({
    "main.js": `dock.setMenu(Menu.buildFromTemplate([{ label: "A" }]))`,
    [path]: text,
  });
  expect(said).toMatch(cause);
});

test("a command's shortcut is the default keymap's, and not a preset's", async () => {
  const { rows } = await openApp({
    "main.js": go(`{ label: "Fire", command: "fire" }, { label: "Cool", command: "cool" }`),
    "keymaps/base.json": `{ "fire": ["mod+f", "f5"] }`,
    "keymaps/presets/potter.json": `{ "fire": "mod+p", "cool": "mod+k" }`,
  });
  expect(rows).toEqual(["Fire ⌘F", "Cool"]);
});

test("a title and a shortcut are saved in the data's own notation", async () => {
  const shortcut = makeShortcut("j", ["option", "command"]);
  expect((await saved(CSON, set("Fire 'Em", { title: "Light", shortcut }))).added.sort()).toEqual([
    "'cmd-alt-j': 'kiln:fire'",
    "{ label: 'Light', command: 'kiln:fire' }",
  ]);
  expect((await saved(YAML, set("Cool", { title: "Don't: Cool" }))).added).toEqual([`label: "Don't: Cool"`]);
});

test("no code is added to data", async () => {
  const json = `[{ "label": "Kiln", "submenu": [] }, { "label": "Go", "submenu": [{ "label": "Fire" }] }]`;
  const { added, steps } = await saved({ ...LOADS, "menu.json": json }, set("Fire", { tooltip: "Hot" }));
  expect(added).toEqual([]);
  expect(steps).toHaveLength(1);
});
