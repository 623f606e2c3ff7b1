import type { Note } from "../design/types";
import { decode, decodeAs, LINE_END } from "./decode";
import { encode } from "./encode";
import { assertImportSize } from "./limits";
import type { Range } from "./origins";
import { ImportError } from "./types";

/** Its text has LF line ends. Replacements at one place are written in the order given. */
export interface Replacement extends Range {
  text: string;
}

const UTF8 = new TextDecoder();

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}

/** One file of an app. It remembers its encoding, its byte-order mark and each of its line ends. */
export class SourceFile {
  /** With LF line ends and no byte-order mark. */
  readonly text: string;
  /** What decoding had to guess. */
  readonly notes: Note[];
  readonly encoding: string;
  private lineStarts?: number[];

  constructor(
    readonly path: string,
    private readonly content: Uint8Array | string,
  ) {
    assertImportSize(this.bytes.length);
    ({ text: this.text, notes: this.notes, encoding: this.encoding } = decode(content));
  }

  get bytes(): Uint8Array {
    return typeof this.content === "string" ? new TextEncoder().encode(this.content) : this.content;
  }

  /** The line, from 1, that holds an offset. */
  lineAt(offset: number): number {
    const starts = (this.lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1),
    ]);
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** The file with these ranges replaced, and every other byte as it was. A new line ends as the line that it joins. */
  rewrite(replacements: readonly Replacement[]): Uint8Array {
    const raw = decodeAs(this.encoding, this.bytes, false, true);
    if (!sameBytes(encode(raw, this.encoding), this.bytes)) {
      throw new ImportError(
        `Writing ${this.path} would change bytes that are not text. Save it as UTF-8 first.`,
      );
    }
    const ends = [...raw.matchAll(LINE_END)];
    const mark = /^\ufeff*/.exec(raw)![0].length;
    const rawOffset = (offset: number): number => {
      const line = this.lineAt(offset) - 1;
      const above = ends[line - 1];
      return (above ? above.index + above[0].length : mark) + offset - this.lineStarts![line]!;
    };
    let [written, at] = ["", 0];
    for (const { start, end, text } of replacements.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      if (rawOffset(start) < at || end < start || end > this.text.length)
        throw new RangeError(`Two changes to ${this.path} overlap at line ${this.lineAt(start)}.`);
      const lineEnd = (ends[this.lineAt(start) - 1] ?? ends.at(-1))?.[0] ?? "\n";
      written += raw.slice(at, rawOffset(start)) + text.replaceAll("\n", lineEnd);
      at = rawOffset(end);
    }
    return encode(written + raw.slice(at), this.encoding);
  }
}

/** An app's files by relative path, with `/` between folders. Each is read when it is first asked for, and once. */
export class Sources {
  private files = new Map<string, Promise<SourceFile>>();
  private known?: Set<string>;

  constructor(
    readonly paths: readonly string[],
    private readonly load: (path: string) => Promise<Uint8Array | string>,
    readonly skipped?: ReadonlySet<string>,
  ) {}

  static of(files: Readonly<Record<string, Uint8Array | string>>): Sources {
    return new Sources(Object.keys(files), async (path) => files[path]!);
  }

  /** The paths that have been read. No other file is ever written. */
  get opened(): string[] {
    return [...this.files.keys()];
  }

  has(path: string): boolean {
    return (this.known ??= new Set(this.paths)).has(path);
  }

  /** A file's text for a search, which is cheaper than `file`, is not kept, and does not count as opened. */
  async peek(path: string): Promise<string> {
    if (this.files.has(path) || !this.has(path)) return (await this.file(path)).text;
    const content = this.skipped?.has(path) ? "" : await this.load(path);
    if (typeof content === "string") return content;
    return content.subarray(0, 8).includes(0) ? decode(content).text : UTF8.decode(content);
  }

  file(path: string): Promise<SourceFile> {
    let file = this.files.get(path);
    if (!file) {
      if (!this.has(path)) return Promise.reject(new ImportError(`There is no file “${path}”.`));
      this.files.set(path, (file = this.load(path).then((content) => new SourceFile(path, content))));
    }
    return file;
  }

  /** Some of the files. What is opened there is opened here too. */
  only(paths: readonly string[]): Sources {
    return Object.assign(new Sources(paths, this.load, this.skipped), { files: this.files });
  }

  /** For a quick look, in which searches find nothing in some files. What is opened there is not opened here. */
  skipping(paths: ReadonlySet<string>): Sources {
    return new Sources(this.paths, this.load, paths);
  }

  /** The same files as they would be after a write. */
  with(changed: ReadonlyMap<string, Uint8Array>): Sources {
    return new Sources(
      this.paths,
      async (path) =>
        changed.get(path) ?? (this.files.has(path) ? (await this.file(path)).bytes : this.load(path)),
    );
  }
}
