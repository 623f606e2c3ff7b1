import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { cacheFolder } from "../node/cache-folder";

type Entry = [script: string, code: Buffer];

/** Windows has no such ids, and keeps others out of a user's profile. */
function isOwn({ uid }: { uid: number }): boolean {
  return uid === (process.geteuid?.() ?? uid);
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    // Without a cache, the command only compiles again.
    return undefined;
  }
}

/** Compiled code is run unchecked, so it must be something that nobody else could have written. */
function readOwn(file: string): Buffer | undefined {
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    const isShared = process.platform !== "win32" && (stats.mode & 0o022) !== 0;
    return stats.isFile() && isOwn(stats) && !isShared ? readFileSync(descriptor) : undefined;
  } finally {
    closeSync(descriptor);
  }
}

/** Under sudo the home may be another user's, who could then no longer write to the folders. */
function makeOwnFolder(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (stats && !isOwn(stats)) throw new Error(`${folder} is another user's.`);
  if (stats) return;
  makeOwnFolder(dirname(folder));
  mkdirSync(folder, { recursive: true, mode: 0o700 });
}

/**
 * V8's compiled code for one command's scripts. It is kept in the package, where only whoever could change the
 * scripts can write, and which takes it along when it goes. If that is read-only, it is kept in the user's cache.
 *
 * V8 notices neither damage nor a changed script of the same length. So the file starts with the digest of the
 * scripts, and holds everything twice: comparing the halves is far quicker than loading a module that has a checksum.
 */
export class CodeCache {
  private readonly name: string;
  private readonly folder: string;
  private readonly isInPackage: boolean;
  private readonly entries: Map<string, Buffer>;

  constructor(
    scripts: string,
    command: string,
    private readonly digest: string,
  ) {
    this.name = `${command}-${process.version}-${process.arch}`;
    this.folder = join(scripts, ".cache");
    const canWrite = (path: string): boolean =>
      attempt(() => (accessSync(path, constants.W_OK), true)) ?? false;
    this.isInPackage = canWrite(`${this.folder}/.`) || (!existsSync(this.folder) && canWrite(scripts));
    const own = this.isInPackage ? undefined : attempt(() => this.parse(readOwn(this.userFile())));
    this.entries = new Map(own ?? attempt(() => this.parse(readFileSync(join(this.folder, this.name)))));
  }

  get(script: string): Buffer | undefined {
    return this.entries.get(script);
  }

  /** Adds to what is kept. `compile` is not called if there is nowhere to write. */
  keep(compile: () => Entry[]): void {
    attempt(() => {
      const file = this.isInPackage ? join(this.folder, this.name) : this.userFile();
      if (this.isInPackage) mkdirSync(this.folder, { recursive: true });
      else makeOwnFolder(dirname(file));
      const entries = [...new Map([...this.entries, ...compile()])];
      const index = JSON.stringify(entries.map(([script, code]) => [script, code.length]));
      const half = [Buffer.from(`${this.digest}${index}\n`), ...entries.map(([, code]) => code)];
      const draft = `${file}.${process.pid}`;
      try {
        writeFileSync(draft, Buffer.concat([...half, ...half]), { flag: "wx", mode: 0o644 });
        renameSync(draft, file);
      } catch {
        rmSync(draft, { force: true });
      }
    });
  }

  private userFile(): string {
    return join(cacheFolder(), "code", this.name);
  }

  private parse(file: Buffer | undefined): Entry[] | undefined {
    const half = file?.subarray(0, file.length / 2);
    if (!half?.equals(file!.subarray(half.length))) return undefined;
    if (half.toString("latin1", 0, this.digest.length) !== this.digest) return undefined;
    let at = half.indexOf(10) + 1;
    const index: [string, number][] = JSON.parse(half.toString("utf8", this.digest.length, at));
    return index.map(([script, length]) => [script, half.subarray(at, (at += length))]);
  }
}
