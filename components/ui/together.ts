import { flushSync } from "react-dom";

const WAIT_MS = 40;
/** How often the wait is renewed for news that is known to be on its way. */
const RENEWALS = 3;

const waiting: (() => void)[] = [];
let coming = 0;

function flush(renewals: number): void {
  if (coming > 0 && renewals > 0) setTimeout(flush, WAIT_MS, renewals - 1);
  else flushSync(() => waiting.splice(0).forEach((each) => each()));
}

/** For news that arrives from several sides at nearly one time, such as new code and "Saved": it shares a frame. */
export function together(draw: () => void): void {
  if (waiting.push(draw) === 1) setTimeout(flush, WAIT_MS, RENEWALS);
}

/** Has the other news wait a little for this. */
export function expected<T>(news: Promise<T>): Promise<T> {
  coming++;
  return news.finally(() => coming--);
}
