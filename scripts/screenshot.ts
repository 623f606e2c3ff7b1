// Takes the README's picture. Needs a build.
import { chromium } from "@playwright/test";
import { expectSaved, openEditor } from "../e2e/support/designs";
import { outline } from "../e2e/support/outline";
import { startServer } from "../e2e/support/server";
import { findChromium } from "./support/chromium.mjs";

const server = await startServer();
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const viewport = { width: 1440, height: 860 };
  const page = await browser.newPage({ baseURL: server.url, viewport, deviceScaleFactor: 1.5 });
  await openEditor(page, "image-editor");

  await outline(page).select("Zoom > Zoom In");
  await expectSaved(page);
  await page.locator("[data-line][aria-current]", { hasText: "Zoom In" }).waitFor();
  await page.waitForTimeout(500);
  await page.screenshot({ path: "docs/editor.png" });
} finally {
  await browser.close();
  await server.close();
}
