// Texts that the code asks for by key, from the app's locale files.
import type * as t from "@babel/types";
import type { Locale } from "../../catalogs/locale";
import { Locales } from "../../catalogs/locales";
import type { SourceFile } from "../../sources";
import type { Machine } from "../machine";
import { filledIn, translation } from "../outside";
import { parseSource } from "../parse";
import { quoted } from "../quoted";
import { bare, keyName, nodesIn } from "../syntax";
import { Closure, readingOf, Shape, Unknown, usually, type Value } from "../values";
import type { AppFiles } from "./files";
import type { Call } from "../calls";

const LINK = /\$t\(([\w.:-]+)\)|@:([\w-]+(?:\.[\w-]+)*)/g;

/** The texts of a module's largest object. */
function scriptLocale(file: SourceFile): Locale {
  const literals = new Map<string, t.Node>();
  const read = (written: t.Node, path: string[]): unknown => {
    const node = bare(written);
    if (node.type === "ObjectExpression") {
      const fields = node.properties.filter((each) => each.type === "ObjectProperty");
      return Object.fromEntries(
        fields.map((each) => [keyName(each), read(each.value, [...path, keyName(each)!])]),
      );
    }
    literals.set(path.join("\n"), node);
    if (node.type === "TemplateLiteral" && node.quasis.length === 1) return node.quasis[0]!.value.cooked;
    return node.type === "StringLiteral" ? node.value : undefined;
  };
  const nodes = nodesIn(parseSource(file.text, { isData: file.path.endsWith(".json5") }));
  // Some are filled a text at a time: `texts["open"] = "Open"`.
  const assigned = nodes.flatMap((node) => {
    if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return [];
    const key = keyName({ key: node.left.property } as t.Node)!;
    return node.right.type === "StringLiteral" ? [[key, read(node.right, [key])]] : [];
  });
  const [table] = nodes
    .filter(({ type }) => type === "ObjectExpression")
    .sort((a, b) => b.end! - b.start! - (a.end! - a.start!));
  return {
    file,
    data: assigned.length > 5 ? Object.fromEntries(assigned) : table && read(table, []),
    rangeOf(path) {
      const node = literals.get(path.join("\n"));
      return node && { start: node.start! - 1, end: node.end! - 1 };
    },
    write(path, text) {
      const range = this.rangeOf(path);
      return range && { ...range, text: quoted(text, file.text.charAt(range.start)) };
    },
  };
}

export function localesOf(files: AppFiles): Locales | undefined {
  const { sources, app, file } = files.context;
  if (sources.paths.length < 2) return undefined;
  const request = {
    sources,
    near: file.path,
    language: app?.language,
    notebook: files.notebook,
    scriptLocale,
  };
  return files.later("locales", () => Locales.open(request));
}

