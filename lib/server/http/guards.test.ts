import { describe, expect, it } from "vitest";
import { readSettings } from "../settings";
import { readJson } from "./body";
import { CLIENT_HEADER, identifyClient } from "./client";
import { RateLimit } from "./rate-limit";

describe("a body", () => {
  const streamed = (pull) =>
    new Request("http://localhost/", { method: "POST", body: new ReadableStream({ pull }), duplex: "half" });

  it.each([
    [" ", 101, "too-large"],
    ["[", 1, "too-deep"],
  ])("of “%s” that never ends is refused after %i00 kB", async (character, chunks, code) => {
    const request = streamed(
      (stream) => void (chunks-- > 0 && stream.enqueue(Buffer.alloc(100_000, character))),
    );
    await expect(readJson(request)).rejects.toMatchObject({ code });
  });

  it("may hold brackets and quotes in its text, wherever it is cut into chunks", async () => {
    const value = { title: `\\"${"[{".repeat(100)}é\\`, next: "[".repeat(100) };
    const bytes = [...Buffer.from(`\ufeff${JSON.stringify(value)}`)];
    const request = streamed((stream) =>
      bytes.length ? stream.enqueue(Uint8Array.of(bytes.shift())) : stream.close(),
    );
    expect(await readJson(request)).toEqual(value);
  });
});

it("limits each client for a minute", () => {
  const limit = new RateLimit(2, "writes");
  limit.take("a", 0);
  limit.take("a", 1_000);
  limit.take("b", 2_000);
  expect(() => limit.take("a", 45_000)).toThrow("limit of 2 writes a minute. Try again in 15 s.");
  expect(() => limit.take("a", 60_000)).not.toThrow();
});

it.each([
  [0, "192.0.2.1", "::ffff:127.0.0.1", "127.0.0.1"],
  [1, undefined, "127.0.0.1", "127.0.0.1"],
  [1, "192.0.2.1, 192.0.2.2", "127.0.0.1", "192.0.2.2"],
  [2, "192.0.2.1, 192.0.2.2:4711, 192.0.2.3", "127.0.0.1", "192.0.2.2"],
  [1, "[2001:db8::7]:4711", "127.0.0.1", "2001:db8:0:0::/64"],
  [0, undefined, "2001:0db8:0:1:a:b:c:d", "2001:db8:0:1::/64"],
])("with %i proxies, forwarded for %s by %s is the client %s", (proxies, forwarded, peer, client) => {
  const headers = {
    "x-forwarded-for": forwarded,
    "x-forwarded-host": "proxy.test",
    [CLIENT_HEADER]: "chosen",
  };
  identifyClient(headers, peer, proxies);
  expect(headers[CLIENT_HEADER]).toBe(client);
  expect("x-forwarded-host" in headers).toBe(proxies > 0);
});

it("has the documented settings, and names one that is wrong", () => {
  expect(readSettings({ XDG_DATA_HOME: "/data", PORT: "" })).toEqual({
    port: 3000,
    host: "127.0.0.1",
    databaseUrl: "file:/data/menuwright/menuwright.db",
    designsPerMinute: 60,
    writesPerMinute: 1200,
    proxies: 0,
  });
  expect(readSettings({}, "darwin").databaseUrl).toMatch(
    /Library\/Application Support\/Menuwright\/menuwright\.db$/,
  );
  expect(() => readSettings({ MENUWRIGHT_PROXIES: "yes" })).toThrow(
    "MENUWRIGHT_PROXIES must be a whole number",
  );
});
