import { expect, test } from "vitest";
import { outline, readApp } from "./testing";

// Each case is its name, the rows that it gives, statements that fill `menu`, and then any members and declarations.
// `I(title)` makes an item. A row starts with `>` for each level, and ends in `?` if it has a condition.
// prettier-ignore
const IDIOMS = [
  ["a key and its modifiers that one test chooses", "A ⌃⌘K",
    `let i = menu.addItem(withTitle: "A", action: nil, keyEquivalent: isHot ? "k" : "")
    i.keyEquivalentModifierMask = isHot ? [.control, .command] : []`],
  ["a callback that adds a row, and one that fills the menu", "A|B|New",
    `check { _ in menu.addItem(I("New")) }
    fetch { _ in menu.addItem(I("A")); menu.addItem(I("B")) }`],
  ["a function that is named by a picture", "A",
    `menu.addItem(I(title))`, `var title: String { 🔤("A") }`, `func 🔤(_ key: String) -> String { key }`],
  ["a title that starts as its format", "Cone {cone}",
    `row = I("Cone %@")
    menu.addItem(row)
    if isHot { row.title = String(format: "Cone %@", cone) }`, `var row: NSMenuItem!`],
  ["an object from elsewhere that describes a case", "A",
    `let step = book.step(for: .a)
    menu.addItem(I(step.title))`, `let book: Book`,
    `enum K { case a }
    struct Step { let title: String }
    class Book { func step(for key: K) -> Step { Step(title: "A") } }`],
  ["an index that a search gives", "A|B?|X|Z",
    `let a = I("A"), b = I("B")
    menu.addItem(a)
    if isHot { menu.addItem(b) }
    menu.addItem(I("Z"))
    menu.insertItem(I("X"), at: (menu.items.firstIndex(of: b) ?? 0) + 1)`],
  ["a function that only a loop calls", "A|[dynamicList] Cones",
    `menu.addItem(I("A")); kept = menu`,
    `var kept: NSMenu!
    func reload() { for cone in cones { list(cone: cone) } }
    func list(cone: Cone) { kept.addItem(NSMenuItem(title: cone.name ?? "Untitled", action: nil, keyEquivalent: "")) }`],
  ["a text that a language setting chooses", "Cool",
    `menu.addItem(I(cool))`,
    `var language: AppLanguage = .zh
    var cool: String { language == .zh ? "冷" : "Cool" }`, `enum AppLanguage { case zh, en }`],
  ["lengths of time", "1 minute|1 hour, 30 minutes",
    `let formatter = DateComponentsFormatter()
    formatter.unitsStyle = .full
    for minutes in [1, 90] {
      let title = formatter.string(from: TimeInterval(minutes * 60)) ?? ""
      menu.addItem(I(title))
    }`],
  ["a deferred statement", "A|B",
    `defer { menu.addItem(I("B")) }
    menu.addItem(I("A"))`],
  ["items kept in a dictionary", "A ⌘K",
    `items[.a] = I("A")
    items[.a]?.keyEquivalent = "k"
    menu.addItem(items[.a]!)`,
    `var items: [K: NSMenuItem] = [:]`,
    `enum K { case a, b }`],
  ["lines joined by a backslash", "Fire the “big” kiln",
    `menu.addItem(I("""\n  Fire the \\\n  \\u{201C}big” \\\n  kiln\n  """))`],
  ["a raw string on a line of its own", "Cone \\6",
    `menu.addItem(I(#"""\n    Cone \\6\n    """#))`],
  ["a dictionary's default", "Z",
    `let t = ["a": "A"]
    menu.addItem(I(t["b", default: "Z"]))`],
  ["a dictionary's sorted keys", "A|B",
    `let rows = ["B": "a", "A": "b"]
    for t in rows.keys.sorted() { menu.addItem(I(t)) }`],
  ["a union of modifiers", "A ⌥⌘K",
    `let i = menu.addItem(withTitle: "A", action: nil, keyEquivalent: "k")
    i.keyEquivalentModifierMask = NSEvent.ModifierFlags.command.union(.option)`],
  ["a modifier put into a variable", "A ⌥⌘K",
    `let i = menu.addItem(withTitle: "A", action: nil, keyEquivalent: "k")
    var m: NSEvent.ModifierFlags = .command
    m.insert(.option)
    i.keyEquivalentModifierMask = m`],
  ["a modifier taken out", "A ⌥K",
    `let i = menu.addItem(withTitle: "A", action: nil, keyEquivalent: "k")
    i.keyEquivalentModifierMask = [.command, .option]
    i.keyEquivalentModifierMask.remove(.command)`],
  ["modifiers as bits", "A ⌥⌘K",
    `let i = menu.addItem(withTitle: "A", action: nil, keyEquivalent: "k")
    i.keyEquivalentModifierMask = NSEvent.ModifierFlags(rawValue: NSEvent.ModifierFlags.command.rawValue | NSEvent.ModifierFlags.option.rawValue)`],
  ["a set of modifiers inside another", "A ⌥⇧⌘K",
    `let i = menu.addItem(withTitle: "A", action: nil, keyEquivalent: "k")
    let base: NSEvent.ModifierFlags = [.command, .option]
    i.keyEquivalentModifierMask = [base, .shift]`],
  ["modifiers compared with none", "A ⌘K",
    `let i = menu.addItem(withTitle: "A", action: nil, keyEquivalent: "k")
    let m: NSEvent.ModifierFlags = []
    if m != [] { i.keyEquivalentModifierMask = m }`],
  ["a list reduced in place", "A|B",
    `menu.items = ["A", "B"].reduce(into: [NSMenuItem]()) { $0.append(I($1)) }`],
  ["groups joined by reducing", "A|-|B|-",
    `menu.items = [[I("A")], [I("B")]].reduce([]) { $0 + $1 + [.separator()] }`],
  ["a method named with its labels", "A|B",
    `[I("A"), I("B")].forEach(menu.addItem(_:))`],
  ["an initialiser passed by name", "A|B",
    `menu.items = ["A", "B"].map(Row.init(label:))`,
    "",
    `class Row: NSMenuItem { init(label: String) { super.init(title: label, action: nil, keyEquivalent: "") } }`],
  ["a labelled method passed by name", "A|B",
    `["A", "B"].map(mk).forEach(menu.addItem)`,
    `func mk(title: String) -> NSMenuItem { I(title) }`],
  ["descriptions sorted by a field", "A|B",
    `for r in [R(t: "B", o: 2), R(t: "A", o: 1)].sorted(by: { $0.o < $1.o }) { menu.addItem(I(r.t)) }`,
    "",
    `struct R { let t: String; let o: Int }`],
  ["a structure is copied before it is changed", "A ⌘K|A",
    `let a = R(t: "A")
    for r in [a.key("k"), a] { menu.addItem(withTitle: r.t, action: nil, keyEquivalent: r.k) }`,
    "",
    `struct R { var t: String; var k = ""
    func key(_ k: String) -> R { var c = self; c.k = k; return c } }`],
  ["a structure that collects items", "A|-|B",
    `var s = S()
    s.add("A")
    s.sep()
    s.add("B")
    menu.items = s.items`,
    "",
    `struct S { var items: [NSMenuItem] = []
    mutating func add(_ t: String) { items.append(I(t)) }
    mutating func sep() { items.append(.separator()) } }`],
  ["an object that collects descriptions", "A|B",
    `let s = S()
    s.add("A")
    s.add("B")
    for r in s.rows { menu.addItem(I(r)) }`,
    "",
    `final class S { private(set) var rows: [String] = []
    func add(_ t: String) { rows.append(t) } }`],
  ["descriptions added to an inout list", "A|B",
    `var rows: [Row] = []
    fill(&rows)
    for r in rows { if case let .text(t) = r { menu.addItem(I(t)) } }`,
    `func fill(_ rows: inout [Row]) { rows.append(.text("A")); rows.append(.text("B")) }`,
    `enum Row { case text(String), divider }`],
  ["a mutating extension of Array", "A|B",
    `var rows: [NSMenuItem] = []
    rows.add("A")
    rows.add("B")
    menu.items = rows`,
    "",
    `extension Array where Element == NSMenuItem { mutating func add(_ t: String) { append(I(t)) } }`],
  ["an operator of the app's own", "A|B",
    `menu <<< I("A")
    menu <<< I("B")`,
    "",
    `infix operator <<<
    func <<< (m: NSMenu, i: NSMenuItem) { m.addItem(i) }`],
  ["an overloaded operator", "Z|A",
    `menu.addItem(I("Z"))
    menu += I("A")`,
    "",
    `extension NSMenu { static func += (m: NSMenu, i: NSMenuItem) { m.addItem(i) } }`],
  ["a prefix operator that makes a title", "A",
    `menu.addItem(I(Words.a.raw))`,
    "",
    `struct Words { let raw: String; static let a = ›"A" }
    prefix operator ›
    prefix func ›(text: String) -> Words { Words(raw: text) }`],
  ["a builder that turns lines into items", "A|-|B",
    `menu.items = make { "A"; Divider(); "B" }`,
    `func make(@MB _ c: () -> [NSMenuItem]) -> [NSMenuItem] { c() }`,
    `struct Divider {}
    @resultBuilder enum MB {
    static func buildExpression(_ t: String) -> [NSMenuItem] { [I(t)] }
    static func buildExpression(_ t: Divider) -> [NSMenuItem] { [.separator()] }
    static func buildBlock(_ p: [NSMenuItem]...) -> [NSMenuItem] { p.flatMap { $0 } } }`],
  ["a builder that gives a menu", "S|>A|>B",
    `let s = I("S")
    s.submenu = make { 
    I("A")
    I("B") }
    menu.addItem(s)`,
    `func make(@MenuBuilder _ c: () -> NSMenu) -> NSMenu { c() }`,
    `@resultBuilder enum MenuBuilder { static func buildBlock(_ p: NSMenuItem...) -> NSMenu { let m = NSMenu(); m.items = p; return m } }`],
  ["a builder with any name", "A|B",
    `menu.items = make { 
    I("A")
    I("B") }`,
    `func make(@Rows _ c: () -> [NSMenuItem]) -> [NSMenuItem] { c() }`,
    `@resultBuilder enum Rows { static func buildBlock(_ p: NSMenuItem...) -> [NSMenuItem] { p } }`],
  ["a generic type's cases", "One|Two",
    `add(E.self, to: menu)`,
    `func add<T: CaseIterable & RawRepresentable>(_ t: T.Type, to menu: NSMenu) where T.RawValue == String { for c in T.allCases { menu.addItem(I(c.rawValue)) } }`,
    `enum E: String, CaseIterable { case a = "One", b = "Two" }`],
  ["a case with a description", "One|Two",
    `for c in E.allCases { menu.addItem(withTitle: "\\(c)", action: nil, keyEquivalent: "") }`,
    "",
    `enum E: CaseIterable, CustomStringConvertible { case a, b
    var description: String { self == .a ? "One" : "Two" } }`],
  ["an observer that sets the title", "A",
    `let i = Row()
    i.label = "A"
    menu.addItem(i)`,
    "",
    `class Row: NSMenuItem { var label = "" { didSet { title = label } } }`],
  ["an overridden title", "A",
    `menu.addItem(Row())`,
    "",
    `class Row: NSMenuItem { override var title: String { get { "A" } set {} } }`],
  ["a synchronous dispatch", "A|B",
    `DispatchQueue.main.sync { menu.addItem(I("A")) }
    menu.addItem(I("B"))`],
  ["a labelled loop", "A|C",
    `outer: for g in [["A", "x", "B"], ["C"]] { for t in g { if t == "x" { continue outer }
    menu.addItem(I(t)) } }`],
  ["an assignment to a tuple", "A ⌘K",
    `let i = NSMenuItem()
    (i.title, i.keyEquivalent) = ("A", "k")
    menu.addItem(i)`],
  ["an alias of a tuple", "A ⌘A",
    `let rows: [Row] = [("A", "a")]
    for r in rows { menu.addItem(withTitle: r.title, action: nil, keyEquivalent: r.key) }`,
    `typealias Row = (title: String, key: String)`],
  ["a text that is split", "A|B",
    `for t in "A,B".components(separatedBy: ",") { menu.addItem(I(t)) }`],
  ["a text that is cut and joined", "Open",
    `let t = "open"
    menu.addItem(withTitle: t.prefix(1).uppercased() + t.dropFirst(), action: nil, keyEquivalent: "")`],
  ["a text that is appended to", "A…",
    `var t = "A"
    t.append("…")
    menu.addItem(I(t))`],
  ["an attributed title in parts", "AB",
    `let s = NSMutableAttributedString(string: "A")
    s.append(NSAttributedString(string: "B"))
    let i = NSMenuItem()
    i.attributedTitle = s
    menu.addItem(i)`],
  ["a chain that starts with a dot", "A ⌘K",
    `menu.addItem(.make("A").key("k"))`,
    "",
    `extension NSMenuItem { static func make(_ t: String) -> NSMenuItem { I(t) }
    func key(_ k: String) -> Self { keyEquivalent = k; return self } }`],
  ["a constant of String joined to a literal", "A: none",
    `menu.addItem(I(.label + "none"))`,
    "",
    `extension String { static let label = "A: " }`],
  ["a package's method that sets an item up", "A ⌘K",
    `menu.addItem(I("A").customize { $0.keyEquivalent = "k" })`],
  ["a structure inside a function", "A|B",
    `struct R { let t: String }
    for r in [R(t: "A"), R(t: "B")] { menu.addItem(I(r.t)) }`],
  ["a computed variable inside a function", "A|B",
    `var sep: NSMenuItem { I("B") }
    menu.addItem(I("A"))
    menu.addItem(sep)`],
  ["a value called as a function", "A",
    `let f = F()
    menu.addItem(f("A"))`,
    "",
    `struct F { func callAsFunction(_ t: String) -> NSMenuItem { I(t) } }`],
  ["a tree of descriptions", "S|>A|>-|B",
    `for n in [N.sub("S", [.item("A"), .sep]), .item("B")] { menu.addItem(n.make()) }`,
    "",
    `indirect enum N { case item(String), sep, sub(String, [N])
    func make() -> NSMenuItem { switch self { case .item(let t): return I(t)
    case .sep: return .separator()
    case let .sub(t, c): let i = I(t); let m = NSMenu(); c.forEach { m.addItem($0.make()) }; i.submenu = m; return i } } }`],
  ["conditional casts", "A|-|B",
    `let rows: [Any] = ["A", 1, I("B")]
    for r in rows { if let t = r as? String { menu.addItem(I(t)) } else if let i = r as? NSMenuItem { menu.addItem(i) } else { menu.addItem(.separator()) } }`],
  ["casts in a switch", "A|-",
    `let rows: [P] = [T(), D()]
    for r in rows { switch r { case is D: menu.addItem(.separator())
    case let t as T: menu.addItem(I(t.t))
    default: break } }`,
    "",
    `protocol P {}
    struct T: P { let t = "A" }
    struct D: P {}`],
  ["an open range in a switch", "Low|High",
    `for n in [1, 90] { let t: String
    switch n { case ..<10: t = "Low"
    default: t = "High" }
    menu.addItem(I(t)) }`],
  ["a separator on every other turn", "A|-|B",
    `for (i, t) in ["A", "B"].enumerated() { if !i.isMultiple(of: 2) { menu.addItem(.separator()) }
    menu.addItem(I(t)) }`],
  ["a slice", "B|C",
    `for t in ["A", "B", "C"][1...] { menu.addItem(I(t)) }`],
  ["rows removed by a test", "A",
    `var r = ["A", "B"]
    r.removeAll { $0 == "B" }
    for t in r { menu.addItem(I(t)) }`],
  ["an element that is replaced", "A|C",
    `var r = [I("A"), I("B")]
    r[1] = I("C")
    menu.items = r`],
  ["an item's own menu", "B",
    `let a = I("A")
    menu.addItem(a)
    menu.addItem(I("B"))
    a.menu?.removeItem(a)`],
  ["a copy of a menu", "S|>A|T|>A|>B",
    `let m = NSMenu()
    m.addItem(I("A"))
    let c = m.copy() as! NSMenu
    c.addItem(I("B"))
    let s = I("S"), t = I("T")
    s.submenu = m
    t.submenu = c
    menu.items = [s, t]`],
  ["key-value coding", "A ⌘K",
    `let a = I("A")
    a.setValue("k", forKey: "keyEquivalent")
    menu.addItem(a)`],
  ["the default of a recordable shortcut", "A ⌥⌘K",
    `let a = I("A")
    a.setShortcut(for: .toggle)
    menu.addItem(a)`,
    "",
    `import KeyboardShortcuts
    extension KeyboardShortcuts.Name { static let toggle = Self("toggle", default: .init(.k, modifiers: [.command, .option])) }`],
  ["a capture list", "A",
    `let f = { [weak self, title = "A"] in menu.addItem(I(title)) }
    f()`],
  ["another class puts the steps in order", "A|B|C",
    "",
    `let menu = NSMenu()
    func last() { menu.addItem(I("C")) }
    func mid() { menu.addItem(I("B")) }
    func first() { menu.addItem(I("A")); statusItem.menu = menu }`,
    `class App { let k = Kiln()
    func applicationDidFinishLaunching(_ n: Notification) { k.first(); k.mid(); k.last() } }`],
  ["a description written as a string", "A|-|B",
    `let rows: [Row] = ["A", .sep, "B"]
    for r in rows { menu.addItem(r.item) }`,
    "",
    `struct Row: ExpressibleByStringLiteral { let item: NSMenuItem
    init(stringLiteral t: String) { item = I(t) }
    init(item: NSMenuItem) { self.item = item }
    static var sep: Row { Row(item: .separator()) } }`],
  ["an enumeration's initialiser", "B",
    `menu.addItem(withTitle: E(n: 2).rawValue, action: nil, keyEquivalent: "")`,
    "",
    `enum E: String { case a = "A", b = "B"
    init(n: Int) { self = n == 1 ? .a : .b } }`],
  ["a negated test on a list", "a|c",
    `for c in E.allCases where ![.b].contains(c) { menu.addItem(I(c.rawValue)) }`,
    "",
    `enum E: String, CaseIterable { case a, b, c }`],
  ["structures compared", "A|-|B",
    `for r in [Row(t: "A"), .sep, Row(t: "B")] { menu.addItem(r == .sep ? .separator() : I(r.t)) }`,
    "",
    `struct Row: Equatable { let t: String; static let sep = Row(t: "-") }`],
  ["a nested type in lower case", "A",
    `menu.addItem(I(K.strings.a))`,
    "",
    `struct K { struct strings { static let a = "A" } }`],
  ["a menu reached through the view that has it", "A|B ⌘K",
    "",
    `func load() { table.menu = NSMenu()
    table.menu?.addItem(I("A"))
    table.menu?.items.append(I("B"))
    table.menu?.items[1].keyEquivalent = "k" }`],
  ["a loop that picks among rows", "copy?|open?|mute?",
    `for command in model.commands as [Command] { switch command {
    case .copy: menu.addItem(I(command.rawValue))
    case .open: menu.addItem(I(command.rawValue))
    case .mute: menu.addItem(I("mute")) } }`,
    "",
    `enum Command: String { case copy, open, mute }`],
  ["a list filled from the app's data", "A|[dynamicList] Names",
    `var names: [String] = []
    model.all.forEach { names.append($0.name) }
    menu.addItem(I("A"))
    for name in names { menu.addItem(I(name)) }`],
  ["old key codes", "A ⌘←|B",
    `menu.addItem(withTitle: "A", action: nil, keyEquivalent: "\\u{1c}")
    menu.addItem(withTitle: "B", action: nil, keyEquivalent: "\\0")`],
  ["a custom view's words", "Recent",
    `let row = NSMenuItem()
    row.view = NSHostingView(rootView: Heading(title: "Recent"))
    menu.addItem(row)`],
  ["one helper that makes two menus", "A|[contextMenu] M|B",
    "",
    `func load() { left.menu = make("A"); right.menu = make("B") }
    func make(_ t: String) -> NSMenu { let m = NSMenu(); m.addItem(I(t)); return m }`],
  ["a subclass's rows, through an observer", "A|Quit",
    "",
    "",
    `class Base { let statusItem = NSStatusBar.system.statusItem(withLength: 1)
    var menuItems: [NSMenuItem] = [] { didSet { build() } }
    init() { build() }
    func build() { let m = NSMenu(); menuItems.forEach(m.addItem); m.addItem(I("Quit")); statusItem.menu = m } }
    protocol Meter {}
    typealias Both = Base & Meter
    class Heat: Both { let a = I("A")
    override init() { super.init(); menuItems.append(a) } }`],
  ["a set of keys with extensions", "A ⌥⌘K|B ⌘J",
    `menu.addItem(NSMenuItem("A", keys: [.option, .command, "k"]))
    menu.addItem(NSMenuItem("B", keys: "j"))`,
    "",
    `enum Key: ExpressibleByStringLiteral { case letter(String), option, command
    init(stringLiteral text: String) { self = .letter(text) } }
    extension NSEvent { typealias Keys = Set<Key> }
    extension NSEvent.Keys {
    var letter: String { for key in self { if case .letter(let text) = key { return text } }
    return "" }
    var mask: NSEvent.ModifierFlags { contains(.option) ? [.option, .command] : .command } }
    extension NSMenuItem { convenience init(_ title: String, keys: NSEvent.Keys) { self.init(title: title, action: nil, keyEquivalent: keys.letter)
    keyEquivalentModifierMask = keys.mask } }`],
  ["structures with a body, as in SwiftUI", "A|S|>B|>C",
    `menu.items = Top().items()`,
    "",
    `protocol Part { var body: Part { get } }
    protocol Leaf { func leaves() -> [NSMenuItem] }
    extension Part { func items() -> [NSMenuItem] { (self as? Leaf)?.leaves() ?? body.items() } }
    struct Row: Part, Leaf { let t: String; func leaves() -> [NSMenuItem] { [I(t)] } }
    struct Many: Part, Leaf { let parts: [Part]; func leaves() -> [NSMenuItem] { parts.flatMap { $0.items() } } }
    struct Sub: Part, Leaf { let t: String; @Parts let inner: () -> Part
    func leaves() -> [NSMenuItem] { let i = I(t); i.submenu = NSMenu(); i.submenu!.items = inner().items(); return [i] } }
    @resultBuilder enum Parts { static func buildBlock(_ all: Part...) -> Part { Many(parts: all) } }
    struct Top: Part { @Parts var body: Part { Row(t: "A")
    Sub(t: "S") { Row(t: "B")
    Row(t: "C") } } }`],
  ["a subclass fills part of the menu", "A|B|Quit",
    "",
    "",
    `class Base { let statusItem = NSStatusBar.system.statusItem(withLength: 1)
    func install() { let m = NSMenu(); fill(m); m.addItem(I("Quit")); statusItem.menu = m }
    func fill(_ menu: NSMenu) {} }
    class Heat: Base { override func fill(_ menu: NSMenu) { menu.addItem(I("A")); menu.addItem(I("B")) } }`],
  ["the one type with a protocol's method", "A|B",
    `menu.addItem(I("A"))
    provider.rows().forEach { menu.addItem($0) }`,
    `var provider: Providing`,
    `protocol Providing { func rows() -> [NSMenuItem] }
    final class Real: Providing { func rows() -> [NSMenuItem] { [I("B")] } }`],
  ["an object that is handed in", "A|B",
    `menu.addItem(I("A"))
    section.add(to: menu)`,
    `private let section: Section
    init(section: Section) { self.section = section }`,
    `struct Section { func add(to menu: NSMenu) { menu.addItem(I("B")) } }`],
  ["a method that only one type has", "A|B",
    `menu.addItem(I("A"))
    menu.addItem(app.updater.makeUpdateItem())`,
    "",
    `final class Updater { func makeUpdateItem() -> NSMenuItem { I("B") } }`],
  ["a constant of a model", "Start?|Stop?",
    `if model.phase == .idle { menu.addItem(I(model.startTitle)) } else { menu.addItem(I("Stop")) }`,
    `let model: Model`,
    `final class Model: ObservableObject { var phase = Phase.idle
    let startTitle = "Start" }
    enum Phase { case idle, busy }`],
  ["an extension of Int", "5 min|10 min",
    `for n in [5, 10] { menu.addItem(I(n.minutes)) }`,
    "",
    `extension Int { var minutes: String { "\\(self) min" } }`],
  ["an open range, zipped", "A ⌘1|B ⌘2",
    `for (t, k) in zip(["A", "B"], 1...) { menu.addItem(withTitle: t, action: nil, keyEquivalent: String(k)) }`],
  ["an optional in a switch", "A|-",
    `for t in ["A", nil] { switch t { case .some(let x): menu.addItem(I(x))
    case .none: menu.addItem(.separator()) } }`],
  ["a modifier added to the default", "A ⌘K|>[alternate] B ⌥⌘K",
    `menu.addItem(withTitle: "A", action: nil, keyEquivalent: "k")
    let b = menu.addItem(withTitle: "B", action: nil, keyEquivalent: "k")
    b.isAlternate = true
    b.keyEquivalentModifierMask.formUnion(.option)`],
  ["a title given in validation", "Pause",
    `menu.addItem(withTitle: "", action: #selector(toggle), keyEquivalent: "")`,
    `func validateMenuItem(_ item: NSMenuItem) -> Bool { if item.action == #selector(toggle) { item.title = "Pause" }
    return true }`],
  ["a title given by another function", "Pause",
    "",
    `let menu = NSMenu()
    func install() { let i = NSMenuItem(); i.tag = 3; menu.addItem(i); statusItem.menu = menu }
    func refresh() { if let row = menu.item(withTag: 3) { row.title = "Pause" } }`],
  ["a flag that is toggled", "A|-|B",
    `var first = true
    for t in ["A", "B"] { if !first { menu.addItem(.separator()) } else { first.toggle() }
    menu.addItem(I(t)) }`],
  ["a queue", "A|B",
    `var q = ["A", "B"]
    while !q.isEmpty { let t = q.removeFirst(); menu.addItem(I(t)) }`],
  ["a case that is made from a setting", "A?|B",
    `if mode == .fast { menu.addItem(I("A")) }
    menu.addItem(I("B"))`,
    `var mode: Mode { .init(rawValue: defaults.mode) ?? .slow }`,
    `enum Mode: String { case slow, fast }`],
  ["a trailing closure after a default", "A",
    `menu.fill { [I("A")] }`,
    "",
    `extension NSMenu { func fill(_ target: AnyObject? = nil, rows: () -> [NSMenuItem]) { items = rows() } }`],
  ["a function of an enclosing type", "Quit",
    `menu.addItem(I(Words.Menu.quit))`,
    "",
    `enum Words { static func text(_ key: String, or fallback: String) -> String { fallback }
    enum Menu { static let quit = text("menu.quit", or: "Quit") } }`],
  ["rows that a publisher sends", "A|>[dynamicList] Items",
    `let holder = I("A")
    holder.submenu = NSMenu()
    store.$recent.sink { items in holder.submenu?.items = items }
    menu.addItem(holder)`],
  ["a title that is changed many times", "Idle",
    "",
    `let row = I("Idle")
    func install() { let menu = NSMenu(); menu.addItem(row); statusItem.menu = menu }
    func update() { let item = row
    for step in 1...30 { if isAt(step) { statusItem.menu?.item(at: 0)?.title = "Step \\(step)" } } }`],
  ["the name of the Mac, which is not the app's", "On {localizedName}",
    `menu.addItem(withTitle: "On " + Host.current().localizedName!, action: nil, keyEquivalent: "")`],
  ["a rebuild whose flags differ from call to call", "Fault?|Fire|Heating?",
    `shown = menu
    rebuild(heating: true)
    probe.read { self.rebuild(failed: true) }`,
    `var shown: NSMenu!
    func rebuild(heating: Bool = false, failed: Bool = false, debug: Bool = false) {
    shown.removeAllItems()
    if failed { shown.addItem(I("Fault")) }
    if debug { shown.addItem(I("Trace")) }
    shown.addItem(I("Fire"))
    if heating { shown.addItem(I("Heating")) } }`],
  ["the MenuBuilder package", "Open ⌥⌘O|-|More|>Quit ⌘Q",
    `menu.replaceItems {
    MenuItem("Open").shortcut("o", holding: [.option, .command]).onSelect { open() }
    SeparatorItem()
    MenuItem("More").submenu { MenuItem("Quit").shortcut("q") } }`,
    "",
    `import MenuBuilder`],
];

