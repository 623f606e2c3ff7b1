import type { ApiError } from "./answer";
import type { Errand, Outcome } from "./courier";
import { request } from "./request";

self.onmessage = async ({ data }: MessageEvent<Errand>): Promise<void> => {
  const outcome: Outcome = await request(...data).then(
    (answer) => ({ answer }),
    ({ code, message, retryAfter }: ApiError) => ({ failure: [code, message, retryAfter] }),
  );
  self.postMessage(outcome);
};
self.postMessage("ready");
