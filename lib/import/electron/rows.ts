import type * as t from "@babel/types";
import { createNode } from "../../design/create";
import { LIMITS } from "../../design/limits";
import { capitalize, wordsOf } from "../../design/names";
import { withAppName } from "../../design/standard-items";
import { MENU_BAR_MENUS, STANDARD_MENUS } from "../../design/standard-menus";
import { tooDeep } from "../../design/structure";
import type { DesignNode, NodeOf } from "../../design/types";
import { behaviourOf } from "./behaviour";
import { decorations, presented, readItem, readPicker, splitIndent, visibility } from "./items";
import { titleFromKey } from "./outside";
import { TemplateItem, type Reader } from "./reader";
import { lackOfRole, menuForRole, menuForTitle, rowsForRole } from "./roles";
import { isRow } from "./survey";
import { isPrimitive, readingOf, rowsIn, Shape, Unknown, usually, type Value } from "./values";
import { SYSTEM_OF } from "./platforms";

/** "Recent Files" from `recentFiles`, and "Edit" from `buildEditMenu`. */
export function titleFromName(name = ""): string {
  const words = wordsOf(name.slice(0, 200)).join(" ");
  const bare = words.replace(
    /^(get|build|create|make|show|setup|init|update)\b|\b(context|popup|tray|sub ?menu|menu|template|tpl)\b/g,
    "",
  );
  return bare.split(" ").filter(Boolean).map(capitalize).join(" ");
}

export function withField(row: Shape, name: string, value: Value, source: t.Node): Shape {
  const copy = new Shape(
    row.node,
    new Map(row.fields).set(name, value),
    new Map(row.sources).set(name, source),
  );
  return Object.assign(copy, { guard: row.guard });
}

/** Some apps look each label up by the entry's id, in another file. The id is then the best guess at it. */
function labelled(row: Shape): Shape {
  const id = row.fields.get("id");
  const label = row.fields.get("label");
  const isBlank =
    !label || (!row.guard?.isLoop && usually(label) instanceof Unknown && readingOf(label) === "{value}");
  const isBare = isBlank && !["role", "..."].some((field) => row.fields.has(field));
  if (typeof id !== "string" || !isBare || row.fields.get("type") === "separator") return row;
  const source = row.sources.get("id") ?? row.node;
  return withField(row, "label", new Unknown(source, { reading: titleFromKey(id) }), source);
}

/** Where no row of a file states a shortcut, the app's keymap gives each command's. */
function withKeys({ machine }: Reader, row: Shape): Shape {
  const [command, source] = [row.fields.get("command"), row.sources.get("command")];
  if (typeof command !== "string" || !source || row.fields.has("accelerator") || row.fields.has("role"))
    return row;
  const keys =
    !machine.files.scriptOf(source).text.includes("accelerator") &&
    machine.declarations.boundTo(command, source);
  return keys ? withField(row, "accelerator", keys, source) : row;
}

/** A template's entries, without the falsy ones that apps filter out, and with nested arrays spread. */
export function entriesIn(reader: Reader, rows: readonly Value[], depth = 0): (TemplateItem | Unknown)[] {
  if (depth > LIMITS.depth) throw tooDeep();
  return rows.flatMap((given): (TemplateItem | Unknown)[] => {
    const usual = usually(given);
    const row = Array.isArray(usual) && usual.length === 0 ? given : usual;
    reader.count();
    if (Array.isArray(row)) return entriesIn(reader, row, depth + 1);
    if (row instanceof Unknown && row.added)
      return [new Unknown(row.node, row.hints), ...entriesIn(reader, row.added, depth + 1)];
    if (row instanceof Shape)
      return row.fields.size > 0
        ? [
            new TemplateItem(
              reader,
              reader.own && row.fields.has("label") ? row : withKeys(reader, labelled(row)),
              row,
            ),
          ]
        : [];
    return isPrimitive(row) ? [] : [row instanceof Unknown ? row : new Unknown(row.node)];
  });
}

