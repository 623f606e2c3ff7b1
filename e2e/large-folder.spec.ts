import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, type Page, test } from "@playwright/test";
import { contextMenuView, KILN } from "../lib/import/testing/apps";
import { openEditor } from "./support/designs";
import { dropPath } from "./support/drop";

/** Nothing about its path says that it holds menus, so only the whole search finds it. */
const UNLIKELY = "Kiln/Views/Far/Tongs.swift";

let folder: string;
test.beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "menuwright-large-"))));
test.afterEach(() => rmSync(folder, { recursive: true }));

/** Drops those files among 700 others, and gives the way to let the search get past the unlikely one. */
async function dropAmongMany(page: Page, files: Record<string, string>) {
  const others = Array.from({ length: 700 }, (_, at) => [`Kiln/Cones/Cone${at}.swift`, "//"]);
  for (const [path, text] of [...Object.entries(files), ...others]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  await page.evaluate(() => {
    // Without a handle, each file goes through the page, where it can be held.
    delete DataTransferItem.prototype.getAsFileSystemHandle;
    const held = new Promise((release) => (globalThis.release = release));
    const { postMessage } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (message, ...rest) {
      const send = () => postMessage.call(this, message, ...rest);
      if (message?.[1]?.some?.((file) => file instanceof File && file.name === "Tongs.swift"))
        void held.then(send);
      else send();
    };
  });
  await dropPath(page, folder);
  return () => page.evaluate(() => globalThis.release());
}

test("a large folder opens from its likely files, and the other menus join the edits made meanwhile", async ({
  page,
}) => {
  await page.goto("/");
  await expect(page.getByRole("button", { name: "New design" })).toBeEnabled();
  const release = await dropAmongMany(page, { ...KILN, [UNLIKELY]: contextMenuView("Tongs", "Grip") });
  const search = page.getByRole("region", { name: "Folder search" });
  const outline = page.getByRole("tree", { name: "Outline" });
  await expect(search.getByRole("progressbar")).toBeVisible();
  await outline.getByRole("treeitem", { name: "Shelf" }).click();
  await page.keyboard.press("Backspace");
  await expect(outline).not.toContainText(/Shelf|Tongs/);
  await release();
  await expect(page.getByTestId("notice")).toContainText(
    "The search has ended, and added Pot Row and 1 more.",
  );
  await expect(page.getByRole("region", { name: "Import report" })).toContainText(UNLIKELY);
  await expect(outline).toContainText("Tongs");
  await expect(outline).not.toContainText("Shelf");
  await expect(search).toBeHidden();
});

test("a menu bar that turns up late is asked about again", async ({ page }) => {
  await openEditor(page);
  const release = await dropAmongMany(page, {
    "Kiln/Row.swift": contextMenuView("Row", "Grip"),
    [UNLIKELY]: `import SwiftUI
      struct Go: Commands { var body: some Commands { CommandMenu("Go") { Button("Up") { up() } } } }`,
  });
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("button", { name: "Add to Design" }).click();
  await release();
  await expect(dialog.getByRole("alert")).toContainText("found a menu bar, so nothing was imported");
  await dialog.getByRole("button", { name: "Replace Design" }).click();
  await expect(page.getByRole("menubar").getByRole("menuitem", { name: "Go" })).toBeVisible();
});
