// The last check of an app's import: rows that its source has, and that neither a node nor a note accounts for.
import type * as t from "@babel/types";
import { wordsOf } from "../../design/names";
import { ImportError } from "../types";
import type { Menus } from "./menus";
import { parseSource } from "./parse";
import { type AppFiles, pathOf, type Script } from "./project/files";
import { TemplateItem } from "./reader";
import { mayHoldRows } from "./signs";
import { contains, keyName, nodesIn, treeOf } from "./syntax";
import { lineOf, Unknown, usually } from "./values";

const MOST_NOTES = 8;
/** Files that are parsed for this alone. */
const MOST_EXTRA = 20;
const LARGEST_EXTRA = 100_000;
const OF_THE_BUILD = /\b(dev(?! tools opened)|development|debug|node env|packaged|production|mas)\b/;
const OF_THE_PLATFORM = /\b(process platform|darwin|win ?32|linux|is (mac|win|windows|osx))\b/;

function fieldOf({ properties }: t.ObjectExpression, name: string): t.Node | undefined {
  const found = properties.find((each) => keyName(each) === name);
  return found?.type === "ObjectProperty" ? found.value : found;
}

function isWrittenRow(node: t.Node): node is t.ObjectExpression {
  if (node.type !== "ObjectExpression") return false;
  const label = fieldOf(node, "label");
  // `label: item.label` copies a row that is written elsewhere.
  if (!label || ("property" in label && (label.property as t.Identifier).name === "label")) return false;
  const has = (name: string): boolean => fieldOf(node, name) !== undefined;
  // Tabs have roles, and records of shortcuts have accelerators, but their labels are data.
  return (
    has("click") || has("submenu") || ((has("accelerator") || has("role")) && textsIn(label).some(Boolean))
  );
}

function textsIn(root: t.Node): string[] {
  return nodesIn(root).flatMap((node) => (node.type === "StringLiteral" ? node.value : []));
}

/** What the readings of all platforms took from the source. */
class Taken {
  readonly places = new Set<t.Node>();
  /** A helper makes its own object of the one that it is given, so such a row is known by its label. */
  readonly labels = new Set<unknown>();
  readonly placeholders: t.Node[] = [];

  constructor(private readonly all: readonly Menus[]) {
    for (const { reader } of all) {
      for (const place of reader.places) this.places.add(place);
      for (const entry of reader.readFrom.values()) {
        if (!(entry instanceof TemplateItem)) this.placeholders.push(entry);
        else {
          const [label, written] = [entry.raw("label"), entry.shape.sources.get("label")];
          if (!written || textsIn(written).length === 0)
            this.labels.add(usually(label)).add(label instanceof Unknown && label.hints.message?.key);
          if (entry.shape.guard?.isLoop && usually(label) instanceof Unknown)
            this.placeholders.push(entry.shape.node);
          for (const source of entry.shape.sources.values()) this.places.add(source);
        }
      }
    }
  }

  has(row: t.ObjectExpression): boolean {
    const label = fieldOf(row, "label")!;
    if (this.places.has(row) || this.places.has(label)) return true;
    if (this.placeholders.some((node) => pathOf(node) === pathOf(row) && contains(node, row))) return true;
    const wasMade = this.all.some(({ reader }) => reader.machine.made.has(row));
    return wasMade && textsIn(label).some((text) => this.labels.has(text));
  }
}

function testOf(node: t.Node): t.Node | undefined {
  if (node.type === "LogicalExpression") return node.left;
  if (node.type === "SwitchStatement") return node.discriminant;
  return node.type === "IfStatement" || node.type === "ConditionalExpression" ? node.test : undefined;
}

