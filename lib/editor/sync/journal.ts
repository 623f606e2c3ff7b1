import type { Batch } from "../../server/protocol";
import { Records, type WebStorage } from "./storage";

/** A batch that the server has not confirmed. */
export interface Entry extends Batch {
  /** The tab that made it. The server applies a `client` and `seq` once, whichever tab sends them. */
  client: string;
  /** The revision that its author was looking at. */
  base: number;
  /** Why the server would not apply it. It is then kept until the user gets it back or discards it. */
  refused?: string;
}

function isEntry({ client, seq, base, edits }: Partial<Entry>): boolean {
  return (
    typeof client === "string" && Number.isInteger(seq) && Number.isInteger(base) && Array.isArray(edits)
  );
}

/** One design's unconfirmed batches in the browser's storage: a record each, so a long queue slows no edit. */
export class Journal {
  private readonly records: Records<Entry>;
  private readonly unwritten = new Set<Entry>();

  constructor(designId: string, storage?: () => WebStorage) {
    this.records = new Records(`menuwright.v1.edits.${designId}.`, isEntry, storage);
  }

  /** False while some batch exists only in this tab's memory. */
  get complete(): boolean {
    return this.unwritten.size === 0;
  }

  clients(): string[] {
    return [...new Set(this.records.names().map((name) => name.slice(0, name.indexOf("."))))];
  }

  read(client: string): Entry[] {
    const names = this.records.names().filter((name) => name.startsWith(`${client}.`));
    return names.flatMap((name) => this.records.get(name) ?? []).sort((a, b) => a.seq - b.seq);
  }

  write(entry: Entry): void {
    this.unwritten.add(entry);
    this.catchUp();
  }

  delete(entry: Entry): void {
    this.unwritten.delete(entry);
    this.records.delete(`${entry.client}.${entry.seq}`);
    this.catchUp();
  }

  /** Stops at the first that does not fit: the edits after a gap would make no sense without it. */
  private catchUp(): void {
    for (const entry of this.unwritten) {
      const { client, seq, base, edits, refused } = entry;
      if (!this.records.set(`${client}.${seq}`, { client, seq, base, edits, refused })) return;
      this.unwritten.delete(entry);
    }
  }
}
