import type { Note } from "../../design/types";
import { Notebook } from "../notes";
import type { Origins } from "../origins";
import type { Sources } from "../sources";
import { masked } from "../swift/mask";
import { compiledForMac } from "../swift/source";
import { ImportError } from "../types";
import type { Detail } from "./origins";
import { MENU_BUTTON } from "./signs";

/** A note for each `Menu` in some files that no node came from. It goes by text, as most of them were never parsed. */
export async function unreadButtons(
  sources: Sources,
  paths: readonly string[],
  origins: Origins | undefined,
): Promise<Note[]> {
  const places = [...(origins?.values() ?? [])].map(
    (origin) => (origin.detail as Partial<Detail> | undefined)?.control ?? origin,
  );
  const read = new Set(places.map(({ file, line }) => `${file}:${line}`));
  const notebook = new Notebook();
  for (const file of paths) {
    let code = "";
    try {
      code = masked(compiledForMac((await sources.file(file)).text, new Notebook(), file, "macOS")).mask;
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
    }
    for (const [index, text] of code.split("\n").entries()) {
      if (!MENU_BUTTON.test(text) || read.has(`${file}:${index + 1}`)) continue;
      notebook.note(
        "This Menu was left out: it repeats another menu, or no fixed items of the Mac app were found in it.",
        {
          file,
          line: index + 1,
        },
      );
    }
  }
  return notebook.notes;
}
