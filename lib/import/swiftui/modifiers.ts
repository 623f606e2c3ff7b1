import { createNode } from "../../design/create";
import { capitalize, suggestAction } from "../../design/names";
import { formatShortcut, makeShortcut, sameShortcut } from "../../design/shortcut";
import type { AnyNode, DesignNode } from "../../design/types";
import { excerpt, nameOf, type Of, unlabelled } from "../swift/code";
import { conditionOf, opposite } from "../swift/conditions";
import type { Bound } from "../swift/scope";
import { type Words, wordsOf } from "../swift/words";
import { defaultShortcut } from "./defaults";
import { titleOf } from "./labels";
import { modifiersOf, type ReadShortcut, shortcutOf } from "./shortcuts";
import type { Style, Views } from "./views";

type Call = Bound<Of<"call">>;
type Modifier = (views: Views, rows: DesignNode[], call: Call, first?: Bound) => void;

/** The rows that have an image, a tooltip and an enabled state. */
function presented(rows: readonly DesignNode[]): AnyNode[] {
  return rows.flatMap((row) => {
    if (row.kind === "variant") return presented(row.children ?? []);
    return ["item", "menu", "picker", "dynamicList", "segmented", "searchField"].includes(row.kind)
      ? row
      : [];
  });
}

const keyboardShortcut: Modifier = ({ evaluator, shortcutPlaces }, rows, call) => {
  const [row] = presented(rows);
  if (row?.shortcut) return;
  const settled = shortcutOf(evaluator, call);
  const [first] = call.code.args;
  const start =
    first &&
    (!settled || settled.test) &&
    defaultShortcut(evaluator, { code: first.value, scope: call.scope });
  const read: ReadShortcut | undefined = start ? { shortcut: start } : settled;
  const at = call.code.args[0]?.value ?? call.code;
  const written = excerpt({ text: call.code.args.map(({ value }) => value.text).join(", ") });
  if (!read) evaluator.notebook.note(`The shortcut “${written}” was not found, so it was left out.`, at, row);
  else if (read.shortcut && row?.kind !== "item") {
    evaluator.notebook.note(
      `The shortcut ${formatShortcut(read.shortcut)} is not on an item, so it was left out.`,
      at,
      row ?? rows[0],
    );
  } else if (read.shortcut && row) {
    row.shortcut = read.shortcut;
    shortcutPlaces.set(row, at);
    if (start)
      evaluator.notebook.note(
        `Its shortcut can be changed in the app. ${formatShortcut(read.shortcut)} is its default.`,
        at,
        row,
      );
    if (read.test)
      evaluator.notebook.note(
        `Its shortcut depends on “${excerpt(read.test)}”. It is always ${formatShortcut(read.shortcut)} here.`,
        at,
        row,
      );
    if (read.implicitShift)
      evaluator.notebook.note(
        `Its key is a capital, which means Shift: ${formatShortcut(read.shortcut)}. Check that this was meant.`,
        at,
        row,
      );
  }
};

const disabled: Modifier = (views, rows, _call, test) => {
  const { evaluator } = views;
  const targets = presented(rows);
  const value = test && evaluator.constant(test);
  if (!test || value === false || !targets[0]) return;
  const named = value === true ? undefined : conditionOf(evaluator, test);
  const condition = named ? opposite(named) : `can${capitalize(suggestAction(targets[0].title ?? ""))}`;
  if (value !== true && !named)
    evaluator.notebook.note(
      `It is disabled when “${excerpt(test.code)}”. That is now the condition “${condition}”.`,
      test.code,
      targets[0],
    );
  for (const row of targets) {
    if (value === true) {
      row.enabled = false;
      views.texts.delete(row);
      if (views.idle.has(row)) delete row.action;
    } else if (!row.enabledWhen) row.enabledWhen = condition;
    else if (row.enabledWhen !== condition)
      evaluator.notebook.note(`An item has one condition, so “${condition}” was left out.`, test.code, row);
  }
};

const modifierKeyAlternate: Modifier = (views, rows, call, first) => {
  const base = rows.find((row) => row.kind === "item");
  const modifiers = first && modifiersOf(views.evaluator, first);
  const content = unlabelled(call.code)[1];
  for (const row of content ? views.rows({ code: content, scope: call.scope }) : []) {
    if (base && modifiers && row.kind === "item") {
      const { id, kind, children, ...own } = row;
      const alternates = [{ ...createNode("alternate", { ...own, modifiers }), id }, ...(children ?? [])];
      base.children = [...(base.children ?? []), ...alternates];
    } else {
      rows.push(row);
      views.evaluator.notebook.note(
        "This alternate could not be joined to an item, so it is a row of its own.",
        content ?? call.code,
        row,
      );
    }
  }
};

