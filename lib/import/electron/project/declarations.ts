// An app whose users can change shortcuts asks for each by a command's name, through code that only runs at launch.
// The defaults are found by that name instead, and so is the title that a command declares.
import type * as t from "@babel/types";
import { nearness } from "../../catalogs/locales";
import { fromKeymap, modifierOf, readAccelerator } from "../accelerator";
import { evaluate } from "../expressions";
import type { Machine } from "../machine";
import { platformNamed } from "../platforms";
import { bare, keyName, nodesIn } from "../syntax";
import { Closure, plainly, readingOf, Unknown, usually, type Value } from "../values";
import { attempt } from "./helpers";
import { keysOf } from "./messages";
import { moduleAt } from "./modules";
import { call } from "../calls";
import type { SourceFile } from "../../sources";
import { type AppFiles, pathOf } from "./files";

const KEYMAP = /key[-_]?(map|bind|s\b)|shortcut|accelerator|hotkey|bindings/i;
const SETTINGS = /(^|\/)[^/]*(default|settings|config|preferences|store|commands)[^/]*(\/index\.\w+)?$/i;
const COMMANDS = /command|action/i;
const NOT_A_TABLE =
  /(^|\/)(tests?|specs?|__\w+__|e2e|docs?|locales?|i18n|lang\w*|templates|presets)\/|\.(d|test|spec|config)\.\w+$|[tj]sconfig/;
const NAMES_A_COMMAND = /^(id|name|command|action)$/;
const HOLDS_KEYS = /^(accelerator|shortcut|hotkey|(key)?binding|combo|key)s?$|^default/i;
const MOST_FILES = 24;

function isForThis(machine: Machine, name: string | undefined): boolean {
  return platformNamed(name ?? "")?.includes(machine.platform) === true;
}

function isForOthers(machine: Machine, name: string | undefined): boolean {
  return platformNamed(name ?? "")?.includes(machine.platform) === false;
}

/** In `["Cmd+T", "F2"]`, `{ mac: "Cmd+T" }` or `{ keys: "Cmd+T" }`, the text for this platform. */
function keysIn(machine: Machine, written: t.Node | null | undefined): t.Node | undefined {
  const node = written ? bare(written) : undefined;
  if (node?.type === "ArrayExpression") {
    const [first] = node.elements;
    const isInParts = node.elements.length > 1 && first?.type === "StringLiteral" && modifierOf(first.value);
    return isInParts ? node : keysIn(machine, first);
  }
  if (node?.type !== "ObjectExpression")
    return node && !/Function|Call|New/.test(node.type) ? node : undefined;
  const fields = node.properties.filter((each) => each.type === "ObjectProperty");
  const field =
    fields.find((each) => isForThis(machine, keyName(each))) ??
    fields.find((each) => HOLDS_KEYS.test(keyName(each) ?? ""));
  return keysIn(machine, field?.value);
}

/** By command, what a file gives it, outside the parts that are named after other platforms. */
function bindingsIn(machine: Machine, program: t.Program): Map<string, t.Node[]> {
  const found = new Map<string, t.Node[]>();
  const add = (name: t.Node | string | null | undefined, written: t.Node | null | undefined): void => {
    const key = typeof name === "string" ? name : name?.type === "StringLiteral" ? name.value : undefined;
    const keys = key === undefined ? undefined : keysIn(machine, written);
    if (keys) found.set(key!, [...(found.get(key!) ?? []), keys]);
  };
  const passedOver = new Set<t.Node>();
  const pending: unknown[] = [program];
  for (const each of pending) {
    if (!each || typeof each !== "object") continue;
    const node = each as t.Node;
    if (
      node.type === "ObjectExpression" &&
      node.properties.some((field) => isForThis(machine, keyName(field)))
    )
      for (const field of node.properties)
        if (/^(default|others?)$/.test(keyName(field) ?? "")) passedOver.add(field);
    if (node.type === "ObjectProperty") {
      if (passedOver.has(node) || isForOthers(machine, keyName(node))) continue;
      add(keyName(node), node.value);
      // Atom's keymaps go from the keys to the command, and a later line replaces an earlier one.
      const { key, value } = node;
      if (
        key.type === "StringLiteral" &&
        value.type === "StringLiteral" &&
        /^[\w-]+:[\w-]+$/.test(value.value)
      )
        if (!readAccelerator(fromKeymap(key.value)).problem) found.set(value.value, [key]);
    } else if (node.type === "VariableDeclarator" && node.id.type === "Identifier") {
      if (isForOthers(machine, node.id.name)) continue;
    } else if (node.type === "ArrayExpression" && node.elements.length === 2)
      add(node.elements[0], node.elements[1]);
    else if (node.type === "ObjectExpression") {
      for (const field of node.properties)
        if (field.type === "ObjectProperty" && NAMES_A_COMMAND.test(keyName(field) ?? ""))
          add(field.value, node);
    }
    for (const key in node) if (key !== "loc") pending.push(node[key as keyof t.Node]);
  }
  return found;
}

