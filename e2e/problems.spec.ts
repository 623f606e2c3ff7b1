import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { openEditor, savedDesign } from "./support/designs";
import { inspector } from "./support/inspector";
import { outline } from "./support/outline";

test("problems come and go with edits, and are fixed or silenced in one step", async ({ page }) => {
  await openEditor(page, "image-editor");
  const o = outline(page);
  const pane = page.getByRole("tabpanel", { name: "Problems" });
  const problems = pane.getByRole("listitem");
  const choose = async (option: string) => {
    await problems.first().getByRole("button", { name: "Options" }).click();
    await page.getByRole("menuitem", { name: option }).click();
  };
  await page.getByRole("tab", { name: "Problems" }).click();
  await expect(pane).toHaveText("No problems found.");

  await test.step("a clash is listed, marked, and fixed", async () => {
    await o.rename("Zoom > Zoom In", "Zoom In cmd+c");
    await expect(problems).toHaveText([/Zoom ▸ Zoom In.*⌘C is also the shortcut of Edit ▸ Copy/]);
    await expect(await o.row("Zoom > Zoom In")).toHaveAccessibleDescription(/⌘C is also the shortcut/);
    await o.select("Help");
    await problems.getByRole("button", { name: "Zoom ▸ Zoom In" }).click();
    await expect(inspector(page).field("Title")).toHaveValue("Zoom In");
    await expectAccessible(page, "[role=tabpanel]:not([hidden])");
    await problems.getByRole("button", { name: /^Use / }).click();
    await expect(problems).toHaveCount(0);
    await o.undo();
    await expect(problems).toHaveCount(1);
    await o.undo();
    await expect(problems).toHaveCount(0);
  });

  await test.step("like problems are fixed together", async () => {
    await o.rename("Zoom > Zoom In", "Closer...");
    await o.rename("Zoom > Zoom Out", "Further...");
    await expect(page.getByRole("tab", { name: "Problems 2" })).toBeVisible();
    await problems.first().getByRole("button", { name: "Fix All 2" }).click();
    await expect(problems).toHaveCount(0);
    await expect.poll(() => o.children("Zoom")).toEqual(expect.arrayContaining(["Closer…", "Further…"]));
    await o.undo();
    await expect(problems).toHaveCount(2);
  });

  await test.step("a rule is silenced for an item, then for the design", async () => {
    await choose("Silence for This Item");
    await expect(problems).toHaveText([/Further/]);
    await choose("Silence for the Whole Design");
    await expect(problems).toHaveCount(0);
    expect((await savedDesign(page)).silenced).toEqual(["ellipsis"]);
  });
});
