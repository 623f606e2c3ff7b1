import { Notebook } from "../notes";
import { type Argument, type Expression, type Member, nameOf, type Of, type SwiftType } from "./code";
import type { Declarations } from "./declarations";

export interface Scope {
  type: SwiftType;
  names: ReadonlyMap<string, Bound | undefined>;
  parent?: Scope;
}

/** An expression with the scope in which its names have their meaning. */
export interface Bound<E extends Expression = Expression> {
  code: E;
  scope: Scope;
}

/** A member of this file, ready to run: `scope` has its arguments and its `self`. */
export interface Invocation {
  member: Member;
  scope: Scope;
}

export function topScope(type: SwiftType): Scope {
  return { type, names: new Map() };
}

/** A name with no value hides an outer one, and stands for something that only the running app knows. */
export function within(parent: Scope, names: Iterable<readonly [string, Bound | undefined]>): Scope {
  return { type: parent.type, names: new Map(names), parent };
}

/** Finds what a name refers to among the file's declarations. */
export abstract class Lookup extends Notebook {
  /** By the names of their cases, since `.feet` does not say its type. */
  private readonly enumerations = new Map<string, SwiftType[]>();

  constructor(
    readonly declarations: Declarations,
    notes: Notebook["notes"],
  ) {
    super(notes);
    for (const type of declarations.types.values()) {
      for (const name of type.cases.keys())
        this.enumerations.set(name, [...(this.enumerations.get(name) ?? []).slice(0, 20), type]);
    }
  }

  abstract reduce(bound: Bound): Bound;

  protected local(name: string, scope: Scope | undefined): { value?: Bound } | undefined {
    for (; scope; scope = scope.parent) if (scope.names.has(name)) return { value: scope.names.get(name) };
    return undefined;
  }

  self(scope: Scope): Bound | undefined {
    return this.local("self", scope)?.value;
  }

  /** The type of this file that an expression names. */
  typeNamed({ code, scope }: Bound): SwiftType | undefined {
    const name = code.form === "call" ? undefined : nameOf(code);
    return name === "Self" ? scope.type : name ? this.declarations.types.get(name) : undefined;
  }

  /** The scope of the members of a value made by a call such as `ZoomItems(model: model)`. */
  instanceScope(type: SwiftType, instance: Bound): Scope {
    const args = instance.code.form === "call" ? instance.code.args : [];
    const bind = (value: Expression): Bound => ({ code: value, scope: instance.scope });
    const stored = [...type.members.values()].flatMap(([member]) =>
      member && member.body.length === 0 ? member.name : [],
    );
    const initializer = type.members.get("init")?.find((member) => this.accepts(member, args));
    // An initializer is taken to store each argument under its own name. A trailing closure is the last property.
    const given = initializer
      ? this.bindArguments(initializer, args, instance.scope)
      : args.map(
          ({ label, value }) =>
            [
              label ?? stored.findLast((name) => !args.some((arg) => arg.label === name)) ?? "",
              bind(value),
            ] as const,
        );
    return within(topScope(type), [...given, ["self", instance]]);
  }

  private accepts({ parameters }: Member, args: readonly Argument[] | undefined): boolean {
    if (!parameters || !args) return !parameters;
    return (
      args.length <= parameters.length &&
      args.every(({ label }) => !label || parameters.some((each) => each.label === label))
    );
  }

  private bindArguments(
    member: Member,
    args: readonly Argument[],
    scope: Scope,
  ): [string, Bound | undefined][] {
    const rest = [...args];
    const parameters = member.parameters ?? [];
    return parameters.map(({ label, name, fallback }, index) => {
      const [next] = rest;
      const trailing =
        next?.value.form === "closure" && !next.label && (!fallback || index === parameters.length - 1);
      if (next && (next.label === label || trailing)) return [name, { code: rest.shift()!.value, scope }];
      return [name, fallback && { code: fallback, scope: topScope(member.owner) }];
    });
  }

  /** Where the members of a value or of a type are looked up. */
  protected scopesOf(owner: Bound): Scope[] {
    const { code } = owner;
    const named = this.typeNamed(owner);
    if (named) return [topScope(named)];
    const made = code.form === "call" && this.typeNamed({ code: code.callee, scope: owner.scope });
    if (made) return [this.instanceScope(made, owner)];
    if (code.form !== "member") return [];
    const written = code.base && this.typeNamed({ code: code.base, scope: owner.scope });
    const types = written ? [written] : code.base ? [] : (this.enumerations.get(code.name) ?? []);
    return types
      .filter((type) => type.cases.has(code.name))
      .map((type) => within(topScope(type), [["self", owner]]));
  }

  /** The member of this file that a name, a member access or a call refers to. `hints` are the types of `.name`. */
  invocation({ code, scope }: Bound, hints: readonly string[] = []): Invocation | undefined {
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
        topScope(this.declarations.types.get("")!),
      ];
    } else if (base) homes = this.scopesOf(this.reduce({ code: base, scope }));
    else homes = hints.flatMap((hint) => this.declarations.types.get(hint) ?? []).map(topScope);
    for (const home of homes) {
      const member = home.type.members.get(target.name)?.find((each) => this.accepts(each, args));
      if (member) return this.invoke(member, home, args, scope);
    }
    return undefined;
  }

  invoke(member: Member, home: Scope, args: readonly Argument[] = [], caller = home): Invocation {
    return { member, scope: within(home, this.bindArguments(member, args, caller)) };
  }

  /** A method that this file adds to a type such as `View`, called on `self`. */
  extension(
    types: readonly string[],
    name: string,
    self: Bound,
    call: Bound<Of<"call">>,
  ): Invocation | undefined {
    const member = types
      .flatMap((type) => this.declarations.types.get(type)?.members.get(name) ?? [])
      .find((each) => this.accepts(each, call.code.args));
    return (
      member &&
      this.invoke(member, within(topScope(member.owner), [["self", self]]), call.code.args, call.scope)
    );
  }
}
