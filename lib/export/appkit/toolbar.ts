import { doesSomething } from "../../design/query";
import type { Resolved, ResolvedOf } from "../../design/resolve";
import { STANDARD_TOOLBAR_ITEMS } from "../../design/standard-menus";
import { block, type Code, indent, mark, paragraphs } from "../shared/code";
import { namer, safeName, uncapitalize } from "../swift/names";
import { itemIdentifiers, toolbarIdentifiers } from "../swift/surfaces";
import { braces, chain, literal, source, wrapped } from "../swift/syntax";
import { appearance, command, dimmed, enablement, newItem, option, visibility } from "./items";
import type { Helper } from "./helpers";
import { holder, rows } from "./rows";
import type { AppKitWriter } from "./writer";

const BUTTONS = {
  image: "CommandToolbarItem",
  push: "PushToolbarItem",
  toggle: "ToggleToolbarItem",
} as const;

/** The identifier of an item that AppKit makes itself. */
function systemIdentifier(node: Resolved): string | undefined {
  if (node.kind === "space") return node.flexible ? ".flexibleSpace" : ".space";
  return node.kind === "toolbarStandard" ? `.${STANDARD_TOOLBAR_ITEMS[node.standard].appKit}` : undefined;
}

/** A toolbar item is described by a menu item, so that both follow the same states and conditions. */
function item(writer: AppKitWriter, node: Resolved): Code {
  const make = (type: Helper, described: Code, ...parts: (string | undefined)[]): Code => {
    const palette = node.paletteLabel && `paletteLabel: ${writer.string(node, "paletteLabel")}`;
    return [
      wrapped(`return ${writer.use(type)}`, ["identifier", palette, ...parts], " {"),
      indent(described),
      "}",
    ];
  };
  const options = (): Code =>
    holder(
      writer,
      node,
      node.children.filter((each) => !each.hidden).map((each) => option(writer, node, each)),
    );
  const sending = (): Code => node.action && `.${writer.use("sending")}(${writer.selector(node.action)})`;
  switch (node.kind) {
    case "toolbarButton":
      return make(
        BUTTONS[node.style],
        command(writer, node, undefined, !doesSomething(writer.design, node) && dimmed(writer)),
      );
    case "segmented":
      return chain(make("SegmentedToolbarItem", options()), `.tracking(.${node.mode})`, sending());
    case "popUp":
      return chain(make("PopUpToolbarItem", options()), sending());
    case "pullDown":
      return make("PullDownToolbarItem", holder(writer, node, rows(writer, node.children)));
    case "searchField": {
      const described = chain(
        newItem(writer.string(node)),
        appearance(writer, node),
        visibility(writer, node),
        enablement(writer, node),
      );
      const prompt = node.prompt && `prompt: ${writer.string(node, "prompt")}`;
      return make(
        "SearchToolbarItem",
        described,
        prompt,
        node.action && `action: ${writer.selector(node.action)}`,
      );
    }
    case "placeholder":
      return make("CommandToolbarItem", chain(newItem(writer.string(node)), dimmed(writer)));
    default:
      throw new Error(`A toolbar cannot hold a ${node.kind}.`);
  }
}

function centering(writer: AppKitWriter, node: Resolved, centered: string[]): Code {
  if (centered.length === 0) return undefined;
  if (centered.length > 1 && !writer.has(13))
    writer.note(node, "Before macOS 13, only the first centred item is centred.");
  return writer.available(
    13,
    `toolbar.centeredItemIdentifiers = [${centered.join(", ")}]`,
    `toolbar.centeredItemIdentifier = ${centered[0]}`,
  );
}

const WATCH_WINDOW = source(`
// A toolbar validates only the items that it shows, and a hidden one must be able to come back.
NotificationCenter.default.addObserver(
    self,
    selector: #selector(windowDidUpdate(_:)),
    name: NSWindow.didUpdateNotification,
    object: window
)`);

const WINDOW_DID_UPDATE = source(`
@objc private func windowDidUpdate(_ notification: Notification) {
    for item in (notification.object as? NSWindow)?.toolbar?.items ?? [] {
        item.validate()
    }
}`);

