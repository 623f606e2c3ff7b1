import type { Design, Note } from "../design/types";
import type { FormatId } from "./formats";
import type { NibRow, Origins } from "./origins";
import type { SourceFile, Sources } from "./sources";

export interface Imported {
  design: Design;
  notes: Note[];
}

export type WasmName = "web-tree-sitter" | "tree-sitter-swift" | "tree-sitter-rust";

export interface ImportContext {
  /** For an app's name when the file gives none. Never used to tell the file's kind. */
  fileName?: string;
  /** The bytes of a WebAssembly file, which the browser fetches and Node reads from its packages. */
  loadWasm(name: WasmName): Promise<Uint8Array>;
}

/** `file` is the one that the import begins with. Others, such as its translations, are read from `sources`. */
export interface ImporterContext extends ImportContext {
  file: SourceFile;
  sources: Sources;
  /** Absent when one file was given, so that what it refers to may be missing. */
  app?: AppFacts;
  /** In a folder, each file of the app that shows signs of this format's menus, with `file` first. */
  entries?: readonly string[];
  withRows?: FoundApp["withRows"];
  /** The menus of the app's interface files. */
  nibs?: readonly NibRow[];
}

/** What a folder says of the app in it. */
export interface AppFacts {
  /** The folder of the app's own project, ending in `/`, or empty. */
  root: string;
  name?: string;
  minimumMacOS?: number;
  /** The language that it is written in. */
  language?: string;
  languages?: readonly string[];
}

/** What one importer is given: each of a format's files with signs of menus, or one interface file. */
export interface Part {
  format: FormatId;
  entries: readonly string[];
}

/** An app of a folder, and where its menus are. Plain data. */
export interface FoundApp {
  /** Unique in the folder. */
  label: string;
  facts: AppFacts;
  parts: readonly Part[];
  /** Code that the app is not built from, which importers do not see. */
  foreign: readonly string[];
  /** SwiftUI files that seem to have a `Menu`, which in a window is a button that no importer reads. */
  buttons?: readonly string[];
  /** Scripts that seem to have rows of a native menu, whether or not they build one. */
  withRows?: readonly string[];
  /** What the search had to pass over. */
  notes: readonly Note[];
}

/** Takes decoded text with LF line ends. Afterwards its design is validated, and its nodes get their lasting ids. */
export type Importer = (text: string, context: ImporterContext) => Promise<Imported & { origins?: Origins }>;

/** A file that cannot be imported. The message is written for the user, and names the line where there is one. */
export class ImportError extends Error {
  constructor(
    cause: string,
    readonly line?: number,
  ) {
    super(line ? `Line ${line}: ${cause}` : cause);
    this.name = "ImportError";
  }

  /** Nothing is wrong with the file, except that it has no menus. A refusal says so in those words. */
  get isEmpty(): boolean {
    return /\bno (\w+ )?menus\b/i.test(this.message) && !/\bparse\b/.test(this.message);
  }
}

/** The app could not be opened, though another of the folder's might be. */
export class AppRefusal extends ImportError {
  constructor(
    cause: string,
    readonly apps: string[],
    readonly app: string,
  ) {
    super(cause);
  }
}

/** Ends the whole import, where an `ImportError` would pass for one unreadable file among many. */
export class UnreadableFolder extends Error {}
