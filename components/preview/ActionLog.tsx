import type { ReactNode } from "react";

export function ActionLog(): ReactNode {
  return null;
}
