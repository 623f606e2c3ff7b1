export interface Io {
  stdin: AsyncIterable<Uint8Array>;
  out(text: string): void;
  err(text: string): void;
}

export const EXIT = { done: 0, found: 1, failed: 2 } as const;

/** Bad usage or unreadable input. */
export class CommandError extends Error {}

/** Keeps titles and file names from breaking the line or steering the terminal. */
export function line(text: string): string {
  return `${text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").trim()}\n`;
}

const FILE_ERRORS: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "It is a folder, not a file.",
  ENOTDIR: "Part of the path is a file, not a folder.",
  EEXIST: "Part of the path is a file, not a folder.",
  EACCES: "Permission is denied.",
};

export function reasonOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return FILE_ERRORS[code] ?? message;
}
