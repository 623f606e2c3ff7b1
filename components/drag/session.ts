import { announce, describePlace } from "@/lib/editor/announce";
import { refuseSecond } from "@/lib/editor/commands/insert";
import { renameInOutline } from "@/lib/editor/commands/typing";
import { accepts, describeNodes, drop, nodesOf, type Payload, type Target } from "@/lib/editor/drop";
import type { Editor } from "@/lib/editor/editor";
import { focusOn } from "../editor/focus";
import { type DropZone, useDrag, zones } from "./drag";
import { hideGhost, showGhost } from "./ghost";

/** One drag, from the first move to the drop. It writes to the page directly: React hears only of its two ends. */
export class DragSession {
  private readonly label: string;
  private readonly ghost: HTMLElement;
  private readonly listening = new AbortController();
  private zone?: DropZone;
  private target?: Target;

  constructor(
    private readonly editor: Editor,
    private readonly payload: Payload,
    private last: PointerEvent,
  ) {
    this.label = describeNodes(editor.design, nodesOf(editor.design, payload));
    this.ghost = showGhost(this.label);
    const options = { capture: true, passive: true, signal: this.listening.signal };
    // The moves go no further, or menus would follow them.
    const take = (event: PointerEvent): void => {
      event.stopPropagation();
      this.move(event);
    };
    window.addEventListener("pointermove", take, options);
    window.addEventListener("mousemove", (event) => event.stopPropagation(), options);
    useDrag.setState({ payload });
    this.move(last);
  }

  refresh(): void {
    this.aim(document.elementFromPoint(this.last.clientX, this.last.clientY));
  }

  end(dropping: boolean): void {
    const { editor, payload, target } = this;
    this.listening.abort();
    hideGhost();
    this.zone?.leave();
    const dropped = dropping && target !== undefined && drop(editor, payload, target);
    useDrag.setState({ payload: undefined });
    if (!dropped) announce("Nothing was moved.");
    else if (target === "remove") announce(`Removed ${this.label}.`);
    else announce(describePlace(editor.design, editor.state.selection));
    if (!("nodes" in payload)) return;
    if (dropped) this.arrive();
    else if (dropping && this.zone) refuseSecond(editor, payload.nodes);
  }

  private arrive(): void {
    if (this.zone?.arrived) return this.zone.arrived();
    focusOn("outline");
    renameInOutline(this.editor);
  }

  private move(event: PointerEvent): void {
    this.last = event;
    // A mouse event has already been through a hit test. A touch stays with the element that it began on.
    if (event.pointerType === "mouse" && event.target instanceof Element) this.aim(event.target);
    else this.refresh();
    this.ghost.style.transform = `translate(${event.clientX + 14}px,${event.clientY + 12}px)`;
  }

  private aim(topmost: Element | null): void {
    const { clientX: x, clientY: y } = this.last;
    // A divider overlaps the edges of the panes, where a drag scrolls them.
    const element = topmost?.hasAttribute("data-divider")
      ? document.elementsFromPoint(x, y).find((each) => !each.hasAttribute("data-divider"))
      : topmost;
    let holder = element ?? null;
    while (holder && !zones.has(holder)) holder = holder.parentElement;
    const zone = holder ? zones.get(holder) : undefined;
    if (zone !== this.zone) this.zone?.leave();
    this.zone = zone;

    const target = element ? zone?.over({ x, y, element }, this.payload) : undefined;
    const allowed = accepts(this.editor.design, this.payload, target);
    this.target = allowed ? target : undefined;
    const state = !allowed ? "none" : target === "remove" ? target : "place";
    if (this.ghost.dataset.drop !== state) this.ghost.dataset.drop = state;
  }
}
