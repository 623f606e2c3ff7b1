import { doesSomething } from "../../design/query";
import type { Resolved } from "../../design/resolve";
import { block, type Code, mark, paragraphs } from "../shared/code";
import { lowerName, namer } from "../swift/names";
import { hasSwipes, isForList } from "../swift/surfaces";
import { braces, call, chain, func } from "../swift/syntax";
import { NO_EDIT_MENU } from "../swift/writer";
import { command, dimmed, newItem } from "./items";
import { groupFunction, rows, submenu } from "./rows";
import type { AppKitWriter } from "./writer";

function menu(writer: AppKitWriter, prefix: string, nodes: readonly Resolved[]): Code {
  return braces(`${prefix}NSMenu.build`, rows(writer, nodes));
}

export function mainMenu(writer: AppKitWriter): Code {
  const bar = writer.design.menuBar;
  if (!bar) return undefined;
  const nameOf = namer(
    new Map(
      bar.children.map((each) => [each.id, `${lowerName(each.standard ?? each.title, "untitled")}MenuItem`]),
    ),
  );
  const hasCopy = (node: Resolved): boolean =>
    node.standard === "edit" || node.standard === "copy" || node.children.some(hasCopy);
  if (!hasCopy(bar)) writer.note(bar, NO_EDIT_MENU);
  const functions = bar.children.map((each) =>
    block(`private func ${nameOf(each.id)}() -> NSMenuItem {`, submenu(writer, each, true)),
  );
  const install = block("func installMainMenu() {", [
    braces(
      "NSApp.mainMenu = NSMenu.build",
      bar.children.map(({ id }) => `${nameOf(id)}()`),
    ),
    bar.children.some((each) => each.shownWhen && !each.hidden) &&
      `MenuUpdater.shared.${writer.use("watchMainMenu")}()`,
  ]);
  return paragraphs([mark(bar.id, ["/// Call when the app launches.", install]), ...functions]);
}

/** An item belongs to one menu only, so each use of a group makes its items anew. */
export function sharedGroup(writer: AppKitWriter, group: Resolved): Code {
  const signature = `private func ${groupFunction(writer, group.id)}() -> [NSMenuItem]`;
  return mark(group.id, ["@MenuItemBuilder", braces(signature, rows(writer, group.children))]);
}

function withRole(writer: AppKitWriter, item: Resolved): Code {
  const idle = item.role !== "cancel" && !doesSomething(writer.design, item);
  return command(
    writer,
    item,
    undefined,
    idle && dimmed(writer),
    item.role && `.${writer.use("role")}(.${item.role})`,
  );
}

function swipeActions(writer: AppKitWriter, node: Resolved): Code {
  const along = (edge: string): Code =>
    node.children
      .filter((row) => row.edge === edge)
      .map((swipe) => {
        if (swipe.fullSwipe === false)
          writer.note(swipe, "AppKit always lets a full swipe run the first action.");
        return mark(
          swipe.id,
          swipe.children.map((item) => withRole(writer, item)),
        );
      });
  const remove =
    node.deleteAction &&
    chain(
      newItem(writer.ownWord(node, "Delete"), writer.selector(node.deleteAction)),
      `.${writer.use("role")}(.destructive)`,
    );
  const actions = `return ${writer.use("rowActions")}(in: table)`;
  return [
    "/// Return these from the table delegate’s `tableView(_:rowActionsForRow:edge:)`.",
    func(
      `func make${writer.names.stem(node.id)}SwipeActions`,
      ["edge: NSTableView.RowActionEdge", "in table: NSTableView"],
      "[NSTableViewRowAction]",
      [
        block("if edge == .leading {", braces(actions, along("leading"))),
        braces(actions, [remove, along("trailing")]),
      ],
    ),
  ];
}

export function contextMenu(writer: AppKitWriter, node: Resolved): Code {
  const name = `${writer.names.stem(node.id)}ContextMenu`;
  const own = node.children.filter((row) => row.kind !== "swipeActions");
  if (!isForList(node)) {
    return mark(node.id, [
      "/// Set as a view’s `menu`.",
      block(`func make${name}() -> NSMenu {`, menu(writer, "", own)),
    ]);
  }
  const install = block(`func install${name}(in table: NSTableView) {`, [
    own.some((row) => row.selection) &&
      `let clickedRows = { [weak table] in table?.${writer.use("selectClickedRows")}() ?? 0 }`,
    node.primaryAction && `table.doubleAction = ${writer.selector(node.primaryAction)}`,
    menu(writer, "table.menu = ", own),
  ]);
  return paragraphs([mark(node.id, install), hasSwipes(node) && swipeActions(writer, node)]);
}

export function actionSheet(writer: AppKitWriter, sheet: Resolved): Code {
  const head = call(
    writer.use("runActionSheet"),
    writer.string(sheet),
    sheet.message && `message: ${writer.string(sheet, "message")}`,
  );
  const cancel =
    !sheet.children.some((item) => item.role === "cancel") &&
    chain(newItem(writer.ownWord(sheet, "Cancel")), `.${writer.use("role")}(.cancel)`);
  const body = braces(head, [sheet.children.map((item) => withRole(writer, item)), cancel]);
  return mark(sheet.id, block(`func present${writer.names.stem(sheet.id)}Sheet() {`, body));
}

export function dockMenu(writer: AppKitWriter): Code {
  const node = writer.design.dockMenu;
  return (
    node &&
    mark(node.id, [
      "/// Return it from the app delegate’s `applicationDockMenu(_:)`.",
      block("func makeDockMenu() -> NSMenu {", menu(writer, "", node.children)),
    ])
  );
}

export function statusItem(writer: AppKitWriter, node: Resolved): Code {
  const title = writer.string(node);
  return mark(node.id, [
    "/// Keep a strong reference to the item, or it leaves the menu bar.",
    block(`func make${writer.names.stem(node.id)}StatusItem() -> NSStatusItem {`, [
      "let item = NSStatusBar.system.statusItem(withLength: NSStatusItem.variableLength)",
      node.image
        ? [
            `item.button?.image = ${writer.image(node, node.image)}`,
            "item.button?.image?.isTemplate = true",
            `item.button?.setAccessibilityLabel(${title})`,
          ]
        : `item.button?.title = ${title}`,
      !!node.tooltip && `item.button?.toolTip = ${writer.string(node, "tooltip")}`,
      menu(writer, "item.menu = ", node.children),
      "return item",
    ]),
  ]);
}
