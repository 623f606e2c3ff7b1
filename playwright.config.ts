import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/support/chromium.mjs";

const { executablePath, args } = launchOptions();
// Each test loads the page afresh, and ends before optimising its code would pay.
const UNOPTIMISED = "--js-flags=--max-optimized-bytecode-size=0";

// These tests run against the production build, so `npm run build` comes first.
export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  globalSetup: "./e2e/support/global-setup.ts",
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  workers: 2,
  // These only end a test that hangs. Speed is the benchmarks' business.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: process.env.E2E_URL,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    launchOptions: { executablePath, args: [...args, UNOPTIMISED] },
  },
});
