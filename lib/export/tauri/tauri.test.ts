import { expect, test } from "vitest";
import { createNode } from "../../design/create";
import { resolve } from "../../design/resolve";
import { TEMPLATES } from "../../design/templates";
import { item } from "../../design/templates/parts";
import { withTools } from "../web/testing/designs";
import { flatten, settle, textsOf } from "../web/testing/run";
import { TauriDouble } from "../web/testing/tauri-double";
import { tauri } from ".";

const template = (id) => TEMPLATES.find((each) => each.id === id).design;
const find = (rows, label) => flatten(rows).find((row) => row.label === label);

async function started(design, double = new TauriDouble("darwin")) {
  const load = double.run(textsOf(tauri.project(resolve(design))));
  load("src/main.js");
  await settle();
  const choose = async (label, rows = double.applicationMenu) => {
    find(rows, label).click();
    await settle();
  };
  return { double, choose, state: load("src/install.js").state };
}

test("shifted characters are written as the keys that are pressed", async () => {
  const { double } = await started(withTools(["⌘+", "⌘{", "⌘↩", "⌃⌘↑"].map((keys) => item(keys, keys))));
  const accelerators = find(double.applicationMenu, "Tools").rows.map((row) => row.accelerator);
  expect(accelerators).toEqual(["CmdOrCtrl+=", "CmdOrCtrl+Shift+[", "CmdOrCtrl+Enter", "Ctrl+Cmd+ArrowUp"]);
});

test("Window and Help are registered, and Open… shows an open dialog", async () => {
  const { double, choose } = await started(template("standard"));
  expect(double.registered).toEqual(["window: Window", "help: Help"]);
  await choose("Open…");
  expect(double.openDialogs).toEqual([{ directory: false }]);
});

test("setting the menus again keeps the new handles and frees the old", async () => {
  const { double, choose } = await started(template("menu-bar-utility"));
  const handles = double.open.size;
  const tray = () => double.trays.get("intervalTray");
  await choose("50 Minutes", tray());
  await choose("Visit Website", tray());
  expect(find(tray(), "Length").rows.map((row) => row.checked)).toEqual([false, false, true]);
  expect(double.urls).toEqual(["https://example.com/interval"]);
  expect(double.open.size).toBe(handles);
});

test("settings outlast a reload", async () => {
  const first = await started(template("menu-bar-utility"));
  await first.choose("Play a Sound", first.double.trays.get("intervalTray"));
  const double = new TauriDouble("darwin");
  for (const [key, value] of first.double.storage) double.storage.set(key, value);
  expect((await started(template("menu-bar-utility"), double)).state.playsSound).toBe(false);
});

test("a plain item stands in for a predefined one while it is disabled", async () => {
  const { double, state } = await started(
    withTools([createNode("item", { standard: "copy", enabledWhen: "canCopy" })]),
  );
  const row = () => find(double.applicationMenu, "Tools").rows[0];
  expect(row()).toMatchObject({ label: "Copy", enabled: false, builtIn: undefined });
  state.canCopy = true;
  await settle();
  expect(row()).toMatchObject({ enabled: true, builtIn: "Copy" });
});

test("what Tauri lacks is named in a note", () => {
  const design = withTools([item("Secret", "", { hidden: true })], createNode("dockMenu", {}, [item("New")]));
  const notes = tauri.single(resolve(design)).notes.map(({ path, message }) => `${path?.at(-1)}: ${message}`);
  expect(notes).toEqual(
    expect.arrayContaining(["Secret: Left out, since it is hidden.", "Dock Menu: Tauri has no Dock menu."]),
  );
});

test("the development server does not watch Cargo's build folder, which would stop it on Windows", () => {
  const files = textsOf(tauri.project(resolve(template("standard"))));
  const config = new TauriDouble("win32").run(files)("vite.config.js").default;
  expect(config.server.watch.ignored).toEqual(["**/src-tauri/**"]);
});
