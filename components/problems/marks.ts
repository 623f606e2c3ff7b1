import { create } from "zustand";

interface Marks {
  /** The worst problem of each node that has one. */
  own: ReadonlyMap<string, { severity: "error" | "warning"; message: string }>;
  /** The worst problem below each node, for a row that is collapsed. */
  below: ReadonlyMap<string, "error" | "warning">;
}

export const useMarks = create<Marks>(() => ({ own: new Map(), below: new Map() }));
