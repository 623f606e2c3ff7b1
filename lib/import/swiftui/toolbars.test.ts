import { expect, test } from "vitest";
import { sheetOf } from "../../design/query";
import { resolve } from "../../design/resolve";
import { read, rowsOf, titled } from "../testing";

/** Imports a view called Chart. */
async function view(body: string, members = "", declarations = "") {
  const { design, notes } = await read(
    `import SwiftUI\nstruct Chart: View {\nvar body: some View {\n${body}\n}\n${members}\n}\n${declarations}`,
  );
  return { design, ...resolve(design), notes: notes.map(({ message }) => message) };
}

test("a toolbar's views become the controls that they are on a Mac", async () => {
  const { toolbars, notes } = await view(
    `Map().toolbar {
      ToolbarItemGroup(placement: .primaryAction) {
        Button(action: add) { Image(systemName: "plus") }.help("Add Buoy")
        Button("Plot") { plot() }.disabled(route == nil)
        Spacer()
        Toggle("Grid", systemImage: "grid", isOn: $grid)
        Menu("Layers") { Button("Depths") {}; Spacer(); ControlGroup { Button("Lights") {} } }
        Picker("Units", selection: $units) { Text("Feet").tag(0) }
        ControlGroup("Zoom") { Button("In") {}; Button("Out") {} }
        ControlGroup { Toggle("Wind", isOn: .constant(true)) }
      }
      ToolbarItem(placement: .principal) {
        Picker("Mode", selection: $mode) { Image(systemName: "map").tag(0) }.pickerStyle(.segmented)
      }
      ToolbarSpacer(.fixed)
      ToolbarItem(placement: .navigation) { Button(action: side) { Image(systemName: "sidebar.left") } }
    }
    .searchable(text: $query, prompt: "Harbours")`,
    "func side() { NSApp.sendAction(#selector(NSSplitViewController.toggleSidebar(_:)), to: nil, from: nil) }",
  );
  expect(notes).toEqual([]);
  expect(toolbars).toMatchObject([{ title: "Chart", customizable: false }]);
  expect(toolbars[0].children).toMatchObject([
    { kind: "toolbarStandard", standard: "sidebar" },
    { style: "image", title: "Add Buoy", action: "add", image: { symbol: "plus" } },
    { style: "push", title: "Plot", enabledWhen: "hasRoute" },
    { kind: "space", flexible: true },
    { style: "toggle", title: "Grid" },
    { kind: "pullDown", children: [{ title: "Depths" }, { title: "Lights" }] },
    { kind: "popUp", children: [{ title: "Feet" }] },
    { kind: "segmented", mode: "momentary", children: [{ action: "in" }, { action: "out" }] },
    { mode: "selectAny", children: [{ title: "Wind", selected: true }] },
    { mode: "selectOne", centered: true, children: [{ image: { symbol: "map" } }] },
    { kind: "space" },
    { kind: "searchField", prompt: "Harbours" },
  ]);
});

test("a toolbar with an id can be customised, and takes its scene's style", async () => {
  const { toolbars } = await view(
    'Map().toolbar(id: "chart") { Tools() }',
    "",
    `struct Tools: CustomizableToolbarContent { var body: some CustomizableToolbarContent {
      ToolbarItem(id: "a", showsByDefault: false) { Button("A") {} }
      ToolbarItem(id: "b") { if isOpen { Button("B") {} } }.defaultCustomization(.hidden) } }
    struct Tides: App { var body: some Scene {
      Window("Log", id: "log") { Log() }.windowToolbarStyle(.expanded)
      WindowGroup { Chart() }.windowToolbarStyle(.unifiedCompact(showsTitle: false)).windowToolbarLabelStyle(fixed: .iconOnly) } }`,
  );
  expect(toolbars).toMatchObject([
    {
      identifier: "chart",
      customizable: true,
      style: "unifiedCompact",
      showsTitle: false,
      displayMode: "iconOnly",
      children: [
        { identifier: "a", paletteOnly: true },
        { identifier: "b", paletteOnly: true, shownWhen: "isOpen" },
      ],
    },
  ]);
});

