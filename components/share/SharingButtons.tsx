import type { ReactNode } from "react";

export function SharingButtons(_: { version?: number }): ReactNode {
  return null;
}
