import type { ResolvedDesign } from "../design/resolve";
import type { Note } from "../design/types";

/** A target as one self-contained file. */
export interface SingleFile {
  name: string;
  text: string;
  /** The line, from 1, on which each node's code starts. */
  lines: ReadonlyMap<string, number>;
  notes: Note[];
}

export interface ProjectFile {
  /** Relative, with forward slashes. */
  path: string;
  content: string | Uint8Array;
  /** The user's to edit: written only if it is absent. */
  starter?: boolean;
}

/** A target as a minimal app. */
export interface Project {
  files: ProjectFile[];
  notes: Note[];
}

/** Both functions are pure. */
export interface Exporter {
  single(design: ResolvedDesign): SingleFile;
  project(design: ResolvedDesign): Project;
}
