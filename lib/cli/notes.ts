import { formatPath } from "../design/titles";
import type { Note } from "../design/types";
import { type Io, line } from "./io";

export function printNotes(notes: readonly Note[], file: string, io: Io): void {
  for (const note of notes) {
    const place = note.line ? `${file}:${note.line}` : file;
    const item = note.path?.length ? `${formatPath(note.path)}: ` : "";
    io.err(line(`${place}: note: ${item}${note.message}`));
  }
}
