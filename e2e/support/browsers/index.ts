/**
 * Chromium, WebKitGTK and Firefox behind one interface, with real input. None can reach beyond loopback.
 * After `npm run build`, in a test or in a script for `npx tsx`:
 *
 *   const server = await startServer(); // from ../server
 *   const browser = await openBrowser("webkit", server.url, { dark: true });
 *   try {
 *     await browser.openDesign("standard");
 *     await browser.click(["[role=menubar] [role=menuitem]", "File"]);
 *     await browser.press("Control+k");
 *     await browser.screenshot("palette.png");
 *     console.log(await browser.evaluate(() => document.title), browser.errors);
 *   } finally {
 *     await browser.close();
 *     await server.close();
 *   }
 *
 * WebKit's window cannot be narrower than about 450 points, and its driver never lets go of the right button: drag
 * and long-press before the first right click.
 */
import { writeFile } from "node:fs/promises";
import type { Design } from "../../../lib/design/types";
import { template } from "../designs";
import { type BrowserName, deadEnd, type Engine, eventually, type Input, type Options } from "./engine";
import { launchWithPuppeteer } from "./puppeteer";
import { launchWebKit } from "./webkit";

export { type BrowserName, eventually };
export const BROWSERS: BrowserName[] = ["chromium", "webkit", "firefox"];

/** A CSS selector, alone or with the element's `aria-label` or whole text. Hidden elements do not count. */
export type Target = string | [selector: string, name: string];
export type Point = { x: number; y: number };

declare global {
  /** In the page: the last download. */
  var offered: { name: string; data: string } | undefined;
}

function matches(target: Target): HTMLElement[] {
  const [selector, name] = typeof target === "string" ? [target] : target;
  return [...document.querySelectorAll<HTMLElement>(selector)].filter(
    (element) =>
      element.checkVisibility({ visibilityProperty: true }) &&
      (name === undefined || (element.ariaLabel ?? element.textContent.trim()) === name),
  );
}

