import { counted } from "../../design/prose";
import { configFor } from "../config";
import { nameOf, readInput } from "../input";
import { CommandError, EXIT, type Io, line } from "../io";
import { printNotes } from "../notes";
import { type CheckFormat, FORMATS } from "./formats";
import { locate, type Located } from "./locate";
import { problemsIn } from "./problems";

export interface CheckOptions {
  format: CheckFormat;
  maxWarnings?: number;
  fix?: boolean;
  config?: string;
  app?: string;
}

/** An input that cannot be read does not keep the others from being checked. */
export async function checkInputs(inputs: readonly string[], options: CheckOptions, io: Io): Promise<number> {
  const { format, maxWarnings = -1, fix } = options;
  const found: Located[][] = [];
  const failures: string[] = [];
  let checked = 0;
  const fail = (error: unknown): undefined => {
    if (!(error instanceof CommandError)) throw error;
    if (!failures.includes(error.message)) io.err(line(`menuwright: ${error.message}`));
    failures.push(error.message);
  };
  for (const input of inputs) {
    try {
      const config = configFor(input, options.config);
      let read = await readInput(input, io, options.app);
      if (fix && (await (await import("./fix")).fixInput(input, read, config, io).catch(fail)))
        read = await readInput(input, io, options.app);
      const notes = read.notes.filter(({ rule }) => !rule);
      printNotes(notes, read.file ?? nameOf(input), io);
      found.push(locate(read, await problemsIn(read, config)));
      checked += read.files?.length ?? 1;
    } catch (error) {
      fail(error);
    }
  }
  // The other formats are read by tools, which would otherwise not learn why.
  if (found.length === 0 && (format === "text" || format === "json")) return EXIT.failed;

  const problems = found.flat();
  const warnings = problems.filter(({ severity }) => severity === "warning").length;
  const excess =
    maxWarnings >= 0 && warnings > maxWarnings
      ? `${counted(warnings, "warning")}, and --max-warnings allows ${maxWarnings}.`
      : undefined;
  io.out(FORMATS[format]({ problems, checked, failures: [...new Set(failures)], excess }));
  if (excess) io.err(line(`menuwright: ${excess}`));
  const fixable = problems.filter((problem) => problem.fix?.safe).length;
  if (fixable > 0 && !fix && format === "text" && io.outIsTerminal)
    io.out(line(`--fix would try ${fixable} of them.`));
  return failures.length > 0 ? EXIT.failed : excess || warnings < problems.length ? EXIT.found : EXIT.done;
}
