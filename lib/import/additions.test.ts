import { describe, expect, test } from "vitest";
import { lineageOf, walk } from "../design/tree";
import { outline, readApp, saveApp } from "./appkit/testing";
import { titled } from "./testing";

const row = (title, more = "") =>
  `<menuItem title="${title}" id="${title}"${more}><modifierMask key="keyEquivalentModifierMask"/></menuItem>`;

const XIB = `<?xml version="1.0" encoding="UTF-8"?>
<document type="com.apple.InterfaceBuilder3.Cocoa.XIB" version="3.0" targetRuntime="MacOSX.Cocoa">
  <objects>
    <customObject id="delegate" customClass="AppDelegate">
      <connections>
        <outlet property="firingMenu" destination="firing" id="o1"/>
        <outlet property="stopItem" destination="Stop" id="o2"/>
      </connections>
    </customObject>
    <menu title="Main Menu" systemMenu="main" id="main">
      <items>
        <menuItem title="Firing" id="holder">
          <menu key="submenu" title="Firing" id="firing">
            <items>
              ${row("Start")}
              ${row("Stop", ' tag="7"')}
              ${row("Vent")}
            </items>
          </menu>
        </menuItem>
      </items>
    </menu>
  </objects>
</document>
`;

const app = (statements) => ({
  "Kiln/MainMenu.xib": XIB,
  "Kiln/AppDelegate.swift": `import AppKit
class AppDelegate: NSObject, NSApplicationDelegate {
  @IBOutlet var firingMenu: NSMenu!
  @IBOutlet var stopItem: NSMenuItem!
  func applicationDidFinishLaunching(_ note: Notification) {
    let hold = NSMenuItem(title: "Hold", action: #selector(hold), keyEquivalent: "")
    let cool = NSMenuItem(title: "Cool", action: #selector(cool), keyEquivalent: "")
    ${statements}
  }
}
`,
});

const firing = (design) =>
  outline(design)
    .filter((line) => !line.includes("[groupRef]"))
    .slice(2, 7)
    .map((line) => line.trim())
    .join(" ");

test.each([
  ["firingMenu.addItem(hold); firingMenu.addItem(cool)", "Start Stop Vent Hold Cool"],
  ["firingMenu.insertItem(hold, at: 1); firingMenu.insertItem(cool, at: 1)", "Start Cool Hold Stop Vent"],
  ["firingMenu.insertItem(hold, at: 0); firingMenu.insertItem(cool, at: 3)", "Hold Start Stop Cool Vent"],
  ["firingMenu.items.insert(contentsOf: [hold, cool], at: 2)", "Start Stop Hold Cool Vent"],
  [
    "for row in [hold, cool] { firingMenu.insertItem(row, at: firingMenu.numberOfItems - 1) }",
    "Start Stop Hold Cool Vent",
  ],
  [
    "let at = firingMenu.index(of: stopItem); stopItem.menu?.insertItem(hold, at: at + 1); firingMenu.addItem(cool)",
    "Start Stop Hold Vent Cool",
  ],
  [
    `guard let menu = NSApp.mainMenu?.item(withTitle: "Firing")?.submenu else { return }
    let at = menu.indexOfItem(withTag: 7)
    menu.insertItem(hold, at: at); menu.insertItem(cool, at: at + 1)`,
    "Start Hold Cool Stop Vent",
  ],
  [
    "NSApp.mainMenu?.items.first?.submenu?.items.insert(contentsOf: [hold, cool], at: 0)",
    "Hold Cool Start Stop Vent",
  ],
])("rows that code adds to a XIB's menu are in their place: %s", async (statements, rows) => {
  const { design, notes } = await readApp(app(statements));
  expect(firing(design)).toBe(rows);
  expect(notes.filter(({ file }) => file.endsWith(".swift"))).toEqual([]);
});

