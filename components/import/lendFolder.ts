import type { TreeEntry } from "@/lib/import/folder/list";
import type { Folder } from "./source";

/** What the worker asks of the page, which alone can walk a dropped folder. */
export type Question = { list: string } | { files: string[] } | { top: true };

/** A folder's entries, its files (null for one that cannot be had), all its paths if those are known, or its handle. */
export type Answer = TreeEntry[] | (File | null)[] | string[] | FileSystemDirectoryHandle | null;

/** Between these the page gets a turn. A chosen folder comes with all of its dependencies' files. */
const AT_A_TIME = 5000;

function lendFiles(all: readonly File[]): (question: Question) => Promise<Answer> {
  const byPath = new Map<string, File>();
  return async (question) => {
    if ("files" in question) return question.files.map((path) => byPath.get(path) ?? null);
    for (const [at, file] of all.entries()) {
      if (at % AT_A_TIME === AT_A_TIME - 1) await new Promise((resolve) => setTimeout(resolve));
      const path = file.webkitRelativePath.replace(/^[^/]*\//, "") || file.name;
      if (!/(^|\/)(node_modules|\.git)\//.test(path)) byPath.set(path, file);
    }
    return [...byPath.keys()];
  };
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, all] = [folder.createReader(), [] as FileSystemEntry[]];
  for (;;) {
    // Chromium gives a hundred at a time.
    const some = await new Promise<FileSystemEntry[]>((resolve) =>
      reader.readEntries(resolve, () => resolve([])),
    );
    if (some.length === 0) return all;
    all.push(...some);
  }
}

function lendEntry(
  top: FileSystemDirectoryEntry,
  handle: Folder["handle"],
): (question: Question) => Promise<Answer> {
  const known = new Map<string, FileSystemEntry>([["", top]]);
  const fileAt = (path: string): Promise<File | null> =>
    new Promise((resolve) => (known.get(path) as FileSystemFileEntry).file(resolve, () => resolve(null)));
  return async (question) => {
    if ("top" in question) return (await handle) ?? null;
    if ("files" in question) return Promise.all(question.files.map(fileAt));
    return (await entriesOf(known.get(question.list) as FileSystemDirectoryEntry)).map((entry) => {
      known.set(`${question.list}${entry.name}${entry.isDirectory ? "/" : ""}`, entry);
      return { name: entry.name, isFolder: entry.isDirectory };
    });
  };
}

/** Answers a worker's questions about a folder, on the port that is returned. No file's bytes pass through the page. */
export function lendFolder({ content, handle }: Folder): MessagePort {
  const answer = "isDirectory" in content ? lendEntry(content, handle) : lendFiles(content);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = async ({ data: [id, question] }: MessageEvent<[number, Question]>) =>
    port1.postMessage([id, await answer(question)]);
  return port2;
}
