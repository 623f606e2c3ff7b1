import type { Parser, Tree } from "web-tree-sitter";
import { lineAt } from "../decode";
import { parserFor } from "../grammars";
import { countWithin, MOST_TOKENS } from "../limits";
import { type ImportContext, ImportError } from "../types";
import type { Written } from "./code";
import { masked, withStrings } from "./mask";
import { Outline } from "./outline";
import { repaired } from "./repair";
import { withoutPitfalls } from "./source";

/** A syntax tree as plain objects, which are far quicker to walk than the parser's own. */
export interface Syntax extends Written {
  /** The grammar's name for it, or `unreadable`. */
  type: string;
  /** Its role in its parent, where the grammar names one. */
  field?: string;
  start: number;
  /** False for punctuation and keywords. */
  named: boolean;
  children: Syntax[];
}

/** The body of the scanner's `create`: its length, no locals, then `calloc(0, 4)`. */
const EMPTY_ALLOCATION = [0x0c, 0x00, 0x41, 0x00, 0x41, 0x04, 0x10];

/**
 * The grammar's scanner allocates no room for its state, so a later parse starts from leftovers and rejects
 * `#selector` and `#available`. This makes the call `calloc(1, 4)`. A grammar without the fault is unchanged.
 */
export function repairGrammar(wasm: Uint8Array): Uint8Array {
  const repaired = new Uint8Array(wasm);
  for (let at = wasm.indexOf(0x0c); at >= 0; at = wasm.indexOf(0x0c, at + 1)) {
    if (!EMPTY_ALLOCATION.every((byte, index) => wasm[at + index] === byte)) continue;
    repaired[at + 3] = 1;
    break;
  }
  return repaired;
}

/** A repair takes up to about ten. */
const MOST_FAILED_TRIES = 10_000;

function tooManyErrors(): ImportError {
  return new ImportError("The Swift has too many syntax errors to read.");
}

interface Parsed {
  root: Syntax;
  /** Where syntax that the grammar lacks first stands in the way of a menu. */
  errorLine?: number;
}

/** What all nodes of one type share. */
interface Kind {
  type: string;
  named: boolean;
  isComment: boolean;
  isLeaf: boolean;
  /** Its text is its type. */
  isSign: boolean;
  /** Whether anything asks for the roles of its children. */
  hasRoles: boolean;
}

function kindOf(type: string, named: boolean): Kind {
  const isSign = /^[(){}",:]$/.test(type);
  const isLeaf =
    isSign || /^(\.|simple_identifier|type_identifier|line_str_text|integer_literal)$/.test(type);
  const hasRoles = !/^(call_expression|value_arguments|navigation_(expression|suffix))$/.test(type);
  return { hasRoles, type, named, isComment: type.endsWith("comment"), isLeaf, isSign };
}

const NO_CHILDREN: Syntax[] = [];

/** The tree may be of repaired code. Its texts come from `text`, and its lines from `source`. */
function plain(
  tree: Tree,
  file: string,
  text: string,
  source: string,
  standIns?: ReadonlySet<number>,
): Parsed {
  const cursor = tree.walk();
  let errorLine: number | undefined;
  const { hasError } = tree.rootNode;
  // One list for all, since an array that has been pushed to keeps room for seventeen.
  const pending: Syntax[] = [];
  let line = 1;
  let lineEnd = source.indexOf("\n");
  // Each question to the cursor is a call into WebAssembly, and most of the time goes on them.
  const types: Kind[] = [];
  const typeHere = (): Kind => (types[cursor.nodeTypeId] ??= kindOf(cursor.nodeType, cursor.nodeIsNamed));
  const read = ({ type, named, isLeaf, isSign, hasRoles } = typeHere(), hasField = true): Syntax => {
    const { startIndex } = cursor;
    for (; lineEnd >= 0 && lineEnd < startIndex; line++) lineEnd = source.indexOf("\n", lineEnd + 1);
    const node: Syntax = {
      type: type === "simple_identifier" && standIns?.has(startIndex) ? "unreadable" : type,
      field: hasField ? (cursor.currentFieldName ?? undefined) : undefined,
      text: isSign && !hasError ? type : text.slice(startIndex, cursor.endIndex),
      file,
      line,
      start: startIndex,
      named,
      children: NO_CHILDREN,
    };
    if (hasError && (type === "ERROR" || cursor.nodeIsMissing)) errorLine ??= line;
    const isPlainString = type === "line_string_literal" && !hasError && !node.text.includes("\\");
    if (!isLeaf && !isPlainString && cursor.gotoFirstChild()) {
      const from = pending.length;
      do {
        const child = typeHere();
        if (!child.isComment) pending.push(read(child, hasRoles));
      } while (cursor.gotoNextSibling());
      node.children = pending.splice(from);
      cursor.gotoParent();
    }
    return node;
  };
  try {
    return { root: read(), errorLine: errorLine ?? (hasError ? 1 : undefined) };
  } finally {
    cursor.delete();
  }
}

export type Parse = (source: string, file: string) => Parsed;

let kept: Parser | undefined;

/** The parser is kept, since a file is parsed at whatever moment a name leads to it. */
export async function swiftParser(loadWasm: ImportContext["loadWasm"]): Promise<Parse> {
  const parser = (kept ??= await parserFor("tree-sitter-swift", loadWasm, repairGrammar));
  return (source, file) => parseSwift(parser, source, file);
}

function parseSwift(parser: Parser, source: string, file: string): Parsed {
  const { mask: whole, unclosed } = masked(source);
  if (unclosed) {
    throw new ImportError(
      `The file is truncated: the ${unclosed.what} on line ${lineAt(source, unclosed.index)} is never closed.`,
      lineAt(source, source.trimEnd().length),
    );
  }
  const mask = withoutPitfalls(whole);
  const text = withStrings(mask, source);
  countWithin(text, /"[^"\\\n]*"|[\p{L}\w]+|\S/gu, MOST_TOKENS.swift, "words and signs of code");
  const parse = <T>(code: string, read: (tree: Tree) => T, recovers = false): T | undefined => {
    // Recovering from errors can take far longer than parsing. The parser reports every hundred steps.
    let reports = 20 + code.length / 10;
    parser.reset();
    const tree = parser.parse(code, null, {
      progressCallback: ({ hasError }) => --reports < 0 || (hasError && !recovers),
    });
    try {
      return tree && (recovers || !tree.rootNode.hasError) ? read(tree) : undefined;
    } finally {
      tree?.delete();
    }
  };
  const clean = parse(text, (tree) => plain(tree, file, text, source));
  if (clean) return clean;
  let failures = 0;
  const rest = repaired(text, new Outline(mask, source), (code) => {
    if (parse(code, () => true)) return true;
    if (++failures > MOST_FAILED_TRIES) throw tooManyErrors();
    return false;
  });
  const parsed = parse(rest.text, (tree) => plain(tree, file, text, source, rest.standIns), true);
  if (!parsed) throw tooManyErrors();
  return rest.lostAt === undefined ? parsed : { ...parsed, errorLine: lineAt(source, rest.lostAt) };
}
