import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";

export async function downloadFrom(button: Locator) {
  const [download] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  return { name: download.suggestedFilename(), content: await readFile(await download.path()) };
}

/** Opens the Export dialog at a target. */
export async function openExport(page: Page, target: string): Promise<Locator> {
  const dialog = page.getByRole("dialog", { name: "Export" });
  if (!(await dialog.isVisible())) await page.getByRole("button", { name: "Export", exact: true }).click();
  await dialog.getByRole("tab", { name: target, exact: true }).click();
  return dialog;
}

export async function exportText(page: Page, target: string): Promise<string> {
  const dialog = await openExport(page, target);
  return String((await downloadFrom(dialog.getByRole("button", { name: "Download File" }))).content);
}