test("the modifiers of one window add up to one toolbar", async () => {
  const { toolbars, notes } = await view(
    `NavigationSplitView { List {}.toolbar { Button("A") {} } } detail: { Map().toolbar(content: more).toolbar(.hidden) }
    .sheet(isPresented: $a) { Log().toolbar { Button("C") {} } }
    .sheet(isPresented: $b) { Form {}.toolbar { ToolbarItem(placement: .confirmationAction) { Button("Done") {} } } }`,
    'func more() -> some ToolbarContent { ToolbarItem { Button("B") {} } }',
    `extension View { func bar(_ items: () -> some View) -> some View { toolbar { items() } } }
    struct Spare: ToolbarContent { var body: some ToolbarContent { ToolbarItem { Menu("D") {} } } }`,
  );
  expect(toolbars.map(rowsOf)).toEqual([["A", "B"], ["C"], ["D"]]);
  expect(notes).toEqual([expect.stringMatching(/buttons of a sheet/)]);
});

test.each([
  ["Slider(value: $zoom)", "placeholder", /not a control/],
  ['Text("Ready")', "placeholder", /no plain text/],
  ["ForEach(tools) { Button($0.name) {} }", "placeholder", /cannot hold this/],
  ['Button("A") {}.keyboardShortcut("a")', "toolbarButton", /no shortcut/],
  ['Button(on ? "Stop" : "Go") {}', "toolbarButton", /no second title/],
  ['TextField("Name", text: $name)', "searchField", /text field/],
  ['ToolbarItem(placement: .keyboard) { Button("A") {} }\nSpacer()', "space", /Touch Bar/],
])("what a toolbar loses has a note: %s", async (code, kind, message) => {
  const { toolbars, notes } = await view(`Map().toolbar {\n${code}\n}`);
  expect(toolbars[0].children).toMatchObject([{ kind }]);
  expect(notes.join()).toMatch(message);
});

test("swipe actions join the context menu of their row, or get one", async () => {
  const { contextMenus, notes } = await view(`List {
    Boat().swipeActions { Button("Moor") {} }
    Buoy().swipeActions { Button("Sink", role: .destructive) {}.tint(.red) }
      .contextMenu { Button("Light") {} }
      .swipeActions(edge: .leading, allowsFullSwipe: false) { Menu("More") { Button("A") {} } }
      .swipeActions(edge: .trailing) { Button("Move") {} } }`);
  expect(contextMenus.map(({ children }) => children)).toMatchObject([
    [
      { title: "Light" },
      { edge: "trailing", children: [{ title: "Sink", role: "destructive" }, { title: "Move" }] },
      { edge: "leading", fullSwipe: false, children: [{ kind: "item", title: "More" }] },
    ],
    [{ edge: "trailing", children: [{ title: "Moor" }] }],
  ]);
  expect(notes).toEqual([expect.stringMatching(/Only buttons/)]);
});

test("a confirmation dialog is an action sheet, presented by the items that set its flag", async () => {
  const { design, actionSheets, notes } = await view(
    `Map().contextMenu {
      Button("Erase…") { target = route; asks = true }
      Button("Save and Ask") { save(); asks = true }
    }
    .toolbar { Button("Clear") { asks.toggle() } }
    .confirmationDialog("Erase the route?", isPresented: $asks, presenting: target) { _ in
      Button("Erase", role: .destructive) { erase() }
      Button("Keep", role: .cancel) {}
    } message: { _ in Text("It cannot be restored.") }`,
    "",
    'struct Log: View { var body: some View { Text("").contextMenu { Button("Other") { asks = true } } } }',
  );
  expect(notes).toEqual([]);
  expect(actionSheets).toMatchObject([
    {
      title: "Erase the route?",
      message: "It cannot be restored.",
      children: [{ action: "erase" }, { role: "cancel", action: undefined }],
    },
  ]);
  const presents = (title: string) => sheetOf(resolve(design), titled(design, title)) !== undefined;
  expect(["Erase…", "Clear", "Save and Ask", "Other"].map(presents)).toEqual([true, true, false, false]);
});

test("a toolbar is found in a constant, and in a pasted snippet", async () => {
  const { toolbars } = await view('let map = Map().toolbar { Button("A") {} }\nmap');
  const snippet = await read('ToolbarItem { Button("B") {} }\nToolbarItem { Button("C") {} }');
  expect([...toolbars, ...resolve(snippet.design).toolbars].map(rowsOf)).toEqual([["A"], ["B", "C"]]);
});
