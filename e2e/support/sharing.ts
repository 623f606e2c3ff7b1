import { type BrowserContext, expect, type Page, test as base } from "@playwright/test";
import { createDesign } from "../../lib/design/create";
import { parseShortcut } from "../../lib/design/shortcut";
import type { Design } from "../../lib/design/types";

export const test = base.extend<{ stranger: Page }>({
  /** A page in another browser, which shares no storage. */
  stranger: async ({ browser }, use) => {
    const context: BrowserContext = await browser.newContext();
    await use(await context.newPage());
    await context.close();
  },
});

export const NOTES: Design = createDesign("Notes", [
  {
    id: "bar",
    kind: "menuBar",
    children: [
      {
        id: "app",
        kind: "menu",
        standard: "app",
        children: [{ id: "quit", kind: "item", standard: "quit" }],
      },
      {
        id: "file",
        kind: "menu",
        title: "File",
        children: [{ id: "open", kind: "item", title: "Open…", action: "open" }],
      },
      {
        id: "tools",
        kind: "menu",
        title: "Tools",
        children: [
          { id: "export", kind: "item", title: "Export…", action: "export", shortcut: parseShortcut("⌘E") },
        ],
      },
    ],
  },
]);

export const outlineRow = (page: Page, name: string) =>
  page.getByRole("tree", { name: "Outline" }).getByRole("treeitem", { name: new RegExp(`^${name}\\b`) });

export const menuBar = (page: Page) => page.getByRole("region", { name: "Preview" }).getByRole("menubar");

export const saveStatus = (page: Page) => page.getByRole("banner").getByRole("status");

export async function retitle(page: Page, from: string, to: string) {
  await outlineRow(page, from).click();
  await page.getByLabel("Title", { exact: true }).fill(to);
  await expect(outlineRow(page, to)).toBeVisible();
}

export async function shareLink(page: Page, label: string) {
  await page.getByRole("button", { name: "Share", exact: true }).click();
  const link = await page.getByRole("textbox", { name: label }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}

/** Cuts the page off from the API, though not from its own pages, until the result is called. */
export async function cutOff(page: Page, pattern = "**/api/**") {
  await page.route(pattern, (route) => route.abort());
  return () => page.unroute(pattern);
}
