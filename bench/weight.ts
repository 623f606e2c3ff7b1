import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { expectSaved, openEditor } from "../e2e/support/designs";
import { node, ROOT } from "../scripts/support/run.mjs";
import { type Tab, withProduct } from "./browser";
import { against, printTable } from "./report";

const EDITS = 1000;

/** In kB, of scripts named by their URLs in a build. */
function gzipped(app: string, urls: string[]): number {
  const files = [...new Set(urls)].map((url) => join(ROOT, app, ".next", /\/_next\/([^?#]+)/.exec(url)![1]!));
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(decodeURIComponent(file))).length, 0) / 1000;
}

function emptyPageScript(): number {
  node(["node_modules/next/dist/bin/next", "build", "bench/empty"], { quiet: true });
  const html = readFileSync(join(ROOT, "bench/empty/.next/server/app/index.html"), "utf8");
  const tags = html.match(/<script src[^>]+>/g)!.filter((tag) => !/nomodule/i.test(tag));
  return gzipped(
    "bench/empty",
    tags.map((tag) => /src="([^"]+)"/.exec(tag)![1]!),
  );
}

/** Every script that the page has asked for by the time React has made all of the selectors live. */
async function scriptUntil(tab: Tab, url: string, selectors: string[]): Promise<number> {
  await tab.page.addInitScript(`{
    const live = (selector) => Object.keys(document.querySelector(selector) ?? {}).some((key) => key.startsWith("__react"));
    const look = () => ${JSON.stringify(selectors)}.every(live) && (window.usableAt ??= performance.now());
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
    setInterval(look, 1);
  }`);
  await tab.page.goto(url);
  await tab.page.waitForFunction(() => "usableAt" in window);
  await tab.page.waitForTimeout(1000);
  const urls = await tab.page.evaluate<string[]>(
    `performance.getEntriesByType("resource").filter((entry) => entry.startTime < usableAt).map((entry) => entry.name)`,
  );
  return gzipped(
    ".",
    urls.filter((name) => /\.js($|[?#])/.test(name)),
  );
}

async function renameBytes({ page }: Tab): Promise<number> {
  await page.getByRole("treeitem", { name: "Command 1", exact: true }).click();
  const [request] = await Promise.all([
    page.waitForRequest("**/edits"),
    page.getByLabel("Title", { exact: true }).fill("Export as PDF…"),
  ]);
  await expectSaved(page);
  const { requestBodySize, requestHeadersSize } = await request.sizes();
  return requestBodySize + requestHeadersSize;
}

/** Types in one row after another, so that the edits are spread over the design and over many undo steps. */
async function heapAfterEdits(tab: Tab): Promise<number> {
  const { page } = tab;
  const tree = page.getByRole("tree", { name: "Outline" });
  const title = page.getByLabel("Title", { exact: true });
  for (let row = 0; row < EDITS / 5; row++) {
    await tree.press("ArrowDown");
    await title.press("End");
    await page.keyboard.type("abcde");
    await expect(title).toHaveValue(/abcde$/);
  }
  await expectSaved(page);
  return (await tab.heap()) / 1e6;
}

const floor = emptyPageScript();
await withProduct(async (open) => {
  const links = await openEditor((await open()).page);
  const editor = await scriptUntil(await open(), links.edit, ["[role=treeitem]", "[role=menubar]"]);
  const viewer = await scriptUntil(await open(), links.view, ["[role=menubar]"]);
  const [small, large] = [await open(), await open()] as [Tab, Tab];
  await small.edit(100);
  await large.edit(5000);
  printTable(
    "Weight",
    ["Measure", "Result"],
    [
      ["Script of an empty Next page, gzipped", `${floor.toFixed(0)} kB`],
      ["Script above that, until the editor is usable", against(editor - floor, 150, " kB", 0)],
      ["Script above that, until the view page is usable", against(viewer - floor, 80, " kB", 0)],
      ["One rename at 100 items, headers and body", against(await renameBytes(small), 999, " B", 0)],
      ["One rename at 5,000 items, headers and body", against(await renameBytes(large), 999, " B", 0)],
      ["Heap with 5,000 items after 1,000 edits", against(await heapAfterEdits(large), 100, " MB", 0)],
    ],
  );
});
