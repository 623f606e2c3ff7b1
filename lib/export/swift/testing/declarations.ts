import type { Api, Parameter } from "./apple-api";
import { child, childrenOfType, descend, failure, field, type Syntax } from "./parse";

/** Something that the code itself declares. */
export interface Declaration extends Api {
  name: string;
  /** With its labels and types, which no other member of its type may repeat. */
  signature: string;
  node: Syntax;
}

export interface DeclaredType {
  inherits: string[];
  members: Map<string, Declaration[]>;
}

/** By name. Globals are the members of the type named "". */
export type Declarations = Map<string, DeclaredType>;

// The grammar takes most of these for names, though the compiler does not.
const KEYWORDS = new Set(
  `Any Protocol Self Type as associatedtype await break case catch class continue default defer deinit do else enum
  extension fallthrough false fileprivate for func guard if import in init inout internal is let nil operator private
  protocol public repeat rethrows return self static struct subscript super switch throw throws true try typealias
  var where while`.split(/\s+/),
);

const TYPES = ["class_declaration", "protocol_declaration"];

export function enclosingType(node: Syntax): Syntax | undefined {
  let above = node.parent;
  while (above && !TYPES.includes(above.type)) above = above.parent;
  return above;
}

/** `EditorToolbar.Item` for a nested type, and "" for none. */
export function typeName(type: Syntax | undefined): string {
  return type ? [typeName(enclosingType(type)), field(type, "name")?.text].filter(Boolean).join(".") : "";
}

function directiveAbove(node: Syntax): string | undefined {
  return node.parent?.children.findLast((each) => each.type === "directive" && each.line < node.line)?.text;
}

