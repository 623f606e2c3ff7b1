import { walk } from "../../design/tree";
import { type AnyNode, type DesignNode, TEXT_FIELDS, type TextField } from "../../design/types";
import type { StringTables } from "../catalogs/tables";
import type { Origin, Origins, Place, PropertyOrigin } from "../origins";
import {
  childrenOf,
  everythingIn,
  type Expression,
  labelled,
  type Member,
  nameOf,
  unlabelled,
} from "../swift/code";
import type { Declarations, SwiftFile } from "../swift/declarations";
import type { Scope } from "../swift/scope";
import { isLiteralShortcut } from "./shortcuts";
import { rootOf } from "./site";
import { holds, type Link, linksOf, rangeOf, type Span, type Statement, type Trace } from "./trace";

/** The app as the importer read it. */
export interface Reading {
  declarations: Declarations;
  strings: StringTables;
  trace: Trace;
}

export function fileOf({ declarations }: Reading, { file }: Pick<Place, "file">): SwiftFile {
  return declarations.files.get(file)!;
}

export interface Detail {
  reading: Reading;
  /** The row's id in the trace, which is not the one that lasts. */
  traced: string;
  /** The statements that gave the row, innermost first. */
  chain: Statement[];
  /** The statement that is this row and no other, with its `if` and its modifiers. It is what moves. */
  own?: Statement;
  /** The innermost statement that is this row's alone. It takes new modifiers. */
  home?: Statement;
  control?: Expression;
  /** The modifiers that are this row's alone. */
  links: Link[];
  /** The modifier that gives its tooltip. */
  help?: PropertyOrigin;
  /** The strings in the code that name its texts' entries. */
  keys: Partial<Record<TextField, PropertyOrigin>>;
}

/** The modifiers that hold a property. */
export const LINKS = {
  shortcut: "keyboardShortcut",
  tooltip: "help",
  badge: "badge",
  identifier: "accessibilityIdentifier",
  enabled: "disabled",
  hidden: "hidden",
} as const;

const LINKED = Object.entries(LINKS) as [keyof typeof LINKS, string][];

/** What only the app's own code can say. */
const FROM_CODE = [
  "action",
  "state",
  "settingsKey",
  "enabledWhen",
  "shownWhen",
  "selected",
  "value",
] as const;

const membersByBody = new WeakMap<SwiftFile, Map<readonly Expression[], Member>>();

/** The property or the function that a statement is directly in. */
export function memberOf(reading: Reading, { code, body }: Statement): Member | undefined {
  const file = fileOf(reading, code);
  if (!membersByBody.has(file))
    membersByBody.set(file, new Map(file.members.map((member) => [member.body, member])));
  return membersByBody.get(file)!.get(body);
}

function isInLoop(statement: Statement | undefined): boolean {
  const parent = statement?.parent;
  return parent !== undefined && (nameOf(rootOf(parent.code)) === "ForEach" || isInLoop(parent));
}

/** Whether a statement can be taken out of its block, or be given a neighbour, with no effect on other rows. */
export function isFree(reading: Reading, statement: Statement): boolean {
  const { code, body, parent } = statement;
  const { start } = code;
  if (start === undefined || !reading.trace.isReadOnce(statement) || isInLoop(statement)) return false;
  if (code.leaves) return false;
  // The arms of `a ? b : c` are no blocks.
  if (parent?.code.form === "if" && !/^if\b/.test(parent.code.text)) return false;
  const member = memberOf(reading, statement);
  return (
    !member || /^(body)?$/.test(member.name) || body.some((other) => other !== code && other.form !== "let")
  );
}

