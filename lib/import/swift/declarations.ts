import type { Notebook } from "../notes";
import { ImportError } from "../types";
import type { Expression, Member, SwiftType } from "./code";
import type { SwiftFiles, SwiftText } from "./files";
import { child, field, identifier, lower } from "./lower";
import { method, payloadOf, property } from "./members";
import type { Parse, Syntax } from "./parser";
import { compiledForMac } from "./source";

/** A file that has been parsed. */
export interface SwiftFile extends SwiftText {
  /** Its text, with the branches that a Mac does not compile blanked. */
  compiled: string;
  root: Syntax;
  /** In the order of the file. Code outside any declaration is the member with an empty name. */
  members: Member[];
  /** Those that it declares or extends, however they are nested. */
  types: SwiftType[];
  /** Where syntax that the grammar lacks first stands in the way of a menu. */
  errorLine?: number;
}

/** Asking for a name first parses the files that may add it. Going through it gives only what is parsed so far. */
class OnDemand<T> extends Map<string, T> {
  private readonly asked = new Set<string>();

  constructor(private readonly fill: (name: string) => void) {
    super();
  }

  override get(name: string): T | undefined {
    if (!this.asked.has(name)) {
      this.asked.add(name);
      this.fill(name);
    }
    return super.get(name);
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** For the file being read, which must not set others going. */
  ensure(name: string, make: () => T): T {
    if (!super.has(name)) this.set(name, make());
    return super.get(name)!;
  }
}

interface OpenType extends SwiftType {
  members: OnDemand<Member[]>;
  nested: OnDemand<OpenType>;
  /** The first name of its path. */
  root: string;
}

/** An app's types and their members. A file is parsed when a name first leads to it. */
export class Declarations {
  /** The functions and constants outside any type. */
  readonly top: OpenType;
  /** By path, those parsed so far. */
  readonly files = new Map<string, SwiftFile>();
  /** By the names of their cases, since `.feet` does not say its type. */
  readonly enumerations = new Map<string, SwiftType[]>();
  /** By the file that declares it, if any does, and its name. */
  private readonly roots = new Map<string, OpenType>();
  private readonly homes = new Map<string, SwiftText | undefined>();
  private readonly tried = new Set<string>();

  constructor(
    readonly texts: SwiftFiles,
    private readonly parse: Parse,
    private readonly notebook: Notebook,
  ) {
    this.top = this.create("", "");
  }

  /** Parses a file. Throws an `ImportError` if it is broken. */
  read({ path, text }: SwiftText, notebook = this.notebook): SwiftFile {
    const known = this.files.get(path);
    if (known) return known;
    this.tried.add(path);
    const compiled = compiledForMac(text, notebook, path, this.texts.target);
    const { root, errorLine } = this.parse(compiled, path);
    const file: SwiftFile = { path, text, compiled, root, errorLine, members: [], types: [] };
    const loose: Expression[] = [];
    for (const node of root.children) this.declare(node, this.top, file, loose);
    file.members.push({
      name: "",
      file: path,
      line: 1,
      owner: this.top,
      syntax: root,
      type: "",
      body: loose,
      changes: false,
    });
    this.files.set(path, file);
    return file;
  }

  /** Likewise, but a broken file is only noted, once. */
  load(text: SwiftText): SwiftFile | undefined {
    if (this.tried.has(text.path)) return this.files.get(text.path);
    try {
      return this.read(text);
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      const cause = error.message.replace(/^Line \d+: /, "");
      this.notebook.note(`This file was left out. ${cause}`, { file: text.path, line: error.line ?? 1 });
      return undefined;
    }
  }

  /** A type that is declared in a function counts as one inside the function's own. */
  declareLocal(node: Syntax, owner: SwiftType | undefined): void {
    const file = this.files.get(node.file);
    const outer = owner && owner !== this.top ? (owner as OpenType) : this.create("", node.file);
    if (file) this.declare(node, outer, { ...file, members: [] }, []);
  }

  /** What a type's name, or a path such as `Strings.Menu`, means in a file, and in a type there. */
  type(written: string, file: string, inside?: SwiftType, depth = 0): SwiftType | undefined {
    const [name = "", ...rest] = this.pathOf(written, this.files.get(file));
    let found: SwiftType | undefined = name === "Self" ? inside : undefined;
    for (let outer = inside; outer && !found; outer = outer.outer) found = outer.nested.get(name);
    found ??= this.topLevel(name, file) ?? this.files.get(file)?.types.find((each) => each.name === name);
    return rest.reduce((outer, part) => this.meant(outer?.nested.get(part), depth), this.meant(found, depth));
  }

