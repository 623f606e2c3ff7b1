// Modules, and the names that one takes from another. A file is evaluated when a value is first read from it.
import type * as t from "@babel/types";
import { IS_DATA } from "../data/nodes";
import { evaluate } from "../expressions";
import type { Machine } from "../machine";
import { member } from "../members";
import { outside } from "../outside";
import { isInPopupFile } from "../shown";
import { runBlock } from "../statements";
import { namesIn } from "../syntax";
import { Closure, type Link, Scope, Shape, Unknown, type Value } from "../values";
import { pathOf, type Script } from "./files";
import { asDefault, attempt } from "./helpers";
import { folderOf } from "./resolve";
import { scanNames } from "../changing";
import { SAYS_LOCALE } from "../../catalogs/locales";
import { localesOf } from "./messages";

type Found = { value: Value } | undefined;

export class Module {
  readonly scope: Scope;
  /** What its functions assign to, as `name` or `this.name`. */
  readonly assigned: ReadonlySet<string>;
  /** It shows no sign of menus, and is read only for a value that a menu needs. */
  readonly isHelper: boolean;
  /** The expressions that its constants were given. */
  readonly written = new Map<string, t.Node>();
  readonly exports = new Map<string, () => Value>();
  /** Each `export * from`. */
  readonly stars: t.StringLiteral[] = [];
  /** CommonJS's `module`. */
  readonly holder: Shape;
  namespace?: Shape;

  constructor(
    machine: Machine,
    readonly script: Script,
  ) {
    const { program, path, text } = script;
    this.scope = new Scope(machine.globals, true, this);
    this.assigned = scanNames(program).assigned;
    this.isHelper =
      !machine.files.entries.has(path) &&
      !isInPopupFile(machine, path) &&
      !(/menu/i.test(path) && /\b(label|role)\b/.test(text));
    const exports = new Shape(program);
    this.holder = new Shape(program, new Map([["exports", exports]]));
    this.scope.names.set("module", this.holder).set("exports", exports);
    if (machine.files.context.app)
      this.scope.names.set("__dirname", `/${folderOf(path)}`.replace(/(?<=.)\/$/, ""));
  }

  get isData(): boolean {
    return IS_DATA.test(this.script.path);
  }

  get isCommonJs(): boolean {
    return this.exports.size === 0 && this.stars.length === 0;
  }
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return node.type === "Identifier" ? node.name : node.value;
}

/** Evaluates a file, unless that has been begun. */
export function moduleAt(machine: Machine, path: string | undefined): Module | undefined {
  if (path === undefined || machine.modules.has(path)) return machine.modules.get(path ?? "\0");
  const script = machine.files.script(path);
  if (!script) return undefined;
  const module = new Module(machine, script);
  machine.admit(module);
  for (const node of script.program.body) link(machine, module, node);
  // A file that is imported for no name registers something.
  for (const node of machine.files.followsCallers && !module.isHelper ? script.program.body : [])
    if (node.type === "ImportDeclaration" && node.specifiers.length === 0)
      machine.settingUp(() => moduleNamed(machine, node.source.value, node));
  const run = (): Value => void runBlock(machine, script.program.body, module.scope);
  machine.atTopLevel(() => (module.isHelper ? attempt(machine, script.program, run) : run()));
  // `export default () => […]` is known by its file's name.
  const own = module.scope.names.get("default") ?? module.holder.fields.get("exports");
  const stem = machine.files.context.app && /([^/.]+)(\/index)?\.\w+$/.exec(path)?.[1];
  if (own instanceof Closure && stem && /^(exports|default|)$/.test(own.name ?? "")) own.name = stem;
  return module;
}

/** The file that an import names, if it is one of the app's. */
export function targetOf(machine: Machine, name: string, at: t.Node): string | undefined {
  return machine.files.resolver.resolve(name, pathOf(at));
}

function moduleNamed(machine: Machine, name: string, at: t.Node): Module | undefined {
  const path = targetOf(machine, name, at);
  if (path === undefined && /^(\.|[@~]\/)/.test(name)) machine.missing.add(name);
  // An app's table of languages takes in dozens of large files. Their texts come in as translations instead.
  const isLocale = path !== undefined && path.endsWith(".json") && SAYS_LOCALE.test(path);
  return isLocale && localesOf(machine.files)?.isTranslation(path) !== false
    ? undefined
    : moduleAt(machine, path);
}

