import { ApiError, readAnswer } from "./answer";

export interface Options {
  key?: string;
  body?: unknown;
  signal?: AbortSignal;
  /** Seconds for which the server may hold its answer. */
  wait?: number;
}

const PATIENCE_MS = 20_000;
/** The slowest upload that is not taken for a dead connection. */
const BYTES_PER_MS = 20;
/** Browsers let 64 kB in all outlive their page. */
const KEEPALIVE_CHARACTERS = 10_000;

/** One call of a route under `/api/designs`. It fails only with an `ApiError`. */
export async function request<T>(method: string, path: string, options: Options = {}): Promise<T> {
  const { key, wait = 0 } = options;
  const body = options.body === undefined ? undefined : JSON.stringify(options.body);
  const abort = new AbortController();
  const stop = (): void => abort.abort();
  const patience = PATIENCE_MS + wait * 1000 + (body?.length ?? 0) / BYTES_PER_MS;
  let timer = setTimeout(stop, patience);
  options.signal?.addEventListener("abort", stop);
  try {
    // On a page opened as https://user:password@host/, fetch refuses a relative address.
    const response = await fetch(`${globalThis.location?.origin ?? ""}/api/designs${path}`, {
      method,
      body,
      headers: {
        // The browser puts a proxy's password in Authorization.
        ...(key && { "Menuwright-Key": key }),
        ...(body && { "Content-Type": "application/json" }),
      },
      cache: "no-store",
      // Followed to another site's sign-in page, a redirect would look like a dead connection.
      redirect: "manual",
      keepalive: body !== undefined && body.length < KEEPALIVE_CHARACTERS,
      signal: abort.signal,
    });
    // A large design on a slow line needs longer to arrive than to begin.
    clearTimeout(timer);
    timer = setTimeout(stop, 10 * PATIENCE_MS);
    return (await readAnswer(response)) as T;
  } catch (error) {
    throw error instanceof ApiError ? error : new ApiError("offline", "The server cannot be reached.");
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener("abort", stop);
  }
}
