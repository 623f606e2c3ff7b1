export type DesignErrorCode =
  | "not-a-design"
  | "newer-version"
  | "invalid"
  | "duplicate-id"
  | "missing-node"
  | "not-allowed-here"
  | "cycle"
  | "too-many-nodes"
  | "too-deep";

/** A design or an edit that is refused. The message is written for the user. */
export class DesignError extends Error {
  constructor(
    readonly code: DesignErrorCode,
    message: string,
  ) {
    super(message);
    this.name = "DesignError";
  }
}

/** Ends an exhaustive switch, so that a new kind is a compile error wherever it is not handled. */
export function unreachable(value: never): never {
  throw new Error(`Unhandled case: ${JSON.stringify(value)}`);
}
