import { Fragment, type ReactNode } from "react";

// Strokes in a box of 12 units to the em, with capitals from y = 2 to the baseline at 10.
const PATHS = new Map(
  Object.entries({
    "⌃": "M2.6 5.6 6 2.2l3.4 3.4",
    "⌥": "M1.2 2.3h3l3.6 7.4h3M7.4 2.3h3.4",
    "⇧": "M6 1.7 1.5 6.4H4v3.4h4V6.4h2.5z",
    "⌘": "M4.6 4.6V3.25A1.35 1.35 0 1 0 3.25 4.6h5.5A1.35 1.35 0 1 0 7.4 3.25v5.5A1.35 1.35 0 1 0 8.75 7.4h-5.5A1.35 1.35 0 1 0 4.6 8.75z",
    "⎋": "M6.4 1.9A4.1 4.1 0 1 1 1.9 6.4M6 6 2 2m0 2.4V2h2.4",
    "↩": "M6.6 2.6h1.5a2.3 2.3 0 0 1 0 4.6H1.6M4.2 4.6 1.6 7.2l2.6 2.6",
    "⌤": "M1.2 3h2.4m4.8 0h2.4M2.6 8.6 6 3.6l3.4 5",
    "⌫": "M4 2.6h7.1v6.8H4L.8 6zM5.7 4.5l3 3m0-3-3 3",
    "⌦": "M8 2.6H.9v6.8H8L11.2 6zM3.3 4.5l3 3m0-3-3 3",
    "⌧": "M1.2 2.6h9.6v6.8H1.2zM4.5 4.5l3 3m0-3-3 3",
    "⇥": "M1.2 6h7.6M6 3.2 8.8 6 6 8.8M10.6 3v6",
    "⇤": "M10.8 6H3.2M6 3.2 3.2 6 6 8.8M1.4 3v6",
    "↑": "M6 10V2M2.9 5.1 6 2l3.1 3.1",
    "↓": "M6 2v8M2.9 6.9 6 10l3.1-3.1",
    "←": "M10.2 6H1.8m3.1-3.1L1.8 6l3.1 3.1",
    "→": "M1.8 6h8.4M7.1 2.9 10.2 6 7.1 9.1",
    "↖": "M9.4 9.4 2.6 2.6m0 4.4V2.6H7",
    "↘": "M2.6 2.6l6.8 6.8m0-4.4v4.4H5",
    "⇞": "M6 10.2V1.8M3.4 4.4 6 1.8l2.6 2.6M4.2 6.4h3.6M4.2 8.3h3.6",
    "⇟": "M6 1.8v8.4M3.4 7.6 6 10.2l2.6-2.6M4.2 3.7h3.6M4.2 5.6h3.6",
  }),
);

const GLYPH = new RegExp(`([${[...PATHS.keys()].join("")}])`);

/**
 * Text that holds key glyphs, such as a formatted shortcut. Few fonts but Apple's have them, so they are drawn,
 * 1em wide. The characters stay in the text, for copying and for screen readers.
 */
export function Glyphs({ text }: { text: string }): ReactNode {
  const parts = text.split(GLYPH).map((part, index) => {
    const path = PATHS.get(part);
    if (!path) return part;
    return (
      <Fragment key={index}>
        <span className="text-[0px]/0">{part}</span>
        <svg
          aria-hidden
          viewBox="0 0 12 12"
          fill="none"
          stroke="currentColor"
          strokeLinecap="round"
          strokeLinejoin="round"
          style={{ display: "inline", width: "1em", height: "1em", verticalAlign: "-0.14em" }}
        >
          <path d={path} />
        </svg>
      </Fragment>
    );
  });
  return <span>{parts}</span>;
}
