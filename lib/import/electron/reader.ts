import type * as t from "@babel/types";
import { createNode } from "../../design/create";
import { LIMITS } from "../../design/limits";
import { freeName, suggestAction } from "../../design/names";
import { tooManyNodes } from "../../design/structure";
import type { AnyNode, DesignNode, Note, TextField } from "../../design/types";
import { Notebook, type Subject } from "../notes";
import type { Machine } from "./machine";
import type { OwnExport } from "./own-export";
import {
  APP_NAME,
  type Guard,
  isPrimitive,
  lineOf,
  type Message,
  readingOf,
  type Shape,
  Unknown,
  usually,
  type Value,
} from "./values";
import { readMnemonic } from "../../design/mnemonics";
import type { Platform } from "../../design/platforms";
import { canHave } from "../platform-values";

/** A label as macOS shows it. */
export function withoutMnemonics(label: string): string {
  return label.replace(/\(&[^&]\)|&(&?)/gu, (_, literal = "") => literal);
}

/** What reading all the menus of one file shares. */
export class Reader {
  readonly notebook = new Notebook();
  /** The texts that came from locale files. */
  readonly messages: { node: AnyNode; field: TextField; message: Message; entry: TemplateItem }[] = [];
  readonly notedGuards = new Set<Guard["node"]>();
  /** Where the entries that have been read, or noted as left out, were written. */
  readonly places = new Set<t.Node>();
  /** By node id, the entry that it was read from, or the code that it stands for. */
  readonly readFrom = new Map<string, TemplateItem | t.Node>();
  /** A row has `CmdOrCtrl` or a mnemonic, which mean something only if the app runs elsewhere too. */
  mentionsOthers = false;
  /** The entries that are standard items by their action and title. */
  readonly standards = new Set<t.Node>();
  /** Where the app menu was written. */
  appMenu?: t.Node;
  private readonly actions: Map<string, string>;
  private readonly actionNames: Set<string>;
  private rows = 0;

  constructor(
    readonly machine: Machine,
    readonly appName: string,
    readonly own: OwnExport | undefined,
    readonly platform: Platform,
    /** The Mac's reading, whose rows keep their actions here. */
    readonly mac?: Reader,
  ) {
    this.actions = new Map(mac?.actions);
    this.actionNames = new Set(mac?.actionNames);
  }

  count(): void {
    if (++this.rows > LIMITS.nodes) throw tooManyNodes();
  }

  note(message: string, at: t.Node, subject?: Subject, rule?: Note["rule"]): void {
    const { files } = this.machine;
    // With the whole app at hand, the file is not to blame. Quoted code stays as it is.
    const widen = (part: string): string =>
      part.startsWith("“") ? part : part === "this file" ? "the app's source" : part.replace("file", "code");
    const text = files.context.app ? message.replace(/“[^”]*”|this file|[Tt]he file\b/g, widen) : message;
    const note = this.notebook.note(text, files.at(at), subject);
    if (rule) note.rule = rule;
  }

  /** A label as the user reads it. */
  shown(label: string): string {
    return withoutMnemonics(label.replaceAll(APP_NAME, () => this.appName.replaceAll("&", "&&")));
  }

  placeholder(node: t.Node, why = "cannot be worked out from this file"): DesignNode {
    const title = this.machine.excerpt(node);
    const made = createNode("placeholder", { title, line: lineOf(node) });
    this.readFrom.set(made.id, node);
    this.note(`“${title}” ${why}, so a placeholder stands for it.`, node, made);
    return made;
  }

  /** Items with one title and one handler share an action. Any others get a name each. */
  actionFor(title: string, handler: string, wish?: string): string {
    const key = `${title}\n${handler}`;
    if (!this.actions.has(key)) {
      const free = wish && !this.actionNames.has(wish) ? wish : suggestAction(title);
      const taken = (name: string): boolean => this.actionNames.has(name);
      // Counting on from the number of actions keeps a thousand items of one title quick.
      this.actions.set(
        key,
        this.claim(freeName(taken(`${free}9`) ? `${free}${this.actions.size}` : free, taken)),
      );
    }
    return this.actions.get(key)!;
  }

  claim(action: string): string {
    this.actionNames.add(action);
    return action;
  }
}

/** One entry of a template, and the notes on it, which wait for the node that it becomes. */
export class TemplateItem {
  /** The hidden entry after it that gives it a second key. */
  twin?: TemplateItem;
  private readonly pending: { message: string; at: t.Node; rule?: Note["rule"] }[] = [];

  constructor(
    readonly reader: Reader,
    readonly shape: Shape,
    /** The object as the code made it. */
    readonly original = shape,
  ) {
    reader.places.add(shape.node);
  }

  raw(field: string): Value {
    return this.shape.fields.get(field);
  }

  /** The field if it is a string, or usually one. */
  string(field: string): string | undefined {
    const value = usually(this.raw(field));
    return typeof value === "string"
      ? value.replaceAll(APP_NAME, () => this.reader.appName).slice(0, LIMITS.text)
      : undefined;
  }

  source(field: string): t.Node {
    const written = this.shape.sources.get(field) ?? this.shape.node;
    const value = this.raw(field);
    // In a helper's `{ label }`, what the caller passed says more than the parameter's name.
    return value instanceof Unknown && written.type === "Identifier" && field !== "click"
      ? value.node
      : written;
  }

  excerpt(field: string): string {
    return `“${this.reader.machine.excerpt(this.source(field))}”`;
  }

  note(field: string, message: string, rule?: Note["rule"]): void {
    if (!this.pending.some((note) => note.message === message))
      this.pending.push({ message, at: this.source(field), rule });
  }

