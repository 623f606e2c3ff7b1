import type { Resolved } from "../../design/resolve";
import { STANDARD_TOOLBAR_ITEMS } from "../../design/standard-menus";
import type { Image } from "../../design/types";
import { isShown, type Scene } from "./scene";

/** What is in a toolbar: its default set, or what the user has made of it in the palette. */
export function toolbarItems(scene: Scene, toolbar: Resolved, custom?: readonly string[]): Resolved[] {
  const items = custom
    ? custom.flatMap((id) => toolbar.children.find((item) => item.id === id) ?? [])
    : toolbar.children.filter((item) => !item.paletteOnly);
  return items.filter((item) => isShown(scene, item));
}

export function toolbarImage(item: Resolved): Image | undefined {
  if (item.kind === "toolbarStandard") return { symbol: STANDARD_TOOLBAR_ITEMS[item.standard].symbol };
  return item.image ?? (item.system?.symbol ? { symbol: item.system.symbol } : undefined);
}

/** The items that go to the overflow menu: from the trailing end, until the rest fit. `keep` never goes. */
export function overflowing(
  items: readonly { id: string; width: number }[],
  room: number,
  chevron: number,
  keep?: string,
): string[] {
  let excess = items.reduce((sum, { width }) => sum + width, 0) - room;
  if (excess <= 0) return [];
  excess += chevron;
  const hidden: string[] = [];
  for (const { id, width } of items.toReversed()) {
    if (excess <= 0) break;
    if (id === keep) continue;
    hidden.unshift(id);
    excess -= width;
  }
  return hidden;
}
