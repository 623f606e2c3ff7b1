import { resolve } from "@/lib/design/resolve";
import { lineageOf } from "@/lib/design/tree";
import { nodesOf, type Payload, type Target } from "@/lib/editor/drop";
import { type Aim, aimAt, isMiddle } from "@/lib/editor/outline/geometry";
import type { OutlineView } from "@/lib/editor/outline/view";
import { type DropZone, type Pointer, refreshDrag } from "../drag/drag";
import { prepareToMove } from "../drag/moving";
import { GUTTER, INDENT, ROW_HEIGHT } from "./metrics";

const SPRING_MS = 600;
/** How near the top or bottom the pointer makes the rows scroll. */
const EDGE = 20;
/** A drag from the library crosses the bottom edge without meaning to scroll. */
const EDGE_DELAY_MS = 200;

/** The outline as a place to drop: it marks the place, springs rows open and scrolls at the edges. */
export class OutlineZone implements DropZone {
  scroller: HTMLElement | null = null;
  line: HTMLElement | null = null;
  ring: HTMLElement | null = null;
  /** Kept by the tree, since reading it on each move would force a layout. */
  scrollTop = 0;

  private box?: DOMRect;
  private moving?: Animation[];
  private drawn = "";
  private spring?: { id: string; timer: ReturnType<typeof setTimeout> };
  private sprung: string[] = [];
  /** From -1 at the top edge to 1 at the bottom. */
  private pull = 0;
  private frame?: number;

  constructor(private readonly view: OutlineView) {}

  over({ x, y }: Pointer, payload: Payload): Target | undefined {
    const box = (this.box ??= this.scroller?.getBoundingClientRect());
    if (!box) return undefined;
    this.moving ??= [this.line, this.ring].flatMap((mark) => (mark ? prepareToMove(mark) : []));
    const { design } = this.view.editor;
    const { layout } = this.view.state;
    const spot = {
      row: (Math.max(0, y - box.top) + this.scrollTop) / ROW_HEIGHT,
      depth: Math.floor((x - box.left - GUTTER) / INDENT + 0.25),
    };
    const aim = aimAt(design, layout, payload, spot);
    this.draw(aim);

    const row = isMiddle(spot) ? layout.rowAt(resolve(design), Math.floor(spot.row)) : undefined;
    const closed = row?.open === false ? row.node.id : undefined;
    this.springOpen(nodesOf(design, payload).some(({ id }) => id === closed) ? undefined : closed);
    this.scroll(Math.min(0, y - box.top - EDGE) / EDGE + Math.max(0, y - box.bottom + EDGE) / EDGE);
    return aim?.position;
  }

  leave(): void {
    for (const animation of this.moving ?? []) animation.cancel();
    this.box = this.moving = undefined;
    this.draw(undefined);
    this.springOpen(undefined);
    this.scroll(0);
  }

  /** Once a drag is over, closes the rows that it opened only in passing. */
  settle(): void {
    const { design, selection } = this.view.editor.state;
    const kept = new Set(
      lineageOf(design, selection.at(-1) ?? "")
        .slice(0, -1)
        .map(({ id }) => id),
    );
    const passed = this.sprung.filter((id) => !kept.has(id));
    this.sprung = [];
    if (passed.length === 0) return;
    this.view.setOpen(passed, false);
    this.view.reveal(selection);
  }

  private draw(aim: Aim | undefined): void {
    const key = aim ? `${aim.index} ${aim.depth}` : "";
    if (key === this.drawn || !this.line || !this.ring) return;
    this.drawn = key;
    const [mark, other] = aim?.depth === undefined ? [this.ring, this.line] : [this.line, this.ring];
    // Opacity and transform alone, so that nothing is laid out or painted again.
    other.style.opacity = "0";
    mark.style.opacity = aim ? "1" : "0";
    const left = aim?.depth === undefined ? 0 : GUTTER + aim.depth * INDENT;
    if (aim) mark.style.transform = `translate(${left}px,${aim.index * ROW_HEIGHT}px)`;
  }

  private springOpen(id: string | undefined): void {
    if (id === this.spring?.id) return;
    clearTimeout(this.spring?.timer);
    const open = (): void => {
      this.sprung.push(id!);
      this.view.setOpen([id!], true);
      refreshDrag();
    };
    this.spring = id === undefined ? undefined : { id, timer: setTimeout(open, SPRING_MS) };
  }

  private scroll(pull: number): void {
    this.pull = Math.max(-1.5, Math.min(1.5, pull));
    if (pull === 0 && this.frame !== undefined) {
      cancelAnimationFrame(this.frame);
      this.frame = undefined;
    }
    if (pull === 0 || this.frame !== undefined) return;
    const start = performance.now() + EDGE_DELAY_MS;
    let previous = start;
    const step = (now: number): void => {
      this.frame = requestAnimationFrame(step);
      if (now <= start || !this.scroller) return;
      // It gathers speed, so that the far end of a long design is in reach.
      const perMs = 0.4 * (1 + Math.min(8, (now - start) / 700) ** 2 / 2);
      const distance = Math.ceil(Math.abs(this.pull) * perMs * Math.min(50, now - previous));
      this.scroller.scrollTop += Math.sign(this.pull) * distance;
      previous = now;
    };
    this.frame = requestAnimationFrame(step);
  }
}
