import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { TARGETS_PAGE, withSupportTables } from "./targets-page";

it("has the manual's table in step with the exporters' notes (npm run docs:support)", async () => {
  const page = readFileSync(TARGETS_PAGE, "utf8");
  expect(page).toBe(await withSupportTables(page));
});
