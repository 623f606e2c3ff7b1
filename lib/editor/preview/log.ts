import { createStore, type StoreApi } from "zustand/vanilla";
import type { Editor } from "../editor";

export interface LogEntry {
  serial: number;
  /** The action's name, or what happened in its place. */
  action: string;
  /** The sender's identifier or tag, the new state or the text that came with it. */
  detail: string;
  /** The titles that lead to what was chosen. */
  source: string;
  nodeId?: string;
}

export type Log = StoreApi<{ entries: readonly LogEntry[] }>;

const KEPT = 200;
const logs = new WeakMap<Editor, Log>();

/** Kept by editor, since the preview writes it and another pane shows it. */
export function logOf(editor: Editor): Log {
  const log = logs.get(editor) ?? createStore<{ entries: readonly LogEntry[] }>(() => ({ entries: [] }));
  logs.set(editor, log);
  return log;
}

export function record(editor: Editor, entry: Omit<LogEntry, "serial">): void {
  logOf(editor).setState(({ entries }) => ({
    entries: [...entries.slice(1 - KEPT), { ...entry, serial: (entries.at(-1)?.serial ?? 0) + 1 }],
  }));
}
