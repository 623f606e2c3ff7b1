import type { Design } from "@/lib/design/types";
import type { FoundApp } from "@/lib/import/types";

/** What was read of the file or folder that a design was imported from. It never leaves this browser. */
export interface KeptSource {
  name: string;
  /** Bytes, since a `File` cannot be read once it has changed on disk. */
  files: Map<string, Uint8Array>;
  from: string | FoundApp;
  /** The menus as they were imported, under the design's ids, with their `importedFrom`. */
  base: Design;
  /** Only a large folder's likeliest files gave `base`. */
  isFirstLook?: boolean;
  /** The first look that this took over from, for when that step is undone. */
  before?: KeptSource;
}

const FILES = "files";

/** Undefined where storage is blocked or full. The file is then asked for again when it is needed. */
async function inStore<T>(
  mode: IDBTransactionMode,
  work: (files: IDBObjectStore) => IDBRequest<T>,
): Promise<T | undefined> {
  let database: IDBDatabase | undefined;
  try {
    database = await new Promise<IDBDatabase>((resolve, reject) => {
      const opening = indexedDB.open("menuwright.v1.sources");
      opening.onupgradeneeded = () => opening.result.createObjectStore(FILES);
      opening.onsuccess = () => resolve(opening.result);
      opening.onerror = reject;
    });
    const transaction = database.transaction(FILES, mode);
    const request = work(transaction.objectStore(FILES));
    await new Promise((oncomplete, onabort) => Object.assign(transaction, { oncomplete, onabort }));
    return request.result;
  } catch {
    return undefined;
  } finally {
    database?.close();
  }
}

export async function storeSource(designId: string, kept: KeptSource): Promise<void> {
  await inStore("readwrite", (files) => files.put(kept, designId));
}

export async function storedSource(designId: string): Promise<KeptSource | undefined> {
  const kept = await inStore<KeptSource | undefined>("readonly", (files) => files.get(designId));
  return kept?.files && kept;
}

export function forgetFile(designId: string): Promise<void> {
  return inStore("readwrite", (files) => files.delete(designId));
}
