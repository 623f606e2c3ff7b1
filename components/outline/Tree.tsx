import {
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { useStore } from "zustand";
import { resolve } from "@/lib/design/resolve";
import { findNode } from "@/lib/design/tree";
import type { ListedRow } from "@/lib/editor/outline/layout";
import { navigate, typeAhead } from "@/lib/editor/outline/navigation";
import type { OutlineView } from "@/lib/editor/outline/view";
import { canRename } from "@/lib/editor/rename";
import { useOverlay } from "../editor/overlay";
import { refreshDrag, startDrag, useDrag } from "../drag/drag";
import { useEditorState } from "../editor/context";
import { onMac } from "../input/key-event";
import { LineField } from "./LineField";
import { GUTTER, INDENT, ROW_HEIGHT, rowElementId } from "./metrics";
import { OutlineRow } from "./OutlineRow";
import type { OutlineZone } from "./OutlineZone";
import { useSlowClick } from "./useSlowClick";
import "./list.css";

/** Rows drawn beyond each end of the view. */
const OVERSCAN = 5;
const TYPE_AHEAD_MS = 700;
const MARK = "pointer-events-none absolute inset-x-0 top-0 opacity-0 will-change-[transform,opacity]";

function scrollToRow(element: HTMLElement, index: number): void {
  const top = index * ROW_HEIGHT;
  const { scrollTop, clientHeight } = element;
  const nearest = Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
  // After a jump, the row is shown with its neighbours.
  const far = Math.abs(nearest - scrollTop) > 2 * ROW_HEIGHT;
  if (nearest !== scrollTop) element.scrollTop = far ? top - (clientHeight - ROW_HEIGHT) / 2 : nearest;
}

function selectionMode(event: MouseEvent): "only" | "range" | "toggle" {
  if (event.shiftKey) return "range";
  return event.metaKey || (event.ctrlKey && !onMac()) ? "toggle" : "only";
}

/** The rows in view. All have one height, so their places are arithmetic and nothing is measured. */
export function Tree({ view, zone }: { view: OutlineView; zone: OutlineZone }): ReactNode {
  const { editor } = view;
  const design = resolve(useEditorState((state) => state.design));
  const selection = useEditorState((state) => state.selection);
  const { layout, typing, revealed } = useStore(view.store);
  const payload = useDrag((state) => state.payload);
  const scroller = useRef<HTMLDivElement>(null);
  const pressed = useRef<string>(undefined);
  const letters = useRef({ text: "", at: 0 });
  const slowClick = useSlowClick(view);
  const [first, setFirst] = useState(0);
  const [page, setPage] = useState(32);

  const field = view.typingPlace();
  const renamed = typing && "rename" in typing ? typing.rename : undefined;
  const gap = field && !renamed ? field.index : Infinity;
  const count = layout.count(design) + (gap === Infinity ? 0 : 1);
  const start = Math.max(0, Math.min(first, count - page) - OVERSCAN);
  const rows = layout.rows(design, start, start + page + 2 * OVERSCAN);
  // A screen reader follows this row, so it is drawn even when it is scrolled away.
  const cursor = view.cursor;
  if (cursor && cursor.index < start) rows.unshift(cursor);
  else if (cursor && cursor.index > rows.at(-1)!.index) rows.push(cursor);
  const selected = new Set(selection);
  const dragged = new Set(payload && "ids" in payload ? payload.ids : []);

  const scrolled = (): void => {
    zone.scrollTop = scroller.current!.scrollTop;
    setFirst(Math.floor(zone.scrollTop / ROW_HEIGHT));
    refreshDrag();
  };

  useLayoutEffect(() => {
    const element = (zone.scroller = scroller.current!);
    const observer = new ResizeObserver(() => setPage(Math.ceil(element.clientHeight / ROW_HEIGHT)));
    observer.observe(element);
    return () => observer.disconnect();
  }, [zone]);

  useLayoutEffect(() => {
    const row = view.typingPlace() ?? (revealed && view.rowOf(revealed.id));
    if (!row) return;
    const element = scroller.current!;
    scrollToRow(element, row.index);
    if (element.scrollTop !== zone.scrollTop) setFirst(Math.floor(element.scrollTop / ROW_HEIGHT));
  }, [view, zone, revealed, typing]);

  const rowFor = ({ target }: MouseEvent): ListedRow | undefined =>
    view.rowOf((target as Element).closest<HTMLElement>("[data-id]")?.dataset.id);
  const onDisclosure = ({ target }: MouseEvent): boolean =>
    (target as Element).closest("[data-disclosure]") !== null;

  const press = (event: PointerEvent): void => {
    const row = rowFor(event);
    pressed.current = row?.node.id;
    if ((event.target as HTMLElement).dataset.blank) editor.select([], "outline");
    if (!row || event.button !== 0 || onDisclosure(event) || (event.ctrlKey && onMac())) return;
    // The line being typed is finished first, while the selection is still its own.
    scroller.current!.focus();
    const mode = selectionMode(event);
    // A press on a selected row may begin a drag of them all, so narrowing waits for the click.
    if (mode !== "only" || !selected.has(row.node.id)) view.choose(row, mode);
    if (mode === "only") startDrag(event, () => ({ ids: editor.state.selection }));
  };

  const click = (event: MouseEvent): void => {
    const row = rowFor(event);
    // A tap's click goes to whatever is under the finger now, and the press may have closed a line and moved the rows.
    const meant = pressed.current ?? row?.node.id;
    pressed.current = undefined;
    if (!row || row.node.id !== meant) return;
    if (onDisclosure(event)) {
      if (event.altKey) view.setOpenDeep(row.node.id, !row.open);
      else view.setOpen([row.node.id], !row.open);
      view.keepSelectionInView();
    } else if (selectionMode(event) === "only" && (selection.length > 1 || !selected.has(row.node.id))) {
      view.choose(row);
    }
  };

  const doubleClick = (event: MouseEvent): void => {
    const row = rowFor(event);
    if (!row || onDisclosure(event) || selectionMode(event) !== "only") return;
    const { id } = row.node;
    if (!editor.state.readOnly && canRename(findNode(editor.design, id)!)) view.type({ rename: id });
    else view.setOpen([id], !row.open);
  };

  const showMenu = (event: MouseEvent): void => {
    if (event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    const row = rowFor(event);
    if (row && !selected.has(row.node.id)) view.choose(row);
    if (event.target === scroller.current) showMenuAtCursor();
    else useOverlay.setState({ overlay: { x: event.clientX, y: event.clientY } });
  };

  const showMenuAtCursor = (): void => {
    if (cursor) scrollToRow(scroller.current!, cursor.index);
    const { left, top } = scroller.current!.getBoundingClientRect();
    const y = cursor ? (cursor.index + 1) * ROW_HEIGHT - scroller.current!.scrollTop : 0;
    useOverlay.setState({ overlay: { x: left + GUTTER + (cursor?.depth ?? 0) * INDENT, y: top + y } });
  };

  const keyDown = (event: KeyboardEvent): void => {
    const { key, timeStamp } = event;
    if (event.target !== scroller.current || event.defaultPrevented || payload) return;
    if (event.metaKey || event.ctrlKey || event.altKey || event.nativeEvent.isComposing) return;
    const typed = timeStamp - letters.current.at < TYPE_AHEAD_MS ? letters.current.text : "";
    if (key === "ContextMenu" || (key === "F10" && event.shiftKey)) showMenuAtCursor();
    else if (/^[\p{L}\p{N} ]$/u.test(key)) {
      letters.current = { text: (typed + key).trimStart(), at: timeStamp };
      if (letters.current.text) typeAhead(view, letters.current.text);
    } else {
      if (key !== "Shift") letters.current.text = "";
      if (!navigate(view, key, event.shiftKey, page - 1)) return;
    }
    event.preventDefault();
  };

  return (
    <div
      ref={scroller}
      role="tree"
      aria-label="Outline"
      aria-multiselectable
      aria-activedescendant={cursor && !renamed ? rowElementId(cursor.node.id) : undefined}
      tabIndex={0}
      data-keys="outline"
      {...slowClick}
      onScroll={scrolled}
      onPointerDown={press}
      onClick={click}
      onDoubleClick={doubleClick}
      onContextMenu={showMenu}
      onKeyDown={keyDown}
      className={`absolute inset-0 overflow-x-hidden overflow-y-auto select-none [overflow-anchor:none] ${cursor ? "outline-none!" : ""}`}
    >
      <div
        data-blank
        style={{ height: (count + 1) * ROW_HEIGHT }}
        className="relative min-h-full overflow-clip"
      >
        {rows.map(
          (row) =>
            row.node.id !== renamed && (
              <OutlineRow
                key={row.node.id}
                {...row}
                index={row.index + (row.index >= gap ? 1 : 0)}
                selected={selected.has(row.node.id)}
                dragged={dragged.has(row.node.id)}
              />
            ),
        )}
        {typing && field && (
          <LineField key={renamed} view={view} typing={typing} index={field.index} depth={field.depth} />
        )}
        {/* During a drag one sheet covers the rows, so that the browser tests none of them for the pointer. */}
        <div className={`absolute inset-0 z-1 ${payload ? "" : "invisible"}`} />
        <div
          ref={(element) => void (zone.line = element)}
          data-testid="insertion-line"
          className={`${MARK} -mt-px h-0.5 bg-accent-ink before:absolute before:-top-[3px] before:-left-[7px] before:size-2 before:rounded-full before:border-2 before:border-accent-ink before:bg-pane`}
        />
        <div
          ref={(element) => void (zone.ring = element)}
          data-testid="drop-ring"
          style={{ height: ROW_HEIGHT }}
          className={`${MARK} mx-0.5 rounded-md border-2 border-accent-ink bg-accent-soft`}
        />
      </div>
    </div>
  );
}
