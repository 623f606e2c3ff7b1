import { groupBy } from "../../design/diff/order";
import { walk } from "../../design/tree";
import type { AnyNode, DesignNode } from "../../design/types";
import type { Member } from "../swift/code";
import { spelt } from "./site";
import { SHEET_BUTTONS } from "./toolbars";
import type { Views } from "./views";

function firstTitleIn({ children = [] }: DesignNode): string | undefined {
  let found: string | undefined;
  walk(children, ({ title, kind }: AnyNode) => {
    if (title && kind !== "placeholder" && !title.includes("{")) found ??= title;
  });
  return found?.slice(0, 40);
}

const DISMISSES = /^(Cancel|Done|Close)$/;

/** Of an app's many surfaces, those with something to design. A sheet's buttons and a title are declared as toolbars too. */
export function worthShowing(views: Views, surfaces: readonly DesignNode[]): DesignNode[] {
  const { notebook } = views.evaluator;
  const gone = new Set<string | undefined>();
  const kept = surfaces.filter((surface) => {
    const rows: AnyNode[] = surface.children ?? [];
    const controls = rows.filter(({ kind }) => !/^(space|placeholder|searchField)$/.test(kind));
    const isSheet =
      controls.length <= 2 &&
      controls.every(({ kind }) => kind === "toolbarButton") &&
      controls.some(
        (row) => DISMISSES.test(row.title ?? "") || views.styleOf(row, "placement") === "cancellationAction",
      );
    if (rows.length > 0 && (surface.kind !== "toolbar" || (controls.length > 0 && !isSheet))) return true;
    walk([surface], ({ id }) => gone.add(id));
    const at = views.trace.places.get(surface.id);
    if (at && rows.length > 0)
      notebook.noteOnce(
        isSheet ? SHEET_BUTTONS : "This toolbar has no buttons or menus, so it was left out.",
        at,
      );
    return false;
  });
  notebook.withdrawAll(gone);
  return kept;
}

const KIND_ORDER = ["statusMenu", "toolbar", "contextMenu", "actionSheet"];

/** An app can have hundreds, in an order that says nothing. A sheet's title is the user's to change, so it orders nothing. */
export function inOrder(surfaces: readonly DesignNode[]): DesignNode[] {
  const name = ({ kind, title = "" }: AnyNode): string =>
    kind === "toolbar" || kind === "contextMenu" ? title : "";
  return surfaces.toSorted(
    (a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || name(a).localeCompare(name(b), "en"),
  );
}

/** A surface's name without what `tellApart` added, which follows its rows. */
export function stemOf(title: string | undefined): string | undefined {
  return title?.replace(/ \(.*\)$/, "");
}

/** Surfaces are named for the types that they are in. Those of one name get what tells them apart after it. */
export function tellApart(surfaces: readonly DesignNode[], homes: ReadonlyMap<string, Member>): void {
  const hints: ((node: DesignNode, member: Member, index: number) => string | undefined)[] = [
    (_, { name }) => (name === "body" ? undefined : spelt(name.slice(0, 100).replace(/(Content|View)$/, ""))),
    (_, { owner }) => owner.outer && spelt(owner.outer.name.slice(0, 100)),
    firstTitleIn,
    (_, __, index) => (index > 0 ? String(index + 1) : undefined),
  ];
  const split = (twins: readonly [DesignNode, Member][], level: number, said: string[]): void => {
    const hint = hints[level];
    if (twins.length === 1 || !hint) {
      const node = twins[0]![0] as AnyNode;
      if (said.length > 0) node.title = `${node.title} (${said.join(", ")})`;
      return;
    }
    let index = 0;
    const groups = groupBy(twins, (twin) => hint(...twin, index++) ?? "");
    for (const [text, group] of groups)
      split(group, level + 1, text && groups.size > 1 ? [...said, text] : said);
  };
  const titled = surfaces.flatMap((node): [DesignNode, Member][] =>
    (node as AnyNode).title && homes.has(node.id) ? [[node, homes.get(node.id)!]] : [],
  );
  for (const twins of groupBy(titled, ([node]) => `${node.kind} ${(node as AnyNode).title}`).values())
    split(twins, 0, []);
}
