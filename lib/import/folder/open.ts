import { importSources, type Opened } from "..";
import { type FolderChoice, importFolder, type OpenedFolder } from "../find";
import type { Sources } from "../sources";
import type { ImportContext } from "../types";
import type { OnSearch } from "./apps";
import { firstLook } from "./first-look";
import { listFiles, sourcesOf, type Tree } from "./list";
import { findFile, withTranslations } from "./one-file";

export interface OpenedTree {
  sources: Sources;
  /** `apps` is absent if one file was taken. */
  opened: Opened & { apps?: string[] };
}

/** For someone who watches a slow folder being opened. Neither changes the result. */
export interface Watcher {
  onSearch?: OnSearch;
  /** In a large folder, what the likeliest files gave, before the others are searched. */
  onFirstLook?(opened: OpenedFolder): unknown;
  /** Up to this many files to search, there is no first look. */
  few?: number;
}

/** Imports a folder's or a zip's app. For a design that came from one of its files, it imports that file alone again. */
export async function openTree(
  tree: Tree,
  context: ImportContext,
  choice: FolderChoice,
  { onSearch, onFirstLook, few }: Watcher = {},
): Promise<OpenedTree> {
  const all = sourcesOf(tree, await listFiles(tree));
  const { earlier } = choice;
  const file = earlier && earlier.app === undefined && (await findFile(all, earlier, context));
  if (!file) {
    const first = onFirstLook && (await firstLook(all, context, choice, few));
    if (first) await onFirstLook(first);
    return { sources: all, opened: await importFolder(all, context, choice, onSearch) };
  }
  const sources = withTranslations(all, file);
  return { sources, opened: await importSources(sources, file, context) };
}
