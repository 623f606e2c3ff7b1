import { everythingIn, type Expression, type Member, nameOf } from "../swift/code";
import type { Evaluator } from "../swift/evaluator";
import { type Bound, openScope, type Scope } from "../swift/scope";
import { builderOf, Calls } from "./calls";

// A view or a helper may be given the rows of its menu. Such a menu is read once for each place that gives them.

/** A scope of a member as one place calls it. */
export interface Use {
  scope: Scope;
  /** Where the rows are written. */
  caller: Member;
  /** The same for uses that give the same. */
  key: string;
  givesRows: boolean;
}

const MOST_USES = 24;
const MOST_HOPS = 4;

function mayHoldRows(name: string, type: string, isBuilder: boolean): boolean {
  if (isBuilder || /^(Any)?View\??$|^(some|any) View|^\w*(Content|MenuItems)\??$/.test(type)) return true;
  if (type.includes("->")) return !/-> *(Void|Bool|\(\))[)?]*$/.test(type);
  return type.startsWith("[") && /item|action|option|command|menu|entr/i.test(`${name} ${type}`);
}

/** What else a call says that may show or hide a row: which arguments it gives, and the constant ones. */
function settingsOf(code: Expression): string {
  const isConstant = (value: Expression): boolean =>
    value.form === "literal" || (value.form === "member" && !value.base);
  return (code.form === "call" ? code.args : [])
    .map(({ label, value }) => `${label}:${isConstant(value) ? value.text : ""}`)
    .join();
}

/** Finds who calls a member, or makes the view that it is part of. */
export class Callers {
  private readonly searched = new Map<Member, Calls>();

  constructor(private readonly evaluator: Evaluator) {}

