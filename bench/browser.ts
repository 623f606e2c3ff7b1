import { type Browser, type CDPSession, chromium, type Page } from "@playwright/test";
import { startServer } from "../e2e/support/server";
import { openEditor } from "../e2e/support/designs";
import { largeDesign } from "../lib/design/testing/large";
import { launchOptions } from "../scripts/support/chromium.mjs";

/** A page, and the browser's own account of its main thread. */
export class Tab {
  private constructor(
    readonly page: Page,
    readonly devTools: CDPSession,
  ) {}

  static async open(browser: Browser, baseURL: string): Promise<Tab> {
    const page = await browser.newPage({ baseURL, viewport: { width: 1440, height: 900 } });
    const devTools = await page.context().newCDPSession(page);
    // The thread's own clock, which stops while another process has the core.
    await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
    return new Tab(page, devTools);
  }

  async metric(name: "TaskDuration" | "JSHeapUsedSize"): Promise<number> {
    const { metrics } = await this.devTools.send("Performance.getMetrics");
    return metrics.find((metric) => metric.name === name)!.value;
  }

  /** Milliseconds of script, style, layout and paint on the main thread while the work goes on. */
  async cost(work: () => Promise<unknown>): Promise<number> {
    const before = await this.metric("TaskDuration");
    await work();
    return ((await this.metric("TaskDuration")) - before) * 1000;
  }

  /** Bytes in the heaps of the page and its workers, after a garbage collection. */
  async heap(): Promise<number> {
    const { devTools } = this;
    await devTools.send("HeapProfiler.collectGarbage");
    let bytes = await this.metric("JSHeapUsedSize");
    const workers: string[] = [];
    devTools.on("Target.attachedToTarget", ({ sessionId }) => workers.push(sessionId));
    await devTools.send("Target.setAutoAttach", { autoAttach: true, waitForDebuggerOnStart: false });
    if (workers.length !== this.page.workers().length) throw new Error("A worker could not be reached.");
    for (const worker of workers) {
      await this.askWorker(worker, "HeapProfiler.collectGarbage");
      bytes += (await this.askWorker<{ usedSize: number }>(worker, "Runtime.getHeapUsage")).usedSize;
    }
    return bytes;
  }

  /** Playwright has no session for a worker, so the page's own passes the message on. */
  private askWorker<T>(sessionId: string, method: string): Promise<T> {
    const { devTools } = this;
    return new Promise((resolve, reject) => {
      const hear = ({ message }: { message: string }): void => {
        const { id, result, error } = JSON.parse(message);
        if (id === undefined) return;
        devTools.off("Target.receivedMessageFromTarget", hear);
        if (error) reject(new Error(error.message));
        else resolve(result);
      };
      devTools.on("Target.receivedMessageFromTarget", hear);
      const message = JSON.stringify({ id: 1, method });
      devTools.send("Target.sendMessageToTarget", { sessionId, message }).catch(reject);
    });
  }

  /** Waits until the next frame has been drawn. */
  async frame(): Promise<void> {
    await this.devTools.send("Runtime.evaluate", {
      expression: "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))",
      awaitPromise: true,
    });
  }

  /** Opens the editor on a design of about that many items, with every row expanded and the code pane live. */
  async edit(items: number): Promise<void> {
    await openEditor(this.page, largeDesign(items));
    await this.page.getByRole("tree", { name: "Outline" }).press("Alt+Shift+ArrowRight");
    await this.page.locator("[data-line]").first().waitFor();
  }
}

/** Runs a benchmark with a production server of its own, on loopback, and Chromium. */
export async function withProduct(
  run: (open: (url?: string) => Promise<Tab>) => Promise<void>,
): Promise<void> {
  const server = await startServer();
  const browser = await chromium.launch(launchOptions());
  try {
    console.log(`\nChromium ${browser.version()}`);
    await run((url = server.url) => Tab.open(browser, url));
  } finally {
    await browser.close();
    await server.close();
  }
}
