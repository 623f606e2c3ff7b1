import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { download } from "./download.mjs";
import { ROOT } from "./run.mjs";

/** @typedef {{ version: string, optional?: boolean, os?: string[], cpu?: string[], libc?: string[] }} Locked */

/** @param {string[]} path */
function readJson(...path) {
  const file = resolve(ROOT, ...path);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

function assertNodeVersion() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  console.error(`Menuwright needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

/**
 * The locked packages of a kind that are absent, or there in another version.
 * @param {string} folder
 * @param {(locked: Locked) => boolean} wanted
 */
function missing(folder, wanted) {
  /** @type {[string, Locked][]} */
  const packages = Object.entries(readJson(folder, "package-lock.json").packages);
  return packages
    .filter(([path, locked]) => path !== "" && wanted(locked))
    .filter(([path, { version }]) => readJson(folder, path, "package.json")?.version !== version)
    .map(([path]) => path.replace(/.*node_modules\//, ""));
}

/** @param {string} folder */
function missingBinaries(folder) {
  const { header } = /** @type {{ header: object }} */ (process.report.getReport());
  const library = "glibcVersionRuntime" in header ? "glibc" : "musl";
  return missing(
    folder,
    ({ os, cpu, libc }) =>
      !!os?.includes(process.platform) && !!cpu?.includes(process.arch) && (libc?.includes(library) ?? true),
  );
}

/** Installs a folder's dependencies unless each is there in its locked version. */
export async function install(folder = ".") {
  assertNodeVersion();
  if (missing(folder, ({ optional }) => !optional).length === 0) return;
  console.error("Installing dependencies…");
  // No dependency needs its install script, and two would download a binary.
  const options = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  // Native binaries are optional packages, so npm succeeds without one that failed to arrive.
  for (let tries = 0; tries < 3; tries++) {
    await download("npm", ["ci", "--prefix", folder, ...options]);
    const absent = missingBinaries(folder);
    if (absent.length === 0) return;
    console.error(`npm left out ${absent.join(", ")}.`);
  }
}