  /** The parameters and properties, left to the caller, that some content may get rows or whole titles from. */
  private inputs(content: Bound, member: Member): string[] {
    const { owner, parameters = [] } = member;
    const found = new Set<string>();
    const seen = new Set<Expression>();
    const visit = ({ code, scope }: Bound): void => {
      if (seen.has(code)) return;
      seen.add(code);
      const parts = everythingIn(code);
      const titles = new Set(
        parts.map(
          (part) =>
            part.form === "call" &&
            /^(Button|Label|Menu|Toggle)$/.test(part.callee.text) &&
            !part.args[0]?.label &&
            part.args[0]?.value,
        ),
      );
      for (const part of parts) {
        const name =
          (part.form === "name" || (part.form === "member" && part.base?.text === "self")) && part.name;
        if (!name || /^\p{Lu}/u.test(name)) continue;
        const parameter = member.name !== "body" && parameters.find((each) => each.name === name);
        const local = this.evaluator.lookup.local(name, scope);
        const own = local || !owner.name ? [] : (owner.members.get(name) ?? []);
        const [stored] = owner.isStruct
          ? own.filter((each) => !each.parameters && (each.changes || each.body.length === 0))
          : [];
        const isBuilder = stored !== undefined && /@\w*Builder\b/.test(stored.syntax.text);
        const type = (parameter || (stored && (isBuilder || !stored.wrapped) && stored) || undefined)?.type;
        if (type && (mayHoldRows(name, type, isBuilder) || titles.has(part))) found.add(name);
        if (local?.value && !parameter) visit(local.value);
        for (const each of stored ? [] : own.filter(({ type }) => /View|Content|\[/.test(type)))
          for (const inner of each.body) visit({ code: inner, scope: openScope(each) });
      }
    };
    visit(content);
    return [...found];
  }

  private callsIn(member: Member, scope?: Scope): Calls {
    const calls = (!scope && this.searched.get(member)) || new Calls(this.evaluator);
    if (calls.all.length === 0) calls.search(builderOf(member), scope ?? openScope(member), { member });
    if (!scope) this.searched.set(member, calls);
    return calls;
  }

  /** A call in a member, in the scope that it has when the member is called so. */
  rescoped<B extends Bound>(call: B, member: Member, scope: Scope): B | undefined {
    const found = this.callsIn(member, scope).all.find(({ written }) => written === call.code);
    return found && { ...call, scope: found.call.scope };
  }

  private sites(name: string): { call: Bound; caller: Member }[] {
    const { declarations } = this.evaluator;
    if (!/^\w+$/.test(name)) return [];
    const pattern = new RegExp(`(?<!(?:struct|func) )\\b${name}(<[^>\\n]*>)?\\s*[({]`);
    return declarations.texts
      .matching(pattern)
      .flatMap((text) => declarations.load(text)?.members ?? [])
      .filter(
        ({ name, owner, syntax }) =>
          name && !owner.conformances.includes("PreviewProvider") && pattern.test(syntax.text),
      )
      .flatMap((caller) =>
        this.callsIn(caller).all.flatMap(({ written, call }) =>
          nameOf(written) === name ? { call: { code: written, scope: call.scope }, caller } : [],
        ),
      );
  }

  /** The scope that a call gives a member, if it is a call of that member or of its type. */
  private entered(member: Member, { code, scope }: Bound, isFunction: boolean): Scope | undefined {
    const { lookup } = this.evaluator;
    if (code.form !== "call") return undefined;
    if (!isFunction) {
      const isOwn = lookup.typeNamed({ code: code.callee, scope }) === member.owner;
      return isOwn ? openScope(member, lookup.instanceScope(member.owner, { code, scope })) : undefined;
    }
    const called = lookup.invocation({ code, scope });
    if (called) return called.member === member ? called.scope : undefined;
    const isOwn = lookup.member(member.owner, member.name, code.args, code.file) === member;
    const isAdded = member.owner.name === "View" || member.owner.isProtocol;
    return isOwn && isAdded ? lookup.invoke(member, openScope(member), code.args, scope).scope : undefined;
  }

  private givesRows(value: Bound): boolean {
    const { evaluator } = this;
    const { code, scope } = evaluator.argument(value);
    if (code.form === "closure" || code.form === "string") return true;
    if (code.form === "call" && (/^\p{Lu}/u.test(code.callee.text) || evaluator.applied({ code, scope })))
      return true;
    const call: Expression = { ...code, form: "call", callee: code, args: [] };
    if (evaluator.lookup.invocation({ code: call, scope })?.member.parameters) return true;
    return evaluator.entries(value).some(({ isOpen }) => !isOpen);
  }

  /** Empty if the content needs no caller, or none gives it rows. */
  usesOf(content: Bound, member: Member, hops = 0): Use[] {
    const inputs = hops < MOST_HOPS ? this.inputs(content, member) : [];
    if (inputs.length === 0) return [];
    const isFunction = member.parameters?.some(({ name }) => inputs.includes(name)) ?? false;
    const uses = new Map<string, Use>();
    // All that give nothing show the member's own menu, whatever else they pass.
    const add = (use: Use): unknown =>
      use.givesRows
        ? uses.has(use.key) || uses.set(use.key, use)
        : uses.has("") || uses.set("", { ...use, scope: openScope(member), caller: member });
    for (const { call, caller } of this.sites(isFunction ? member.name : member.owner.name)) {
      const valuesIn = (scope: Scope): Bound[] =>
        inputs.flatMap((name) => this.evaluator.lookup.local(name, scope)?.value ?? []);
      const plain = caller === member ? undefined : this.entered(member, call, isFunction);
      if (!plain || uses.size >= MOST_USES) continue;
      const values = valuesIn(plain).map((value) => this.evaluator.argument(value));
      const items = values.map(({ code }) => ({ value: code }));
      const outer = this.usesOf(
        { code: { ...call.code, form: "list", items }, scope: call.scope },
        caller,
        hops + 1,
      );
      const own = values.map(({ code }) => code.text.replace(/\s+/g, "")).join();
      // A name means something else in another type.
      const rows = /^\{[^]*\b\p{Lu}/u.test(own) ? own : `${caller.owner.name} ${own}`;
      const key = `${rows} ${settingsOf(call.code)}`;
      if (outer.length === 0)
        add({ scope: plain, caller, key, givesRows: values.some((each) => this.givesRows(each)) });
      for (const use of outer) {
        const again = this.rescoped(call, caller, use.scope);
        const scope = again && this.entered(member, again, isFunction);
        if (scope) add({ ...use, scope, key: `${key} ${use.key}` });
      }
    }
    return [...uses.values()].some(({ givesRows }) => givesRows) ? [...uses.values()] : [];
  }
}
