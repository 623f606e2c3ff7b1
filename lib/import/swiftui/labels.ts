import type { AnyProperties, Image } from "../../design/types";
import { excerpt, type Expression, labelled, nameOf, type Of, unlabelled } from "../swift/code";
import type { Evaluator } from "../swift/evaluator";
import { optionalView } from "../swift/lists";
import { keyed } from "../swift/localised";
import type { Bound } from "../swift/scope";
import { type Words, wordsOf } from "../swift/words";

/** In a key, SwiftUI draws Markdown as styles, and makes a noun agree with its number. */
const MARKUP = /\*\*(\S[^*]*)\*\*|`([^`]+)`|\^\[([^\]]*)\]\(inflect: true\)/g;

/** The text of a control's argument. */
export function titleOf(evaluator: Evaluator, { code, scope }: Bound): Words {
  const words = wordsOf(evaluator, { code: keyed(code), scope });
  const isKey = code.form === "string" || /^Text\(\s*"/.test(code.text);
  for (const each of [words, words.other])
    if (each && (isKey || each.text.includes("](inflect"))) each.text = each.text.replace(MARKUP, "$1$2$3");
  return words;
}

const STOCK_LABEL =
  /^(action|label|content|title|icon|role|image|systemImage|systemName|isOn|selection|destination|verbatim|comment|tableName|bundle)$/;

/** A control's call as SwiftUI's own initializer gets it, where the app has added another. */
export function stockCall(evaluator: Evaluator, call: Bound<Of<"call">>): Bound<Of<"call">> {
  const { callee, args } = call.code;
  if (callee.form !== "name" || !/^(Button|Toggle|Menu|Label|Text|Link|Picker)$/.test(callee.name))
    return call;
  // With SwiftUI's labels, only `.name` as the first argument tells the app's own from it.
  const first = args[0]?.value;
  const isOwn =
    args.some(({ label }) => label && !STOCK_LABEL.test(label)) ||
    (first?.form === "member" && !first.base && !args[0]?.label);
  return (isOwn && evaluator.lookup.delegated(call)) || call;
}

export interface Label {
  words?: Words;
  subtitle?: string;
  image?: Image;
  titleStyle?: AnyProperties["titleStyle"];
  tooltip?: string;
  /** The test under which it draws a checkmark of its own. */
  checked?: Bound;
  /** Where the subtitle and the tooltip are from. */
  texts?: { subtitle?: Words; tooltip?: Words };
  /** It shows a picture, which may not be one that a design can hold. */
  isPicture?: boolean;
  /** What chooses between this label and others. */
  changesWith?: Expression;
}

function imageOf(
  evaluator: Evaluator,
  { code, scope }: Bound<Of<"call">>,
  isImage: boolean,
): Image | undefined {
  const symbol = labelled(code, "systemImage", "systemName");
  const source =
    symbol ?? (isImage ? (unlabelled(code)[0] ?? labelled(code, "decorative")) : labelled(code, "image"));
  const foreign = labelled(code, "systemSymbol", "nsImage");
  if (foreign)
    evaluator.notebook.noteOnce(
      `The image “${excerpt(foreign)}” was not found, so it was left out.`,
      foreign,
    );
  if (!source) return undefined;
  const words = wordsOf(evaluator, { code: source, scope });
  if (words.other && !words.unknown)
    evaluator.notebook.noteOnce(`The image is sometimes “${words.other.text}”, which was left out.`, source);
  const name =
    !symbol && source.form === "member" && !source.base ? source.name : !words.unknown && words.text;
  if (!name)
    evaluator.notebook.noteOnce(
      `The image “${excerpt(source)}” is only known as the app runs, so it was left out.`,
      source,
    );
  return name ? (symbol ? { symbol: name } : { asset: name }) : undefined;
}

function styleOf(evaluator: Evaluator, { code, scope }: Bound<Of<"call">>): Label["titleStyle"] {
  const name = nameOf(code);
  const [first] = unlabelled(code);
  const number = (label: string): number => {
    const value = first?.form === "call" && labelled(first, label);
    return Number(value ? evaluator.constant({ code: value, scope }) : NaN);
  };
  if (name === "bold" || name === "italic") return { [name]: true };
  if (name === "font")
    return number("size") >= 1 && number("size") <= 288 ? { size: number("size") } : undefined;
  const parts = ["red", "green", "blue"].map((part) => Math.round(number(part) * 255));
  if (!name?.startsWith("foreground") || !parts.every((part) => part >= 0 && part <= 255)) return undefined;
  return { color: `#${parts.map((part) => part.toString(16).padStart(2, "0")).join("")}` };
}

