import { nearestFirst } from "../nearness";
import {
  bindArguments,
  defaultsOf,
  delegation,
  isSetOnce,
  matched,
  memberwise,
  type Names,
  overloads,
  passed,
} from "./arguments";
import { type Argument, type Expression, type Member, nameOf, type Of, type SwiftType } from "./code";
import type { Declarations } from "./declarations";
import { type Bound, type Invocation, isReal, type Scope, topScope, within } from "./scope";

const INTEGERS = ["Int", "BinaryInteger"];
const REALS = ["Double", "CGFloat", "Float", "TimeInterval", "BinaryFloatingPoint"];

function outerScopes({ outer }: SwiftType): Scope[] {
  return outer ? [topScope(outer), ...outerScopes(outer)] : [];
}

/** Finds what a name refers to among the app's declarations. */
export class Lookup {
  private readonly caseLists = new Map<Expression, { type: SwiftType; cases: { value: Bound }[] }>();

  constructor(
    private readonly declarations: Declarations,
    private readonly reduce: (bound: Bound) => Bound,
  ) {}

  local(name: string, scope: Scope | undefined): { value?: Bound } | undefined {
    for (; scope; scope = scope.parent) if (scope.names.has(name)) return { value: scope.names.get(name) };
    return undefined;
  }

  self(scope: Scope): Bound | undefined {
    return this.local("self", scope)?.value;
  }

  /** `self.name`: what the initializer was given, whatever hides it in a function. */
  stored(name: string, scope: Scope | undefined): Bound | undefined {
    while (scope && !scope.names.has("self")) scope = scope.parent;
    return scope?.names.get(name);
  }

