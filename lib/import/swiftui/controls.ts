import { createNode } from "../../design/create";
import { LIMITS } from "../../design/limits";
import { STANDARD_ITEMS } from "../../design/standard-items";
import type { AnyProperties, DesignNode, NodeOf } from "../../design/types";
import { recogniseCommand, recogniseSubmenu } from "../standard";
import { everythingIn, excerpt, type Expression, labelled, nameOf, type Of, unlabelled } from "../swift/code";
import type { Bound } from "../swift/scope";
import { type Label, readControl, readLabel } from "./labels";
import type { Views } from "./views";

type Call = Bound<Of<"call">>;

interface Stored {
  settingsKey?: string;
  /** Its starting value, as `Evaluator.identity` gives it. */
  initial?: string;
}

/** The property that a binding or a test reads: `showsGrid` in `$showsGrid.animation()`. */
function storedBy({ evaluator }: Views, bound: Bound | undefined): Stored {
  if (!bound) return {};
  const { code, scope } = evaluator.argument(bound);
  if (code.form === "call" && nameOf(code) === "constant" && code.args[0]) {
    return { initial: evaluator.identity({ code: code.args[0].value, scope }) };
  }
  let root: Expression = code;
  while (root.form === "call" || (root.form === "member" && root.base))
    root = root.form === "call" ? root.callee : root.base!;
  const member = scope.type.members.get(nameOf(root)?.replace(/^\$/, "") ?? "")?.[0];
  const key = member?.settingsKey && evaluator.constant({ code: member.settingsKey, scope });
  return {
    settingsKey: (typeof key === "string" && key.slice(0, LIMITS.text)) || undefined,
    initial:
      member?.changes && member.body[0] ? evaluator.identity({ code: member.body[0], scope }) : undefined,
  };
}

function stateOf({ initial, settingsKey }: Stored): Pick<AnyProperties, "state" | "settingsKey"> {
  return {
    settingsKey,
    state: initial === "true" || initial === ".on" ? "on" : initial === ".mixed" ? "mixed" : "off",
  };
}

function shown({
  words,
  subtitle,
  image,
  titleStyle,
  tooltip,
}: Label): Pick<AnyProperties, "tooltip" | "subtitle" | "image" | "titleStyle"> & { title: string } {
  return { title: words?.text ?? "", subtitle, image, titleStyle, tooltip };
}

function item(views: Views, call: Bound, label: Label, properties: Partial<NodeOf<"item">>): NodeOf<"item"> {
  const other = label.words?.other;
  const follows = other &&
    other.text !== label.words?.text && { onTitle: other.text, ...stateOf(storedBy(views, other.test)) };
  const checked = label.checked && stateOf(storedBy(views, label.checked));
  const node = createNode("item", { ...shown(label), ...checked, ...follows, ...properties });
  views.titled(node, label.words, call.code);
  if (label.texts) views.trace.worded(node, label.texts);
  return node;
}

export function argument({ code, scope }: Call, ...labels: string[]): Bound | undefined {
  const value = labelled(code, ...labels);
  return value && { code: value, scope };
}

/** The closure that a binding calls when it is set. */
export function observer(binding: Bound | undefined): Bound | undefined {
  const call =
    binding && everythingIn(binding.code).find((part) => part.form === "call" && nameOf(part) === "onSet");
  const closure = call?.form === "call" && call.args[0]?.value;
  return closure ? { code: closure, scope: binding!.scope } : undefined;
}

/** What an action is named for. A control with no title has its image. */
function actionTitle({ words, image }: Label): string {
  return words?.text || (image ? ("symbol" in image ? image.symbol : image.asset) : "");
}

/** For a button that has a role and no label. */
const ROLE_TITLES = new Map<string | undefined, string>([
  ["cancel", "Cancel"],
  ["close", "Close"],
  ["confirm", "Done"],
  ["destructive", "Delete"],
]);

