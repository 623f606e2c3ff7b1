import { LIMITS } from "../design/limits";
import { ImportError } from "./types";

/** Apart from the importers, so that a caller can refuse a file before reading it. */
export function assertImportSize(bytes: number): void {
  if (bytes > LIMITS.bytes) {
    throw new ImportError(`The file is larger than the limit of ${LIMITS.bytes / 1_000_000} MB.`);
  }
}