/** Moves entries as their `before` and `after` ask. An id that is not in the menu leaves the entry in place. */
function positioned(entries: (TemplateItem | Unknown)[]): (TemplateItem | Unknown)[] {
  const movers = entries
    .filter((entry): entry is TemplateItem => entry instanceof TemplateItem)
    .filter((entry) => {
      for (const field of ["beforeGroupContaining", "afterGroupContaining"])
        if (entry.raw(field))
          entry.note(field, `${field} is not followed, so this group stays where it is written.`);
      return entry.raw("before") ?? entry.raw("after");
    });
  for (const entry of movers.slice(0, 500)) {
    const field = entry.raw("after") ? "after" : "before";
    const ids = rowsIn(entry.raw(field)) ?? [];
    const anchor = entries.find(
      (other) =>
        other !== entry && other instanceof TemplateItem && other.raw("id") && ids.includes(other.raw("id")),
    );
    if (!anchor) continue;
    entries.splice(entries.indexOf(entry), 1);
    entries.splice(entries.indexOf(anchor) + Number(field === "after"), 0, entry);
  }
  return entries;
}

/** The hidden item that gives ⌘+ its second key. An export writes it again. */
function isTwin(entry: TemplateItem, previous: TemplateItem): boolean {
  if (entry.raw("visible") !== false || !entry.string("accelerator")?.endsWith("=")) return false;
  const isOnPlus = /plus$/i.test(
    previous.string("accelerator") ?? (previous.string("role")?.toLowerCase() === "zoomin" ? "plus" : ""),
  );
  return isOnPlus && ["label", "role"].every((field) => entry.string(field) === previous.string(field));
}

export function isSubmenu(entry: TemplateItem): boolean {
  return Boolean(entry.raw("submenu") ?? menuForRole(entry.string("role")));
}

export function readMenu(entry: TemplateItem, depth: number): NodeOf<"menu"> {
  const { reader } = entry;
  const role = entry.string("role");
  const submenu = entry.raw("submenu");
  const given =
    rowsIn(submenu) ?? (submenu ? [submenu] : rowsForRole(role, entry.shape, SYSTEM_OF[reader.platform]));
  const read = (): DesignNode[] => readRows(reader, given, depth + 1);
  const rows = reader.own?.within(entry, read) ?? read();
  const byRole = menuForRole(role);
  const fitting =
    byRole && (depth === 0) === (MENU_BAR_MENUS as readonly string[]).includes(byRole) ? byRole : undefined;
  const inherited = byRole && withAppName(STANDARD_MENUS[byRole].title, reader.appName);
  const isGuess = inherited && usually(entry.raw("label")) instanceof Unknown;
  const { title, indent } = splitIndent((isGuess ? undefined : entry.text("label")) ?? inherited ?? "");
  const standard = fitting ?? menuForTitle(title, rows, depth === 0);
  const lacks = !reader.mac && !entry.raw("role") && !entry.shape.fields.has("...") && lackOfRole(standard);
  if (lacks) entry.note("label", lacks, "unregistered-menu");
  if (entry.string("type") === "palette") entry.note("type", "A palette is imported as an ordinary submenu.");
  const isInherited = standard && title === withAppName(STANDARD_MENUS[standard].title, reader.appName);
  const properties = {
    ...presented(entry),
    ...decorations(entry),
    standard,
    indent,
    title: isInherited ? undefined : title,
  };
  return entry.became(createNode("menu", properties, rows));
}

/** A submenu that holds only radio items is a picker. */
function asPicker(menu: NodeOf<"menu">): DesignNode {
  const [only, ...others] = menu.children ?? [];
  if (only?.kind !== "picker" || !only.inline || others.length > 0) return menu;
  if (menu.standard ?? menu.subtitle ?? menu.badge ?? menu.indent) return menu;
  const { inline: _, ...picker } = only;
  return { ...picker, ...menu, kind: "picker", children: only.children } as DesignNode;
}

