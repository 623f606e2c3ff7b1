import { Language, Parser, type Tree } from "web-tree-sitter";
import { type ImportContext, ImportError } from "../types";
import { assertBalanced, withoutPitfalls, withoutUnreadableLogic } from "./source";

/** A syntax tree as plain objects, which are far quicker to walk than the parser's own. */
export interface Syntax {
  type: string;
  /** Its role in its parent, where the grammar names one. */
  field?: string;
  text: string;
  line: number;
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

let language: Language | undefined;

async function loadLanguage(loadWasm: ImportContext["loadWasm"]): Promise<Language> {
  const [wasmBinary, grammar] = await Promise.all([
    loadWasm("web-tree-sitter"),
    loadWasm("tree-sitter-swift"),
  ]);
  await Parser.init({ wasmBinary });
  return Language.load(repairGrammar(grammar));
}

function plain(tree: Tree, text: string): { root: Syntax; errorLine?: number } {
  const cursor = tree.walk();
  let errorLine: number | undefined;
  const { hasError } = tree.rootNode;
  const read = (): Syntax => {
    const node: Syntax = {
      type: cursor.nodeType,
      field: cursor.currentFieldName ?? undefined,
      text: text.slice(cursor.startIndex, cursor.endIndex),
      line: cursor.startPosition.row + 1,
      named: cursor.nodeIsNamed,
      children: [],
    };
    if (hasError && (node.type === "ERROR" || cursor.nodeIsMissing)) errorLine ??= node.line;
    if (cursor.gotoFirstChild()) {
      do if (!cursor.nodeType.endsWith("comment")) node.children.push(read());
      while (cursor.gotoNextSibling());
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

/** `errorLine` is where syntax that the grammar lacks first stands outside the app's logic. */
export async function parseSwift(
  source: string,
  loadWasm: ImportContext["loadWasm"],
): Promise<ReturnType<typeof plain>> {
  language ??= await loadLanguage(loadWasm);
  const parser = new Parser().setLanguage(language);
  // Recovering from errors can take far longer than parsing. The parser reports every hundred steps.
  let reports = 2000 + source.length / 10;
  const parse = <T>(code: string, read: (tree: Tree) => T): T => {
    const tree = parser.parse(code, null, { progressCallback: () => --reports < 0 });
    if (!tree) throw new ImportError("The Swift has too many syntax errors to read.");
    try {
      return read(tree);
    } finally {
      tree.delete();
    }
  };
  try {
    const text = withoutPitfalls(source);
    const clean = parse(text, (tree) => !tree.rootNode.hasError && plain(tree, text));
    if (clean) return clean;
    assertBalanced(text);
    const rest = withoutUnreadableLogic(text, (code) => parse(code, (tree) => !tree.rootNode.hasError));
    return parse(rest, (tree) => plain(tree, rest));
  } finally {
    parser.delete();
  }
}
