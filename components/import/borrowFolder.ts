import type { Note } from "@/lib/design/types";
import { type Tree, type TreeEntry, treeOf } from "@/lib/import/folder/list";
import { folderOf, nameOf } from "@/lib/import/folder/paths";
import { zipTree } from "@/lib/import/folder/zip";
import { assertImportSize } from "@/lib/import/limits";
import { ImportError } from "@/lib/import/types";
import type { Answer, Question } from "./lendFolder";

/** The page lists the folders, and would draw no frame until all that were asked for at once had answered. */
const LISTED_AT_ONCE = 8;

/** Gives a path's file without the page's help, or nothing if the handle is refused it. */
function filesBelow(top: FileSystemDirectoryHandle): (path: string) => Promise<File | undefined> {
  const folders = new Map([["", Promise.resolve(top)]]);
  const folderAt = (path: string): Promise<FileSystemDirectoryHandle> => {
    if (!folders.has(path))
      folders.set(
        path,
        folderAt(folderOf(path)).then((parent) => parent.getDirectoryHandle(nameOf(path))),
      );
    return folders.get(path)!;
  };
  return (path) =>
    folderAt(folderOf(path))
      .then(async (folder) => (await folder.getFileHandle(nameOf(path))).getFile())
      .catch(() => undefined);
}

/** In a worker, the folder that the page lends on a port. */
export async function borrowFolder(port: MessagePort): Promise<Tree> {
  const waiting: ((answer: Answer) => void)[] = [];
  port.onmessage = ({ data: [id, answer] }: MessageEvent<[number, Answer]>) => waiting[id]!(answer);
  const ask = <T extends Answer>(question: Question): Promise<T> =>
    new Promise((resolve) =>
      port.postMessage([waiting.push(resolve as (answer: Answer) => void) - 1, question]),
    );

  // Files that are wanted at the same moment are asked for in one message.
  let batch: { files: string[]; answer: Promise<(File | null)[]> } | undefined;
  const borrow = async (path: string): Promise<File | null | undefined> => {
    if (!batch) {
      const files: string[] = [];
      const answer = Promise.resolve().then(() => {
        batch = undefined;
        return ask<(File | null)[]>({ files });
      });
      batch = { files, answer };
    }
    const at = batch.files.push(path) - 1;
    return (await batch.answer)[at];
  };

  const top = await ask<string[] | FileSystemDirectoryHandle | null>({ top: true });
  const take = top && !Array.isArray(top) ? filesBelow(top) : undefined;
  const read = async (path: string): Promise<Uint8Array> => {
    const file = (take && (await take(path))) ?? (await borrow(path));
    assertImportSize(file?.size ?? 0);
    const bytes = await file?.arrayBuffer().catch(() => undefined);
    if (!bytes) throw new ImportError("The browser could not read it.");
    return new Uint8Array(bytes);
  };

  if (Array.isArray(top)) return treeOf(top, read);

  const lanes: Promise<TreeEntry[]>[] = Array.from({ length: LISTED_AT_ONCE }, () => Promise.resolve([]));
  const list = (folder: string): Promise<TreeEntry[]> => {
    lanes.push(lanes.shift()!.then(() => ask<TreeEntry[]>({ list: folder })));
    return lanes.at(-1)!;
  };
  return { list, read };
}

/** WebKit lists no hidden file. Nothing tells that from a folder that has none, except the browser's name. */
export async function hiddenFileNotes(tree: Tree, userAgent: string): Promise<Note[]> {
  if (!userAgent.includes("AppleWebKit/") || userAgent.includes("Chrome/")) return [];
  const top = await tree.list("");
  if (!top.some(({ isFolder }) => isFolder) || top.some(({ name }) => name.startsWith("."))) return [];
  return [
    {
      message:
        "This browser hides .gitignore files, so any ignored folders were read too. To leave them out, open a zip of the folder.",
    },
  ];
}

export function unzipped(file: File): Promise<Tree> {
  const slice = async (start: number, end: number): Promise<Uint8Array> =>
    new Uint8Array(await file.slice(start, end).arrayBuffer());
  return zipTree({ size: file.size, slice });
}