function fieldIn({ properties }: t.ObjectExpression, name: RegExp): t.Node | undefined {
  return properties
    .filter((each) => each.type === "ObjectProperty")
    .find((each) => name.test(keyName(each) ?? ""))?.value;
}

const declared = new WeakMap<t.Program, Map<string, t.ObjectExpression[]>>();

/** By command, the objects in a file that name it. */
function declarationsIn(program: t.Program): Map<string, t.ObjectExpression[]> {
  if (declared.has(program)) return declared.get(program)!;
  const objects = new Map<string, t.ObjectExpression[]>();
  for (const node of nodesIn(program).filter((each) => each.type === "ObjectExpression")) {
    const name = fieldIn(node, NAMES_A_COMMAND);
    if (name?.type === "StringLiteral") objects.set(name.value, [...(objects.get(name.value) ?? []), node]);
  }
  declared.set(program, objects);
  return objects;
}

const named = new WeakMap<object, Set<string>>();

/** The commands that a file may declare, found without parsing it. */
function commandsIn(file: SourceFile): Set<string> {
  if (!named.has(file)) {
    const found = file.text.matchAll(/\b(?:id|name|command|action)["']?\s*:\s*["']([^"'\n]+)/g);
    named.set(file, new Set(Array.from(found, ([, name]) => name!)));
  }
  return named.get(file)!;
}

const sorted = new WeakMap<AppFiles, string[]>();

/** The files that may hold tables, the nearest to the menus first. */
function tablesOf(files: AppFiles): string[] {
  if (!sorted.has(files)) {
    const depthOf = (path: string): number => path.split("/").length;
    const tables = [...files.paths]
      .filter((path) => /\.([cm]?[jt]s|json[c5]?|cson|ya?ml)$/.test(path) && !NOT_A_TABLE.test(path))
      .filter((path) => KEYMAP.test(path) || COMMANDS.test(path) || SETTINGS.test(path))
      .map((path) => ({ path, rank: nearness(path, files.first.path) }))
      .sort((a, b) => b.rank - a.rank || depthOf(a.path) - depthOf(b.path) || (a.path < b.path ? -1 : 1));
    sorted.set(
      files,
      tables.map(({ path }) => path),
    );
  }
  return sorted.get(files)!;
}

export class Declarations {
  private keymaps?: string[][];
  private commands?: SourceFile[];
  private readonly bindings = new Map<string, Map<string, t.Node[]>>();

  constructor(private readonly machine: Machine) {}

  /** Where a shortcut is looked for, in turn. */
  private get tiers(): string[][] {
    if (this.keymaps) return this.keymaps;
    const { machine } = this;
    const code = tablesOf(machine.files);
    const platformsOf = (path: string): readonly string[] | undefined =>
      platformNamed(path.slice(path.lastIndexOf("/") + 1));
    const keymaps = code.filter((path) => KEYMAP.test(path));
    return (this.keymaps = [
      keymaps.filter((path) => platformsOf(path)?.includes(machine.platform)),
      keymaps.filter((path) => !platformsOf(path)),
      code.filter((path) => !KEYMAP.test(path) && SETTINGS.test(path) && !platformsOf(path)),
    ].map((tier) => tier.slice(0, MOST_FILES)));
  }

