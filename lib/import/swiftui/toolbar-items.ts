import { createNode } from "../../design/create";
import { LIMITS } from "../../design/limits";
import { STANDARD_ITEMS } from "../../design/standard-items";
import { STANDARD_TOOLBAR_ITEM_IDS, STANDARD_TOOLBAR_ITEMS } from "../../design/standard-menus";
import type { AnyNode, DesignNode, NodeOf } from "../../design/types";
import { labelled, nameOf, type Of, unlabelled } from "../swift/code";
import { argument, CONTROLS, observer } from "./controls";
import { converted } from "./convert";
import { noteWords } from "../swift/words";
import { readControl, titleOf } from "./labels";
import type { Bound } from "../swift/scope";
import type { Views } from "./views";

type Call = Bound<Of<"call">>;

/** `ToolbarItem` and `ToolbarItemGroup`. */
function placed(views: Views, call: Call): DesignNode[] {
  const { evaluator } = views;
  const { code, scope } = call;
  const content = labelled(code, "content") ?? unlabelled(code).find(({ form }) => form === "closure");
  const rows = content ? views.withBoundariesDrawn(views.rows({ code: content, scope })) : [];
  const [id, shows] = ["id", "showsByDefault"].map((label) => {
    const given = argument(call, label);
    return given && evaluator.constant(given);
  });
  for (const row of rows as AnyNode[]) {
    if (shows === false) views.setStyle(row, "palette", "only");
    if (rows.length === 1 && typeof id === "string" && id) row.identifier ??= id.slice(0, LIMITS.text);
  }
  return withPlacement(views, call, rows);
}

function withPlacement(views: Views, call: Call, rows: DesignNode[]): DesignNode[] {
  const given = argument(call, "placement");
  const placement = given && nameOf(views.evaluator.reduce(given, ["ToolbarItemPlacement"]).code);
  for (const row of rows) views.setStyle(row, "placement", placement);
  return rows;
}

function segment(views: Views, item: NodeOf<"item">): DesignNode {
  const action = item.action ?? (item.standard && STANDARD_ITEMS[item.standard].action);
  return converted(views, item, "option", { action, selected: item.state === "on" || undefined });
}

function controlGroup(views: Views, call: Call): DesignNode[] {
  const { label, content } = readControl(views.evaluator, call, "content");
  const rows = content ? views.withBoundariesDrawn(views.rows(content)) : [];
  const items = rows.filter((row) => row.kind === "item");
  const toggles = items.filter(({ state, onTitle }) => state && onTitle === undefined).length;
  // A segmented control has only buttons or only toggles.
  if (items.length < rows.length || (toggles > 0 && toggles < items.length)) return rows;
  const node = createNode(
    "segmented",
    { title: label.words?.text, image: label.image, mode: toggles > 0 ? "selectAny" : "momentary" },
    items.map((item) => segment(views, item)),
  );
  noteWords(views.evaluator, label.words, call.code, node);
  views.trace.worded(node, { title: label.words });
  return [node];
}

/** From a `TextField` or from `.searchable`. */
export function searchField(views: Views, call: Call): DesignNode {
  const { evaluator } = views;
  const [title] = unlabelled(call.code).filter(({ form }) => form !== "closure");
  const given = argument(call, "prompt") ?? (title && { code: title, scope: call.scope });
  const words = given && titleOf(evaluator, given);
  const { action } = views.actions.effectOf(observer(argument(call, "text")), "Search");
  const prompt = words?.text === "Search" ? undefined : words?.text || undefined;
  const node = createNode("searchField", { title: "Search", prompt, action });
  noteWords(evaluator, words, call.code, node);
  views.trace.worded(node, { prompt: words });
  return node;
}

function textField(views: Views, call: Call): DesignNode[] {
  const node = searchField(views, call);
  views.evaluator.notebook.note("This text field came in as a search field.", call.code, node);
  return [node];
}

function toolbarSpacer(views: Views, call: Call): DesignNode[] {
  const flexible = nameOf(unlabelled(call.code)[0]) !== "fixed" || undefined;
  return withPlacement(views, call, [createNode("space", { flexible })]);
}

/** The views that mean something else in a toolbar than in a menu, or are found only there. */
export const TOOLBAR_VIEWS = new Map<string, (views: Views, call: Call) => DesignNode[]>([
  ["ToolbarItem", placed],
  ["ToolbarItemGroup", placed],
  ["ToolbarSpacer", toolbarSpacer],
  ["Spacer", () => [createNode("space", { flexible: true })]],
  ["ControlGroup", controlGroup],
  ["TextField", textField],
  ["ToolbarTitleMenu", (views, call) => [CONTROLS.get("Menu")!(views, call)]],
]);

function button(views: Views, item: NodeOf<"item">): DesignNode {
  const symbol = item.image && "symbol" in item.image ? item.image.symbol : undefined;
  const standard = STANDARD_TOOLBAR_ITEM_IDS.find((id) => {
    const system = STANDARD_TOOLBAR_ITEMS[id];
    return (
      system.item === item.standard &&
      system.symbol === symbol &&
      (!item.title || item.title === system.title)
    );
  });
  const isPlain = !(item.tooltip ?? item.enabledWhen ?? item.shownWhen) && item.enabled !== false;
  if (standard && isPlain) return converted(views, item, "toolbarStandard", { standard } as AnyNode);
  const toggles = item.state !== undefined && item.onTitle === undefined;
  const showsTitle = !item.image || /^title/.test(views.styleOf(item, "labelStyle") ?? "");
  return converted(views, item, "toolbarButton", {
    style: toggles ? "toggle" : showsTitle ? "push" : "image",
    ...(!toggles && { state: undefined, settingsKey: undefined }),
  });
}

/** A row that was read in a toolbar, as the control that it is there. */
export function controlFor(views: Views, row: DesignNode): DesignNode {
  const named = row as AnyNode;
  // A control that shows only an image still needs a name in the outline.
  if (named.title === "") named.title = views.styleOf(row, "accessibilityLabel") ?? named.tooltip ?? "";
  const lost = (message: string, kind: "space" | "placeholder"): DesignNode => {
    views.evaluator.notebook.note(message, views.placeOf(row), row);
    return converted(views, row, kind, { line: views.placeOf(row).line });
  };
  switch (row.kind) {
    case "item":
      return views.texts.has(row)
        ? lost(
            "A design’s toolbar has no plain text or image, so a placeholder keeps its place.",
            "placeholder",
          )
        : button(views, row);
    case "menu":
      return converted(views, row, "pullDown", {}, row.children);
    case "picker":
      return /segmented|palette/i.test(views.styleOf(row, "pickerStyle") ?? "")
        ? converted(views, row, "segmented", { mode: "selectOne" }, row.children)
        : converted(views, row, "popUp", {}, row.children);
    case "separator":
      return lost("A design’s toolbar has no dividers, so this one is a space.", "space");
    case "header":
    case "dynamicList":
      return lost("A design’s toolbar cannot hold this, so a placeholder keeps its place.", "placeholder");
    default:
      return converted(views, row, row.kind, {}, row.children);
  }
}
