import { createNode } from "../../design/create";
import { LIMITS } from "../../design/limits";
import { tooDeep, tooManyNodes } from "../../design/structure";
import type { AnyNode, DesignNode } from "../../design/types";
import type { Position } from "../notes";
import { ImportError } from "../types";
import { Actions } from "./actions";
import { ifRows, switchRows } from "./branches";
import { type Expression, labelled, type Member, nameOf, type Of, placed, unlabelled } from "../swift/code";
import type { Count } from "../swift/conditions";
import { CONTROLS, foreignControl, placeholder, textRow } from "./controls";
import type { Evaluator } from "../swift/evaluator";
import { optionalView } from "../swift/lists";
import { changesBy, mayLeave } from "../swift/flow";
import { type Bound, type Invocation, openScope, type Scope, within } from "../swift/scope";
import { noteWords, type Words } from "../swift/words";
import { readControl, stockCall } from "./labels";
import { forEachRows } from "./loops";
import { INERT_MODIFIER, MODIFIERS } from "./modifiers";
import { shortcutOf } from "./shortcuts";
import { Trace } from "./trace";

const CONTAINERS =
  /^(Group|AnyView|ControlGroup|(Lazy)?[HVZ]Stack|ContextMenu|ScrollView(Reader)?|GlassEffectContainer|WithPerceptionTracking)$/;
const VIEW_TYPES = ["View", "Button", "Toggle"];

const MOST_CLOSURES = 60;

/** In a list's context menu: the closure's parameter, and the counts for which this code is reached. */
export interface Selection {
  ids: Bound;
  counts: readonly Count[];
}

type Readers = ReadonlyMap<string, (views: Views, call: Bound<Of<"call">>) => DesignNode[]>;

/** What a modifier says about a row that matters only once the row's place is known. */
export type Style = "placement" | "palette" | "labelStyle" | "pickerStyle" | "accessibilityLabel";

/** Reads the views of a menu as its rows. */
export class Views {
  readonly actions: Actions;
  readonly trace = new Trace();
  /** Rows that were a bare `Text`, and so are dimmed except as a picker's options. */
  readonly texts = new WeakSet<AnyNode>();
  /** Buttons with an empty closure. */
  readonly idle = new WeakSet<AnyNode>();
  readonly tags = new WeakMap<AnyNode, Bound>();
  /** The items that were given a shortcut, with its place. */
  readonly shortcutPlaces = new Map<AnyNode, Position>();
  /** By surface, the member that it is named for. */
  readonly homes = new Map<string, Member>();
  /** The first name that no file in view declares. */
  missing?: Expression;
  /** The members and the calls that have been read as rows. */
  readonly read = new WeakSet<Member | Expression>();
  private readonly styles = new Map<string, string>();
  private readers?: Readers;
  /** The members being read, each with the elements that it is being read for. */
  private readonly running = new Map<Member, Set<string>>();
  private element = "";
  private closures = 0;
  private depth = 0;
  private count = 0;

  constructor(readonly evaluator: Evaluator) {
    this.actions = new Actions(evaluator);
  }

  /** The code that a row came from. */
  placeOf({ id }: AnyNode): Position {
    return this.trace.controls.get(id) ?? { line: 1 };
  }

  /** Remembers where a node's title is from, and says so if it is not the text that people will read. */
  titled(node: AnyNode, words: Words | undefined, control: Expression): void {
    this.trace.worded(node, { title: words, onTitle: words?.other });
    if (words?.madeFrom) this.missing ??= control;
    this.trace.made(node, control);
    noteWords(this.evaluator, words, control, node);
  }

  styleOf({ id }: AnyNode, style: Style): string | undefined {
    return this.styles.get(`${id} ${style}`);
  }

  /** The innermost modifier wins. */
  setStyle(row: AnyNode, style: Style, value: string | undefined): void {
    if (value && !this.styleOf(row, style)) this.styles.set(`${row.id} ${style}`, value);
  }

  /** Reads rows in a place that has views of its own, or none. They do not reach into submenus. */
  rowsAmong(readers: Readers | undefined, content: Bound, selection?: Selection): DesignNode[] {
    const outer = this.readers;
    this.readers = readers;
    const rows = this.rows(content, selection);
    this.readers = outer;
    return rows;
  }

  /** The edge of a section or a group, where SwiftUI draws a separator if there are rows on both sides. */
  boundary(): DesignNode {
    const node = createNode("separator", {});
    this.trace.boundaries.add(node.id);
    return node;
  }

  withBoundariesDrawn(rows: readonly DesignNode[]): DesignNode[] {
    const drawn: DesignNode[] = [];
    rows.forEach((row, index) => {
      const idle = [drawn.at(-1), rows[index + 1]].some((other) => !other || other.kind === "separator");
      if (!this.trace.boundaries.has(row.id) || !idle) drawn.push(row);
    });
    return drawn;
  }

