import { block, type Code, paragraphs } from "../shared/code";
import { COME_FORWARD, STARTER_HEADER, starterBody } from "../swift/package";
import { hasSwipes, isForList } from "../swift/surfaces";
import { braces, literal, source } from "../swift/syntax";
import type { Requirement } from "../swift/writer";
import type { AppKitWriter } from "./writer";

const MAIN = source(`
@main
enum DemoApp {
    @MainActor
    static func main() {
        // The application comes first: it connects to the window server, and the delegate makes a window.
        let app = NSApplication.shared
        let delegate = AppDelegate()
        app.delegate = delegate
        withExtendedLifetime(delegate) { app.run() }
    }
}`);

const WINDOW = source(`
private let window = NSWindow(
    contentRect: NSRect(x: 0, y: 0, width: 720, height: 440),
    styleMask: [.titled, .closable, .miniaturizable, .resizable],
    backing: .buffered,
    defer: false
)`);

const SAMPLE_TABLE = source(`
/// Five rows to select, right-click and swipe.
final class SampleTable: NSTableView, NSTableViewDataSource, NSTableViewDelegate {
    var swipeActions: (NSTableView.RowActionEdge, NSTableView) -> [NSTableViewRowAction] = { _, _ in [] }

    func makeScrollView() -> NSScrollView {
        addTableColumn(NSTableColumn(identifier: NSUserInterfaceItemIdentifier("title")))
        headerView = nil
        allowsMultipleSelection = true
        dataSource = self
        delegate = self
        let scrollView = NSScrollView()
        scrollView.documentView = self
        return scrollView
    }

    func numberOfRows(in tableView: NSTableView) -> Int { 5 }

    func tableView(_ tableView: NSTableView, viewFor tableColumn: NSTableColumn?, row: Int) -> NSView? {
        NSTextField(labelWithString: "Row \\(row + 1)")
    }

    func tableView(
        _ tableView: NSTableView,
        rowActionsForRow row: Int,
        edge: NSTableView.RowActionEdge
    ) -> [NSTableViewRowAction] {
        swipeActions(edge, tableView)
    }
}`);

function contentView({ design, names }: AppKitWriter): Code {
  const areas = design.contextMenus.map((menu, index) => {
    const stem = names.stem(menu.id);
    const view = `${isForList(menu) ? "table" : "area"}${index > 0 ? index + 1 : ""}`;
    if (!isForList(menu)) {
      return [
        `let ${view} = NSBox()`,
        `${view}.title = ${literal(`Right-click for “${menu.title}”`)}`,
        `${view}.contentView?.menu = menus.make${stem}ContextMenu()`,
        `stack.addArrangedSubview(${view})`,
      ];
    }
    return [
      `let ${view} = SampleTable()`,
      `menus.install${stem}ContextMenu(in: ${view})`,
      hasSwipes(menu) &&
        `${view}.swipeActions = { [menus] in menus.make${stem}SwipeActions(edge: $0, in: $1) }`,
      `stack.addArrangedSubview(${view}.makeScrollView())`,
    ];
  });
  const stack = ["let stack = NSStackView()", "stack.distribution = .fillEqually"];
  return block("private func makeContentView() -> NSView {", paragraphs([stack, ...areas, "return stack"]));
}

function appFile(writer: AppKitWriter): Code {
  const { design, names } = writer;
  const toolbar = design.toolbars[0] && `${names.stem(design.toolbars[0].id)}Toolbar`;
  const statusItems = design.statusMenus.map(({ id }) => `menus.make${names.stem(id)}StatusItem()`);
  const hasAreas = design.contextMenus.length > 0;
  const members = paragraphs([
    [
      "private let menus = AppMenus(state: AppState())",
      toolbar && `private lazy var toolbarDelegate = ${toolbar}(menus: menus)`,
      statusItems.length > 0 && "private var statusItems: [NSStatusItem] = []",
      WINDOW,
    ],
    block(
      "func applicationDidFinishLaunching(_ notification: Notification) {",
      paragraphs([
        [
          design.menuBar && "menus.installMainMenu()",
          statusItems.length > 0 && `statusItems = [${statusItems.join(", ")}]`,
          toolbar && "toolbarDelegate.install(in: window)",
        ],
        [
          `window.title = ${literal(design.name)}`,
          hasAreas && "window.contentView = makeContentView()",
          "window.isReleasedWhenClosed = false",
          "window.center()",
          "window.makeKeyAndOrderFront(nil)",
        ],
        COME_FORWARD,
      ]),
    ),
    // Without a menu bar there is no Quit.
    !design.menuBar &&
      "func applicationShouldTerminateAfterLastWindowClosed(_ sender: NSApplication) -> Bool { true }",
    design.dockMenu &&
      block("func applicationDockMenu(_ sender: NSApplication) -> NSMenu? {", "menus.makeDockMenu()"),
    hasAreas && contentView(writer),
  ]);
  return paragraphs([
    STARTER_HEADER,
    "import AppKit",
    MAIN,
    ["@MainActor", block("final class AppDelegate: NSObject, NSApplicationDelegate {", members)],
    design.contextMenus.some(isForList) && SAMPLE_TABLE,
  ]);
}

export function starterFiles(
  writer: AppKitWriter,
  properties: Requirement[],
  methods: Requirement[],
): Record<string, Code> {
  const open =
    writer.opensDocuments &&
    !writer.actions.has("openDocument") &&
    block("@objc func openDocument(_ sender: Any?) {", starterBody({ name: "openDocument", opens: "file" }));
  const actions = paragraphs([
    STARTER_HEADER,
    "import AppKit",
    [
      "@MainActor",
      braces(
        "final class AppState: MenuState",
        properties.map(({ starter }) => starter),
      ),
    ],
    [
      "// Any responder can answer an action. The app delegate is the last to be asked.",
      braces(
        "extension AppDelegate: MenuActions",
        paragraphs([...methods.map(({ starter }) => starter), open]),
      ),
    ],
  ]);
  return { AppActions: actions, DemoApp: appFile(writer) };
}
