import { describe, expect, test } from "vitest";
import { check } from "../../check";
import { resolve } from "../../design/resolve";
import { menu, read, rowsOf, titled } from "../testing";
import { appWith, open } from "./testing";

const APP = appWith("WindowGroup { Shelf() }.commands { KilnCommands() }");
const commands = (rows: string) => ({
  "Kiln/KilnCommands.swift": `struct KilnCommands: Commands {\n var body: some Commands {\n CommandMenu("Firing") {\n${rows}\n } } }`,
});
const view = (name: string, body: string, more = "") =>
  `struct ${name}: View { var body: some View { ${body} }\n${more} }\n`;
const names = ({ design }) => design.children.slice(1).map(({ title }) => title);

describe("across files", () => {
  test("views, constants, extensions and a local package are followed, and notes name their files", async () => {
    const { design, notes, origins } = await open({
      ...APP,
      ...commands(
        'Row(.cool)\nWarn("Vent") {}.bound(to: .vent)\nButton(.glaze) {}\nForEach(Heat.hot) { Text($0.rawValue) }\nLost()',
      ),
      "Kiln/Row.swift": view(
        "Row",
        "Button(step.title) {}",
        "let step: Step\ninit(_ step: Step) { self.step = step }",
      ),
      "Kiln/Step.swift":
        'enum Step { case cool, glaze\n var title: String { switch self { case .cool: "Cool" case .glaze: "Glaze" } } }',
      "Kiln/Heat.swift":
        "enum Heat: String, CaseIterable { case off, bisque\n static var hot: [Heat] { allCases.filter { $0 != .off } } }",
      "Kiln/Button+Step.swift":
        "extension Button { init(_ step: Step, action: () -> Void) { self.init(step.title, action: action) } }",
      "Packages/Parts/Sources/Warn.swift": view(
        "Warn",
        "Button(action: action) { label }",
        "let label: Text\nlet action: () -> Void\ninit(action: () -> Void, label: () -> Text) { self.label = label() }\ninit(_ key: LocalizedStringKey, action: () -> Void) { self.label = Text(key) }",
      ),
      "Packages/Parts/Sources/Keys.swift": `struct Keys { let key: KeyEquivalent\n static let vent = Keys(key: "v") }
        extension View { func bound(to keys: Keys) -> some View { keyboardShortcut(keys.key, modifiers: .option) } }`,
    });
    expect(rowsOf(titled(design, "Firing"))).toEqual(["Cool", "Vent ⌥V", "Glaze", "bisque", "Lost"]);
    expect(notes).toMatchObject([{ file: "Kiln/KilnCommands.swift", line: 8 }]);
    expect(origins.get(titled(design, "Cool").id).properties.title).toMatchObject({
      file: "Kiln/Step.swift",
      line: 2,
    });
  });

  test("a default that a subtype can replace is not taken for the value", async () => {
    const { design } = await open({
      ...APP,
      ...commands("Rows()"),
      "Kiln/Rows.swift": view("Rows", "Text(pot.name)\nText(tool.name)", "let pot: Pot\nlet tool: Tool"),
      "Kiln/Pot.swift": `class Pot { var name: String { "Pot" } }\nclass Jug: Pot { override var name: String { "Jug" } }
        protocol Tool {}\nextension Tool { var name: String { "Tool" } }`,
    });
    expect(rowsOf(titled(design, "Firing"))).toEqual(["{pot.name}", "{tool.name}"]);
  });

  test("one file alone says that the folder would do better", async () => {
    const { notes } = await read(Object.values(APP)[0]);
    expect(notes.filter(({ message }) => message.includes("folder would do better"))).toHaveLength(1);
  });
});

