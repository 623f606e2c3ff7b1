import type { Problem } from "../../check";
import type { Project } from "../../check/config";
import { resolve } from "../../design/resolve";
import { lineageOf } from "../../design/tree";
import type { Design, Note } from "../../design/types";
import type { SingleFile } from "../../export/types";
import { type FormatId, FORMATS } from "./formats";
import type { Token } from "./highlight";

export interface Download<T> {
  name: string;
  content: T;
}

/** The notes that have one message. */
export interface NoteGroup {
  message: string;
  count: number;
  /** The first few. */
  notes: Note[];
}

export interface Excerpt {
  format: FormatId;
  name: string;
  lineCount: number;
  /** The index of the first of `rows`. */
  from: number;
  rows: Token[][];
  /** How many groups of notes there are. */
  notes: number;
  /** Where the code of the node that was asked about starts, or failing that of the nearest menu around it. */
  place?: { nodeId: string; index: number };
}

const NOTES_LISTED = 30;

function groupNotes(notes: readonly Note[]): NoteGroup[] {
  const groups = new Map<string, NoteGroup>();
  for (const note of notes) {
    const group = groups.get(note.message) ?? { message: note.message, count: 0, notes: [] };
    if (group.count++ < NOTES_LISTED) group.notes.push(note);
    groups.set(note.message, group);
  }
  return [...groups.values()];
}

interface Listing extends SingleFile {
  design: Design;
  format: FormatId;
  textLines: string[];
}

let listing: Listing | undefined;

async function list(design: Design, format: FormatId): Promise<Listing> {
  if (listing?.design !== design || listing.format !== format) {
    const file = (await FORMATS[format].load()).single(resolve(design));
    listing = { ...file, design, format, textLines: file.text.trimEnd().split("\n") };
  }
  return listing;
}

/** The work that grows with the design. It runs in a worker, and answers with no more than the page will show. */
export const analyst = {
  async problems(design: Design, project?: Project): Promise<Problem[]> {
    if (project) return (await import("../../check/config")).checkProject(design, project.config, project);
    return (await import("../../check")).check(resolve(design));
  },

  async excerpt(
    design: Design,
    format: FormatId,
    start: number,
    count: number,
    id?: string,
  ): Promise<Excerpt> {
    const [{ name, textLines, lines, notes }, { highlight }] = await Promise.all([
      list(design, format),
      import("./highlight"),
    ]);
    const from = Math.max(0, Math.min(start, textLines.length - count));
    const placed = id && lineageOf(design, id).findLast((node) => lines.has(node.id));
    return {
      format,
      name,
      lineCount: textLines.length,
      from,
      rows: await highlight(textLines, from, from + count, FORMATS[format].language),
      notes: new Set(notes.map(({ message }) => message)).size,
      place: placed ? { nodeId: id, index: lines.get(placed.id)! - 1 } : undefined,
    };
  },

  async notes(design: Design, format: FormatId): Promise<NoteGroup[]> {
    return groupNotes((await list(design, format)).notes);
  },

  async file(design: Design, format: FormatId): Promise<Download<string>> {
    const { name, text } = await list(design, format);
    return { name, content: text };
  },

  async zip(design: Design, format: FormatId): Promise<Download<Uint8Array>> {
    const [exporter, { zipProject }] = await Promise.all([
      FORMATS[format].load(),
      import("../../export/zip"),
    ]);
    return zipProject(exporter.project(resolve(design)), design.name, format);
  },
};