function lookUp(
  machine: Machine,
  key: string,
  values: readonly Value[],
  node: t.Node,
  fallback?: Value,
): Value {
  const locales = localesOf(machine.files);
  const entry = locales?.find(key);
  // i18next and vue-i18n let one text take in another.
  const linked = entry?.text.replace(
    LINK,
    (whole, a?: string, b?: string) => locales?.find(a ?? b ?? "")?.text ?? whole,
  );
  const filled = linked && filledIn(linked, values, node);
  const isOpen = typeof filled === "string" && /\{ ?\w+ ?\}|\$t\(|@:\w/.test(filled);
  const value = isOpen ? new Unknown(node, { reading: filled }) : (filled ?? fallback);
  if (value === undefined) return undefined;
  const message = { key, entry, fill: (text: string) => readingOf(filledIn(text, values, node)) };
  return new Unknown(
    node,
    value instanceof Unknown ? { ...value.hints, message } : { usual: { value }, message },
  );
}

/** i18next's options may name the file that has the key, and a form of it. */
function keyWithOptions(machine: Machine, key: string, options: Value): string {
  if (!(options instanceof Shape)) return key;
  const [ns, context, count] = ["ns", "context", "count"].map((field) => usually(options.fields.get(field)));
  const form = typeof context === "string" ? context : count !== undefined && (count === 1 ? "one" : "other");
  const forms = form ? [`${key}_${form}`, key] : [key];
  const keys = typeof ns === "string" ? [...forms.map((each) => `${ns}:${each}`), ...forms] : forms;
  return keys.find((each) => localesOf(machine.files)?.find(each)) ?? key;
}

/** In a table that may be nested, and may have a level for namespaces. */
function writtenText(table: Shape | undefined, key: string): string | undefined {
  const at = (value: Value, steps: string[]): Value =>
    steps.reduce((part: Value, step) => part instanceof Shape && usually(part.fields.get(step)), value);
  return [table, ...(table?.fields.values() ?? [])]
    .slice(0, 50)
    .flatMap((part) => [at(part, [key]), at(part, key.split(/[.:]/))])
    .find((text) => typeof text === "string");
}

/** The result of a translation call. With `mustFind`, undefined unless a locale file has the key. */
export function messageFor(machine: Machine, all: readonly Value[], node: t.Node, mustFind = false): Value {
  const args = [selected(machine, all[0]), ...all.slice(1)];
  const [first, second] = args.map(usually);
  const given = first instanceof Shape ? usually(first.fields.get("id") ?? first.fields.get("key")) : first;
  const key = typeof given === "string" ? keyWithOptions(machine, given, second) : given;
  if (typeof key === "string" && /^\p{Lu}\p{Ll}+ /u.test(key)) machine.keysAreTexts = true;
  const isWord =
    machine.keysAreTexts && args.length === 1 && typeof first === "string" && /^[a-z]+$/.test(first);
  const inCode = typeof key === "string" && writtenText(machine.texts, key);
  const guess = (): Value => (mustFind ? undefined : isWord ? first : translation(args, node));
  const fallback = inCode ? filledIn(inCode, args.slice(1), node) : guess();
  if (typeof key !== "string") return fallback;
  // After a key may come its default text, or else the first thing to fill in.
  const text = localesOf(machine.files)?.find(key)?.text ?? key;
  const hasDefault = typeof second === "string" && !/%[sd@]|%1\$|\{0\}/.test(text);
  const found = lookUp(machine, key, args.slice(hasDefault ? 2 : 1), node, fallback);
  if (found instanceof Unknown && args[0] instanceof Unknown)
    found.hints.fallbackFor = args[0].hints.fallbackFor;
  return found;
}

/** For a function that was made for one file of texts, or one part of it. */
export function scopedMessage({ machine, node, args }: Call, prefix: string): Value {
  const [key, ...rest] = args;
  const wholes = typeof key === "string" ? [prefix + key, prefix.replace(/^.*:/, "") + key] : [];
  const whole = wholes.find((each) => localesOf(machine.files)?.find(each));
  return messageFor(machine, [whole ?? key, ...rest], node);
}

/** i18next's `($) => $.file.open`. */
function selected(machine: Machine, key: Value): Value {
  const body =
    key instanceof Closure && key.node.body.type === "MemberExpression" && machine.text(key.node.body);
  return (body && /^[\w$]+\.([\w.]+)$/.exec(body)?.[1]) || key;
}

/** The keys that an unknown value may have been asked for by: `a.b.c`, `b.c` and `c` for `a.b.c`. */
export function keysOf(value: Unknown): string[] {
  const keys: string[] = [];
  let path = "";
  for (let part: Unknown | undefined = value; part && keys.length < 12; part = part.hints.owner) {
    if (part.hints.key !== undefined) keys.push(part.hints.key);
    // Some libraries make a function of each text.
    const isText = part === value && "arguments" in part.node && part.node.arguments.length === 0;
    if (!part.hints.name || (part.node.type.endsWith("CallExpression") && !isText)) continue;
    path = path ? `${part.hints.name}.${path}` : part.hints.name;
    if (part.hints.owner) keys.unshift(path);
  }
  return keys;
}

/** For a label from a function or a table whose name does not say that it translates. */
export function labelFromLocales(machine: Machine, label: Unknown): Value {
  if (label.hints.message || usually(label) !== label) return label;
  // One word, such as the `title` of `tab.title`, is a key only where the code plainly asks a table of texts.
  const { reading, key: asked, name } = label.hints;
  const keys = keysOf(label).filter(
    (key) => /[.:_|-]|[a-z][A-Z]/.test(key) || reading || (key === asked && key !== name),
  );
  for (const key of keys) {
    const found = lookUp(machine, key, [], label.node);
    if (found) return found;
  }
  return label;
}

/** A part of a longer text, which is looked up now if it is plainly from a table of texts. */
export function asText(machine: Machine, value: Value): Value {
  const isText =
    value instanceof Unknown &&
    (value.hints.owner ? value.hints.reading : /menu/i.test(value.hints.key ?? "")) &&
    machine.files.paths.size > 1;
  return isText ? labelFromLocales(machine, value) : value;
}

/** A text that was read from a table, as a message if the table is a locale file that the code imports. */
export function tableText(machine: Machine, owner: Shape, key: string, found: Value, node: t.Node): Value {
  const path = machine.keyPaths.get(owner.node) ?? "";
  if (found instanceof Shape) machine.keyPaths.set(found.node, `${path}${key}.`);
  if (typeof found !== "string" || !localesOf(machine.files)?.isOwn(owner.node.loc!.filename)) return found;
  const message = lookUp(machine, path + key, [], node);
  return usually(message) === found ? message : found;
}