function toolbar(writer: AppKitWriter, node: ResolvedOf<"toolbar">, identifier: string): Code {
  const name = `${writer.names.stem(node.id)}Toolbar`;
  const identifierOf = itemIdentifiers(node);
  const seen = new Set<string>();
  const shown = node.children.filter((each) => {
    const repeats = each.kind === "toolbarStandard" && seen.has(each.standard);
    if (each.kind === "toolbarStandard") seen.add(each.standard);
    if (repeats) writer.note(each, "A toolbar holds each standard item once, so this one is left out.");
    if (each.hidden) writer.note(each, "The item is hidden, so it is left out.");
    else if (each.shownWhen && !writer.has(15))
      writer.note(each, "Before macOS 15, the item is dimmed and not hidden.");
    return !repeats && !each.hidden;
  });
  const own = shown.filter((each) => !systemIdentifier(each));
  const constant = namer(new Map(own.map(({ id }) => [id, safeName(identifierOf(id), "item")])));
  const reference = (each: Resolved): string => systemIdentifier(each) ?? `Item.${constant(each.id)}`;
  const list = (method: string, items: Resolved[]): Code =>
    block(
      `func ${method}(_ toolbar: NSToolbar) -> [NSToolbarItem.Identifier] {`,
      block(
        "[",
        items.map((each) => mark(systemIdentifier(each) ? each.id : node.id, `${reference(each)},`)),
        "]",
      ),
    );
  const allowed = new Map(shown.map((each) => [reference(each), each]));
  const centered = [
    ...new Set(shown.filter((each) => each.centered && each.kind !== "space").map(reference)),
  ];
  const hides = own.some((each) => each.shownWhen);
  const install = block("func install(in window: NSWindow) {", [
    `let toolbar = NSToolbar(identifier: ${literal(identifier)})`,
    "toolbar.delegate = self",
    node.customizable !== false && [
      "toolbar.allowsUserCustomization = true",
      "toolbar.autosavesConfiguration = true",
    ],
    node.displayMode && `toolbar.displayMode = .${node.displayMode}`,
    centering(writer, node, centered),
    node.style && `window.toolbarStyle = .${node.style}`,
    node.showsTitle === false && "window.titleVisibility = .hidden",
    "window.toolbar = toolbar",
    hides && WATCH_WINDOW,
  ]);
  const factory = `${uncapitalize(name)}Item`;
  const constants = own.map(
    ({ id }) => `static let ${constant(id)} = NSToolbarItem.Identifier(${literal(identifierOf(id))})`,
  );
  const delegate = block(
    `final class ${name}: NSObject, NSToolbarDelegate {`,
    paragraphs([
      braces("enum Item", constants.sort()),
      "private let menus: AppMenus",
      block("init(menus: AppMenus) {", "self.menus = menus"),
      install,
      list(
        "toolbarDefaultItemIdentifiers",
        shown.filter((each) => !each.paletteOnly),
      ),
      list("toolbarAllowedItemIdentifiers", [...allowed.values()]),
      [ITEM_FOR_IDENTIFIER, indent(`menus.${factory}(identifier)`), "}"],
      hides && WINDOW_DID_UPDATE,
    ]),
  );
  const cases = own.map((each) =>
    mark(each.id, [`case ${name}.${reference(each)}:`, indent(item(writer, each))]),
  );
  const switching = ["switch identifier {", cases, "default:", indent("return nil"), "}"];
  return paragraphs([
    mark(node.id, [
      "/// Keep a strong reference to it: a toolbar’s delegate is weak.",
      "@MainActor",
      delegate,
    ]),
    block(
      "private extension AppMenus {",
      block(`func ${factory}(_ identifier: NSToolbarItem.Identifier) -> NSToolbarItem? {`, switching),
    ),
  ]);
}

const ITEM_FOR_IDENTIFIER = source(`
func toolbar(
    _ toolbar: NSToolbar,
    itemForItemIdentifier identifier: NSToolbarItem.Identifier,
    willBeInsertedIntoToolbar flag: Bool
) -> NSToolbarItem? {`);

export function toolbars(writer: AppKitWriter): Code {
  const { toolbars: all } = writer.design;
  const identifierOf = toolbarIdentifiers(all, writer.names.stem);
  return paragraphs(all.map((node) => toolbar(writer, node, identifierOf(node.id))));
}