function setter(
  set: (row: AnyNode, words: Words, views: Views, first: Bound) => void,
  read = titleOf,
): Modifier {
  return (views, rows, _call, first) => {
    const words = first && read(views.evaluator, first);
    if (words?.unknown)
      views.evaluator.notebook.note(
        `“${excerpt(words.unknown)}” is only known as the app runs, so it was left out.`,
        words.unknown,
        rows[0],
      );
    else if (words?.text) for (const row of presented(rows)) set(row, words, views, first!);
    if (words?.other && !words.unknown)
      views.evaluator.notebook.note(
        `“${words.text}” is sometimes “${words.other.text}”, which was left out.`,
        first!.code,
        rows[0],
      );
  };
}

function styler(style: Style): Modifier {
  return (views, rows, _call, first) =>
    rows.forEach((row) => views.setStyle(row, style, nameOf(first?.code)));
}

const pickerStyle: Modifier = (views, rows, call, first) => {
  styler("pickerStyle")(views, rows, call, first);
  const inline = /inline|palette/i.test(nameOf(first?.code) ?? "");
  if (!inline) return;
  for (const row of rows) if (row.kind === "picker") row.inline = true;
  // A picker whose options are not all plain rows came in as a submenu.
  const [only, other] = rows;
  if (other || only?.kind !== "menu" || nameOf(views.trace.controls.get(only.id)) !== "Picker") return;
  const header = { ...createNode("header", { title: only.title }), id: only.id };
  rows.splice(
    0,
    1,
    views.boundary(),
    ...(only.title ? [header] : []),
    ...(only.children ?? []),
    views.boundary(),
  );
  views.evaluator.notebook.withdraw(only);
};

const accessibilityLabel: Modifier = (views, rows, _call, first) => {
  const words = first && titleOf(views.evaluator, first);
  if (!words?.unknown) for (const row of rows) views.setStyle(row, "accessibilityLabel", words?.text);
};

const defaultCustomization: Modifier = (views, rows, _call, first) => {
  if (nameOf(first?.code) === "hidden") for (const row of rows) views.setStyle(row, "palette", "only");
};

export const MODIFIERS = new Map<string, Modifier>([
  ["keyboardShortcut", keyboardShortcut],
  // From the KeyboardShortcuts package.
  ["globalKeyboardShortcut", keyboardShortcut],
  ["disabled", disabled],
  ["modifierKeyAlternate", modifierKeyAlternate],
  // The SwiftUI export's guard for systems before macOS 15.
  ["modifierKeyAlternateOrRow", modifierKeyAlternate],
  [
    "help",
    setter((row, tooltip, { trace }) => {
      if (row.tooltip === undefined) trace.worded(row, { tooltip });
      row.tooltip ??= tooltip.text;
    }),
  ],
  ["accessibilityIdentifier", setter((row, { text }) => (row.identifier ??= text), wordsOf)],
  [
    "badge",
    setter((row, { text }, { evaluator }, first) => {
      const isCount = /^\d{1,9}$/.test(text) && typeof evaluator.constant(first) === "number";
      if (row.kind === "item" || row.kind === "menu") row.badge = isCount ? Number(text) : text;
    }),
  ],
  ["hidden", (_views, rows) => presented(rows).forEach((row) => (row.hidden = true))],
  ["tag", (views, [row], _call, first) => row && first && views.tags.set(row, first)],
  ["pickerStyle", pickerStyle],
  ["labelStyle", styler("labelStyle")],
  ["accessibilityLabel", accessibilityLabel],
  ["defaultCustomization", defaultCustomization],
]);

/** Modifiers that do nothing to a menu that a design could lose. */
export const INERT_MODIFIER =
  /^(environment|accessibility|on[A-Z]|foreground|font|frame|padding|label|button|menu|toggle|control|symbol|focused|task|id$|tint|bold|italic|modelCont|lineLimit|imageScale|fixedSize|sheet|alert|file|confirmationDialog|contextMenu|swipeActions|popover|textFieldStyle|controlGroup|sharedBackground|background|opacity|textCase|layoutPriority|animation|transition|contentShape|monospaced|offset|scale|rotation|clip|glass|overlay|shadow|cornerRadius|matched|quickLook|resizable|renderingMode|interpolation|aspectRatio|truncationMode|multilineText|zIndex|minimumScale|progressView|allowsHitTesting|contentTransition|textSelection)/;

/** An alternate keeps a shortcut of its own only where its base does not give it the same one. */
export function settleAlternates(base: DesignNode): void {
  if (base.kind !== "item" || !base.shortcut) return;
  for (const alternate of base.children ?? []) {
    if (alternate.kind !== "alternate") continue;
    const derived = makeShortcut(base.shortcut.key, [...base.shortcut.modifiers, ...alternate.modifiers]);
    if (sameShortcut(alternate.shortcut, derived)) delete alternate.shortcut;
  }
}
