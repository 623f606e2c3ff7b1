import type { Journal } from "./journal";
import type { Sync } from "./sync";

const WAIT_SECONDS = 25;
const PAUSE_MS = { visible: 600, hidden: 10_000, failed: 1500 };
/** A browser opens six connections to a host, for all its tabs together. Waiting for changes may take three. */
const WAITING_SLOTS = 3;

/** Web Locks exist only on HTTPS and localhost, and refuse where storage is blocked. */
async function withLock(name: string, options: LockOptions, run: () => Promise<unknown>): Promise<boolean> {
  return navigator.locks.request(name, options, async (lock) => {
    if (lock) await run();
    return lock !== null;
  });
}

/** Runs `wait` if this tab may hold a connection open, and says whether it did. */
async function inWaitingSlot(wait: () => Promise<unknown>): Promise<boolean> {
  try {
    for (let slot = 0; slot < WAITING_SLOTS; slot++) {
      if (await withLock(`menuwright.v1.waiting.${slot}`, { ifAvailable: true }, wait)) return true;
    }
  } catch {
    // Without locks every tab asks at short intervals.
  }
  return false;
}

function aborted(signal: AbortSignal, ms?: number): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve();
    signal.addEventListener("abort", () => resolve());
    if (ms !== undefined) setTimeout(resolve, ms);
  });
}

/** Brings in others' changes until the signal, or until the design is deleted. */
export async function follow(sync: Sync, signal: AbortSignal, mayWait = true): Promise<void> {
  let round = new AbortController();
  const again = (): void => round.abort();
  signal.addEventListener("abort", again);
  document.addEventListener("visibilitychange", again, { signal });
  window.addEventListener("online", again, { signal });
  window.addEventListener("offline", again, { signal });

  let healthy = false;
  while (!signal.aborted) {
    round = new AbortController();
    const ask = async (wait: number): Promise<void> => {
      healthy = !(await sync.poll(wait, round.signal)) && !round.signal.aborted;
    };
    const waits: boolean = mayWait && healthy && !document.hidden;
    if (waits && (await inWaitingSlot(() => ask(WAIT_SECONDS))) && healthy) continue;
    if (!round.signal.aborted) await ask(0);
    if (sync.state.problem?.code === "not-found") return;
    if (healthy && mayWait && !waits && !document.hidden) continue;
    await aborted(round.signal, PAUSE_MS[document.hidden ? "hidden" : healthy ? "visible" : "failed"]);
  }
}

/** Sends what other tabs left behind, and guards this tab's own edits when it is closed. */
export function keepEdits(sync: Sync, journal: Journal, signal: AbortSignal): void {
  const seen = new Set<string>();
  // A tab holds the lock on each queue that it sends. The lock passes on when the tab closes or crashes.
  const claim = (client: string): void => {
    if (seen.has(client)) return;
    seen.add(client);
    const take = (): Promise<void> => {
      if (client !== sync.client && !signal.aborted) sync.adopt(client);
      return aborted(signal);
    };
    // Without locks two tabs may send one queue, and the server still applies it once.
    withLock(`menuwright.v1.queue.${client}`, { signal }, take).catch(take);
  };
  const claimAll = (): void => [sync.client, ...journal.clients()].forEach(claim);
  const flush = (): void => void sync.flush().catch(() => undefined);

  claimAll();
  window.addEventListener("focus", claimAll, { signal });
  if ("locks" in navigator) window.addEventListener("storage", claimAll, { signal });
  window.addEventListener("online", flush, { signal });
  window.addEventListener("pagehide", flush, { signal });
  document.addEventListener("visibilitychange", flush, { signal });
}
