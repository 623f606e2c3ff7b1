import type { ReactNode } from "react";

// Strokes in a box of 12 units.
const PATHS = {
  on: "M1.8 6.6l2.9 3.4 5.4-8.2",
  mixed: "M2 6h8",
  submenu: "M4.3 2.2 8.1 6 4.3 9.8",
  down: "M2.4 4.3 6 7.9l3.6-3.6",
  up: "M2.4 7.7 6 4.1l3.6 3.6",
  upDown: "M3.4 4.5 6 1.9l2.6 2.6M3.4 7.5 6 10.1l2.6-2.6",
  more: "M2 2.4 5.6 6 2 9.6M6.4 2.4 10 6 6.4 9.6",
  add: "M6 1.8v8.4M1.8 6h8.4",
  search: "M7.8 7.8 11 11M5 1.2a3.8 3.8 0 1 0 0 7.6 3.8 3.8 0 0 0 0-7.6",
};

/** The small signs that macOS draws itself: a checkmark, a chevron, a magnifier. */
export function Sign({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 12 12" className="mac-sign" data-sign={name}>
      <path d={PATHS[name]} />
    </svg>
  );
}
