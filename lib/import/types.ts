import type { Design, Note } from "../design/types";

export interface Imported {
  design: Design;
  notes: Note[];
}

export interface ImportContext {
  /** For an app's name when the file gives none. Never used to tell the file's kind. */
  fileName?: string;
  /** The bytes of a WebAssembly file, which the browser fetches and Node reads from its packages. */
  loadWasm(name: "web-tree-sitter" | "tree-sitter-swift"): Promise<Uint8Array>;
}

/** Takes decoded text with LF line ends. Its design is loaded, and so validated, afterwards. */
export type Importer = (text: string, context: ImportContext) => Promise<Imported>;

/** A file that cannot be imported. The message is written for the user, and names the line where there is one. */
export class ImportError extends Error {
  constructor(
    cause: string,
    readonly line?: number,
  ) {
    super(line ? `Line ${line}: ${cause}` : cause);
    this.name = "ImportError";
  }
}
