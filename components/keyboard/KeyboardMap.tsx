import type { ReactNode } from "react";

export function KeyboardMap(): ReactNode {
  return null;
}