  /** A value as text for the design, with each unknown part in braces. */
  text(field: string, value = this.raw(field)): string | undefined {
    const known = usually(value);
    if (known === undefined || known === null || known === false) return undefined;
    const reading = readingOf(known).replaceAll(APP_NAME, () => this.reader.appName.replaceAll("&", "&&"));
    const text = field === "toolTip" ? reading : withoutMnemonics(reading);
    if (!isPrimitive(known))
      this.note(field, `The text ${this.excerpt(field)} is not all in this file. Check it.`);
    else if (value instanceof Unknown && value.hints.isDefault)
      this.note(field, `The app can change the text ${this.excerpt(field)}. What it starts as is imported.`);
    else if (value instanceof Unknown && value.hints.fallbackFor) {
      const first = this.reader.machine.excerpt(value.hints.fallbackFor);
      this.note(field, `The file does not settle “${first}”, so the text is only its fallback. Check it.`);
    } else if (
      value instanceof Unknown &&
      value.hints.choice &&
      !this.pending.some(({ at }) => at === this.source(field))
    )
      this.note(
        field,
        `The text depends on “${this.reader.machine.excerpt(value.node)}”, which the file does not settle.`,
      );
    if (field === "label" && /(^|\s)&(\s|$)/.test(reading))
      this.note(field, "macOS deletes a lone & from a label, so it is left out. Write && to show one.");
    if (text.length > LIMITS.text)
      this.note(field, `The text is cut to the limit of ${LIMITS.text} characters.`);
    return text.slice(0, LIMITS.text);
  }

  /** `enabled` or `visible`: a fixed value, or the name of the condition that decides it. */
  flag(field: string): boolean | string {
    const value = this.raw(field);
    if (!(value instanceof Unknown)) return value === undefined || value === null || Boolean(value);
    const own = field === "enabled" ? this.reader.own?.enabledOf(this) : undefined;
    if (own) return own;
    if (value.condition) return value.condition;
    this.note(field, `Whether it is ${field} depends on ${this.excerpt(field)}. It is imported as ${field}.`);
    return true;
  }

  /** The condition under which the entry is in its menu. */
  shownWhen(): string | undefined {
    const { guard } = this.shape;
    if (guard?.isLoop && typeof usually(this.raw("label")) === "string" && !this.reader.own)
      this.note(
        "label",
        `The app repeats this row by “${this.reader.machine.excerpt(guard.node)}”, which the file does not settle. It is imported once.`,
      );
    if (!guard || guard.isLoop) return undefined;
    if (!this.reader.notedGuards.has(guard.node)) {
      this.reader.notedGuards.add(guard.node);
      const test = `This depends on “${this.reader.machine.excerpt(guard.node)}”, which the file does not settle.`;
      const outcome = guard.condition
        ? `It is shown when ${guard.condition.replace("!", "not ")}.`
        : "It is imported as always shown.";
      this.pending.push({ message: `${test} ${outcome}`, at: guard.node });
    }
    return guard.condition;
  }

  /** The texts of the entry's node that the app translates. */
  messagesOf(node: AnyNode): [TextField, Message][] {
    // An export's own tables are read apart.
    if (this.reader.own?.languages.languages || node.kind === "separator") return [];
    const label = this.raw("label");
    if (![label, this.raw("sublabel"), this.raw("toolTip")].some((text) => text instanceof Unknown))
      return [];
    const choice = label instanceof Unknown ? label.hints.choice : undefined;
    const both = choice ? [choice.whenTrue, choice.whenFalse] : [label];
    const isOn = (text: Value): boolean => this.reader.shown(readingOf(text)) === node.onTitle;
    const texts: [TextField, Value][] = [
      [
        node.kind === "dynamicList" ? "emptyTitle" : "title",
        node.onTitle
          ? both.find((text) => !isOn(text))
          : choice
            ? (label as Unknown).hints.usual?.value
            : label,
      ],
      ["onTitle", both.find(isOn)],
      ["subtitle", this.raw("sublabel")],
      ["tooltip", this.raw("toolTip")],
    ];
    return texts.flatMap(([field, text]): [TextField, Message][] =>
      text instanceof Unknown && text.hints.message ? [[field, text.hints.message]] : [],
    );
  }

  private markMnemonic(node: AnyNode): void {
    const label = this.raw("label");
    if (typeof label === "string" && !label.includes("&")) return;
    const choice = label instanceof Unknown ? label.hints.choice : undefined;
    const texts = (choice ? [choice.whenFalse, choice.whenTrue] : [label]).map(readingOf);
    const { mnemonic } = readMnemonic(texts.find((text) => this.reader.shown(text) !== node.onTitle) ?? "");
    if (!mnemonic || (mnemonic === APP_NAME && !this.reader.appName)) return;
    this.reader.mentionsOthers = true;
    if (this.reader.platform !== "macos" && canHave(node, "mnemonic"))
      node.mnemonic = mnemonic === APP_NAME ? [...this.reader.appName.trim()][0] : mnemonic;
  }

  /** Hands the notes to the node that the entry became. */
  became<T extends DesignNode>(node: T): T {
    for (const { message, at, rule } of this.pending.splice(0)) this.reader.note(message, at, node, rule);
    for (const [field, message] of this.messagesOf(node))
      this.reader.messages.push({ node, field, message, entry: this });
    if (!this.reader.readFrom.has(node.id)) this.reader.readFrom.set(node.id, this);
    this.markMnemonic(node);
    this.reader.own?.restore(this, node);
    return node;
  }
}
