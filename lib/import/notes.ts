import type { Note } from "../design/types";

/** The node that a note is about. */
export interface Subject {
  id: string;
}

/** Any piece of the source that knows its line, and its file unless that is the one the import began with. */
export interface Position {
  line: number;
  file?: string;
}

/** The notes on what the design lost or guessed. Most faults are mended in it, and concern only the source. */
export function lossesIn(notes: readonly Note[]): Note[] {
  return notes.filter(({ rule }) => !rule || rule === "unreadable-shortcut");
}

/** Collects an importer's notes. */
export class Notebook {
  private readonly repeats = new Map<string, { note: Note; count: number }>();

  constructor(readonly notes: Note[] = []) {}

  note(message: string, at: Position, subject?: Subject): Note {
    const note = {
      message,
      line: at.line,
      ...(at.file !== undefined && { file: at.file }),
      nodeId: subject?.id,
    };
    this.notes.push(note);
    return note;
  }

  /** For a mistake in the source that the import smooths over. The message says what goes wrong, then what to do. */
  fault(rule: NonNullable<Note["rule"]>, message: string, at: Position, subject?: Subject): void {
    this.note(message, at, subject).rule = rule;
  }

  /** For a node that turns out not to be needed. */
  withdraw({ id }: Subject): void {
    const index = this.notes.findLastIndex(({ nodeId }) => nodeId === id);
    if (index >= 0) this.notes.splice(index, 1);
  }

  withdrawAll(ids: ReadonlySet<string | undefined>): void {
    if (ids.size === 0) return;
    for (const note of this.notes.splice(0)) if (!ids.has(note.nodeId)) this.notes.push(note);
  }

  /** For what holds of a whole app, however often it is met. */
  noteFirst(message: string, at: Position): void {
    if (!this.repeats.has(message)) this.noteOnce(message, at);
  }

  /** For what a file may do hundreds of times: one note, at the first, with a count. */
  noteOnce(message: string, at: Position, subject?: Subject): void {
    const known = this.repeats.get(message);
    if (!known) this.repeats.set(message, { note: this.note(message, at, subject), count: 1 });
    else known.note.message = `${message} (First of ${++known.count}.)`;
  }
}
