import { type PointerEvent, type RefCallback, useCallback, useLayoutEffect, useRef } from "react";
import { create } from "zustand";
import type { Payload, Target } from "@/lib/editor/drop";

export interface Pointer {
  /** In the viewport. */
  x: number;
  y: number;
  /** The innermost element under it. */
  element: Element;
}

export interface DropZone {
  /**
   * Says where a drop would go, and draws the zone's own mark for it. It runs on every pointer move, so it
   * should write styles and not React state. Undefined refuses.
   */
  over(pointer: Pointer, payload: Payload): Target | undefined;
  /** The pointer has left the zone, or the drag has ended. */
  leave(): void;
  /** Something new has been dropped here, and is selected. By default it is renamed in the outline. */
  arrived?(): void;
}

/** Changes only when a drag starts and ends. */
export const useDrag = create<{ payload?: Payload }>(() => ({}));

export const zones = new WeakMap<Element, DropZone>();

/** Filled in by `DragProvider`, so that a pane can import this file without the code that drags. */
export const driver: {
  start?(event: PointerEvent, payload: () => Payload): void;
  refresh?(): void;
} = {};

/**
 * Call on pointer down, before any `preventDefault`. The drag begins, and `payload` is asked for, once the
 * pointer has moved a few pixels; until then it is a click.
 */
export function startDrag(event: PointerEvent, payload: () => Payload): void {
  driver.start?.(event, payload);
}

/** Asks the zone under the pointer again, after a scroll or a menu springing open has moved what is there. */
export function refreshDrag(): void {
  driver.refresh?.();
}

/** Gives a ref for the zone's element, or for several. The innermost zone under the pointer is asked. */
export function useDropZone(zone: DropZone): RefCallback<Element> {
  const latest = useRef(zone);
  useLayoutEffect(() => {
    latest.current = zone;
  });
  const stable = useRef<DropZone>({
    over: (pointer, payload) => latest.current.over(pointer, payload),
    leave: () => latest.current.leave(),
    get arrived() {
      return latest.current.arrived?.bind(latest.current);
    },
  });
  return useCallback((element) => {
    if (element) zones.set(element, stable.current);
  }, []);
}