/** Whether a range holds code for other systems. */
export function hasOtherBranch(reading: Reading, span: Required<Span>): boolean {
  const [{ text, compiled }, { start, end }] = [fileOf(reading, span), span];
  const written = text.slice(start, end).replace(/^[ \t]*#(if|else|endif).*/gm, "");
  return written.replace(/\s/g, "") !== compiled.slice(start, end).replace(/\s/g, "");
}

function plainText(code: Expression | undefined): string | undefined {
  return code?.form === "string" && childrenOf(code).length === 0 ? code.parts.join("") : undefined;
}

const counted = new WeakMap<object, Map<string, number>>();

function countsOf(key: object, text?: string): Map<string, number> {
  if (!counted.has(key)) {
    const counts = new Map<string, number>();
    for (const [word] of text?.matchAll(/\b\w+\b(?!: *["a-z])/g) ?? [])
      counts.set(word, (counts.get(word) ?? 0) + 1);
    counted.set(key, counts);
  }
  return counted.get(key)!;
}

/** How often a name stands in some files or statements, other than as an argument's label. */
function mentions(codes: readonly { text: string }[], name: string): number {
  const sums = countsOf(codes);
  if (!sums.has(name)) {
    const holders = codes.filter((each) => counted.has(each) || each.text.includes(name));
    sums.set(
      name,
      holders.reduce((sum, each) => sum + (countsOf(each, each.text).get(name) ?? 0), 0),
    );
  }
  return sums.get(name)!;
}

/** The name under which a string reaches a statement: a helper's parameter, or a local constant. */
function nameFor(range: Required<Span>, outer: Scope): string | undefined {
  for (let scope: Scope | undefined = outer; scope; scope = scope.parent) {
    for (const [name, value] of scope.names)
      if (name !== "self" && value && holds(rangeOf(value.code), range)) return name;
  }
  return undefined;
}

function textBefore(reading: Reading, range: Required<Span>): string {
  return fileOf(reading, range).text.slice(Math.max(range.start - 300, 0), range.start);
}

/** Whether a string is what one case of a `switch` comes to, as in an enumeration's titles. */
function isCaseText(reading: Reading, range: Required<Span>): boolean {
  return /\bcase \.\w+:\s*(?:return )?(?:\w+\((?:\w+: )?)?$/.test(textBefore(reading, range));
}

/** Whether a string that is outside a row's control is nevertheless that row's alone. */
function servesOneRow(reading: Reading, chain: readonly Statement[], range: Required<Span>): boolean {
  const [first] = chain;
  const name = first && nameFor(range, first.scope);
  if (name) return mentions(first.body, name) === 1;
  const before = textBefore(reading, range);
  const constant = /\blet (\w+)(?: *: *\w+)? *= *(?:\w+\((?:\w+: )?)?$/.exec(before)?.[1];
  return constant !== undefined && mentions(reading.declarations.texts.all, constant) === 2;
}

function detailOf(reading: Reading, { id }: AnyNode): Detail {
  const { trace } = reading;
  const chain = trace.chains.get(id) ?? [];
  const level = chain.filter(({ isCommands }) => isCommands === chain[0]?.isCommands);
  const alone = level.filter((each) => each.rows.length === 1 && trace.isReadOnce(each) && !isInLoop(each));
  // A wrapper that has rows for other systems is not this row's.
  const own = alone.findLast((each, index) => {
    const [outer, inner] = [rangeOf(each.code), rangeOf(alone[0]!.code)];
    const around = index > 0 && outer && inner && holds(outer, inner);
    const sides = around
      ? [
          { ...outer, end: inner.start },
          { ...outer, start: inner.end },
        ]
      : [];
    return isFree(reading, each) && !sides.some((side) => hasOtherBranch(reading, side));
  });
  const home = alone.find(({ code }) => code.start !== undefined && code.form !== "if");
  const links = alone.flatMap(({ code }) => linksOf(code));
  return { reading, traced: id, chain, own, home, control: trace.controls.get(id), links, keys: {} };
}

type Found = [from: PropertyOrigin["from"], code: Expression | Link];

/** Where each property that the source speaks of is from. The keys of its texts are under "key title" and so on. */
function propertiesOf(node: AnyNode, detail: Detail, at: Expression): Map<string, Found> {
  const { reading, chain, control, links } = detail;
  const found = new Map<string, Found>();
  const repeated = isInLoop(chain[0]) ? "computed" : "shared";
  const isSingle = !chain[0] || (reading.trace.isReadOnce(chain[0]) && !isInLoop(chain[0]));
  const text = (literal: Expression | undefined): Found => {
    const range = literal && rangeOf(literal);
    if (!literal || !range) return ["computed", at];
    if (holds(rangeOf(at), range)) return [isSingle ? "literal" : repeated, literal];
    if (isCaseText(reading, range)) return ["literal", literal];
    return [repeated === "shared" && servesOneRow(reading, chain, range) ? "literal" : repeated, literal];
  };

  const texts = reading.trace.texts.get(detail.traced) ?? {};
  const words = texts.title;
  for (const field of TEXT_FIELDS) {
    const own = texts[field];
    if (field === "title" ? node.kind === "separator" : !own || node[field] === undefined) continue;
    // A title that is the same in both states has two strings.
    const hasTwo = own?.other && !(field === "title" && (node.onTitle !== undefined || node.kind === "menu"));
    const isKnown =
      node.kind !== "toolbarStandard" &&
      own &&
      !hasTwo &&
      !own.unknown &&
      !own.madeFrom &&
      !(field === "onTitle" && words?.unknown);
    found.set(
      field,
      isKnown && !own.literal && own.entry?.origin
        ? ["catalog", at]
        : text(isKnown ? own.literal : undefined),
    );
    if (isKnown && own.key) found.set(`key ${field}`, text(own.key));
  }

  const image = node.image && ("symbol" in node.image ? node.image.symbol : node.image.asset);
  const inside = control && node.kind !== "contextMenu" ? control : undefined;
  for (const [key, value] of Object.entries({ url: node.url, image })) {
    if (value === undefined) continue;
    const parts = inside ? everythingIn(inside) : [];
    const candidates = parts.flatMap((part) => {
      if (part.form !== "call") return [];
      const name = nameOf(part);
      if (key === "url") return name === "URL" ? (labelled(part, "string") ?? []) : [];
      return (
        labelled(part, "systemImage", "systemName", "image") ||
        (name === "Image" && unlabelled(part)[0]) ||
        []
      );
    });
    const same = candidates.filter((each) => plainText(each) === value && each !== words?.literal);
    found.set(key, text(same.length === 1 ? same[0] : undefined));
  }

  const around = chain.flatMap(({ code }) => linksOf(code));
  for (const [key, name] of LINKED) {
    const all = around.filter((link) => link.name === name);
    const link = links.find((each) => each.name === name);
    const value = link?.call.args[0]?.value;
    // A tooltip has been placed as a text. Its modifier is what is added or taken away.
    const target = key === "tooltip" ? "link tooltip" : key;
    const isPlain =
      key === "shortcut"
        ? link && isLiteralShortcut(link.call)
        : key === "hidden" || value?.form === "literal" || plainText(value) !== undefined;
    if (link) found.set(target, [isPlain && all.length === 1 ? "literal" : "computed", link]);
    else if (all[0]) found.set(target, [repeated, all[0]]);
    else if (node[key] !== undefined && node[key] !== null) found.set(target, ["computed", at]);
  }
  // A condition dims the item as the app runs, and `.disabled(true)` can stand beside it.
  if (node.enabledWhen && node.enabled === undefined) found.delete("enabled");
  for (const key of FROM_CODE) if (node[key] !== undefined) found.set(key, ["computed", at]);
  return found;
}

function whyFixed({ id }: AnyNode, { reading, chain, own }: Detail): string | undefined {
  if (reading.trace.boundaries.has(id)) return "is drawn by SwiftUI at the edge of a section";
  if (own) return undefined;
  if (chain.length === 0) return "is part of the view or the scene around it";
  if (isInLoop(chain[0])) return "is made by a loop";
  if (!reading.trace.isReadOnce(chain[0]!)) return "is made by code that is used in several places";
  return "has no statement of its own";
}

export function originsOf(surfaces: readonly DesignNode[], reading: Reading): Origins<Detail> {
  const origins = new Map<string, Origin<Detail>>();
  const users = new Map<string, PropertyOrigin>();
  walk(surfaces, (node) => {
    const detail = detailOf(reading, node);
    // The bar has no code of its own, so it is placed at the commands.
    const last =
      node.kind === "menuBar" ? reading.trace.statements.findLast((each) => each.isCommands) : undefined;
    const at = detail.control ?? (detail.chain[0] ?? last)?.code ?? reading.trace.places.get(node.id);
    if (!at) return;
    const whole = detail.own?.code ?? at;
    const range = rangeOf(whole) ?? { file: whole.file, start: 0, end: 0 };
    const properties: Record<string, PropertyOrigin> = {};
    for (const [key, [from, code]] of last ? [] : propertiesOf(node, detail, at)) {
      const own = "call" in code ? code : rangeOf(code);
      const { file, start, end } = own ?? range;
      const { line } = "call" in code ? (code.call.args[0]?.value ?? code.call) : own ? code : whole;
      const space = key.indexOf(" ");
      const [part, name] = [key.slice(0, Math.max(space, 0)), key.slice(space + 1)];
      const entry =
        from === "catalog" && reading.trace.texts.get(node.id)?.[name as TextField]?.entry?.origin;
      const property = entry || { file, line, start, end, from };
      if (part === "key") detail.keys[name as TextField] = property;
      else if (part === "link") detail.help = property;
      else properties[key] = property;
      if (from !== "literal") continue;
      const spot = `${part === "key"} ${file} ${start}`;
      const other = users.get(spot);
      if (other) other.from = property.from = "shared";
      users.set(spot, property);
    }
    origins.set(node.id, {
      line:
        (!detail.chain[0] &&
          whole.form === "call" &&
          whole.callee.form === "member" &&
          whole.args[0]?.value.line) ||
        whole.line,
      file: range.file,
      start: range.start,
      end: range.end,
      properties,
      fixed: whyFixed(node, detail),
      detail,
    });
  });
  return origins;
}
