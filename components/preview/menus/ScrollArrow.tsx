import { type ReactNode, type RefObject, useEffect, useState } from "react";
import { Sign } from "../Sign";

const POINTS_A_SECOND = 500;

interface ScrollArrowProps {
  direction: "up" | "down";
  scroller: RefObject<HTMLElement | null>;
}

/** Scrolls a long menu for as long as the pointer rests on it. */
export function ScrollArrow({ direction, scroller }: ScrollArrowProps): ReactNode {
  const [scrolling, setScrolling] = useState(false);
  useEffect(() => {
    if (!scrolling) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function step(now) {
      const distance = (Math.max(0, now - last) * POINTS_A_SECOND) / 1000;
      scroller.current?.scrollBy(0, direction === "up" ? -distance : distance);
      last = now;
      frame = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(frame);
  }, [scrolling, direction, scroller]);
  return (
    <div
      aria-hidden
      className="mac-menu-arrow"
      data-direction={direction}
      // A drag keeps pointer moves to itself. Otherwise an arrow that appears under a resting pointer stays still.
      onPointerEnter={(event) => setScrolling(event.buttons !== 0)}
      onPointerMove={() => setScrolling(true)}
      onPointerLeave={() => setScrolling(false)}
      onWheel={(event) => scroller.current?.scrollBy(0, event.deltaY)}
    >
      <Sign name={direction} />
    </div>
  );
}
