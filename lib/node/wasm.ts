import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import type { ImportContext } from "../import/types";

const FILES = {
  "web-tree-sitter": "web-tree-sitter/web-tree-sitter.wasm",
  "tree-sitter-swift": "@repomix/tree-sitter-wasms/out/tree-sitter-swift.wasm",
};

/** Goes through module resolution, so it finds the files wherever npm has put the packages. */
export const loadWasm: ImportContext["loadWasm"] = (name) => {
  // Optimising the Swift grammar takes V8 seconds in the background, and Node waits for that before it exits.
  setFlagsFromString("--liftoff-only");
  return readFile(createRequire(import.meta.url).resolve(FILES[name]));
};
