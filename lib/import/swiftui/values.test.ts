import { expect, test } from "vitest";
import { menu, rowsOf } from "../testing";

const ROW = `enum Row {
  case command(title: String, key: KeyEquivalent? = nil, run: () -> Void)
  case folder(String, [Row])
  case line
}
struct RowView: View {
  let row: Row
  var body: some View {
    switch row {
    case let .command(title, key?, run): Button(title, action: run).keyboardShortcut(key)
    case .command(let title, _, let run): Button(title, action: run)
    case .folder(let title, let rows): Menu(title) { ForEach(rows) { RowView(row: $0) } }
    case .line: Divider()
    }
  }
}`;

test("rows that are data, and a list that is built step by step", async () => {
  const { rows, nodes } = await menu(
    "ForEach(rows()) { RowView(row: $0) }",
    `${ROW}
    func rows() -> [Row] {
      var all: [Row] = [.command(title: "Fire", key: "f") {}]
      log("building")
      if isHot { all.append(.command(title: "Vent") {}) }
      all.append(.line)
      for cone in 4...6 where cone != 5 { all.append(.command(title: "Cone \\(cone)") {}) }
      for pot in shelf { all.append(.command(title: pot.name) {}) }
      all += [.folder("Glaze", [.command(title: "Ash") {}])]
      all.insert(.command(title: "Load") {}, at: 0)
      return all
    }`,
  );
  expect(rows).toEqual(["Load", "Fire ⌘F", "Vent", "-", "Cone 4", "Cone 6", "Shelf", "Glaze"]);
  expect(nodes.flatMap(({ shownWhen }) => shownWhen ?? [])).toEqual(["isHot"]);
  expect([nodes[6]?.kind, rowsOf(nodes[7])]).toEqual(["dynamicList", ["Ash"]]);
});

test.each([
  ["all.sort(by: byName)"],
  ["tidy(&all)"],
  ['while isHot { all.append("Vent") }'],
  ['for pot in ["a", "b"] { all.append(pot); if isHot { break } }'],
])("a list is not known after %s", async (change) => {
  const { nodes } = await menu(
    "ForEach(names(), id: \\.self) { Text($0) }",
    `func names() -> [String] {\nvar all = ["Fire"]\n${change}\nreturn all\n}`,
  );
  expect(nodes.map(({ kind }) => kind)).toEqual(["dynamicList"]);
});

test("two lists that a test chooses between share their common rows", async () => {
  const { nodes } = await menu(
    'ForEach(Heat.offered) { Text($0.rawValue) }\nForEach(Heat.allCases.filter { $0 != .high || isNew }) { Text("\\($0)!") }',
    `enum Heat: String, CaseIterable {
      case low, mid, high
      static var offered: [Heat] {
        guard isOwner else { return [.low, .mid] }
        return [.high, .low, .mid]
      }
    }`,
  );
  expect(nodes.map(({ title, shownWhen }) => [title, shownWhen].join(" ").trim())).toEqual([
    "high isOwner",
    "low",
    "mid",
    "low!",
    "mid!",
    "high! showsHigh",
  ]);
});

test("a switch honours ranges, tuples, constants and where", async () => {
  const { rows, notes } = await menu(
    `ForEach(1..<6) { cone in
      switch (cone, cone % 2 == 0) {
      case (Cones.first, _): Text("first")
      case (let n, true) where n > 2: Text("even \\(n)")
      case (2...3, _): Text("low")
      default: Text("other")
      }
    }`,
    "enum Cones { static let first = 1 }",
  );
  expect([rows, notes]).toEqual([["first", "low", "low", "even 4", "other"], []]);
});

test("a pattern's name hides a constant, and a case knows its subject", async () => {
  const { rows } = await menu(
    `switch state { case .firing(let title): Text(title)
    default: EmptyView() }
    switch heat { case .low: Text(heat.name)
    case .high: Text(heat.name) }`,
    `let title = "Wrong"
    enum Heat {
      case low, high
      var name: String { self == .low ? "Low" : "High" }
    }`,
  );
  expect(rows).toEqual(["{title}", "Low", "High"]);
});

test("a model's rows come in by its declared type", async () => {
  const { rows, notes } = await menu(
    "Steps()",
    `struct Steps: View {
      @Environment(Kiln.self) private var kiln
      var body: some View { ForEach(self.kiln.plan.steps) { NavigationLink($0.name, value: $0) } }
    }
    class Kiln { var plan: Plan }
    struct Plan { var steps: [Step] { [.init(name: "Dry"), Step(name: "Soak")] } }
    struct Step { let name: String }`,
  );
  expect([rows, notes]).toEqual([["Dry", "Soak"], []]);
});

