import { readFileSync, writeFileSync } from "node:fs";
import { TARGETS_PAGE, withSupportTables } from "./support/targets-page";

writeFileSync(TARGETS_PAGE, await withSupportTables(readFileSync(TARGETS_PAGE, "utf8")));
