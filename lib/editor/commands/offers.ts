import type { Design, DesignNode } from "../../design/types";
import { adapt, kindIn, type ParentKind } from "../adapt";
import { type LibraryEntry, STANDARD_LIBRARY } from "../library";
import { rank, search } from "../search";
import { splitLine } from "./line";

/** The standard items and menus that a typed line may mean, best first. */
export function offersFor(design: Design, text: string, parent: ParentKind): LibraryEntry[] {
  const { title } = splitLine(text);
  if (title.length < 2) return [];
  const fitting = STANDARD_LIBRARY.filter(
    ({ kind, inBar }) => kindIn(parent, kind) && Boolean(inBar) === (parent === "menuBar"),
  );
  return search(fitting, ({ label, kind }) => {
    const name = kind === "menu" ? label.replace(/ Menu$/, "") : label;
    const score = Math.min(
      ...[name, name.replace(/\bApp\b/, () => design.name)].map((each) => rank(title, each) ?? 2),
    );
    return score < 2 ? score : undefined;
  }).slice(0, 5);
}

/** The node for an offer. A shortcut at the end of the line replaces the standard one. */
export function takeOffer(
  design: Design,
  offer: LibraryEntry,
  text: string,
  parent: ParentKind,
): DesignNode | undefined {
  const node = offer.make(design);
  const { shortcut } = splitLine(text);
  return adapt(design, node.kind === "item" && shortcut ? { ...node, shortcut } : node, parent);
}