test("a function's early return and its variables decide its view", async () => {
  const { rows, notes } = await menu(
    'row(nil)\nrow("Fire")',
    `func row(_ name: String?) -> some View {
      guard let name else { return AnyView(EmptyView()) }
      var title = name
      var flags: EventModifiers = [.command]
      if name == "Fire" { title += " Now"; flags.insert(.shift) }
      return AnyView(Button(title) {}.keyboardShortcut("f", modifiers: flags))
    }`,
  );
  expect([rows, notes]).toEqual([["Fire Now ⇧⌘F"], []]);
});

test.each([
  [
    ".keyboardShortcut(Keys.fire.current)",
    `enum Keys { static let fire = Choice(id: "fire", defaultChord: Chord(key: "f", modifiers: [.command, .option])) }
    struct Choice { let id: String
      let defaultChord: Chord
      var current: KeyboardShortcut { store.shortcut(id) } }`,
  ],
  [
    ".keyboardShortcut(store.shortcut(for: .fire))",
    'let defaults = [Bond(action: .cool, key: "c", modifiers: []), Bond(action: .fire, combo: Combo(key: "F", command: true, option: true))]',
  ],
  [
    ".keyboardShortcut(store[.fire])",
    "let defaultKeys: [Step: Combo] = [.cool: Combo(keyCode: kVK_ANSI_C, modifiers: []), .fire: Combo(keyCode: kVK_ANSI_F, modifiers: [.option, .command])]",
  ],
  [
    ".globalKeyboardShortcut(.fire)",
    'extension KeyboardShortcuts.Name { static let fire = Self("fire", default: .init(.f, modifiers: [.command, .option])) }',
  ],
])("a shortcut that people can change comes in as its default: %s", async (modifier, declarations) => {
  const { rows, notes } = await menu(`Button("Fire") {}${modifier}`, declarations);
  expect([rows, notes.map(({ message }) => message)]).toEqual([
    ["Fire ⌥⌘F"],
    ["Its shortcut can be changed in the app. ⌥⌘F is its default."],
  ]);
});

test("the app's own keyboardShortcut is followed to SwiftUI's", async () => {
  const { rows, notes } = await menu(
    'Button("Fire") {}.keyboardShortcut(for: Combo(key: "f"))',
    `struct Combo { let key: KeyEquivalent }
    extension View { func keyboardShortcut(for combo: Combo) -> some View { keyboardShortcut(combo.key, modifiers: .control) } }`,
  );
  expect([rows, notes]).toEqual([["Fire ⌃F"], []]);
});

test("an optional's map, a key path and a function's name stand for closures", async () => {
  const { rows, nodes, notes } = await menu(
    `pot.map { _ in Button("Glaze") {} }
    ForEach(Heat.allCases, content: \\.row)
    ForEach(["Ash"], id: \\.self, content: row(for:))
    Section { Button {} label: { Badge { Text("Fire") } } } header: { heading.map(Text.init) }`,
    `enum Heat: CaseIterable { case low
      var row: some View { Text("Low") } }
    func row(for name: String) -> some View { Text(name) }
    let heading: String? = "Kiln"
    struct Badge: View { let title: () -> Text
      var body: some View { Label(title: title) { Image("flame") } } }`,
  );
  expect([rows, nodes[0]?.shownWhen, notes]).toEqual([
    ["Glaze", "Low", "Ash", "-", "Kiln", "Fire"],
    "hasPot",
    [],
  ]);
});

test("a flag that only the build settles hides no row", async () => {
  const { nodes } = await menu(
    'if !Build.isStore { Button("Update") {} }',
    "enum Build {\n#if STORE\nstatic let isStore = true // Paid.\n#else\nstatic let isStore = false\n#endif\n}",
  );
  expect(nodes).toMatchObject([{ title: "Update", shownWhen: "!isStore" }]);
});

test.each([
  ["Text(localized(.low))", "Low"],
  ['Text("Cone ") + Text("Six")', "Cone Six"],
  ["Text(0.25, format: .percent)", "25%"],
  ["Text(2.formatted(.number.precision(.fractionLength(1))))", "2.0"],
  ['Text("Drop \\(pots?.count ?? 0) Pots")', "Drop {pots?.count} Pots"],
  ['MenuItem("Fire", systemImage: "flame") {}', "Fire"],
  ["if let (name, _) = pair { Text(name) }", "Ash"],
])("%s shows %s", async (view, title) => {
  const { rows } = await menu(
    view,
    `enum Heat { case low, high }
    func localized(_ heat: Heat) -> String { heat == .low ? "Low" : "High" }
    let pair: (String, Int)? = ("Ash", 1)`,
  );
  expect(rows).toEqual([title]);
});

test("what a model starts with is not what it holds", async () => {
  const { nodes } = await menu(
    'if !shelf.pots.isEmpty { Button("Clear") {} }',
    `let shelf = Shelf(pots: [])
    class Shelf { var pots: [Pot]
      init(pots: [Pot]) { self.pots = pots } }`,
  );
  expect(nodes).toMatchObject([{ title: "Clear", shownWhen: "hasPots" }]);
});