function gestures(name: BrowserName, engine: Engine, base: string) {
  async function run(call: string) {
    // tsx wraps named functions in `__name`. Errors travel as values, which keeps them out of the console.
    const answer =
      await engine.evaluate(`(async (__name) => JSON.stringify({ value: await ${call} }))((f) => f)
      .catch((error) => JSON.stringify({ error: String(error) }))`);
    const { value, error } = JSON.parse(answer as string);
    if (error) throw new Error(error);
    return value;
  }
  /** The function runs in the page, so it can use nothing from around it. */
  const evaluate = <A extends unknown[], R>(code: (...args: A) => R, ...args: A): Promise<Awaited<R>> =>
    run(`(${code})(...${JSON.stringify(args)})`);
  /** Runs a function in the page on all that a target matches now. */
  const all = <A extends unknown[], R>(
    target: Target,
    code: (elements: HTMLElement[], ...args: A) => R,
    ...args: A
  ): Promise<Awaited<R>> =>
    run(`(${code})((${matches})(${JSON.stringify(target)}), ...${JSON.stringify(args)})`);
  const count = (target: Target) => all(target, (elements) => elements.length);
  const frames = () =>
    evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

  const waitFor = (target: Target, present = true) =>
    eventually(async () => {
      if ((await count(target)) > 0 !== present)
        throw new Error(`${JSON.stringify(target)} ${present ? "is not there" : "is still there"}.`);
    });

  /** A point of the first match, by shares of its size, once it is in view, still and uncovered. */
  function point(target: Target | Point, across = 0.5, down = 0.5): Promise<Point> {
    if (typeof target === "object" && "x" in target) return Promise.resolve(target);
    const find = async ([element]: HTMLElement[], label: string, across: number, down: number) => {
      if (!element) throw new Error(`${label} is not there.`);
      const at = () => {
        const { left, top, width, height } = element.getBoundingClientRect();
        return { x: Math.round(left + width * across), y: Math.round(top + height * down) };
      };
      const { x, y } = at();
      await new Promise(requestAnimationFrame);
      if (x !== at().x || y !== at().y) throw new Error(`${label} is moving.`);
      const top = document.elementFromPoint(x, y);
      if (element.contains(top)) return { x, y };
      element.scrollIntoView({ block: "nearest", inline: "nearest" });
      throw new Error(`${label} is covered by ${top?.outerHTML.slice(0, 160)}.`);
    };
    return eventually(() => all(target, find, JSON.stringify(target), across, down));
  }

  const holding = (keys: string[], steps: Input[]): Input[] => [
    ...keys.map((key): Input => ({ type: "keyDown", key })),
    ...steps,
    ...keys.toReversed().map((key): Input => ({ type: "keyUp", key })),
  ];

  async function go(path: string) {
    const url = new URL(path, base).href;
    // A change of fragment alone would load nothing.
    if (url.includes("#")) await engine.go("about:blank");
    await engine.go(url);
  }

  return {
    name,
    /** The modifier of the system's own shortcuts. */
    command: process.platform === "darwin" ? "Meta" : "Control",
    /** Console errors, uncaught exceptions and policy violations so far. */
    errors: engine.errors,
    go,
    evaluate,
    all,
    count,
    waitFor,
    /** Not `:focus`, which matches nothing while a window with no window manager counts as inactive. */
    waitForFocus: (target: Target) =>
      eventually(async () => {
        if (!(await all(target, (found) => found.some((each) => each === document.activeElement))))
          throw new Error(`${JSON.stringify(target)} does not have the focus.`);
      }),
    point,
    frames,
    input: engine.input,
    resize: engine.resize,
    close: engine.close,
    /** Each match's `aria-label`, or else its text. */
    names: (target: Target) =>
      all(target, (found) => found.map((each) => each.ariaLabel ?? each.textContent.trim())),
    text: (target: Target) => all(target, (found) => found.map((each) => each.textContent).join("\n")),

    /** Stores a design, or a template by its id, and opens it in the editor. */
    async openDesign(design: Design | string = "standard") {
      const response = await fetch(new URL("/api/designs", base), {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(typeof design === "string" ? template(design) : design),
      });
      if (!response.ok) throw new Error(await response.text());
      const { id, editKey } = await response.json();
      const links = { id, editKey, view: `/d/${id}`, edit: `/d/${id}#key=${editKey}` };
      await go(links.edit);
      await waitFor("[role=tree] [role=treeitem]");
      return links;
    },

    hover: async (target: Target | Point) =>
      engine.input([{ type: "pointerMove", ...(await point(target)) }]),

    async click(target: Target | Point, { right = false, times = 1, hold = [] as string[] } = {}) {
      const button = right ? 2 : 0;
      const clicks = Array.from({ length: times }, (_, index): Input[] => [
        { type: "pointerDown", button, count: index + 1 },
        { type: "pointerUp", button, count: index + 1 },
      ]);
      await engine.input(
        holding(hold, [{ type: "pointerMove", ...(await point(target)) }, ...clicks.flat()]),
      );
    },

    /** The places are found first, and the pointer goes between them in steps. */
    async drag(from: Target | Point, to: Target | Point) {
      const [start, end] = [await point(from), await point(to)];
      await engine.input([
        { type: "pointerMove", ...start },
        { type: "pointerDown", button: 0 },
      ]);
      for (const share of [0.2, 0.4, 0.7, 0.95, 1]) {
        const along = (axis: keyof Point) => Math.round(start[axis] + (end[axis] - start[axis]) * share);
        await engine.input([{ type: "pointerMove", x: along("x"), y: along("y") }]);
        await frames();
      }
      await engine.input([{ type: "pointerUp", button: 0 }]);
      await frames();
    },

    /** `"Enter"`, `"Control+Shift+z"`. */
    press: (keys: string) => engine.input(holding(keys.split(/\+(?=.)/), [])),
    type: (text: string) =>
      engine.input([...text].flatMap((key) => holding([key === "\n" ? "Enter" : key], []))),
    /** Chooses files, by absolute path, in a file input. */
    upload: (selector: string, ...paths: string[]) => engine.upload(selector, paths),

    /** The file that an action offers. It is taken from the page's link, since WebKit would ask where to save it. */
    async download(action: () => Promise<unknown>): Promise<{ name: string; content: Buffer }> {
      await evaluate(() => {
        const blobs = new Map<string, Blob>();
        const [{ createObjectURL }, { click }] = [URL, HTMLAnchorElement.prototype];
        globalThis.offered = undefined;
        URL.createObjectURL = (blob: Blob) => {
          const address = createObjectURL(blob);
          blobs.set(address, blob);
          return address;
        };
        HTMLAnchorElement.prototype.click = function () {
          const reader = new FileReader();
          reader.onload = () => (globalThis.offered = { name: this.download, data: String(reader.result) });
          reader.readAsDataURL(blobs.get(this.href)!);
          URL.createObjectURL = createObjectURL;
          HTMLAnchorElement.prototype.click = click;
        };
      });
      await action();
      const { name, data } = await eventually(
        () => evaluate(() => globalThis.offered ?? Promise.reject("Nothing was downloaded.")),
        20_000,
      );
      return { name, content: Buffer.from(data.slice(data.indexOf(",") + 1), "base64") };
    },

    async screenshot(path?: string): Promise<Buffer> {
      await frames();
      const picture = await engine.screenshot();
      if (path) await writeFile(path, picture);
      return picture;
    },
  };
}

export type Browser = ReturnType<typeof gestures>;

let proxy: ReturnType<typeof deadEnd> | undefined;

/** Starts a browser with an empty profile. One that crashes or hangs while starting gets two more tries. */
export async function openBrowser(
  name: BrowserName,
  base: string,
  chosen: Partial<Options> = {},
): Promise<Browser> {
  const options = { width: 1280, height: 720, dark: false, ...chosen };
  const { port } = await (proxy ??= deadEnd());
  for (let tries = 1; ; tries++) {
    try {
      const engine = await (name === "webkit"
        ? launchWebKit(options)
        : launchWithPuppeteer(name, options, port));
      return gestures(name, engine, base);
    } catch (error) {
      if (tries === 3) throw error;
      console.error(`Starting ${name} again, after: ${error}`);
    }
  }
}
