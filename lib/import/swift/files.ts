import type { Note } from "../../design/types";
import { nearestFirst } from "../nearness";
import { Notebook } from "../notes";
import { ImportError } from "../types";
import { masked } from "./mask";
import { compiledForMac, type Target } from "./source";

export interface SwiftText {
  path: string;
  text: string;
  /** What decoding had to guess. */
  notes?: readonly Note[];
}

/** A file's top level, as far as it shows without a parser. */
interface Contents {
  /** Its types, and whether each is private to the file. */
  types: Map<string, boolean>;
  /** By the first name of a type, what the file's extensions declare. The file's own functions and constants are under "". */
  additions: Map<string, Set<string>>;
}

/** The second name is that of an extended type if the first is a module's. */
const TYPE =
  /\b(?:(extension)|struct|class|enum|actor|protocol|typealias) +`?([\p{L}_][\p{L}\w]*)(?:\.(\w+))?/gu;
const GLOBAL = /^(?:[@\w]+ ){0,4}(?:func|let|var) +`?([\p{L}\p{So}_][\p{L}\p{So}\w]*)/gmu;
/** Inside `#if`, it may be indented. */
const MAYBE_GLOBAL = new RegExp(GLOBAL.source.replace("^", "^(?: {0,4}|\\t)"), "gmu");
const DECLARED =
  /\b(?:func|let|var|struct|class(?! func| var)|enum|actor|typealias) +`?([\p{L}\p{So}_][\p{L}\p{So}\w]*)|\binit\b(?=[?!]? *[(<])/gu;
const VALUED =
  /\b(?:func|let(?= +[\w`]+[^=\n]{0,200}=)|var(?= +[\w`]+ *:[^={\n]{1,200}\n?[ \t]{0,40}\{)) +`?([\p{L}\w]+)/gu;
const STRUCTURE = new RegExp(`[{}]|${TYPE.source}|${DECLARED.source}`, "gu");

function file<T>(map: Map<string, T[]>, key: string, value: T): void {
  const known = map.get(key);
  if (!known) map.set(key, [value]);
  else if (known.at(-1) !== value) known.push(value);
}

function contentsOf(code: string, isModule: (name: string) => boolean): Contents {
  const contents: Contents = { types: new Map(), additions: new Map([["", new Set()]]) };
  const { mask } = masked(code);
  let depth = 0;
  let added: Set<string> | undefined;
  for (const { 0: found, 1: extension, 2: type, 3: second, 4: member, index } of mask.matchAll(STRUCTURE)) {
    if (found === "{") depth++;
    else if (found === "}") added = --depth === 0 ? undefined : added;
    else if (depth > 0) added?.add(type ?? member ?? found);
    else if (extension) {
      const root = second && isModule(type!) ? second : type!;
      contents.additions.set(root, (added = contents.additions.get(root) ?? new Set()));
    } else if (type)
      contents.types.set(type, /private\b.*$/.test(mask.slice(Math.max(index - 40, 0), index)));
    else contents.additions.get("")!.add(member ?? found);
  }
  return contents;
}

/** Tells which of an app's Swift files declare a name. It searches their text, and parses nothing. */
export class SwiftFiles {
  private readonly declaring = new Map<string, SwiftText[]>();
  private readonly extending = new Map<string, SwiftText[]>();
  /** By the first name of a type, then by a name in the text of the files that extend it. */
  private readonly mentioning = new Map<string, Map<string, SwiftText[]>>();
  private readonly contents = new Map<SwiftText, Contents>();
  private readonly imported = new Map<string, Set<string>>();
  private readonly matches = new Map<string, SwiftText[]>();
  private overridden?: Set<string>;
  private valued?: Set<string>;

  constructor(
    readonly all: readonly SwiftText[],
    readonly target: Target,
  ) {
    const globals = new Map<string, SwiftText[]>();
    this.mentioning.set("", globals);
    for (const each of all) {
      for (const [, extension, name, second] of each.text.matchAll(TYPE)) {
        file(extension ? this.extending : this.declaring, name!, each);
        if (extension && second) file(this.extending, second, each);
      }
      for (const [, name] of each.text.matchAll(/^#if/m.test(each.text) ? MAYBE_GLOBAL : GLOBAL))
        file(globals, name!, each);
    }
  }

  private contentsOf(each: SwiftText): Contents {
    if (!this.contents.has(each)) {
      let code = each.text;
      try {
        code = compiledForMac(code, new Notebook(), each.path, this.target);
      } catch (error) {
        // It is reported if the file turns out to be needed.
        if (!(error instanceof ImportError)) throw error;
      }
      this.contents.set(
        each,
        contentsOf(code, (name) => this.isModule(name, each.text)),
      );
    }
    return this.contents.get(each)!;
  }

  /** The file of the top-level type that a name means in the file `from`. Targets and packages can each have one. */
  home(name: string, from: string): SwiftText | undefined {
    return nearestFirst(this.declaring.get(name) ?? [], from).find((each) => {
      const isPrivate = this.contentsOf(each).types.get(name);
      return isPrivate === false || (isPrivate && each.path === from);
    });
  }

  /** Whether the first name of a path, in a file's text, is a module's and not a type's. */
  isModule(name: string, text = ""): boolean {
    return (
      /^(SwiftUI|Swift|Foundation|AppKit|Cocoa)$/.test(name) ||
      (!this.declaring.has(name) && this.imports(text).has(name))
    );
  }

  private imports(text: string): Set<string> {
    if (!this.imported.has(text))
      this.imported.set(text, new Set(Array.from(text.matchAll(/\bimport (\w+)\n/g), (found) => found[1]!)));
    return this.imported.get(text)!;
  }

  isOverridden(name: string): boolean {
    this.overridden ??= new Set(
      this.all.flatMap(({ text }) =>
        text.includes("override")
          ? Array.from(text.matchAll(/\boverride (?:\w+ ){0,3}(?:var|func) (\w+)/g), (found) => found[1]!)
          : [],
      ),
    );
    return this.overridden.has(name);
  }

  /** Whether anything of this name is a function, is computed or is a constant with a value. */
  mayHaveValue(name: string): boolean {
    this.valued ??= new Set(
      this.all.flatMap(({ text }) => Array.from(text.matchAll(VALUED), (found) => found[1]!)),
    );
    return this.valued.has(name);
  }

  /** The files whose text has a match. */
  matching(pattern: RegExp): SwiftText[] {
    if (!this.matches.has(pattern.source))
      this.matches.set(
        pattern.source,
        this.all.filter(({ text }) => pattern.test(text)),
      );
    return this.matches.get(pattern.source)!;
  }

  /** Whether any type of this name is declared or extended, however it is nested. */
  hasType(name: string): boolean {
    return this.declaring.has(name) || this.extending.has(name);
  }

  isExtended(name: string): boolean {
    return this.extending.has(name);
  }

  /** The files that add a name to a top-level type or to one inside it, or with "" to the top level itself. */
  adding(root: string, name: string): SwiftText[] {
    if (!this.mentioning.has(root)) {
      const names = new Map<string, SwiftText[]>();
      for (const each of this.extending.get(root) ?? [])
        for (const [found, declared] of each.text.matchAll(DECLARED)) file(names, declared ?? found, each);
      this.mentioning.set(root, names);
    }
    const candidates = this.mentioning.get(root)!.get(name) ?? [];
    return candidates.filter((each) => this.contentsOf(each).additions.get(root)?.has(name));
  }
}
