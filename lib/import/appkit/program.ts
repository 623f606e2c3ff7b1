import type { Localised, StringTables } from "../catalogs/tables";
import type { Expression, Member, SwiftType } from "../swift/code";
import type { Declarations, SwiftFile } from "../swift/declarations";
import { child } from "../swift/lower";
import type { Syntax } from "../swift/parser";
import { baseType, readRoutine, type Routine } from "./routines";
import { BUILDS } from "./signs";

const SUPERCLASSES = new Map(
  Object.entries({
    NSMenu: "NSObject",
    NSMenuItem: "NSObject",
    NSStatusItem: "NSObject",
    String: "StringProtocol",
    Double: "TimeInterval",
    Array: "Set",
    Set: "Collection",
    Collection: "Sequence",
  }),
);

/** Code that changes what a row shows. */
const ADJUSTS =
  /(?:[iI]tem|[mM]enu)\w*[?!]?\.(title|attributedTitle|keyEquivalent\w*|isHidden|isEnabled|state|image|delegate) = |\.(removeItem|separator)\(/;

const ALIAS = /\btypealias (\w+) = (\([^()]*\)(?! *(?:->|async|throws))|\[.*\]|Set<.*>|\w+(?: & \w+)+)/g;

export function namesIn(code: string): Set<string> {
  return new Set(code.replace(/#selector\([^()]*/g, "").match(/[\p{L}_][\p{L}\w]*/gu));
}

/** An app's declarations, as the reading asks for them. A type is known by its path, such as `Strings.Menu`. */
export class Program {
  /** Something that the menus need was not among the files. */
  isIncomplete = false;
  /** The names of the functions and classes that lead to menu code. */
  readonly menuNames = new Set<string>();
  private readonly names = new Map<SwiftType, string>();
  private readonly types = new Map<string, SwiftType | undefined>();
  private readonly read = new WeakMap<Member, Routine>();
  private readonly answers = new Map<string, unknown>();
  private readonly members = new Map<string, Map<string, readonly Routine[]>>();
  private readonly meanings = new Map<string, Map<string, string | undefined>>();
  private readonly building = new WeakMap<Routine, boolean>();

  constructor(
    readonly declarations: Declarations,
    readonly strings: StringTables,
    readonly entries: readonly SwiftFile[],
    readonly appName: string | undefined,
  ) {
    this.names.set(declarations.top, "");
    this.types.set("", declarations.top);
  }

  private remember<T>(key: string, work: () => T): T {
    if (!this.answers.has(key)) this.answers.set(key, work());
    return this.answers.get(key) as T;
  }

  /** For what is asked at nearly every step, where joining the key would cost more than the rest. */
  private rememberIn<T>(table: Map<string, Map<string, T>>, outer: string, inner: string, work: () => T): T {
    const known = table.get(outer) ?? table.set(outer, new Map()).get(outer)!;
    if (!known.has(inner)) known.set(inner, work());
    return known.get(inner) as T;
  }

  private nameOf(type: SwiftType): string {
    if (!this.names.has(type)) {
      let name = type.outer ? `${this.nameOf(type.outer)}.${type.name}` : type.name;
      // Each target, and each file, may have a type of one name.
      while (this.types.get(name) && this.types.get(name) !== type) name += "_";
      this.names.set(type, name);
      this.types.set(name, type);
    }
    return this.names.get(type)!;
  }

  private type(name: string): SwiftType | undefined {
    if (!this.types.has(name)) {
      const found = /^[\w.]+$/.test(name)
        ? this.declarations.type(name, this.entries[0]?.path ?? "")
        : undefined;
      this.types.set(name, found);
      if (found && !this.names.has(found)) this.names.set(found, name);
    }
    return this.types.get(name);
  }

  /** The type that a name means in the code of `owner`. */
  typeNamed(written: string, owner: string, file?: string): string | undefined {
    if (!/^[\p{L}\w.]+$/u.test(written)) return undefined;
    return this.rememberIn(this.meanings, written, file ? `${owner} ${file}` : owner, () => {
      const inside = owner ? this.type(owner) : undefined;
      const home = inside && this.isDeclared(owner) ? inside.file : (file ?? inside?.file);
      const found = this.declarations.type(written, home ?? this.entries[0]?.path ?? "", inside);
      return found && this.nameOf(found);
    });
  }

  /** The type that is declared inside another. */
  nested(outer: string, name: string): string | undefined {
    const found = this.type(outer)?.nested.get(name);
    return found && this.typeNamed(name, outer);
  }

  /** The app declares it, and does not just extend it. */
  isDeclared(name: string): boolean {
    const type = this.type(name);
    return (
      !!type &&
      this.remember(
        `declared ${name}`,
        () => !!(type.outer ?? this.declarations.texts.home(type.name, type.file)),
      )
    );
  }

  /** A class, a structure or an enumeration of the app. */
  isConcrete(name: string): boolean {
    const type = this.type(name);
    // An alias may stand for anything.
    return (
      this.isDeclared(name) &&
      !type!.isProtocol &&
      (!!type!.isStruct || type!.cases.size > 0 || type!.conformances.length > 0)
    );
  }

  /** Whether a string literal can stand for it. */
  takesLiteral(name: string): boolean {
    return this.routines(name, "init").some(({ parameters }) => parameters?.[0]?.label === "stringLiteral");
  }

  /** The app's own functions for an operator. No name leads to their files, so the texts are searched. */
  operators(sign: string): readonly Routine[] {
    return this.remember(`operator ${sign}`, () =>
      this.declarations.texts.all
        .filter(({ text }) => text.includes(`func ${sign}`))
        .flatMap((each) => this.declarations.load(each)?.members ?? [])
        .filter(({ name }) => name === sign)
        .map((member) => this.routineOf(member)),
    );
  }

  /** What a `typealias` of a tuple, a collection or several protocols stands for. */
  aliased(written: string): string | undefined {
    const all = this.remember("aliases", () => {
      const found = this.declarations.texts.all.flatMap(({ text }) =>
        text.includes("typealias ") ? [...text.matchAll(ALIAS)] : [],
      );
      const aliases = new Map<string, string | undefined>();
      // Of two with one name, either may be meant.
      for (const [, name, type] of found)
        aliases.set(name!, aliases.has(name!) && aliases.get(name!) !== type ? undefined : type);
      return aliases;
    });
    const type = all.get(written.slice(written.lastIndexOf(".") + 1));
    return type && !this.isConcrete(written) ? baseType(type) : undefined;
  }

  /** The type that holds the extensions of an alias or of a set of options. */
  extended(written: string): string | undefined {
    const dot = written.lastIndexOf(".");
    const type =
      dot < 0 ? this.type(written) : this.type(written.slice(0, dot))?.nested.get(written.slice(dot + 1));
    return type && this.nameOf(type);
  }

  /** Each target may have a type of one name, such as `Strings`. This is the one that has a member. */
  namesake(name: string, member: string): string | undefined {
    const bare = name.replace(/_+$/, "");
    if (!/^\w+$/.test(bare + member) || !this.isDeclared(name)) return undefined;
    const files = this.remember(`homes ${bare}`, () => {
      const declares = new RegExp(`^(\\w+ )*(struct|class|enum) ${bare}\\b`, "m");
      return this.declarations.texts.all.filter(({ text }) => text.includes(bare) && declares.test(text));
    });
    for (const { path, text } of files.length > 1 ? files : []) {
      const type = text.includes(` ${member}`) ? this.declarations.type(bare, path) : undefined;
      if (type?.members.has(member)) return this.nameOf(type);
    }
    return undefined;
  }

  /** Whether an extension gives it a protocol, which may be in a file that was not read. */
  gainsProtocols(name: string): boolean {
    const sign = `extension ${name.replace(/_+$/, "")}:`;
    return this.remember(sign, () => this.declarations.texts.all.some(({ text }) => text.includes(sign)));
  }

  /** Makes known a type that is declared inside a function. */
  declareLocal(node: Syntax, owner: string): void {
    this.remember(`local ${node.file} ${node.start}`, () =>
      this.declarations.declareLocal(node, this.type(owner)),
    );
  }

  isStruct(name: string): boolean {
    return this.type(name)?.isStruct === true;
  }

  cases(name: string): SwiftType["cases"] | undefined {
    return this.type(name)?.cases;
  }

  /** The one enumeration that has a case, if there is only one. */
  enumerationWith(name: string): string | undefined {
    const [only, other] = this.declarations.enumerations.get(name) ?? [];
    return only && !other ? this.nameOf(only) : undefined;
  }

  /** The one that has all of several cases. No name may lead to its file, so the texts are searched. */
  enumerationOf(cases: readonly string[]): string | undefined {
    if (cases.length < 3) return undefined;
    return this.remember(`cases ${cases.join()}`, () => {
      const signs = cases.map((name) => new RegExp(`\\bcase (?!let )(\\w.*, )?${name}\\b`));
      const files = this.declarations.texts.all.filter(({ text }) => signs.every((sign) => sign.test(text)));
      const [only, other] = new Set(
        files
          .slice(0, 3)
          .flatMap((each) => this.declarations.load(each)?.types ?? [])
          .filter((type) => cases.every((name) => type.cases.has(name))),
      );
      return only && !other ? this.nameOf(only) : undefined;
    });
  }

  /** A type, then its superclasses and its protocols. */
  lineage(name: string): readonly string[] {
    return this.remember(`lineage ${name}`, () => {
      const all = new Set([name]);
      for (const each of all) {
        const type = each && all.size < 50 ? this.type(each) : undefined;
        const outer = type?.outer ? this.nameOf(type.outer) : "";
        for (const parent of type?.conformances.flatMap((one) => this.aliased(one)?.split(" & ") ?? one) ??
          [])
          all.add(this.typeNamed(parent, outer) ?? parent);
        if (type?.cases.size) all.add("RawRepresentable");
        if (SUPERCLASSES.has(each)) all.add(SUPERCLASSES.get(each)!);
      }
      return [...all];
    });
  }

  /** A type, those that it is inside, and the top level. */
  enclosing(name: string): string[] {
    const outer = name ? this.type(name)?.outer : undefined;
    return name ? [name, ...this.enclosing(outer ? this.nameOf(outer) : "")] : [""];
  }

  routineOf(member: Member): Routine {
    if (!this.read.has(member)) this.read.set(member, readRoutine(member.syntax, this.nameOf(member.owner)));
    return this.read.get(member)!;
  }

  /** The members of a name that a type has or inherits, its own first. */
  routines(type: string, name: string): readonly Routine[] {
    return this.rememberIn(this.members, type, name, () =>
      this.lineage(type).flatMap(
        (each) =>
          this.type(each)
            ?.members.get(name)
            ?.map((member) => this.routineOf(member)) ?? [],
      ),
    );
  }

  stored(type: string): Routine[] {
    const members = [...(this.type(type)?.members.values() ?? [])].flat();
    return members
      .map((member) => this.routineOf(member))
      .filter(({ isStored, isStatic }) => isStored && !isStatic);
  }

  /** The members of a name, of whatever type, in the files that hold the menus. */
  inEntries(name: string): readonly Routine[] {
    const all = this.remember("entries", () => {
      const named = new Map<string, Member[]>();
      for (const member of this.entries.flatMap(({ members }) => members))
        named.set(member.name, [...(named.get(member.name) ?? []), member]);
      return named;
    });
    return all.get(name)?.map((member) => this.routineOf(member)) ?? [];
  }

  /** The syntax that an expression was lowered from. */
  syntaxOf({ file, start }: Expression, type: string): Syntax | undefined {
    let node = start === undefined ? undefined : this.declarations.files.get(file)?.root;
    while (node && !(node.start === start && node.type === type)) {
      const { children } = node;
      let [low, high] = [0, children.length];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (children[middle]!.start <= start!) low = middle;
        else high = middle;
      }
      node = children[low];
    }
    return node;
  }

  /** A method's selector is its name, unless `@objc(other:)` gives it another. */
  selectorFor(name: string): string {
    const renamed = this.remember("selectors", () => {
      const found = this.entries.flatMap(({ text }) => [
        ...text.matchAll(/@objc\((\w+):?\) (?:\w+ ){0,3}func `?(\w+)/g),
      ]);
      return new Map(found.map(([, selector, method]) => [method!, selector!]));
    });
    return renamed.get(name) ?? name;
  }

  /** Whether anything may give a variable another value than its first. */
  isAssigned({ name, syntax }: Routine, isText: boolean): boolean {
    const isPrivate = /\bprivate(?!\()/.test(child(syntax, "modifiers")?.text ?? "");
    // A binding or a decoder can set a flag that no code is seen to set.
    if (!(isPrivate || isText) || !/^\w+$/.test(name)) return true;
    const changes = new RegExp(
      `(?<!var )\\b${name}(\\[.*\\])?( [-+]?= |\\.(append|insert|remove|toggle|sort))|[&$]${name}\\b`,
    );
    return this.remember(`assigned ${syntax.file} ${name}`, () =>
      this.declarations.texts.all.some(
        ({ path, text }) => (!isPrivate || path === syntax.file) && text.includes(name) && changes.test(text),
      ),
    );
  }

  mentionsMenus(code: string): boolean {
    return (
      BUILDS.test(code) || ADJUSTS.test(code) || [...namesIn(code)].some((name) => this.menuNames.has(name))
    );
  }

  /** Whether reading it may add to what is known of the menus. */
  builds(routine: Routine): boolean {
    if (!this.building.has(routine))
      this.building.set(
        routine,
        /NSMenu|NSStatusItem/.test(routine.type ?? "") || this.mentionsMenus(routine.syntax.text),
      );
    return this.building.get(routine)!;
  }

  /** A class, not a structure, that is declared or extended where the menus are. */
  hasMenuCode(name: string): boolean {
    const type = this.type(name);
    if (
      !type ||
      type.isStruct ||
      type.cases.size > 0 ||
      !this.isDeclared(name) ||
      this.lineage(name).includes("NSMenuItem")
    )
      return false;
    return this.remember(`menus ${name}`, () =>
      this.entries.some(({ members }) =>
        members.some((member) => member.owner === type && BUILDS.test(member.syntax.text)),
      ),
    );
  }

  /** The entry of an accessor that is generated at build time: Xcode's `.coolDown`, SwiftGen's or R.swift's. */
  symbol(path: string, from: string): Localised | undefined {
    const [first = "", ...rest] = path.split(".");
    const table = rest.length > 0 ? this.strings.tableNamed(first) : undefined;
    const query = { spelling: "symbol", from } as const;
    return (
      (table && this.strings.find({ ...query, table, key: rest.join("") })) ||
      this.strings.find({ ...query, key: path })
    );
  }
}
