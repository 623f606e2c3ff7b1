import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadWasm } from "../../node/wasm";
import { importFile } from "..";
import type { Imported } from "../types";

const folder = process.env.MENUWRIGHT_SAMPLES;

/** The names of the real apps' files in MENUWRIGHT_SAMPLES. Empty when it is unset: use `test.skipIf`. */
export const SAMPLES: string[] = folder
  ? readdirSync(folder)
      .filter((name) => /\.(xib|storyboard)$/.test(name))
      .sort()
  : [];

export function sampleText(name: string): string {
  return readFileSync(join(folder ?? "", name), "utf8");
}

export function importSample(name: string): Promise<Imported> {
  return importFile(readFileSync(join(folder ?? "", name)), { loadWasm, fileName: name });
}
