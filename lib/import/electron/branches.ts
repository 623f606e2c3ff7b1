// What to do at a test that the file does not settle.
import type * as t from "@babel/types";
import type { Fork, Machine } from "./machine";
import { negation } from "./operators";
import {
  type Guard,
  guarded,
  isPrimitive,
  plainly,
  readingOf,
  type Scope,
  Shape,
  Unknown,
  usually,
  type Value,
} from "./values";
import { keysOf } from "./project/messages";
import { capitalize, wordsOf } from "../../design/names";
import { isRow } from "./survey";

const ITEM = /\b(label|role|submenu)["']?\s*[:,}]|["']separator["']/g;
const ADDS = /\.(push|unshift|append|insert|concat)\(|buildFromTemplate/;
const REMOVES = /\.(splice|pop|shift|filter)\(|\.(visible|enabled)\s*=[^=]|\bdelete\b/;

const ONLY_SPLICES = /^[\s{]*[\w$.[\]]+\.splice\(\s*\d+\s*,\s*\d+\s*\)[;\s}]*$/;

export function guardFor(test: Unknown, holds: boolean, node: t.Node): Guard {
  const { condition = holds ? test.hints.needs : undefined } = holds
    ? test
    : (negation(test, node) as Unknown);
  return { node, condition };
}

function assume(machine: Machine, node: t.Node, holds: boolean): void {
  const message = `The file does not settle “${machine.excerpt(node)}”. It is taken to be ${holds}, and what the menus would be otherwise is left out.`;
  machine.assumptions.set(node, message);
}

/** A test of a count or a state that only starts so is not settled, where that would leave rows out. */
function unlessChanged(machine: Machine, holds: boolean, node: t.Node, other: t.Node): Value {
  const subject =
    node.type === "UnaryExpression" ? node.argument : node.type === "BinaryExpression" ? node.left : node;
  if (
    !machine.firstValues.has(subject) ||
    machine.isInHelper(node) ||
    !/\blabel\s*:/.test(machine.text(other))
  )
    return undefined;
  const name = node.type === "BinaryExpression" ? undefined : /\w+$/.exec(machine.text(subject))?.[0];
  return new Unknown(node, { name, negated: subject !== node, usual: { value: holds } });
}

/** A test as it comes out in a released app, if it only tells that from a development build. */
export function settled(machine: Machine, test: Value, node: t.Node, whole: t.Node): Value {
  if (test instanceof Unknown && machine.forced.has(node)) return machine.forced.get(node);
  const isKnown = isPrimitive(test);
  if (!isKnown && !machine.isOfBuild(test, node)) return plainly(test);
  const holds = Boolean(usually(test));
  const { consequent, alternate, right } = whole as Partial<
    Record<"consequent" | "alternate" | "right", t.Node>
  >;
  const other = holds ? alternate : (consequent ?? right);
  if (isKnown) return (other && unlessChanged(machine, holds, node, other)) ?? test;
  if (other) machine.unreleased.add(other);
  const mayBeRows = whole.type === "ConditionalExpression" && other?.type === "Identifier";
  if (mayBeRows || (other && /\b(label|role|submenu)\b|menu|template/i.test(machine.text(other))))
    machine.assumptions.set(
      node,
      `“${machine.excerpt(node)}” is taken to be ${holds}, as in a released app. What the menus would be otherwise is left out.`,
    );
  return holds;
}

/** Whether a statement never runs to its end. */
export function leaves(node: t.Node | null | undefined): boolean {
  if (node?.type === "BlockStatement") return leaves(node.body.at(-1));
  if (node?.type === "IfStatement") return leaves(node.consequent) && leaves(node.alternate);
  return /^(Return|Throw|Continue|Break)Statement$/.test(node?.type ?? "");
}

/** Whether it is an early exit that only keeps further rows out of a list: a `continue`, or its like in a callback. */
export function skipsRows(machine: Machine, branch: t.Node): boolean {
  const [only, ...more] = branch.type === "BlockStatement" ? branch.body : [branch];
  if (more.length > 0 || machine.isInHelper(branch)) return false;
  if (only?.type !== "ReturnStatement") return only?.type === "ContinueStatement";
  const within = machine.stack.at(-1);
  return only.argument
    ? only.argument.type === "Identifier" && only.argument.name !== "undefined"
    : Boolean(within && !within.name && !within.wasEntered);
}

/** Rows that a function returns, where a test could have made it return none, or others. */
function rowsAfter(machine: Machine, rows: Value, { node, test, holds, other }: Fork): Value {
  const otherwise = other?.();
  const isNone = other && (Array.isArray(otherwise) ? otherwise.length === 0 : !otherwise);
  const guard = guardFor(test, holds, node);
  // A row has one condition, and its own says more.
  const under = (row: Value): Value => (row instanceof Shape && row.guard ? row : guarded(row, guard));
  // The app's own parts are there whenever a menu is.
  const isAlways = /^!?(intl|i18n|t|app|(main)?win(dow)?|stores?|state)$/i.test(test.condition ?? "");
  if (isNone)
    return machine.guard?.isLoop || isAlways ? rows : Array.isArray(rows) ? rows.map(under) : under(rows);
  const rest = machine.text(machine.stack.at(-1)!.node);
  const goesOn =
    !other &&
    holds &&
    /\breturn\b[^]*\breturn [[{\w]/.test(rest.slice(rest.indexOf(machine.text(node))).slice(0, 5000));
  if ((isRows(otherwise) && otherwise !== rows) || goesOn) assume(machine, node, holds);
  return rows;
}

/** Whether code names a variable that holds rows. */
export function touchesRows(text: string, scope: Scope): boolean {
  const names = text.slice(0, 1000).match(/(?<![\w$.])[a-zA-Z_$][\w$]*/g) ?? [];
  return names.some((name) => [scope.find(name)?.names.get(name)].flat().some(isRows));
}

/** What a function returns, given the tests on the way that could have made it return something else. */
export function afterForks(machine: Machine, result: Value, node: t.Node, key: string | undefined): Value {
  return machine.forks.reduceRight((value: Value, { node: at, test, holds, other }) => {
    const known = usually(value);
    if (isRows(value) && !machine.isInHelper(at))
      return rowsAfter(machine, value, { node: at, test, holds, other });
    if (!isPrimitive(known) || (value instanceof Unknown && value.hints.message)) return value;
    const otherwise = other ? usually(other()) : new Unknown(node, { key });
    if (otherwise === known || (test.hints.usual && !other)) return value;
    if (isPrimitive(otherwise) && typeof otherwise === typeof known)
      return holds ? merge(machine, at, test, value, otherwise) : merge(machine, at, test, otherwise, value);
    const isText = typeof known === "string" && known !== "" && known !== key;
    return new Unknown(node, isText ? { key, usual: { value }, isDefault: true } : { key });
  }, result);
}

export function eachBuildsAMenu(machine: Machine, { consequent, alternate }: t.IfStatement): boolean {
  return [consequent, alternate].every(
    (branch) => branch && machine.text(branch).includes("buildFromTemplate("),
  );
}

function hasCondition(test: Unknown): boolean {
  return test.condition !== undefined && !test.hints.isBuild;
}

/** A test of a count, a kind or a setting has no name of its own. It gets one, so that the rows for both results can be kept. */
export function withName(machine: Machine, test: Value, node: t.Node): Value {
  if (!(test instanceof Unknown) || test.condition || test.hints.usual) return test;
  const text = machine.excerpt(node);
  const [, list, count = ""] = /^[\w$.?]*?([\w$]+)\??\.(?:length|size)( > [01]| ===? 0)?$/.exec(text) ?? [];
  const setting = /^[\w$.?]+\[["']([\w.:-]+)["']\]$/.exec(text)?.[1];
  const [, subject, sign, kind] = /^[\w$.?]*?([\w$]+)(?:\(\))? ([!=])==? ["']([\w-]+)["']$/.exec(text) ?? [];
  const words = list
    ? ["has", ...(count === " > 1" ? ["many"] : []), ...wordsOf(list)]
    : wordsOf(setting ?? (subject ? `${subject} is ${kind}` : ""));
  const name = words.map((word, at) => (at > 0 ? capitalize(word) : word)).join("");
  return name ? new Unknown(test.node, { name, negated: sign === "!" || count.includes("=") }) : test;
}

/** Whether both branches only add plain rows, under a test that a design can name. */
export function eachAddsRows(machine: Machine, node: t.IfStatement, test: Unknown): boolean {
  const adds = (branch: t.Statement | null | undefined): boolean => {
    const statements = branch?.type === "BlockStatement" ? branch.body : [branch];
    return statements.every((each) =>
      each?.type === "IfStatement"
        ? // A row has one condition, so one under two tests could seem to clash with the other branch.
          !/\baccelerator\b/.test(machine.text(each)) &&
          adds(each.consequent) &&
          (!each.alternate || adds(each.alternate))
        : each?.type === "ExpressionStatement" &&
          /^[\w$.]+\.(push|append)\(/.test(machine.excerpt(each)) &&
          !machine.text(each).includes("submenu"),
    );
  };
  machine.step(node, machine.text(node).length >> 8);
  const branches = [node.consequent, node.alternate];
  const mayShareIds = branches.every((branch) => branch && /\bid\b/.test(machine.text(branch)));
  return hasCondition(test) && !machine.guard?.isLoop && !mayShareIds && branches.every(adds);
}

/** Picks the branch of an `if` that has more of the menus. With a guard, its rows become conditional. */
export function pickBranch(
  machine: Machine,
  node: t.IfStatement,
  test: Unknown,
  scope: Scope,
): { holds: boolean; guard?: Guard } {
  if (!node.alternate && ONLY_SPLICES.test(machine.text(node.consequent).slice(0, 300))) {
    const otherwise = guardFor(test, false, node.test);
    return { holds: true, guard: { ...guardFor(test, true, node.test), otherwise } };
  }
  const [yes, no] = [node.consequent, node.alternate].map((branch) => {
    const text = branch ? machine.text(branch) : "";
    machine.step(node, text.length >> 8);
    // A loop's body is read once, and a titled row stands for the list better than a separator does.
    const items = text.match(machine.guard?.isLoop ? /\blabel\b/ : ITEM)?.length ?? 0;
    // A branch that ends in a bare `return` adds to lists of its own, such as the files to convert.
    const adds =
      items > 0 || (ADDS.test(text) && (!/\breturn[;\s}]*$/.test(text.slice(-100)) || /menu/i.test(text)));
    const removes = !adds && REMOVES.test(text);
    const score = adds ? 1 + items : removes || leaves(branch) ? -1 : 0;
    return {
      items,
      score,
      edits: (removes && /menu|template/i.test(text)) || ((adds || removes) && touchesRows(text, scope)),
    };
  }) as [Branch, Branch];
  const usual = usually(test);
  const eitherOr = yes.score > 0 && no.score > 0;
  const byUsual = !(usual instanceof Unknown) && (eitherOr || (yes.score <= 0 && no.score <= 0));
  const holds = byUsual ? Boolean(usual) : yes.score >= no.score;
  const other = holds ? no : yes;
  if (other.items > 0 || other.edits) assume(machine, node.test, holds);
  return { holds, guard: eitherOr ? undefined : guardFor(test, holds, node.test) };
}

interface Branch {
  items: number;
  score: number;
  edits: boolean;
}

function weight(value: Value): number {
  if (Array.isArray(value)) return value.length;
  return value instanceof Shape && value.fields.size > 0 ? 1 : 0;
}

function isRows(value: Value): boolean {
  const row = Array.isArray(value) ? value[0] : value;
  return row instanceof Shape && ["label", "role", "submenu"].some((field) => row.fields.has(field));
}

/** What no other row of its menu may have: its id, and a submenu's title. */
function namesOf(row: Value): string[] {
  const { fields } = row as Shape;
  return [fields.get("id"), fields.has("submenu") && (fields.get("label") ?? fields.get("role"))].flatMap(
    (name) => (name ? readingOf(name) : []),
  );
}

/** The rows for both results of a test, if a design can tell when each is shown. */
export function bothVersions(node: t.Node, test: Unknown, yes: Value[], no: Value[]): Value[] | undefined {
  const isList = (rows: Value[]): boolean => rows.some((row) => row instanceof Shape && row.guard?.isLoop);
  const [list, [caption, ...more]] = isList(yes) ? [yes, no] : [no, yes];
  if (isList(list) && caption instanceof Shape && caption.fields.get("enabled") === false && !more.length) {
    const end = list.findLastIndex((row) => isList([row])) + 1;
    return list.toSpliced(end, 0, guarded(caption, { node, isForEmptyList: true }));
  }
  const isPlain = (row: Value): boolean =>
    row instanceof Shape &&
    !row.guard &&
    !/menu$/i.test(String(row.fields.get("role"))) &&
    (isRows(row) || row.fields.get("type") === "separator");
  if (!hasCondition(test) || ![yes, no].every((rows) => rows.length > 0 && rows.every(isPlain)))
    return undefined;
  const field = (row: Value, name: string): Value => usually((row as Shape).fields.get(name));
  const agree = (a: Value, b: Value, ...names: string[]): boolean =>
    names.every((name) => field(a, name) === field(b, name));
  // What both begin with is there either way.
  const own = yes.findIndex(
    (row, at) => !no[at] || !agree(row, no[at], "label", "role", "type", "accelerator", "submenu"),
  );
  const [shared, rest] = own > 0 ? [yes.slice(0, own), [yes.slice(own), no.slice(own)]] : [[], [yes, no]];
  const taken = new Set(rest[0]!.flatMap(namesOf));
  if (rest[1]!.some((row) => namesOf(row).some((name) => taken.has(name)))) return undefined;
  return [...shared, ...rest.flatMap((rows, index) => guarded(rows, guardFor(test, index === 0, node)))];
}

/** Of two languages' codes, or two texts of which a test of the language picks one, the English. */
function englishOf(machine: Machine, test: t.Node, sides: Value[]): Value {
  const texts = sides.map(usually).filter((side) => typeof side === "string");
  if (texts.length < 2) return undefined;
  if (texts.every((text) => /^(zh\w|[a-z]{2}([-_]\w{2,4})?)$/.test(text)))
    return texts.find((text) => text.startsWith("en"));
  const latin = texts.filter((text) => !/(?!\p{sc=Latin})\p{L}/u.test(text));
  return latin.length === 1 && /lang|locale|zh|cn|chinese|en(glish)?\b/i.test(machine.excerpt(test))
    ? latin[0]
    : undefined;
}

/** The value of `test ? whenTrue : whenFalse`, where `node` is the test. */
export function merge(
  machine: Machine,
  node: t.Node,
  test: Unknown,
  whenTrue: Value,
  whenFalse: Value,
): Value {
  if (whenTrue === whenFalse) return whenTrue;
  if (whenTrue === true && whenFalse === false) return test;
  if (whenTrue === false && whenFalse === true) return negation(test, node);
  const usual = usually(test);
  if (usual instanceof Shape && typeof usually(whenTrue) === "string") return whenTrue;
  const [yes, no] = [weight(whenTrue), weight(whenFalse)];
  const isUsual = !(usual instanceof Unknown);
  const english = test.hints.isBuild ? undefined : englishOf(machine, node, [whenTrue, whenFalse]);
  if (english !== undefined) return new Unknown(node, { usual: { value: english }, isDefault: true });
  if (yes === 0 && no === 0) {
    const preferred = (isUsual ? usual : whenTrue || !whenFalse) ? whenTrue : whenFalse;
    if (!isPrimitive(preferred) && !(preferred instanceof Unknown)) return preferred;
    return new Unknown(node, { usual: { value: preferred }, choice: { test, whenTrue, whenFalse } });
  }
  machine.step(node, yes + no);
  if (yes === 0 || no === 0)
    return guarded(yes > 0 ? whenTrue : whenFalse, guardFor(test, yes > 0, test.node));
  const both =
    Array.isArray(whenTrue) &&
    Array.isArray(whenFalse) &&
    bothVersions(node, withName(machine, test, node) as Unknown, whenTrue, whenFalse);
  if (both) return both;
  const holds = isUsual ? Boolean(usual) : yes >= no;
  if (isRows(holds ? whenFalse : whenTrue)) assume(machine, node, holds);
  machine.guess(node, test, [!holds]);
  return holds ? whenTrue : whenFalse;
}

/** The value of `left && right`, `left || right` or `left ?? right` when `left` is unknown. */
export function combine(machine: Machine, node: t.LogicalExpression, left: Unknown, right: Value): Value {
  const [a, b] = [usually(left), usually(right)];
  const isAnd = node.operator === "&&";
  if (isAnd && weight(right) > 0) return merge(machine, node.left, left, right, undefined);
  if (
    node.operator === "||" &&
    a === left &&
    isRow(right) &&
    /^(is|has|no)[A-Z]|^!/.test(machine.excerpt(node.left).replace(/^[\w.]+\./, ""))
  )
    return guarded(right, guardFor(left, false, node.left));
  if (!isAnd && a === left && isRows(right) && !machine.isInHelper(node))
    machine.assumptions.set(
      node,
      `The file does not settle “${machine.excerpt(node.left)}”, so the rows that stand in for it are imported.`,
    );
  if (typeof right === "boolean") return right === isAnd || node.operator === "??" ? left : right;
  if (a instanceof Unknown && machine.isOfBuild(right, node) && typeof b === "boolean")
    return b === isAnd ? left : new Unknown(node, { usual: { value: b }, isBuild: true });
  if (!(a instanceof Unknown)) {
    const takesRight = isAnd ? a : node.operator === "||" ? !a : a === null || a === undefined;
    const { isBuild } = takesRight ? (right instanceof Unknown ? right.hints : {}) : left.hints;
    // A switch that only a developer can set, beside one that tells the build, is as false as that.
    if (left.hints.isBuild && !isAnd && !a && b instanceof Unknown && b.hints.owner?.hints.name === "env")
      return new Unknown(node, { usual: { value: false }, isBuild: true });
    if (takesRight && machine.isOfBuild(left, node) && b instanceof Unknown) return right;
    return new Unknown(node, {
      usual: { value: takesRight ? b : a },
      isBuild: isBuild && left.hints.isBuild,
      fallbackFor: takesRight ? undefined : left.hints.fallbackFor,
    });
  }
  if (!isAnd && weight(right) === 0 && !(typeof b === "string" && b))
    return right instanceof Unknown
      ? new Unknown(node, { usual: right.hints.usual, key: keysOf(left)[0] })
      : left;
  // After a translation, the fallback is the text in the app's own language.
  const isTranslated =
    left.hints.reading !== undefined || /messages$/i.test(left.hints.owner?.hints.name ?? "");
  return new Unknown(
    node,
    b instanceof Unknown
      ? { needs: isAnd ? (b.condition ?? left.condition) : undefined }
      : { usual: { value: b }, fallbackFor: isAnd || isTranslated ? undefined : node.left },
  );
}
