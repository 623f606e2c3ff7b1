import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Page } from "@playwright/test";
import { openEditor } from "../e2e/support/designs";
import { dropPath } from "../e2e/support/drop";
import { COMMAND } from "../e2e/support/server";
import { fixture } from "../lib/import/testing";
import { contextMenuView, xcodeProject, zipOf } from "../lib/import/testing/apps";
import { withProduct } from "./browser";
import { against, median, ms, printTable } from "./report";

type Files = Record<string, string>;

const [FILES, RUNS] = [10_000, 3];

/** About 4 kB of code that has nothing to do with menus. */
const FILLERS = {
  swift: (name: string): string =>
    `import Foundation\n\nstruct ${name} {\n${Array.from({ length: 30 }, (_, at) => `    /// The level after step ${at}.\n    func level${at}(from height: Double) -> Double {\n        height * ${at} + Double("${name}".count)\n    }\n`).join("\n")}}\n`,
  ts: (name: string): string =>
    Array.from(
      { length: 30 },
      (_, at) =>
        `/** The level after step ${at}. */\nexport function level${at}(height: number): number {\n  return height * ${at} + "${name}".length;\n}\n`,
    ).join("\n"),
};

const rows = (menu: number): string =>
  Array.from({ length: 12 }, (_, at) => `{ label: "Row ${menu}.${at}", click: () => run(${at}) }`).join(
    ",\n",
  );

const APPS: { name: string; ending: keyof typeof FILLERS; menus: Files }[] = [
  {
    name: "Storyboard and SwiftUI",
    ending: "swift",
    menus: {
      "Tides.xcodeproj/project.pbxproj": xcodeProject({ Tides: { folders: ["src"] } }),
      "src/Main.storyboard": fixture("Tides.storyboard"),
      "src/Row.swift": contextMenuView("Row", "Pin", "Forget"),
    },
  },
  {
    name: "Electron",
    ending: "ts",
    menus: {
      "package.json": JSON.stringify({ name: "tides", devDependencies: { electron: "*" } }),
      "src/menu.ts": `import { Menu } from "electron";\nMenu.setApplicationMenu(Menu.buildFromTemplate([{ role: "appMenu" }, ${Array.from({ length: 8 }, (_, at) => `{ label: "Menu ${at}", submenu: [${rows(at)}] }`).join()}]));\n`,
    },
  },
];

/** Every other file is source in the app's own language, so that all of them have to be searched. */
function repository(menus: Files, ending: keyof typeof FILLERS): Files {
  const files = { ...menus };
  for (let at = Object.keys(menus).length; at < FILES; at++)
    files[`src/area${at % 20}/part${at % 400}/Gauge${at}.${ending}`] = FILLERS[ending](`Gauge${at}`);
  return files;
}

function write(folder: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  writeFileSync(`${folder}.zip`, zipOf(files, "tides/"));
}

function onCommandLine(path: string): number {
  const start = performance.now();
  execFileSync(process.execPath, [COMMAND, "convert", path, "--to", "json"], { stdio: "ignore" });
  return performance.now() - start;
}

interface Drop {
  /** From the drop until the editor shows the imported design, with nothing in the way of editing it. */
  open: number;
  /** Until every file has been searched, and the design has what they hold. */
  searched: number;
  /** The longest that the page went without a frame meanwhile. Drawing the new design is part of that. */
  stall: number;
  /** The files that the design came from when it opened, and at the end. */
  lists: [string, string];
}

/** Drops it on a new design, and presses Replace Design as soon as that can be pressed. */
async function inBrowser(page: Page, path: string): Promise<Drop> {
  await openEditor(page);
  await page.locator("[data-line]").first().waitFor();
  // Fetching the dialog would add to the time of the menu files alone, and three times that to the target.
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await page.getByRole("dialog").press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  const watching = page.evaluate<Drop>(`new Promise((done, fail) => {
    setTimeout(() => fail(new Error("The import did not end. The page says: " + document.body.innerText)), 60_000);
    addEventListener("drop", ({ timeStamp: start }) => {
      const find = (selector) => document.querySelector(selector);
      let [last, stall, first, isPressed, wasSearching] = [start, 0];
      requestAnimationFrame(function frame() {
        const now = performance.now();
        [last, stall] = [now, Math.max(stall, now - last)];
        const replace = [...document.querySelectorAll("[role=dialog] button:enabled")].find(
          (button) => button.textContent === "Replace Design",
        );
        if (replace && !isPressed) {
          isPressed = true;
          setTimeout(() => {
            wasSearching = Boolean(find("[role=progressbar]"));
            replace.click();
          });
        }
        const list = !find("[role=dialog]") && find("[aria-label='Import report'] [aria-label='Files read']")?.textContent;
        if (list) first ??= { open: now - start, list };
        if (list && (!wasSearching || find("[data-testid=notice]").textContent.includes("search has ended")))
          done({ open: first.open, searched: now - start, stall, lists: [first.list, list] });
        else requestAnimationFrame(frame);
      });
    }, { once: true, capture: true });
  })`);
  await dropPath(page, path);
  const drop = await watching;
  if (drop.lists[0] !== drop.lists[1]) throw new Error(`The design of ${path} opened without some menus.`);
  return drop;
}

const scratch = mkdtempSync(join(tmpdir(), "menuwright-folder-"));
try {
  await withProduct(async (open) => {
    const { page } = await open();
    const table: string[][] = [];
    for (const { name, ending, menus } of APPS) {
      const [small, large] = [join(scratch, `${ending}-menus`), join(scratch, ending)];
      write(small, menus);
      write(large, repository(menus, ending));
      for (const [form, suffix] of [
        ["folder", ""],
        ["zip", ".zip"],
      ] as const) {
        const row = (
          where: string,
          alone: number[],
          opened: number[],
          searched = opened,
          stall = "",
        ): number =>
          table.push([
            `${name}, ${form}`,
            where,
            ms(median(alone)),
            against(median(opened), Math.round(3 * median(alone) + 1000), " ms", 0),
            ms(median(searched)),
            stall,
          ]);
        const [alone, whole] = [small, large].map((path) =>
          Array.from({ length: RUNS }, () => onCommandLine(path + suffix)),
        );
        row("Command line", alone!, whole!);
        const drops = [];
        for (let run = 0; run < RUNS; run++)
          drops.push({
            alone: await inBrowser(page, small + suffix),
            whole: await inBrowser(page, large + suffix),
          });
        row(
          "Chromium",
          drops.map((drop) => drop.alone.open),
          drops.map((drop) => drop.whole.open),
          drops.map((drop) => drop.whole.searched),
          `${ms(median(drops.map((drop) => drop.whole.stall)))} (alone: ${ms(median(drops.map((drop) => drop.alone.stall)))})`,
        );
      }
    }
    printTable(
      `Opening a repository of ${FILES.toLocaleString("en")} files, median of ${RUNS}`,
      [
        "App",
        "Where",
        "Its menu files alone",
        "Until the design is open and editable",
        "Until every file has been searched",
        "Longest frame",
      ],
      table,
    );
  });
} finally {
  rmSync(scratch, { recursive: true });
}
