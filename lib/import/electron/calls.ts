import type * as t from "@babel/types";
import { arrayMethod, unknownListMethod } from "./arrays";
import { bind } from "./bindings";
import { globalFunction } from "./builtins";
import { withStates } from "./changing";
import { collectionMethod } from "./collections";
import { electronDefaultMenu } from "./default-menu";
import { electronMethod } from "./electron-api";
import { evaluate, evaluateAll, evaluateRows, propertyKey } from "./expressions";
import { electronContextMenu, packageRow } from "./electron-context-menu";
import { electronUtil } from "./electron-util";
import { exportHelper } from "./export-helpers";
import { compilerHelper, libraryFunction, storedDefault } from "./libraries";
import type { Machine } from "./machine";
import { entriesOf, member } from "./members";
import { isKey, outside, titleFromKey, translates } from "./outside";
import { lodashFunction, lodashName } from "./lodash";
import { binary } from "./operators";
import { patternFor } from "./patterns";
import { dataAt, pathIn } from "./project/data";
import { numberMethod, textMethod } from "./strings";
import { handedToPopup } from "./shown";
import { runBlock } from "./statements";
import { isPlainlyAnItem, isRow, useFromName } from "./survey";
import {
  Closure,
  type Hints,
  isPrimitive,
  rowsIn,
  Scope,
  Shape,
  Unknown,
  usually,
  type Value,
} from "./values";
import { asDefault, entersHelper, fromHelper } from "./project/helpers";
import { asText, messageFor, scopedMessage } from "./project/messages";
import { type Module, wholeModule } from "./project/modules";
import { afterForks } from "./branches";
import { superCall } from "./classes";

