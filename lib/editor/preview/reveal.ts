import type { Edit } from "../../design/edits";
import { parseCondition } from "../../design/query";
import { keysOf } from "../../design/replay";
import type { Resolved } from "../../design/resolve";
import type { Design } from "../../design/types";
import { shownLineage } from "./locate";
import { menuRows, type Origin } from "./panels";
import { standsFor } from "./rows";
import { fitsTarget, holds, isShown, windowFlag } from "./scene";
import { current, type OpenMenu, PANE, type Session } from "./session";

const PICKED = { none: [], one: [1], many: [1, 2] };

/** Flips conditions and selects sample rows until everything in a lineage is shown. */
function arrange(session: Session, lineage: readonly Resolved[]): void {
  for (const { shownWhen, selection } of lineage) {
    if (shownWhen && !holds(session.scene, shownWhen)) {
      const { name, is } = parseCondition(shownWhen);
      session.setCondition(name, is);
    }
    if (selection && !fitsTarget(session.scene, selection))
      session.setScene({ target: selection === "some" ? "one" : selection });
  }
}

const latchedForAlternate = new WeakSet<Session>();

function holdFor(session: Session, node?: Resolved, parent?: Resolved): void {
  if (node?.kind === "alternate" && parent?.kind === "item") {
    session.hold({ latched: node.modifiers });
    latchedForAlternate.add(session);
  } else if (latchedForAlternate.delete(session) || (node?.kind === "item" && node.children.length > 0)) {
    session.hold({ latched: [] });
  }
}

function originOf(session: Session, [surface, child]: readonly Resolved[]): Origin | undefined {
  const shown = child && isShown(session.scene, child);
  switch (surface?.kind) {
    case "menuBar":
      return shown ? { kind: "bar", id: child.id } : undefined;
    case "toolbar": {
      const opens = shown && !child.paletteOnly && (child.kind === "pullDown" || child.kind === "popUp");
      return opens ? { kind: "control", id: child.id } : undefined;
    }
    case "contextMenu":
      return child?.kind === "swipeActions" ? undefined : { kind: "context", id: surface.id };
    case "statusMenu":
      return { kind: "extra", id: surface.id };
    case "dockMenu":
      return { kind: "dock", id: surface.id };
    case "group":
      return { kind: "group", id: surface.id };
    default:
      return undefined;
  }
}

/** The menus that are open now, as far as the one that shows a node. A shared group's row is thus left at the use in view. */
function alreadyOpen(session: Session, id: string): OpenMenu | undefined {
  const { menu } = session.state;
  for (const [level, { rows }] of session.panels.entries()) {
    const row = rows.find((each) => standsFor(each, id));
    if (!menu || !row) continue;
    const own = row.node?.id === id;
    const path = [...menu.path.slice(0, level), ...(own && row.submenu ? [row.key] : [])];
    return { ...menu, path, active: own ? { level, key: row.key } : undefined, openedBy: "selection" };
  }
  return undefined;
}

function sameMenu(a: OpenMenu, b: OpenMenu | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function openedTo(session: Session, lineage: readonly Resolved[]): OpenMenu | undefined {
  const origin = originOf(session, lineage);
  if (!origin) return undefined;
  const ids = lineage.map((node) => node.id);
  const menu = { origin, path: [] as string[], openedBy: "selection" } satisfies OpenMenu;
  for (let node = lineage.find(({ id }) => id === origin.id); node;) {
    const rows = menuRows(session.design, session.scene, node, ids.at(-1));
    const row = rows.find((each) =>
      each.type === "variant" ? each.key === ids.at(-1) : ids.includes(each.node?.id ?? ""),
    );
    if (!row) break;
    if (row.node?.id === ids.at(-1))
      Object.assign(menu, { active: { level: menu.path.length, key: row.key } });
    if (row.submenu) menu.path.push(row.key);
    node = row.submenu;
  }
  return menu;
}

/** Opens the preview at the selection, without taking the focus. `insist` lets it flip conditions and hold keys to get there. */
export function reveal(session: Session, insist = true): void {
  const id = session.editor.state.selection.at(-1);
  const lineage = id ? shownLineage(session.design, id) : [];
  const [surface, child] = lineage;
  if (insist) holdFor(session, lineage.at(-1), lineage.at(-2));
  if (!id || !surface) return;

  const inView = alreadyOpen(session, id);
  if (inView) return sameMenu(inView, session.state.menu) ? undefined : session.set({ menu: inView });
  if (insist) arrange(session, lineage);

  const { state, design } = session;
  const onPhoneToo = surface.kind === "contextMenu" || surface.kind === "actionSheet";
  const swipes = child?.kind === "swipeActions";
  if (surface.kind === "toolbar") {
    if (!windowFlag(session.scene, "toggleToolbarShown")) session.setValue("window:toggleToolbarShown", "on");
    if (current(design.toolbars, state.toolbarId) !== surface || state.toolbarItems)
      session.set({ toolbarId: surface.id, toolbarItems: undefined });
  }
  if (surface.kind === "contextMenu")
    session.set({ contextMenuId: surface.id, picked: PICKED[session.scene.target] });
  session.set({
    device: swipes ? "phone" : onPhoneToo ? state.device : "mac",
    menu: openedTo(session, lineage),
    sheet: surface.kind === "actionSheet" ? surface.id : undefined,
    customizing: child?.paletteOnly === true,
    swiped: swipes ? { sample: 1, edge: child.edge } : undefined,
    ...(swipes && { deleted: [] }),
  });
}

/** Whether an edit changes how something starts, which a state from Try mode would then cover up. */
function setsStart(edit: Edit): boolean {
  const keys = edit.op === "set" ? [...Object.keys(edit.values), ...(edit.unset ?? [])] : [];
  return keys.some((key) => ["state", "selected", "displayMode", "paletteOnly"].includes(key));
}

/** A new title, and the action that follows it, leave a row where it is. */
function retitles(edit: Edit, id: string | undefined): boolean {
  return (
    edit.op === "set" && edit.id === id && keysOf(edit).every((key) => key === "title" || key === "action")
  );
}

/** Keeps the preview at the selection as it changes and as the user edits it. Returns the way to stop. */
export function followSelection(session: Session): () => void {
  const { editor } = session;
  reveal(session);
  const stops = [
    editor.store.subscribe((now, before) => {
      const { renaming, scene } = session.state;
      if (renaming && renaming !== now.selection.at(-1)) session.set({ renaming: undefined });
      if (now.selection !== before.selection && now.selectedIn !== PANE) reveal(session);
      const offers = ({ languages }: Design): boolean => languages?.includes(scene.language ?? "") === true;
      if (offers(before.design) && !offers(now.design)) session.setScene({ language: undefined });
    }),
    editor.onEdits((edits) => {
      if (edits.some(setsStart)) session.reset();
      const { adding, menu } = session.state;
      const shown = menu?.openedBy === "selection" ? menu.active?.key : undefined;
      if (!adding && !edits.every((edit) => retitles(edit, shown))) reveal(session);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
