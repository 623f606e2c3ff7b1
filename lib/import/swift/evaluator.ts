import { LIMITS } from "../../design/limits";
import type { StringTables } from "../catalogs/tables";
import type { Notebook } from "../notes";
import { ImportError } from "../types";
import { calledValue, propertyValue } from "./builtins";
import { type Expression, type Member, nameOf, type Of, placed } from "./code";
import type { Declarations } from "./declarations";
import { straight } from "./flow";
import { englishCase, inEnglish, READ_IN_ENGLISH } from "./language";
import { entriesOf, type Entry, valuesOf } from "./lists";
import { Lookup } from "./lookup";
import { operate } from "./operators";
import { type Bound, made, type Scope, within } from "./scope";
import { typed } from "./typed";

const MAX_DEPTH = 200;
/** One value that takes more steps stays unknown, and the rest of the app is still read. */
const STEPS_FOR_A_VALUE = 40_000;

/** Follows constants, enumerations and simple functions to the expression that they stand for. It runs nothing. */
export class Evaluator {
  readonly lookup: Lookup;
  /** Above nought while a text is being worked out. */
  wording = 0;
  private depth = 0;
  private steps = 0;
  private lastStep = 0;
  /** A variable's value is asked for at each of its uses. */
  private readonly reduced = new WeakMap<Bound, Bound>();
  private readonly lists = new WeakMap<Bound, Entry[]>();

  constructor(
    readonly declarations: Declarations,
    readonly strings: StringTables,
    readonly notebook: Notebook,
    private readonly budget: number,
    /** Known if a folder was opened. */
    readonly appName?: string,
  ) {
    this.lookup = new Lookup(declarations, (bound) => this.reduce(bound));
  }

  step(at: Expression): void {
    if (++this.steps > this.budget)
      throw new ImportError("The code takes too many steps to follow.", at.line);
  }

  /** The one expression that some statements come to, after their constants. */
  result(body: readonly Expression[], outer: Scope): Bound | undefined {
    const found = straight(body);
    return (
      found && { code: found.result, scope: found.lets.reduce((at, code) => this.declare(code, at), outer) }
    );
  }

  declare(code: Of<"let">, scope: Scope): Scope {
    this.step(code);
    const type = code.isChange ? this.lookup.local(code.name, scope)?.value?.type : code.type;
    return within(scope, [[code.name, { code: type ? typed(code.value, type) : code.value, scope, type }]]);
  }

  /** The statements that an `if` or a `switch` runs, if that is known. */
  chosen({ code, scope }: Bound<Of<"if" | "switch">>): Expression[] | undefined {
    if (code.form === "if") {
      const test = this.constant({ code: code.test, scope });
      return typeof test === "boolean" ? (test ? code.then : code.otherwise) : undefined;
    }
    const reduced = this.reduce({ code: code.subject, scope });
    const subject = this.caseOf(reduced);
    const [type] = subject ? this.lookup.enumerationsOf(reduced) : [];
    for (const { test, body } of code.branches) {
      // Most cases are told from the subject by their name alone.
      const isOther =
        subject &&
        test?.form === "binary" &&
        test.operator === "~=" &&
        test.left === code.subject &&
        test.right.form === "member" &&
        test.right.name !== subject &&
        type?.cases.has(test.right.name);
      const matches = !test || (!isOther && this.constant({ code: test, scope }));
      if (matches !== false) return matches === true ? body : undefined;
    }
    return undefined;
  }

  /** A string, a number, a flag or nil. */
  constant(bound: Bound): string | number | boolean | null | undefined {
    const { code, scope } = this.reduce(bound);
    if (code.form === "literal") return code.value;
    if (code.form !== "string") return undefined;
    let text = "";
    for (const part of code.parts) {
      const value = typeof part === "string" ? part : this.deeper(() => this.constant({ code: part, scope }));
      if (value === undefined) return undefined;
      text += String(value);
      if (text.length > LIMITS.text) return text;
    }
    return text;
  }

  /** `feet` for `.feet`, `Unit.feet` and `.feet(3)`. `reduced` has been reduced. */
  caseOf(reduced: Bound): string | undefined {
    const { code } = reduced;
    const isCase = (code.form === "member" && !code.base) || this.lookup.enumerationsOf(reduced).length > 0;
    return isCase ? nameOf(code) : undefined;
  }