const DEEPEST = 60;
const DEVELOPER_FLAG = /["']--(dev(elopment)?|serve)["']/;

/** A call, with its arguments worked out. `undefined` from a handler means that the call is not its own. */
export interface Call {
  machine: Machine;
  node: t.Node;
  name: string;
  args: Value[];
}
export type Handled = { value: Value } | undefined;

export function call(
  machine: Machine,
  callee: Value,
  self: Value,
  args: readonly Value[],
  node: t.Node,
): Value {
  const target = usually(callee);
  if (!(target instanceof Closure)) return new Unknown(node);
  if (target.bound)
    return call(machine, target.bound.target, target.bound.self, [...target.bound.args, ...args], node);
  // With unknown arguments, nothing would ever end a recursion.
  const unknown = args.filter((arg) => arg instanceof Unknown).length;
  const descends =
    !machine.isInHelper(target.node) &&
    args.some((arg) =>
      [arg].flat().some((each) => each instanceof Shape && !each.of && each.node.type === "ObjectExpression"),
    ) &&
    args.some((arg) => Array.isArray(arg) || isRow(arg));
  const recurs =
    unknown > 0 &&
    machine.stack.filter((each) => each === target).length >=
      (descends ? 5 : unknown * 2 < args.length ? 3 : 1);
  // A helper's parser, given what is not known, would branch at every turn.
  const isAstray =
    unknown > 0 &&
    machine.stack.length > 12 &&
    machine.isInHelper(target.node) &&
    machine.stack.slice(-8).every(({ node }) => machine.isInHelper(node));
  if (recurs || isAstray || machine.stack.length >= DEEPEST) return new Unknown(node);
  const { params, body, type } = target.node;
  const scope = new Scope(target.scope, true);
  if (type !== "ArrowFunctionExpression")
    scope.names.set("this", self ?? target.owner?.() ?? new Unknown(node)).set("arguments", args as Value[]);
  const yielded = target.node.generator ? machine.array([], node) : undefined;
  if (yielded) scope.names.set("yield", yielded);
  target.wasCalled = true;
  for (const arg of args) if (arg instanceof Closure && arg.node.params.length === 0) arg.wasPassed = true;
  machine.stack.push(target);
  const given = target.selectors?.map((selector) => call(machine, selector, undefined, args, node)) ?? args;
  const binding = { declareIn: scope, isParameter: true };
  params
    .filter((each) => each.type !== "Identifier" || each.name !== "this")
    .forEach((parameter, index) => {
      if (parameter.type === "RestElement")
        bind(machine, parameter.argument, given.slice(index), scope, binding);
      else bind(machine, parameter, given[index], scope, binding);
    });
  const { forks } = machine;
  machine.forks = [];
  const result =
    body.type === "BlockStatement"
      ? runBlock(machine, body.body, scope)?.value
      : evaluate(machine, body, scope);
  const value = afterForks(
    machine,
    result,
    node,
    args.find((arg) => typeof arg === "string"),
  );
  machine.forks = forks;
  machine.stack.pop();
  return yielded ?? value;
}

function functionMethod(target: Closure, { machine, node, name, args }: Call): Handled {
  const [self, ...rest] = args;
  if (name === "bind") {
    if (rest.length === 0 && (target.owner || !(self instanceof Shape))) return { value: target };
    const bound = { target, self, args: rest };
    return { value: Object.assign(new Closure(target.node, target.scope, target.name), { bound }) };
  }
  const given = name === "apply" && Array.isArray(rest[0]) ? rest[0] : rest;
  return name === "call" || name === "apply"
    ? { value: call(machine, target, self, given, node) }
    : undefined;
}

export function builtIn(self: Value, made: Call): Handled {
  const { machine, node, name, args } = made;
  const known = usually(self);
  if (known instanceof Closure) return functionMethod(known, made);
  // A promise is taken for its value.
  if (/^(then|catch|finally)$/.test(name) && known && !(known instanceof Unknown))
    return { value: name === "then" ? call(machine, args[0], undefined, [self], node) : self };
  if (name === "hasOwnProperty" && known instanceof Shape)
    return { value: binary("in", args[0], self, node) };
  if (typeof known === "number") return numberMethod(known, made);
  if (typeof known === "string") return textMethod(self, known, made);
  // A list that is empty by default is one that the app fills.
  if (Array.isArray(known) && (known === self || known.length > 0)) {
    const kind = machine.collections.get(known);
    return kind ? collectionMethod(known, kind, made) : arrayMethod(known, made);
  }
  const fromElectron = electronMethod(self, made);
  if (fromElectron || !(self instanceof Unknown)) return fromElectron;
  const [text] = args.map(usually);
  const pattern = /^(test|exec)$/.test(name) && typeof text === "string" && patternFor(self, text, made);
  if (pattern) {
    const match = pattern.exec(text as string);
    return { value: name === "test" ? match !== null : (match?.slice() ?? null) };
  }
  const stored = self.hints.defaults && name === "get" && storedDefault(self.hints.defaults, made);
  if (stored) return { value: stored };
  const asksForFlag =
    /^(includes|some|indexOf|hasSwitch)$/.test(name) && DEVELOPER_FLAG.test(machine.text(node).slice(-60));
  if (asksForFlag)
    return { value: new Unknown(node, { usual: { value: name === "indexOf" ? -1 : false }, isBuild: true }) };
  if (self.hints.key && name === "join" && text === "+") return { value: self };
  if (self.hints.path && name === "toString") return { value: self };
  // What is put into a guessed text, or escaped in it, leaves it the best guess.
  if (self.hints.reading && /^(replace(All)?|format|trim|toString)$/.test(name)) return { value: self };
  return globalFunction(self.hints.name ?? "", made) ?? unknownListMethod(self, made);
}

const ADDS_ROWS = /^(push|unshift|splice|append|insert)$/;
const READS_A_LIST = /^(map|flatMap|forEach|filter|slice|sort|toSorted|reverse|keys|values|entries)$/;

/** `rows.push.apply(rows, more)`, and the same through `Array.prototype`. */
function borrowedMethod(method: Value, made: Call): Handled {
  const [array, ...rest] = made.args;
  const name = method instanceof Unknown && method.hints.name;
  if (name === "hasOwnProperty" && made.name === "call")
    return { value: binary("in", rest[0], array, made.node) };
  if (!name || !Array.isArray(array) || !/^(call|apply)$/.test(made.name)) return undefined;
  return arrayMethod(array, { ...made, name, args: made.name === "apply" ? rest.flat() : rest });
}

/** The result of a translating function of the app: the locale's text, else its own, else a guess from the key. */
function translated(made: Call, helper: Module | undefined, run: () => Value): Value {
  const { machine, node } = made;
  const [first, ...rest] = made.args;
  // Before a key may come a language.
  const isKeyFirst = typeof usually(first) === "string" && !rest.some((arg) => typeof arg === "string");
  const args = isKeyFirst ? [usually(first), ...rest] : made.args;
  const keyed = args.slice(
    Math.max(
      args.findIndex((arg) => typeof arg === "string"),
      0,
    ),
  );
  const found = messageFor(machine, keyed, node, true);
  if (found) return found;
  // A helper may hold its texts itself.
  const isHeld = typeof keyed[0] === "string" && helper?.script.text.includes(keyed[0]);
  if (helper && typeof keyed[0] === "string" && !isKey(keyed[0]) && !isHeld)
    return messageFor(machine, keyed, node);
  const value = run();
  if (typeof keyed[0] !== "string" || (value instanceof Unknown && value.hints.message)) return value;
  const known = usually(value);
  const isUnsure =
    value instanceof Unknown && (known === keyed[0] || (known instanceof Unknown && !known.hints.reading));
  // A helper's own fallback is the key or the default, and only the call knows which key that was.
  return isUnsure || known === keyed[1] || (helper && (value instanceof Unknown || keyed.includes(known)))
    ? messageFor(machine, keyed, node)
    : value;
}

/** What can be told of a call's result from its name and its arguments. */
function hintsFor({ name, args }: Call, owner: Unknown | undefined): Hints {
  const text = usually(args[0]);
  const key = typeof text === "string" ? text : undefined;
  // A function such as `truncate(title, 25)` most likely gives something like its title.
  const isTitle = /^&?\p{Lu}&?\p{Ll}/u.test(key ?? "");
  // And `describe("showGrid").label()` something like its key.
  const described = /^(get)?(label|title)$/i.test(name) && (key ?? owner?.hints.key);
  return {
    name: (/^get/.test(name) && key) || name,
    key,
    given: args.find((arg): arg is Value[] => Array.isArray(arg) && arg.some(isRow)),
    owner,
    reading: isTitle ? key : described ? titleFromKey(described) : undefined,
  };
}

function required({ machine, node, args: [given] }: Call): Value {
  const path = pathIn(given);
  const isPlain = typeof usually(given) === "string" && !path.startsWith("/");
  const owner = path.startsWith("lodash") ? new Unknown(node, { name: path }) : undefined;
  return (
    (isPlain ? wholeModule(machine, path, node) : dataAt(machine, path, node)) ??
    new Unknown(node, {
      name: isPlain ? path.replace(owner ? /^.*[/.]/ : /^.*[/:]|\.\w+$/g, "") : "require",
      owner,
    })
  );
}

const MAY_CHANGE =
  /^(sort|order|remove|pull|insert|add|merge|extend|patch|modify|decorate|translate|locali[sz]e|update|apply|copyWithin|fill)/i;

/** A call whose result is not used, to a function from outside, can only be there to change what it is given. */
export function noteChanges(machine: Machine, node: t.Node): void {
  const callee = node.type === "CallExpression" ? node.callee : undefined;
  const named = callee && "property" in callee ? callee.property : callee;
  const [first] = machine.handedOver.get(node) ?? [];
  if (
    named?.type === "Identifier" &&
    MAY_CHANGE.test(named.name) &&
    Array.isArray(first) &&
    first.some(isPlainlyAnItem)
  )
    machine.assumptions.set(
      node,
      `“${machine.excerpt(node)}” is not in this file. What it does to the rows is left out.`,
    );
}

export function callExpression(
  machine: Machine,
  node: t.CallExpression | t.OptionalCallExpression,
  scope: Scope,
): Value {
  const { callee } = node;
  const isMethod = callee.type === "MemberExpression" || callee.type === "OptionalMemberExpression";
  if ((isMethod ? callee.object : callee).type === "Super") {
    const key = isMethod ? (propertyKey(machine, callee, scope) ?? "") : "constructor";
    return superCall(machine, node, key, evaluateAll(machine, node.arguments, scope), scope);
  }
  const object = isMethod ? evaluate(machine, callee.object, scope) : undefined;
  if (callee.type === "OptionalMemberExpression" && (object === undefined || object === null))
    return undefined;
  const key = isMethod
    ? propertyKey(machine, callee, scope)
    : callee.type === "Identifier"
      ? callee.name
      : undefined;
  const isLive = isMethod && machine.isFilledLater(object) && READS_A_LIST.test(key ?? "");
  const self = isLive
    ? new Unknown(callee.object)
    : /^(replace|format)/.test(key ?? "")
      ? asText(machine, object)
      : object;
  const target = isMethod ? member(machine, self, key, callee) : evaluate(machine, callee, scope);
  if (target === undefined && node.optional) return undefined;
  const args = ADDS_ROWS.test(key ?? "")
    ? evaluateRows(machine, node.arguments, scope, !machine.guard)
    : evaluateAll(machine, node.arguments, scope);
  const name = key ?? (target instanceof Unknown ? target.hints.name : undefined) ?? "";
  const owner = self instanceof Unknown ? self : undefined;
  const isTranslation = translates(name, owner?.hints.name) && args.length > 0;

  const made = { machine, node, name, args };
  if (target instanceof Unknown && target.hints.lookUp !== undefined)
    return scopedMessage(made, target.hints.lookUp);
  const compiled = compilerHelper(made) ?? exportHelper(target, made) ?? handedToPopup(target, made);
  if (compiled) return compiled.value;
  if ((name === "require" && (!isMethod || owner?.hints.name === "main")) || callee.type === "Import")
    return required(made);
  const known = usually(target);
  if (known instanceof Closure) {
    const isInHelper = entersHelper(machine, node, known.node);
    const direct = (): Value => call(machine, target, self, withStates(machine, known, args), node);
    const run = isInHelper ? () => fromHelper(machine, node, hintsFor(made, owner), direct) : direct;
    return isTranslation
      ? translated(made, machine.isInHelper(known.node) ? machine.moduleOf(known.node) : undefined, run)
      : run();
  }
  const helper = lodashName(target);
  const handled =
    machine.files.dialect?.library(isMethod ? self : target, made) ??
    (helper && args.length > 0 ? lodashFunction({ ...made, name: helper }) : undefined) ??
    (isMethod
      ? (borrowedMethod(self, made) ?? builtIn(self, made))
      : (globalFunction("", made) ?? electronMethod(undefined, made))) ??
    libraryFunction(made) ??
    electronUtil(target, made) ??
    electronDefaultMenu(target, made) ??
    packageRow(self, made) ??
    electronContextMenu(target, made);
  if (handled) return handled.value;
  if (isTranslation) return messageFor(machine, name === "getLocale" ? args.slice(-1) : args, node);
  machine.handedOver.set(node, args);
  if (/^(on|once|handle)$/.test(name) && /ipc/i.test(owner?.hints.name ?? "") && args[1] instanceof Closure)
    args[1].channel = node.arguments[0];
  const use = useFromName(name);
  const menu = use && args.find(rowsIn);
  if (menu) machine.sightings.push({ value: menu, node, evidence: "returned", use });
  // `isMac` may be a flag or a function, and `app.getName` is the name.
  if (isPrimitive(target) && target !== undefined && target !== null) return target;
  // A store gives its second argument until the user has set something else.
  const hasDefault =
    /^get(Sync|Item|Value|Setting|Config|Pref\w*)?$/.test(name) && typeof args[0] === "string";
  const fallback = hasDefault && args.length === 2 ? usually(args[1]) : undefined;
  if (typeof fallback === "string" ? fallback : entriesOf(fallback)?.length)
    return asDefault(machine, fallback, node, hintsFor(made, owner));
  const { usual, isBuild } = target instanceof Unknown ? target.hints : ({} as Hints);
  return outside(machine, node, { ...hintsFor(made, owner), usual, isBuild });
}