test("a place that is not known is noted, and so is a menu that is not found", async () => {
  const { design, notes } = await readApp(
    app("firingMenu.insertItem(hold, at: place()); otherMenu.addItem(cool)"),
  );
  expect(firing(design)).toMatch(/^Start Stop Vent Hold \[group/);
  const messages = notes.map(({ message }) => message).join();
  expect(messages).toContain("Its position is worked out as the app runs");
  expect(messages).toContain("“otherMenu”, a menu that it does not make");
});

test("a delegate that the XIB connects fills its menu", async () => {
  const files = app(
    '}\n  func menuNeedsUpdate(_ menu: NSMenu) {\n    menu.insertItem(withTitle: "Soak", action: nil, keyEquivalent: "", at: 1)',
  );
  const wire = '<connections><outlet property="delegate" destination="delegate" id="o3"/></connections>';
  const { design } = await readApp({
    ...files,
    "Kiln/MainMenu.xib": XIB.replace("</items>", `</items>${wire}`),
  });
  expect(firing(design)).toMatch(/^Start Soak Stop Vent/);
});

test("a menu that code adds to the bar is there, and its rows are saved to the code", async () => {
  const files = app(`let holder = NSMenuItem(title: "Glaze", action: nil, keyEquivalent: "")
    holder.submenu = NSMenu(title: "Glaze")
    holder.submenu?.items = [hold, cool]
    NSApp.mainMenu?.addItem(holder)`);
  const saved = await saveApp(files, (design) => [
    { op: "set", id: titled(design, "Cool").id, values: { title: "Dip" } },
  ]);
  expect([saved.steps, saved.changed.length]).toEqual([[], 2]);
  expect(
    outline(saved.result)
      .slice(5, 9)
      .map((line) => line.trim()),
  ).toEqual(["Glaze", "[groupRef] Added to Glaze", "Hold", "Dip"]);
});

test("code that changes an item of the XIB is noted", async () => {
  const { notes } = await readApp(app('firingMenu.items += [hold, cool]; stopItem.keyEquivalent = "s"'));
  expect(notes.map(({ message }) => message).join()).toContain("The code changes or removes “Stop”");
});

test("so is a helper in another file that gives it a shortcut from the settings", async () => {
  const { notes } = await readApp({
    ...app(`firingMenu.items += [hold, cool]
  }
  func settingsChanged() {
    Keys().syncShortcut("stop", menuItem: stopItem)`),
    "Kiln/Keys.swift": `struct Keys {
  func syncShortcut(_ name: String, menuItem: NSMenuItem) { menuItem.keyEquivalent = stored(name) }
}`,
  });
  expect(notes.map(({ message }) => message).join()).toContain("The code changes or removes “Stop”");
});

describe("saving a menu that both have rows in", () => {
  const files = app("firingMenu.insertItem(hold, at: 1)\n    firingMenu.insertItem(cool, at: 2)");
  const retitle = (design, from, title) => ({ op: "set", id: titled(design, from).id, values: { title } });

  test("each row is written to its own file", async () => {
    const saved = await saveApp(files, (design) => [
      retitle(design, "Hold", "Soak"),
      retitle(design, "Vent", "Air"),
    ]);
    expect(saved.steps).toEqual([]);
    expect(saved.changed).toHaveLength(4);
    expect(firing((await readApp(saved.texts)).design)).toBe("Start Soak Cool Stop Air");
  });

  test("a row that a later index counts is not deleted", async () => {
    const saved = await saveApp(files, (design) => [{ op: "remove", id: titled(design, "Hold").id }]);
    expect([saved.changed, saved.steps.length]).toEqual([[], 1]);
  });

  test("moving the code's rows is a step by hand", async () => {
    const saved = await saveApp(files, (design) => {
      let id;
      walk(design.children, (node) => (id = node.kind === "groupRef" ? node.id : id));
      return [{ op: "move", id, to: { parent: lineageOf(design, id).at(-2).id, before: null } }];
    });
    expect([saved.changed, saved.steps.length]).toEqual([[], 1]);
  });

  test("a row that shifts the code's index is told", async () => {
    const saved = await saveApp(files, (design) => [{ op: "remove", id: titled(design, "Start").id }]);
    expect(firing(saved.result)).toBe(firing((await readApp(saved.texts)).design));
    expect(saved.steps).toHaveLength(1);
  });
});

test.each([
  ["firingMenu.item(at: 2)?.state = .on", "“Vent”: it finds it by its index, 2. That is now no row"],
  ["firingMenu.items[1].isHidden = true", "“Stop”: it finds it by its index, 1. That is now “Vent”"],
  ['_ = NSApp.mainMenu?.item(at: 0)?.submenu?.item(withTitle: "Start")', "“Start”: it finds it by its title"],
  [
    "let rows = NSApp.mainMenu!.items[0].submenu!\nrows.removeItem(at: 0)",
    "“Start”: it finds it by its index",
  ],
  ["firingMenu.item(withTag: 7)?.state = .on // firingMenu.item(at: 2)", undefined],
])("deleting a row tells of code that then finds another: %s", async (code, told) => {
  const saved = await saveApp(app(code), (design) => [{ op: "remove", id: titled(design, "Start").id }]);
  expect(saved.notes.map(({ file, message }) => `${file} ${message}`)).toEqual(
    told ? [expect.stringMatching(`AppDelegate.swift .*${told}`)] : [],
  );
});

test("rows that only keep a place until code fills their menu are left out, and stay in their file", async () => {
  const files = app("firingMenu.removeAllItems(); firingMenu.addItem(hold); firingMenu.addItem(cool)");
  files["Kiln/MainMenu.xib"] = XIB.replace(' tag="7"', "").replace(/<outlet property="stopItem".*/, "");
  const saved = await saveApp(files, (design) => [
    { op: "set", id: titled(design, "Hold").id, values: { title: "Soak" } },
    { op: "set", id: titled(design, "Firing").id, values: { title: "Burn" } },
  ]);
  expect([firing(saved.result), saved.steps]).toEqual([expect.stringMatching(/^Soak Cool \[group/), []]);
  expect(saved.texts["Kiln/MainMenu.xib"]).toMatch(/title="Burn"[^]*title="Vent"/);
});

test.each([
  ['NSApp.mainMenu?.item(withTitle: "Firing")?.submenu?.insertItem(hold, at: 1)', "Start Hold Cones Vent"],
  ['let cones = NSMenu(title: "Cones"); cones.addItem(hold); keep(cones)', "Start Cones Hold Vent"],
])("AppKit code adds to SwiftUI's menu bar: %s", async (code, rows) => {
  const files = {
    "Kiln/AppDelegate.swift": app(code)["Kiln/AppDelegate.swift"],
    "Kiln/KilnApp.swift": `@main struct KilnApp: App { var body: some Scene { WindowGroup { Shelf() }.commands {
      CommandMenu("Firing") { Button("Start") {}; Menu("Cones") {}; Button("Vent") {} } } } }`,
  };
  const lines = (design) =>
    outline(design)
      .filter((line) => !line.includes("[groupRef]"))
      .join(" ")
      .replace(/ +/g, " ");
  expect(lines((await readApp(files)).design)).toContain(`Firing ${rows} Window`);
  const saved = await saveApp(files, (design) =>
    ["Start", "Hold"].map((title) => ({
      op: "set",
      id: titled(design, title).id,
      values: { title: `${title} Now` },
    })),
  );
  expect([saved.steps, saved.changed.length]).toEqual([[], 4]);
});

test("a menu of Xcode's sample items that nothing shows is left out", async () => {
  const sample = `<menu id="spare"><items>${[1, 2, 3].map((each) => row(`Item ${each}`)).join("")}</items></menu>`;
  const { design, notes } = await readApp({
    "Kiln/MainMenu.xib": XIB.replace("</objects>", `${sample}</objects>`),
  });
  expect(design.children).toHaveLength(1);
  expect(notes).toContainEqual(expect.objectContaining({ message: expect.stringContaining("sample items") }));
});

test("a menu of the bar whose outlet suggests an extra gets a note", async () => {
  const { notes } = await readApp({ "Kiln/MainMenu.xib": XIB.replace("firingMenu", "statusMenu") });
  expect(notes).toContainEqual(expect.objectContaining({ message: expect.stringContaining("extra too") }));
});
