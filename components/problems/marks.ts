import { create } from "zustand";
import type { Problem } from "@/lib/check";
import type { Severity } from "@/lib/check/rule";
import { lineageOf } from "@/lib/design/tree";
import type { Design } from "@/lib/design/types";

interface Mark {
  severity: Severity;
  message: string;
}

interface Marks {
  /** The worst problem of each node that has one. */
  own: ReadonlyMap<string, Mark>;
  /** The worst problem below each node, for a row that is collapsed. */
  below: ReadonlyMap<string, Severity>;
}

export const useMarks = create<Marks>(() => ({ own: new Map(), below: new Map() }));

/** Takes problems with the errors first. A mark that has not changed keeps its identity, so its row is not drawn again. */
export function showMarks(design: Design, problems: readonly Problem[]): void {
  const before = useMarks.getState().own;
  const own = new Map<string, Mark>();
  const below = new Map<string, Severity>();
  for (const { nodeId, severity, message } of problems) {
    if (own.has(nodeId)) continue;
    const known = before.get(nodeId);
    own.set(nodeId, known?.message === message ? known : { severity, message });
    for (const { id } of lineageOf(design, nodeId).slice(0, -1)) if (!below.has(id)) below.set(id, severity);
  }
  useMarks.setState({ own, below });
}
