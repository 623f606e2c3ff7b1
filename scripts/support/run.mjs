// The set-up scripts run before anything is installed, so they use nothing but Node.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1" };

/** @typedef {{ quiet?: boolean, stdout?: boolean, shell?: boolean, env?: Record<string, string | undefined> }} Options */

/**
 * Runs a command in the project's folder, and ends this process if it fails. By default its output goes to
 * standard error, because `npm pack` builds too, and callers read the tarball's name from standard output.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} options
 */
export function run(command, args, { quiet, stdout, shell, env } = {}) {
  const result = spawnSync(command, args, {
    cwd: ROOT,
    shell,
    env: { ...process.env, ...NO_TELEMETRY, ...env },
    stdio: quiet ? "pipe" : ["inherit", stdout ? 1 : 2, 2],
    maxBuffer: Infinity,
  });
  if (result.status === 0) return;
  if (quiet) console.error(`${result.stdout ?? ""}${result.stderr ?? ""}`);
  console.error(`Failed: ${[command, ...args].join(" ")}${result.error ? ` (${result.error.message})` : ""}`);
  process.exit(result.status ?? 1);
}

/**
 * @param {string[]} args
 * @param {Options} [options]
 */
export function node(args, options) {
  run(process.execPath, args, options);
}

/**
 * @param {string[]} args
 * @param {Options} [options]
 */
export function npm(args, options) {
  run("npm", args, { ...options, shell: process.platform === "win32" });
}
