import { childrenOf, everythingIn, type Expression, type Member, nameOf, type Of } from "../swift/code";
import type { Evaluator } from "../swift/evaluator";
import { type Bound, type Scope, within } from "../swift/scope";
import type { Site } from "./site";

export interface Found {
  name: string;
  call: Bound<Of<"call">>;
  /** The call as it is in the code. `call` may be what it stands for. */
  written: Expression;
  site: Site;
}

/** The views in these calls' closures have a window, and so a toolbar, of their own. */
const OWN_WINDOW =
  /^(Window|WindowGroup|UtilityWindow|DocumentGroup|Settings|Tab|sheet|popover|fullScreenCover|navigationDestination)$/;

export const MAKES_SURFACE = /^(contextMenu|toolbar|swipeActions|confirmationDialog)$/;

export function builderOf({ body, file, line }: Member): Expression {
  return { form: "closure", parameters: [], body, file, line: body[0]?.line ?? line, text: "" };
}

/** A helper that passes its own parameter on has no menu of its own. */
export function isPassedOn(content: Expression, { parameters }: Member): boolean {
  const only = content.form === "closure" && content.body.length === 1 ? content.body[0]! : content;
  return parameters?.some(({ name }) => only.text.replace(/\(\)$/, "") === name) ?? false;
}

/** Every call in some members, with its scope and its site. */
export class Calls {
  /** In the order of the code, but each after those inside it. */
  readonly all: Found[] = [];
  readonly windowStyled = new Set<Expression>();
  /** The helpers whose calls are read as a modifier of SwiftUI's. */
  readonly standsIn = new Set<Member>();
  private readonly used = new Set<string>();
  /** With their files, the names in the branches for older systems. */
  private readonly unused = new Set<string>();

  constructor(private readonly evaluator: Evaluator) {}

  /** Whether a member of a view serves only older systems or other ones, as far as its own file says. */
  isDead({ name, file, parameters, owner }: Member): boolean {
    if (
      this.used.has(name) ||
      !/^\w+$/.test(name) ||
      name === "body" ||
      (parameters && owner.name === "View")
    )
      return false;
    if (this.unused.has(`${file} ${name}`)) return true;
    const { text, compiled } = this.evaluator.declarations.files.get(file)!;
    return text !== compiled && compiled.split(name).length === 2 && text.split(name).length > 2;
  }

  live(): Found[] {
    const makers = new Set(
      this.all.flatMap(({ name, site }) => (MAKES_SURFACE.test(name) ? site.member : [])),
    );
    const dead = new Set([...makers].filter((member) => this.isDead(member)));
    return this.all.filter(({ site }) => !dead.has(site.member));
  }

  /** A modifier of the app's own that takes a menu's or a toolbar's content, as the one of SwiftUI's that it stands for. */
  private standIn(call: Found["call"]): Pick<Found, "name" | "call"> | undefined {
    const { code, scope } = call;
    const own = nameOf(code) ?? "";
    const name = /.ContextMenu|^contextMenu./.test(own)
      ? "contextMenu"
      : /.Toolbar|^toolbar./.test(own) && "toolbar";
    const content = name && code.args.findLast(({ value }) => value.form === "closure")?.value;
    const helper = content ? this.evaluator.lookup.extension(["View"], own, call, call)?.member : undefined;
    const last = helper?.parameters?.at(-1);
    if (
      !name ||
      !content ||
      !helper ||
      !last ||
      last.name === "preview" ||
      !/-> *(some |(?!Void)[A-Z])/.test(last.type)
    )
      return undefined;
    const hasOwnRows = everythingIn(builderOf(helper)).some(
      (part) =>
        part.form === "call" &&
        nameOf(part) === name &&
        !part.args.some(({ value }) => isPassedOn(value, helper)),
    );
    if (hasOwnRows) return undefined;
    this.standsIn.add(helper);
    return { name, call: { code: { ...code, args: [{ value: content }] }, scope } };
  }

  private descend(body: readonly Expression[], outer: Scope, site: Site): void {
    let scope = outer;
    for (const statement of body) {
      this.search(statement, scope, site);
      if (statement.form === "let") scope = this.evaluator.declare(statement, scope);
    }
  }

  search(code: Expression, scope: Scope, site: Site): void {
    if (code.form === "name" || code.form === "member") this.used.add(code.name);
    if (code.form === "if") {
      // The other branch of an availability check has the same menu again.
      if (code.test.form === "literal") {
        for (const old of code.test.value ? code.otherwise : code.then)
          for (const part of everythingIn(old))
            if (part.form === "name") this.unused.add(`${part.file} ${part.name}`);
        return this.descend(code.test.value ? code.then : code.otherwise, scope, site);
      }
      if (code.otherwise.length > 0)
        return [code.then, code.otherwise].forEach((body) => this.descend(body, scope, { ...site }));
    } else if (code.form === "switch") {
      return code.branches.forEach(({ body }) => this.descend(body, scope, { ...site }));
    } else if (code.form === "closure") {
      const names = code.parameters.map((name) => [name, undefined] as const);
      return this.descend(code.body, names.length > 0 ? within(scope, names) : scope, site);
    }
    const name = code.form === "call" ? (nameOf(code) ?? "") : "";
    if (code.form === "call" && name === "menuBarExtraStyle" && nameOf(code.args[0]?.value) === "window") {
      for (const inner of everythingIn(code.callee)) this.windowStyled.add(inner);
    }
    const inside = OWN_WINDOW.test(name) ? { ...site } : site;
    for (const inner of childrenOf(code)) this.search(inner, scope, inner.form === "closure" ? inside : site);
    if (code.form !== "call") return;
    const call = { code, scope };
    const own = /ontextMenu|oolbar/.test(name) ? this.standIn(call) : undefined;
    this.all.push({ name: own?.name ?? name, call: own?.call ?? call, written: code, site });
  }
}
