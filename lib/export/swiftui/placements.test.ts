import fc from "fast-check";
import { expect, test } from "vitest";
import { createDesign, createNode, standardItem, standardMenu, standardNode } from "../../design/create";
import { resolve } from "../../design/resolve";
import { MENU_BAR_MENUS, standardEntries } from "../../design/standard-menus";
import { item, menu, separator } from "../../design/templates/parts";
import { exported } from "../swift/testing/designs";
import { swiftui } from ".";
import { planMenu } from "./placements";

function bar(change: (menus) => void = () => {}) {
  const menus = Object.fromEntries(MENU_BAR_MENUS.map((id) => [id, standardMenu(id)]));
  change(menus);
  const result = exported(swiftui, createDesign("App", [createNode("menuBar", {}, Object.values(menus))]));
  return { ...result, body: /var body: some Commands \{ (.*?) \} \}( \/\/ MARK.*| )$/.exec(result.flat)[1] };
}

const SETS = "TextEditingCommands() TextFormattingCommands() ToolbarCommands() SidebarCommands()";

test("the standard bar is only the predefined sets", () => {
  expect(bar().body).toBe(SETS);
  expect(bar().text.split("\n").length).toBeLessThan(25);
});

test("additions go before or after a group, which stays SwiftUI's own", () => {
  const { body, notes } = bar(({ app, file }) => {
    app.children.splice(1, 0, item("Update"));
    file.children.splice(4, 0, item("Rename"));
    file.children.splice(9, 0, separator(), item("Export"));
  });
  expect(body).toBe(
    'CommandGroup(after: .appInfo) { Button("Update") { actions.update() } } ' +
      'CommandGroup(before: .saveItem) { Button("Rename") { actions.rename() } } ' +
      `CommandGroup(after: .importExport) { Button("Export") { actions.export() } } ${SETS}`,
  );
  expect(notes).toBe("");
});

test("a changed group is replaced, and keeps Close on performClose: with no target", () => {
  const { body, flat } = bar(({ file }) => file.children.splice(5, 3));
  expect(body).toContain(
    'CommandGroup(replacing: .saveItem) { Button("Close") { sendAction(#selector(NSWindow.performClose(_:))) } .keyboardShortcut("w") }',
  );
  expect(flat).toContain("to: toFontManager ? NSFontManager.shared : nil");
  expect(body).not.toMatch(/newItem|printItem/);
});

test("a deleted menu empties its groups", () => {
  const { body } = bar((menus) => delete menus.edit && delete menus.format);
  const emptied = ["undoRedo", "pasteboard", "textEditing", "textFormatting"].map(
    (name) => `CommandGroup(replacing: .${name}) {}`,
  );
  expect(body).toBe(`${emptied.join(" ")} ToolbarCommands() SidebarCommands()`);
});

test.each(["File", "view", "App", "Help"])("a custom menu called %s is never a CommandMenu", (title) => {
  const { body, notes } = bar((menus) => (menus.own = menu(title, [item("Extra")])));
  expect(body).not.toContain("CommandMenu");
  expect(body).toContain('Button("Extra")');
  expect(notes).toContain("so these items are at the end of it");
});

test("a renamed or moved menu gets a note", () => {
  expect(bar(({ file }) => (file.title = "Ablage")).notes).toContain("Ablage: SwiftUI cannot rename");
  expect(bar((menus) => (menus.own = menu("Tools", []))).notes).toContain("Tools: This menu moves");
});

test("Enter Full Screen is left to the system, which would otherwise add a second", () => {
  const alone = bar(({ view }) => view.children.splice(3, 1));
  expect(alone.body).not.toMatch(/sidebar|Full Screen/i);
  const moved = bar(({ view, window }) => window.children.push(view.children.pop()));
  expect(moved.body).not.toContain("Full Screen");
  expect(moved.notes).toContain("Window > Enter Full Screen");
});

test("Services stays when it is retitled, and is left out where SwiftUI cannot put it", () => {
  expect(bar(({ app }) => (app.children[4].title = "Dienste")).body).toBe(SETS);
  expect(bar(({ file }) => file.children.push(standardMenu("services"))).notes).toContain(
    "Services is left out",
  );
});

test("after any change, the groups hold the menu's rows in order, with the separators that the plan admits to", () => {
  const extra = fc.constantFrom(
    separator,
    () => item("Own"),
    () => standardItem("copy"),
    () => standardItem("close"),
    () => undefined,
  );
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(2), extra), { maxLength: 6 });
  const property = fc.property(fc.constantFrom(...MENU_BAR_MENUS), changes, (id, splices) => {
    const nodes = standardEntries(id).map(standardNode);
    for (const [at, count, make] of splices)
      nodes.splice(at % (nodes.length + 1), count, ...[make() ?? []].flat());
    const rows = resolve(createDesign("App", [createNode("menuBar", {}, [standardMenu(id, nodes)])])).menuBar
      .children[0].children;
    const { groups, parted, dropped } = planMenu(id, rows, "App");
    const name = (row) => (row.kind === "separator" ? "-" : row.id);
    const drawn = groups
      .map(({ before, kept, replacing = [], after }) =>
        [...before, ...kept, ...replacing, ...after].map(name).join(" "),
      )
      .filter(Boolean)
      .join(" - ");
    const designed = rows
      .filter((row) => !dropped.includes(row))
      .map((row) => (parted.includes(row) ? `- ${row.id}` : name(row)));
    expect(drawn).toBe(designed.join(" "));
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});
