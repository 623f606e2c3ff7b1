import { capitalize } from "../../design/names";
import type { Written } from "../swift/code";

/** A test that only the running app can answer. Two with one key are one object. */
export interface Condition {
  key: string;
  /** As a design's condition, such as `hasImage`. */
  name: string;
  at: Written;
  /** It holds when both of these do. */
  parts?: readonly [Guard, Guard];
  /** With parts, the name for its not holding. */
  opposite?: string;
  /** It is no test, but marks the rows of a loop over the app's data. */
  isLoop?: boolean;
}

export interface Guard {
  condition: Condition;
  holds: boolean;
}

/** All that must hold for code to be reached, the outermost first. */
export type Guards = readonly Guard[];
export type Truth = boolean | Guard;

export function not<T extends Truth>(truth: T): T {
  return (typeof truth === "boolean" ? !truth : { ...(truth as Guard), holds: !truth.holds }) as T;
}

/** What the guards say of a condition. */
function answer(guards: Guards, condition: Condition): boolean | undefined {
  for (const guard of guards) if (guard.condition === condition) return guard.holds;
  return undefined;
}

export function contradicts(a: Guards, b: Guards): boolean {
  return a.some(({ condition, holds }) => answer(b, condition) === !holds);
}

export function without(guards: Guards, known: Guards): Guards {
  if (guards === known) return [];
  return guards.filter(({ condition, holds }) => answer(known, condition) !== holds);
}

/** With a guard added. One that is two tests in one comes as those two. */
export function within(guards: Guards, ...more: Guards): Guards {
  return more.reduce<Guards>((all, guard) => {
    if (answer(all, guard.condition) !== undefined) return all;
    return guard.holds && guard.condition.parts ? within(all, ...guard.condition.parts) : [...all, guard];
  }, guards);
}

const LONGEST_NAME = 80;

/** One name for several guards: `isOnAndNotIsBusy`. */
export function nameFor(guards: Guards): string {
  const [only] = guards;
  const isNegated = only && guards.length === 1 && !only.holds && !only.condition.parts;
  return isNegated ? `!${only.condition.name}` : joinedName(guards, "And");
}

function joinedName(guards: Guards, word: "And" | "Or"): string {
  // Two tests can have one name, as “is there a list” and “is it empty” do. The inner one says more.
  const innermost = new Map(guards.map((guard) => [guard.condition.name, guard]));
  const names = Array.from(innermost.values(), ({ condition: { name, opposite }, holds }) =>
    holds ? name : (opposite ?? `not${capitalize(name)}`),
  );
  return names.reduce((all, name) =>
    all.length + name.length > LONGEST_NAME ? all : `${all}${word}${capitalize(name)}`,
  );
}

export class Conditions {
  private readonly known = new Map<string, Condition>();
  private count = 0;

  /** Short, since keys are made of keys. */
  freshKey(): string {
    return `#${++this.count}`;
  }

  guard(
    key: string,
    name: string,
    at: Written,
    more?: Pick<Condition, "parts" | "opposite" | "isLoop">,
  ): Guard {
    if (!this.known.has(key))
      this.known.set(key, { key: this.freshKey(), name: name.slice(0, LONGEST_NAME), at, ...more });
    return { condition: this.known.get(key)!, holds: true };
  }

  and(a: Truth, b: Truth): Truth {
    if (typeof a === "boolean") return a && b;
    if (typeof b === "boolean") return b && a;
    if (a.condition === b.condition) return a.holds === b.holds && a;
    const key = [a, b].map(({ condition, holds }) => `${holds ? "" : "!"}${condition.key}`).join("&");
    return this.known.has(key)
      ? this.guard(key, "", a.condition.at)
      : this.guard(key, joinedName([a, b], "And"), a.condition.at, {
          parts: [a, b],
          opposite: joinedName([not(a), not(b)], "Or"),
        });
  }

  or(a: Truth, b: Truth): Truth {
    return not(this.and(not(a), not(b)));
  }
}

/** A truth as it is where these guards hold. */
export function settle(truth: Truth, guards: Guards, depth = 0): Truth {
  if (typeof truth === "boolean") return truth;
  const { condition, holds } = truth;
  const known = answer(guards, condition);
  if (known !== undefined) return known === holds;
  if (!condition.parts || depth > 4) return truth;
  const [a, b] = condition.parts.map((part) => settle(part, guards, depth + 1)) as [Truth, Truth];
  if (a === false || b === false) return !holds;
  const rest = a === true ? b : b === true ? a : undefined;
  return rest === undefined ? truth : holds ? rest : not(rest);
}
