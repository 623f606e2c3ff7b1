import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const ALL = "{lib,components,scripts}/**/*.test.{ts,tsx}";
/** These test pure code, so they share a process, and with it TypeScript's typings and the parsers. */
const PURE = "lib/{design,check,export,import}/**/*.test.ts";
/** It watches the first load of a parser. */
const FIRST_LOAD = "lib/import/grammars.test.ts";

// Node 20 spends a third of the tests' time optimising code that they are about to leave. Later ones lack the flag.
const execArgv = process.versions.node.startsWith("20.") ? ["--interrupt-budget=2000000"] : [];

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    globalSetup: "scripts/support/vitest-setup.mjs",
    maxWorkers: "100%",
    execArgv,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: "pure", include: [PURE], exclude: [FIRST_LOAD], isolate: false, restoreMocks: true },
      },
      { extends: true, test: { name: "first load", include: [FIRST_LOAD] } },
      { extends: true, test: { name: "isolated", include: [ALL], exclude: [PURE] } },
    ],
  },
});
