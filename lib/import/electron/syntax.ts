// What can be told from the syntax tree alone: what holds a node, and which declaration a name means.
import type * as t from "@babel/types";
import { groupBy } from "../../design/diff/order";
import type { Place, Range } from "../origins";
import type { AppFiles, Script } from "./project/files";

const CAST = /^(TS(As|Satisfies|NonNull)Expression|TSTypeAssertion|TypeCastExpression)$/;
const BLOCK = /^(Program|BlockStatement|TSModuleBlock|SwitchStatement|For(In|Of)?Statement)$/;

export function isFunction(node: t.Node): node is t.Function {
  return "params" in node && "body" in node;
}

export function contains(outer: t.Node, inner: t.Node): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!;
}

/** An expression without the types around it. */
export function bare(node: t.Node): t.Node {
  return CAST.test(node.type) ? bare((node as t.TSAsExpression).expression) : node;
}

export function keyName(node: t.Node): string | undefined {
  if (!("key" in node) || ("computed" in node && node.computed)) return undefined;
  return node.key.type === "Identifier" ? node.key.name : (node.key as t.StringLiteral).value;
}

export function methodName(node: t.Node | undefined): string | undefined {
  const callee = node && "callee" in node ? node.callee : undefined;
  return callee && "property" in callee && callee.property.type === "Identifier"
    ? callee.property.name
    : undefined;
}

export function calleeName(node: t.Node): string | undefined {
  return "callee" in node && node.callee.type === "Identifier" ? node.callee.name : methodName(node);
}

/** What other code calls a function by. A constructor goes by its class. */
export function nameOfFunction(node: t.Node, parents: ReadonlyMap<t.Node, t.Node>): string | undefined {
  const own = "id" in node && node.id?.type === "Identifier" ? node.id.name : keyName(node);
  const parent = parents.get(node);
  if (own === "constructor" && parent) return nameOfFunction(parents.get(parent)!, parents);
  if (own || !parent) return own;
  if (parent.type === "AssignmentExpression")
    return namesIn("property" in parent.left ? parent.left.property : parent.left)[0]?.name;
  const isWrapped = /^(useCallback|useMemo|debounce|throttle)$/.test(calleeName(parent) ?? "");
  return isWrapped || /Declarator|Property/.test(parent.type) ? nameOfFunction(parent, parents) : undefined;
}

/** A node and all that is in it, parents first. */
export function nodesIn(root: t.Node, meet?: (child: t.Node, parent: t.Node) => void): t.Node[] {
  const nodes = [root];
  const visit = (child: unknown, parent: t.Node): void => {
    if (!(child as t.Node | null)?.type) return;
    nodes.push(child as t.Node);
    meet?.(child as t.Node, parent);
  };
  for (const node of nodes)
    for (const child of Object.values(node)) {
      if (Array.isArray(child)) for (const each of child) visit(each, node);
      else if (typeof child === "object") visit(child, node);
    }
  return nodes;
}

const trees = new WeakMap<t.Program, { nodes: t.Node[]; parents: Map<t.Node, t.Node> }>();

/** All of a file's nodes. They are kept, since each pass over an app asks again. */
export function treeOf(program: t.Program): {
  nodes: readonly t.Node[];
  parents: ReadonlyMap<t.Node, t.Node>;
} {
  const parents = new Map<t.Node, t.Node>();
  if (!trees.has(program))
    trees.set(program, { nodes: nodesIn(program, (child, parent) => parents.set(child, parent)), parents });
  return trees.get(program)!;
}

export function namesIn(pattern: t.Node | null | undefined): t.Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => namesIn("value" in each ? each.value : each));
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    case "TSParameterProperty":
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}

interface Indexed {
  nodes: t.Node[];
  byName?: Map<string | undefined, t.Node[]>;
}

export class Syntax {
  /** The files one after another. Ranges count in it. */
  readonly text: string;
  /** By path. A file is gone through when it is first asked about, since most only gave a value. */
  private readonly indexed = new Map<string, Indexed>();
  private readonly parents = new Map<t.Node, t.Node>();
  private readonly scopes = new Map<t.Node | undefined, Map<string, t.Identifier>>();
  private readonly declarations = new Set<t.Node>();
  private readonly uses = new Map<t.Identifier, number>();
  private readonly byName = new Map<string, t.Node[]>();

  constructor(readonly files: AppFiles) {
    this.text = files.joined;
  }

  private index({ path, program }: Script): Indexed {
    if (!this.indexed.has(path)) {
      const nodes = nodesIn(program, (child, parent) => this.parents.set(child, parent));
      this.indexed.set(path, { nodes });
      for (const node of nodes) this.declare(node);
    }
    return this.indexed.get(path)!;
  }

  get nodes(): t.Node[] {
    return this.files.parsed.flatMap((script) => this.index(script).nodes);
  }

