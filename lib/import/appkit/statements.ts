import { excerpt } from "../swift/code";
import { child, field, identifier } from "../swift/lower";
import type { Syntax } from "../swift/parser";
import { coerce } from "./coerce";
import { evaluate } from "./expressions";
import { type Guards, not, settle, type Truth, within } from "./guards";
import { eachElement } from "./lists";
import { inner, type Machine, type Scope, variable } from "./machine";
import { Instance, Item } from "./objects";
import { bind, matches, testClauses } from "./patterns";
import { bodyOf, codeOf, readRoutine, typeAnnotation } from "./routines";
import { BUILDS } from "./signs";
import { FALSE, namedAs, NIL, TRUE, UNSET, type Value } from "./values";

/** Takes the value of an expression that stands alone: the result of a short function, or a line of a builder. */
export interface Yield {
  take(value: Value): void;
  isBuilder?: boolean;
}

const MOST_TURNS = 200;

export function run(m: Machine, statements: readonly Syntax[], scope: Scope, to?: Yield): void {
  const [guards, outer] = [m.guards, m.trail];
  const role = to?.isBuilder ? "builderLine" : "statement";
  if (!to?.isBuilder && statements.length > 1) to = undefined;
  for (const code of statements) {
    if (code.type === "class_declaration") m.program.declareLocal(code, scope.frame.owner);
    if (code.type !== "function_declaration" && !field(code, "computed_value")) continue;
    const routine = readRoutine(code, scope.frame.owner);
    scope.variables.set(routine.name, m.slot({ kind: "closure", syntax: code, scope, routine }));
  }
  const deferred: [Syntax, Guards][] = [];
  try {
    turns: for (const code of statements) {
      for (const exit of scope.exits) {
        const goesOn = not(m.truth(m.read(exit), code));
        if (goesOn === false) break turns;
        if (goesOn !== true) m.guards = within(m.guards, goesOn);
      }
      m.step();
      m.reached.add(code);
      m.trail = { code, among: statements, role, routine: scope.frame.routine, outer };
      if (/^defer\s*\{/.test(code.text)) deferred.unshift([code, m.guards]);
      else statement(m, code, scope, to);
    }
    for (const [code, reached] of deferred) {
      m.guards = reached;
      run(m, bodyOf(child(child(code, "call_suffix"), "lambda_literal")), inner(scope, { exits: [] }));
    }
  } finally {
    [m.guards, m.trail] = [guards, outer];
  }
}

function part(node: Syntax, from: number, to?: number): Syntax {
  return { ...node, children: node.children.slice(from, to) };
}

const indexOf = (node: Syntax, type: string): number => node.children.findIndex((each) => each.type === type);

function either(m: Machine, truth: Truth, yes: () => void, no: () => void = () => {}): void {
  m.branch(
    truth,
    () => (yes(), UNSET),
    () => (no(), UNSET),
  );
}

function ifStatement(m: Machine, node: Syntax, scope: Scope, to?: Yield): void {
  const [brace, otherwise] = [indexOf(node, "{"), indexOf(node, "else")];
  const own = inner(scope);
  if (child(node, "availability_condition")) m.forOtherSystems.add(node);
  either(
    m,
    testClauses(m, node.children.slice(1, brace), own),
    () => run(m, bodyOf(part(node, brace, otherwise < 0 ? undefined : otherwise)), own, to),
    () => {
      if (otherwise < 0) return;
      const chained = child(part(node, otherwise), "if_statement");
      if (chained) ifStatement(m, chained, scope, to);
      else run(m, bodyOf(part(node, otherwise)), inner(scope), to);
    },
  );
}

function switchStatement(m: Machine, node: Syntax, scope: Scope, to?: Yield): void {
  const written = codeOf(field(node, "expr") ?? node.children[1]!);
  const subject = evaluate(m, written, scope);
  const entries = node.children.filter(({ type }) => type === "switch_entry");
  const isRefined = subject.kind === "unknown" && variable(scope, written.text) && BUILDS.test(node.text);
  const type =
    isRefined &&
    m.program.enumerationOf(entries.flatMap(({ text }) => /^case (?:let )?\.(\w+)/.exec(text)?.[1] ?? []));
  const onBreak = m.slot(FALSE);
  const enter = (index: number, own: Scope): void => {
    const body = bodyOf(entries[index]);
    run(m, body, own, to);
    const last = entries[index]!.children.at(-1);
    if (index + 1 < entries.length && /\bfallthrough$/.test(last?.text.trimEnd().slice(-20) ?? ""))
      enter(index + 1, own);
  };
  const guards = m.guards;
  for (const [index, entry] of entries.entries()) {
    const own = inner(scope, { onBreak, exits: [...scope.exits, onBreak] });
    const patterns = entry.children.filter(({ type }) => type === "switch_pattern");
    let truth = patterns.reduce<Truth>(
      (any, pattern) => (any === true ? any : m.conditions.or(any, matches(m, pattern, subject, own))),
      patterns.length === 0,
    );
    const where = indexOf(entry, "where_keyword");
    if (where >= 0 && truth !== false)
      truth = m.conditions.and(truth, testClauses(m, [entry.children[where + 1]!], own));
    // A switch is exhaustive, so its last case takes whatever is left.
    truth = index === entries.length - 1 || settle(truth, m.guards);
    // In `case .copy`, the variable is known to be that.
    const name = patterns.length === 1 && /^\.(\w+)$/.exec(patterns[0]!.text)?.[1];
    if (type && name && !entry.text.includes(`${written.text} = `))
      own.variables.set(written.text, m.slot({ kind: "case", name, type, at: entry }));
    either(m, truth, () => enter(index, own));
    if (truth === true) break;
    if (truth !== false) m.guards = within(m.guards, not(truth));
  }
  m.guards = guards;
}

/** Gives a function that reads a loop's body once more, and says whether the loop may go on. */
function looping(m: Machine, node: Syntax, scope: Scope, to?: Yield) {
  const onBreak = m.slot(FALSE);
  const above = m.trail?.among[m.trail.among.indexOf(node) - 1];
  const label =
    above && "type" in above && above.type === "statement_label" ? above.text.slice(0, -1) : undefined;
  return (begin: (own: Scope) => Truth): boolean => {
    const onContinue = m.slot(FALSE);
    const own = inner(scope, { onBreak, onContinue, label, exits: [...scope.exits, onBreak, onContinue] });
    const truth = begin(own);
    either(m, truth, () => run(m, bodyOf(node), own, to?.isBuilder ? to : undefined));
    return truth === true && [onBreak, ...scope.exits].every((exit) => m.read(exit) === FALSE);
  };
}

function forStatement(m: Machine, node: Syntax, scope: Scope, to?: Yield): void {
  const [pattern, collection] = [field(node, "item"), field(node, "collection")];
  if (!pattern || !collection) return;
  const where = child(node, "where_clause")?.children.slice(1);
  const turn = looping(m, node, scope, to);
  eachElement(m, evaluate(m, codeOf(collection), scope), collection, (value) => {
    turn((own) => {
      const truth = /^case\b/.test(pattern.text)
        ? matches(m, pattern, value, own)
        : bind(m, pattern, value, own);
      return where && truth !== false ? m.conditions.and(truth, testClauses(m, where, own)) : truth;
    });
  });
}

function whileStatement(m: Machine, node: Syntax, scope: Scope): void {
  const isRepeat = node.type === "repeat_while_statement";
  const clauses = node.children.filter(
    (each) => each.field === "condition" || each.field === "bound_identifier",
  );
  const tests = isRepeat ? clauses : node.children.slice(1, indexOf(node, "{"));
  const turn = looping(m, node, scope);
  for (let count = 0; count <= MOST_TURNS; count++) {
    const goesOn = turn((own) => {
      const truth = (isRepeat && count === 0) || testClauses(m, tests, own);
      return typeof truth === "boolean" && count < MOST_TURNS ? truth : m.loop("rows", node);
    });
    if (!goesOn) return;
  }
}

function declare(m: Machine, node: Syntax, scope: Scope): void {
  const starts = node.children.flatMap((each, index) => (each.field === "name" ? index : []));
  for (const [index, start] of starts.entries()) {
    const one = part(node, start, starts[index + 1]);
    const [pattern, given, type] = [one.children[0]!, field(one, "value"), typeAnnotation(one)];
    const name = identifier(pattern);
    let value = type?.endsWith("?") && /^var/.test(node.text) ? NIL : UNSET;
    if (given) value = coerce(m, evaluate(m, codeOf(given), scope), type, scope);
    else if (field(one, "computed_value")) continue;
    if (/^var/.test(node.text)) value = m.copied(value);
    if (value instanceof Instance && value.birth.at === (given && codeOf(given)) && !value.isDescribed)
      value.isLocal = true;
    if (value instanceof Instance && (!value.name || value instanceof Item)) value.name = name;
    value = namedAs(value, name);
    if (name.startsWith("(")) bind(m, pattern, value, scope);
    else scope.variables.set(name, m.slot(value, type));
  }
}

function transfer(m: Machine, node: Syntax, scope: Scope, to?: Yield): void {
  const word = node.children[0]?.text;
  const { frame } = scope;
  const result = field(node, "result");
  if (word === "return" && result) {
    if (/^(if|switch)_statement$/.test(result.type))
      statement(m, result, scope, { take: (value) => m.write(frame.result, value) });
    else m.write(frame.result, evaluate(m, codeOf(result), scope));
    if (to?.isBuilder) to.take(m.read(frame.result));
  }
  let loop = scope;
  // Inner scopes have the label too, so it is the outermost that is the loop's.
  for (let each = loop; each && word !== "return" && result; each = each.parent!)
    if (each.label === result.text) loop = each;
  const exit = word === "break" ? loop.onBreak : word === "continue" ? loop.onContinue : frame.returned;
  if (exit) m.write(exit, TRUE);
}

export function statement(m: Machine, node: Syntax, scope: Scope, to?: Yield): void {
  switch (node.type) {
    case "if_statement":
      return ifStatement(m, node, scope, to);
    case "guard_statement": {
      const truth = testClauses(m, node.children.slice(1, indexOf(node, "else")), scope);
      const body = bodyOf(node);
      if (child(node, "availability_condition")) m.forOtherSystems.add(node);
      // A test whose failure ends the app is no condition of what follows.
      if (/^(fatalError|preconditionFailure)\(/.test(body.at(-1)?.text ?? "") && truth !== false) return;
      return either(m, not(truth), () => run(m, body, inner(scope)));
    }
    case "switch_statement":
      return switchStatement(m, node, scope, to);
    case "for_statement":
      return forStatement(m, node, scope, to);
    case "while_statement":
    case "repeat_while_statement":
      return whileStatement(m, node, scope);
    case "do_statement":
      run(m, bodyOf(node), inner(scope), to);
      for (const handler of node.children.filter(
        ({ type, text }) => type === "catch_block" && BUILDS.test(text),
      ))
        either(m, m.truth(m.unknown(handler, "hasFailed"), handler), () =>
          run(m, bodyOf(handler), inner(scope)),
        );
      return;
    case "property_declaration":
      return declare(m, node, scope);
    case "control_transfer_statement":
      return transfer(m, node, scope, to);
    case "function_declaration":
    case "class_declaration":
    case "typealias_declaration":
    case "statement_label":
      return;
    case "unreadable":
    case "ERROR":
      if (/menu|item/i.test(node.text))
        m.notebook.note(`“${excerpt(node)}” could not be read. Check the menu that it is about.`, node);
      return to?.take(m.unknown(node));
  }
  const value = evaluate(m, codeOf(node), scope);
  if (node.type !== "assignment" && !/^fatalError\(/.test(node.text)) to?.take(value);
}
