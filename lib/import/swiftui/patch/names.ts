import { everythingIn, type Expression, type SwiftType } from "../../swift/code";
import type { Scope } from "../../swift/scope";
import { masked } from "../../swift/mask";
import { MODIFIERS } from "../modifiers";
import { fileOf, type Reading } from "../origins";

/** The standard library's and the frameworks' names in lower case that handlers use. */
const GLOBAL =
  /^(print|debugPrint|dump|min|max|abs|exit|zip|stride|fatalError|assert\w*|precondition\w*|with[A-Z]\w+|error|_)$/;

const DECLARED = /\b(?:let|var|for) \(?(\w+(?:, *\w+)*)/g;
/** `let model = model`, `if let model {` and `[weak model]` take the name that they declare. */
const RETAKEN = /\b(?:let|var) (\w+)(?= *(?:[,{]|else\b|= *\1\b))|\{\s*\[(?:weak |unowned )?(\w+)[\],]/g;

/**
 * The names that some code may take from around it, and whether it surely does. One that it also declares, or that
 * stands where the tree has no names, as in a pattern, is not sure.
 */
export function freeNames(codes: readonly Expression[]): Map<string, boolean> {
  const parts = codes.flatMap((code) => everythingIn(code));
  const { mask } = masked(codes.map(({ text }) => text).join("\n"));
  const names = new Map<string, boolean>();
  const mark = (name: string, isSure: boolean): unknown => names.set(name.replace(/^[$_](?=\D)/, ""), isSure);
  for (const [word] of mask.matchAll(/(?<![\w$#@]|[^.]\.)[$\p{L}_][\p{L}\w]*(?![\p{L}\w:])/gu))
    mark(word, false);
  for (const part of parts) if (part.form === "name") mark(part.name, true);
  for (const part of parts)
    if (part.form === "closure") for (const name of part.parameters) mark(name, false);
  for (const [, list] of mask.matchAll(DECLARED)) for (const name of list!.split(/, */)) mark(name, false);
  for (const [, bound, captured] of mask.matchAll(RETAKEN)) mark(bound ?? captured!, true);
  return names;
}

/** What a name stands for in a scope, as something to compare. Undefined if the file does not say. */
function meaningOf({ declarations }: Reading, name: string, outer: Scope): unknown {
  const { type } = outer;
  if (name === "self" || name === "Self") return type;
  for (let scope: Scope | undefined = outer; scope; scope = scope.parent) {
    // An instance's own scope holds its stored properties, which are members like the rest.
    if (scope.names.has(name) && !scope.names.has("self")) return scope.names.get(name)?.code ?? scope;
  }
  return type.members.get(name) ?? declarations.top.members.get(name);
}

/** A name that would not mean the same in another scope. `inOneMenu` says that the code around the two is the same. */
export function lostName(
  reading: Reading,
  names: ReadonlyMap<string, boolean>,
  from: Scope,
  to: Scope,
  inOneMenu: boolean,
): string | undefined {
  const isSameType = from.type === to.type;
  return [...names].find(([name, isSure]) => {
    const meaning = meaningOf(reading, name, from);
    if (meaning === undefined && !isSure) return false;
    if (meaning !== meaningOf(reading, name, to)) return true;
    if (meaning !== undefined || GLOBAL.test(name)) return false;
    // It may be a member that another file declares, or be bound by a pattern.
    if (!/^\p{Lu}/u.test(name)) return !isSameType || !inOneMenu;
    if (isSameType || !/^\w+$/.test(name)) return false;
    const [here, there] = [from, to].map(({ type }) => {
      for (let outer: SwiftType | undefined = type; outer; outer = outer.outer)
        if (outer.nested.has(name)) return outer;
      return undefined;
    });
    return here !== there;
  })?.[0];
}

const STOCK =
  /^(Button|Toggle|Menu|Picker|Label|Text|Image|Divider|Section|Link|Group|Task|URL|String|Command\w+|NS[A-Z]\w+)$/;

/** A name that another file may not see: it is private, or it may come from a module that the other does not import. */
export function lostInFile(reading: Reading, codes: readonly Expression[], file: string): string | undefined {
  const [from, to] = [fileOf(reading, codes[0]!).compiled, fileOf(reading, { file }).compiled];
  const imports = (text: string): string[] =>
    text.match(/\bimport (?!Foundation|AppKit|Cocoa|SwiftUI\b)\w+/g) ?? [];
  const lacksModule = imports(from).some((line) => !imports(to).includes(line));
  const words = masked(codes.map(({ text }) => text).join("\n")).mask.match(/[A-Za-z_]\w*/g) ?? [];
  const hasPrivateExtension = /private extension\b/.test(from);
  return words.find((word) => {
    const declared = `(func|var|let|struct|class|enum) ${word}\\b`;
    if (new RegExp(hasPrivateExtension ? declared : `private\\b.*\\b${declared}`).test(from)) return true;
    const isKnown = STOCK.test(word) || MODIFIERS.has(word) || new RegExp(`\\b${word}\\b`).test(to);
    return (
      lacksModule &&
      !isKnown &&
      !/^(label|action|systemImage|role|modifiers|command|option|shift|control|true|false|nil|if|let)$/.test(
        word,
      )
    );
  });
}
