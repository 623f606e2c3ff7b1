import type { Expression } from "../swift/code";
import { child, field, identifier, lower } from "../swift/lower";
import type { Syntax } from "../swift/parser";

export interface Parameter {
  label?: string;
  name: string;
  type: string;
  fallback?: Expression;
  isVariadic: boolean;
  isInout: boolean;
  attributes: readonly string[];
}

/** A function, an initialiser or a property, with its statements as they are written. */
export interface Routine {
  name: string;
  /** Its type's name, which is empty at the top level. */
  owner: string;
  syntax: Syntax;
  /** A property's type, or a function's result. */
  type?: string;
  /** Undefined for a property. */
  parameters?: Parameter[];
  body?: readonly Syntax[];
  setter?: { name: string; body: readonly Syntax[] };
  isStored: boolean;
  initial?: Expression;
  /** A stored `var`. */
  changes: boolean;
  /** A property wrapper holds its value. */
  isWrapped: boolean;
  isStatic: boolean;
  isOverride: boolean;
  isMutating: boolean;
  isPrivate: boolean;
  /** The names of those that may be a result builder. */
  attributes: readonly string[];
  /** It makes whatever row it is told to, so a row's own code is the call of it. */
  isHelper: boolean;
}

const lowered = new WeakMap<Syntax, Expression>();

export function codeOf(node: Syntax): Expression {
  if (!lowered.has(node)) lowered.set(node, lower(node));
  return lowered.get(node)!;
}

export function bodyOf(node: Syntax | undefined): readonly Syntax[] {
  const all = child(node, "statements")?.children ?? [];
  return all.every(({ named }) => named) ? all : all.filter(({ named, type }) => named || type === "nil");
}

export function typeAnnotation(node: Syntax): string | undefined {
  return child(node, "type_annotation")?.text.replace(/^:\s*/, "");
}

/** `NSMenu` for `inout AppKit.NSMenu?`. */
export function baseType(written: string): string {
  return written
    .slice(0, 500)
    .replace(/^(@\w+ |inout |any |some |AppKit\.|Swift\.)+|[?!.\s]+$/g, "")
    .replace(/^(?:Array|Set)<(.*)>$/, "[$1]");
}

function attributesIn(parts: readonly (Syntax | undefined)[]): string[] {
  return parts.flatMap(
    (part) => (part?.type === "attribute" && /^@((?!MainActor)\p{Lu}[\w.]*)/u.exec(part.text)?.[1]) || [],
  );
}

function parametersOf({ children }: Syntax): Parameter[] {
  const parameters: Parameter[] = [];
  children.forEach((part, index) => {
    if (part.field === "default_value" && parameters.length > 0) parameters.at(-1)!.fallback = codeOf(part);
    if (part.type !== "parameter") return;
    const name = identifier(field(part, "name"));
    const label = identifier(field(part, "external_name")) || name;
    const type = part.text.slice(part.text.indexOf(":") + 1).trim();
    parameters.push({
      name,
      label: label === "_" ? undefined : label,
      type,
      isVariadic: type.endsWith("..."),
      isInout: type.startsWith("inout "),
      attributes: attributesIn([children[index - 1]]),
    });
  });
  return parameters;
}

const PLAIN_ATTRIBUTE =
  /^@(objc|nonobjc|IBOutlet|IBInspectable|MainActor|available|ObservationIgnored|Published)\b/;

export function readRoutine(syntax: Syntax, owner: string): Routine {
  const modifiers = child(syntax, "modifiers")?.children ?? [];
  const has = (pattern: RegExp): boolean => modifiers.some(({ text }) => pattern.test(text));
  const common = {
    owner,
    syntax,
    isStatic: has(/^(static|class)$/) || child(syntax, "class") !== undefined,
    isOverride: has(/^override$/),
    isMutating: has(/^mutating$/),
    isPrivate: has(/^(file)?private$/),
    attributes: attributesIn(modifiers),
    isWrapped: modifiers.some(({ type, text }) => type === "attribute" && !PLAIN_ATTRIBUTE.test(text)),
    isStored: false,
    changes: false,
    isHelper: /^NSMenu(Item)?$/.test(owner),
  };
  if (syntax.type === "property_declaration") {
    const [computed, given] = [field(syntax, "computed_value"), field(syntax, "value")];
    const setter =
      child(computed, "computed_setter") ?? child(child(syntax, "willset_didset_block"), "didset_clause");
    return {
      ...common,
      name: identifier(field(syntax, "name")),
      type: typeAnnotation(syntax),
      body: computed && bodyOf(child(computed, "computed_getter") ?? computed),
      setter: setter && {
        name: (computed && child(setter, "simple_identifier")?.text) ?? "newValue",
        body: bodyOf(setter),
      },
      isStored: !computed,
      initial: given && codeOf(given),
      changes: !computed && child(syntax, "value_binding_pattern")?.text === "var",
    };
  }
  const name = syntax.type === "init_declaration" ? "init" : identifier(field(syntax, "name"));
  const parameters = parametersOf(syntax);
  const arrow = syntax.children.findIndex(({ type }) => type === "->");
  const type = arrow < 0 ? undefined : syntax.children[arrow + 1]?.text;
  const isTold = parameters.some((each) => /^(String|Selector|NSMenuItem)$/.test(baseType(each.type)));
  return {
    ...common,
    name,
    type: type === "Void" ? undefined : type,
    parameters,
    body: bodyOf(field(syntax, "body")),
    isHelper: common.isHelper || (isTold && name !== "init" && !has(/^@(objc|IBAction)/)),
  };
}