test.each([
  ['if heat == .usual { Text("Yes") }', "Yes"],
  ['switch heat { case .usual: Text("Yes")\ndefault: Text("No") }', "Yes"],
  ['if vents.contains(.top) { Text("Maybe") }', "Maybe"],
  ["Text(shouted().name)", "{shouted().name}"],
  ["Text(captured())", "{captured()}"],
])("nothing is taken for what it only looks like: %s", async (view, title) => {
  const { rows } = await menu(
    view,
    `enum Heat { case low, high
      static let usual = Heat.low }
    let heat: Heat = .low
    let vents: Vents = [.all]
    struct Pot { var name: String }
    func shouted() -> Pot { var pot = Pot(name: "a"); pot.shout(); return pot }
    func captured() -> String { var name = "a"; let rename = { name = "b" }; rename(); return name }`,
  );
  expect(rows).toEqual([title]);
});

test.each([
  ["[5, 3660]", "\\(Duration.seconds($0).formatted(.units()))", "", ["5 sec", "1 hr, 1 min"]],
  ["[0.5, 2]", "\\($0)x", "", ["0.5x", "2.0x"]],
  ["[90, 30]", "\\(max(1, $0 / 60)) min \\(Double($0) / 60)", "", ["1 min 1.5", "1 min 0.5"]],
  [
    "[0.254]",
    "\\($0.percent)%",
    "extension Double { var percent: Int { Int((self * 100).rounded()) } }",
    ["25%"],
  ],
])("numbers are worked out as Swift does: %s", async (list, title, more, rows) => {
  expect((await menu(`ForEach(${list}) { Button("${title}") {} }`, more)).rows).toEqual(rows);
});

test("rows that would all read the same are a run-time list", async () => {
  const { nodes, notes } = await menu('ForEach([1, 2, 3]) { Button("\\(foreign($0)) cones") {} }');
  expect([nodes.map(({ kind }) => kind), notes.length]).toEqual([["dynamicList"], 1]);
});

test("an inline picker with a run-time list is a section", async () => {
  const { nodes } = await menu(
    'Picker("Cone", selection: $cone) { Text("None"); ForEach(cones) { Text($0.name) } }.pickerStyle(.inline)',
  );
  expect(nodes.map(({ kind }) => kind)).toEqual(["header", "item", "dynamicList"]);
});

test("a label that only another system draws is blank", async () => {
  const helper = 'func dots() -> some View {\n#if os(iOS)\nImage(systemName: "ellipsis")\n#endif\n}';
  const { nodes } = await menu('Menu { Button("Cool") {} } label: { AnyView(dots()) }', helper);
  expect(nodes[0].title).toBe("");
});

test("LaunchAtLogin's toggle has a title of its own", async () => {
  expect((await menu("LaunchAtLogin.Toggle()")).rows).toEqual(["Launch at login"]);
});

test.each([
  [
    "a fallback's property",
    'Button((saved[id] ?? Step(title: "Cool")).title) {}',
    "struct Step { let title: String }",
  ],
  [
    "a constant after a semicolon",
    "Button(Words.cool) {}",
    'struct Words {\n static let a = """\n b\n """;\n static let cool = "Cool"\n}',
  ],
  [
    "what the app adds to a package's enumeration",
    "ForEach(steps) { Button($0.title) {} }",
    'let steps: [Step] = [.cool]\nextension Step { var title: String { switch self { case .fire: "Fire"; case .cool: "Cool" } } }',
  ],
  [
    "a modifier that calls another",
    'Button("Cool") {}.watched()',
    "extension View {\n func watched() -> some View { backed() }\n func backed() -> some View { background { Watcher() } }\n}",
  ],
  ["Markdown in a key", 'Button("**Cool**") {}', ""],
  [
    "a text that a language setting chooses",
    "Button(Words.shared.cool) {}",
    'enum AppLanguage { case zh, en }\nclass Words { static let shared = Words()\n var language: AppLanguage = .zh\n var cool: String { switch language { case .zh: "冷"; case .en: "Cool" } } }',
  ],
  ["one that a flag chooses", 'Button(app.isEnglish ? "Cool" : "冷") {}', ""],
  [
    "a title as it is at rest",
    "Button(title) {}",
    'var title: String { switch kiln.state { case .cooling: "Stop"; case .idle: "Cool" } }',
  ],
  [
    "one that is neither blank nor under way",
    "Button(title) {}",
    'var title: String { switch kiln.state { case .a: ""; case .b: "Cooling…"; case .c: "Cool" } }',
  ],
  ["a noun that agrees with its number", 'Button("^[Cool](inflect: true)") {}', ""],
])("%s", async (_, code, more) => {
  expect((await menu(code, more)).rows).toEqual(["Cool"]);
});
