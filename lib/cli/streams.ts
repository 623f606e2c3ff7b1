import { type BigIntStats, fstatSync, ftruncateSync, writeSync } from "node:fs";

type Write = (text: string | Uint8Array) => void;
type Name = "stdout" | "stderr";

const DESCRIPTORS = { stdout: 1, stderr: 2 };

/** Node's own stream for a file ignores a short write, which is how a full disk first shows. */
function fileWriter(descriptor: number, fail: (error: unknown) => void): Write {
  const before = fstatSync(descriptor);
  let written = 0;
  let failed = false;
  return (text) => {
    if (failed) return;
    try {
      for (let rest = typeof text === "string" ? Buffer.from(text) : text; rest.length > 0;) {
        const count = writeSync(descriptor, rest);
        written += count;
        rest = rest.subarray(count);
      }
    } catch (error) {
      failed = true;
      try {
        // Any other size means that someone else writes to the file too.
        if (fstatSync(descriptor).size === before.size + written) ftruncateSync(descriptor, before.size);
      } catch {
        // A device cannot take back what it was given.
      }
      fail(error);
    }
  };
}

function streamWriter(name: Name, fail: (error: unknown) => void): Write {
  const stream = process[name].on("error", fail);
  return (text) => void stream.write(text);
}

/** Node's stream is slow to load, so it is used only once a pipe is full and will not wait. */
function pipeWriter(name: Name, fail: (error: unknown) => void): Write {
  let takenOver: Write | undefined;
  const stop = (error: unknown): void => {
    takenOver = () => {};
    // A reader such as `head` may close the pipe early. Windows calls that EOF.
    if (!["EPIPE", "EOF"].includes((error as NodeJS.ErrnoException).code ?? "")) fail(error);
  };
  return (text) => {
    if (takenOver) return takenOver(text);
    let rest = typeof text === "string" ? Buffer.from(text) : text;
    try {
      while (rest.length > 0) rest = rest.subarray(writeSync(DESCRIPTORS[name], rest));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return stop(error);
      takenOver = streamWriter(name, stop);
      takenOver(rest);
    }
  };
}

function statsOf(name: Name): BigIntStats {
  // After a plain stat of a pipe, Node's realpath stops following links, and linked packages fail to load.
  return fstatSync(DESCRIPTORS[name], { bigint: true });
}

export function isTerminal(name: Name): boolean {
  return statsOf(name).isCharacterDevice() && process[name].isTTY === true;
}

/** Writes to standard output or error. If a file cannot take all of it, what it took is removed again. */
export function writerTo(name: Name, fail: (error: unknown) => void): Write {
  if (isTerminal(name)) return streamWriter(name, fail);
  const stats = statsOf(name);
  return stats.isFile() || stats.isCharacterDevice()
    ? fileWriter(DESCRIPTORS[name], fail)
    : pipeWriter(name, fail);
}
