import { strToU8, zipSync } from "fflate";
import { fileStem } from "./shared/identifiers";
import type { Project } from "./types";

// A zip holds local times, so a fixed local date gives the same bytes everywhere.
const MODIFIED = new Date(2001, 0, 1, 12);

/** A project as a zip that unpacks into one folder. */
export function zipProject(
  { files }: Project,
  appName: string,
  target: string,
): { name: string; content: Uint8Array } {
  const folder = `${fileStem(appName, "App")}-${target}`;
  const entries = files.map(({ path, content }) => [
    `${folder}/${path}`,
    typeof content === "string" ? strToU8(content) : content,
  ]);
  return { name: `${folder}.zip`, content: zipSync(Object.fromEntries(entries), { mtime: MODIFIED }) };
}
