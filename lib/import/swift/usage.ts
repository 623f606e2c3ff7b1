import { Notebook } from "../notes";
import { ImportError } from "../types";
import type { SwiftFiles, SwiftText } from "./files";
import { masked } from "./mask";
import { Outline, type Span } from "./outline";
import type { Syntax } from "./parser";
import { compiledForMac } from "./source";

/** A type, an extension, a function, a computed property or a preview, from its attributes to its closing brace. */
interface Declaration extends Span {
  file: SwiftText;
  kind: string;
  name: string;
  /** All that stands before its opening brace. */
  head: string;
  outer?: Declaration;
  inner: Declaration[];
}

interface Layout {
  code: string;
  mask: string;
  declarations: Declaration[];
}

/** What a folder says besides its Swift. */
export interface Surroundings {
  /** It has a project, so code that nothing names is not just waiting for files that were left behind. */
  isProject: boolean;
  /** Its interface files and property lists, which name classes. Undefined if Objective-C may name any. */
  wiring?: readonly string[];
}

const KEYWORD =
  /(?<![.\w])(?:(struct|class(?! +(?:func|var)\b)|enum|actor|protocol|extension|func|var|let|case) +`?([\p{L}\w.]*)|(init|deinit|subscript)\b|(#Preview)\b)/gu;
const ATTRIBUTES = /(?:^[ \t]*@\w+(?:\(.*\))?\s*\n)*.*$(?![^])/m;
const TYPE = /^(struct|class|enum|actor|extension)$/;
const ENTRY = /@(main|NSApplicationMain|UIApplicationMain)\b/;
const CALLED_BY_SYSTEM = /@(objc|IB\w+)\b|\boverride\b/;
const VIEW = /:[^]*\b(View(Modifier|Representable)?|NSView\w*Representable|Commands|\w*ToolbarContent)\b/;
/** A protocol of the system's asks for these, though they have no parameters or give a view. */
const REQUIRED =
  /^(_\w+|body|main|run|perform|previews|build(Block|Expression|Array|Either|Optional|If|Limited\w+|Final\w+|Partial\w+)|(make|update)(Body|Coordinator|NSView\w*|UIView\w*|TouchBar))$/;
const FAMILIAR = /^(NS\w+|View(Modifier)?|App|Commands|ToolbarContent|ObservableObject|unchecked|Sendable)$/;
const OWN_VERB = /^(set[uU]p|(re)?build|create|make|add|show|configure|populate|refresh|update)[A-Z]/;
const MOST_VISITS = 3000;

function declarationsIn(outline: Outline, span: Span, file: SwiftText, outer?: Declaration): Declaration[] {
  let from = span.start;
  return outline.groups(span, "{").flatMap((body) => {
    const before = outline.mask.slice(from, body.start - 1);
    from = body.end + 1;
    const found = [...before.matchAll(KEYWORD)].at(-1);
    if (!found) return [];
    const lead = ATTRIBUTES.exec(before.slice(Math.max(found.index - 300, 0), found.index))![0];
    const head = lead + before.slice(found.index);
    const [kind, name] = [found[1] ?? found[3] ?? found[4]!, found[2]?.split(".").at(-1) ?? ""];
    // A stored property is set up with its owner, whether or not anything reads it.
    if (/^(let|case)$/.test(kind) || (kind === "var" && head.includes("=") && !/\blazy\b/.test(lead)))
      return [];
    const start = body.start - 1 - head.length;
    const declaration: Declaration = { file, kind, name, head, outer, start, end: body.end, inner: [] };
    if (TYPE.test(kind)) declaration.inner = declarationsIn(outline, body, file, declaration);
    return declaration;
  });
}

/**
 * Finds the code that the released Mac app never runs: what only comments, previews, other systems' code and more such
 * code name. It goes by names alone, and in doubt takes code to be used.
 */
export class Usage {
  private readonly layouts = new Map<SwiftText, Layout>();
  private readonly known = new Map<Declaration, boolean>();
  private readonly noted = new Set<Declaration>();
  private readonly byPath: Map<string, SwiftText>;
  /** A library's callers are elsewhere. */
  private readonly isApp: boolean;
  private visits = 0;

  constructor(
    private readonly texts: SwiftFiles,
    private readonly surroundings: Surroundings | undefined,
    private readonly notebook: Notebook,
  ) {
    this.byPath = new Map(texts.all.map((each) => [each.path, each]));
    this.isApp =
      surroundings !== undefined &&
      texts.all.some(({ path, text }) => /(^|\/)main\.swift$/.test(path) || ENTRY.test(text));
  }

  /** Whether the app has no use for a member. If so, a note says that its menus were left out. */
  leavesOut(syntax: Syntax): boolean {
    const file = this.isApp && this.byPath.get(syntax.file);
    const unused = (file ? this.around(file, syntax.start + syntax.text.length - 1) : []).find((each) => {
      this.visits = 0;
      if (!this.known.has(each)) this.known.set(each, this.isUsed(each, new Set()));
      return !this.known.get(each);
    });
    if (unused && !this.noted.has(unused) && !/Preview/.test(unused.kind + unused.head)) {
      this.noted.add(unused);
      this.notebook.note(
        `The Mac app never uses “${unused.name.slice(0, 100)}”, so its menus were left out.`,
        syntax,
      );
    }
    return unused !== undefined;
  }

  private layout(file: SwiftText): Layout {
    if (!this.layouts.has(file)) {
      const { path, text } = file;
      try {
        const code = compiledForMac(text, new Notebook(), path, this.texts.target);
        const { mask } = masked(code);
        const declarations = declarationsIn(new Outline(mask, code), { start: 0, end: mask.length }, file);
        this.layouts.set(file, { code, mask, declarations });
      } catch (error) {
        if (!(error instanceof ImportError)) throw error;
        this.layouts.set(file, { code: text, mask: text, declarations: [] });
      }
    }
    return this.layouts.get(file)!;
  }

  /** The outermost first. */
  private around(file: SwiftText, offset: number): Declaration[] {
    const all: Declaration[] = [];
    const holds = ({ start, end }: Span): boolean => start <= offset && offset <= end;
    for (let next = this.layout(file).declarations.find(holds); next; next = next.inner.find(holds))
      all.push(next);
    return all;
  }

  /** Whether only the app's own Swift can set it going. */
  private needsCaller({ kind, name, head, outer }: Declaration): boolean {
    if (!/^\w+$/.test(name) || ENTRY.test(head) || CALLED_BY_SYSTEM.test(head)) return false;
    if (kind === "struct") return VIEW.test(head);
    if (kind === "class")
      return (
        name !== "AppDelegate" && this.surroundings!.wiring?.every((text) => !text.includes(name)) === true
      );
    if (kind !== "func" && kind !== "var") return kind === "enum";
    if (/private /.test(head.slice(0, head.indexOf(`${kind} `)))) return true;
    const adopted =
      /:([^]*?)(\bwhere\b|$)/.exec(outer?.head.replace(/<[^]*?>/g, "") ?? "")?.[1]?.match(/[\w.]+/g) ?? [];
    // A package's protocol may ask for anything.
    if (REQUIRED.test(name) || adopted.some((each) => !FAMILIAR.test(each) && !this.texts.home(each, "")))
      return false;
    return (
      /\bsome [\w.]+\s*$/.test(head) ||
      (kind === "func" && (head.includes(`${name}()`) || OWN_VERB.test(name)))
    );
  }

  /** `path` holds the declarations whose use hangs on this one's. */
  private isUsed(declaration: Declaration, path: Set<Declaration>): boolean {
    const { file, kind, name, head } = declaration;
    if (this.known.has(declaration)) return this.known.get(declaration)!;
    if (kind === "#Preview" || /\bPreviewProvider\b/.test(head) || path.has(declaration)) return false;
    if (++this.visits > MOST_VISITS || path.size > 200) return true;
    path.add(declaration);
    const isUsed =
      kind === "extension"
        ? this.isExtendedUsed(name, file, path)
        : !this.needsCaller(declaration) || this.isNamed(declaration, path);
    path.delete(declaration);
    // What is unused for want of those on the path may turn out to be used with them.
    if (isUsed) this.known.set(declaration, true);
    return isUsed;
  }

  private isExtendedUsed(name: string, file: SwiftText, path: Set<Declaration>): boolean {
    const home = this.texts.home(name, file.path);
    const type =
      home && this.layout(home).declarations.find((each) => each.name === name && each.kind !== "extension");
    return !type || this.isUsed(type, path);
  }

  private isNamed(declaration: Declaration, path: Set<Declaration>): boolean {
    const { name, file: own, start, end } = declaration;
    // A function that gives a menu may share its name with variables, and is not passed around.
    const after = declaration.head.includes(`func ${name}() -> NSMenu`) ? "\\(" : "\\b";
    const pattern = new RegExp(`(?<![\\p{L}\\d]|\\b(?:func|var|struct|class|enum) )${name}${after}`, "gu");
    let isMentioned = false;
    const names = (file: SwiftText): boolean => {
      if (!file.text.includes(name)) return false;
      const { code, mask } = this.layout(file);
      for (const { index } of file.text.matchAll(pattern)) {
        if (file === own && start <= index && index <= end) continue;
        const around = this.around(file, index);
        // A file's first lines are apt to give its name.
        isMentioned ||= around.some(({ kind, head }) => !/Preview/.test(kind + head) && kind !== "extension");
        if (code[index] !== " " && mask[index] !== " " && around.every((each) => this.isUsed(each, path)))
          return true;
      }
      return false;
    };
    if (names(own) || this.texts.all.some((file) => file !== own && names(file))) return true;
    return !isMentioned && !this.surroundings!.isProject;
  }
}
