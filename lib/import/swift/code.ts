import type { Place } from "../origins";
import type { Syntax } from "./parser";

// As much of Swift's syntax as menus are made of. Statements are expressions here, as they are in a builder.

export interface Argument {
  label?: string;
  value: Expression;
  /** It takes the next parameter, whatever its label, as when a function has been passed by name. */
  isPositional?: boolean;
}

export interface Branch {
  /** Undefined for `default`. */
  patterns?: Expression[];
  /** Whether the subject matches. */
  test?: Expression;
  /** It starts with the constants that the patterns declare. */
  body: Expression[];
}

export type Form =
  /** `isKey`: its type makes it a key into the app's strings. */
  | { form: "string"; parts: (string | Expression)[]; isKey?: boolean }
  /** `isReal`: it is no integer to Swift, though it may be whole. */
  | { form: "literal"; value: number | boolean | null; isReal?: boolean }
  | { form: "name"; name: string }
  /** `of` is the type that `.name` leaves unsaid, as it is written in `inside`. */
  | { form: "member"; base?: Expression; name: string; of?: { type: string; inside?: SwiftType } }
  /** Trailing closures are its last arguments. */
  | { form: "call"; callee: Expression; args: Argument[] }
  | { form: "closure"; parameters: string[]; body: Expression[] }
  /** An array or a tuple. */
  | { form: "list"; items: Argument[] }
  | { form: "not"; value: Expression }
  /** `~=` matches a value with a pattern. `lets` are the constants that `left` declares for `right`. */
  | { form: "binary"; operator: string; left: Expression; right: Expression; lets?: Of<"let">[] }
  /** Also `a ? b : c`. */
  | { form: "if"; test: Expression; then: Expression[]; otherwise: Expression[] }
  | { form: "switch"; subject: Expression; branches: Branch[] }
  /** `isChange`: it stands for a change to a variable, whose type it keeps. */
  | { form: "let"; name: string; value: Expression; type?: string; isChange?: boolean }
  /** In a dictionary, `inner` has each key and then its value. `loop` is a `for` as a call of `forEach`. */
  | { form: "other"; inner: Expression[]; isDictionary?: boolean; loop?: Expression };

export interface Written extends Place {
  text: string;
}

/** `start` is its offset in the file. One that was worked out, not written, has none. `leaves`: it ends its block, as a `return` does. */
export type Expression = Form & Written & { start?: number; leaves?: boolean };
export type Of<F extends Form["form"]> = Extract<Expression, { form: F }>;

export interface Parameter {
  label?: string;
  name: string;
  /** As written. */
  type: string;
  fallback?: Expression;
}

/** A property or a function. */
export interface Member extends Place {
  name: string;
  owner: SwiftType;
  /** Its declaration, for a reader of statements. */
  syntax: Syntax;
  /** Its type, or a function's result, as written. */
  type: string;
  /** Undefined for a property. */
  parameters?: Parameter[];
  /** Its statements, or its initial value. */
  body: Expression[];
  /** A stored `var`, whose value is only where it starts. */
  changes: boolean;
  /** It has a property wrapper or another attribute. */
  wrapped?: boolean;
  /** The argument of its `@AppStorage`. */
  settingsKey?: Expression;
}

/** A type with its extensions. The top level is the type with an empty name. */
export interface SwiftType {
  name: string;
  /** Where it is declared, or else first extended. */
  file: string;
  outer?: SwiftType;
  /** What a `typealias` stands for. */
  alias?: string;
  conformances: string[];
  isStruct?: boolean;
  isProtocol?: boolean;
  /** `get` and `has` look into extensions in other files. */
  members: Map<string, Member[]>;
  nested: Map<string, SwiftType>;
  /** An enumeration's, with their raw values. */
  cases: Map<string, Expression | undefined>;
  /** By case, the values that it holds, named for their positions. */
  payloads: Map<string, Parameter[]>;
}

/** For code that is worked out, and stands where this does. */
export function placed({ file, line, text }: Written): Written {
  return { file, line, text };
}

export function childrenOf(expression: Expression): Expression[] {
  switch (expression.form) {
    case "string":
      return expression.parts.filter((part) => typeof part !== "string");
    case "literal":
    case "name":
      return [];
    case "member":
      return expression.base ? [expression.base] : [];
    case "call":
      return [expression.callee, ...expression.args.map(({ value }) => value)];
    case "closure":
      return expression.body;
    case "list":
      return expression.items.map(({ value }) => value);
    case "not":
    case "let":
      return [expression.value];
    case "binary":
      return [expression.left, expression.right];
    case "if":
      return [expression.test, ...expression.then, ...expression.otherwise];
    case "switch":
      return [expression.subject, ...expression.branches.flatMap(({ body }) => body)];
    case "other":
      return expression.inner;
  }
}

/** The expression and all that is inside it, in the order of the text. */
export function everythingIn(expression: Expression, found: Expression[] = []): Expression[] {
  found.push(expression);
  for (const child of childrenOf(expression)) everythingIn(child, found);
  return found;
}

/** `save` for `save`, `model.save` and `model.save()`. */
export function nameOf(expression: Expression | undefined): string | undefined {
  if (expression?.form === "call") return nameOf(expression.callee);
  return expression?.form === "name" || expression?.form === "member" ? expression.name : undefined;
}

export function labelled(call: Of<"call">, ...labels: string[]): Expression | undefined {
  return call.args.find(({ label }) => label !== undefined && labels.includes(label))?.value;
}

export function unlabelled(call: Of<"call">): Expression[] {
  return call.args.filter(({ label }) => label === undefined).map(({ value }) => value);
}

/** Its source on one short line, for a note or a placeholder. */
export function excerpt({ text }: { text: string }): string {
  const characters = [...text.slice(0, 400).replace(/\s+/g, " ")];
  return characters.length > 60 ? `${characters.slice(0, 59).join("")}…` : characters.join("");
}
