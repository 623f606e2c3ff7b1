import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { openEditor } from "./support/designs";
import { inspector } from "./support/inspector";
import { outline } from "./support/outline";
import { preview } from "./support/preview";

test("the whole editor passes axe, and keys lead from pane to pane without a click", async ({ page }) => {
  await openEditor(page, "image-editor");
  const o = outline(page);
  const { keyboard } = page;

  await keyboard.press("Enter");
  await expect(o.newRow).toBeFocused();
  await keyboard.press("Escape");
  await keyboard.press("ControlOrMeta+i");
  await expect(inspector(page).field("Name")).toBeFocused();
  await keyboard.press("ControlOrMeta+f");
  await keyboard.type("zoom in");
  await keyboard.press("Enter");
  await keyboard.press("ControlOrMeta+i");
  await expect(inspector(page).field("Title")).toBeFocused();
  await keyboard.press("Escape");
  await expect(o.tree).toBeFocused();
  await expect(o.selected).toHaveAccessibleName("Zoom In");

  await expect(preview(page).row("Zoom In")).toBeVisible();
  await expect(page.getByRole("group", { name: "Exported code" })).toContainText("Zoom In");
  await expectAccessible(page);
});