  private declare(node: t.Node): void {
    const add = (scope: t.Node | undefined, pattern: t.Node | null | undefined): void => {
      for (const id of namesIn(pattern)) {
        this.scopes.set(scope, (this.scopes.get(scope) ?? new Map<string, t.Identifier>()).set(id.name, id));
        this.declarations.add(id);
      }
    };
    const block = (): t.Node | undefined => this.around(node, ({ type }) => BLOCK.test(type));
    if (node.type === "VariableDeclaration") {
      const scope =
        node.kind === "var" ? (this.around(node, isFunction) ?? this.files.scriptOf(node).program) : block();
      for (const { id } of node.declarations) add(scope, id);
    } else if (node.type === "ImportDeclaration")
      for (const { local } of node.specifiers) add(block(), local);
    else if (node.type === "CatchClause") add(node, node.param);
    else if ("id" in node && node.type.endsWith("Declaration")) add(block(), node.id);
    else if ("id" in node && node.type.endsWith("Expression")) add(node, node.id);
    if (isFunction(node)) for (const parameter of node.params) add(node, parameter);
  }

  parentOf(node: t.Node): t.Node | undefined {
    const parent = this.parents.get(node);
    if (parent) return parent;
    this.index(this.files.scriptOf(node));
    return this.parents.get(node);
  }

  /** The nearest node around this one that passes a test. */
  around(node: t.Node, passes: (outer: t.Node) => boolean): t.Node | undefined {
    let outer = this.parentOf(node);
    while (outer && !passes(outer)) outer = this.parents.get(outer);
    return outer;
  }

  /** The node with the types around it. */
  dressed(node: t.Node): t.Node {
    const parent = this.parentOf(node);
    return parent && CAST.test(parent.type) ? this.dressed(parent) : node;
  }

  private inFile(node: t.Node, start: number, end: number): Range {
    const script = this.files.scriptOf(node);
    return { start: Math.max(start, script.start), end: Math.min(end, script.start + script.text.length) };
  }

  /** With any parentheses around it. */
  range(node: t.Node): Range {
    const start = (node.extra?.parenStart as number | undefined) ?? node.start!;
    let end = node.end!;
    for (const sign of this.text.slice(start, node.start!))
      if (sign === "(") end = this.text.indexOf(")", end) + 1 || end;
    return this.inFile(node, start, end);
  }

  /** Its file, and its range in that file alone. */
  place(node: t.Node): Place & Range {
    const { path, start: first } = this.files.scriptOf(node);
    const { start, end } = this.range(node);
    return { file: path, line: node.loc!.start.line, start: start - first, end: end - first };
  }

  /** What lies between a node's brackets. */
  inside(node: t.Node): Range {
    if (node.type === "Program") return this.inFile(node, 0, Infinity);
    const open = "callee" in node ? this.text.indexOf("(", this.range(node.callee).end) : node.start!;
    return this.inFile(node, open + 1, node.end! - 1);
  }

  code(node: t.Node): string {
    const { start, end } = this.range(node);
    return this.text.slice(start, end);
  }

  /** Whether it is a use of a variable, and not a declaration or the name of a property. */
  isReference(node: t.Node): node is t.Identifier {
    const parent = this.parentOf(node)!;
    if (node.type !== "Identifier" || this.declarations.has(node)) return false;
    if (parent.type === "ImportSpecifier") return false;
    const isName =
      ("key" in parent && parent.key === node) || ("property" in parent && parent.property === node);
    return !isName || ("computed" in parent && Boolean(parent.computed));
  }

  /** What a name would mean at a node. Undefined for a global. */
  declarationOf(name: string, at: t.Node): t.Identifier | undefined {
    const scope = this.around(at, (outer) => this.scopes.get(outer)?.has(name) ?? false);
    return scope && this.scopes.get(scope)!.get(name);
  }

  /** By name: the uses of a variable, the properties of objects, the reads of a member, or the strings that say it. */
  named(kind: "variable" | "property" | "member" | "string", name: string): t.Node[] {
    const key = `${kind} ${name}`;
    if (!this.byName.has(key)) {
      const { parsed } = this.files;
      const scripts =
        parsed.length > 1 && /^[\w .&:-]+$/.test(name)
          ? parsed.filter(({ text }) => text.includes(name))
          : parsed;
      this.byName.set(
        key,
        scripts.flatMap((script) => this.namesOf(script).get(key) ?? []),
      );
    }
    return this.byName.get(key)!;
  }

  private namesOf(script: Script): Map<string | undefined, t.Node[]> {
    const file = this.index(script);
    return (file.byName ??= groupBy(file.nodes, (node) => {
      if (node.type === "StringLiteral") return `string ${node.value}`;
      if (node.type === "ObjectProperty") return `property ${keyName(node)}`;
      if (node.type !== "Identifier") return undefined;
      const { name } = node;
      if (this.isReference(node)) return `variable ${name}`;
      return this.parents.get(node)!.type.endsWith("MemberExpression") ? `member ${name}` : undefined;
    }));
  }

  usesOf(declaration: t.Identifier): number {
    const { name } = declaration;
    const isUse = (node: t.Node): boolean => this.declarationOf(name, node) === declaration;
    if (!this.uses.has(declaration))
      this.uses.set(
        declaration,
        (this.namesOf(this.files.scriptOf(declaration)).get(`variable ${name}`) ?? []).filter(isUse).length,
      );
    return this.uses.get(declaration)!;
  }
}
