import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";
import { PACKAGE_ROOT } from "../lib/server/package-root";
import { template } from "./support/designs";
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

/** Lays the tarball out as npm would, but links its dependencies, so that the test needs no network. */
function unpack(folder: string): string {
  const packed = execFileSync("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder], {
    cwd: PACKAGE_ROOT,
  });
  const home = join(folder, "node_modules", "menuwright");
  mkdirSync(home, { recursive: true });
  execFileSync("tar", ["-xzf", join(folder, String(packed).trim()), "-C", home, "--strip-components=1"]);
  const { bin, dependencies } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  for (const name of Object.keys(dependencies)) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(PACKAGE_ROOT, "node_modules", name), link, "junction");
  }
  return join(home, bin.menuwright);
}

test("the packed files serve, convert and check outside the checkout", async ({ page }) => {
  test.setTimeout(120_000);
  const folder = mkdtempSync(join(tmpdir(), "menuwright-"));
  const command = unpack(folder);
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
    rmSync(folder, { recursive: true });
  }
});

test("a busy port or an unwritable database gets a one-line reason", async ({ baseURL }) => {
  const folder = mkdtempSync(join(tmpdir(), "menuwright-"));
  const { port } = new URL(baseURL!);
  const serve = (path: string) =>
    menuwright(["serve"], { env: { PORT: port, HOST: "", DATABASE_URL: `file:${path}` } });
  const [busy, unwritable] = [serve(join(folder, "a.db")), serve(join(folder, "a.db", "b.db"))];
  rmSync(folder, { recursive: true });
  const reason = `menuwright: Port ${port} is already in use. Choose another with --port or PORT.\n`;
  expect(busy).toEqual({ status: 2, stdout: "", stderr: reason });
  expect(unwritable).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^menuwright: Cannot use the database .*b\.db: .+\n$/),
  });
});
