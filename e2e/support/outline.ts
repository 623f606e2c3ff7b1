import { expect, type Locator, type Page } from "@playwright/test";

/** A row's title, or titles from an ancestor down: "Copy", "Edit > Find > Find…". */
type Path = string;

/**
 * The outline and the library as gestures. A path opens the rows above it; a bare title must be a row that is
 * not folded away, and means the first such row.
 */
export function outline(page: Page) {
  const tree = page.getByRole("tree", { name: "Outline" });
  const library = page.getByRole("listbox", { name: "Library" });
  const newRow = tree.getByRole("combobox", { name: "New row" });

  /** Every row, read by scrolling through them, since only those in view are drawn. */
  function rows() {
    return tree.evaluate(async (element) => {
      const frame = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      const found = new Map<string, { id: string; label: string; level: number; top: number }>();
      const start = element.scrollTop;
      for (let top = 0; ; top += element.clientHeight) {
        if (element.scrollTop !== top) {
          element.scrollTop = top;
          await frame();
        }
        for (const row of element.querySelectorAll<HTMLElement>("[data-id]")) {
          found.set(row.id, {
            id: row.id,
            label: row.ariaLabel!,
            level: Number(row.ariaLevel),
            top: row.offsetTop,
          });
        }
        if (top + element.clientHeight >= element.scrollHeight) break;
      }
      if (element.scrollTop !== start) {
        element.scrollTop = start;
        await frame();
      }
      return [...found.values()].sort((a, b) => a.top - b.top);
    });
  }
  type Found = Awaited<ReturnType<typeof rows>>[number];

  function below(all: Found[], parent: Found): Found[] {
    const after = all.slice(all.findIndex(({ id }) => id === parent.id) + 1);
    const end = after.findIndex(({ level }) => level <= parent.level);
    return end < 0 ? after : after.slice(0, end);
  }

  /** Scrolls the row clear of the edges, where a drag would scroll. */
  async function show({ id, top }: Found): Promise<Locator> {
    await tree.evaluate(async (element, top) => {
      const offset = top - element.scrollTop;
      if (offset < 30 || offset > element.clientHeight - 54)
        element.scrollTop = top - element.clientHeight / 2;
      await new Promise(requestAnimationFrame);
    }, top);
    const row = page.locator(`[id="${id}"]`);
    await row.waitFor();
    return row;
  }

  async function setOpen(found: Found, open: boolean) {
    const row = await show(found);
    if ((await row.getAttribute("aria-expanded")) === String(!open))
      await row.locator("[data-disclosure]").click();
  }

  async function find(path: Path): Promise<Found> {
    let found: Found | undefined;
    for (const label of path.split(" > ")) {
      const parent: Found | undefined = found;
      if (parent) await setOpen(parent, true);
      await expect(async () => {
        const all = await rows();
        const among = parent ? below(all, parent).filter(({ level }) => level === parent.level + 1) : all;
        found = among.find((row) => row.label === label);
        expect(found, `The outline has no row “${label}” for “${path}”`).toBeDefined();
      }).toPass({ timeout: 4000 });
    }
    return found!;
  }

  const row = async (path: Path) => show(await find(path));

  async function entry(name: string): Promise<Locator> {
    await page.getByRole("searchbox", { name: "Search the library" }).fill(name);
    return library.getByRole("option", { name, exact: true }).first();
  }

  const release = () => page.mouse.up();

  function dragFrom(source: () => Promise<Locator>, prepare?: () => Promise<unknown>) {
    const lift = async () => {
      await prepare?.();
      const box = (await (await source()).boundingBox())!;
      const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 8, y, { steps: 2 });
      await page.getByTestId("drag-ghost").waitFor();
    };
    /** `down` is how far down the row, from 0 to 1; `level` is the `aria-level` to point at. */
    const hover = async (target: Path, down: number, level?: number) => {
      const found = await find(target);
      await lift();
      const box = (await tree.boundingBox())!;
      // Beside the outline, nothing springs open or scrolls while the target is brought into view.
      await page.mouse.move(box.x + box.width + 4, box.y + box.height / 2);
      const { y, height } = (await (await show(found)).boundingBox())!;
      const x = box.x + 28 + ((level ?? found.level) - 1) * 14;
      await page.mouse.move(x + 2, y + height * down);
      await page.mouse.move(x, y + height * down);
    };
    const drop = async (target: Path, down: number, level?: number) => {
      await hover(target, down, level);
      await release();
    };
    return {
      into: (target: Path) => drop(target, 0.5),
      before: (target: Path) => drop(target, 0.12),
      /** Below the row's own line: for an open menu, that is its first place. */
      after: (target: Path, level?: number) => drop(target, 0.88, level),
      /** These two leave the button down. */
      over: (target: Path, down = 0.5, level?: number) => hover(target, down, level),
      lift,
      /** Onto anything else, such as a part of the preview. */
      async onto(target: Locator, across = 0.5, down = 0.5) {
        await lift();
        const box = (await target.boundingBox())!;
        await page.mouse.move(box.x + box.width * across, box.y + box.height * down, { steps: 4 });
        await release();
      },
    };
  }

  async function select(...paths: Path[]) {
    for (const [index, path] of paths.entries()) {
      await (await row(path)).click({ modifiers: index > 0 ? ["ControlOrMeta"] : [] });
    }
  }

  return {
    tree,
    library,
    newRow,
    row,
    select,
    release,
    selected: tree.getByRole("treeitem", { selected: true }),
    expand: async (path: Path) => setOpen(await find(path), true),
    collapse: async (path: Path) => setOpen(await find(path), false),

    /** The titles directly in a row, which it opens; without a path, those of the top level. */
    async children(path?: Path): Promise<string[]> {
      const parent = path === undefined ? undefined : await find(path);
      if (parent) await setOpen(parent, true);
      const all = await rows();
      const level = (parent?.level ?? 0) + 1;
      return (parent ? below(all, parent) : all)
        .filter((row) => row.level === level)
        .map(({ label }) => label);
    },

    drag: (...paths: Path[]) =>
      dragFrom(() => row(paths[0]!), paths.length > 1 ? () => select(...paths) : undefined),
    dragFromLibrary: (name: string) => dragFrom(() => entry(name)),

    /** Double-clicks a library entry, which adds it after the selection and selects it. It keeps its title. */
    async add(name: string) {
      await (await entry(name)).dblclick();
      await tree.focus();
    },

    /** The text may end in a shortcut: "Fit cmd+0". */
    async rename(path: Path, text: string) {
      await (await row(path)).dblclick();
      await tree.getByRole("textbox", { name: "Rename" }).fill(text);
      await page.keyboard.press("Enter");
    },

    /** Types new rows after the selection. A line may start with "\t" for Tab or "\b" for ⇧Tab, several times. */
    async type(...lines: string[]) {
      await tree.press("Enter");
      for (const line of lines) {
        const text = line.replace(/^[\t\b]+/, "");
        for (const key of line.slice(0, line.length - text.length)) {
          await page.keyboard.press(key === "\t" ? "Tab" : "Shift+Tab");
        }
        await newRow.fill(text);
        await page.keyboard.press("Enter");
      }
      await page.keyboard.press("Escape");
    },

    async remove(...paths: Path[]) {
      await select(...paths);
      await page.keyboard.press("Backspace");
    },

    async duplicate(path: Path) {
      await select(path);
      await page.keyboard.press("ControlOrMeta+d");
    },

    /** Chooses from a row's context menu. */
    async menu(path: Path, command: string) {
      await (await row(path)).click({ button: "right" });
      await page
        .getByRole("menu", { name: "Row" })
        .getByRole("menuitem", { name: command, exact: true })
        .click();
      await expect(page.locator("[data-keys=outline]:focus-within")).toBeVisible();
    },

    /** Runs the palette's best match for the text. */
    async command(text: string) {
      const palette = page.getByRole("dialog", { name: "Command palette" });
      await page.keyboard.press("ControlOrMeta+k");
      await palette.getByRole("combobox").fill(text);
      await page.keyboard.press("Enter");
      await expect(palette).toBeHidden();
      await page.evaluate(() => new Promise((done) => setTimeout(done)));
    },

    undo: () => page.keyboard.press("ControlOrMeta+z"),
    redo: () => page.keyboard.press("ControlOrMeta+Shift+z"),
  };
}
