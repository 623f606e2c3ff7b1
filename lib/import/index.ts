import { loadDesign } from "../design/load";
import { type ImportContext, type Imported, ImportError } from "./types";

/** Reads a design's JSON or any importable file. Throws an `ImportError` or a `DesignError`. */
export async function importFile(bytes: Uint8Array, _context: ImportContext): Promise<Imported> {
  let raw: unknown;
  try {
    raw = JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    throw new ImportError(`This is not valid JSON: ${(error as Error).message}`);
  }
  return { design: loadDesign(raw), notes: [] };
}
