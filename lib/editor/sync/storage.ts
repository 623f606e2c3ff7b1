export type WebStorage = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

/**
 * JSON records under one prefix of the browser's storage, which may be full, blocked or hold anything.
 * Each record has a key of its own, so that two tabs never overwrite each other's.
 */
export class Records<T> {
  constructor(
    private readonly prefix: string,
    private readonly isValid: (value: Partial<T>) => boolean,
    // Where storage is blocked, naming it throws.
    private readonly storage: () => WebStorage = () => localStorage,
  ) {}

  names(): string[] {
    try {
      const storage = this.storage();
      const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "");
      return keys.filter((key) => key.startsWith(this.prefix)).map((key) => key.slice(this.prefix.length));
    } catch {
      return [];
    }
  }

  get(name: string): T | undefined {
    try {
      const value = JSON.parse(this.storage().getItem(this.prefix + name) ?? "null") as T | null;
      return value && this.isValid(value) ? value : undefined;
    } catch {
      return undefined;
    }
  }

  /** False if the browser would not keep it. */
  set(name: string, value: T): boolean {
    try {
      this.storage().setItem(this.prefix + name, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  }

  delete(name: string): void {
    try {
      this.storage().removeItem(this.prefix + name);
    } catch {
      // Blocked storage holds nothing to delete.
    }
  }
}
