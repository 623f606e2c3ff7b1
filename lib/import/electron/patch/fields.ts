// Writes a node's properties as the fields of its entry.
import type * as t from "@babel/types";
import { propertyName } from "../../../design/diff/properties";
import { groupBy } from "../../../design/diff/order";
import { type Platform, spellShortcut, VARIANTS } from "../../../design/platforms";
import { changedKeys, isEqual } from "../../../design/equal";
import { suggestAction } from "../../../design/names";
import { shortcutOf } from "../../../design/resolve";
import { type Shortcut } from "../../../design/shortcut";
import { standardItemForRole } from "../../../design/standard-items";
import { titleOf } from "../../../design/titles";
import { findNode, parentIdOf } from "../../../design/tree";
import type { AnyNode, DesignNode } from "../../../design/types";
import { UNWRITTEN } from "../../patch/reconcile";
import { IS_DATA } from "../data/nodes";
import type { Literal } from "../literals";
import { PROPERTIES, type ItemDetail, rowsOf } from "../origins";
import { keyName } from "../syntax";
import { changeTranslations, planMessage } from "./messages";
import type { Job } from "./job";
import { mnemonicOf } from "./style";
import { quoted } from "../quoted";
import { pathOf } from "../project/files";
import { defaultsOf } from "../roles";
import { changePlatforms } from "./limits";
import { isEcho } from "./views";
import { codeOf, type FieldValue, type Part, partsFor, type Wish } from "./wishes";

export type FieldName = Exclude<keyof typeof PROPERTIES, "icon">;

/** The properties that hold a field's value off the Mac. */
const VARIED: Partial<Record<FieldName, string[]>> = {
  label: [...Object.values(VARIANTS.title), ...Object.values(VARIANTS.mnemonic)],
  accelerator: Object.values(VARIANTS.shortcut),
};
const WRITTEN: string[] = [
  "indent",
  ...Object.values(PROPERTIES).flat(),
  ...Object.values(VARIED).flat(),
].filter((key) => !/When$|^image$/.test(key));

export function hasEntry({ kind }: DesignNode): boolean {
  return /^(item|option|menu|picker|separator|header)$/.test(kind);
}

/** What an entry says for a node, in the order that it is usually said in. Undefined is said by saying nothing. */
export function fieldsFor(given: DesignNode, appName: string): Record<FieldName, FieldValue> {
  const node: AnyNode = given;
  const indent = "\u2003".repeat(node.indent ?? 0);
  const isCheckbox = node.kind === "item" && node.state !== undefined && node.onTitle === undefined;
  const types: Partial<Record<string, string>> = {
    separator: "separator",
    header: "header",
    option: "radio",
  };
  const shortcut = shortcutOf(given);
  return {
    id: node.identifier,
    label: node.kind === "separator" ? undefined : indent + titleOf(given, appName),
    onTitle: node.onTitle && indent + node.onTitle,
    sublabel: node.subtitle || undefined,
    type: isCheckbox ? "checkbox" : types[node.kind],
    checked: isCheckbox ? node.state === "on" : node.selected || undefined,
    accelerator: shortcut,
    enabled: node.enabled === false ? false : undefined,
    visible: node.hidden ? false : undefined,
    acceleratorWorksWhenHidden: node.hidden && shortcut && !node.shortcutWorksWhenHidden ? false : undefined,
    toolTip: node.tooltip || undefined,
    url: node.url,
  };
}

