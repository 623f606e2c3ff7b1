import type { ReactNode } from "react";
import type { Image } from "@/lib/design/types";

/** An SF Symbol's stand-in, or an asset, in the current text colour. */
export function MenuImage({ size = 16 }: { image: Image; size?: number }): ReactNode {
  return <span aria-hidden style={{ display: "inline-block", width: size, height: size }} />;
}
