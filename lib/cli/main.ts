import { EXIT, line, reasonOf } from "./io";
import { run } from "./run";
import { isTerminal, writerTo } from "./streams";

const err = writerTo("stderr", () => (process.exitCode = EXIT.failed));
const out = writerTo("stdout", (error) => {
  process.exitCode = EXIT.failed;
  err(line(`menuwright: Cannot write to standard output: ${reasonOf(error)}`));
});

void run(process.argv.slice(2), {
  get stdin() {
    return process.stdin;
  },
  out,
  outBytes: out,
  err,
  outIsTerminal: isTerminal("stdout"),
}).then((status) => (process.exitCode ??= status));