  /** The app's type that an expression names. */
  typeNamed({ code, scope }: Bound): SwiftType | undefined {
    if (code.form !== "name" && code.form !== "member") return undefined;
    // Most names are of no type, and are asked about several times.
    if (code.name !== "Self" && !code.name.includes(".") && !this.declarations.texts.hasType(code.name))
      return undefined;
    if (code.form === "name") return this.declarations.type(code.name, code.file, scope.type);
    if (!code.base) return undefined;
    const path = code.text.length < 300 && /^[\p{L}\w.`]+$/u.test(code.text) && code.text.replaceAll("`", "");
    if (!path || !path.endsWith(`.${code.name}`)) return undefined;
    return this.declarations.type(path, code.file, scope.type);
  }

  /** A type's own member, or one that it inherits. Private ones can share a name, so the asking file's comes first. */
  member(
    type: SwiftType,
    name: string,
    args: readonly Argument[] | undefined,
    file: string,
  ): Member | undefined {
    const pick = ({ members }: SwiftType): Member | undefined => {
      const all = overloads(members.get(name), args);
      if (all.length < 2) return all[0];
      return nearestFirst(
        all.map((member) => ({ member, path: member.file })),
        file,
      )[0]?.member;
    };
    let found = pick(type);
    for (const parent of found ? [] : this.declarations.ancestry(type).slice(1)) found ??= pick(parent);
    return found;
  }

  /** The scope of the members of a value made by a call such as `ZoomItems(model: model)`. */
  instanceScope(type: SwiftType, instance: Bound): Scope {
    let args = instance.code.form === "call" ? instance.code.args : [];
    let { scope } = instance;
    const all = type.members.get("init");
    let [initializer] = overloads(all, args);
    for (let hops = 0; initializer && hops < 5; hops++) {
      const inner = delegation(initializer);
      if (!inner) break;
      [args, scope] = [inner.args, this.invoke(initializer, topScope(type), args, scope).scope];
      const outer: Member = initializer;
      initializer = overloads(all, args).find((each) => each !== outer);
    }
    const given = initializer
      ? this.initialized(initializer, bindArguments(initializer, args, scope))
      : memberwise(type, args).map(
          ([name, value]) => [name, passed(value, type.members.get(name)?.[0]?.type, type, scope)] as const,
        );
    return within(topScope(type), [...(initializer ? [] : defaultsOf(type)), ...given, ["self", instance]]);
  }

  /** The type that stands before a member's dot, or is left unsaid there. */
  private typeBefore({ base, of, file }: Of<"member">, scope: Scope): SwiftType | undefined {
    if (base) return this.typeNamed({ code: base, scope });
    return of && this.declarations.type(of.type, of.inside?.file ?? file, of.inside ?? scope.type);
  }

  /** Each argument is taken to be stored under its own name, unless the initializer assigns that property. */
  private initialized({ body, owner }: Member, args: Names): Names {
    const scope = within(topScope(owner), args);
    const assigned = body.flatMap((code): Names => {
      const name = code.form === "binary" && code.operator === "=" && nameOf(code.left);
      const member = name && owner.members.get(name)?.[0];
      return member && (!member.changes || isSetOnce(member))
        ? [[name, passed(code.right, member.type, owner, scope)]]
        : [];
    });
    const lasts = ([name]: Names[number]): boolean => {
      const member = owner.members.get(name)?.[0];
      return (
        !member?.changes ||
        isSetOnce(member) ||
        (member.wrapped === true && !/@(State|Published)\b/.test(member.syntax.text))
      );
    };
    return [...args.filter(lasts), ...assigned];
  }

  /** The call of a framework's own initializer that one which the app adds to that type comes to. */
  delegated({ code, scope }: Bound<Of<"call">>): Bound<Of<"call">> | undefined {
    const own = overloads(this.typeNamed({ code: code.callee, scope })?.members.get("init"), code.args);
    const member = own.find((each) => matched(each, code.args).fits);
    const inner = member && delegation(member);
    if (!member || !inner) return undefined;
    return {
      code: { ...code, args: inner.args },
      scope: this.invoke(member, topScope(member.owner), code.args, scope).scope,
    };
  }

  /** Where the members of a value or of a type are looked up. */
  scopesOf(owner: Bound): Scope[] {
    const { code } = owner;
    const named = this.typeNamed(owner);
    if (named) return [topScope(named)];
    const made = code.form === "call" && this.typeNamed({ code: code.callee, scope: owner.scope });
    if (made) return [this.instanceScope(made, owner)];
    const isNumber = code.form === "literal" && typeof code.value === "number";
    const builtIn = code.form === "string" ? ["String"] : isNumber && (isReal(owner) ? REALS : INTEGERS);
    const types = builtIn
      ? builtIn.flatMap((name) => this.declarations.type(name, code.file) ?? [])
      : this.enumerationsOf(owner);
    // The cases of a package's enumeration are not known, but what the app adds to it is.
    const foreign =
      types.length === 0 && code.form === "member" && !code.base && this.typeBefore(code, owner.scope);
    if (foreign && !foreign.outer && !this.declarations.texts.home(foreign.name, code.file))
      types.push(foreign);
    return types.map((type) => within(topScope(type), [["self", owner]]));
  }

  /** The enumerations that `.feet` or `.custom(3)` may be a case of. */
  enumerationsOf({ code, scope }: Bound): SwiftType[] {
    const target = code.form === "call" ? code.callee : code;
    if (target.form === "name")
      return scope.type.cases.has(target.name) && !this.local(target.name, scope) ? [scope.type] : [];
    if (target.form !== "member") return [];
    const written = this.typeBefore(target, scope);
    const types = written
      ? [written]
      : target.base
        ? []
        : (this.declarations.enumerations.get(target.name) ?? []);
    return types.filter(({ cases, payloads }) => {
      const parameters = payloads.get(target.name);
      return code.form === "call"
        ? parameters && matched({ parameters }, code.args).fits
        : cases.has(target.name);
    });
  }

  /** The values that a case such as `.custom(3)` holds. */
  payload(bound: Bound): (Bound | undefined)[] | undefined {
    const { code, scope } = bound;
    const [owner] = code.form === "call" ? this.enumerationsOf(bound) : [];
    if (!owner || code.form !== "call") return undefined;
    const parameters = owner.payloads.get(nameOf(code)!);
    return bindArguments({ parameters, owner }, code.args, scope).map(([, value]) => value);
  }

  /** The entries of `Unit.allCases`. */
  cases({ code, scope }: Bound<Of<"member">>): { value: Bound }[] | undefined {
    const type = code.base && this.typeNamed({ code: code.base, scope });
    if (!type || type.cases.size === 0) return undefined;
    // Each row of a ForEach may ask for the list again.
    const known = this.caseLists.get(code);
    if (known?.type === type) return known.cases;
    const cases = [...type.cases.keys()].map((name) => ({
      value: { code: { ...code, name, text: `.${name}` }, scope },
    }));
    this.caseLists.set(code, { type, cases });
    return cases;
  }

  /** For a property whose value is unknown but whose type is the app's own, as a model's often is. A subtype must have no say. */
  private declaredScope(owner: Bound, wanted: string): Scope[] {
    const { texts } = this.declarations;
    if (!texts.mayHaveValue(wanted) || texts.isOverridden(wanted)) return [];
    const type = this.typeOf(owner);
    return type && !type.isProtocol ? [topScope(type)] : [];
  }

  /** The type that a value is declared to have, if it is the app's own. */
  private typeOf(bound: Bound): SwiftType | undefined {
    const { code, scope, type } = bound;
    const declared = type && this.declarations.type(type, code.file, scope.type);
    if (declared) return declared;
    const base = code.form === "member" && code.base;
    const owner = base && base.text !== "self" && this.reduce({ code: base, scope });
    const home = owner && (this.scopesOf(owner)[0]?.type ?? this.typeOf(owner));
    const member = owner
      ? home && this.member(home, nameOf(code)!, undefined, code.file)
      : this.invocation(bound)?.member;
    if (!member) return undefined;
    const [initial] = member.body;
    const name =
      member.type ||
      /^[^=]*?@\w+\(([\w.]+)\.self\)/.exec(member.syntax.text.slice(0, 300))?.[1] ||
      (initial?.form === "member" ? initial.base?.text : nameOf(initial));
    return name ? this.declarations.type(name, member.file, member.owner) : undefined;
  }

  /** The member that a name, a member access or a call refers to. `hints` are the types of `.name`. */
  invocation(
    { code, scope }: Bound,
    hints: readonly string[] = [],
    reducedBase?: Bound,
  ): Invocation | undefined {
    const target = code.form === "call" ? code.callee : code;
    const args = code.form === "call" ? code.args : undefined;
    if (target.form !== "name" && target.form !== "member") return undefined;
    if (target.form === "name" && this.local(target.name, scope)) return undefined;
    const base = target.form === "member" && target.base;
    let homes: Scope[];
    if (target.form === "name" || (base && base.form === "name" && base.name === "self")) {
      const self = this.self(scope);
      homes = [
        ...(self ? this.scopesOf(self) : []),
        topScope(scope.type),
        ...(target.form === "name" ? outerScopes(scope.type) : []),
        topScope(this.declarations.top),
      ];
    } else if (base) {
      const owner = reducedBase ?? this.reduce({ code: base, scope });
      homes = this.scopesOf(owner);
      if (homes.length === 0) homes = this.declaredScope(owner, target.name);
    } else {
      const hinted = hints.map((hint) => this.declarations.type(hint, code.file, scope.type));
      homes = [this.typeBefore(target, scope), ...hinted].flatMap((type) => (type ? topScope(type) : []));
    }
    for (const home of homes) {
      const member = this.member(home.type, target.name, args, code.file);
      if (member) return this.invoke(member, home, args, scope);
    }
    return undefined;
  }

  /** The `body` of the view or commands type that an expression makes. */
  bodyOf(bound: Bound): Invocation | undefined {
    const { code, scope } = bound;
    const callee = code.form === "call" ? code.callee : code;
    const named = callee.form === "member" && callee.name === "init" && callee.base ? callee.base : callee;
    const type = this.typeNamed({ code: named, scope });
    // A protocol may give its types their body.
    const member =
      type?.members.get("body")?.[0] ??
      (type?.isStruct ? this.member(type, "body", undefined, code.file) : undefined);
    return type && member && { member, scope: this.instanceScope(type, bound) };
  }

  invoke(member: Member, home: Scope, args: readonly Argument[] = [], caller = home): Invocation {
    return { member, scope: within(home, bindArguments(member, args, caller)) };
  }

  /** A method that the app adds to a type such as `View`, called on `self`. */
  extension(
    types: readonly string[],
    name: string,
    self: Bound,
    call: Bound<Of<"call">>,
  ): Invocation | undefined {
    const member = types
      .flatMap((type) => this.declarations.type(type, call.code.file) ?? [])
      .map((type) => this.member(type, name, call.code.args, call.code.file))
      .find(Boolean);
    return (
      member &&
      this.invoke(member, within(topScope(member.owner), [["self", self]]), call.code.args, call.scope)
    );
  }
}
