import { expect } from "@playwright/test";
import type { Target } from "./support/browsers";
import { journey } from "./support/browsers/journey";

const entry = (name: string): Target => ["[aria-label=Library] [role=option]", name];
const row = (name: string): Target => [".mac-menus .mac-row", name];

journey("a drop hands over the keyboard, and ⇧-click selects a range", async (browser) => {
  const name = async (pane: string, title: string) => {
    await browser.waitForFocus(`${pane} input[aria-label=Rename]`);
    await browser.type(`${title}\n`);
    await browser.waitFor(["[role=treeitem]", title]);
  };
  await browser.openDesign("list-app");
  await browser.drag(entry("Menu"), ".mac-extras");
  await name(".mac-bar", "Zoom");
  await browser.drag(entry("Item"), ["[role=treeitem]", "Zoom"]);
  await name("[role=tree]", "Fit");
  await browser.drag(entry("Item"), await browser.point("[data-sample='0']", 0.05));
  await name(".mac-menus", "Flag");
  await expect
    .poll(() => browser.names("[data-variant=edited]"))
    .toEqual(["One Item", "Open Task", "Rename…", "Flag"]);

  await browser.click(row("Open Task"), { hold: ["Shift"] });
  await expect
    .poll(() => browser.names("[role=treeitem][aria-selected=true]"))
    .toEqual(["Open Task", "Rename…", "Flag"]);
});
