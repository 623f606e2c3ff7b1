import { cloneNodes, createNode } from "../../design/create";
import { capitalize, suggestAction } from "../../design/names";
import { formatShortcut } from "../../design/shortcut";
import { walk } from "../../design/tree";
import type { AnyNode, DesignNode } from "../../design/types";
import { excerpt, type Expression, nameOf, type Of } from "../swift/code";
import { conditionOf, type Count, holdsFor, opposite } from "../swift/conditions";
import { type Bound, within } from "../swift/scope";
import { typed } from "../swift/typed";
import type { Selection, Views } from "./views";

export function showWhen(views: Views, rows: readonly AnyNode[], condition: string, at: Expression): void {
  for (const row of rows) {
    if (row.kind === "placeholder") continue;
    if (!row.shownWhen) row.shownWhen = condition;
    else
      views.evaluator.notebook.noteOnce(
        `An item has one condition, so “${condition}” was left out.`,
        at,
        row,
      );
  }
}

/** The condition that stands for a test. If no one name says it, it is named for the first row that it shows. */
export function conditionFor(views: Views, test: Bound, first: AnyNode | undefined): string {
  const named = conditionOf(views.evaluator, test);
  const condition = named ?? `shows${capitalize(suggestAction(first?.title ?? ""))}`;
  if (!named && first)
    views.evaluator.notebook.note(
      `It is shown when “${excerpt(test.code)}”. That is now the condition “${condition}”.`,
      test.code,
      first,
    );
  return condition;
}

function areSameViews(views: Views, first: readonly AnyNode[], second: readonly AnyNode[]): boolean {
  return (
    first.length > 0 &&
    first.length === second.length &&
    first.every(
      (row, index) =>
        row.title === second[index]?.title && views.placeOf(row) === views.placeOf(second[index]!),
    )
  );
}

/** A modifier that gives back its view on both paths makes one row of it, not two. The path with a shortcut is kept. */
function onePath(
  views: Views,
  paths: [DesignNode[], DesignNode[]],
  test: Expression,
  firstNote: number,
): DesignNode[] {
  const { evaluator } = views;
  const hasKey = (rows: readonly AnyNode[]): boolean => rows.some(({ shortcut }) => shortcut);
  const [kept, other] = hasKey(paths[1]) && !hasKey(paths[0]) ? [paths[1], paths[0]] : paths;
  const gone = new Set<string | undefined>(kept === paths[0] ? other.map(({ id }) => id) : []);
  for (const note of evaluator.notebook.notes.splice(firstNote))
    if (!gone.has(note.nodeId)) evaluator.notebook.notes.push(note);
  const [a, b] = paths.map((rows) =>
    JSON.stringify(rows, (key, value: unknown) => (key === "id" || key === "action" ? undefined : value)),
  );
  if (a !== b)
    evaluator.notebook.note(
      `Its modifiers depend on “${excerpt(test)}”. Here they never change.`,
      views.placeOf(kept[0]!),
      kept[0],
    );
  return kept;
}

/** Branches never show together, which their conditions cannot say. So a later one may use an earlier one's shortcut. */
function excuseRivals(branches: readonly DesignNode[][]): void {
  const taken = new Set<string>();
  for (const rows of branches) {
    const own = new Set<string>();
    walk(rows, (row: AnyNode) => {
      const press = row.shortcut && formatShortcut(row.shortcut);
      if (press && taken.has(press) && !own.has(press)) row.silenced = ["duplicate-shortcut"];
      if (press) own.add(press);
    });
    for (const press of own) taken.add(press);
  }
}