  /** The same for two expressions that are known to be equal: constants and enumeration cases. */
  identity(bound: Bound): string | undefined {
    const reduced = this.reduce(bound);
    const { code } = reduced;
    const name = this.caseOf(reduced) ?? (code.form === "member" && this.lookup.typeNamed(reduced)?.name);
    if (!name) return code.form === "call" ? this.staticName(bound) : JSON.stringify(this.constant(reduced));
    const held = this.lookup.payload(reduced)?.map((each) => each && this.deeper(() => this.identity(each)));
    return held?.includes(undefined) ? undefined : `.${name}${held ? `(${held.join()})` : ""}`;
  }

  /** A structure's static constants, such as those of an option set, serve as its cases. */
  private staticName(bound: Bound): string | undefined {
    let last: Bound | undefined;
    const end = this.reduce(bound, [], (each) => {
      if (each.code.form !== "call") last = each;
      return false;
    });
    const member = last && this.lookup.invocation(last)?.member;
    const isOwn =
      member?.body[0] === end.code && /^[^=]*\bstatic let\b/.test(member.syntax.text.slice(0, 200));
    const type =
      isOwn && end.code.form === "call" && this.lookup.typeNamed({ ...end, code: end.code.callee });
    return type && type === member.owner ? `.${member.name}` : undefined;
  }

  rawValue(bound: Bound): Bound | undefined {
    const { code, scope } = bound;
    const [home] = this.lookup.scopesOf(bound);
    if ((code.form !== "member" && code.form !== "name") || !home?.type.cases.has(code.name))
      return undefined;
    const raw = home.type.cases.get(code.name);
    if (raw) return { code: typed(raw, home.type.conformances[0] ?? ""), scope };
    if (!/^(U?Int\d*|Double|CGFloat)$/.test(home.type.conformances[0] ?? "")) return made(bound, code.name);
    let next = 0;
    for (const [name, value] of home.type.cases) {
      if (value?.form === "literal") next = Number(value.value);
      if (name === code.name) break;
      next++;
    }
    return made(bound, next);
  }

  /** What a list holds, as far as the code says. */
  entries(bound: Bound): Entry[] {
    const reduced = this.reduce(bound);
    const entries = this.lists.get(reduced) ?? this.deeper(() => entriesOf(this, reduced));
    if (entries) this.lists.set(reduced, entries);
    return entries ?? [{ value: bound, isOpen: true }];
  }

  /** The values of a list, if the code says them all. */
  elements(bound: Bound): Bound[] | undefined {
    return valuesOf(this.entries(bound));
  }

