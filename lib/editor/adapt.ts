import { cloneNodes, createNode } from "../design/create";
import { canContain } from "../design/kinds";
import { titleOf } from "../design/titles";
import { childrenOf, findNode } from "../design/tree";
import {
  type AnyNode,
  type AnyProperties,
  type Design,
  type DesignNode,
  type Kind,
  ROOT,
} from "../design/types";

export type ParentKind = Kind | "design";

export function kindAt(design: Design, id: string): ParentKind | undefined {
  return id === ROOT ? "design" : findNode(design, id)?.kind;
}

/** Those of the properties that the node has. */
export function pick<P extends keyof AnyProperties>(
  node: AnyNode,
  keys: readonly P[],
): Pick<AnyProperties, P> {
  const entries = keys.filter((key) => node[key] !== undefined).map((key) => [key, node[key]]);
  return Object.fromEntries(entries) as Pick<AnyProperties, P>;
}

const SHOWN = ["title", "translations", "image", "tooltip", "enabled", "enabledWhen", "shownWhen"] as const;

const IN_TOOLBAR: Partial<Record<Kind, Kind>> = {
  item: "toolbarButton",
  alternate: "toolbarButton",
  menu: "pullDown",
  group: "pullDown",
  groupRef: "pullDown",
  picker: "popUp",
};

/** The kind that a node has once it is in such a parent: its own, that of a node made from it, or none. */
export function kindIn(parent: ParentKind, kind: Kind): Kind | undefined {
  if (canContain(parent, kind)) return kind;
  if (parent === "toolbar") return IN_TOOLBAR[kind];
  return kind === "group" && canContain(parent, "groupRef") ? "groupRef" : undefined;
}

/** The node itself if the parent can hold it, or else a new node that stands for it there. */
export function adapt(design: Design, node: DesignNode, parent: ParentKind): DesignNode | undefined {
  const kind = kindIn(parent, node.kind);
  if (kind === undefined || kind === node.kind) return kind && node;
  if (kind === "groupRef") return createNode("groupRef", { group: node.id });
  switch (node.kind) {
    case "item":
    case "alternate":
      return createNode("toolbarButton", {
        ...pick(node, [...SHOWN, "action", "tag", "state", "settingsKey", "url", "sheet"]),
        standard: node.standard,
        style: node.state || node.onTitle !== undefined ? "toggle" : node.image ? "image" : "push",
      });
    case "picker":
      return createNode(
        "popUp",
        pick(node, [...SHOWN, "action", "tag", "settingsKey"]),
        cloneNodes(childrenOf(node)),
      );
    case "menu":
      return createNode(
        "pullDown",
        { ...pick(node, SHOWN), title: titleOf(node, design.name) },
        cloneNodes(childrenOf(node)),
      );
    default: {
      const group = node.kind === "groupRef" ? findNode(design, node.group) : node;
      const use = group && createNode("groupRef", { group: group.id });
      return use && createNode("pullDown", { title: titleOf(group, design.name) }, [use]);
    }
  }
}
