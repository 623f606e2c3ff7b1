import { serialize } from "@/lib/design/serialize";
import type { Design } from "@/lib/design/types";
import { storeDesign } from "@/lib/editor/sync/api";
import { rememberDesign } from "@/lib/editor/sync/known";
import { fileStem } from "@/lib/export/shared/identifiers";
import { download } from "../ui/download";
import { editPath } from "./links";

/** Stores a new design and goes to its editor. `beforeLeaving` is given its id. */
export async function openAsNew(
  design: Design,
  beforeLeaving?: (id: string) => unknown,
  go = (path: string): void => location.assign(path),
): Promise<void> {
  const { id, editKey } = await storeDesign(design);
  rememberDesign(id, { name: design.name, key: editKey });
  await beforeLeaving?.(id);
  go(editPath(id, editKey));
  // The page stays until the next one arrives, and a second click would make a second design.
  await new Promise((resolve) => setTimeout(resolve, 3000));
}

export function downloadDesign(design: Design): void {
  download(`${fileStem(design.name, "Untitled")}.json`, serialize(design));
}
