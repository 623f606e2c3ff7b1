import { RequestError } from "../errors";

const MINUTE = 60_000;

/** Counts each client's requests for a minute from its first. */
export class RateLimit {
  /** In order of their end, since a window is only ever added last. */
  private readonly windows = new Map<string, { ends: number; count: number }>();

  constructor(
    private readonly perMinute: number,
    private readonly what: string,
  ) {}

  /** Counts one request, and throws if it is one too many. */
  take(client: string, now = performance.now()): void {
    if (this.perMinute === 0) return;
    for (const [each, { ends }] of this.windows) {
      if (ends > now) break;
      this.windows.delete(each);
    }
    const window = this.windows.get(client) ?? { ends: now + MINUTE, count: 0 };
    this.windows.set(client, window);
    if (++window.count <= this.perMinute) return;
    const seconds = Math.ceil((window.ends - now) / 1000);
    const limit = `${this.perMinute.toLocaleString("en")} ${this.what} a minute`;
    throw new RequestError(
      "rate-limited",
      `This is over the limit of ${limit}. Try again in ${seconds} s.`,
      seconds,
    );
  }
}