/** What a field of a node is to say on each of some platforms. `old` is the node as the source has it. */
export function wishesFor(
  job: Job,
  name: FieldName,
  platforms: readonly Platform[],
  node: DesignNode,
  old?: DesignNode,
): Wish[] {
  const on = (side: "before" | "after", given: DesignNode, platform: Platform): Omit<Wish, "platform"> => {
    const value = fieldsFor(given, job.before.name)[name];
    if (platform === "macos" || given.kind === "separator") return { value };
    const { title, shortcut, mnemonic = null } = job.views[side].of(given, platform);
    if (name === "label") return { value: "\u2003".repeat((given as AnyNode).indent ?? 0) + title, mnemonic };
    return { value: name === "accelerator" ? shortcut : value };
  };
  const wishes = platforms.map((platform): Wish => {
    const [is, was] = [on("after", node, platform), old && on("before", old, platform)];
    const mnemonic = was && was.mnemonic === is.mnemonic ? undefined : is.mnemonic;
    return { platform, value: is.value, mnemonic, isMet: was && isEqual(was, is) };
  });
  const [mac, ...others] = wishes as [Wish, ...Wish[]];
  if (name !== "accelerator" || mac.platform !== "macos") return wishes;
  // Nobody would write `isMac ? "Cmd+L" : "Cmd+K"` to keep the Windows key with K.
  const follows = ({ value, isMet }: Wish): boolean => {
    const [onMac, keys] = [mac.value, value] as (Shortcut | undefined)[];
    return keys
      ? Boolean(isMet && keys.modifiers.includes("command")) && isEcho(onMac, keys)
      : isEcho(onMac, keys);
  };
  return [mac, ...others.filter((wish) => !follows(wish))];
}

/** A field's value as its literal is to hold it on the Mac. Undefined for a shortcut that cannot be bound. */
export function spell(
  job: Job,
  name: FieldName,
  value: NonNullable<FieldValue>,
): string | boolean | undefined {
  return partsFor(job, name, [{ platform: "macos", value }])?.[0]?.spelt;
}

function mnemonicsBeside(job: Job, { id }: DesignNode): string[] {
  return rowsOf(findNode(job.after, parentIdOf(job.after, id))).flatMap((other) => {
    const label = job.row(other.id)?.fields.get("label")?.literal?.value;
    return (other.id !== id && typeof label === "string" && mnemonicOf(label)) || [];
  });
}

function addField(job: Job, object: t.ObjectExpression, name: FieldName, code: string): void {
  const order = ["role", ...Object.keys(PROPERTIES)];
  const earlier = order
    .slice(0, order.indexOf(name))
    .map((each) => job.syntax.files.dialect?.fields.get(each) ?? each);
  // A spread might say otherwise, so the field comes after any.
  const above = object.properties.findLastIndex(
    (each) => each.type === "SpreadElement" || earlier.includes(keyName(each) ?? ""),
  );
  job.list(object).add(above + 1, () => ({ code }));
}

function noteOnLabel(job: Job, node: DesignNode, { node: written, value, translated }: Literal): void {
  const say = (message: string, at: t.Node): unknown => job.notes.push(job.about(node, message, job.at(at)));
  if (translated === "key")
    say(
      `The title of ${job.name(node)} is also its translation key, which was “${String(value)}”. Rename the key in the app's translations.`,
      written,
    );
  if (translated === "default")
    say(
      `The title of ${job.name(node)} is the default text of a translation. Change it in the app's translations too.`,
      written,
    );
}

