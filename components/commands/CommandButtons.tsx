import type { ReactNode } from "react";

export function CommandButtons(): ReactNode {
  return null;
}
