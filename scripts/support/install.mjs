import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { npm, ROOT } from "./run.mjs";

/** @param {string} path */
function readJson(path) {
  const file = join(ROOT, path);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

function assertNodeVersion() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  console.error(`Menuwright needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

/** Installs the dependencies unless each is there in its locked version. */
export function install() {
  assertNodeVersion();
  const { packages } = readJson("package-lock.json");
  const { dependencies, devDependencies } = packages[""];
  const folders = Object.keys({ ...dependencies, ...devDependencies }).map((name) => `node_modules/${name}`);
  if (folders.every((folder) => readJson(`${folder}/package.json`)?.version === packages[folder].version))
    return;
  console.error("Installing dependencies…");
  // No dependency needs its install script, and two would download a binary.
  npm(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
}
