import { expect, test } from "vitest";
import { applyEdits, setEdit } from "../../design/edits";
import { loadWasm } from "../../node/wasm";
import { importSources } from "..";
import { importFolder } from "../find";
import { Sources } from "../sources";
import { titled } from "../testing";
import { contextMenuView } from "../testing/apps";
import { planPatch } from ".";

const statusMenu = (title) => `
func install(on statusItem: NSStatusItem) {
    let menu = NSMenu()
    menu.addItem(withTitle: ${title}, action: #selector(Kiln.start(_:)), keyEquivalent: "k")
    statusItem.menu = menu
}
`;

async function renamed({ sources, from: path, design: base }, ...renames) {
  const design = applyEdits(
    base,
    renames.map(([id, title]) => setEdit(id, { title })),
  ).design;
  const { files, steps } = await planPatch({ sources, path, base, design }, { loadWasm });
  return {
    steps,
    texts: Object.fromEntries(files.map(({ path, after }) => [path, String(Buffer.from(after))])),
  };
}

test("one Swift file gives its SwiftUI and its AppKit menus, and takes changes to both", async () => {
  const text = contextMenuView("PotRow", "Glaze") + statusMenu('"Start Firing"');
  const opened = await importSources(Sources.of({ "Kiln.swift": text }), "Kiln.swift", { loadWasm });
  expect(opened.design.children.map(({ kind }) => kind).sort()).toEqual(["contextMenu", "statusMenu"]);
  const id = (title) => titled(opened.design, title).id;
  expect(await renamed(opened, [id("Glaze"), "Dip in Glaze"], [id("Start Firing"), "Fire"])).toEqual({
    steps: [],
    texts: { "Kiln.swift": text.replace("Glaze", "Dip in Glaze").replace("Start Firing", "Fire") },
  });
});

test("a catalog entry that two parts use is not changed for one of them", async () => {
  const files = {
    "PotRow.swift": contextMenuView("PotRow", "kiln.start"),
    "Status.swift": `import AppKit\n${statusMenu('NSLocalizedString("kiln.start", comment: "")')}`,
    "en.lproj/Localizable.strings": '"kiln.start" = "Start";\n',
  };
  const opened = await importFolder(Sources.of(files), { loadWasm });
  const rows = opened.design.children.map(({ children }) => children[0]);
  expect(rows.map(({ title }) => title)).toEqual(["Start", "Start"]);
  expect(await renamed(opened, [rows[0].id, "Begin"])).toEqual({
    texts: {},
    steps: [expect.objectContaining({ nodeId: rows[0].id })],
  });
});

test("a surface that the source has gained ahead of the design's does not hold up a change to them", async () => {
  const files = { "PotRow.swift": contextMenuView("PotRow", "Glaze"), "Status.swift": statusMenu('"Fire"') };
  const { design } = await importFolder(Sources.of(files), { loadWasm });
  const now = await importFolder(Sources.of({ "Cone.swift": contextMenuView("Cone", "Bend"), ...files }), {
    loadWasm,
  });
  expect(await renamed({ ...now, design }, [titled(design, "Glaze").id, "Dip"])).toEqual({
    steps: [],
    texts: { "PotRow.swift": files["PotRow.swift"].replace("Glaze", "Dip") },
  });
});
