import { createNode } from "../../design/create";
import { spellShortcut } from "../../design/platforms";
import { wordsOf } from "../../design/names";
import { formatShortcut, sameShortcut, type Shortcut } from "../../design/shortcut";
import { STANDARD_ITEMS, standardItemForRole, withAppName } from "../../design/standard-items";
import type { Image, NodeOf, Properties } from "../../design/types";
import { EITHER, guessAccelerator, readAccelerator } from "./accelerator";
import { behaviourOf } from "./behaviour";
import type { TemplateItem } from "./reader";
import { plainly, Shape, Unknown, usually } from "./values";
import { pathOf } from "./project/files";
import { defaultsOf } from "./roles";
import { contains } from "./syntax";

type Presented = Pick<
  Properties<"option">,
  "identifier" | "image" | "tooltip" | "enabled" | "hidden" | "enabledWhen" | "shownWhen"
>;

export function visibility(entry: TemplateItem): Pick<Presented, "hidden" | "shownWhen"> {
  const visible = entry.flag("visible");
  const guard = entry.shownWhen();
  return { hidden: visible === false || undefined, shownWhen: typeof visible === "string" ? visible : guard };
}

export function imageOf(entry: TemplateItem): Image | undefined {
  if (!usually(entry.raw("icon"))) return undefined;
  const code = entry.reader.machine.text(entry.source("icon")).slice(0, 500);
  const given = entry.string("icon") ?? [...code.matchAll(/["'`]([^"'`\n]+)["'`]/g)].at(-1)?.[1];
  if (given && /symbolImage|createMenuSymbol|createFromNamedImage/.test(code) && !given.startsWith("NS"))
    return { symbol: given };
  const asset = given?.replace(/^.*[/\\]|(@\dx)?\.(png|jpe?g|ico|icns)$/gi, "");
  const message = asset
    ? `The icon is the asset “${asset}”. Its pixels are not in this file.`
    : `The icon ${entry.excerpt("icon")} is left out.`;
  entry.note("icon", message);
  return asset ? { asset } : undefined;
}

/** What items, options and submenus all have. */
export function presented(entry: TemplateItem): Presented {
  const enabled = entry.flag("enabled");
  // An id that other code gives every row, from its label or its place, is not the row's own.
  const written = entry.shape.sources.get("id");
  const isGiven =
    written &&
    !written.type.endsWith("Literal") &&
    written.type !== "MemberExpression" &&
    !contains(entry.shape.node, written);
  const id = isGiven ? undefined : usually(entry.raw("id"));
  return {
    identifier: (typeof id === "number" ? String(id) : id && entry.string("id")) || undefined,
    image: imageOf(entry),
    tooltip: entry.text("toolTip") || undefined,
    enabled: enabled === false ? false : undefined,
    enabledWhen: typeof enabled === "string" ? enabled : undefined,
    ...visibility(entry),
  };
}

export function decorations(entry: TemplateItem): Pick<Properties<"item">, "subtitle" | "badge"> {
  const given = entry.raw("badge");
  const shown =
    given instanceof Shape ? usually(given.fields.get("count") ?? given.fields.get("content")) : undefined;
  const text = typeof shown === "string" || typeof shown === "number" ? String(shown).slice(0, 100) : "";
  if (given && !text) entry.note("badge", `The badge ${entry.excerpt("badge")} is left out.`);
  return {
    subtitle: entry.text("sublabel") || undefined,
    badge: /^(0|[1-9]\d{0,8})$/.test(text) ? Number(text) : text || undefined,
  };
}

/** Em spaces before a title are how an export writes indentation. */
export function splitIndent(label: string): { title: string; indent?: number } {
  const title = label.replace(/^\u2003{1,15}/, "");
  return { title, indent: label.length - title.length || undefined };
}

/** `inherited` is what the item has if it says nothing. */
function shortcutOf(entry: TemplateItem, inherited?: Shortcut): Shortcut | undefined {
  const raw = entry.raw("accelerator");
  const value = usually(raw);
  const { platform } = entry.reader;
  const spell = (shortcut: Shortcut): string => spellShortcut(shortcut, platform);
  if (value instanceof Unknown) {
    const guess = guessAccelerator(value.hints.reading ?? "", platform);
    const outcome = guess ? `is taken to be ${spell(guess)}, from its names` : "is not in this file";
    entry.note("accelerator", `The shortcut ${entry.excerpt("accelerator")} ${outcome}.`);
    return guess ?? inherited;
  }
  if (typeof value !== "string") return inherited;
  if (EITHER.test(value)) entry.reader.mentionsOthers = true;
  const text = entry.reader.machine.files.dialect?.readAccelerator(value) ?? value;
  const { shortcut, problem, isSlip } =
    typeof text === "string" ? readAccelerator(text, platform) : { ...text, shortcut: undefined };
  if (problem) entry.note("accelerator", problem, isSlip ? "unreadable-shortcut" : undefined);
  else if (raw instanceof Unknown && raw.hints.keymap) {
    const { notebook, machine } = entry.reader;
    const at = machine.files.at(raw.hints.keymap);
    notebook.noteOnce(
      `The app looks shortcuts up as it runs. Their defaults are taken from ${pathOf(raw.hints.keymap)}.`,
      at,
    );
  } else if (shortcut && raw instanceof Unknown)
    entry.note("accelerator", `The app can change this shortcut. ${spell(shortcut)} is imported.`);
  return shortcut;
}

function isChecked(entry: TemplateItem): boolean {
  const checked = usually(entry.raw("checked"));
  return Boolean(checked) && !(checked instanceof Unknown);
}

/** The label, which may be two that follow a state, as in `shown ? "Hide Map" : "Show Map"`. */
function titles(
  entry: TemplateItem,
  fallback: string | undefined,
): Pick<Properties<"item">, "title" | "onTitle" | "state"> {
  const label = entry.raw("label");
  const choice = label instanceof Unknown ? label.hints.choice : undefined;
  if (choice && [choice.whenTrue, choice.whenFalse].every((text) => typeof plainly(text) === "string")) {
    const [onTitle, title] = [choice.whenTrue, choice.whenFalse].map((text) => entry.text("label", text));
    // "Remove" and "Remove…" are two wordings, not two states.
    const [a, b] = [onTitle, title].map((text) => wordsOf(text ?? "").join());
    if (a === b && !entry.reader.machine.text(choice.test.node).startsWith("state.")) {
      entry.note(
        "label",
        `The title is “${onTitle}” or “${title}”, by a test that the file does not settle.`,
      );
      return { title: entry.text("label") };
    }
    const { negated } = choice.test.hints;
    const isOn = usually(choice.test) === !negated;
    return {
      ...(negated ? { title: onTitle, onTitle: title } : { title, onTitle }),
      state: isOn ? "on" : "off",
    };
  }
  // A role's own label is better than a guess from a translation key.
  if (fallback && usually(label) instanceof Unknown) {
    entry.note("label", `The text ${entry.excerpt("label")} is not in this file, so the role's own is used.`);
    return { title: fallback };
  }
  const title = entry.text("label") ?? fallback ?? "";
  if (!title && !entry.reader.own && entry.raw("visible") !== false)
    entry.note("label", "This row has no title here. The app may give it one as it runs.");
  return { title };
}

export function readItem(entry: TemplateItem): NodeOf<"item"> {
  const { appName, platform } = entry.reader;
  // Off the Mac everything is stated, and the merge keeps what is not usual there.
  const isMac = platform === "macos";
  const byRole = entry.raw("role") ? standardItemForRole(entry.string("role") ?? "") : undefined;
  const role = byRole && defaultsOf(byRole, platform);
  const named = titles(entry, role && withAppName(role.label, appName));
  const { title, indent } = splitIndent(named.title ?? "");
  const onTitle = named.onTitle && splitIndent(named.onTitle).title;
  const behaviour = behaviourOf(entry, title);
  const shortcut = shortcutOf(entry, role?.shortcut);
  if (
    !behaviour.standard &&
    shortcut &&
    formatShortcut(shortcut) === (isMac ? "⌘," : "⌃,") &&
    /^(Settings|Preferences)\b/.test(title)
  )
    behaviour.standard = "settings";

  const standard = behaviour.standard && STANDARD_ITEMS[behaviour.standard];
  const followsStandard = standard?.onTitle && onTitle === standard.onTitle && title === standard.title;
  const isCheckbox = entry.string("type") === "checkbox" || entry.string("type") === "radio";
  const own = presented(entry);
  const node = createNode("item", {
    ...own,
    ...decorations(entry),
    ...behaviour,
    indent,
    title: isMac && standard && title === withAppName(standard.title, appName) ? undefined : title,
    onTitle: followsStandard ? undefined : onTitle,
    state: isCheckbox ? (isChecked(entry) ? "on" : "off") : followsStandard ? undefined : named.state,
    shortcut:
      (isMac || !standard) && sameShortcut(shortcut, standard?.shortcut) ? undefined : (shortcut ?? null),
    shortcutWorksWhenHidden:
      (shortcut &&
        (entry.flag("visible") === false || entry.reader.own?.isInHiddenMenu) &&
        entry.raw("acceleratorWorksWhenHidden") !== false) ||
      undefined,
  });
  return entry.became(node);
}

/** A run of radio items. */
export function readPicker(entries: readonly TemplateItem[]): NodeOf<"picker"> {
  const options = entries.map((entry) => {
    const title = entry.text("label") ?? "";
    const { action, tag } = behaviourOf(entry, title);
    const selected = isChecked(entry) || undefined;
    return entry.became(
      createNode("option", {
        ...presented(entry),
        title,
        action,
        tag,
        selected,
        shortcut: shortcutOf(entry),
      }),
    );
  });
  const { action } = options[0]!;
  const settingsKey = entries[0]!.reader.own?.settingsKeyOf(entries[0]!);
  if (options.length < 2 || options.some((option) => option.action !== action))
    return createNode("picker", { inline: true, settingsKey }, options);
  for (const option of options) delete option.action;
  return createNode("picker", { inline: true, action, settingsKey }, options);
}
