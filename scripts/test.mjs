import { OTHER_BROWSERS } from "./support/browsers.mjs";
import { buildAll, setUp } from "./support/build.mjs";
import { findChromium } from "./support/chromium.mjs";
import { canInstallDebianPackages, installDebianPackage } from "./support/debian.mjs";
import { download } from "./support/download.mjs";
import { npm, npmScriptsTogether } from "./support/run.mjs";
import { findSwift, NO_SWIFT } from "./support/swift.mjs";

async function installChromium() {
  if (canInstallDebianPackages()) return installDebianPackage("chromium");
  console.error("Installing Playwright's Chromium…");
  await download(process.execPath, ["node_modules/playwright/cli.js", "install", "chromium"]);
}

await setUp();
if (!findChromium()) await installChromium();
// First, because the build writes the types of the routes.
await buildAll();
// Each of these uses one core.
await npmScriptsTogether(["lint", "unused", "format:check", "types"]);
for (const script of ["test:unit", "test:e2e"]) npm(["run", script], { stdout: true });

for (const { title, packages } of OTHER_BROWSERS.filter(({ find }) => !find())) {
  console.log(
    `\nSkipped the journeys in ${title}. To run them, install it (on Debian: ${packages.join(" ")}).`,
  );
}
if (!findSwift()) console.log(`\nSkipped compiling the Swift exports. ${NO_SWIFT}`);
if (!process.env.MENUWRIGHT_TEST_POSTGRES) {
  console.log("\nSkipped the PostgreSQL tests. To run them, set MENUWRIGHT_TEST_POSTGRES to a server's URL.");
}
