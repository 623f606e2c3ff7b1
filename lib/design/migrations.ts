import { DesignError } from "./errors";
import { VERSION } from "./types";

export type RawDesign = Record<string, unknown>;
export type Migration = (design: RawDesign) => RawDesign;

/** `MIGRATIONS[n - 1]` turns version n into version n + 1. Each needs a fixture of version n. */
export const MIGRATIONS: readonly Migration[] = [];

export function migrate(raw: RawDesign): RawDesign {
  const { version } = raw;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw new DesignError("invalid", "The design's “version” must be a whole number from 1.");
  }
  if (version > VERSION) {
    throw new DesignError(
      "newer-version",
      `The design is in format version ${version}, and this Menuwright reads up to version ${VERSION}. Update Menuwright to open it.`,
    );
  }
  return { ...MIGRATIONS.slice(version - 1).reduce((design, step) => step(design), raw), version: VERSION };
}
