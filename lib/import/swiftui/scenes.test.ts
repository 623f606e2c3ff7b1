import { expect, test } from "vitest";
import { eachNode } from "../../design/query";
import { resolve } from "../../design/resolve";
import { TEMPLATES } from "../../design/templates";
import { swiftui } from "../../export/swiftui";
import { read } from "../testing";

const COMMANDS = '.commands { CommandGroup(after: .appInfo) { Button("Options") { showOptions() } } }';

async function app(scenes: string, more = "") {
  const { design } = await read(
    `import SwiftUI\n@main struct KilnApp: App {\nvar body: some Scene {\n${scenes}\n}\n}\n${more}`,
  );
  const standard = [];
  eachNode(resolve(design), (node) => standard.push(node.standard));
  return { ...design, standard };
}

test("an app with neither scene gets neither Settings… nor the document items", async () => {
  const design = await app(`WindowGroup { Text(Settings.shared.name) }${COMMANDS}`);
  expect(design).toMatchObject({ documentBased: false, settingsScene: false });
  for (const id of ["settings", "open", "openRecent", "save", "print"])
    expect(design.standard).not.toContain(id);
  expect(design.standard).toContain("close");
  expect(swiftui.single(resolve(design)).text).not.toMatch(/newItem|saveItem|appSettings/);
});

test("scenes are found through the app's own scene types", async () => {
  const design = await app(
    `DocumentGroup(newDocument: Log()) { _ in Text("Log") }${COMMANDS}\nOptions()`,
    'struct Options: Scene { var body: some Scene { Settings { Text("Options") } } }',
  );
  expect(design).toMatchObject({ documentBased: true, settingsScene: true });
  expect(design.standard).toEqual(expect.arrayContaining(["settings", "save"]));
});

test("the shortcut of an app's only window group is that of New Window", async () => {
  const keyed = `WindowGroup { Text("Kiln") }.keyboardShortcut("k", modifiers: [.command, .option])${COMMANDS}`;
  const newWindow = async (scenes) => (await app(scenes)).children[0].children[1].children[0].shortcut;
  expect(await newWindow(keyed)).toEqual({ key: "k", modifiers: ["option", "command"] });
  const both = await newWindow(`WindowGroup { Text("Log") }\n${keyed}`);
  expect(both?.key).not.toBe("k");
});

test("a scene from another file leaves the shape unknown", async () => {
  const design = await app(`WindowGroup { Text("Kiln") }${COMMANDS}\nOptionsScene()`);
  expect(design).not.toHaveProperty("documentBased");
  expect(design).not.toHaveProperty("settingsScene");
});

test.each([
  { documentBased: false, settingsScene: true, observation: "observable" },
  { documentBased: true, settingsScene: false, observation: "observableObject" },
  { documentBased: undefined, settingsScene: undefined, observation: "observable" },
])("an export comes back with its shape, and exports the same again: %o", async (shape) => {
  const { text } = swiftui.single(resolve({ ...TEMPLATES[0].design, ...shape }));
  const { design } = await read(text);
  expect(swiftui.single(resolve({ ...design, name: "My App" })).text).toBe(text);
});
