import { assertImportSize } from "@/lib/import/limits";
import { type Imported, ImportError } from "@/lib/import/types";
import type { ImportReply } from "./import.worker";

/**
 * Imports a file or pasted text in a worker of its own, which gives its memory back when it ends.
 * Rejects with an error whose message is written for the user.
 */
export async function readImport(source: File | string, signal?: AbortSignal): Promise<Imported> {
  assertImportSize(typeof source === "string" ? source.length : source.size);
  const worker = new Worker(new URL("./import.worker.ts", import.meta.url), { type: "module" });
  try {
    return await new Promise<Imported>((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<ImportReply>) =>
        "error" in data ? reject(new ImportError(data.error)) : resolve(data);
      worker.onerror = () =>
        reject(new ImportError("The importer could not be loaded. Check the connection and try again."));
      signal?.addEventListener("abort", () => reject(signal.reason));
      worker.postMessage(source);
    });
  } finally {
    worker.terminate();
  }
}