/** The system that the availability checks and attributes around a node promise. */
export function guardedFor(node: Syntax): number {
  let macOS = 0;
  for (let inner = node; inner.parent; inner = inner.parent) {
    if (directiveAbove(inner) === "#if os(iOS)") return Infinity;
    const { children } = inner.parent;
    const otherwise = children.findIndex((each) => each.type === "else");
    const check =
      otherwise < 0 || children.indexOf(inner) < otherwise
        ? child(inner.parent, "availability_condition")
        : undefined;
    const guard = check?.text ?? child(inner, "modifiers")?.text ?? "";
    macOS = Math.max(macOS, Number(/available\(macOS ([\d.]+)/.exec(guard)?.[1] ?? 0));
  }
  return macOS;
}

function parametersOf(node: Syntax): Parameter[] {
  return node.children.flatMap((each, index) => {
    if (each.type !== "parameter") return [];
    const optional = node.children[index + 1]?.type === "=";
    return { label: each.children[0]!.text, optional, closure: each.text.includes("->") };
  });
}

function declared(node: Syntax): Omit<Declaration, "node" | "since"> | undefined {
  if (/^(protocol_function|function|init)_declaration$/.test(node.type)) {
    const name = field(node, "name")!.text;
    const typed = childrenOfType(node, "parameter").map(
      (each) => `${each.children[0]!.text}:${each.text.replace(/^.*?: /, "")}`,
    );
    // A method without parameters clashes with a property of its name.
    return { name, parameters: parametersOf(node), signature: typed.length > 0 ? `${name}(${typed})` : name };
  }
  if (field(node, "declaration_kind")?.text === "extension") return undefined;
  if (!/^(protocol_property|property|class|protocol)_declaration$/.test(node.type)) return undefined;
  const named = field(node, "name")!;
  const name = (field(named, "bound_identifier") ?? named).text;
  return { name, signature: name };
}

/** A struct without an initializer takes its stored properties, less those that a wrapper starts privately. */
function memberwise(type: Syntax): Parameter[] {
  return childrenOfType(field(type, "body"), "property_declaration")
    .filter(
      (each) =>
        !child(each, "computed_property") &&
        !/\b(private|static)\b/.test(child(each, "modifiers")?.text ?? ""),
    )
    .map((each) => ({ label: declared(each)!.name, optional: /^var .*\?$/.test(each.text), closure: false }));
}

/** Reads what the files declare. Throws if a name is a keyword or is declared twice. */
export function declarationsOf(files: readonly Syntax[]): Declarations {
  const types: Declarations = new Map();
  const typeNamed = (name: string): DeclaredType => {
    if (!types.has(name)) types.set(name, { inherits: [], members: new Map() });
    return types.get(name)!;
  };
  const add = (owner: string, declaration: Declaration): void => {
    const { name, signature, node } = declaration;
    const { members } = typeNamed(owner);
    const others = members.get(name) ?? [];
    if (KEYWORDS.has(name) && !node.type.startsWith("init") && !TYPES.includes(node.type))
      throw failure(node, `“${name}” is a keyword.`);
    if (others.some((other) => other.signature === signature))
      throw failure(node, `“${signature}” is declared twice.`);
    members.set(name, [...others, declaration]);
  };

  const visit = (node: Syntax): void => {
    if (!/^(source_file|class_body|enum_class_body|protocol_body)$/.test(node.parent?.type ?? "")) return;
    const owner = typeName(enclosingType(node));
    const common = { node, since: 11 };
    if (node.type === "enum_entry") {
      for (const { text, field: role } of node.children)
        if (role === "name") add(owner, { ...common, name: text, signature: text });
      return;
    }
    const own = declared(node);
    if (own && directiveAbove(node) !== "#else")
      add(owner, { ...common, ...own, since: Math.max(11, guardedFor(node)) });
    if (!TYPES.includes(node.type)) return;
    const name = typeName(node);
    const inherits = childrenOfType(node, "inheritance_specifier").map(({ text }) => text);
    typeNamed(name).inherits.push(...inherits);
    const kind = field(node, "declaration_kind")?.text;
    const implicit = (parameters: Parameter[]): void =>
      add(name, { ...common, name: "init", signature: "implicit", parameters });
    if (kind === "enum" && inherits.length > 0)
      implicit([{ label: "rawValue", optional: false, closure: false }]);
    else if (kind === "struct") implicit(memberwise(node));
    else if (kind === "class" && !child(field(node, "body"), "init_declaration")) implicit([]);
  };
  for (const file of files) descend(file, visit);
  return types;
}

/** A type's members of one name, with those that it inherits from declared types. */
export function membersOf(types: Declarations, owner: string, name: string): Declaration[] {
  const type = types.get(owner);
  return type
    ? [...(type.members.get(name) ?? []), ...type.inherits.flatMap((base) => membersOf(types, base, name))]
    : [];
}

/** Throws unless each class has every member that its declared protocols ask for. */
export function assertConformances(types: Declarations): void {
  for (const [name, { inherits, members }] of types) {
    const required = inherits.flatMap((base) => [...(types.get(base)?.members.values() ?? [])].flat());
    for (const { name: member, signature, node } of required) {
      if (
        node.type.startsWith("protocol_") &&
        !members.get(member)?.some((own) => own.signature === signature)
      ) {
        throw failure(node, `${name} does not implement “${signature}”.`);
      }
    }
  }
}

/** Whether a parameter, a local or a generic parameter of this name is in scope. */
export function isLocal(node: Syntax, name: string): boolean {
  if (/^(\$\d|newValue)$/.test(name)) return true;
  const binds = (each: Syntax): boolean => {
    if (each.field === "bound_identifier") return each.text === name;
    if (/^(parameter|lambda_parameter|type_parameter|capture_list_item)$/.test(each.type)) {
      return (
        (
          each.children.find((part) => part.field === "name" && part.type === "simple_identifier") ??
          each.children[0]
        )?.text === name
      );
    }
    if (each.type === "pattern" && each.text === name) return true;
    const opens = /^(pattern|type_parameters|capture_list|lambda_function_type(_parameters)?)$/.test(
      each.type,
    );
    return (
      (opens ||
        (each.parent?.type === "statements" && /^(property_declaration|guard_statement)$/.test(each.type))) &&
      each.children.some(binds)
    );
  };
  for (let above = node.parent; above; above = above.parent) {
    if (above.type !== "source_file" && !above.type.endsWith("_body") && above.children.some(binds))
      return true;
  }
  return false;
}
