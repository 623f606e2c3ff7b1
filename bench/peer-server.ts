import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

async function bundle(name: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`peers/${name}.tsx`, import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    jsx: "automatic",
    define: { "process.env.NODE_ENV": '"production"' },
  });
  return outputFiles[0]!.text;
}

/** Serves a production bundle of each peer at `/NAME`, and an empty page at `/`, on loopback. */
export async function servePeers(names: string[], setup: unknown): Promise<{ url: string; close(): void }> {
  const page = '<!doctype html><body style="margin:0;font:13px/24px sans-serif"><main></main>';
  const files = new Map([
    ["/", ["text/html", page]],
    ["/setup.json", ["application/json", JSON.stringify(setup)]],
  ]);
  for (const name of names) {
    files.set(`/${name}`, ["text/html", `${page}<script type="module" src="/${name}.js"></script>`]);
    files.set(`/${name}.js`, ["text/javascript", await bundle(name)]);
  }
  const server = createServer((request, response) => {
    const [type = "text/plain", body] = files.get(request.url ?? "") ?? [];
    response.writeHead(body ? 200 : 404, { "content-type": `${type}; charset=utf-8` }).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() };
}
