import { describe, expect, test } from "vitest";
import { resolve } from "../../../design/resolve";
import { appkit } from "../../appkit";
import { swiftui } from "../../swiftui";
import { assertSwiftParses, checkModule } from ".";
import { template } from "./designs";

test("a missing bracket or a bare quote does not parse", async () => {
  await expect(assertSwiftParses('struct A {\n  let a = f("x"\n}')).rejects.toThrow(/Line \d.*not parse/);
  await expect(assertSwiftParses('let a = "Say "Hi""')).rejects.toThrow("not parse");
});

test("#selector, #if and #available parse every time, not only the first", async () => {
  const text = "#if os(macOS)\nfunc f() { if #available(macOS 15, *) { g(#selector(A.b(_:))) } }\n#endif\n";
  for (let count = 0; count < 3; count++) await expect(assertSwiftParses(text)).resolves.toBeUndefined();
});

// Each case breaks an export that passes, in one place.
// prettier-ignore
const BREAKS = {
  swiftui: [
    ["a wrong label", "image-editor", "modifiers: [.shift", "modifierFlags: [.shift", "keyboardShortcut(_:modifierFlags:)"],
    ["an invented modifier", "image-editor", ".disabled(", ".dimmed(", "“dimmed(_:)” is neither"],
    ["an invented placement", "image-editor", ".saveItem", ".saveItems", "“saveItems” is neither"],
    ["an invented type", "image-editor", "some Commands", "some Command", "“Command” is neither"],
    ["an unguarded call", "image-editor", ".modifierKeyAlternateOrRow(", ".modifierKeyAlternate(", "needs macOS 15"],
    ["too weak a guard", "image-editor", "#available(macOS 15", "#available(macOS 14", "needs macOS 15"],
    ["a new call in the fallback", "image-editor", "            alternate()", "modifierKeyAlternate(keys, alternate)", "needs macOS 15"],
    ["an undeclared action", "image-editor", "actions.zoomIn()", "actions.zoomInn()", "“zoomInn()” is neither"],
    ["an action that has the name of an Apple call", "image-editor", "actions.zoomIn()", "actions.bold()", "“bold()” is neither"],
    ["an action with the wrong arguments", "image-editor", "(tag: 25)", "()", "“zoomToPercent()” is neither"],
    ["an undeclared condition", "image-editor", "!actions.hasImage", "!actions.isEmpty", "“isEmpty” is neither"],
    ["an undeclared setting", "image-editor", "var showsPixelGrid", "var showsGrid", "“$showsPixelGrid” is neither"],
    ["an undeclared case", "image-browser", ".tag(LayoutOption.grid)", ".tag(LayoutOption.name)", "“name” is neither"],
    ["a missing helper", "image-editor", "func onSet", "func onPut", "“onSet({}:)” is neither"],
    ["a local out of scope", "list-app", "{ ids in", "{ _ in", "“ids” is neither"],
    ["a name declared twice", "image-editor", "    func zoomIn()", "    func zoomIn()\n    var zoomIn: Bool { get }", "declared twice"],
    ["a keyword for a name", "image-browser", "case size", "case size\n    case operator", "is a keyword"],
    ["a requirement that the starter lacks", "image-editor", "    func zoomIn()", "    func zoomIn()\n    func crop()", "does not implement “crop”"],
    ["eleven views", "image-editor", 'CommandMenu("Filters") {', `CommandMenu("Filters") {${"\nDivider()".repeat(10)}`, "11 children"],
    ["eleven commands", "standard", "SidebarCommands()", "SidebarCommands()\n".repeat(8), "11 children"],
    ["a branch that commands cannot take", "standard", "SidebarCommands()", "if #available(macOS 14, *) { SidebarCommands() }", "cannot branch"],
  ],
  appkit: [
    ["an undeclared selector", "image-editor", "MenuActions.zoomIn(_:)", "MenuActions.zoomInn(_:)", "“zoomInn(_:)” is neither"],
    ["a selector of another class", "standard", "NSText.copy(_:)", "NSWindow.copy(_:)", "“copy(_:)” is neither"],
    ["an invented property", "standard", "\\.tag", "\\.tags", "“tags” is neither"],
    ["an unguarded property", "standard", "\\.tag", "\\.subtitle", "needs macOS 14.4"],
    ["a property that is new on one class only", "image-editor", "if #available(macOS 15, *) {", "if true {", "“isHidden” needs macOS 15"],
    ["an undeclared toolbar item", "image-editor", "Item.filters,", "Item.title,", "“title” is neither"],
    ["an undeclared condition", "image-editor", "state.hasImage", "state.isHidden", "“isHidden” is neither"],
    ["a function declared twice", "standard", "func helpMenuItem", "func fileMenuItem", "declared twice"],
  ],
} as const;

describe.each(["swiftui", "appkit"] as const)("the %s checks catch", (target) => {
  test.each(BREAKS[target].map((row) => [...row]))("%s", async (_, id, from, to, message) => {
    const { files } = { swiftui, appkit }[target].project(resolve(template(id)));
    const [menus, ...starters] = files
      .filter(({ path }) => /^Sources.*swift$/.test(path))
      .map(({ content }) => content);
    const broken = menus.replace(from, () => to);
    expect(broken).not.toBe(menus);
    await expect(checkModule(target, [broken, ...starters], 13)).rejects.toThrow(message);
  });
});
