import { Language, type Node, Parser } from "web-tree-sitter";
import { loadWasm } from "../../../node/wasm";
import { repairGrammar } from "../../../import/swiftui/parser";

let loading: Promise<Parser> | undefined;

async function load(): Promise<Parser> {
  await Parser.init();
  const grammar = repairGrammar(new Uint8Array(await loadWasm("tree-sitter-swift")));
  return new Parser().setLanguage(await Language.load(grammar));
}

/** A syntax tree as plain objects, which are far quicker to walk than the parser's own. */
export interface Syntax {
  type: string;
  /** Its role in its parent, where the grammar names one. */
  field?: string;
  text: string;
  line: number;
  parent?: Syntax;
  children: Syntax[];
}

function firstError(node: Node): Node {
  const inner = node.children.find((child) => child?.hasError);
  return inner && !node.isError ? firstError(inner) : node;
}

export function failure(node: Pick<Syntax, "line" | "text">, message: string): Error {
  return new Error(`Line ${node.line}: ${message}\n${node.text.split("\n").slice(0, 4).join("\n")}`);
}

/** Throws, with the line, unless the text parses without error. */
export async function parseSwift(text: string): Promise<Syntax> {
  const tree = (await (loading ??= load())).parse(text)!;
  const cursor = tree.walk();
  const read = (parent?: Syntax): Syntax => {
    const node: Syntax = {
      type: cursor.nodeType,
      field: cursor.currentFieldName ?? undefined,
      text: text.slice(cursor.startIndex, cursor.endIndex),
      line: cursor.startPosition.row + 1,
      parent,
      children: [],
    };
    if (cursor.gotoFirstChild()) {
      do node.children.push(read(node));
      while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    return node;
  };
  try {
    if (!tree.rootNode.hasError) return read();
    const error = firstError(tree.rootNode);
    throw failure({ line: error.startPosition.row + 1, text: error.text }, "The Swift does not parse.");
  } finally {
    cursor.delete();
    tree.delete();
  }
}

export function child(node: Syntax | undefined, type: string): Syntax | undefined {
  return node?.children.find((each) => each.type === type);
}

export function childrenOfType(node: Syntax | undefined, type: string): Syntax[] {
  return node?.children.filter((each) => each.type === type) ?? [];
}

export function field(node: Syntax | undefined, name: string): Syntax | undefined {
  return node?.children.find((each) => each.field === name);
}

export function descend(node: Syntax, visit: (node: Syntax) => void): void {
  visit(node);
  for (const each of node.children) descend(each, visit);
}
