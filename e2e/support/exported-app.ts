import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { resolve } from "../../lib/design/resolve";
import type { Design } from "../../lib/design/types";
import { electron } from "../../lib/export/electron";
import { tauri } from "../../lib/export/tauri";
import { startElectronApp } from "../../lib/export/web/testing";
import type { ElectronDouble } from "../../lib/export/web/testing/electron-double";
import { textsOf } from "../../lib/export/web/testing/run";

const TYPES = { ".html": "text/html", ".css": "text/css" };

/** Opens an app's page. Every request is answered from its files, so none leaves the browser. */
async function open(page: Page, files: Record<string, string>) {
  await page.route("**/*", (route) => {
    const name = new URL(route.request().url()).pathname.slice(1);
    const contentType = TYPES[path.extname(name)] ?? "text/javascript";
    return route.fulfill(name in files ? { body: files[name], contentType } : { status: 404 });
  });
  await page.goto("http://localhost/index.html");
}

/** Runs a design's Electron app with the double as its main process and a real page as its window. */
export async function openElectronApp(page: Page, design: Design, double: ElectronDouble) {
  const files = textsOf(electron.project(resolve(design)));
  const { state } = (await startElectronApp(files, double)) as { state: Record<string, unknown> };
  const window = double.windows[0];
  await page.exposeFunction("toMain", (channel, message) =>
    window.webContents.ipc.emit(channel, {}, message),
  );
  await page.addInitScript(`
    globalThis.listeners = {};
    const ipcRenderer = { on: (channel, listener) => (listeners[channel] = listener), send: (...all) => toMain(...all) };
    ((require, process) => {\n${files["preload.cjs"]}\n})(() => ({ ipcRenderer }), { platform: "${double.platform}" });`);
  await open(page, files);
  window.on("message", (...message) => {
    // The page may have closed by the time that the app's last change reaches it.
    page.evaluate(([channel, text]) => globalThis.listeners[channel]({}, text), message).catch(() => {});
  });
  if (window.css[0]) await page.addStyleTag({ content: window.css[0] });
  window.webContents.emit("dom-ready");
  return state;
}

/** Runs a design's Tauri app on the real JavaScript API. What it asks of the Rust side is kept in `invoked`. */
export async function openTauriApp(page: Page, design: Design, folder: string) {
  const files = textsOf(tauri.project(resolve(design)));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  const contents = `
    import { mockIPC, mockWindows } from "@tauri-apps/api/mocks";
    globalThis.invoked = [];
    mockWindows("main");
    mockIPC((command, payload) => {
      const rid = invoked.push({ command, ...payload });
      return command === "plugin:menu|new" ? [rid, String(rid)] : null;
    });
    await import("./src/main.ts");`;
  const bundle = buildSync({
    stdin: { contents, resolveDir: folder },
    nodePaths: [path.resolve("node_modules")],
    bundle: true,
    format: "esm",
    write: false,
  });
  await open(page, { ...files, "src/main.ts": bundle.outputFiles[0].text });
}
