import { block, type Code, isEmpty, paragraphs } from "../shared/code";
import { exporter, type Written } from "../swift/exporter";
import { braces, section } from "../swift/syntax";
import type { ResolvedDesign } from "../../design/resolve";
import { noteAnsweredActions } from "./actions";
import { helpers } from "./helpers";
import { actionSheet, contextMenu, dockMenu, mainMenu, sharedGroup, statusItem } from "./menus";
import { starterFiles } from "./starter";
import { SUPPORT } from "./support";
import { toolbars } from "./toolbar";
import { AppKitWriter } from "./writer";

function extension(title: string, members: Code[]): Code {
  return !isEmpty(members) && section(title, block("extension AppMenus {", paragraphs(members)));
}

function write(design: ResolvedDesign, packaged: boolean): Written {
  const writer = new AppKitWriter(design, packaged);
  noteAnsweredActions(writer);
  const surfaces = [
    extension("Menu Bar", [mainMenu(writer)]),
    extension(
      "Shared Groups",
      design.groups.map((group) => sharedGroup(writer, group)),
    ),
    extension(
      "Context Menus",
      design.contextMenus.map((menu) => contextMenu(writer, menu)),
    ),
    section("Toolbars", toolbars(writer)),
    extension(
      "Action Sheets",
      design.actionSheets.map((sheet) => actionSheet(writer, sheet)),
    ),
    extension(
      "Menu Bar Extras",
      design.statusMenus.map((menu) => statusItem(writer, menu)),
    ),
    extension("Dock Menu", [dockMenu(writer)]),
  ];
  const properties = writer.properties("var");
  const methods = writer.methods();
  const code = paragraphs([
    "import AppKit",
    [
      "/// Sent to the first responder. An item is dimmed until something in the responder chain implements its",
      "/// action, and that object may also validate it with `NSMenuItemValidation`.",
      "@MainActor",
      braces(
        "@objc protocol MenuActions",
        methods.map(({ declaration }) => declaration),
      ),
    ],
    [
      "/// What the menus read from the app.",
      writer.states.size > 0 && "/// A checkmark or a picker has already changed when its action is sent.",
      "@MainActor",
      braces(
        "protocol MenuState: AnyObject",
        properties.map(({ declaration }) => declaration),
      ),
    ],
    writer.settings(),
    writer.types(),
    ["/// Makes the app’s menus.", "@MainActor", block("struct AppMenus {", "let state: any MenuState")],
    ...surfaces,
    section("Support", helpers(writer)),
  ]);
  return { writer, code, starters: () => starterFiles(writer, properties, methods) };
}

export const appkit = exporter(write, SUPPORT);
