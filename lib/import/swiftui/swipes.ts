import { createNode } from "../../design/create";
import type { DesignNode, NodeOf } from "../../design/types";
import { type Expression, nameOf, type Of } from "../swift/code";
import { argument } from "./controls";
import { buttonsOf } from "./convert";
import type { Bound } from "../swift/scope";
import { rootOf, type Site, titleFor } from "./site";
import type { Views } from "./views";

interface SwipedView {
  site: Site;
  edges: NodeOf<"swipeActions">[];
}

/** Reads swipe actions, which a design keeps in the context menu of the same list row. */
export class Swipes {
  /** By the view that they are on. */
  private readonly rows = new Map<Expression, SwipedView>();
  /** Context menus by their view, by their site and by their title. */
  private readonly menus = new Map<Expression | Site | string | undefined, DesignNode>();

  constructor(private readonly views: Views) {}

  addMenu(menu: NodeOf<"contextMenu">, call: Expression, site: Site): void {
    for (const key of [rootOf(call), site, menu.title]) if (!this.menus.has(key)) this.menus.set(key, menu);
  }

  add(call: Bound<Of<"call">>, content: Bound, site: Site): void {
    const { views } = this;
    const view = rootOf(call.code);
    const given = argument(call, "edge");
    const isLeading = given && nameOf(views.evaluator.reduce(given).code) === "leading";
    const edge = isLeading ? "leading" : "trailing";
    const full = argument(call, "allowsFullSwipe");
    const fullSwipe = full && views.evaluator.constant(full) === false ? false : undefined;
    const buttons = buttonsOf(views, views.submenu(call.code, content));

    if (!this.rows.has(view)) this.rows.set(view, { site, edges: [] });
    const { edges } = this.rows.get(view)!;
    const known = edges.find((each) => each.edge === edge);
    if (known) known.children = [...(known.children ?? []), ...buttons];
    else edges.push(createNode("swipeActions", { edge, fullSwipe }, buttons));
  }

  /** Puts each row's actions in its context menu. Gives new menus for the rows that have none. */
  settle(): DesignNode[] {
    const own = new Set([...this.rows.keys()].map((view) => this.menus.get(view)));
    return [...this.rows].flatMap(([view, { site, edges }]) => {
      const title = titleFor(site.member);
      const near = [this.menus.get(site), this.menus.get(title)].find((menu) => menu && !own.has(menu));
      const menu = this.menus.get(view) ?? near;
      if (!menu || menu.children?.some(({ kind }) => kind === "swipeActions")) {
        const node = createNode("contextMenu", { title }, edges);
        this.views.homes.set(node.id, site.member);
        this.views.trace.places.set(node.id, view);
        return node;
      }
      own.add(menu);
      menu.children = [...(menu.children ?? []), ...edges];
      return [];
    });
  }
}