function readList(entry: TemplateItem): DesignNode {
  const { machine } = entry.reader;
  const { node } = entry.shape.guard!;
  const name = /([\w$]+)\W*$/.exec(
    machine.excerpt(node).replace(/(\.(keys|values|entries))?\(.*|\.(length|size)\b.*/, ""),
  )?.[1];
  const title = titleFromName(name) || "Items";
  const made = createNode("dynamicList", {
    title,
    action: behaviourOf(entry, `Choose from ${title}`).action,
    samples: [`{${title}}`],
  });
  entry.reader.readFrom.set(made.id, entry);
  const message = `The rows made from “${machine.excerpt(node)}” are not in this file, so a run-time list stands for them.`;
  entry.reader.note(message, entry.shape.node, made);
  return made;
}

export function isListRow(entry: TemplateItem): boolean {
  return Boolean(entry.shape.guard?.isLoop) && usually(entry.raw("label")) instanceof Unknown;
}

/** An export writes options as checkboxes where it may be that none is chosen. */
function isOption(entry: TemplateItem): boolean {
  if (entry.reader.own?.assignmentOf(entry)?.value !== undefined) return true;
  return entry.string("type") === "radio" && !isListRow(entry);
}

function isForEmptyList(entry: TemplateItem): boolean {
  const { guard } = entry.shape;
  if (guard?.isForEmptyList) return true;
  const test = guard ? entry.reader.machine.text(guard.node) : "";
  return entry.raw("enabled") === false && /\.length ===? 0$|^!.*\.length$/.test(test.slice(0, 300));
}

export function readRow(entry: TemplateItem, depth: number): DesignNode {
  const { reader, shape } = entry;
  if (isListRow(entry)) return readList(entry);
  if (!isRow(shape)) return reader.placeholder(shape.node);
  if (shape.fields.has("...")) entry.note("...", "Some of this entry's fields come from outside the file.");
  const type = entry.string("type");
  if (type === "separator") return entry.became(createNode("separator", visibility(entry)));
  if (type === "header")
    return entry.became(createNode("header", { title: entry.text("label"), ...visibility(entry) }));
  if (entry.string("role")?.toLowerCase() === "sharemenu")
    return reader.placeholder(shape.node, "is filled by macOS");
  return isSubmenu(entry) ? asPicker(readMenu(entry, depth)) : readItem(entry);
}

/** A placeholder and, for a call such as `appMenu([…])`, the rows that it was given. */
export function readUnknown(reader: Reader, { node, hints }: Unknown, depth: number): DesignNode[] {
  return [reader.placeholder(node), ...(hints.given ? readRows(reader, hints.given, depth + 1) : [])];
}

/** Gives each hidden twin to the row above it, and leaves it out. */
function withoutTwins(entries: readonly (TemplateItem | Unknown)[]): (TemplateItem | Unknown)[] {
  return entries.filter((entry, index) => {
    const previous = entries[index - 1];
    if (!(entry instanceof TemplateItem && previous instanceof TemplateItem && isTwin(entry, previous)))
      return true;
    previous.twin = entry;
    return false;
  });
}

/** Gathers each run of options that make one choice. In an export, those are the ones that set one field. */
function withRuns(
  reader: Reader,
  entries: readonly (TemplateItem | Unknown)[],
): (TemplateItem | Unknown | TemplateItem[])[] {
  const fieldOf = (option: TemplateItem): string | undefined => reader.own?.assignmentOf(option)?.field;
  const parts: (TemplateItem | Unknown | TemplateItem[])[] = [];
  for (const entry of entries) {
    const run = parts.at(-1);
    if (entry instanceof Unknown || !isOption(entry)) parts.push(entry);
    else if (Array.isArray(run) && fieldOf(run[0]!) === fieldOf(entry)) run.push(entry);
    else parts.push([entry]);
  }
  return parts;
}

/** `depth` is 0 for the menus of the bar. */
export function readRows(reader: Reader, rows: readonly Value[], depth: number): DesignNode[] {
  if (depth > LIMITS.depth + 1) throw tooDeep();
  const nodes: DesignNode[] = [];
  for (const part of withRuns(reader, withoutTwins(positioned(entriesIn(reader, rows))))) {
    const above = nodes.at(-1);
    if (Array.isArray(part)) nodes.push(readPicker(part));
    else if (part instanceof Unknown) nodes.push(...readUnknown(reader, part, depth));
    else if (above?.kind === "dynamicList" && isForEmptyList(part)) {
      above.emptyTitle = part.text("label");
      part.became(above);
    } else nodes.push(readRow(part, depth));
  }
  return nodes;
}