function button(views: Views, call: Call): DesignNode {
  const { label, content } = readControl(views.evaluator, call, "action");
  const given = argument(call, "role");
  const role = given && nameOf(views.evaluator.reduce(given).code);
  const system = label.image ? undefined : ROLE_TITLES.get(role);
  label.words ??= system ? { text: system } : undefined;
  const node = item(views, call, label, {
    ...views.actions.effectOf(content, actionTitle(label)),
    role: role === "destructive" || role === "cancel" ? role : undefined,
  });
  if (content?.code.form === "closure" && content.code.body.length === 0) views.idle.add(node);
  return node;
}

function toggle(views: Views, call: Call): DesignNode {
  const { label } = readControl(views.evaluator, call);
  // The package of that name gives its toggle a title.
  if (call.code.callee.text === "LaunchAtLogin.Toggle") label.words ??= { text: "Launch at login" };
  const binding = argument(call, "sources") ?? argument(call, "isOn");
  const stored = storedBy(views, binding);
  const closure = observer(binding);
  const effect = closure || !stored.settingsKey ? views.actions.effectOf(closure, actionTitle(label)) : {};
  return item(views, call, label, { ...stateOf(stored), ...effect });
}

function link(views: Views, call: Call): DesignNode {
  const { label } = readControl(views.evaluator, call);
  const destination = argument(call, "destination");
  const url = destination && views.actions.url(destination);
  const node = item(
    views,
    call,
    label,
    url ? { url } : views.actions.effectOf(undefined, label.words?.text ?? ""),
  );
  if (!url)
    views.evaluator.notebook.note(
      "Its address was not found, so it has an action in place of a URL.",
      call.code,
      node,
    );
  return node;
}

function navigationLink(views: Views, call: Call): DesignNode {
  const isGiven = labelled(call.code, "value", "destination") !== undefined;
  const { label } = readControl(views.evaluator, call, isGiven ? undefined : "destination");
  return item(views, call, label, views.actions.effectOf(undefined, actionTitle(label)));
}

/** A control with a title of the system's, unless it is given a label. */
function systemControl(
  title: string,
  effect: Partial<NodeOf<"item">>,
): (views: Views, call: Call) => DesignNode {
  return (views, call) => {
    const { label } = readControl(views.evaluator, call);
    return item(views, call, { ...label, words: label.words ?? { text: title } }, effect);
  };
}

export function textRow(views: Views, call: Bound): DesignNode {
  const node = item(views, call, readLabel(views.evaluator, call), { enabled: false });
  views.texts.add(node);
  return node;
}

function submenu(views: Views, call: Call, label: Label, rows: DesignNode[]): DesignNode {
  const { title, ...rest } = shown(label);
  const found = recogniseSubmenu(undefined, rows);
  // The system fills Open Recent, so a menu with a list of the app's own is not that.
  const lists = rows.filter((row) => row.kind === "dynamicList");
  const standard =
    found === "openRecent" && !lists.every((list) => list.title?.startsWith("Recent Document"))
      ? undefined
      : found;
  const children = standard === "openRecent" ? rows.filter(({ kind }) => kind !== "dynamicList") : rows;
  // It dims Clear Menu too.
  for (const row of children)
    if (standard === "openRecent" && row.kind === "item" && row.enabledWhen === "hasRecentDocuments")
      delete row.enabledWhen;
  if (children !== rows) for (const list of lists) views.evaluator.notebook.withdraw(list);
  const node = createNode("menu", { ...rest, title, standard }, children);
  views.titled(node, label.words, call.code);
  if (label.words?.other)
    views.evaluator.notebook.note(`Its title is sometimes “${label.words.other.text}”.`, call.code, node);
  return node;
}

function menu(views: Views, call: Call): DesignNode {
  const { label, content } = readControl(views.evaluator, call, "content");
  const node = submenu(views, call, label, views.submenu(call.code, content));
  if (argument(call, "primaryAction"))
    views.evaluator.notebook.note("The submenu's primary action was left out.", call.code, node);
  return node;
}

