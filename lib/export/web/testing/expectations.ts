import { parseCondition, sheetOf } from "../../../design/query";
import type { Resolved } from "../../../design/resolve";
import type { Scope } from "../scope";
import { isCustomizable } from "../state";

/** Something that the design says a user can choose, and what choosing it must do. */
export interface Expectation {
  /** The exported function that holds it. */
  surface: string;
  /** Any of these, by state. Absent for a row of a run-time list. */
  labels?: string[];
  /** The conditions under which it is shown and enabled, by their names in the state. */
  conditions: Record<string, boolean>;
  selectionCount: number;
  effect: { action: string; identifier?: string; tag?: number } | { url: string } | { prompt: true };
}

const COUNTS = { none: 0, one: 1, many: 2, some: 1 };
const CHOOSABLE = [
  "item",
  "alternate",
  "option",
  "dynamicList",
  "toolbarButton",
  "toolbarStandard",
  "searchField",
];

type Context = Pick<Expectation, "surface" | "conditions" | "selectionCount">;

function effectOf(scope: Scope, node: Resolved, parent: Resolved): Expectation["effect"] | undefined {
  const customizes =
    node.system && node.standard === "customizeToolbar" && scope.design.toolbars.some(isCustomizable);
  if (sheetOf(scope.design, node) || customizes) return { prompt: true };
  if (node.url) return { url: node.url };
  const action = node.action ?? (node.kind === "option" ? parent.action : undefined);
  const inMenu = parent.kind !== "toolbar" && parent.kind !== "actionSheet";
  if (!action || (inMenu && scope.dialect.isBuiltIn(node))) return undefined;
  const isRow = ["item", "alternate", "option"].includes(node.kind);
  const tag = node.tag === node.system?.tag ? undefined : node.tag;
  return { action: scope.actionName(action), identifier: isRow ? node.identifier : undefined, tag };
}

/** The context with more conditions, or nothing if they cannot all hold. */
function narrowed(scope: Scope, context: Context, texts: (string | undefined)[]): Context | undefined {
  const conditions = { ...context.conditions };
  for (const text of texts.filter((each) => each !== undefined)) {
    const { name, is } = parseCondition(text);
    const field = scope.state.condition(name).name;
    if (conditions[field] === !is) return undefined;
    conditions[field] = is;
  }
  return { ...context, conditions };
}

function below(scope: Scope, parent: Resolved, context: Context): Expectation[] {
  return parent.children.flatMap((node) => {
    const addedByMacOS =
      /^(Start Dictation|Emoji & Symbols)/.test(node.title) ||
      /^(startDictation|orderFrontCharacterPalette)/.test(node.action ?? "");
    const leftOut = node.standard === "services" || node.kind === "swipeActions" || addedByMacOS;
    if (node.hidden || !node.enabled || leftOut) return [];
    const own = narrowed(scope, context, [node.shownWhen, node.enabledWhen]);
    if (!own) return [];
    if (node.selection) own.selectionCount = COUNTS[node.selection];
    const effect = CHOOSABLE.includes(node.kind) && effectOf(scope, node, parent);
    const titles = [node.title, node.onTitle ?? node.system?.onTitle ?? node.title];
    const labels = node.kind === "dynamicList" ? undefined : titles;
    return [...(effect ? [{ ...own, labels, effect }] : []), ...below(scope, node, own)];
  });
}

/** The name of the function that a top-level node is exported as, if it is. */
export function surfaceName(scope: Scope, node: Resolved): string | undefined {
  if (node.kind === "dockMenu") return scope.dialect.hasDockMenu ? "dockMenuTemplate" : undefined;
  return node.kind === "menuBar" ? "menuTemplate" : scope.functionName(node.id);
}

/** Read from the design, not from the code that was written for it. */
export function expectationsOf(scope: Scope): Expectation[] {
  return scope.design.children.flatMap((node) => {
    const surface = surfaceName(scope, node);
    return surface && node.kind !== "group"
      ? below(scope, node, { surface, conditions: {}, selectionCount: 0 })
      : [];
  });
}
