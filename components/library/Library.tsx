import type { ReactNode } from "react";

export function Library(): ReactNode {
  return null;
}
