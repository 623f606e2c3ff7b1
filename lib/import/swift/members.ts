import type { Member, Parameter, SwiftType } from "./code";
import { child, field, identifier, lower, statements } from "./lower";
import type { Syntax } from "./parser";
import { typed, typedResult } from "./typed";

function after(node: Syntax, type: string): Syntax | undefined {
  const index = node.children.findIndex((each) => each.type === type);
  return index < 0 ? undefined : node.children[index + 1];
}

function parametersOf(declaration: Syntax): Parameter[] {
  const parameters: Parameter[] = [];
  for (const part of declaration.children) {
    if (part.type === "parameter") {
      const name = identifier(field(part, "name"));
      const label = identifier(field(part, "external_name")) || name;
      const type = part.text.slice(part.text.indexOf(":") + 1).trim();
      parameters.push({ name, label: label === "_" ? undefined : label, type });
    } else if (part.field === "default_value" && parameters.length > 0)
      parameters.at(-1)!.fallback = typed(lower(part), parameters.at(-1)!.type);
  }
  return parameters;
}

/** The values that an enumeration's case holds. */
export function payloadOf({ children }: Syntax): Parameter[] {
  const parameters: Parameter[] = [];
  children.forEach((part, index) => {
    const [label, before] = [children[index - 2], children[index - 1]];
    const last = parameters.at(-1);
    if (before?.type === "=" && last) last.fallback = typed(lower(part), last.type);
    else if (part.field === "name") {
      const name = String(parameters.length);
      parameters.push({ name, label: before?.type === ":" ? identifier(label) : undefined, type: part.text });
    }
  });
  return parameters;
}

export function property(node: Syntax, owner: SwiftType): Member {
  const computed = field(node, "computed_value");
  const storage = child(node, "modifiers")?.children.find(({ text }) => /^@(App|Scene)Storage\(/.test(text));
  const given = storage?.children[3]?.text === "wrappedValue" ? after(storage, ":") : undefined;
  const key = storage && after(storage, given ? "," : "(");
  const value = field(node, "value") ?? given;
  const type = child(node, "type_annotation")?.text.replace(/^:\s*/, "") ?? "";
  return {
    name: identifier(field(node, "name")),
    file: node.file,
    line: node.line,
    owner,
    syntax: node,
    type,
    body: computed
      ? typedResult(statements(child(computed, "computed_getter") ?? computed), type)
      : value
        ? [typed(lower(value), type)]
        : [],
    changes: !computed && child(node, "value_binding_pattern")?.text === "var",
    wrapped: child(child(node, "modifiers"), "attribute") !== undefined,
    settingsKey: key && storage.text.startsWith("@App") ? lower(key) : undefined,
  };
}

export function method(node: Syntax, owner: SwiftType): Member {
  const name = node.type === "init_declaration" ? "init" : identifier(field(node, "name"));
  const type = after(node, "->")?.text ?? "";
  return {
    name,
    file: node.file,
    line: node.line,
    owner,
    syntax: node,
    type,
    parameters: parametersOf(node),
    body: typedResult(statements(field(node, "body")), type),
    changes: false,
  };
}