test.each(IDIOMS)("%s", async (_, rows, statements, members = "", declarations = "") => {
  const install = `func install() {\nlet menu = NSMenu()\n${statements}\nstatusItem.menu = menu\n}`;
  const source = `import AppKit
final class Kiln: NSObject {
let statusItem = NSStatusBar.system.statusItem(withLength: 20)
${statements && install}
${members}
}
${declarations.replace(/^ +/gm, "")}
`.replace(/\bI\(([^()]*)\)/g, 'NSMenuItem(title: $1, action: #selector(run), keyEquivalent: "")');
  const { design } = await readApp({ "App/Kiln.swift": source });
  const lines = outline(design)
    .slice(1)
    .map((line) =>
      line
        .replace(/^ {2}/, "")
        .replace(/ if .*/, "?")
        .replaceAll("  ", ">"),
    );
  expect(lines.join("|")).toBe(rows);
});

test("rows that a delegate supplies one by one get a note", async () => {
  const { notes } = await readApp({
    "App/Kiln.swift": `import AppKit
final class Kiln: NSObject, NSMenuDelegate {
  let statusItem = NSStatusBar.system.statusItem(withLength: 20)
  func install() {
    let menu = NSMenu()
    menu.addItem(withTitle: "A", action: nil, keyEquivalent: "")
    menu.delegate = self
    statusItem.menu = menu
  }
  func numberOfItems(in menu: NSMenu) -> Int { 3 }
}`,
  });
  expect(notes).toContainEqual(
    expect.objectContaining({ line: 10, message: expect.stringContaining("one by one") }),
  );
});

