import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { expect, test } from "@playwright/test";
import { PACKAGE_ROOT } from "../lib/server/package-root";
import { template } from "./support/designs";
import { inspector } from "./support/inspector";
import { outline } from "./support/outline";
import { COMMAND, startServer } from "./support/server";

function menuwright(args: string[], { command = COMMAND, env = {}, input = "" } = {}) {
  const options = {
    cwd: tmpdir(),
    env: { ...process.env, ...env },
    input,
    encoding: "utf8" as const,
    timeout: 30_000,
  };
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], options);
  return { status, stdout, stderr };
}

/** Lays the tarball out as npm would, but copies its dependencies from here, so that the test needs no network. */
function unpack(folder: string): string {
  execFileSync(process.execPath, ["scripts/build.mjs", "--package"], { cwd: PACKAGE_ROOT });
  const packed = execFileSync("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder], {
    cwd: PACKAGE_ROOT,
  });
  const home = join(folder, "node_modules", "menuwright");
  mkdirSync(home, { recursive: true });
  execFileSync("tar", ["-xzf", join(folder, String(packed).trim()), "-C", home, "--strip-components=1"]);
  const { packages } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package-lock.json"), "utf8"));
  for (const [path, { dev }] of Object.entries<{ dev?: boolean }>(packages)) {
    if (path && !dev && existsSync(join(PACKAGE_ROOT, path)))
      cpSync(join(PACKAGE_ROOT, path), join(folder, path), { recursive: true });
  }
  return join(home, JSON.parse(readFileSync(join(home, "package.json"), "utf8")).bin.menuwright);
}

const XIB = readFileSync("lib/import/fixtures/menu-outlet-and-window.xib", "utf8");
let folder: string;
let command: string;

test.beforeAll(() => {
  test.setTimeout(240_000);
  folder = mkdtempSync(join(tmpdir(), "menuwright-"));
  command = unpack(folder);
});
test.afterAll(() => rmSync(folder, { recursive: true }));

test("the installed package is at most 150 MB, and only its dependencies are native", () => {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const bytes = files.reduce((sum, file) => sum + lstatSync(join(folder, file)).size, 0);
  expect(bytes).toBeLessThan(150e6);
  expect(files.filter((file) => file.endsWith(".node") && !file.includes("@libsql"))).toEqual([]);
});

test("the packed files edit, apply and diff outside the checkout", async ({ page }) => {
  const [file, other] = [join(folder, "Tide.xib"), join(folder, "Other.xib")];
  for (const path of [file, other]) writeFileSync(path, XIB);
  const env = { ...process.env, XDG_DATA_HOME: join(folder, "data") };
  const child = spawn(process.execPath, [command, "edit", file, "--no-open", "--port", "0"], { env });
  const closed = once(child, "close");
  try {
    let log = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (log += chunk));
    await expect.poll(() => log).toMatch(/^http\S+\n/m);
    await page.goto(/^http\S+/m.exec(log)![0]);
    await outline(page).select("Tide > Quit Tide");
    await inspector(page).set("Title", "Leave");
    await expect(page.getByRole("banner").getByRole("status")).toHaveText("1 change to save");
    await page.getByRole("button", { name: "Save to Source" }).click();
    await expect.poll(() => readFileSync(file, "utf8")).toBe(XIB.replace("Quit Tide", "Leave"));
  } finally {
    child.kill();
    await closed;
  }
  expect(menuwright(["diff", other, file], { command })).toMatchObject({
    status: 1,
    stdout: "Tide: Quit Tide was renamed to Leave\n",
  });
  expect(menuwright(["apply", file, "--to", other], { command }).status).toBe(0);
  expect(readFileSync(other, "utf8")).toBe(readFileSync(file, "utf8"));
});