describe("scenes", () => {
  test("only the scenes of the newest macOS count, and commands that none has are left out", async () => {
    const { design, notes } = await open({
      ...appWith("if #available(macOS 14, *) { return Modern() } else { return Old() }"),
      ...commands('Button("Fire") {}'),
      "Kiln/Scenes.swift": `struct Modern: Scene { var body: some Scene {
          Window("Log", id: "log") { Log() }.keyboardShortcut("l").commands { KilnCommands() }
          Window("Hidden", id: "hidden") { Log() }.commandsRemoved().commands { KilnCommands() } } }
        struct Old: Scene { var body: some Scene { Settings { Log() }.commands { OldCommands() } } }
        struct OldCommands: Commands { var body: some Commands { CommandMenu("Old") { Button("Stoke") {} } } }`,
    });
    expect(rowsOf(resolve(design).children[0])).toEqual([
      "Kiln",
      "File",
      "Edit",
      "View",
      "Firing",
      "Window",
      "Help",
    ]);
    expect(rowsOf(titled(design, "File"))).toEqual(["Close ⌘W"]);
    expect(rowsOf(titled(design, "Window")).join()).toBe("Minimize ⌘M,Zoom,-,Log ⌘L,-,Bring All to Front");
    expect(design.settingsScene).toBe(false);
    expect(notes).toMatchObject([{ file: "Kiln/Scenes.swift", line: 5 }]);
  });

  test("a package's scene brings neither Settings… nor documents", async () => {
    const { design } = await open({
      ...appWith("WelcomeWindow().commands { KilnCommands() }"),
      ...commands(""),
    });
    expect(design).toMatchObject({ documentBased: false, settingsScene: false });
  });
});

describe("an app's many surfaces", () => {
  const pick = (title: string) => `Text("").contextMenu { Button("${title}") {} }`;

  test("are named apart, and one menu on several views is one", async () => {
    const shared = 'Text("").contextMenu { PotMenu(pot: pot) }';
    const opened = await open({
      ...APP,
      ...commands(""),
      "Kiln/Shelf.swift": view(
        "Shelf",
        `${shared}\n${pick("Dust")}\n${pick("Wipe")}`,
        `var topRow: some View { ${pick("Lift")} }`,
      ),
      "Kiln/PDFTray.swift":
        view("PDFTrayView", `${shared}\n${pick("Print")}`) + view("PotMenu", 'Button("Smash") {}'),
    });
    expect(names(opened)).toEqual(["PDF Tray", "Pot", "Shelf (Dust)", "Shelf (Wipe)", "Shelf (Top Row)"]);
  });

  test("include those of the app's own modifiers, and of helpers whose defaults would hide them", async () => {
    const { design } = await open({
      ...APP,
      ...commands(""),
      "Kiln/Shelf.swift": view("Shelf", 'Text("").lazyContextMenu { Button("Dust") {} }'),
      "Kiln/Helpers.swift": `extension View {
        func lazyContextMenu<Rows: View>(@ViewBuilder rows: () -> Rows) -> some View { contextMenu { rows() } }
        func editable(onEdit: (() -> Void)? = nil) -> some View { contextMenu { if let onEdit { Button("Edit") {} } } } }`,
    });
    expect(resolve(design).children.slice(1).map(rowsOf)).toEqual([["Edit"], ["Dust"]]);
  });

  test("leave out what a Mac does not show, and the buttons of sheets", async () => {
    const opened = await open({
      ...APP,
      ...commands(""),
      "Kiln/Shelf.swift": view("Shelf", "\n#if os(iOS)\nPhone()\n#else\nDesk()\n#endif\n"),
      "Kiln/Phone.swift": view("Phone", `Dial()\n${pick("Call")}`),
      "Kiln/Dial.swift": view("Dial", pick("Ring")),
      "Kiln/iOS/Pad.swift": view("Pad", pick("Tap")),
      "Kiln/Desk.swift": view(
        "Desk",
        `if #available(macOS 13, *) { ${pick("Tidy")} } else { older }
        Form().toolbar { ToolbarItem(placement: .primaryAction) { Button("Create") {} }
          ToolbarItem(placement: .cancellationAction) { Button("Never Mind") {} } }`,
        `var older: some View { ${pick("Sweep")} }`,
      ),
    });
    expect(names(opened)).toEqual(["Desk"]);
    expect(opened.notes.map(({ message }) => message)).toEqual([
      expect.stringContaining("buttons of a sheet"),
      expect.stringContaining("never uses “Dial”"),
      expect.stringContaining("never uses “Phone”"),
    ]);
  });
});

