import { lineAt } from "../decode";
import type { Notebook } from "../notes";
import { ImportError } from "../types";

/** Comments, strings and regular expressions, in which brackets and directives mean nothing. An unclosed one runs to the end. */
const INERT =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|(?<=[=({,:] ?)#?\/(?![\s/*])(?:\\.|[^/\\\n]){1,200}\/|#"(?!"").*?(?:"#|(?=\n)|$)|"""[^]*?(?:"""|$)|"(?:\\\([^()\n]*\)|\\.|[^"\\\n])*"?/g;

function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

/** On a Mac; undefined if it depends on a build flag. */
function evaluate(condition: string): boolean | undefined {
  const tokens = condition.slice(0, 1000).match(/\w+\s*\([^()]*\)|\w+|&&|\|\||[!()]/g) ?? [];
  const atom = (): boolean | undefined => {
    const token = tokens.shift() ?? "";
    if (token === "!") {
      const value = atom();
      return value === undefined ? value : !value;
    }
    if (token === "(") {
      const value = chain("||");
      tokens.shift();
      return value;
    }
    if (token === "true" || token === "false") return token === "true";
    if (/^os\b/.test(token)) return /macOS|OSX/.test(token);
    if (/^(swift|compiler)\b/.test(token)) return token.includes(">");
    if (/^targetEnvironment\b/.test(token)) return false;
    return token.includes("(") ? !/UIKit|WatchKit/.test(token) : undefined;
  };
  const chain = (operator: "||" | "&&"): boolean | undefined => {
    const decisive = operator === "||";
    const values = [];
    do values.push(decisive ? chain("&&") : atom());
    while (tokens[0] === operator && tokens.shift());
    return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
  };
  return chain("||");
}

const MENU_CODE =
  /\b(Button|Toggle|Picker|Menu|CommandMenu|CommandGroup|\w+Commands|keyboardShortcut|contextMenu)\b/;

/** Blanks `#if` lines and the branches that a Mac does not compile, as the grammar mistakes them for expressions. */
export function compiledForMac(text: string, notebook: Notebook): string {
  if (!text.includes("#if")) return text;
  const lines = text.split("\n");
  const open: { active: boolean; taken: boolean; guess?: { condition: string; line: number } }[] = [];
  text
    .replace(INERT, blank)
    .split("\n")
    .forEach((code, index) => {
      const [, directive, condition = ""] = /^\s*#(if|elseif|else|endif)\b(.*)/.exec(code) ?? [];
      if (directive === "if") open.push({ active: false, taken: open.at(-1)?.active === false });
      const block = open.at(-1);
      if (!block) return;
      if (directive === "endif") open.pop();
      else if (directive) {
        const value = directive === "else" || evaluate(condition);
        block.active = !block.taken && value !== false;
        block.taken ||= block.active;
        if (block.active && value === undefined)
          block.guess = { condition: condition.trim().slice(0, 100), line: index + 1 };
      } else if (block.guess && MENU_CODE.test(code)) {
        notebook.note(
          `“#if ${block.guess.condition}” depends on the build. It was taken as true.`,
          block.guess,
        );
        block.guess = undefined;
      }
      if (directive || !block.active) lines[index] = "";
    });
  if (open.length > 0)
    throw new ImportError(
      "The file is truncated: an #if has no #endif.",
      lineAt(text, text.trimEnd().length),
    );
  return lines.join("\n");
}

/** For Swift that does not parse: tells a broken file from one with syntax that the grammar lacks. */
export function assertBalanced(text: string): void {
  const open: number[] = [];
  for (const { 0: bracket, index } of text.replace(INERT, blank).matchAll(/[()[\]{}]/g)) {
    if ("([{".includes(bracket)) open.push(index);
    else if (text[open.pop() ?? -1] !== "([{"[")]}".indexOf(bracket)]) {
      throw new ImportError(
        `The Swift does not parse: this “${bracket}” does not match the bracket before it.`,
        lineAt(text, index),
      );
    }
  }
  const last = open.at(-1);
  if (last === undefined) return;
  throw new ImportError(
    `The file is truncated, or lacks a bracket: the “${text[last]}” on line ${lineAt(text, last)} is never closed.`,
    lineAt(text, text.trimEnd().length),
  );
}

/**
 * Takes out what means nothing to a menu and derails the grammar: the keywords in `if let a = try? await b() {`,
 * a space before a semicolon, and the no-break spaces of code that was copied from a web page.
 */
export function withoutPitfalls(text: string): string {
  const pitfalls = /(?<![.\w`])(?:try[?!]?|await|nonisolated\(unsafe\))(?=\s)|(?<=\S)[ \t]+;|\u00a0/;
  return text.replace(new RegExp(`(${INERT.source})|${pitfalls.source}`, "g"), (found, inert) =>
    inert ? found : found.endsWith(";") ? ";" : " ",
  );
}

/** Where the body of a function, a task or a button's action opens. */
const LOGIC =
  /(?:(?:\bfunc\b|(?<!\.)\binit[?(])[^{}]{0,500}|\bTask\b[^{}\n]{0,100}|\baction:\s*|\bButton\s*(?:\([^{}\n]{0,300}\)\s*)?)\{/g;

/** Empties each block of the app's logic that does not parse, so that it cannot take the menus around it along. */
export function withoutUnreadableLogic(text: string, parses: (code: string) => boolean): string {
  const code = text.replace(INERT, blank);
  const closers = new Map<number | undefined, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of code.matchAll(/[{}]/g)) {
    if (brace === "{") open.push(index);
    else closers.set(open.pop(), index);
  }
  let result = "";
  for (const { 0: head, index } of code.matchAll(LOGIC)) {
    const start = index + head.length;
    const end = closers.get(start - 1);
    if (!end || start <= result.length || MENU_CODE.test(code.slice(start, end))) continue;
    const body = text.slice(start, end);
    result += text.slice(result.length, start) + (parses(`run {${body}\n}`) ? body : blank(body));
  }
  return result + text.slice(result.length);
}
