import type { ReactNode } from "react";

export function DragProvider({ children }: { children: ReactNode }): ReactNode {
  return children;
}