  submenu(at: Expression, content: Bound | undefined, selection?: Selection): DesignNode[] {
    if (this.depth++ > LIMITS.depth) throw new ImportError(tooDeep().message, at.line);
    const rows = content ? this.withBoundariesDrawn(this.rowsAmong(undefined, content, selection)) : [];
    this.depth--;
    return rows;
  }

  /** Reads the statements of a builder in turn, each in the scope of the constants above it. */
  each(body: readonly Expression[], outer: Scope, read: (statement: Bound) => DesignNode[]): DesignNode[] {
    let scope = outer;
    const rows: DesignNode[][] = [];
    // A function that returns its view is no builder, and what it does before is not a row.
    const returns = body.at(-1)?.leaves;
    for (const code of body) {
      if (code.form === "let") scope = this.evaluator.declare(code, scope);
      else if (returns && !mayLeave(code))
        for (const change of changesBy(code)) scope = this.evaluator.declare(change, scope);
      else rows.push(this.trace.record({ code, scope }, body, read));
      if (code.form !== "if" && code.form !== "switch") continue;
      const chosen = mayLeave(code) ? this.evaluator.chosen({ code, scope }) : undefined;
      if (chosen?.some(({ leaves }) => leaves)) break;
      if (code.form === "if" && code.text.startsWith("guard"))
        for (const each of code.otherwise)
          if (each.form === "let") scope = this.evaluator.declare(each, scope);
    }
    return rows.flat();
  }

  /** Reads a member. Undefined if it is being read already, as a menu of folders would be. */
  run({ member, scope }: Invocation, read: (statement: Bound) => DesignNode[]): DesignNode[] | undefined {
    const { element } = this;
    const elements = this.running.get(member) ?? new Set();
    if (elements.has(element) || elements.size > LIMITS.depth) return undefined;
    this.running.set(member, elements.add(element));
    this.read.add(member);
    const result = this.each(member.body, scope, read);
    elements.delete(element);
    return result;
  }

  /** Reads the rows of one element of a list. Their view may be used again for the elements of a submenu. */
  forElement(element: Bound, content: Bound): DesignNode[] {
    const outer = this.element;
    this.element = this.evaluator.reduce(element).code.text;
    const rows = this.rows(content);
    this.element = outer;
    return rows;
  }

  /** In an extension of `View`, what a modifier without a dot is called on. */
  private receiver(scope: Scope): Bound | undefined {
    return VIEW_TYPES.includes(scope.type.name) ? this.evaluator.lookup.self(scope) : undefined;
  }

  /** The property, the function or the `body` of the type that an expression refers to. */
  definition(bound: Bound): Invocation | undefined {
    const { evaluator } = this;
    const { code, scope } = bound;
    const found =
      evaluator.lookup.bodyOf(bound) ??
      evaluator.lookup.invocation(bound) ??
      // A function that is passed by name, as in `content: rows`, is called with nothing.
      (code.form === "call"
        ? undefined
        : evaluator.lookup.invocation({
            code: { form: "call", callee: code, args: [], ...placed(code) },
            scope,
          }));
    const isModifier =
      found?.member.owner.name === "View" &&
      code.form === "call" &&
      (code.callee.form === "member" || MODIFIERS.has(found.member.name) || this.receiver(scope));
    return found && !isModifier && found.member.body.length > 0 ? found : undefined;
  }

  rows(given: Bound, selection?: Selection): DesignNode[] {
    const { evaluator } = this;
    const passed = evaluator.argument(given);
    const bound = optionalView(evaluator, passed) ?? passed;
    const { code, scope } = bound;
    const read = (statement: Bound): DesignNode[] => this.rows(statement, selection);
    evaluator.step(code);
    if (code.form === "literal" && code.value === null) return [];
    if (code.form === "closure") return this.each(code.body, scope, read);
    if (code.form === "if" || code.form === "switch") {
      const chosen = evaluator.chosen({ code, scope });
      if (chosen) return this.each(chosen, scope, read);
      return code.form === "if"
        ? ifRows(this, { code, scope }, selection)
        : switchRows(this, { code, scope }, (statement) => this.rows(statement));
    }
    if (code.form === "binary" && code.operator === "+") return [textRow(this, bound)];
    const defined = this.definition(bound);
    if (defined) return this.run(defined, read) ?? [placeholder(this, code, "contains itself")];
    const required = this.required(bound, read);
    if (required) return required;
    const unknown = `is not a ${this.readers ? "control" : "menu item"} whose code was found`;
    const rows = (code.form === "call" && this.call({ code, scope }, selection)) ||
      this.workedOut(bound, selection) || [
        placeholder(this, code, nameOf(code) ? unknown : "could not be read"),
      ];
    this.read.add(code);
    for (const row of rows) this.trace.made(row, code);
    return rows;
  }