  /** Guards against definitions that go round in a circle, or branch without end. */
  deeper<T>(work: () => T): T | undefined {
    if (this.depth === 0) this.lastStep = this.steps + STEPS_FOR_A_VALUE;
    if (this.depth >= MAX_DEPTH || this.steps > this.lastStep) return undefined;
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  /** What an expression stands for, or the expression itself if nothing more is known. It goes no further than where `stops`. */
  reduce(bound: Bound, hints?: readonly string[], stops?: (bound: Bound) => boolean): Bound {
    const { form } = bound.code;
    const isPlain = !hints && !stops;
    const known = isPlain && this.reduced.get(bound);
    if (known) return known;
    this.step(bound.code);
    if (!stops && (form === "string" || form === "literal" || form === "list" || form === "closure"))
      return bound;
    const next = this.deeper(() => {
      const followed = stops?.(bound) ? undefined : this.follow(bound, hints);
      const end = followed ? this.reduce(followed, hints, stops) : bound;
      // `.name` may have passed through code that did not say its type.
      const target = end.code.form === "call" ? end.code.callee : end.code;
      const isBare = bound.type && end !== bound && target.form === "member" && !target.base && !target.of;
      if (isBare) return this.reduce({ ...end, code: typed(end.code, bound.type!) }, hints, stops);
      const isUnknown = target.form === "name" || target.form === "member";
      return isUnknown && bound.type && !end.type ? { ...end, type: bound.type } : end;
    });
    if (next && isPlain) this.reduced.set(bound, next).set(next, next);
    return next ?? bound;
  }

  /** The value of a local name, without looking into members. */
  argument(bound: Bound): Bound {
    const { code, scope } = bound;
    const isOwn = code.form === "name" || (code.form === "member" && code.base?.text === "self");
    const value =
      isOwn &&
      (code.form === "name"
        ? this.lookup.local(code.name, scope)?.value
        : this.lookup.stored(code.name, scope));
    return (value && this.deeper(() => this.argument(value))) || bound;
  }

  /** The scope of a closure's body. Several parameters take one tuple apart. */
  entered({ code, scope }: Bound<Of<"closure">>, values: readonly Bound[]): Scope {
    const { parameters } = code;
    const parts = parameters.length > 1 && values.length === 1 ? (this.elements(values[0]!) ?? []) : values;
    const names = parameters.length > 0 ? parameters : values.map((_, index) => `$${index}`);
    return within(
      scope,
      names.map((name, index) => [name, parts[index]]),
    );
  }

  /** The closure that a call runs, with its arguments. It may be a function that was passed by name. */
  applied({ code, scope }: Bound<Of<"call">>): Bound<Of<"closure">> | undefined {
    const written = { code: code.callee, scope };
    const callee = this.argument(written);
    if (callee === written && callee.code.form !== "closure") return undefined;
    const values = code.args.map(({ value }) => ({ code: value, scope }));
    if (callee.code.form === "closure")
      return { code: callee.code, scope: this.entered({ code: callee.code, scope: callee.scope }, values) };
    const args = values.map(({ code: value }, index) => ({
      value: { ...value, form: "name" as const, name: `$${index}` },
      isPositional: true,
    }));
    const inner = within(
      callee.scope,
      values.map((value, index) => [`$${index}`, value]),
    );
    const called = this.lookup.invocation({ code: { ...code, callee: callee.code, args }, scope: inner });
    if (!called?.member.parameters) return undefined;
    return {
      code: { ...code, form: "closure", parameters: [], body: called.member.body },
      scope: called.scope,
    };
  }

  private follow(bound: Bound, hints?: readonly string[]): Bound | undefined {
    const { code, scope } = bound;
    if (code.form === "if" || code.form === "switch")
      return this.result(this.chosen({ code, scope }) ?? [], scope);
    if (code.form === "binary") return operate(this, { code, scope });
    if (code.form === "not") {
      const value = this.constant({ code: code.value, scope });
      return typeof value === "boolean" ? made(bound, !value) : undefined;
    }
    if (code.form === "name") {
      const local = this.lookup.local(code.name, scope);
      const self = this.lookup.self(scope);
      if (local) return local.value;
      if (code.name === "rawValue" && self) return this.rawValue(this.reduce(self));
    }
    const closure = code.form === "call" ? this.applied({ code, scope }) : undefined;
    if (closure) return this.result(closure.code.body, closure.scope);
    const target = code.form === "call" ? code.callee : code;
    const base =
      target.form === "member" && target.base ? this.reduce({ code: target.base, scope }) : undefined;
    const callee = code.form === "call" && this.argument({ code: target, scope });
    // An optional closure that is nil.
    if (callee && callee.code.form === "literal") return callee;
    const called = this.lookup.invocation(bound, hints, base);
    const english = this.wording > 0 && code.form !== "call" && this.english(bound, called?.member);
    if (english) return (this.notebook.noteFirst(READ_IN_ENGLISH, code), english);
    const builtIn =
      code.form === "member"
        ? base && this.property(base, code.name, called !== undefined)
        : code.form === "call" && !called && calledValue(this, { code, scope }, base);
    if (builtIn) return builtIn;
    const result = called && !called.member.changes && this.result(called.member.body, called.scope);
    return result ? { ...result, type: called.member.type || undefined } : undefined;
  }

  /** What the app's language setting is taken to be. */
  private english(bound: Bound, member: Member | undefined): Bound | undefined {
    const { code, scope } = bound;
    const flag = inEnglish(nameOf(code) ?? "");
    if (flag !== undefined) return made(bound, flag);
    const type =
      member?.type.includes("Lang") && this.declarations.type(member.type, member.file, member.owner);
    const name = type && englishCase(member!.name, type.name, type.cases.keys());
    return name ? { code: typed({ form: "member", name, ...placed(code) }, "Self", type), scope } : undefined;
  }

  /** `isOwn`: the app declares it. */
  private property(base: Bound, name: string, isOwn: boolean): Bound | undefined {
    const { code, scope } = base;
    if (name === "rawValue" && this.caseOf(base)) return this.rawValue(base);
    const item =
      code.form === "list" && code.items.find(({ label }, index) => label === name || String(index) === name);
    if (item) return { code: item.value, scope };
    const held =
      code.form === "call" &&
      (/^\d/.test(name)
        ? this.lookup.payload(base)?.[Number(name)]
        : this.lookup.local(name, this.lookup.scopesOf(base)[0])?.value);
    return held || (isOwn ? undefined : propertyValue(this, base, name));
  }
}
