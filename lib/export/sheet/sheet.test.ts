import { expect, it } from "vitest";
import { createDesign, createNode } from "../../design/create";
import { resolve } from "../../design/resolve";
import { item, menu, option, useOf } from "../../design/templates/parts";
import { markdownSheet } from "./markdown";
import { printableSheet } from "./page";

const app = (name, menus, ...others) =>
  resolve(createDesign(name, [createNode("menuBar", {}, menus), ...others]));

it("lists each working shortcut once, by menu", () => {
  const group = createNode("group", {}, [item("Blur", "⌘1")]);
  const design = app(
    "Paint",
    [
      menu("File", [
        item("Save", "⌘S", {}, [createNode("alternate", { title: "Save All", modifiers: ["option"] })]),
        item("Revert"),
        item("Debug", "⌘D", { hidden: true }),
        menu("Filters", [useOf(group)]),
        createNode("picker", { title: "Size" }, [option("Big", "⌘2")]),
        item("Show Grid", "⌘G", { onTitle: "Hide Grid" }),
      ]),
      menu("Empty", [item("Nothing")]),
    ],
    createNode("contextMenu", { title: "Canvas" }, [useOf(group), item("Save", "⌘S"), item("Crop", "⌘K")]),
    group,
  );
  expect(markdownSheet(design).text).toBe(`# Paint Keyboard Shortcuts

## File

| Command | Shortcut |
| --- | --- |
| Save | ⌘S |
| Save All | ⌥⌘S |
| Filters ▸ Blur | ⌘1 |
| Size ▸ Big | ⌘2 |
| Show Grid / Hide Grid | ⌘G |

## Canvas

| Command | Shortcut |
| --- | --- |
| Crop | ⌘K |
`);
});

it("keeps titles and keys as text", () => {
  const design = app("<b>", [menu("</h2>", [item("a|b\n*c* <script>", "⌘|")])]);
  expect(markdownSheet(design).text).toContain("| a\\|b \\*c\\* \\<script\\> | ⌘\\| |");
  expect(printableSheet(design)).not.toMatch(/<b>|<script>|<\/h2><\/h2>/);
  expect(printableSheet(design)).toContain("&#60;script&#62;");
});

it("says so when there are no shortcuts", () => {
  const design = app("Paint", []);
  for (const text of [markdownSheet(design).text, printableSheet(design)])
    expect(text).toContain("No item has a shortcut.");
});
