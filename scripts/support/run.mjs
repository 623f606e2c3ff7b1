// The set-up scripts run before anything is installed, so they use nothing but Node.
import { exec, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1" };

/** @typedef {{ quiet?: boolean, stdout?: boolean, env?: Record<string, string | undefined> }} Options */

/**
 * Runs a command in the project's folder. By default its output goes to standard error, because `npm pack` builds
 * too, and callers read the tarball's name from standard output.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} options
 * @returns {{ status: number, report: string }} `report` has what a quiet command printed, and names the command.
 */
export function attempt(command, args, { quiet, stdout, env } = {}) {
  const result = spawnSync(command, args, {
    cwd: ROOT,
    shell: command === "npm" && process.platform === "win32",
    env: { ...process.env, ...NO_TELEMETRY, ...env },
    stdio: quiet ? "pipe" : ["inherit", stdout ? 1 : 2, 2],
    maxBuffer: Infinity,
  });
  const cause = result.error ? ` (${result.error.message})` : "";
  const report = `${result.stdout ?? ""}${result.stderr ?? ""}Failed: ${[command, ...args].join(" ")}${cause}`;
  return { status: result.status ?? 1, report };
}

/**
 * Runs a command, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 */
export function run(command, args, options) {
  const { status, report } = attempt(command, args, options);
  if (status === 0) return;
  console.error(report);
  process.exit(status);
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
  run("npm", args, options);
}

/**
 * Runs scripts of package.json side by side, and prints the output of each in one piece. Once all are done, it ends
 * this process if any failed.
 * @param {string[]} scripts
 */
export async function npmScriptsTogether(scripts) {
  const runs = scripts.map(
    (script) =>
      new Promise((resolve) =>
        exec(`npm run ${script}`, { cwd: ROOT, maxBuffer: Infinity }, (error, stdout, stderr) => {
          process.stdout.write(`${stdout}${stderr}${error ? `Failed: npm run ${script}\n` : ""}`);
          resolve(!error);
        }),
      ),
  );
  if ((await Promise.all(runs)).includes(false)) process.exit(1);
}
