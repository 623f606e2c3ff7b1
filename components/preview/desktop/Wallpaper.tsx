import { memo, type ReactNode, useId } from "react";

const DUNES = [
  "M0 150C150 70 300 210 470 150S700 20 800 60V500H0z",
  "M0 300C120 200 260 200 400 262S680 300 800 170V500H0z",
  "M0 372C170 420 300 300 470 318S700 400 800 322V500H0z",
  "M0 452C130 380 330 400 480 446S720 440 800 410V500H0z",
];

/** Each look colours the same dunes in its own way. */
export const Wallpaper = memo(function Wallpaper(): ReactNode {
  const id = useId();
  return (
    <svg aria-hidden className="mac-wallpaper" viewBox="0 0 800 500" preserveAspectRatio="none">
      {DUNES.map((path, index) => (
        <g key={index}>
          <linearGradient id={`${id}${index}`} x1={index % 2} y1="0" x2={1 - (index % 2)} y2="0.7">
            <stop offset="0" style={{ stopColor: `var(--dune-${index + 1})` }} />
            <stop offset="1" style={{ stopColor: `var(--dune-${index + 2})` }} />
          </linearGradient>
          <path d={path} fill={`url(#${id}${index})`} />
        </g>
      ))}
    </svg>
  );
});
