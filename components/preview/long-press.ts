import { type PointerEvent, useRef } from "react";

const HOLD = 450;
const SLOP = 8;

interface LongPress {
  start(event: PointerEvent): void;
  /** Whether the click that has just come is the end of a long press. */
  fired(): boolean;
}

export function useLongPress(onHold: (event: PointerEvent) => void, only?: "touch"): LongPress {
  const fired = useRef(false);
  return {
    fired: () => fired.current,
    start(event) {
      fired.current = false;
      if (only && event.pointerType !== only) return;
      const listening = new AbortController();
      const timer = setTimeout(() => {
        listening.abort();
        fired.current = true;
        onHold(event);
      }, HOLD);
      const cancel = ({ type, clientX, clientY }: globalThis.PointerEvent): void => {
        if (type === "pointermove" && Math.hypot(clientX - event.clientX, clientY - event.clientY) < SLOP)
          return;
        clearTimeout(timer);
        listening.abort();
      };
      for (const type of ["pointermove", "pointerup", "pointercancel"] as const)
        window.addEventListener(type, cancel, { signal: listening.signal });
    },
  };
}