/** In the order of the file. `lines` are those that have a note. */
function lostIn(
  { program, text, start }: Script,
  lines: readonly number[],
  taken: Taken,
): t.ObjectExpression[] {
  const { nodes, parents } = treeOf(program);
  const read = nodes.filter((node) => taken.places.has(node));
  const code = (node: t.Node): string => text.slice(node.start! - start, node.end! - start);
  const isNoted = (node: t.Node): boolean =>
    lines.some((line) => line >= lineOf(node) && line <= node.loc!.end.line);
  const isForOthers = (source: string): boolean => {
    const words = wordsOf(source.slice(0, 300)).join(" ").toLowerCase();
    // Where nothing was read, the Mac's branch is as lost as the others.
    return OF_THE_BUILD.test(words) || (read.length > 0 && OF_THE_PLATFORM.test(words));
  };
  const labelOf = (node: t.Node | null | undefined): string | undefined =>
    node && isWrittenRow(node) ? code(fieldOf(node, "label")!) : undefined;
  const explains = (node: t.Node): boolean => {
    const test = testOf(node);
    if (test) return isNoted(test) || isForOthers(code(test));
    // A variable's first row, which gave way to another of the same label.
    const first = node.type === "VariableDeclarator" && labelOf(node.init);
    if (first && read.some((place) => labelOf(place) === first)) return true;
    const name = keyName(node) ?? ("id" in node && node.id?.type === "Identifier" && node.id.name);
    if (name && isForOthers(name)) return true;
    const isTemplate = node.type === "ArrayExpression" || node.type === "CallExpression";
    return isTemplate && isNoted(node) && !read.some((place) => contains(node, place));
  };
  const known = new Map<t.Node, boolean>();
  /** It is in a branch or a template that a note speaks of, or that is for another build. */
  const isExplained = (node: t.Node | undefined): boolean => {
    if (!node) return false;
    if (!known.has(node)) known.set(node, explains(node) || isExplained(parents.get(node)));
    return known.get(node)!;
  };
  return nodes
    .filter(isWrittenRow)
    .filter((row) => !taken.has(row) && !isNoted(row) && !isExplained(row))
    .sort((a, b) => a.start! - b.start!);
}

/** The extra files stay out of `files`, where they would count as part of what a save patches. */
async function scriptsWithRows({ parsed, context }: AppFiles): Promise<Script[]> {
  const scripts = parsed.filter(({ text }) => mayHoldRows(text));
  const extra = (context.withRows ?? []).filter((path) => !parsed.some((script) => script.path === path));
  for (const path of extra.slice(0, MOST_EXTRA)) {
    try {
      const text = await context.sources.peek(path);
      if (text.length <= LARGEST_EXTRA)
        scripts.push({ path, text, start: 1, program: parseSource(text, { path }) });
    } catch (error) {
      // A file that the import did not need must not end it, even by nesting too deeply.
      if (!(error instanceof ImportError || error instanceof RangeError)) throw error;
    }
  }
  return scripts;
}

export async function noteLeftOutRows(files: AppFiles, all: readonly Menus[]): Promise<void> {
  if (!files.context.app || files.dialect || all[0]!.reader.own) return;
  const taken = new Taken(all);
  const notes = [files, ...all.map(({ reader }) => reader)].flatMap(({ notebook }) => notebook.notes);
  const lost = (await scriptsWithRows(files))
    .map((script) => {
      const lines = notes.flatMap(({ file = files.first.path, line, nodeId }) =>
        file === script.path && line && !nodeId ? line : [],
      );
      return lostIn(script, lines, taken);
    })
    .filter((rows) => rows.length > 0)
    .sort((a, b) => b.length - a.length);
  for (const rows of lost.slice(0, MOST_NOTES)) {
    const message =
      rows.length === 1
        ? "The row written here was not traced to a menu, so it is left out."
        : `${rows.length} rows written in this file were not traced to a menu, so they are left out. This is the first.`;
    files.notebook.note(message, files.at(rows[0]!));
  }
  const rest = lost.slice(MOST_NOTES).flat();
  if (rest[0])
    files.notebook.note(
      `Further rows, ${rest.length} in all, were not traced to a menu and are left out. This is the first.`,
      files.at(rest[0]),
    );
}
