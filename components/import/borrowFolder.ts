import type { Note } from "@/lib/design/types";
import { type Tree, type TreeEntry, treeOf } from "@/lib/import/folder/list";
import { zipTree } from "@/lib/import/folder/zip";
import { assertImportSize } from "@/lib/import/limits";
import { ImportError } from "@/lib/import/types";
import type { Answer, Question } from "./lendFolder";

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
  const read = async (path: string): Promise<Uint8Array> => {
    if (!batch) {
      const files: string[] = [];
      const answer = Promise.resolve().then(() => {
        batch = undefined;
        return ask<(File | null)[]>({ files });
      });
      batch = { files, answer };
    }
    const at = batch.files.push(path) - 1;
    const file = (await batch.answer)[at];
    assertImportSize(file?.size ?? 0);
    const bytes = await file?.arrayBuffer().catch(() => undefined);
    if (!bytes) throw new ImportError("The browser could not read it.");
    return new Uint8Array(bytes);
  };

  const paths = await ask<string[] | null>({ paths: true });
  return paths ? treeOf(paths, read) : { list: (list) => ask<TreeEntry[]>({ list }), read };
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
