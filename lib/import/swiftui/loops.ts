import { createNode } from "../../design/create";
import { capitalize, wordsOf } from "../../design/names";
import type { DesignNode } from "../../design/types";
import { childrenOf, excerpt, type Expression, type Member, nameOf, type Of } from "../swift/code";
import { opposite } from "../swift/conditions";
import { asClosure, choices } from "../swift/lists";
import type { Bound } from "../swift/scope";
import { conditionFor, showWhen } from "./branches";
import type { Views } from "./views";

const DETAIL = /^(Menu|Picker|Section|keyboardShortcut)$/;
const MOST_VIEWS = 6;

/** The code of a run-time list's row, with that of the views in it. */
function partsOf({ evaluator }: Views, { code, scope }: Bound): Expression[] {
  const parts = [code];
  const seen = new Set<Member>();
  for (const part of parts) {
    // A button's action may open any window.
    if (part.form === "call" && part.callee.text === "Button") continue;
    parts.push(...childrenOf(part));
    const [body] = evaluator.lookup.typeNamed({ code: part, scope })?.members.get("body") ?? [];
    if (!body || seen.has(body) || seen.size >= MOST_VIEWS) continue;
    seen.add(body);
    parts.push(...body.body);
  }
  return parts;
}

function runTimeList(views: Views, data: Expression, row: Bound, at: Expression): DesignNode {
  const source = data.text
    .slice(0, 200)
    .replace(/\{[^]*|\.(filter|sorted|map|flatMap|prefix|suffix)\([^]*/, "")
    .match(/\w+/g)
    ?.findLast(
      (word) =>
        !/^(Array|allCases|enumerated|indices|reversed|filter|map|sorted|count|keys|values|\d+)$/.test(word),
    );
  const title = wordsOf(source ?? "Items")
    .map(capitalize)
    .join(" ");
  const node = createNode("dynamicList", { title, action: views.actions.fromTitle(`choose ${title}`) });
  const details = partsOf(views, row).filter((part) => DETAIL.test(nameOf(part) ?? ""));
  // A row's submenu is no button of a window.
  for (const part of details) views.read.add(part);
  const lost = details.length > 0 ? " The sections, submenus or shortcuts of its rows were left out." : "";
  views.evaluator.notebook.note(
    `The rows come from “${excerpt(data)}” as the app runs, so they are a run-time list.${lost}`,
    at,
    node,
  );
  return node;
}

export function forEachRows(views: Views, { code, scope }: Bound<Of<"call">>): DesignNode[] | undefined {
  const { evaluator } = views;
  const data = code.args[0]?.value;
  const last = code.args.at(-1)?.value;
  if (!data || !last) return undefined;
  const closure = asClosure(evaluator, { code: last, scope });
  const entries = evaluator.entries({ code: data, scope });
  if (entries.length > 0 && entries.every(({ isOpen }) => isOpen))
    return [runTimeList(views, data, closure, code)];
  const cases = entries.flatMap((entry) => {
    const all = entry.isOpen ? [] : choices(evaluator, entry);
    // A row's view tells an enumeration's cases apart, and can show one of two strings by itself.
    return all.some(({ value }) => evaluator.lookup.payload(evaluator.reduce(value))) ? all : entry;
  });
  const all = cases.flatMap(({ value, isOpen, when = [] }) => {
    const list =
      value.code.form === "call" &&
      value.code.callee.form === "member" &&
      nameOf(value.code) === "flatMap" &&
      value.code.callee.base;
    const rows = isOpen
      ? [runTimeList(views, list || value.code, closure, code)]
      : views.forElement(value, { code: closure.code, scope: evaluator.entered(closure, [value]) });
    for (const row of rows) if (!views.tags.has(row)) views.tags.set(row, value);
    for (const { test, holds } of when) {
      const condition = conditionFor(
        views,
        test,
        rows.find(({ kind }) => kind !== "separator"),
      );
      showWhen(views, rows, holds ? condition : opposite(condition), test.code);
    }
    return rows;
  });
  return withoutTwins(views, all, () => runTimeList(views, data, closure, code));
}

/** Rows that differ only in what could not be worked out would all read the same, so a list stands for each run of them. */
function withoutTwins(views: Views, rows: readonly DesignNode[], list: () => DesignNode): DesignNode[] {
  const gapped = (row: DesignNode | undefined): string | false | undefined =>
    row?.kind === "item" && !row.shortcut && row.title?.includes("{") && row.title;
  const gone = new Set<string | undefined>();
  const kept = rows.flatMap((row, index) => {
    const title = gapped(row);
    const follows = title === gapped(rows[index - 1]);
    if (!title || !(follows || title === gapped(rows[index + 1]))) return row;
    gone.add(row.id);
    return follows ? [] : list();
  });
  views.evaluator.notebook.withdrawAll(gone);
  return kept;
}
