import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test.skipIf(process.platform === "darwin")("off a Mac, it says that it needs one and does not pass", () => {
  const { status, stderr } = spawnSync(process.execPath, ["--import", "tsx", "scripts/verify-macos.ts"], {
    encoding: "utf8",
  });
  expect(stderr).toContain("needs a Mac");
  expect(status).toBe(2);
});