/** A way to write one field, or else why there is none. */
function planField(
  job: Job,
  row: ItemDetail,
  node: DesignNode,
  name: FieldName,
  wishes: readonly Wish[],
): (() => void) | string {
  const { syntax, style, draft } = job;
  const { dialect } = syntax.files;
  const field = row.fields.get(name);
  const old = field?.literal?.value;
  const taken = name === "label" ? mnemonicsBeside(job, node) : [];
  const parts = partsFor(job, name, wishes, typeof old === "string" ? old : undefined, taken);
  if (!parts)
    return `${dialect?.name ?? "Electron"} cannot bind ${spellShortcut(wishes[0]!.value as Shortcut, wishes[0]!.platform)}`;
  const role = standardItemForRole(row.role ?? "");
  if (dialect && (!dialect.fields.has(name) || (role && name !== "label")))
    return `${dialect.name} has no way to say it for this item`;
  if (dialect?.fields.get(name) === "") return () => undefined;
  for (const part of parts) {
    const [{ value }] = part.wishes as [Wish];
    // What a role supplies goes on being supplied, and only an empty accelerator keeps it from that.
    if (!field && part.wishes.every(({ isMet }) => isMet)) part.spelt = undefined;
    else if (name === "accelerator" && role && defaultsOf(role, "macos")?.shortcut) part.spelt ??= "";
    else if (field?.literal?.isEscaped && typeof value === "string") part.spelt = value;
  }
  const isNothing = parts.every(({ spelt }) => spelt === undefined);
  if ((name === "onTitle" || name === "url") && (!field || isNothing))
    return "It takes a change to the item's code";
  if (!field) {
    const { object } = row;
    if (isNothing) return () => undefined;
    if (object) return () => addField(job, object, name, style.property(name, valueCode(job, parts, object)));
    return `The row ${job.request.origins.get(node.id)?.fixed ?? "is made by a helper that makes other rows too"}`;
  }
  if (field.message?.entry && field.from === "catalog")
    return parts.length === 1
      ? planMessage(job, row, node, field, wishes)
      : "One text of the locale file serves every platform";
  const { literal } = field;
  if (!literal)
    return field.from === "shared" ? "Other items or other code use the same value" : "The code works it out";
  if (parts.length > 1 && (literal.translated || IS_DATA.test(field.file)))
    return "One text serves every platform";
  const holder = syntax.parentOf(syntax.dressed(literal.node))!;
  if (isNothing && syntax.parentOf(holder) === row.object) return () => job.remove(holder);
  if (isNothing && "key" in holder && holder.key === literal.node) return "It is a line of the keymap";
  const written = /^\(*(["'`])/.exec(syntax.code(literal.node))?.[1];
  // YAML has escapes only between double quotation marks.
  const needsDouble = /\.ya?ml$/.test(field.file) && quoted(String(parts[0]!.spelt), "'").includes("\\");
  const mark = needsDouble ? '"' : (written ?? (IS_DATA.test(field.file) ? '"' : style.mark));
  const nothing =
    typeof old === "boolean"
      ? String(name !== "checked")
      : holder.type === "ConditionalExpression" || name === "type" || parts.length > 1
        ? "undefined"
        : mark + mark;
  const code = codeOf(
    job,
    parts,
    ({ spelt }) => (typeof spelt === "string" ? quoted(spelt, mark) : String(spelt ?? nothing)),
    literal.node,
  );
  const isLoose = parts.length > 1 && holder.type === "LogicalExpression";
  return () => {
    draft.replace(syntax.range(literal.node), isLoose ? `(${code})` : code);
    if (name === "label") noteOnLabel(job, node, literal);
    if (pathOf(literal.node) === pathOf(field.written) || literal.translated) return;
    const property = propertyName(PROPERTIES[name][0] ?? "state");
    const message = `The ${property} of ${job.name(node)} is kept here, where other code may use it too.`;
    job.notes.push(job.about(node, message, job.at(literal.node)));
  };
}

export function valueCode(job: Job, parts: readonly Part[], site?: t.Node): string {
  return codeOf(
    job,
    parts,
    ({ spelt }) => (spelt === undefined ? "undefined" : job.style.value(spelt)),
    site,
  );
}

function codeFor(job: Job, name: FieldName, wishes: readonly Wish[]): string | undefined {
  const parts = partsFor(job, name, wishes);
  if (!parts?.some(({ spelt }) => spelt !== undefined)) return undefined;
  return name === "onTitle" || name === "url"
    ? valueCode(job, parts)
    : job.style.property(name, valueCode(job, parts));
}

/** A handler has no name to change, so an action that the importer named after the title is only noted. */
function changeAction(job: Job, old: AnyNode, node: DesignNode): void {
  const { action, autoAction }: AnyNode = node;
  if (autoAction || old.action === action) return;
  const isMadeUp = old.action?.replace(/\d+$/, "") === suggestAction(old.title ?? "").replace(/\d+$/, "");
  const message = `The action of ${job.name(node)} is ${action ?? "none"} in the design. Its handler is left as it is`;
  if (isMadeUp) job.notes.push(job.about(node, `${message}.`));
  else job.steps.push(job.about(node, `${message}: change it by hand.`));
}

/** One place in the code that gives a field, and what it is to say on the platforms that read it. */
interface Change {
  name: FieldName;
  row: ItemDetail;
  wishes: Wish[];
  plan: (() => void) | string;
}

function changesOf(job: Job, old: DesignNode, node: DesignNode): Change[] {
  const platforms = job
    .platformsOf(old)
    .filter((each) => job.views.after.isOn(node, each) && job.rowOn(old.id, each));
  return (Object.keys(fieldsFor(node, "")) as FieldName[]).flatMap((name) => {
    const placeOn = (platform: Platform): string | t.Node => {
      const row = job.rowOn(old.id, platform)!;
      const field = row.fields.get(name);
      return field ? `${field.file} ${field.start}` : row.node;
    };
    return [...groupBy(platforms, placeOn).values()].flatMap((sharing) => {
      const wishes = wishesFor(job, name, sharing, node, old);
      const row = job.rowOn(old.id, sharing[0]!)!;
      return wishes.every(({ isMet }) => isMet)
        ? []
        : { name, row, wishes, plan: planField(job, row, node, name, wishes) };
    });
  });
}

function leave(
  job: Job,
  old: DesignNode,
  keys: readonly string[],
  { name, row, wishes, plan }: Change,
): void {
  const own: readonly string[] = [...PROPERTIES[name], ...(VARIED[name] ?? [])];
  const property = propertyName(own.find((key) => keys.includes(key)) ?? own[0] ?? "state");
  const isGone =
    wishes.every(({ value }) => value === undefined) && typeof fieldsFor(old, "")[name] !== "boolean";
  const message = `${isGone ? "Remove" : "Change"} the ${property} of ${job.name(old)} by hand. ${String(plan)}.`;
  const { file, line } = row.fields.get(name) ?? {};
  job.steps.push(job.about(old, message, { file, line, code: codeFor(job, name, wishes) }));
}

/** The hidden row that gives + its second key has the same label, and goes when the key does. */
function changeTwin(
  job: Job,
  node: DesignNode,
  { name, row: { twin }, wishes }: Change,
  keepsKey: boolean,
): void {
  if (twin?.element && name === "accelerator") {
    job.remove(twin.element);
    job.notes.push(job.about(node, `The hidden item that gave ${job.name(node)} a second key is removed.`));
  } else if (twin && keepsKey && (name === "label" || name === "enabled")) {
    const same = planField(job, twin, node, name, wishes);
    if (typeof same !== "string") same();
  }
}

/** Writes what has changed in a node that the source has. */
export function changeFields(job: Job, old: DesignNode, node: DesignNode): void {
  const row = job.row(node.id);
  const keys = changedKeys(old, node).filter((key) => key !== "children" && !UNWRITTEN.includes(key));
  if (keys.length === 0) return;
  changeAction(job, old, node);
  const isEntry = row && hasEntry(node) && !keys.includes("standard");
  const changes = isEntry ? changesOf(job, old, node) : [];
  const fails = (name: FieldName): boolean =>
    changes.some((each) => each.name === name && typeof each.plan === "string");
  for (const change of changes) {
    const { name, plan } = change;
    if (typeof plan === "string") leave(job, old, keys, change);
    else if (
      !(name === "type" && fails("checked")) &&
      !(name === "acceleratorWorksWhenHidden" && fails("visible"))
    ) {
      plan();
      if (name === "label" || name === "id") job.noteLookups(old, name);
      changeTwin(job, node, change, !changes.some((each) => each.name === "accelerator"));
    }
  }
  const isWritten = (key: string): boolean => {
    if (key === "action") return true;
    if (key === "translations") return row !== undefined && changeTranslations(job, row, old, node);
    if (key === "platforms") return changePlatforms(job, old, node);
    const isStateLost = key === "state" && (changes.length === 0 || (node as AnyNode).state === "mixed");
    return Boolean(isEntry) && WRITTEN.includes(key) && !isStateLost;
  };
  for (const key of keys.filter((each) => !isWritten(each))) {
    const message = `Change the ${propertyName(key)} of ${job.name(old)} by hand. It cannot be written to this code.`;
    job.steps.push(job.about(node, message));
  }
}