test("a short command answers as the modules do, whatever has become of its compiled code", () => {
  const cache = join(dirname(command), ".cache");
  const inputs = ["xib/list-app.xib", "swiftui/list-app.swift", "electron/list-app.ts"];
  const args = ["check", ...inputs.map((name) => join(PACKAGE_ROOT, "lib/export/__snapshots__", name))];
  const expected = menuwright(args, { command: join(dirname(command), "main.mjs") });
  expect(expected.stdout).toContain("in 3 files");
  menuwright(args.slice(0, 2), { command });
  expect(menuwright(args, { command })).toEqual(expected);
  const kept = join(
    cache,
    readdirSync(cache).find((name) => name.startsWith("check"))!,
  );
  writeFileSync(kept, readFileSync(kept).subarray(0, 5_000));
  expect(menuwright(args, { command })).toEqual(expected);
  rmSync(cache, { recursive: true });
  writeFileSync(cache, "Not a folder");
  const env = { XDG_CACHE_HOME: join(folder, "cache") };
  const first = menuwright(args.slice(0, 2), { command, env });
  expect(first.status).toBe(0);
  expect(readdirSync(join(folder, "cache/menuwright/code"))).toEqual([basename(kept)]);
  expect(menuwright(args.slice(0, 2), { command, env })).toEqual(first);
  rmSync(cache);

  // Only zod itself can word these, and it is loaded for them.
  const input = JSON.stringify({ ...template("image-editor"), name: 1 });
  expect(menuwright(["check", "-"], { command, input }).stderr).toBe(
    "menuwright: Standard input: The design is not valid at name: Invalid input: expected string, received number\n",
  );
});

test("the manual's example of the library compiles against the package's types, and runs", () => {
  const example = /```ts\n([^]*?)```/.exec(readFileSync("docs/library.md", "utf8"))![1];
  const wrong = '// @ts-expect-error\nexport const wrong = () => exportFile(edited, "qt");';
  writeFileSync(join(folder, "example.mts"), example + wrong);
  const text = XIB.replace("Quit Tide", "Quit...");
  writeFileSync(join(folder, "MainMenu.xib"), text);
  const run = (...args: string[]) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  const tsc = join(PACKAGE_ROOT, "node_modules/typescript/bin/tsc");
  expect(run(tsc, "--strict", "--module", "nodenext", "example.mts")).toMatchObject({
    status: 0,
    stdout: "",
  });
  const { stdout, stderr } = run("example.mjs");
  expect(stdout, stderr).toMatch(
    /^Tide > Quit\.\.\.: [^]*Quit\.\.\. was renamed to Quit…[^]*import SwiftUI/m,
  );
  expect(readFileSync(join(folder, "MainMenu.xib"), "utf8")).toBe(text.replace("Quit...", "Quit…"));
});

test("the packed files serve, convert and check outside the checkout", async ({ page }) => {
  const server = await startServer({
    command,
    env: { DATABASE_URL: "", XDG_DATA_HOME: join(folder, "data") },
  });
  try {
    const created = await page.request.post(`${server.url}/api/designs`, { data: template("image-editor") });
    const { id, editKey } = await created.json();
    const link = `${server.url}/d/${id}#key=${editKey}`;
    await page.goto(link);
    await expect(page.getByRole("tree", { name: "Outline" })).toBeVisible();
    expect(server.log).toContain(join(folder, "data", "menuwright", "menuwright.db"));

    const swift = menuwright(["convert", link, "--to", "swiftui"], { command });
    expect(swift.stdout).toBe(
      await (await page.request.get(`${server.url}/api/designs/${id}/export/swiftui`)).text(),
    );
    expect(swift.stderr).not.toContain(editKey);
    const imported = menuwright(["convert", "-", "--to", "json"], { command, input: swift.stdout });
    expect(imported.stdout, imported.stderr).toContain('"title": "Filters"');
    expect(menuwright(["check", `${server.url}/d/${id}?version=1`], { command })).toMatchObject({
      status: 0,
    });
    expect(
      menuwright(["check", `${server.url}/d/${id}?version=2#key=${editKey}`], { command }),
    ).toMatchObject({
      status: 2,
      stderr: `menuwright: ${server.url}/d/${id}?version=2: The design has no such revision. Its latest is 1.\n`,
    });
  } finally {
    await server.close();
  }
});

test("a busy port or an unwritable database gets a one-line reason", async ({ baseURL }) => {
  const { port } = new URL(baseURL!);
  const serve = (path: string) =>
    menuwright(["serve"], { env: { PORT: port, HOST: "", DATABASE_URL: `file:${path}` } });
  const [busy, unwritable] = [serve(join(folder, "a.db")), serve(join(folder, "a.db", "b.db"))];
  const reason = `menuwright: Port ${port} is already in use. Choose another with --port or PORT.\n`;
  expect(busy).toEqual({ status: 2, stdout: "", stderr: reason });
  expect(unwritable).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^menuwright: Cannot use the database .*b\.db: .+\n$/),
  });
});
