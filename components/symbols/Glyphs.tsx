import type { ReactNode } from "react";

/** Text that holds key glyphs, such as a formatted shortcut. */
export function Glyphs({ text }: { text: string }): ReactNode {
  return text;
}