/** Adds what a label's views show. Its first text is the title and its second the subtitle. */
export function readLabel(evaluator: Evaluator, bound: Bound, label: Label = {}): Label {
  const given = evaluator.reduce(bound);
  const optional = optionalView(evaluator, given);
  const reduced = optional ? { code: optional.code.then[0]!, scope: optional.scope } : given;
  const call = reduced.code.form === "call" && { code: reduced.code, scope: reduced.scope };
  const { code, scope }: Bound = call ? (evaluator.applied(call) ?? stockCall(evaluator, call)) : reduced;
  const read = (inner: Expression, at = scope): unknown =>
    evaluator.deeper(() => readLabel(evaluator, { code: inner, scope: at }, label));
  const text = (source: Bound): void => {
    if (label.words) label.subtitle ??= ((label.texts ??= {}).subtitle = titleOf(evaluator, source)).text;
    else label.words = titleOf(evaluator, source);
  };
  const helper = code.form === "string" ? undefined : evaluator.lookup.invocation({ code, scope });
  const own =
    (code.form === "call" ? evaluator.lookup.bodyOf({ code, scope }) : undefined) ??
    (helper?.member.type === "some View" ? helper : undefined);
  if (own || code.form === "closure") {
    let inner = own?.scope ?? scope;
    for (const statement of own?.member.body ?? (code.form === "closure" ? code.body : [])) {
      if (statement.form === "let") inner = evaluator.declare(statement, inner);
      else read(statement, inner);
    }
  } else if (code.form === "if") {
    const [on, off] = [code.then, code.otherwise].map((body) =>
      evaluator.deeper(() =>
        readLabel(evaluator, { code: { ...code, form: "closure", parameters: [], body }, scope }),
      ),
    );
    const test = { code: code.test, scope };
    const ticks = on?.image && "symbol" in on.image && on.image.symbol === "checkmark" && !off?.image;
    const shown = off?.words || !on ? off : on;
    label.isPicture ||= on?.isPicture ?? off?.isPicture;
    if (ticks) label.checked = test;
    else label.image ??= shown?.image ?? [off, on].find((each) => each && !each.words)?.image;
    if (label.words || !shown?.words) return label;
    Object.assign(label, shown, { image: label.image });
    if (on?.words && off?.words && on.words.text !== off.words.text)
      label.words = { ...off.words, other: { ...on.words, test } };
    else if (!on?.words || !off?.words) label.words = { ...shown.words, unknown: code.test };
  } else if (code.form === "switch" && !label.words) {
    for (const { body } of code.branches) {
      if (label.words || label.image) break;
      read({ ...code, form: "closure", parameters: [], body });
      if (nameOf(body.at(-1)) === "Image") break;
    }
    label.changesWith = code.subject;
    label.words &&= { ...(label.words as Words), unknown: code.subject };
  } else if (code.form === "call") {
    const name = nameOf(code) ?? "";
    const [first] = unlabelled(code);
    if (code.callee.form === "member" && code.callee.base && /^[a-z]/.test(name)) {
      read(code.callee.base);
      const style = label.subtitle === undefined && styleOf(evaluator, { code, scope });
      if (style) label.titleStyle = { ...label.titleStyle, ...style };
      const help = name === "help" && first ? titleOf(evaluator, { code: first, scope }) : undefined;
      if (help?.text && !help.unknown) label.tooltip ??= ((label.texts ??= {}).tooltip = help).text;
    } else if (name === "Text") text({ code, scope });
    else if (name === "AnyView" && first) read(first);
    else if (/Image$|^(ProgressView|Circle|(Rounded)?Rectangle|Capsule)$/.test(name)) {
      label.isPicture = true;
      if (name === "Image") label.image ??= imageOf(evaluator, { code, scope }, true);
    } else {
      if (/^(Label|Toggle)$/.test(name) && first && first.form !== "closure") text({ code: first, scope });
      const isOn = name === "Toggle" && labelled(code, "isOn");
      if (isOn) label.checked = { code: isOn, scope };
      label.image ??= imageOf(evaluator, { code, scope }, false);
      for (const { label: role, value } of code.args)
        if (
          role === "title" ||
          role === "icon" ||
          evaluator.argument({ code: value, scope }).code.form === "closure"
        )
          read(value);
    }
  } else if (code.form === "binary") text({ code, scope });
  return label;
}

/** Whether a view draws nothing, as one does whose code is all for another system. */
function isBlank(evaluator: Evaluator, given: Bound): boolean {
  const { code, scope } = evaluator.reduce(given);
  const all = (body: Expression[], at = scope): boolean =>
    body.every((each) => evaluator.deeper(() => isBlank(evaluator, { code: each, scope: at })));
  if (code.form === "closure") return all(code.body);
  if (code.form !== "call") return code.form === "literal" && code.value === null;
  if (/^(Empty|Any)View$/.test(code.callee.text)) return all(unlabelled(code));
  const helper = evaluator.lookup.invocation({ code, scope });
  return helper?.member.type === "some View" && all(helper.member.body, helper.scope);
}

export interface Control {
  label: Label;
  /** Its closure that is not its label: the action of a button, or the rows of a menu. */
  content?: Bound;
}

/**
 * Sorts out the many initializers of a control. `contentLabel` names its first closure.
 * Without one, as for a toggle, its only closure is its label.
 */
export function readControl(evaluator: Evaluator, call: Bound<Of<"call">>, contentLabel?: string): Control {
  const { code, scope } = call;
  const loose = unlabelled(code).map((value) => evaluator.argument({ code: value, scope }));
  const title = loose[0]?.code.form === "closure" ? undefined : loose.shift();
  const named = (...labels: string[]): Bound | undefined => {
    const value = labelled(code, ...labels);
    return value && evaluator.argument({ code: value, scope });
  };
  const content = contentLabel ? (named(contentLabel) ?? loose.shift()) : undefined;
  const view = named("label", "header") ?? loose.shift();
  const label = view && !title ? readLabel(evaluator, view) : {};
  if (title) label.words = titleOf(evaluator, { code: unlabelled(code)[0]!, scope });
  label.image ??= imageOf(evaluator, call, false);
  if (view && !label.words && !label.image && !label.isPicture && !isBlank(evaluator, view)) {
    const unknown = (view.code.form === "closure" && view.code.body[0]) || view.code;
    label.words = { text: `{${excerpt(unknown)}}`, unknown };
  }
  return { label, content };
}
