import { eachNode } from "../design/query";
import type { Resolved, ResolvedDesign } from "../design/resolve";
import { APP_WIDE, type ShortcutUse, shortcutUses } from "../design/shortcut-uses";
import { formatPath, pathOf } from "../design/titles";

/** A design, with the views of it that several rules need. */
export class Subject {
  /** Each node once. */
  readonly nodes: Resolved[] = [];
  private readonly parents = new Map<string, Resolved | undefined>();

  constructor(readonly design: ResolvedDesign) {
    eachNode(design, (node, parent) => {
      this.nodes.push(node);
      this.parents.set(node.id, parent);
    });
  }

  get isEnglish(): boolean {
    return /^en(-|$)/.test(this.design.language);
  }

  /** One use for each node whose shortcut works wherever the user is in the app. */
  get appShortcuts(): ShortcutUse[] {
    const uses = [...shortcutUses(this.design).values()].flat().filter((use) => use.scope === APP_WIDE);
    return [...new Map(uses.map((use) => [use.node.id, use])).values()];
  }

  parentOf(node: Resolved): Resolved | undefined {
    return this.parents.get(node.id);
  }

  /** The node and its ancestors, nearest first. */
  lineageOf(node: Resolved): Resolved[] {
    const parent = this.parentOf(node);
    return parent ? [node, ...this.lineageOf(parent)] : [node];
  }

  /** For naming another node in a message. */
  describe(node: Resolved): string {
    return formatPath(pathOf(this.design.source, node.id));
  }
}

/** Everything that a node shows, at any depth, shared groups' rows included. */
export function descendantsOf(node: Resolved | undefined): Resolved[] {
  return node?.children.flatMap((child) => [child, ...descendantsOf(child)]) ?? [];
}

/** Whether its title is shown in the app as the name of a command or a menu. */
export function showsTitle(node: Resolved): boolean {
  return ["menu", "item", "alternate", "picker", "option", "toolbarButton"].includes(node.kind);
}
