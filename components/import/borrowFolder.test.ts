import { expect, test } from "vitest";
import { treeOf } from "@/lib/import/folder/list";
import { hiddenFileNotes } from "./borrowFolder";

const SAFARI =
  "Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Safari/605.1.15";
const CHROME =
  "Mozilla/5.0 (Macintosh) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36";
const FIREFOX = "Mozilla/5.0 (Macintosh; rv:140.0) Gecko/20100101 Firefox/140.0";

test.each([
  [1, "in WebKit", SAFARI, ["src/menu.js"]],
  [0, "if WebKit shows a hidden file", SAFARI, [".gitignore", "src/menu.js"]],
  [0, "for loose files", SAFARI, ["menu.js", "keys.js"]],
  [0, "in Chromium", CHROME, ["src/menu.js"]],
  [0, "in Firefox", FIREFOX, ["src/menu.js"]],
])("there is %i note about .gitignore %s", async (count, _, userAgent, paths) => {
  expect(
    await hiddenFileNotes(
      treeOf(paths, () => new Uint8Array()),
      userAgent,
    ),
  ).toHaveLength(count);
});
