/** A folder that was dropped, or the files of one that was chosen. */
export interface Folder {
  name: string;
  content: FileSystemDirectoryEntry | readonly File[];
  /** Chromium's other way to a dropped folder, by which a worker reads files in half the time. */
  handle?: Promise<FileSystemDirectoryHandle | null>;
}

/** What can be imported. A file may be a zip, and a string is pasted text. */
export type Source = File | Folder | string;

export function nameOfSource(source: Source): string {
  return typeof source === "string" ? "Pasted text" : source.name;
}

function handleOf(item: DataTransferItem): Folder["handle"] {
  const { getAsFileSystemHandle } = item as { getAsFileSystemHandle?(): NonNullable<Folder["handle"]> };
  return isSecureContext ? getAsFileSystemHandle?.call(item).catch(() => null) : undefined;
}

/** It must be called while the drop is being handled. Several files together stand for a folder. */
export function droppedSource({ items, files }: DataTransfer): Source | undefined {
  for (const item of items) {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory)
      return { name: entry.name, content: entry as FileSystemDirectoryEntry, handle: handleOf(item) };
  }
  return files.length > 1 ? { name: `${files.length} files`, content: [...files] } : files[0];
}

/** The browser may speak of uploading, but the page only gets to read the files. */
export function chooseFolder(onChoose: (folder: Folder) => void): void {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    webkitdirectory: true,
    hidden: true,
  });
  input.oncancel = () => input.remove();
  input.onchange = () => {
    const content = [...(input.files ?? [])];
    input.remove();
    onChoose({ name: content[0]?.webkitRelativePath.split("/")[0] || "The folder", content });
  };
  // Safari loses the choice of an input that is not in the page.
  document.body.append(input);
  input.click();
}
