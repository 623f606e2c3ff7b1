import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { courier } from "./courier";

const SAVED = { revision: 1 };
let page, worker, send;

beforeEach(() => {
  page = Object.assign(new EventTarget(), { hidden: false });
  worker = { postMessage: vi.fn(), say: (data) => worker.onmessage({ data }) };
  vi.stubGlobal("document", page);
  vi.stubGlobal("addEventListener", page.addEventListener.bind(page));
  vi.stubGlobal(
    "fetch",
    vi.fn(async () => Response.json(SAVED)),
  );
  const deliver = courier(() => worker);
  send = (body = {}) => deliver("POST", "/d/edits", { key: "k", body });
});
afterEach(() => vi.unstubAllGlobals());

async function warmUp() {
  await send();
  worker.say("ready");
  vi.mocked(fetch).mockClear();
}

test("the page sends until the worker's script has loaded, if it ever does", async () => {
  expect([await send(), await send()]).toEqual([SAVED, SAVED]);
  expect(fetch).toHaveBeenCalledTimes(2);
  expect(worker.postMessage).not.toHaveBeenCalled();
});

test("then the worker does", async () => {
  await warmUp();
  const sending = send({ seq: 2 });
  expect(worker.postMessage).toHaveBeenCalledWith(["POST", "/d/edits", { key: "k", body: { seq: 2 } }]);
  worker.say({ answer: { revision: 2 } });
  expect(await sending).toEqual({ revision: 2 });
  expect(fetch).not.toHaveBeenCalled();
});

test("a failure keeps its cause, and the page makes the next try", async () => {
  await warmUp();
  const sending = send();
  worker.say({ failure: ["proxy-refused", "Sign in.", 5] });
  await expect(sending).rejects.toMatchObject({ message: "Sign in.", retryAfter: 5, passing: true });
  await send();
  expect(fetch).toHaveBeenCalledOnce();
});

test("a hidden page sends for itself", async () => {
  await warmUp();
  page.hidden = true;
  await send();
  expect(worker.postMessage).not.toHaveBeenCalled();
});

test("a page that closes repeats what the worker has not finished, and nothing else", async () => {
  await warmUp();
  page.dispatchEvent(new Event("pagehide"));
  expect(fetch).not.toHaveBeenCalled();
  void send({ seq: 2 });
  page.dispatchEvent(new Event("pagehide"));
  expect(vi.mocked(fetch).mock.calls).toMatchObject([
    ["/api/designs/d/edits", { body: '{"seq":2}', keepalive: true }],
  ]);
});
