import type { ReactNode } from "react";
import { statusText } from "@/lib/editor/sync/status";
import { useSyncState } from "./session";

export function SaveStatus(): ReactNode {
  const text = useSyncState(statusText);
  return (
    <span role="status" className="truncate text-muted">
      {text}
    </span>
  );
}