  private inFile(path: string, key: string, ending = ""): { text: string; literal: t.Node }[] {
    const { machine } = this;
    const script = machine.files.file(path)?.text.includes(key) && machine.files.script(path);
    if (!script) return [];
    if (!this.bindings.has(path)) this.bindings.set(path, bindingsIn(machine, script.program));
    return (this.bindings.get(path)!.get(key) ?? []).flatMap((literal) => {
      const given =
        literal.type === "StringLiteral"
          ? literal.value
          : usually(
              attempt(machine, literal, () => evaluate(machine, literal, moduleAt(machine, path)!.scope)),
            );
      const value = Array.isArray(given) ? given.map(readingOf).join("+") : given;
      const text = value === null ? "" : typeof value === "string" ? fromKeymap(value + ending) : undefined;
      const isKeys = text === "" ? KEYMAP.test(path) : text && !readAccelerator(text).problem;
      return isKeys ? [{ text: text!, literal }] : [];
    });
  }

  /** The value of what `pick` takes from a command's declaration, if only one has that. */
  private declared(key: string, pick: (object: t.ObjectExpression) => t.Node | undefined): Value {
    const { machine } = this;
    const { files } = machine;
    this.commands ??= tablesOf(files)
      .filter((path) => COMMANDS.test(path))
      .slice(0, 300)
      .flatMap((path) => files.file(path) ?? []);
    const [only, ...more] = this.commands
      .flatMap((file) => (commandsIn(file).has(key) && files.script(file.path)) || [])
      .flatMap(({ program }) => declarationsIn(program).get(key) ?? [])
      .flatMap((object) => pick(object) ?? []);
    if (!only || more.length > 0) return undefined;
    return attempt(machine, only, () => {
      const value = evaluate(machine, only, moduleAt(machine, pathOf(only))!.scope);
      return value instanceof Closure ? call(machine, value, undefined, [], only) : value;
    });
  }

  /** For `commands[id]`, where the table is filled as the app runs, the object that declares the command. */
  commandFor(key: string): Value {
    return this.declared(key, (object) =>
      fieldIn(object, /^id$/) && object.properties.length > 2 ? object : undefined,
    );
  }

  /** For `commands.label("save")`, the title in the one declaration such as `{ name: "save", label: "Save" }`. */
  titleFor(label: Unknown): Value {
    const key = label.hints.key ?? label.hints.owner?.hints.key;
    if (!key || !/label|title/i.test(this.machine.excerpt(label.node))) return label;
    const title = this.declared(key, (object) => fieldIn(object, /^(label|title)$/));
    return typeof plainly(title) === "string" ? title : label;
  }

  /** The default for a shortcut that the code does not settle, if the app's files give exactly one. */
  defaultFor(shortcut: Unknown): Value {
    const keys = keysOf(shortcut).flatMap((key) => [key, ...key.split(".").filter((part) => part !== key)]);
    for (const key of new Set(keys.filter((each) => each.length > 1 && !HOLDS_KEYS.test(each)))) {
      for (const tier of this.tiers) {
        const [found, ...more] = tier.flatMap((path) => this.inFile(path, key));
        if (more.some(({ text }) => text !== found!.text)) return shortcut;
        if (found) return new Unknown(shortcut.node, { usual: { value: found.text }, keymap: found.literal });
      }
    }
    return keys.map((key) => this.numbered(key, shortcut)).find(Boolean) ?? shortcut;
  }

  /** The shortcut of a row that only names its command, for an app that adds the keys as it builds the menu. */
  boundTo(command: string, node: t.Node): Value {
    const [own = [], shared = []] = this.tiers;
    if (own.length + shared.length === 0) return undefined;
    const [found] = [...own, ...shared].flatMap((path) => this.inFile(path, command));
    return new Unknown(node, { usual: { value: found?.text }, keymap: found?.literal });
  }

  /** A keymap may give a run of numbered commands only its modifiers: `"tab:prefix": "Cmd"` for `tab:1`. As in a browser, the last is 9. */
  private numbered(key: string, { node }: Unknown): Value {
    const [, stem, number] = /^(.+[:._-])(\d|last)$/.exec(key) ?? [];
    for (const path of stem ? this.tiers.flat() : [])
      for (const name of ["prefix", "modifier", "modifiers", "n", "*"]) {
        const [found] = this.inFile(path, stem + name, `+${number!.replace("last", "9")}`);
        if (found) return new Unknown(node, { usual: { value: found.text }, isDefault: true });
      }
    return undefined;
  }
}