test("a package's commands are noted, and make no menu", async () => {
  const { design, notes } = await open(appWith("WindowGroup { Shelf() }.commands { UpdateCommands() }"));
  expect(design.children[0].children.every(({ standard }) => standard)).toBe(true);
  expect(notes[0].message).toContain("“UpdateCommands” is not in the folder");
});

test("the Menu of a run-time list's row is no button of a window", async () => {
  const opened = await open({
    ...APP,
    ...commands("ForEach(store.pots) { Pot(pot: $0) }"),
    "Kiln/Pot.swift": `import SwiftUI\n${view("Pot", 'Menu(pot.name) { Button("Glaze") {} }')}`,
  });
  expect(names(opened)).toEqual([]);
});

describe("one file", () => {
  const extra = (code: string) => read(Object.values(appWith(code))[0]);

  test("a row under DEBUG is not in the released app", async () => {
    const { rows, notes } = await menu(
      '#if DEBUG\nText("Test")\n#else\nText("Live")\n#endif\n#if !DEBUG\nText("Buy")\n#endif',
    );
    expect([rows, notes]).toEqual([["Live", "Buy"], []]);
  });

  test("an extra with no items is no menu", async () => {
    await expect(extra('MenuBarExtra("", isInserted: .constant(false)) { EmptyView() }')).rejects.toThrow(
      /no menus/,
    );
  });

  test("an extra whose label is a switch has its image, and no code for a title", async () => {
    const { design, notes } = await extra(
      'MenuBarExtra { Button("Fire") {} } label: { switch heat { case .hot: HeatLabel()\ndefault: Image(systemName: "flame") } }',
    );
    expect([design.children[0].title, design.children[0].image]).toEqual([undefined, { symbol: "flame" }]);
    expect(notes[0].message).toContain("depends on “heat”");
  });

  test("a package's button keeps its title and its shortcut", async () => {
    const { rows } = await menu('WaitingButton("Read Thermometer") { await read() }.keyboardShortcut("t")');
    expect(rows).toEqual(["Read Thermometer ⌘T"]);
  });

  test("without the app's strings, a title is made from its key", async () => {
    const { rows, notes } = await menu(
      'Button("menu.firing.coolDown") {}\nButton(Words.vent) {}\nButton("README.md") {}\nText(verbatim: "a.b")',
      `enum Words { static var vent: String { lookUp("Localizable", "menu.open_vent") }
        static func lookUp(_ table: String, _ key: String) -> String {
          let text = NSLocalizedString(key, tableName: table, comment: "")
          return String(format: text, locale: Locale.current, arguments: []) } }`,
    );
    expect(rows).toEqual(["Cool Down", "Open Vent", "README.md", "a.b"]);
    expect(notes[0].message).toMatch(/made from a key.*First of 2/);
  });

  test("the cases of a switch may share a shortcut, and two rows of one case may not", async () => {
    const row = (title: string) => `Button("${title}") { ${title.toLowerCase()}() }.keyboardShortcut("k")`;
    const errors = async (last: string) => {
      const { design } = await extra(`WindowGroup {}.commands { CommandMenu("Firing") { switch mode {
        case .bisque: ${row("Bisque")}\ncase .glaze: ${row("Glaze")}\ncase .raku: ${last} } } }`);
      return check(resolve(design)).filter(({ severity }) => severity === "error").length;
    };
    expect([await errors(row("Raku")), await errors(`${row("Raku")}\n${row("Smoke")}`)]).toEqual([0, 1]);
  });
});
