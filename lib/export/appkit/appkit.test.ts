import { expect, test } from "vitest";
import { createNode, standardItem } from "../../design/create";
import { resolve } from "../../design/resolve";
import { STANDARD_ITEM_IDS, STANDARD_ITEMS } from "../../design/standard-items";
import { TEMPLATES } from "../../design/templates";
import { item, option } from "../../design/templates/parts";
import { exported, template, withTools } from "../swift/testing/designs";
import { appkit } from ".";

const of = (design) => exported(appkit, design);
const tools = (...rows) => of(withTools(rows)).flat;
const toolbar = (...items) => of(withTools([], [createNode("toolbar", {}, items)]));

test("every standard item has its selector, tag and target", () => {
  for (const id of STANDARD_ITEM_IDS) {
    const { selector, action, tag, fontManager } = STANDARD_ITEMS[id];
    const row = /NSMenuItem\("Probe"(.*?) NSMenuItem\("End"/.exec(
      tools({ ...standardItem(id), title: "Probe" }, item("End")),
    )[1];
    const sent = /action: (?:#selector\(\w+\.(\w+)\(_:\)\)|NSSelectorFromString\("(\w+):"\))/.exec(row);
    expect(sent?.[1] ?? sent?.[2], id).toBe(selector?.slice(0, -1) ?? action);
    expect(/\\\.tag, (\d+)/.exec(row)?.[1], id).toBe(tag?.toString());
    expect(row.includes("\\.target, NSFontManager.shared"), id).toBe(fontManager === true);
  }
});

test("the Services, Window, Help and Font menus are registered", () => {
  const { text } = of(template("standard"));
  for (const name of ["servicesMenu = $0", "windowsMenu = $0", "helpMenu = $0", "setFontMenu($0)"])
    expect(text).toContain(name);
});

test.each([
  ["⇧⌘P", 'key: "p", modifiers: [.shift, .command])'],
  ["+", 'key: "+", modifiers: [])'],
  ["⌘⌫", 'key: "\\u{8}")'],
  ["⌘⌦", 'key: "\\u{7F}")'],
  ["⌘F5", 'key: "\\u{F708}")'],
])("%s is %s", (keys, swift) => expect(tools(item("A", keys))).toContain(`MenuActions.a(_:)), ${swift}`));

test.each(["close", "fullScreen"])(
  "%s keeps its own selector and no target, whatever its condition",
  (id) => {
    const { flat, notes } = of(withTools([{ ...standardItem(id), enabledWhen: "hasWindow" }]));
    expect(flat).not.toContain("hasWindow");
    expect(notes).toContain("The condition is left out");
  },
);

test("an action keeps its spelling as the selector, even where Swift needs another name", () => {
  const flat = tools(
    ...["import", "URLChanged", "isEqual", "zoom in"].map((action) => item("A", "", { action })),
  );
  expect(flat).toContain("@objc(import:) optional func importAction(_ sender: Any?)");
  expect(flat).toContain("@objc(URLChanged:) optional func urlChanged(_ sender: Any?)");
  expect(flat).toContain("@objc optional func isEqualAction(_ sender: Any?)");
  expect(flat).toContain("@objc optional func zoomIn(_ sender: Any?)");
});

test("no action takes a selector that an app delegate has with another type", () => {
  const actions = ["unbind", "valueForKey", "applicationWillTerminate", "applicationSettings"];
  const flat = tools(...actions.map((action) => item("A", "", { action })));
  expect(flat).toContain("@objc(unbind_:) optional func unbind(");
  expect(flat).toContain("@objc(valueForKey_:) optional func valueForKey(");
  expect(flat).toContain("@objc(applicationWillTerminate_:) optional func applicationWillTerminate(");
  expect(flat).toContain("@objc optional func applicationSettings(");
});

test("an action that the application or a window would take for its own gets a note", () => {
  const notes = (...rows) => of(withTools(rows)).notes;
  expect(notes(item("Stop"))).toContain("Tools > Stop: NSApplication has its own “stop:” action");
  expect(notes(item("Show Help"))).toContain("NSApplication has its own “showHelp:” action");
  expect(notes(item("Zoom"))).toContain("NSWindow has its own “zoom:” action");
  expect(notes(item("Stop Timer"), item("Zoom In"), standardItem("zoom"))).toBe("");
  for (const { design } of TEMPLATES) expect(of(design).notes).not.toContain("has its own");
});

test("validation reaches a class that has the method without declaring the protocol", () => {
  const flat = tools(item("A", "", { enabledWhen: "ready" }));
  expect(flat).toContain("responder as AnyObject return validator.validateMenuItem?(item) ??");
  expect(flat).not.toContain("as? NSMenuItemValidation");
});

test("an alternate follows its item, differs from it in modifiers, and is shown with it", () => {
  const alternate = createNode("alternate", { title: "B", modifiers: ["command"], action: "b" });
  expect(tools(item("A", "", { shownWhen: "ready" }, [alternate]))).toContain(
    'NSMenuItem("A", action: #selector(MenuActions.a(_:)), modifiers: []) .shown { state.ready } ' +
      'NSMenuItem("B", action: #selector(MenuActions.b(_:))) .with(\\.isAlternate, true) .shown { state.ready }',
  );
  expect(of(withTools([item("A", "⌘1", {}, [{ ...alternate, shortcut: null }])])).notes).toContain(
    "both rows may show",
  );
});

test("a condition dims through validation, since isEnabled has no effect in a menu that validates", () => {
  const flat = tools(item("A", "", { enabledWhen: "!busy" }), item("B", "", { enabled: false }));
  expect(flat).toContain(".enabled { !state.busy }");
  expect(flat).toContain(".enabled { false }");
  expect(flat).toContain("func validateMenuItem(_ item: NSMenuItem) -> Bool");
  expect(flat).not.toMatch(/autoenablesItems|isEnabled/);
});

test("a saved state is in UserDefaults, with the design's value until it is set", () => {
  const { flat } = of(template("image-browser"));
  expect(flat).toContain('UserDefaults.standard.object(forKey: "showsFileNames") as? Bool ?? true');
  expect(flat).toContain(
    ".checked { MenuSettings.sortOrder == .date } .onChoose { MenuSettings.sortOrder = .date }",
  );
});

test("a shared group is one function, so each menu gets items of its own", () => {
  const { text } = of(template("image-editor"));
  expect(text.match(/"Sepia"/g)).toHaveLength(1);
  expect(text).toContain("private func filtersItems() -> [NSMenuItem]");
  expect(text.match(/^ +filtersItems\(\)$/gm)).toHaveLength(3);
});

test("headers, badges and subtitles are native where the minimum system has them", () => {
  const { text } = of(template("image-browser", 15));
  expect(text).toContain('NSMenuItem.sectionHeader(title: "Folders")');
  expect(text).toContain("NSMenuItemBadge(count: 12)");
  expect(text).not.toContain("#available");
  expect(of(template("image-browser", 13)).notes).toContain("Before macOS 14, the header is a dimmed item.");
});

test("a toolbar allows every item once, spaces too, and shows the default set", () => {
  const print = () => createNode("toolbarStandard", { standard: "print" });
  const space = () => createNode("space", {});
  const extra = createNode("toolbarButton", {
    style: "image",
    title: "Crop",
    action: "crop",
    paletteOnly: true,
  });
  const { flat, notes } = toolbar(space(), print(), space(), print(), extra);
  const listed = (name) => new RegExp(`toolbar${name}ItemIdentifiers.*?\\{ \\[ (.*?), \\]`).exec(flat)[1];
  expect(listed("Default")).toBe(".space, .print, .space");
  expect(listed("Allowed")).toBe(".space, .print, Item.crop");
  expect(notes).toContain("each standard item once");
});

test("a pull-down's first item is its face", () => {
  expect(toolbar(createNode("pullDown", { title: "More" }, [item("First")])).flat).toContain(
    "pullsDown: true) button.bezelStyle = .toolbar button.menu = NSMenu.build { face takeItems() }",
  );
});

test("an item asks for its image to be shown, in a way that an SDK before macOS 27 compiles", () => {
  const flat = tools(item("A", "", { image: { symbol: "star" } }), item("B", "", { image: { asset: "B" } }));
  expect(flat).toContain('.icon(symbolImage("star"))');
  expect(flat).toContain('.icon(NSImage(named: "B"))');
  expect(flat).toContain(
    'responds(to: NSSelectorFromString("setPreferredImageVisibility:")) { setValue(1, forKey: "preferredImageVisibility")',
  );
  expect(tools(item("A"))).not.toContain("ImageVisibility");
});

test.each([
  ["pullDown", [createNode("dynamicList", { title: "Devices", action: "connect" })]],
  ["popUp", [option("Name"), option("Date")]],
])("the overflow menu of a %s has items of its own, since copies have no rules", (kind, rows) => {
  const { flat } = toolbar(createNode(kind, { title: "More" }, rows));
  expect(flat).toContain("menuFormRepresentation = describe()");
  expect(flat).not.toContain(".copy()");
});

test("a pop-up's action is also sent from the overflow menu", () => {
  expect(toolbar(createNode("popUp", { title: "Sort", action: "sort" }, [option("Name")])).flat).toContain(
    "let overflow = menuFormRepresentation?.submenu?.items ?? [] for item in shown + overflow {",
  );
});

test("a control sends its own action itself, so the app can ask it which segment was chosen", () => {
  const { flat } = toolbar(
    createNode("segmented", { mode: "momentary", action: "go" }, [
      option("Back"),
      option("Home", "", { action: "home" }),
    ]),
  );
  expect(flat).toContain('NSMenuItem("Back") NSMenuItem("Home", action: #selector(MenuActions.home(_:)))');
  expect(flat).toContain(".tracking(.momentary) .sending(#selector(MenuActions.go(_:)))");
});

test("the starter holds on to what AppKit holds weakly", () => {
  const app = (id) =>
    appkit.project(resolve(template(id))).files.find(({ path }) => path.endsWith("DemoApp.swift")).content;
  expect(app("menu-bar-utility")).toContain("statusItems = [menus.makeIntervalStatusItem()]");
  expect(app("image-editor")).toContain("private lazy var toolbarDelegate = EditorToolbar(menus: menus)");
});

test("the starter makes the application before the delegate makes a window", () => {
  const { files } = appkit.project(resolve(template("standard")));
  expect(files.find(({ path }) => path.endsWith("DemoApp.swift")).content).toMatch(
    /NSApplication\.shared\s+let delegate = AppDelegate\(\)/,
  );
});

test("a menu of the bar that has a condition is kept up to date", () => {
  const design = structuredClone(withTools([]));
  design.children[0].children.find(({ title }) => title === "Tools").shownWhen = "isDebugging";
  expect(of(design).text).toContain("MenuUpdater.shared.watchMainMenu()");
});
