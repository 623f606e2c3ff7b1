// What to do at a test that the file does not settle.
import type * as t from "@babel/types";
import type { Machine } from "./machine";
import { negation } from "./operators";
import { type Guard, guarded, isPrimitive, Shape, Unknown, usually, type Value } from "./values";

const ITEM = /\b(label|role|submenu)["']?\s*[:,}]|["']separator["']/g;
const ADDS = /\.(push|unshift|append|insert|concat)\(|buildFromTemplate/;
const LEAVES = /^[\s{]*(return|throw|continue|break)\b|\b(return|throw|continue|break)\b[^;\n]*[;\s}]*$/;
const REMOVES = /\.(splice|pop|shift|filter)\(|\.(visible|enabled)\s*=[^=]|\bdelete\b/;

export function guardFor(test: Unknown, holds: boolean, node: t.Node): Guard {
  return { node, condition: (holds ? test : (negation(test, node) as Unknown)).condition };
}

function assume(machine: Machine, node: t.Node, holds: boolean): void {
  const message = `The file does not settle “${machine.excerpt(node)}”. It is taken to be ${holds}, and what the menus would be otherwise is left out.`;
  machine.assumptions.set(node, message);
}

export function eachBuildsAMenu(machine: Machine, { consequent, alternate }: t.IfStatement): boolean {
  return [consequent, alternate].every(
    (branch) => branch && machine.text(branch).includes("buildFromTemplate("),
  );
}

function hasCondition(test: Unknown): boolean {
  return test.condition !== undefined && !test.hints.usual;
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
): { holds: boolean; guard?: Guard } {
  const [yes, no] = [node.consequent, node.alternate].map((branch) => {
    const text = branch ? machine.text(branch) : "";
    machine.step(node, text.length >> 8);
    // A loop's body is read once, and a titled row stands for the list better than a separator does.
    const items = text.match(machine.guard?.isLoop ? /\blabel\b/ : ITEM)?.length ?? 0;
    const adds = items > 0 || ADDS.test(text);
    const removes = !adds && REMOVES.test(text);
    const score = adds ? 1 + items : removes || LEAVES.test(text.slice(-300)) ? -1 : 0;
    return { items, score, edits: removes && /menu|template/i.test(text) };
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
    !row.fields.has("submenu") &&
    !/menu$/i.test(String(row.fields.get("role"))) &&
    (isRows(row) || row.fields.get("type") === "separator");
  if (!hasCondition(test) || ![yes, no].every((rows) => rows.length > 0 && rows.every(isPlain)))
    return undefined;
  const idOf = (row: Value): Value => row instanceof Shape && row.fields.get("id");
  const ids = new Set(yes.map(idOf));
  if (no.some((row) => idOf(row) && ids.has(idOf(row)))) return undefined;
  return [yes, no].flatMap((rows, index) => guarded(rows, guardFor(test, index === 0, node)));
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
  const [yes, no] = [weight(whenTrue), weight(whenFalse)];
  const isUsual = !(usual instanceof Unknown);
  if (yes === 0 && no === 0) {
    const preferred = (isUsual ? usual : whenTrue || !whenFalse) ? whenTrue : whenFalse;
    if (!isPrimitive(preferred) && !(preferred instanceof Unknown)) return preferred;
    return new Unknown(node, { usual: { value: preferred }, choice: { test, whenTrue, whenFalse } });
  }
  machine.step(node, yes + no);
  if (yes === 0 || no === 0)
    return guarded(yes > 0 ? whenTrue : whenFalse, guardFor(test, yes > 0, test.node));
  const both =
    Array.isArray(whenTrue) && Array.isArray(whenFalse) && bothVersions(node, test, whenTrue, whenFalse);
  if (both) return both;
  const holds = isUsual ? Boolean(usual) : yes >= no;
  if (isRows(holds ? whenFalse : whenTrue)) assume(machine, node, holds);
  return holds ? whenTrue : whenFalse;
}

/** The value of `left && right`, `left || right` or `left ?? right` when `left` is unknown. */
export function combine(machine: Machine, node: t.LogicalExpression, left: Unknown, right: Value): Value {
  const [a, b] = [usually(left), usually(right)];
  const isAnd = node.operator === "&&";
  if (isAnd && weight(right) > 0) return merge(machine, node.left, left, right, undefined);
  if (typeof right === "boolean") return right === isAnd || node.operator === "??" ? left : right;
  if (!(a instanceof Unknown)) {
    const takesRight = isAnd ? a : node.operator === "||" ? !a : a === null || a === undefined;
    return new Unknown(node, { usual: { value: takesRight ? b : a } });
  }
  if (!isAnd && weight(right) === 0 && !(typeof b === "string" && b))
    return right instanceof Unknown ? new Unknown(node, { usual: right.hints.usual }) : left;
  return new Unknown(node, b instanceof Unknown ? {} : { usual: { value: b } });
}
