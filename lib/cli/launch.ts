#!/usr/bin/env node
// The command's first file, which the build makes CommonJS. On a small input, loading modules and compiling them
// takes several times as long as the work, so the short commands run as plain scripts whose compiled code is kept.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { CodeCache } from "./code-cache";

/** The build fills this in. */
declare const SCRIPTS_DIGEST: string;

const MAIN = "./main.mjs";
const SHORT = ["check", "convert", "diff", "apply"];

function runShort(command: string): void {
  const cache = new CodeCache(__dirname, command, SCRIPTS_DIGEST);
  const scripts = new Map<string, Script>();
  const modules = new Map<string, { exports: unknown }>();
  const url = pathToFileURL(__filename).href;
  let isOutdated = false;
  let isKept = false;

  /** As late as it can be, so that the scripts have every function that this run needed. */
  function keep(): void {
    if (isOutdated && !isKept)
      cache.keep(() => Array.from(scripts, ([name, script]) => [name, script.createCachedData()]));
    isKept = true;
  }

  function load(name: string): unknown {
    // `loadWasm` is about to set a flag of V8's, and the next start would reject code made under it.
    if (name === "node:v8") keep();
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    if (!name.startsWith("./")) return require(name);
    let loaded = modules.get(name);
    if (!loaded) {
      modules.set(name, (loaded = { exports: {} }));
      const [filename, cachedData] = [join(__dirname, "short", name), cache.get(name)];
      const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
      scripts.set(name, script);
      isOutdated ||= !cachedData || script.cachedDataRejected === true;
      script.runInThisContext()(loaded, load, __filename, __dirname, url);
    }
    return loaded.exports;
  }

  process.once("exit", keep);
  load("./main.js");
}

const command = process.argv[2] ?? "";
if (SHORT.includes(command)) runShort(command);
else void import(MAIN);