  /** A protocol's extension shows a view that each of its types has. The first that has rows stands for all. */
  private required(
    { code, scope }: Bound,
    read: (statement: Bound) => DesignNode[],
  ): DesignNode[] | undefined {
    const { declarations, lookup, notebook } = this.evaluator;
    const name = scope.type.isProtocol && /^(?:self\.)?(\w+)$/.exec(code.text)?.[1];
    if (!name || lookup.self(scope)) return undefined;
    const members = declarations.texts
      .matching(new RegExp(`\\bvar ${name}\\b`))
      .flatMap((text) => declarations.load(text)?.members ?? [])
      .filter((each) => each.name === name && declarations.ancestry(each.owner).includes(scope.type));
    for (const member of members) {
      const rows = this.run({ member, scope: openScope(member) }, read) ?? [];
      if (!rows[0]) continue;
      if (members.length > 1)
        notebook.note(
          `Each type has its own “${name}”. This is that of ${member.owner.name}.`,
          code,
          rows[0],
        );
      return rows;
    }
    return members.length > 0 ? [] : undefined;
  }

  /** A view that is held in a value, such as an element's property. */
  private workedOut(bound: Bound, selection?: Selection): DesignNode[] | undefined {
    const reduced = this.evaluator.reduce(bound);
    const isView = reduced.code !== bound.code && /^(call|closure|if)$/.test(reduced.code.form);
    return isView ? this.nested(reduced, selection) : undefined;
  }

  /** A closure can be passed to itself. */
  private nested(content: Bound, selection?: Selection): DesignNode[] | undefined {
    if (this.closures >= MOST_CLOSURES) return undefined;
    this.closures++;
    const rows = this.rows(content, selection);
    this.closures--;
    return rows;
  }

  private call(call: Bound<Of<"call">>, selection?: Selection): DesignNode[] | undefined {
    const { evaluator } = this;
    const { code, scope } = call;
    const { callee } = code;
    const name = nameOf(callee.form === "member" && callee.name === "init" ? callee.base : callee) ?? "";
    if (name === "subscript") return undefined;
    const closure = evaluator.applied(call);
    if (closure) return this.nested(closure, selection);
    if (evaluator.argument({ code: callee, scope }).code.form === "literal") return [];
    if (/^[a-z]/.test(name)) {
      const inView = MODIFIERS.has(name) ? evaluator.lookup.self(scope) : this.receiver(scope);
      const base = callee.form === "member" && callee.base ? { code: callee.base, scope } : inView;
      // `model.menuItems()` has no view before its dot.
      const isView =
        base &&
        (base === inView ||
          base.code.form === "call" ||
          MODIFIERS.has(name) ||
          INERT_MODIFIER.test(name) ||
          this.definition(base) ||
          evaluator.argument(base) !== base);
      return isView ? this.modified(base, name, call, selection) : undefined;
    }
    if (++this.count > 4 * LIMITS.nodes) throw tooManyNodes();
    const reader = this.readers?.get(name);
    if (reader) return reader(this, call);
    const control = CONTROLS.get(name);
    if (control) return [control(this, stockCall(evaluator, call))];
    if (name === "EmptyView" || name === "Spacer") return [];
    if (name === "Section") return this.section(call, selection);
    if (name === "ForEach") return forEachRows(this, call);
    const content =
      CONTAINERS.test(name) && (labelled(code, "content", "menuItems") ?? unlabelled(code).at(-1));
    if (!content) return foreignControl(this, call);
    const rows = this.rows({ code: content, scope }, selection);
    if (name === "ControlGroup" && code.args.length > 1)
      evaluator.notebook.note("The label of this group of controls was left out.", code, rows[0]);
    return rows;
  }

  private modified(base: Bound, name: string, call: Bound<Of<"call">>, selection?: Selection): DesignNode[] {
    const { evaluator } = this;
    const known = MODIFIERS.get(name);
    const [first] = call.code.args;
    const custom =
      name === "modifier" &&
      first &&
      evaluator.lookup.bodyOf(evaluator.reduce({ code: first.value, scope: call.scope }));
    const added =
      custom || (known && name !== "keyboardShortcut")
        ? undefined
        : evaluator.lookup.extension(VIEW_TYPES, name, base, call);
    const own = custom
      ? { ...custom, scope: within(custom.scope, [[custom.member.parameters?.[0]?.name ?? "", base]]) }
      : added && !(known && shortcutOf(evaluator, call)) && added;
    const inlined = own && this.run(own, (statement) => this.rows(statement, selection));
    if (inlined) return inlined;
    const rows = this.rows(base, selection);
    if (known) known(this, rows, call, first && { code: first.value, scope: call.scope });
    else if (!INERT_MODIFIER.test(name))
      evaluator.notebook.noteOnce(`The modifier “${name.slice(0, 100)}” was left out.`, call.code, rows[0]);
    return rows;
  }

  private section(call: Bound<Of<"call">>, selection?: Selection): DesignNode[] {
    const { label, content } = readControl(this.evaluator, call, "content");
    const header = label.words && createNode("header", { title: label.words.text });
    if (header) this.titled(header, label.words, call.code);
    return [
      this.boundary(),
      ...(header ? [header] : []),
      ...(content ? this.rows(content, selection) : []),
      this.boundary(),
    ];
  }
}
