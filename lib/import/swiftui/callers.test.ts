import { expect, test } from "vitest";
import { setEdit } from "../../design/edits";
import { resolve } from "../../design/resolve";
import { rowsOf } from "../testing";
import { appWith, open, saveApp } from "./testing";

function app(...views: string[]): Record<string, string> {
  const files = views.map((text, index) => [`Kiln/View${index}.swift`, `import SwiftUI\n${text}\n`]);
  return { ...appWith("WindowGroup { Home() }"), ...Object.fromEntries(files) };
}

const view = (name: string, body: string, rest = ""): string =>
  `struct ${name}: View {\n${rest}\nvar body: some View {\n${body}\n}\n}`;

async function surfaces(files: Record<string, string>) {
  const { design, notes } = await open(files);
  const menus = resolve(design).children.map((each) => [each.title, ...rowsOf(each)]);
  return { menus, notes: notes.map(({ message }) => message) };
}

test("a menu whose rows are handed down is read for each view that gives them", async () => {
  const { menus, notes } = await surfaces(
    app(
      view(
        "Tile",
        'Text("").contextMenu { Button("Open") {}\nself.extra() }',
        "@ViewBuilder let extra: () -> Extra",
      ),
      view("Grid", "Tile(extra: rows)", "let rows: () -> Rows"),
      view("Shelf", 'Grid { Button("Clear") {} }'),
      view("Drawer", 'Tile { Button("Lock") {} }'),
    ),
  );
  expect([menus, notes]).toEqual([
    [
      ["Drawer", "Open", "Lock"],
      ["Shelf", "Open", "Clear"],
    ],
    [],
  ]);
});

test("a modifier of any name passes its rows on, and its actions are no rows", async () => {
  const { menus } = await surfaces(
    app(
      "extension View {\nfunc offering<R: View>(@ViewBuilder _ rows: () -> R) -> some View { contextMenu { rows() } }\n}",
      view("Shelf", 'Text("").offering { Button("Clear") {} }\nPot(onDrop: { drop() })'),
      view(
        "Pot",
        'Text("").contextMenu { Button(action: onDrop) { Text("Drop") } }',
        "let onDrop: () -> Void",
      ),
    ),
  );
  expect(menus).toEqual([
    ["Pot", "Drop"],
    ["Shelf", "Clear"],
  ]);
});

test("a protocol's menu shows the rows of a type that conforms", async () => {
  const { menus } = await surfaces(
    app(
      "protocol Ware {}\nextension Ware {\nvar tile: some View { Text(name).contextMenu { self.actions } }\n}",
      'struct Pot: Ware {\nvar actions: some View { Button("Glaze") {} }\n}',
    ),
  );
  expect(menus).toEqual([["Ware", "Glaze"]]);
});

const BUTTONS = app(
  view("Shelf", 'Text("").contextMenu {\nMenu {\nButton("Up") {}\n} label: { Text("Move") }\n}'),
  view(
    "Header",
    'Menu("Sort") {\nButton("By Age") {}\nMore()\n}\nMenu("Pots") { ForEach(pots) { Text($0.name) } }',
  ),
  view("More", 'Menu("More") { Button("By Size") {} }'),
);

test("a window's Menu button comes in as a context menu, if it has fixed items", async () => {
  expect(await surfaces(BUTTONS)).toEqual({
    menus: [
      ["Shelf", "Move"],
      ["Sort", "By Age", "More"],
    ],
    notes: [
      "This Menu belongs to a button. It came in as a context menu.",
      "This Menu was left out: it repeats another menu, or no fixed items of the Mac app were found in it.",
    ],
  });
});

test("and its items are saved", async () => {
  const { texts } = await saveApp(BUTTONS, ({ children }) => [
    setEdit(children[1]!.children![0]!.id, { title: "By Date" }),
  ]);
  expect(texts).toEqual({ "Kiln/View1.swift": BUTTONS["Kiln/View1.swift"]!.replace("By Age", "By Date") });
});

test("a row that only one caller asks for is not lost", async () => {
  const { menus } = await surfaces(
    app(
      view(
        "Tile",
        'Text("").contextMenu { if canEdit { Button("Edit") {} }\nextra() }',
        "var canEdit = false\nlet extra: () -> Extra",
      ),
      view("Shelf", 'Tile { Button("Clear") {} }'),
      view("Wheel", 'Tile(canEdit: true) { Button("Clear") {} }'),
    ),
  );
  expect(menus).toEqual([
    ["Shelf", "Clear"],
    ["Wheel", "Edit", "Clear"],
  ]);
});

test("a label that a view keeps as an AnyView is read", async () => {
  const { menus } = await surfaces(
    app(
      view("Shelf", 'Text("").contextMenu { Chime { Text("Ring") } }'),
      view(
        "Chime",
        "Button { ring() } label: { label }",
        "var label: AnyView\ninit<L: View>(@ViewBuilder label: () -> L) { self.label = AnyView(label()) }",
      ),
    ),
  );
  expect(menus.map((rows) => rows.slice(1))).toEqual([["Ring"]]);
});
