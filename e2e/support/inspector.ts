import { expect, type Locator, type Page } from "@playwright/test";

/** Works the inspector as a user does, by the labels of its fields. */
export function inspector(page: Page) {
  const region = page.getByRole("region", { name: "Inspector" });
  const field = (label: string): Locator => region.getByLabel(label, { exact: true });
  const button = (name: string): Locator => region.getByRole("button", { name, exact: true });

  /** Unfolds sections until the field is there. */
  async function reveal(label: string) {
    const folded = region.getByRole("heading").getByRole("button", { expanded: false });
    while ((await field(label).count()) === 0 && (await folded.count()) > 0) await folded.first().click();
    return field(label);
  }

  /** Fills a text field, chooses from a list by label, or sets a checkbox. A shortcut is typed: `cmd+shift+e`. */
  async function set(label: string, value: string | boolean) {
    const control = await reveal(label);
    if (typeof value === "boolean") await control.setChecked(value);
    else if (await control.evaluate((element) => element.tagName === "SELECT"))
      await control.selectOption({ label: value });
    else await control.fill(value);
  }

  return {
    region,
    field,
    button,
    reveal,
    set,
    async fill(values: Record<string, string | boolean>) {
      for (const [label, value] of Object.entries(values)) await set(label, value);
    },
    /** Presses real keys in the recorder: `Shift+Meta+E`. */
    async record(keys: string) {
      await (await reveal("Shortcut")).press(keys);
    },
    /** Attaches a file to the first image that is an asset. */
    async attach(name: string, buffer: Buffer) {
      const chooser = page.waitForEvent("filechooser");
      await button("Attach PNG…").first().click();
      await (await chooser).setFiles({ name, mimeType: "image/png", buffer });
    },
    /** Searches the symbol picker of the first image field, and takes the symbol of that name. */
    async pickSymbol(name: string, query = name) {
      await button("Choose a symbol").first().click();
      await page.getByRole("combobox", { name: "Search symbols" }).fill(query);
      await page.getByRole("listbox", { name: "Symbols" }).getByTitle(name, { exact: true }).click();
      await expect(page.getByRole("dialog", { name: "SF Symbols" })).toBeHidden();
    },
  };
}
