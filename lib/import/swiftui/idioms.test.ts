import { expect, test } from "vitest";
import { check } from "../../check";
import { resolve } from "../../design/resolve";
import { menu, read, rowsOf, titled } from "../testing";

const SIDE = "enum Side: String, CaseIterable { case port, bow, stern }";

test("operators bind as they do in Swift", async () => {
  const { rows, notes } = await menu(
    `ForEach(Side.allCases) { side in
      if side == .port || side == .stern { Button(side == .port ? "P" : side == .bow ? "B" : "S") {} }
      if !(side != .bow) && 1 + 2 * 3 == 7 { Button("Bow") {} }
    }`,
    SIDE,
  );
  expect([rows, notes]).toEqual([["P", "Bow", "S"], []]);
});

test.each([
  ["!(chart?.canZoom ?? false)", "canZoom"],
  ["marks.count == 0", "hasMarks"],
  ["mode != Mode.plot", "modeIsPlot"],
])("disabled(%s) is a named condition", async (code, enabledWhen) => {
  expect(await menu(`Button("A") {}.disabled(${code})`)).toMatchObject({
    nodes: [{ enabledWhen }],
    notes: [],
  });
});

test("an optional that is bound is not taken to be there", async () => {
  const { nodes } = await menu(`if let crew: Crew = .onWatch { Button("A") {} }
    if let buoy = all.first(where: { $0.lit }) { Button("B") {} }`);
  expect(nodes.map((node) => node.shownWhen)).toEqual(["hasOnWatch", "hasBuoy"]);
});

test("a view of the file has its defaults, what its initializer assigns, and its modifiers", async () => {
  const { rows, nodes, notes } = await menu(
    `Row()\nRow(name: "Sink", fatal: true)\nKeyed("Tack", letter: "t")\nKeyed("Drift")
    Button("Moor") {}.modifier(Key(key: "m"))`,
    `struct Row: View { var name = "Sail"; var fatal = false; var tip: String?
      var body: some View { Button(name, role: fatal ? .destructive : nil) {}; if let tip { Text(tip) } } }
    struct Keyed: View { let text: String; let key: String?
      init(_ name: String, letter: String? = nil) { self.text = name; key = letter }
      var body: some View { if let key { Button(text) {}.keyboardShortcut(.init(key.first!)) } else { Button(text) {} } } }
    struct Key: ViewModifier { let key: KeyEquivalent
      func body(content: Content) -> some View { content.keyboardShortcut(key) } }`,
  );
  expect([rows, notes]).toEqual([["Sail", "Sink", "Tack ⌘T", "Drift", "Moor ⌘M"], []]);
  expect(nodes.slice(0, 2).map((node) => node.role)).toEqual([undefined, "destructive"]);
});

test("where a model's variable starts is not taken for its value", async () => {
  const model = "class Boat { var isMoored: Bool\ninit() { isMoored = true } }\nlet boat = Boat()";
  const { nodes } = await menu('Button("A") {}.disabled(boat.isMoored)', model);
  expect(nodes[0]).toMatchObject({ enabled: true, enabledWhen: "!isMoored" });
});

test("nested views of one name are kept apart", async () => {
  const outer = (name: string) => `struct ${name}: View { var body: some View { Rows() }
    private struct Rows: View { var body: some View { Button("${name}") {} } } }`;
  expect((await menu("Fore()\nAft()", `${outer("Fore")}\n${outer("Aft")}`)).rows).toEqual(["Fore", "Aft"]);
});

test("a label gives its tooltip and its own checkmark, also from a view of the file", async () => {
  const { nodes, notes } = await menu(
    `Button {} label: { Face(name: "Anchor") }
    Button {} label: { HStack { Text("Grid"); if grid { Image(systemName: "checkmark") } } }
    Button {} label: { if moon { Label("Moon", systemImage: "checkmark") } else { Text("Moon") } }`,
    `struct Face: View { let name: String; var body: some View { Label(name, systemImage: "star").help("Drop it") } }`,
  );
  expect(notes).toEqual([]);
  expect(nodes).toMatchObject([
    { title: "Anchor", image: { symbol: "star" }, tooltip: "Drop it" },
    { title: "Grid", state: "off" },
    { title: "Moon", state: "off" },
  ]);
  expect(nodes.filter((node) => node.image)).toHaveLength(1);
});