  /** A type, then its superclass and its protocols, as far as the app declares or extends them. */
  ancestry(type: SwiftType): SwiftType[] {
    const all = new Set([type]);
    for (const each of all) {
      for (const name of each.conformances) {
        const parent =
          all.size < 50 &&
          (/\W/.test(name) || this.texts.hasType(name)) &&
          this.type(name, each.file, each.outer);
        if (parent) all.add(parent);
      }
    }
    return [...all];
  }

  private pathOf(written: string, file: SwiftFile | undefined): string[] {
    const path = written.replace(/[<?!][^]*/, "").split(".");
    return path.length > 1 && this.texts.isModule(path[0]!, file?.text) ? path.slice(1) : path;
  }

  private meant(type: SwiftType | undefined, depth: number): SwiftType | undefined {
    if (!type?.alias || depth > 10) return type;
    return this.type(type.alias, type.file, type.outer, depth + 1) ?? type;
  }

  private home(name: string, file: string): SwiftText | undefined {
    const key = `${file}\n${name}`;
    if (!this.homes.has(key)) this.homes.set(key, this.texts.home(name, file));
    return this.homes.get(key);
  }

  private topLevel(name: string, file: string): SwiftType | undefined {
    const home = this.home(name, file);
    if (home) this.load(home);
    return home || this.texts.isExtended(name) ? this.root(name, file) : undefined;
  }

  private root(name: string, file: string): OpenType {
    const home = this.home(name, file)?.path;
    const key = `${home ?? ""}\n${name}`;
    if (!this.roots.has(key)) this.roots.set(key, this.create(name, home ?? file));
    return this.roots.get(key)!;
  }

  private create(name: string, file: string, outer?: OpenType): OpenType {
    const root = outer?.root ?? name;
    const fill = (wanted: string): void => {
      // An extension can be read before the type that it extends.
      const home = name && this.home(root, file);
      for (const text of [...(home ? [home] : []), ...this.texts.adding(root, wanted)]) this.load(text);
    };
    const nested = new OnDemand<OpenType>(name ? fill : () => {});
    return {
      name,
      file,
      root,
      outer,
      conformances: [],
      members: new OnDemand(fill),
      nested,
      cases: new Map(),
      payloads: new Map(),
    };
  }

  private declared(node: Syntax, owner: OpenType, file: SwiftFile): OpenType {
    const path = this.pathOf(identifier(field(node, "name")), file);
    const type = path.reduce(
      (outer, name) =>
        outer === this.top
          ? this.root(name, file.path)
          : outer.nested.ensure(name, () => this.create(name, file.path, outer)),
      owner,
    );
    file.types.push(type);
    return type;
  }

  private declare(node: Syntax, owner: OpenType, file: SwiftFile, loose: Expression[]): void {
    const add = (member: Member): void => {
      owner.members.ensure(member.name, () => []).push(member);
      file.members.push(member);
    };
    if (node.type === "class_declaration" || node.type === "protocol_declaration") {
      const type = this.declared(node, owner, file);
      type.isProtocol ||= node.type === "protocol_declaration";
      type.isStruct ||= field(node, "declaration_kind")?.text === "struct";
      for (const part of node.children)
        if (part.type === "inheritance_specifier")
          type.conformances.push(part.text.replace(/^SwiftUI\./, ""));
      for (const part of node.type === "class_declaration" ? (field(node, "body")?.children ?? []) : [])
        this.declare(part, type, file, loose);
    } else if (node.type === "typealias_declaration")
      this.declared(node, owner, file).alias = child(node, "user_type")?.text;
    else if (node.type === "property_declaration") add(property(node, owner));
    else if (node.type === "function_declaration" || node.type === "init_declaration")
      add(method(node, owner));
    else if (node.type === "enum_entry") {
      let name = "";
      for (const part of node.children) {
        if (part.field === "raw_value") owner.cases.set(name, lower(part));
        if (part.field === "data_contents") owner.payloads.set(name, payloadOf(part));
        if (part.field !== "name" || part.type !== "simple_identifier") continue;
        owner.cases.set((name = identifier(part)), undefined);
        this.enumerations.set(name, [...(this.enumerations.get(name) ?? []).slice(0, 20), owner]);
      }
    } else if (node.type === "ERROR")
      for (const part of node.children) this.declare(part, owner, file, loose);
    else if (node.named && node.type !== "macro_invocation" && !node.text.startsWith("#Preview"))
      loose.push(lower(node));
  }
}
