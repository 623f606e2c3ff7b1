import type { SyncState } from "./sync";

export function countChanges(count: number): string {
  return `${count.toLocaleString("en")} ${count === 1 ? "change" : "changes"}`;
}

/** It reads "Saved" only when the server has every edit that can apply. */
export function statusText({ pending, problem, kept }: SyncState): string {
  if (!problem) return pending > 0 ? "Saving…" : "Saved";
  if (problem.code !== "offline") return `Cannot save: ${problem.message}`;
  if (pending === 0) return "Offline";
  return `Offline · ${countChanges(pending)} ${kept ? "waiting" : "in this tab only"}`;
}
