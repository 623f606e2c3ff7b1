import { setTimeout } from "node:timers/promises";
import { attempt } from "./run.mjs";

const PAUSES_IN_SECONDS = [1, 5, 15, 30];
/** npm's codes for a refusal, a bad lock file or a local fault, none of which waiting cures. */
const FINAL = /\bcode (E40[134]|ETARGET|EUSAGE|EACCES|EPERM|ENOSPC)\b/;

/**
 * Runs a command that fetches something, again if it fails, and ends this process if it keeps failing. npm has
 * retries of its own, but not for a connection that drops in the middle of a response.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export async function download(command, args, env) {
  for (let tries = 0; ; tries++) {
    const { status, report } = attempt(command, args, { quiet: true, env });
    if (status === 0) return;
    console.error(report);
    const pause = PAUSES_IN_SECONDS[tries];
    if (pause === undefined || FINAL.test(report)) process.exit(status);
    console.error(`Trying again in ${pause} s…`);
    await setTimeout(pause * 1000);
  }
}
