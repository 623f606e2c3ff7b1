import { LIMITS } from "../../design/limits";
import type { AnyNode, Image, Note, TextField } from "../../design/types";
import { excerpt } from "../swift/code";
import { ImportError } from "../types";
import { type Guards, nameFor, not, type Truth, within, without } from "./guards";
import type { Machine } from "./machine";
import { Instance } from "./objects";
import type { Trace } from "./origins";
import { shown, wordsIn } from "./texts";
import { argument, narrow, plainText, possibilities, type Text, type Value } from "./values";

const isThere = (value: Value): boolean =>
  value.kind !== "nil" && !(value.kind === "text" && value.text === "");

function imageOf(value: Value | undefined): Image | undefined {
  if (value?.kind === "case" && value.name === "init") {
    const [symbol, asset] = ["systemSymbolName", "named"].map((label) =>
      plainText(argument(value.args, label)),
    );
    return symbol ? { symbol } : asset ? { asset } : undefined;
  }
  if (value?.kind === "case") return value.args ? undefined : { asset: value.name };
  if (value?.kind === "unknown") {
    const asset = plainText(argument(value.args, "forResource"));
    return asset ? { asset } : undefined;
  }
  if (!(value instanceof Instance)) return undefined;
  const [symbol, named] = [
    plainText(value.get("systemSymbolName")),
    value.get("named") ?? value.get("resource"),
  ];
  const asset =
    named?.kind === "case" ? named.name : plainText(named ?? value.get("imageLiteralResourceName"));
  return symbol ? { symbol } : asset ? { asset } : undefined;
}

/** The text that a row's own view was made with, as in `Heading(title: "Recent")`. */
export function wordsOfView(view: Value, depth = 0): Text | undefined {
  const parts =
    view.kind === "unknown"
      ? (view.args ?? [])
      : view instanceof Instance
        ? [...view.fields].map(([label, { value }]) => ({ label, value }))
        : [];
  for (const { label = "", value } of parts) {
    const isTitle = /^(title|text|label|labelWithString)$/.test(label) && plainText(value);
    const found = isTitle ? shown(value) : label === "rootView" && depth < 2 && wordsOfView(value, depth + 1);
    if (found) return found;
  }
  return undefined;
}

/** Gives a node what its item shows, and notes what cannot be settled. */
export class Looks {
  constructor(
    private readonly m: Machine,
    private readonly node: AnyNode,
    private readonly trace: Trace,
    private readonly get: (name: string) => Value | undefined,
    private readonly guards: Guards = [],
  ) {}

  note(message: string): void {
    this.m.notebook.noteOnce(message, this.trace.at, this.node);
  }

  fault(rule: NonNullable<Note["rule"]>, message: string): void {
    this.m.notebook.fault(rule, message, this.trace.at, this.node);
  }

  holds(guards: Guards): boolean {
    return without(guards, this.guards).length === 0;
  }

  isTrue(name: string): boolean {
    return this.truth(name, false) === true;
  }

  private truth(name: string, usual: boolean): Truth {
    const value = this.get(name);
    return value ? this.m.under(this.guards, () => this.m.truth(value, this.trace.at)) : usual;
  }

  visibility(guards: Guards): void {
    const hidden = this.truth("isHidden", false);
    if (hidden === true) this.node.hidden = true;
    const all = typeof hidden === "boolean" ? guards : within(guards, not(hidden));
    if (all.length === 0) return;
    this.node.shownWhen = nameFor(all);
    if (guards.length > 0)
      this.note(
        "The code adds this row only at times. It came in with a condition that is named after the test.",
      );
  }

  text(field: TextField, value: Text): void {
    if (value.text.length > LIMITS.text)
      throw new ImportError(
        `The text is longer than the limit of ${LIMITS.text.toLocaleString("en")} characters.`,
        this.trace.at.line,
      );
    this.node[field] = value.text;
    this.trace.texts[field] = value;
    for (const [language, text] of Object.entries(value.translations ?? {}))
      ((this.node.translations ??= {})[language] ??= {})[field] = text.slice(0, LIMITS.text);
  }

