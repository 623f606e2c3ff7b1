// A page seldom builds its own context menus. It hands rows to a function, which sends them to one that pops them up.
// This works back from each `popup` to those calls, by names alone, since no import leads across processes.
import type * as t from "@babel/types";
import { ImportError } from "../../types";
import { parseSource } from "../parse";
import { useFromName } from "../survey";
import { calleeName, isFunction, methodName, nameOfFunction, namesIn, nodesIn, treeOf } from "../syntax";
import { filesNear, textsOf } from "./callers";
import { type AppFiles, pathOf, stemOf } from "./files";

const MOST_SEARCHED = 4000;
const MOST_PARSED = 80;
const MOST_HOPS = 6;
const LARGEST = 200_000;
const NAMES_A_MENU = /menu|popup/i;
const NAMES_ROWS = /menu|item|templ|tpl|option|action|entries|rows/i;
const WRITES_ROWS = /\b(label|role)["']?\s*[:,]/;

export interface Popups {
  /** Whether any code pops up rows that it is given. */
  isRelayed: boolean;
  /** By file, where each call starts that passes rows on their way to a popup. */
  calls: Map<string, Set<number>>;
  /** By file, where each function starts that is declared to return such rows. */
  providers: Map<string, Set<number>>;
}

class Tree {
  readonly nodes: readonly t.Node[];
  readonly parents: ReadonlyMap<t.Node, t.Node>;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    ({ nodes: this.nodes, parents: this.parents } = treeOf(parseSource(text, { path })));
  }

  code(node: t.Node): string {
    return this.text.slice(node.start! - 1, node.end! - 1);
  }

  /** The innermost first. */
  functionsAround(node: t.Node): t.Function[] {
    const parent = this.parents.get(node);
    return parent ? [...(isFunction(parent) ? [parent] : []), ...this.functionsAround(parent)] : [];
  }

  /** The last word of a text or a constant, which is how both sides name a channel. */
  word(node: t.Node | undefined): string | undefined {
    const isName = node && /^(StringLiteral|Identifier|MemberExpression)$/.test(node.type);
    return isName ? /([\w:/-]+)["']?$/.exec(this.code(node).slice(-100))?.[1] : undefined;
  }
}

/** The variables that an expression reads, apart from those in its callbacks. */
function variablesIn(node: t.Node | null | undefined): string[] {
  if (!node || isFunction(node)) return [];
  if (node.type === "Identifier") return [node.name];
  if ("object" in node) return variablesIn(node.object as t.Node);
  const {
    callee,
    arguments: given = [],
    elements = [],
    properties = [],
  } = node as never as Record<string, t.Node[]>;
  const parts = ["argument", "expression", "value", "left", "right", "consequent", "alternate"].map(
    (key) => (node as never as Record<string, t.Node>)[key],
  );
  return [callee, given, elements, properties, parts]
    .flat()
    .flatMap((part) => (part?.type ? variablesIn(part) : []));
}

/** The variables whose values may end up in some expressions, in whatever order the function runs. */
function sourcesOf(ends: readonly t.Node[], within: t.Node): Set<string> {
  const flows = nodesIn(within).flatMap((node): [string[], string[]][] => {
    const declared = (id: t.Node | undefined): string[] => namesIn(id).map(({ name }) => name);
    if (node.type === "VariableDeclarator") return [[declared(node.id), variablesIn(node.init)]];
    if (node.type === "AssignmentExpression") return [[variablesIn(node.left), variablesIn(node.right)]];
    if (node.type === "ForOfStatement" && node.left.type === "VariableDeclaration")
      return [[declared(node.left.declarations[0]!.id), variablesIn(node.right)]];
    if (node.type !== "CallExpression") return [];
    const [owner, [first]] = [variablesIn(node.callee), node.arguments];
    if (first && isFunction(first)) return [[declared(first.params[0]), owner]];
    return /^(append|insert|push)$/.test(methodName(node) ?? "")
      ? [[owner, node.arguments.flatMap(variablesIn)]]
      : [];
  });
  const names = new Set(ends.flatMap(variablesIn));
  for (const name of names)
    for (const [to, from] of flows) if (to.includes(name)) for (const each of from) names.add(each);
  return names;
}

/** The functions and channels that lead to a popup, and the types of their rows. */
class Relays {
  /** Each with the file that it is in. */
  readonly functions = new Map<string, string>();
  readonly channels = new Set<string>();
  readonly types = new Set<string>();

  get size(): number {
    return this.functions.size + this.channels.size;
  }

  /** Takes in each function around a call, if one of its parameters flows into `ends`. */
  follow(tree: Tree, call: t.Node, ends: readonly t.Node[]): void {
    const around = tree.functionsAround(call);
    const sources = around.length > 0 ? sourcesOf(ends, around.at(-1)!) : new Set();
    for (const each of around) {
      const given = each.params.filter((part) => namesIn(part).some(({ name }) => sources.has(name)));
      const isProps = /\bprops\.(template|items|menu)\b/.test(tree.code(each));
      const rows = given.map((part) => tree.code(part)).filter((code) => isProps || NAMES_ROWS.test(code));
      const parent = tree.parents.get(each)!;
      const channel = parent.type === "CallExpression" && tree.word(parent.arguments[0]);
      const name = nameOfFunction(each, tree.parents);
      // A menu class of the app's own sends the rows that it has gathered, so its menus start at `new`.
      const owner = each.type === "ClassMethod" && nameOfFunction(tree.parents.get(parent)!, tree.parents);
      if (
        owner &&
        call.type === "CallExpression" &&
        call.arguments.some((given) => /\bthis\.(items|template)\b/.test(tree.code(given)))
      )
        this.functions.set(owner, tree.path);
      if (name && rows.length > 0) this.functions.set(name, tree.path);
      else if (channel && given.some((part) => part !== each.params[0])) this.channels.add(channel);
      for (const code of rows)
        for (const [type] of code.matchAll(/\b(?=[A-Z])\w*Menu\w*(?=\[\])|(?<=Array<)\w*Menu\w*/g))
          this.types.add(type);
    }
  }

  /** A name such as `open` is the relay's only where its file is named too. */
  private isMeant(name: string, path: string, text: string): boolean {
    const home = this.functions.get(name);
    if (home === undefined) return false;
    return home === path || /menu/i.test(name) || text.includes(stemOf(home));
  }

  areIn(path: string, text: string): boolean {
    return (
      [...this.channels].some((name) => text.includes(name)) ||
      [...this.functions.keys()].some(
        (name) =>
          [`${name}(`, `<${name}`].some((use) => text.includes(use)) && this.isMeant(name, path, text),
      )
    );
  }

  isCalledBy(tree: Tree, call: t.CallExpression): boolean {
    const { callee, arguments: given } = call;
    if (this.channels.has(tree.word(given[0]) ?? "")) return given.length > 1 && !given.some(isFunction);
    const name = calleeName(call) ?? "";
    const isOwn = this.functions.get(name) === tree.path;
    return (isOwn || NAMES_A_MENU.test(tree.code(callee))) && this.isMeant(name, tree.path, tree.text);
  }
}

async function search(files: AppFiles, starts: readonly [string, string][]): Promise<Popups> {
  const trees = new Map<string, Tree | undefined>();
  const parsed = (path: string, text: string): Tree | undefined => {
    try {
      if (!trees.has(path) && trees.size < MOST_PARSED) trees.set(path, new Tree(path, text));
    } catch (error) {
      // A file that may be of no use must not end the import, even by nesting too deeply.
      if (!(error instanceof ImportError || error instanceof RangeError)) throw error;
      trees.set(path, undefined);
    }
    return trees.get(path);
  };
  const relays = new Relays();
  for (const tree of starts.flatMap(([path, text]) => parsed(path, text) ?? []))
    for (const node of tree.nodes)
      if ("callee" in node && methodName(node) === "popup") relays.follow(tree, node, [node.callee]);
      else if (
        node.type === "CallExpression" &&
        /context.*\.append$/i.test(tree.code(node.callee).slice(0, 100))
      )
        relays.follow(tree, node, node.arguments);
  const found: Popups = { isRelayed: relays.size > 0, calls: new Map(), providers: new Map() };
  const isOfUse = (text: string): boolean => text.length <= LARGEST && NAMES_A_MENU.test(text);
  const texts = found.isRelayed
    ? (await filesNear(files, starts[0]![0], isOfUse, [MOST_SEARCHED, MOST_SEARCHED])).set(...starts[0]!)
    : await textsOf(
        files,
        (files.context.withRows ?? []).filter((path) => useFromName(path) && !files.entries.has(path)),
      );
  if (!found.isRelayed) relays.types.add("MenuItemConstructorOptions");
  const record = (places: Popups["calls"], { path }: Tree, { start }: t.Node): void =>
    void places.set(path, (places.get(path) ?? new Set<number>()).add(start! - 1));
  for (let hop = 0, known = 0; hop < MOST_HOPS && relays.size > known; hop++) {
    known = relays.size;
    for (const [path, text] of texts) {
      const tree = relays.areIn(path, text) ? parsed(path, text) : undefined;
      for (const node of tree?.nodes ?? []) {
        if (node.type === "JSXOpeningElement" && relays.functions.has(tree!.code(node.name)))
          record(found.calls, tree!, node);
        // `const pop = proxyFor("pop-up")` makes a function of a channel.
        if (
          node.type === "VariableDeclarator" &&
          node.init?.type === "CallExpression" &&
          node.id.type === "Identifier" &&
          NAMES_A_MENU.test(node.id.name) &&
          relays.channels.has(tree!.word(node.init.arguments[0]) ?? "")
        )
          relays.functions.set(node.id.name, path);
        if (!("callee" in node) || !relays.isCalledBy(tree!, node as t.CallExpression)) continue;
        record(found.calls, tree!, node);
        relays.follow(tree!, node, (node as t.CallExpression).arguments);
      }
    }
  }
  const returnsRows = new RegExp(
    `\\)\\s*:\\s*(Promise<)?(Electron\\.)?(${[...relays.types].join("|")})\\[\\]`,
  );
  for (const [path, text] of relays.types.size > 0 ? texts : []) {
    const tree = returnsRows.test(text) && WRITES_ROWS.test(text) ? parsed(path, text) : undefined;
    for (const node of tree?.nodes ?? [])
      if (isFunction(node) && node.returnType && returnsRows.test(`)${tree!.code(node.returnType)}`))
        record(found.providers, tree!, node);
  }
  return found;
}

/** Only for a whole app. It is asked for before the first pass. */
export function popupsOf(files: AppFiles): Popups | undefined {
  if (!files.context.app || files.dialect) return undefined;
  return files.later("popups", async () => {
    const texts = [...(await textsOf(files, [...files.entries]))];
    return search(
      files,
      texts.filter(([, text]) => text.includes(".popup(")),
    );
  });
}

export function isAmong(places: Popups["calls"] | undefined, files: AppFiles, node: t.Node): boolean {
  return places?.get(pathOf(node))?.has(node.start! - files.scriptOf(node).start) ?? false;
}