function picker(views: Views, call: Call): DesignNode {
  const { evaluator } = views;
  const { label, content } = readControl(evaluator, call, "content");
  const rows = views.submenu(call.code, content);
  const choices = rows.filter((row) => row.kind === "item");
  if (rows.some(({ kind }) => kind !== "item" && kind !== "separator")) {
    const node = submenu(views, call, label, rows);
    evaluator.notebook.note(
      "Not all of the picker's options are plain rows, so it came in as a submenu.",
      call.code,
      node,
    );
    return node;
  }
  const binding = argument(call, "selection");
  const { initial, settingsKey } = storedBy(views, binding);
  const options = choices.map((row) => {
    const { title, image, tooltip, shortcut, enabledWhen, shownWhen, hidden } = row;
    const tag = views.tags.get(row);
    const value = tag && evaluator.constant(evaluator.rawValue(evaluator.reduce(tag)) ?? tag);
    const option = createNode("option", {
      ...{ title, image, tooltip, shortcut: shortcut ?? undefined, enabledWhen, shownWhen, hidden },
      enabled: views.texts.has(row) ? undefined : row.enabled,
      selected: (tag && initial !== undefined && evaluator.identity(tag) === initial) || undefined,
      value: (settingsKey && typeof value === "string" && value.slice(0, LIMITS.text)) || undefined,
    });
    return { ...option, id: row.id };
  });
  const { title, image } = shown(label);
  const closure = observer(binding);
  const action =
    closure || !settingsKey
      ? views.actions.effectOf(closure, title || `choose ${nameOf(binding?.code) ?? ""}`).action
      : undefined;
  const node = createNode("picker", { title, image, settingsKey, action }, options);
  views.titled(node, label.words, call.code);
  if (choices.length < rows.length)
    evaluator.notebook.note("The separators between the picker's options were left out.", call.code, node);
  return node;
}

export const CONTROLS = new Map<string, (views: Views, call: Call) => DesignNode>([
  ["Button", button],
  ["Toggle", toggle],
  ["Link", link],
  ["NavigationLink", navigationLink],
  ["Menu", menu],
  ["MenuButton", menu],
  ["Picker", picker],
  ["Text", textRow],
  ["Label", textRow],
  ["Image", textRow],
  ["Divider", () => createNode("separator", {})],
  [
    "SettingsLink",
    systemControl(STANDARD_ITEMS.settings.title, {
      standard: "settings",
      shortcut: STANDARD_ITEMS.settings.shortcut,
    }),
  ],
  ["ShareLink", systemControl("Share…", { action: "share" })],
  ["HelpLink", systemControl("Help", { action: "openHelp" })],
  ["EditButton", systemControl("Edit", { action: "edit" })],
  ["RenameButton", systemControl("Rename", { action: "rename" })],
  ["PasteButton", systemControl("Paste", recogniseCommand("paste"))],
]);

/** A package's stand-in for a button or a toggle, such as one that awaits its action, takes the same arguments. */
export function foreignControl(views: Views, call: Call): DesignNode[] | undefined {
  const { code } = call;
  const [name, ending] =
    /^(?=\p{Lu})\w*(Button|Toggle|Menu(?:Item|Action|Command))$/u.exec(nameOf(code) ?? "") ?? [];
  const kind = ending?.startsWith("Menu") ? "Button" : ending;
  const [first] = code.args;
  const isLabelled = (first && !first.label && first.value.form !== "closure") || labelled(code, "label");
  const acts =
    kind === "Toggle"
      ? labelled(code, "isOn")
      : (labelled(code, "action") ?? unlabelled(code).find(({ form }) => form === "closure"));
  if (!kind || !isLabelled || !acts) return undefined;
  const node = CONTROLS.get(kind)!(views, call);
  views.evaluator.notebook.noteOnce(
    `The code of “${name}” was not found. It was read as a ${kind}.`,
    code,
    node,
  );
  return [node];
}

export function placeholder(views: Views, code: Expression, why: string): DesignNode {
  const { evaluator } = views;
  if (why.endsWith("found")) views.missing ??= code;
  const callee = code.form === "call" && code.callee.form === "name" && code.callee;
  const first = callee && code.args[0]?.value;
  // The title or the case that a custom control is given tells its placeholder from the next.
  const text =
    first && (first.form === "string" || (first.form === "member" && !first.base))
      ? `${callee.text}(${first.text})`
      : (callee || code).text;
  const title = excerpt({ text });
  const node = createNode("placeholder", { title, line: code.line });
  evaluator.notebook.note(`“${title}” ${why}, so a placeholder keeps its place.`, code, node);
  return node;
}
