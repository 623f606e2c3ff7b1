import type { Resolved } from "@/lib/design/resolve";
import type { Session } from "@/lib/editor/preview/session";
import { toolbarItems } from "@/lib/editor/preview/toolbar";

/**
 * While the palette is up, items drag into, along and off the toolbar, which makes room as the pointer moves.
 * The view page does not load the editor's dragging, and this changes no design, so it follows the pointer itself.
 */
export function arrangeByDragging(session: Session, frame: HTMLElement, toolbar: Resolved): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  let dragged:
    { id: string; x: number; y: number; rest: string[]; before: string[]; moved: boolean } | undefined;

  const start = (event: PointerEvent): void => {
    const { tile, tool } =
      (event.target as Element).closest<HTMLElement>("[data-tile], [data-tool]")?.dataset ?? {};
    const id = tile ?? tool;
    if (!id || event.button !== 0) return;
    // The controls are being arranged, not used.
    if (tool) event.stopPropagation();
    const present = toolbarItems(session.scene, toolbar, session.state.toolbarItems).map((item) => item.id);
    const rest = present.filter((other) => other !== id);
    dragged = { id, x: event.clientX, y: event.clientY, rest, before: tool ? rest : present, moved: false };
  };

  const move = ({ clientX, clientY }: PointerEvent): void => {
    if (!dragged || (!dragged.moved && Math.hypot(clientX - dragged.x, clientY - dragged.y) < 4)) return;
    const { id, rest, before } = dragged;
    dragged.moved = true;
    frame.dataset.arranging = "";
    const bar = frame.querySelector(".mac-titlebar")?.getBoundingClientRect();
    const over =
      bar && clientY >= bar.top && clientY <= bar.bottom && clientX >= bar.left && clientX <= bar.right;
    const passed = rest.filter((other) => {
      const box = frame
        .querySelector(`[data-tool="${other}"]:not([data-overflowed])`)
        ?.getBoundingClientRect();
      return box && clientX > box.x + box.width / 2 !== session.mirrored;
    });
    const items = over ? rest.toSpliced(passed.length, 0, id) : before;
    if (items.join() !== session.state.toolbarItems?.join()) session.set({ toolbarItems: items });
  };

  const end = (): void => {
    dragged = undefined;
    delete frame.dataset.arranging;
  };
  const ignoreTools = (event: Event): void => {
    if ((event.target as Element).closest("[data-tool]")) event.stopPropagation();
  };
  frame.addEventListener("pointerdown", start, { signal });
  frame.addEventListener("click", ignoreTools, { signal });
  document.addEventListener("pointermove", move, { signal });
  document.addEventListener("pointerup", end, { signal });
  document.addEventListener("pointercancel", end, { signal });
  return () => {
    listening.abort();
    end();
  };
}
