import { expect, test } from "vitest";
import { appWith, open } from "../swiftui/testing";

const PROJECT = { "Package.swift": "import PackageDescription\n" };
const menu = (title) => `Text("").contextMenu { Button("${title}") {} }`;
const view = (name, body, more = "") =>
  `struct ${name}: View {\n var body: some View { ${body} }\n${more}\n}\n`;
const filler = (head, title) =>
  `${head} {\n let menu = NSMenu()\n menu.addItem(withTitle: "${title}", action: nil, keyEquivalent: "")\n view.menu = menu\n}\n`;

async function rowsIn(code, shelf = "", more = PROJECT) {
  const { design, notes } = await open({
    ...more,
    ...appWith("WindowGroup { Shelf() }"),
    "Kiln/Shelf.swift": view("Shelf", `${menu("Dust")}\n${shelf}`),
    "Kiln/More.swift": code,
  });
  const rows = design.children.flatMap(({ children }) => children.map(({ title }) => title));
  return { rows: rows.filter((title) => title !== "Dust"), notes };
}

test.each([
  ["a view that nothing names", view("Old", menu("A")), "", []],
  ["one that a comment and a preview name", `${view("Old", menu("A"))}#Preview { Old() }`, "// Old()\n", []],
  ["two that name each other", view("Old", `Older()\n${menu("A")}`) + view("Older", "Old()"), "", []],
  ["one of a debug build", view("Old", menu("A")), "#if DEBUG\nOld()\n#endif\n", []],
  ["one inside a view that is used", view("Inner", menu("A")) + view("Outer", "Inner()"), "Outer()", ["A"]],
  [
    "a part that its view leaves out",
    view("Row", "Spacer()", `var spare: some View { ${menu("A")} }`),
    "Row()",
    [],
  ],
  [
    "what a package's protocol asks for",
    `struct Maker: Imaging {\n func makeImage() -> some View { ${menu("A")} }\n}`,
    "",
    ["A"],
  ],
  ["a class that nothing makes", `class Tray {\n${filler("init()", "A")}}`, "", []],
  ["a function that nothing calls", `class Tray {\n${filler("func install()", "A")}}`, "Bar(Tray())", []],
  ["one that is called", `class Tray {\n${filler("func install()", "A")}}`, "Bar(Tray().install())", ["A"]],
  [
    "an action",
    `class Tray {\n${filler("@IBAction\nfunc showRows(_ sender: Any)", "A")}}`,
    "Bar(Tray())",
    ["A"],
  ],
  [
    "a delegate's method",
    `class Tray {\n${filler("func windowDidResize(_ note: Note)", "A")}}`,
    "Bar(Tray())",
    ["A"],
  ],
])("%s", async (_, code, shelf, rows) => {
  expect((await rowsIn(code, shelf)).rows).toEqual(rows);
});

test("a note names what is left out", async () => {
  const { notes } = await rowsIn(view("Old", menu("A")));
  expect(notes).toMatchObject([
    { file: "Kiln/More.swift", message: expect.stringContaining("never uses “Old”") },
  ]);
});

test("a class that a property list names is used", async () => {
  const plist = { ...PROJECT, "Kiln/Info.plist": "<string>Kiln.Tray</string>" };
  expect((await rowsIn(`class Tray {\n${filler("init()", "A")}}`, "", plist)).rows).toEqual(["A"]);
});

test("without a project, the file that uses a view may have been left behind", async () => {
  expect((await rowsIn(view("Old", menu("A")), "", {})).rows).toEqual(["A"]);
});
