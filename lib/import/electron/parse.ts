import { parse, parseExpression, type ParserPlugin } from "@babel/parser";
import type { Program } from "@babel/types";
import { countWithin, MOST_TOKENS } from "../limits";
import { ImportError } from "../types";

const DIALECTS: ParserPlugin[][] = [
  ["typescript", "decorators-legacy"],
  ["typescript", "decorators-legacy", "jsx"],
  ["flow", "jsx"],
];

interface Failure extends SyntaxError {
  loc: { line: number; index: number };
  reasonCode: string;
}

/** The code of a Vue or HTML file's scripts, at the offsets where it was. */
function scriptsOf(text: string, path = ""): string {
  if (!/\.(vue|svelte)$/.test(path) && !/^\s*<(script|template)\b/.test(text)) return text;
  const parts = text.split(/(<script\b[^<>]*>|<\/script>)/);
  const isCode = (index: number): boolean => parts[index - 1]?.startsWith("<script") ?? false;
  return parts
    .map((part, index) => (isCode(index) ? part : part.replace(/[^\n]+/g, (line) => " ".repeat(line.length))))
    .join("");
}

/** `rest` is the code from the failure on. */
function explain(failure: Failure, rest: string): ImportError {
  const isAtEnd = rest.trim().length <= 1;
  const neverCloses = /^Unterminated(Comment|Template)/.test(failure.reasonCode);
  const onLastLine = !rest.trimEnd().includes("\n");
  if (isAtEnd || neverCloses || (onLastLine && failure.reasonCode.startsWith("Unterminated")))
    return new ImportError(
      "The code ends before it is complete. The file may be truncated.",
      failure.loc.line,
    );
  const cause = failure.message.replace(/\.? \(\d+:\d+\)$/, "").slice(0, 200);
  return new ImportError(`This is not valid JavaScript or TypeScript: ${cause}.`, failure.loc.line);
}

interface Placing {
  /** Each node has it as `loc.filename`. */
  path?: string;
  /** The offset of the text's first character. The one before it is kept for a bracket. */
  start?: number;
  /** It is JSON, which becomes what a module exports by default. */
  isData?: boolean;
}

function parseData(text: string, sourceFilename: string | undefined, start: number): Program {
  try {
    const declaration = parseExpression(text, {
      sourceFilename,
      startIndex: start,
      attachComment: false,
      errorRecovery: true,
    });
    const { loc, end } = declaration;
    const body = [{ type: "ExportDefaultDeclaration", declaration, loc, start, end }];
    return { type: "Program", body, loc, start, end } as unknown as Program;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new ImportError("This is not valid JSON.", (error as Failure).loc.line);
  }
}

/** Parses a module, a script, or a piece of a template such as `{ label: "File", submenu: [] },`. */
export function parseSource(text: string, { path, start = 1, isData }: Placing = {}): Program {
  if (isData) return parseData(text, path, start);
  const code = scriptsOf(text, path);
  const tokens = countWithin(code, /[\p{L}\w]+|\S/gu, MOST_TOKENS.script, "words and signs of code");
  const asRows = `[${code.replace(/;\s*$/, "")}\n]`;
  const startsWithRow = /^\s*\{/.test(code.slice(0, 2000).replace(/\/\/.*|\/\*[^]*?\*\//g, ""));
  let furthest: { failure: Failure; source: string; at: number } | undefined;
  for (const source of startsWithRow ? [asRows, code] : [code]) {
    const startIndex = source === code ? start : start - 1;
    for (const plugins of DIALECTS) {
      try {
        const { program, errors } = parse(source, {
          plugins: [...plugins, "exportDefaultFrom", "functionBind"],
          sourceFilename: path,
          startIndex,
          sourceType: "script",
          allowImportExportEverywhere: true,
          allowAwaitOutsideFunction: true,
          allowReturnOutsideFunction: true,
          allowUndeclaredExports: true,
          allowSuperOutsideMethod: true,
          attachComment: false,
          // Each error that is passed over is kept, and costs as much as dozens of tokens.
          errorRecovery: tokens < MOST_TOKENS.script / 5,
          strictMode: false,
        });
        // A redeclared name or a misplaced import does not change what a template says. A stray token may.
        const stray = errors?.find((error) =>
          /^(Missing|Unexpected|Unterminated|Invalid(?!Escape))/.test(error.reasonCode),
        );
        if (stray) throw stray;
        return program;
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        const failure = error as Failure;
        const at = failure.loc.index - startIndex;
        if (!furthest || at > furthest.at) furthest = { failure, source, at };
      }
    }
  }
  throw explain(furthest!.failure, furthest!.source.slice(furthest!.at));
}
