import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const version = "1.0.0";
const PLATFORM = { os: [process.platform], cpu: [process.arch] };
const MANIFESTS = {
  tool: { version, dependencies: { helper: version }, optionalDependencies: { binary: version } },
  helper: { version },
  binary: { version, ...PLATFORM },
};

function tarball(folder, name) {
  mkdirSync(join(folder, name, "package"), { recursive: true });
  writeFileSync(join(folder, name, "package/package.json"), JSON.stringify({ name, ...MANIFESTS[name] }));
  return execFileSync("tar", ["-cz", "-C", join(folder, name), "package"]);
}

/** A project, and a registry on loopback that gives the first request for each path in `faults` to its fault. */
async function project(faults = {}) {
  const folder = mkdtempSync(join(tmpdir(), "menuwright-install-"));
  const write = (name, value) => writeFileSync(join(folder, name), JSON.stringify(value));
  const root = { devDependencies: { tool: version } };
  write("package.json", root);
  write("package-lock.json", {
    lockfileVersion: 3,
    packages: {
      "": root,
      "node_modules/tool": { ...MANIFESTS.tool, dev: true },
      "node_modules/helper": { ...MANIFESTS.helper, dev: true },
      "node_modules/binary": { ...MANIFESTS.binary, dev: true, optional: true },
    },
  });

  const requests = [];
  const server = createServer(({ url }, response) => {
    const fault = !requests.includes(url) && faults[url];
    requests.push(url);
    const name = url.slice(1).replace(".tgz", "");
    if (fault) return fault(response);
    if (url.endsWith(".tgz")) return response.end(tarball(folder, name));
    const dist = { tarball: `${registry}/${name}.tgz` };
    response.end(JSON.stringify({ name, versions: { [version]: { name, ...MANIFESTS[name], dist } } }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const registry = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });

  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    npm_config_registry: registry,
    npm_config_update_notifier: "false",
  };
  const script = `import(process.argv[1]).then(({ install }) => install(process.argv[2]))`;
  const args = ["-e", script, new URL("install.mjs", import.meta.url).href, folder];
  return {
    folder,
    requests,
    installed: () => Object.keys(MANIFESTS).filter((name) => existsSync(join(folder, "node_modules", name))),
    install: () =>
      new Promise((resolve) =>
        execFile(process.execPath, args, { env }, (error, _, said) => resolve({ failed: !!error, said })),
      ),
  };
}

function drop(response) {
  response.writeHead(200, { "content-length": 1000 }).write("{", () => response.destroy());
}

test("a connection that drops in the middle of a response is tried again", async () => {
  const { install, installed } = await project({ "/helper": drop });
  const { failed, said } = await install();
  expect(said).toMatch(/ECONNRESET[^]*Trying again/);
  expect(failed).toBe(false);
  expect(installed()).toEqual(["tool", "helper", "binary"]);
});

test("a native binary that npm silently leaves out is fetched again", async () => {
  const { install, installed } = await project({ "/binary": drop });
  expect(await install()).toEqual({ failed: false, said: expect.stringContaining("npm left out binary.") });
  expect(installed()).toEqual(["tool", "helper", "binary"]);
});

test("a refusal is final, and is shown", async () => {
  const { install, requests } = await project({ "/helper": (response) => response.writeHead(403).end() });
  expect(await install()).toEqual({ failed: true, said: expect.stringContaining("403 Forbidden") });
  expect(requests.filter((url) => url === "/helper")).toHaveLength(1);
});

test("a whole install is left alone, and one that was cut short is completed", async () => {
  const { folder, install } = await project();
  await install();
  expect(await install()).toEqual({ failed: false, said: "" });
  rmSync(join(folder, "node_modules/helper"), { recursive: true });
  await install();
  expect(JSON.parse(readFileSync(join(folder, "node_modules/helper/package.json"))).version).toBe(version);
});
