import type { Api, ApiTable, Parameter } from "./apple-api";
import { type Declarations, enclosingType, guardedFor, isLocal, membersOf, typeName } from "./declarations";
import { child, childrenOfType, descend, failure, field, type Syntax } from "./parse";

export interface Context {
  types: Declarations;
  apple: ApiTable;
  minimumMacOS: number;
}

/** A label, `_` for none, or undefined for the first trailing closure, which never has one. */
type Label = string | undefined;

function labelsOf(suffix: Syntax): Label[] {
  const written = childrenOfType(child(suffix, "value_arguments"), "value_argument").flatMap((argument) => {
    const labels = childrenOfType(argument, "value_argument_label").map(({ text }) => text);
    return labels.length > 0 ? labels : "_";
  });
  const trailing = suffix.children.flatMap((each, index) =>
    each.type === "lambda_literal"
      ? [suffix.children[index - 1]?.type === ":" ? suffix.children[index - 2]!.text : undefined]
      : [],
  );
  return [...written, ...trailing];
}

function accepts(parameters: readonly Parameter[], labels: readonly Label[]): boolean {
  let next = 0;
  for (const { label, optional, closure } of parameters) {
    if (next < labels.length && (labels[next] === undefined ? closure : labels[next] === label)) next++;
    else if (!optional) return false;
  }
  return next === labels.length;
}

/** The declared type that an expression has, for the receivers through which a design's own names are reached. */
function receiverType(node: Syntax, { types }: Context): string | undefined {
  const owner = typeName(enclosingType(node));
  // The grammar binds a member to all of `!a` or `x && a`, so only the end of the text is the receiver.
  const [, path = ""] = /(?:^|[^\w.?)\]])\$?([\w.]+)(?:\.selecting\(\w+\))?$/.exec(node.text) ?? [];
  if (path === "actions") return ["DemoApp", "ContentView"].includes(owner) ? "AppActions" : "MenuActions";
  if (path === "state") return "MenuState";
  if (path === "menus") return "AppMenus";
  return [path, `${owner}.${path}`].find(
    (name) => path && types.has(name) && !/^(NS|View$|Scene$|Binding$)/.test(name),
  );
}

function anyMembers({ types, apple }: Context, name: string): Api[] {
  const own = [...types].flatMap(([owner, { members }]) => (owner ? (members.get(name) ?? []) : []));
  return [...own, ...(apple.get(name) ?? [])];
}

function memberCandidates(node: Syntax, name: string, context: Context): Api[] {
  const target = field(node.parent?.parent, "target");
  const type = target && receiverType(target, context);
  if (type) return name === "self" ? [{ since: 11 }] : membersOf(context.types, type, name);
  // After a dot, a name of the design's is only ever an enumeration's case or a helper.
  const own = (api: Api & { node?: Syntax }): boolean =>
    !/^(MenuActions|MenuState|MenuSettings|App(Actions|State))$/.test(
      api.node ? typeName(enclosingType(api.node)) : "",
    );
  return [...(context.apple.get(`${target?.text}.${name}`) ?? []), ...anyMembers(context, name).filter(own)];
}

function bareCandidates(node: Syntax, name: string, context: Context): readonly Api[] {
  const { types, apple } = context;
  const owner = typeName(enclosingType(node));
  const members = membersOf(types, owner, name.replace(/^\$/, ""));
  // Only a property wrapper has a binding.
  if (name.startsWith("$"))
    return members.filter(({ node: declaration }) => declaration.text.startsWith("@"));
  const inherited = owner.endsWith("ToolbarItem") ? apple.get(`NSToolbarItem.${name}`) : undefined;
  const globals = membersOf(types, "", name);
  const since = Math.max(11, ...globals.map((each) => each.since));
  const initializers = membersOf(types, name, "init").map((each) => ({ ...each, since }));
  return inherited ?? [...members, ...globals, ...initializers, ...(apple.get(name) ?? [])];
}

/** The call that a name is the callee of. */
function callOf(expression: Syntax): Syntax | undefined {
  let callee = expression;
  // The grammar reads `!f()` and `a + f()` as calls of `!f` and `a + f`.
  while (
    callee.parent &&
    /^(prefix|additive)_expression$/.test(callee.parent.type) &&
    callee.parent.children.at(-1) === callee
  ) {
    callee = callee.parent;
  }
  return callee.parent?.type === "call_expression" && callee.parent.children[0] === callee
    ? child(callee.parent, "call_suffix")
    : undefined;
}

function check(node: Syntax, context: Context): void {
  const name = node.text;
  const { parent } = node;
  if (!parent) return;
  const isMember =
    parent.type === "navigation_suffix" || parent.children[parent.children.indexOf(node) - 1]?.type === ".";
  if (!isMember && (name === "defer" || isLocal(node, name))) return;
  const suffix = callOf(parent.type === "navigation_suffix" ? parent.parent! : node);
  // In places, the grammar reads a trailing closure as a second call.
  const second = suffix?.parent && callOf(suffix.parent);
  const trailing = second?.text.startsWith("{") ? labelsOf(second) : [];
  const labels = suffix && !suffix.text.startsWith("[") ? [...labelsOf(suffix), ...trailing] : undefined;
  const candidates = isMember ? memberCandidates(node, name, context) : bareCandidates(node, name, context);
  const holdsClosure = (api: Api & { node?: Syntax }): boolean =>
    api.node?.type === "property_declaration" && api.node.text.includes("->");
  const matches = candidates.filter((api) =>
    labels
      ? api.parameters
        ? accepts(api.parameters, labels)
        : holdsClosure(api)
      : !api.parameters || parent.type === "selector_expression" || node.type === "type_identifier",
  );
  const written = labels ? `${name}(${labels.map((label) => `${label ?? "{}"}:`).join("")})` : name;
  const line = { line: node.line, text: (suffix?.parent ?? parent.parent ?? parent).text };
  if (matches.length === 0)
    throw failure(line, `“${written}” is neither declared nor in the table of Apple’s API.`);
  const since = Math.min(...matches.map((api) => api.since));
  if (since > context.minimumMacOS && since > guardedFor(node))
    throw failure(line, `“${written}” needs macOS ${since} and is not guarded.`);
}

// In these, a name is being declared, or is a label or a keyword.
const NOT_USES =
  /^(import_declaration|directive|availability_condition|identifier|value_argument_label|call_suffix|attribute|parameter|lambda_parameter|type_parameter|enum_entry|(protocol_function|function|class|protocol)_declaration)$/;

/** Throws unless every name and call in a file is declared, or is Apple's and is there on the minimum system. */
export function assertUses(file: Syntax, context: Context): void {
  descend(file, (node) => {
    if (node.type !== "simple_identifier" && node.type !== "type_identifier") return;
    const bound =
      node.field === "bound_identifier" ||
      (node.parent?.type === "pattern" && node.parent.text === node.text);
    if (!bound && !NOT_USES.test(node.parent?.type ?? "")) check(node, context);
  });
}
