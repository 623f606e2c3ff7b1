import type { Resolved } from "../../design/resolve";
import { block, type Code, isEmpty, mark } from "../shared/code";
import { uncapitalize } from "../swift/names";
import { braces, call, chain, optionSet, source } from "../swift/syntax";
import { appearance, command, enablement, keyOf, newItem, option, set, visibility } from "./items";
import type { AppKitWriter } from "./writer";

const SELECTIONS = { none: "== 0", one: "== 1", many: "> 1", some: "> 0" };

const REGISTRATIONS: Partial<Record<string, string>> = {
  services: "NSApp.servicesMenu = $0",
  window: "NSApp.windowsMenu = $0",
  help: "NSApp.helpMenu = $0",
  font: "NSFontManager.shared.setFontMenu($0)",
};

const RECENT_DOCUMENTS = source(`
NSMenuItem.list {
    NSDocumentController.shared.recentDocumentURLs.map { url in
        NSMenuItem(url.lastPathComponent)
            .onChoose { openRecentDocument(url) }
    }
}`);

function withAlternates(writer: AppKitWriter, node: Resolved): Code {
  const alternates = node.children.map((alternate) => {
    if (alternate.shortcut?.key !== node.shortcut?.key) {
      writer.note(alternate, "AppKit swaps two items only if they have the same key, so both rows may show.");
    }
    return command(writer, alternate, node);
  });
  return [command(writer, node), alternates];
}

/** An item that holds a menu. */
export function holder(writer: AppKitWriter, node: Resolved, body: Code, ...more: Code[]): Code {
  const head = braces(`NSMenuItem(${writer.use("submenu")}: ${writer.string(node)})`, body);
  return mark(
    node.id,
    chain(head, more, appearance(writer, node), visibility(writer, node), enablement(writer, node)),
  );
}

export function submenu(writer: AppKitWriter, node: Resolved, inMenuBar: boolean): Code {
  const recent = node.standard === "openRecent";
  if (recent) for (const helper of ["list", "onChoose", "openRecentDocument"] as const) writer.use(helper);
  const registration = inMenuBar && REGISTRATIONS[node.standard ?? ""];
  return holder(
    writer,
    node,
    [recent && RECENT_DOCUMENTS, rows(writer, node.children, inMenuBar)],
    registration && `.${writer.use("registering")} { ${registration} }`,
    node.action && [set(writer, "target", "nil"), set(writer, "action", writer.selector(node.action))],
    node.shortcut && [
      set(writer, "keyEquivalent", keyOf(node.shortcut)),
      set(writer, "keyEquivalentModifierMask", optionSet(node.shortcut.modifiers)),
    ],
    node.state && set(writer, "state", `.${node.state}`),
    node.isAlternate && set(writer, "isAlternate", true),
  );
}

function dynamicList(writer: AppKitWriter, node: Resolved): Code {
  if (node.hidden) return void writer.note(node, "The list is hidden, so it is left out.");
  const entry = chain(
    newItem("entry.title", node.action && writer.selector(node.action)),
    set(writer, "representedObject", "entry"),
    appearance(writer, node),
    node.action && enablement(writer, node),
  );
  const empty = node.emptyTitle ? `(emptyTitle: ${writer.string(node, "emptyTitle")})` : "";
  const list = block(
    `NSMenuItem.${writer.use("list")}${empty} {`,
    block(`state.${writer.list(node)}.map { entry in`, entry),
  );
  return chain(list, visibility(writer, node));
}

function header(writer: AppKitWriter, node: Resolved): Code {
  if (!writer.has(14)) writer.note(node, "Before macOS 14, the header is a dimmed item.");
  const name = writer.has(14) ? "sectionHeader" : writer.use("header");
  return chain(`NSMenuItem.${name}(title: ${writer.string(node)})`, visibility(writer, node));
}

function variant(writer: AppKitWriter, node: Resolved): Code {
  const tests = [
    node.selection && `clickedRows() ${SELECTIONS[node.selection]}`,
    node.shownWhen && writer.holds(node.shownWhen),
  ];
  const test = tests.filter(Boolean).join(" && ");
  const body = rows(writer, node.children);
  return test ? braces(`NSMenuItem.${writer.use("variant")}(when: { ${test} })`, body) : body;
}

function row(writer: AppKitWriter, node: Resolved, inMenuBar: boolean): Code {
  switch (node.kind) {
    case "item":
      return withAlternates(writer, node);
    case "alternate":
      return command(writer, node);
    case "menu":
      return submenu(writer, node, inMenuBar);
    case "separator":
      return chain("NSMenuItem.separator()", appearance(writer, node), visibility(writer, node));
    case "header":
      return header(writer, node);
    case "picker": {
      const options = node.children.map((each) => option(writer, node, each, node.inline ? node : undefined));
      return node.inline ? options : holder(writer, node, options);
    }
    case "dynamicList":
      return dynamicList(writer, node);
    case "groupRef":
      return `${groupFunction(writer, node.group)}()`;
    case "variant":
      return variant(writer, node);
    case "placeholder":
      return call("NSMenuItem", writer.string(node));
    default:
      throw new Error(`A menu cannot hold a ${node.kind}.`);
  }
}

export function groupFunction(writer: AppKitWriter, id: string): string {
  return `${uncapitalize(writer.names.stem(id))}Items`;
}

/** The body of a `MenuItemBuilder`. */
export function rows(writer: AppKitWriter, nodes: readonly Resolved[], inMenuBar = false): Code {
  return nodes.map((node) => {
    const code = row(writer, node, inMenuBar);
    return !isEmpty(code) && mark(node.id, code);
  });
}
