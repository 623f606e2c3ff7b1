import { lineAt } from "../decode";
import type { Notebook } from "../notes";
import { ImportError } from "../types";
import { blank, masked } from "./mask";

/** A Catalyst app is built for the Mac as an iOS app. */
export type Target = "macOS" | "catalyst";

/** Flags that a released app is built without. */
const DEVELOPMENT = /^(\w+_)?(DEBUG|DEV|DEVELOPMENT|TEST|TESTING|TESTS|PREVIEW|INTERNAL)(_\w+)?$/;

/** In the released Mac app; undefined if it depends on a build flag. */
function evaluate(condition: string, target: Target = "macOS"): boolean | undefined {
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
    if (/^os\b/.test(token)) return (target === "macOS" ? /macOS|OSX/ : /\biOS/).test(token);
    if (/^(swift|compiler)\b/.test(token)) return token.includes(">");
    if (/^targetEnvironment\b/.test(token)) return target === "catalyst" && token.includes("macCatalyst");
    if (token.includes("(")) return !(target === "macOS" ? /UIKit|WatchKit/ : /WatchKit/).test(token);
    return DEVELOPMENT.test(token) ? false : token === "RELEASE" || undefined;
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

export function dependsOnBuild(condition: string): boolean {
  return evaluate(condition) === undefined || condition.split(/\W+/).some((word) => DEVELOPMENT.test(word));
}

export const MENU_CODE =
  /\b(Button|Toggle|Picker|Menu|CommandMenu|CommandGroup|\w+Commands|commands|keyboardShortcut|contextMenu|MenuBarExtra|ToolbarItem\w*|NSMenuItem|addItem)\b/;

/**
 * Blanks `#if` lines and the branches that a Mac does not compile, as the grammar mistakes them for expressions.
 * All else keeps its offset.
 */
export function compiledForMac(text: string, notebook: Notebook, file: string, target: Target): string {
  if (!text.includes("#if")) return text;
  const lines = text.split("\n");
  const open: {
    active: boolean;
    taken: boolean;
    isGuessed?: boolean;
    guess?: { condition: string; line: number };
  }[] = [];
  masked(text)
    .mask.split("\n")
    .forEach((code, index) => {
      const [, directive, condition = ""] = /^\s*#(if|elseif|else|endif)\b(.*)/.exec(code) ?? [];
      if (directive === "if") open.push({ active: false, taken: open.at(-1)?.active === false });
      const block = open.at(-1);
      if (!block) return;
      if (directive === "endif") open.pop();
      else if (directive) {
        const value = directive === "else" || evaluate(condition, target);
        block.active = !block.taken && value !== false;
        block.taken ||= block.active;
        block.isGuessed = block.active && value === undefined;
        if (block.isGuessed) block.guess = { condition: condition.trim().slice(0, 100), line: index + 1 };
      } else if (block.guess && MENU_CODE.test(code)) {
        notebook.note(`“#if ${block.guess.condition}” depends on the build. It was taken as true.`, {
          file,
          line: block.guess.line,
        });
        block.guess = undefined;
      }
      // A flag that only the build settles must not decide, unseen, that a row is never there.
      const flag =
        !directive && block.isGuessed && /(?<=(?:^| =|\breturn)\s{0,200})(true|false)\s*$/.exec(code);
      if (flag)
        lines[index] =
          `${lines[index]!.slice(0, flag.index)}${flag[1] === "true" ? "flag" : "built"}${lines[index]!.slice(flag.index + flag[1]!.length)}`;
      if (directive || !block.active) lines[index] = blank(lines[index]!);
    });
  if (open.length > 0)
    throw new ImportError(
      "The file is truncated: an #if has no #endif.",
      lineAt(text, text.trimEnd().length),
    );
  return lines.join("\n");
}

const NOISE =
  /(?<![.\w`])(?:try[?!]|(?:try|await)(?=\s)|nonisolated\(\w+\)|throws\([\w. ]{1,100}\))|@MainActor(?= [A-Z])|#(?:warning|error)\("+\)|##+|\u00a0/g;

/** Takes out of masked code what means nothing to a menu and derails the grammar. Nothing else changes its place. */
export function withoutPitfalls(mask: string): string {
  return (
    mask
      .replace(NOISE, blank)
      .replace(/;(?=[ \t]*\n)/g, " ")
      .replace(/(?<=\S)([ \t]+);/g, ";$1")
      // The grammar ends a call at a line break before a second trailing closure.
      .replace(/(?<=\})\s+(?!default\b)\w+\s*:\s*(?=\{)/g, (label) => label.replaceAll("\n", " "))
  );
}
