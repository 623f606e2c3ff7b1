// Takes the README's picture. Needs a build.
import { chromium } from "@playwright/test";
import { expectSaved, openEditor } from "../e2e/support/designs";
import { preview } from "../e2e/support/preview";
import { startServer } from "../e2e/support/server";
import { launchOptions } from "./support/chromium.mjs";

const server = await startServer();
const browser = await chromium.launch(launchOptions());
try {
  const viewport = { width: 1440, height: 860 };
  const page = await browser.newPage({ baseURL: server.url, viewport, deviceScaleFactor: 1.5 });
  await openEditor(page, "image-editor");

  await preview(page).open("File");
  await preview(page).row("Open Image…").click();
  await expectSaved(page);
  await page.locator("[data-line][aria-current]", { hasText: "Open Image…" }).waitFor();
  await page.waitForTimeout(500);
  await page.screenshot({ path: "docs/editor.png" });
} finally {
  await browser.close();
  await server.close();
}
