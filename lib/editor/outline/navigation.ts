import { parentIdOf } from "../../design/tree";
import { fold } from "../search";
import { rowLabel } from "./layout";
import type { OutlineView } from "./view";

/** Handles the keys that every tree has. `page` is the rows in view. False for any other key. */
export function navigate(view: OutlineView, key: string, extend: boolean, page: number): boolean {
  const { design, selection } = view.editor.state;
  const row = view.nearestRow(selection.at(-1));
  const last = view.count - 1;
  const go = (index: number): true => {
    const clamped = Math.max(0, Math.min(last, index));
    const [next] = view.rows(clamped, clamped + 1);
    if (next) view.choose(next, extend ? "range" : "only");
    return true;
  };
  switch (key) {
    case "ArrowDown":
      return go(row ? row.index + 1 : 0);
    case "ArrowUp":
      return go(row ? row.index - 1 : last);
    case "PageDown":
      return go((row?.index ?? 0) + page);
    case "PageUp":
      return go((row?.index ?? 0) - page);
    case "Home":
      return go(0);
    case "End":
      return go(last);
    case "ArrowRight":
      if (row?.open) return go(row.index + 1);
      if (row?.open === false) view.setOpen([row.node.id], true);
      return true;
    case "ArrowLeft":
      if (row?.open) view.setOpen([row.node.id], false);
      else if (row) go((view.rowOf(parentIdOf(design, row.node.id)) ?? row).index);
      return true;
    default:
      return false;
  }
}

/** Selects the next row that starts with the letters. One letter, typed again, goes on to the following one. */
export function typeAhead(view: OutlineView, letters: string): void {
  const rows = view.rows();
  const repeated = new Set(letters).size === 1;
  const wanted = fold(repeated ? letters.slice(0, 1) : letters);
  const start = Math.max(0, (view.cursor?.index ?? -1) + (repeated ? 1 : 0));
  const found = [...rows.slice(start), ...rows].find(({ node }) => fold(rowLabel(node)).startsWith(wanted));
  if (found) view.choose(found);
}
