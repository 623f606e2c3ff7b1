import { languageOfPath, sightings } from "../detect";
import { type FolderChoice, importFolder, type OpenedFolder } from "../find";
import type { Sources } from "../sources";
import type { ImportContext } from "../types";
import { ownPaths, searchable, textOf } from "./apps";
import { nameOf } from "./paths";

/** A browser takes up to a millisecond for each file. Up to this many, the whole search is hardly slower. */
const FEW = 600;
const [BY_NAME, BY_MENTION] = [200, 100];

/** Paths that tend to hold menus or to lead to them, the likeliest first. */
const LIKELY = [
  /(^|\/)(Package|Project)\.swift$|\/Main(Menu)?\.(xib|storyboard)$/,
  /(menu|tray)[^/]*(?<!\.[jt]sx|\.xib)$|(App|AppDelegate|Commands|\bmain)\.swift$|\b(main|lib)\.rs$/i,
  /menu|tray|toolbar|keymap|status_?(bar|item)|\bdock\b/i,
  /(^|\/)(main|electron|src-tauri)\b|\.storyboard$|(Window|Scene)\w*\.swift$/,
  /\.xib$|[cC]ommand|[sS]hortcut|Sidebar/,
];

function byLikelihood(paths: readonly string[]): string[] {
  const rankOf = (path: string): number => LIKELY.findIndex((pattern) => pattern.test(path)) >>> 0;
  return paths
    .map((path) => ({ path, rank: rankOf(path), depth: path.split("/").length }))
    .sort((a, b) => a.rank - b.rank || a.depth - b.depth)
    .map(({ path }) => path);
}

/** Swift has no imports to follow, but a file is mostly named for its type: `Kiln.swift` or `Kiln+Firing.swift`. */
async function mentionedIn(sources: Sources, read: string[], others: string[]): Promise<string[]> {
  const texts = await Promise.all(read.map((path) => textOf(sources, path)));
  const withMenus = texts.filter(
    (text, at) => languageOfPath(read[at]!) === "swift" && sightings(text, "swift").length > 0,
  );
  const names = new Set(withMenus.flatMap((text) => text.match(/\b[A-Z]\w+/g) ?? []));
  return others.filter((path) => path.endsWith(".swift") && names.has(nameOf(path).split(/[+.]/)[0]!));
}

/**
 * The app as a large folder's likeliest files give it, to work on while the rest is searched. It may lack menus. The same
 * files always give the same look, so the base of a design that began as one can be found again. There is none if the
 * folder is small, or if those files give nothing.
 */
export async function firstLook(
  sources: Sources,
  context: ImportContext,
  choice: FolderChoice,
  few = FEW,
): Promise<OpenedFolder | undefined> {
  const own = byLikelihood(searchable(sources, ownPaths(sources.paths)));
  if (own.length <= few) return undefined;
  const named = own.slice(0, BY_NAME);
  const mentioned = await mentionedIn(sources, named, own.slice(BY_NAME));
  const skipped = new Set(searchable(sources, sources.paths));
  for (const path of [...named, ...mentioned.slice(0, BY_MENTION)]) skipped.delete(path);
  // Whatever is wrong, the whole search either gets past it or reports it.
  return importFolder(sources.skipping(skipped), context, choice).catch(() => undefined);
}
