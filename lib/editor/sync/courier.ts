import { ApiError } from "./answer";
import { request } from "./request";

export type Errand = Parameters<typeof request>;

export type Outcome = { answer: unknown } | { failure: ConstructorParameters<typeof ApiError> };

function startWorker(): Worker {
  return new Worker(new URL("./courier.worker.ts", import.meta.url));
}

/**
 * Gives a `request` that is made from a worker, since making one and reading its answer would take the page a tenth
 * of an edit's time. Use it only for what the server applies once however often it is sent. The page itself sends
 * the first, each after a failure and each while it is hidden, because only it can ask for a proxy's password or
 * leave a request behind when it closes.
 */
export function courier(start: () => Worker = startWorker): typeof request {
  let worker: Worker | undefined;
  let isReady = false;
  let lastWorked = false;
  let underWay: { errand: Errand; settle(outcome: Outcome): void } | undefined;

  const hire = (): void => {
    worker = start();
    worker.onmessage = ({ data }: MessageEvent<Outcome | "ready">): void => {
      if (data === "ready") isReady = true;
      else underWay?.settle(data);
    };
    // A worker ends with its page, perhaps before its request has left.
    addEventListener("pagehide", () => underWay && request(...underWay.errand).catch(() => undefined));
  };

  const fromWorker = async (errand: Errand): Promise<unknown> => {
    const outcome = await new Promise<Outcome>((settle) => {
      underWay = { errand, settle };
      worker!.postMessage(errand);
    });
    underWay = undefined;
    if ("failure" in outcome) throw new ApiError(...outcome.failure);
    return outcome.answer;
  };

  return async <T>(...errand: Errand): Promise<T> => {
    const isAside = isReady && lastWorked && !underWay && !document.hidden;
    lastWorked = false;
    const answer = await (isAside ? fromWorker(errand) : request(...errand));
    lastWorked = true;
    if (!worker) hire();
    return answer as T;
  };
}