function exported(
  machine: Machine,
  module: Module,
  name: string,
  at: t.Node,
  seen = new Set<Module>(),
): Found {
  machine.step(at);
  if (seen.has(module)) return undefined;
  seen.add(module);
  if (module.isCommonJs || module.isData) {
    const whole = module.isData ? module.scope.get("default") : module.holder.fields.get("exports");
    const isWhole = name === "default" && !(whole instanceof Shape && whole.fields.has(name));
    const value = isWhole ? whole : member(machine, whole, name, at);
    return value === undefined ? undefined : { value };
  }
  const own = module.exports.get(name);
  if (own) return { value: machine.deeper(at, own) };
  for (const star of name === "default" ? [] : module.stars) {
    const path = targetOf(machine, star.value, star);
    // An index may stand for hundreds of files. Only those that can have the name are parsed.
    const text = path === undefined ? "" : (machine.files.file(path)?.text ?? "");
    const other = (text.includes(name) || /\bexport\s*\*/.test(text)) && moduleAt(machine, path);
    const found = other ? exported(machine, other, name, at, seen) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** What `require` and `import * as` give. */
export function wholeModule(machine: Machine, name: string, at: t.Node): Value {
  const module = moduleNamed(machine, name, at);
  if (!module) return undefined;
  if (module.isCommonJs) return module.holder.fields.get("exports");
  if (module.isData) return module.scope.get("default");
  return (module.namespace ??= Object.assign(new Shape(at), {
    lazy: {
      keys: [...module.exports.keys()],
      get: (key: string, node: t.Node) => orByName(machine, exported(machine, module, key, node), key, node),
    },
  }));
}

/** What cannot be worked out may still be told from its name, as `isMac` can. */
function orByName(machine: Machine, found: Found, name: string, node: t.Node, owner?: Unknown): Value {
  if (found && !(found.value instanceof Unknown)) return found.value;
  const value = found?.value as Unknown | undefined;
  if (value?.members || value?.added || value?.hints.reading || value?.hints.message || value?.hints.defaults)
    return value;
  const guess = outside(machine, node, { name, owner: value?.hints.owner ?? owner });
  if (!(guess instanceof Unknown) || !value) return guess;
  // `export { Menu as AppMenu } from "electron"` is still Electron's.
  if (value.node.type === "Identifier" && value.hints.owner) return value;
  return new Unknown(node, { ...guess.hints, ...value.hints, name, negated: false });
}

function importOf(
  machine: Machine,
  source: t.StringLiteral,
  name: string,
  local: t.Node & { name: string },
): Link {
  const owner = new Unknown(source, { name: source.value.replace(/^node:/, "") });
  const known = name === "default" || name === "*" ? local.name : name;
  let unknown: Value;
  return {
    isHelper: () => machine.isHelperFile(targetOf(machine, source.value, source)),
    read() {
      const module = name === "*" ? undefined : moduleNamed(machine, source.value, source);
      const whole = name === "*" ? wholeModule(machine, source.value, source) : undefined;
      const found = module ? exported(machine, module, name, local) : whole ? { value: whole } : undefined;
      const value = orByName(machine, found, known, local, owner);
      // Rows that are added to it have to be there at the next read.
      return value instanceof Unknown && !value.hints.usual ? (unknown ??= value) : value;
    },
  };
}

/** Declares what a statement imports and exports. */
function link(machine: Machine, { scope, exports, stars, assigned, isHelper }: Module, node: t.Node): void {
  const local = (id: t.Identifier) => (): Value => {
    if (!scope.names.has(id.name)) return new Unknown(id);
    const value = evaluate(machine, id, scope);
    return isHelper && assigned.has(id.name) ? asDefault(machine, value, id, { name: id.name }) : value;
  };
  if (node.type === "ImportDeclaration") {
    for (const each of node.specifiers) {
      const name =
        each.type === "ImportSpecifier"
          ? nameOf(each.imported)
          : each.type === "ImportDefaultSpecifier"
            ? "default"
            : "*";
      scope.link(each.local.name, importOf(machine, node.source, name, each.local));
    }
  } else if (
    node.type === "TSImportEqualsDeclaration" &&
    node.moduleReference.type === "TSExternalModuleReference"
  )
    scope.link(node.id.name, importOf(machine, node.moduleReference.expression, "*", node.id));
  else if (node.type === "ExportAllDeclaration") stars.push(node.source);
  else if (node.type === "ExportDefaultDeclaration") {
    const { declaration } = node;
    const id = declaration.type.endsWith("Declaration") && "id" in declaration && declaration.id;
    exports.set(
      "default",
      local(id || ({ ...declaration, type: "Identifier", name: "default" } as t.Identifier)),
    );
  } else if (node.type === "ExportNamedDeclaration") {
    const { declaration, specifiers, source } = node;
    const patterns =
      declaration?.type === "VariableDeclaration"
        ? declaration.declarations
        : declaration
          ? [declaration]
          : [];
    for (const id of patterns.flatMap((each) => ("id" in each ? namesIn(each.id) : [])))
      exports.set(id.name, local(id));
    for (const each of specifiers) {
      const name = nameOf(each.exported);
      const theirs =
        each.type === "ExportSpecifier"
          ? each.local.name
          : each.type === "ExportDefaultSpecifier"
            ? "default"
            : "*";
      if (source) exports.set(name, importOf(machine, source, theirs, { ...each.exported, name }).read);
      else if (each.type === "ExportSpecifier") exports.set(name, local(each.local));
    }
  }
}
