import { existsSync, readFileSync } from "node:fs";
import { buildAll, setUp } from "./support/build.mjs";
import { findChromium } from "./support/chromium.mjs";
import { node, npm, run } from "./support/run.mjs";

function installChromium() {
  const debian =
    existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
  if (debian && process.getuid?.() === 0) {
    const options = { quiet: true, env: { DEBIAN_FRONTEND: "noninteractive" } };
    console.error("Installing Debian's Chromium…");
    run("apt-get", ["update"], options);
    run("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"], options);
  } else {
    node(["node_modules/playwright/cli.js", "install", "chromium"]);
  }
}

await setUp();
if (!findChromium()) installChromium();
// First, because the build writes the types of the routes.
await buildAll();
for (const script of ["lint", "format:check", "types", "test:unit", "test:e2e"]) {
  npm(["run", script], { stdout: true });
}

if (!process.env.MENUWRIGHT_TEST_POSTGRES) {
  console.log("\nSkipped the PostgreSQL tests. To run them, set MENUWRIGHT_TEST_POSTGRES to a server's URL.");
}