test("a SwiftUI view's coordinator fills the menu that it is the delegate of", async () => {
  const { design } = await readApp({
    "App/Kiln.swift": `struct Shelf: NSViewRepresentable {
  func makeCoordinator() -> Coordinator { Coordinator() }
  func makeNSView(context: Context) -> NSView {
    let menu = NSMenu(title: "Pots")
    menu.delegate = context.coordinator
    table.menu = menu
    return table
  }
  class Coordinator: NSObject, NSMenuDelegate {
    func menuNeedsUpdate(_ menu: NSMenu) { menu.addItem(withTitle: "Glaze", action: nil, keyEquivalent: "") }
  }
}`,
  });
  expect(outline(design)).toEqual(["[contextMenu] Pots", "  Glaze"]);
});

test("a loop's rows that a later filling clears get a note", async () => {
  const { notes } = await readApp({
    "App/Kiln.swift": `class Kiln: NSObject {
  let menu = NSMenu()
  func listPots() {
    for pot in shelf.pots { menu.addItem(withTitle: pot.name, action: nil, keyEquivalent: "") }
  }
  func reset() {
    menu.removeAllItems()
    menu.addItem(withTitle: "Fire", action: nil, keyEquivalent: "")
  }
  func applicationDidFinishLaunching(_ note: Notification) {
    listPots()
    reset()
    statusItem.menu = menu
  }
}`,
  });
  expect(notes).toContainEqual(
    expect.objectContaining({ line: 4, message: expect.stringContaining("also adds") }),
  );
});