test("titles are worked out from formats, models and early returns", async () => {
  const { rows, nodes } = await menu(
    `Button("Reef\\(full ? "" : " All")") {}
    Button(String(format: "%.1f kn for %@", 2, who)) {}
    Button("\\(Int(0.5 * 100))%") {}
    Button {} label: { Text("Man ") + Text("Overboard").bold() }
    Button(name(2).uppercased()) {}
    Engine()`,
    `func name(_ n: Int) -> String { if n == 1 { return "one" }\nreturn "many" }
    class Boat { var runs = false; var verb: String { runs ? "Stop" : "Start" } }
    struct Engine: View { @ObservedObject var boat: Boat; var body: some View { Button(boat.verb) {} } }`,
  );
  expect(rows).toEqual(["Reef All", "2.0 kn for {who}", "50%", "Man Overboard", "MANY", "Start"]);
  expect([nodes[0].onTitle, nodes[5].onTitle]).toEqual(["Reef", "Stop"]);
});

test.each([
  ["Side.allCases.reversed()", "$0.rawValue", "stern,bow,port"],
  ["Side.allCases.filter { $0 != .bow }", "$0.rawValue", "port,stern"],
  ["Side.allCases.dropFirst().prefix(1)", "$0.rawValue", "bow"],
  ["Array(zip(1...2, Side.allCases))", '"\\($0.0) \\($0.1.rawValue)"', "1 port,2 bow"],
  ["piers", "$0.name", "North"],
])("ForEach(%s) gives its rows", async (data, title, expected) => {
  const piers = 'struct Pier { let name: String }\nlet piers: [Pier] = [.init(name: "North")]';
  const { rows } = await menu(`ForEach(${data}, id: \\.self) { Button(${title}) {} }`, `${SIDE}\n${piers}`);
  expect(rows.join()).toBe(expected);
});

test.each([
  ['Button(a ? "A" : b ? "B" : "C") {}', "C", /title depends on “b”/],
  ['Button("A") {}.keyboardShortcut(on ? nil : KeyboardShortcut("k"))', "A ⌘K", /shortcut depends on “on”/],
  [
    'ForEach(boats.filter { $0.afloat }) { Menu($0.name) { Button("A") {} } }',
    "Boats",
    /submenus or shortcuts/,
  ],
  ['SlowButton("Dredge") {}', 'SlowButton("Dredge")', /placeholder/],
])("what is lost has a note: %s", async (code, row, message) => {
  expect(await menu(code)).toMatchObject({
    rows: [row],
    notes: [{ message: expect.stringMatching(message) }],
  });
});

test("addresses, settings and rows are found one step away", async () => {
  const { nodes } = await menu(
    `Button("A") { guard let url = URL(string: "https://example.com/a") else { return }\nopenURL(url) }
    Button("B") { NSApp.sendAction(Selector(("showSettingsWindow:")), to: nil, from: nil) }
    Menu("C", content: rows)\nGrid()`,
    `func rows() -> some View { Button("D") {} }
    struct Grid: View { @AppStorage(wrappedValue: true, "grid") var on
      var body: some View { Toggle("Grid", isOn: $on) } }`,
  );
  expect(nodes).toMatchObject([
    { url: "https://example.com/a" },
    { standard: "settings" },
    { children: [{ title: "D" }] },
    { state: "on", settingsKey: "grid" },
  ]);
});

test("a regular expression's brackets, and an initializer's logic, do not disturb the menus", async () => {
  const model = "class Log { let open = /\\(+/\ninit() { do throws(Failure) { } catch { } } }";
  expect(await menu('Button("A") {}', model)).toMatchObject({ rows: ["A"], notes: [] });
});

test("a document item's shortcut is free in an app without documents", async () => {
  const clashes = async (scene: string) => {
    const { design } = await read(`struct Tides: App { var body: some Scene { ${scene} {}.commands {
      CommandMenu("Go") { Button("Reload") {}.keyboardShortcut("r") } } } }`);
    return check(resolve(design)).filter(({ rule }) => rule === "duplicate-shortcut").length;
  };
  expect([await clashes("WindowGroup"), await clashes("DocumentGroup(newDocument: Log())")]).toEqual([0, 1]);
});

test("a file that only holds a menu's rows, or a menu button, is not refused", async () => {
  const view = (name: string, body: string) =>
    read(`import SwiftUI\nstruct ${name}: View { var body: some View { ${body} } }`);
  const rows = await view("BuoyContextMenu", 'Button("Light") {}; Divider()');
  expect(rowsOf(titled(rows.design, "Buoy"))).toEqual(["Light", "-"]);
  const button = await view("Chart", 'VStack { Menu("Sort") { Menu("By") { Button("Name") {} } } }');
  expect(resolve(button.design).contextMenus.map(rowsOf)).toEqual([["By"]]);
  await expect(view("MenuBarPanel", 'VStack { Button("Quit") {} }')).rejects.toThrow("no menus");
});