export function ifRows(views: Views, { code, scope }: Bound<Of<"if">>, selection?: Selection): DesignNode[] {
  const test = { code: code.test, scope };
  const variants = selection && variantRows(views, { code, scope }, selection);
  if (variants) return variants;
  const { notes } = views.evaluator.notebook;
  const firstNote = notes.length;
  const [then = [], otherwise = []] = [code.then, code.otherwise].map((body) =>
    views.each(body, scope, (each) => views.rows(each, selection)),
  );
  const isModifier =
    scope.type.name === "View" ||
    scope.type.conformances.includes("ViewModifier") ||
    [code.then, code.otherwise].some((body) => body.at(-1)?.form === "name");
  if (isModifier && areSameViews(views, then, otherwise))
    return onePath(views, [then, otherwise], code.test, firstNote);
  for (const [[text, ...others], [list, ...rest]] of [
    [then, otherwise],
    [otherwise, then],
  ] as const) {
    if (
      text?.kind !== "item" ||
      !views.texts.has(text) ||
      list?.kind !== "dynamicList" ||
      others.length + rest.length > 0
    )
      continue;
    return [{ ...list, emptyTitle: text.title }];
  }
  const condition = conditionFor(
    views,
    test,
    [...then, ...otherwise].find(({ kind }) => kind !== "separator"),
  );
  showWhen(views, then, condition, code);
  if (otherwise.some(({ shownWhen }: AnyNode) => shownWhen)) excuseRivals([then, otherwise]);
  showWhen(views, otherwise, opposite(condition), code);
  return [...then, ...otherwise];
}

/** An `if` on the number of selected rows. Undefined if its test is about something else. */
function variantRows(
  views: Views,
  { code, scope }: Bound<Of<"if">>,
  { ids, counts }: Selection,
): DesignNode[] | undefined {
  const isSelection = (bound: Bound): boolean => views.evaluator.argument(bound).code === ids.code;
  const holds = counts.map((count) =>
    holdsFor(views.evaluator, { code: code.test, scope }, count, isSelection),
  );
  if (holds.every((value) => value === undefined)) return undefined;
  const variant = (body: Expression[], reached: Count[], shownWhen?: string): DesignNode[] => {
    const all =
      reached.length === 0
        ? []
        : views.each(body, scope, (each) => views.rows(each, { ids, counts: reached }));
    const rows = views.withBoundariesDrawn(all.filter(({ kind }) => kind !== "variant"));
    const names =
      reached.join() === "1,2"
        ? (["some"] as const)
        : reached.map((count) => (["none", "one", "many"] as const)[count]);
    const own = names.map((selection, index) =>
      createNode("variant", { selection, shownWhen }, index > 0 ? cloneNodes(rows) : rows),
    );
    return [...(rows.length > 0 ? own : []), ...all.filter(({ kind }) => kind === "variant")];
  };
  const rest = holds.includes(undefined) && code.test.form === "binary" ? code.test.right : undefined;
  const shownWhen = rest && (conditionOf(views.evaluator, { code: rest, scope }) ?? suggestAction(rest.text));
  return [
    ...variant(
      code.then,
      counts.filter((_, index) => holds[index] !== false),
      shownWhen,
    ),
    ...variant(
      code.otherwise,
      counts.filter((_, index) => holds[index] === false),
    ),
    ...(shownWhen
      ? variant(
          code.otherwise,
          counts.filter((_, index) => holds[index] === undefined),
          opposite(shownWhen),
        )
      : []),
  ];
}

export function switchRows(
  views: Views,
  { code, scope }: Bound<Of<"switch">>,
  read: (statement: Bound) => DesignNode[],
): DesignNode[] {
  const subject = nameOf(code.subject) ?? "value";
  const cases = code.branches.map(({ patterns, body }) => {
    const [only, other] = patterns ?? [];
    const { type } =
      (code.subject.form === "name" && views.evaluator.lookup.local(subject, scope)?.value) || {};
    // In a case of its own, the subject is known.
    const known =
      code.subject.form === "name" && only?.form === "member" && !other && !only.text.includes("(");
    const inner = known ? within(scope, [[subject, { code: typed(only, type ?? ""), scope, type }]]) : scope;
    const rows = views.each(body, inner, read);
    showWhen(
      views,
      rows,
      suggestAction(
        `${subject} is ${patterns?.map((each) => nameOf(each) ?? each.text).join(" or ") ?? "other"}`,
      ),
      code,
    );
    return rows;
  });
  const all = cases.flat();
  excuseRivals(cases);
  views.evaluator.notebook.note(
    `Each case of the switch on “${excerpt(code.subject)}” is now a condition.`,
    code,
    all[0],
  );
  return all;
}