  title(given?: Value, mayBeBlank = false): void {
    const styled = this.get("attributedTitle");
    const words = styled && narrow(wordsIn(this.m, styled), this.guards);
    const [plain, attributed] = [given ?? this.get("title"), words].map((value) =>
      value
        ? possibilities(value).filter((each) => isThere(each) || (mayBeBlank && value.kind === "choice"))
        : [],
    );
    const isRead = (all: Value[]): boolean => all.some((each) => each.kind === "text" && !each.hasGaps);
    const all =
      plain!.length === 0 || (attributed!.every(({ kind }) => kind === "text") && isRead(attributed!))
        ? attributed!
        : plain!;
    if (attributed!.length > 0 && !(styled instanceof Instance && styled.birth.type === "style"))
      this.note("The styles of its attributed title were left out.");
    const isFirst = (each: Value): number =>
      Number(!mayBeBlank && shown(each).text === this.trace.item?.firstTitle);
    // An item may start with the format that its title is later made from.
    const formatted = all.filter((each) => mayBeBlank || !shown(each).text.includes("%@"));
    const distinct = (formatted.length > 0 ? formatted : all)
      .toSorted((a, b) => isFirst(b) - isFirst(a))
      .filter(
        (each, index, sorted) =>
          sorted.findIndex((other) => shown(other).text === shown(each).text) === index,
      );
    const [first, second] = [
      ...distinct.filter((each) => isRead([each])),
      ...distinct.filter((each) => !isRead([each])),
    ];
    if (!first) return;
    const title = shown(first);
    this.text("title", title);
    if (
      second?.kind === "text" &&
      distinct.length === 2 &&
      !second.hasGaps &&
      /^(item|alternate)$/.test(this.node.kind)
    ) {
      this.text("onTitle", second);
      this.node.state = "off";
    } else if (second)
      this.note(
        `Its title changes as the app runs. It may also be ${distinct
          .filter((each) => each !== first)
          .slice(0, 3)
          .map((each) => `“${shown(each).text.slice(0, 60)}”`)
          .join(" or ")}.`,
      );
    else if (title.hasGaps) {
      this.note(
        `Its title depends on “${first.kind === "unknown" ? excerpt(first.at) : /\{(.*?)\}/.exec(title.text)?.[1]}”, which was not found or changes as the app runs.`,
      );
      if (first.kind === "unknown" && /^\p{Lu}/u.test(first.at.text)) this.m.program.isIncomplete = true;
    } else if (title.varies) this.note("Its title is that of a variable, as it starts.");
    if (title.isBareKey || (!title.spot && /^[a-z]{2,}([A-Z][a-z]+){2,}$/.test(title.text))) {
      this.note("Its title is a key: the text is in the app's strings, which were not found.");
      this.m.program.isIncomplete = true;
    }
  }

  private settled(name: string, what: string): Value | undefined {
    const [first, ...rest] = possibilities(this.get(name) ?? { kind: "nil" }).filter(isThere);
    if (first && (rest.length > 0 || first.kind === "unknown" || (first.kind === "text" && first.hasGaps)))
      this.note(`Its ${what} is worked out as the app runs. Check it.`);
    return first;
  }

  identity(): void {
    const [tag, identifier] = [this.get("tag"), this.get("identifier")];
    if (tag?.kind === "number" && !tag.rough && Number.isSafeInteger(tag.value) && tag.value !== 0)
      this.node.tag = tag.value;
    const name =
      identifier?.kind === "case"
        ? (plainText(identifier.args?.[0]?.value) ?? identifier.name)
        : plainText(identifier);
    if (name) this.node.identifier = name.slice(0, LIMITS.text);
  }

  image(name: string, key: "image" | "onImage" | "offImage" | "mixedImage"): void {
    const all = possibilities(this.get(name) ?? { kind: "nil" }).filter(isThere);
    const image = all.map(imageOf).find(Boolean);
    if (image) this.node[key] = image;
    if (all.length > (image ? 1 : 0))
      this.note(`Its image is chosen as the app runs, so it came in with ${image ? "the first" : "none"}.`);
  }

  optionalText(name: string, field: TextField): void {
    const value = this.settled(name, field);
    if (value?.kind === "text") this.text(field, value);
  }

  appearance(): void {
    const { node } = this;
    this.image("image", "image");
    this.optionalText("toolTip", "tooltip");
    this.optionalText("subtitle", "subtitle");
    const indent = this.settled("indentationLevel", "indentation");
    if (indent?.kind === "number" && indent.value >= 1) node.indent = Math.min(Math.trunc(indent.value), 15);
    const given = this.settled("badge", "badge");
    const badge = given instanceof Instance ? (given.get("count") ?? given.get("string")) : given;
    if (badge?.kind === "number" && Number.isSafeInteger(badge.value) && badge.value >= 0)
      node.badge = badge.value;
    else if (plainText(badge)) node.badge = plainText(badge)!.slice(0, LIMITS.text);
    else if (given && given.kind !== "unknown")
      this.note("Its badge is worked out as the app runs. Check it.");
    const enabled = this.truth("isEnabled", true);
    if (enabled === false) node.enabled = false;
    else if (enabled !== true) node.enabledWhen = nameFor([enabled]);
    if (node.kind === "menu") return;
    this.image("onStateImage", "onImage");
    this.image("offStateImage", "offImage");
    this.image("mixedStateImage", "mixedImage");
    if (this.isTrue("allowsKeyEquivalentWhenHidden")) node.shortcutWorksWhenHidden = true;
  }

  state(): void {
    const value = this.get("state");
    if (value?.kind === "case" && (value.name === "on" || value.name === "mixed"))
      this.node.state = value.name;
    else if (value && value.kind !== "case" && !this.node.state) {
      this.node.state = "off";
      this.note("Its checkmark follows the app's state. It came in switched off.");
    }
  }
}
