import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { resolve } from "../design/resolve";
import { type TargetId, TARGETS } from "../export/targets";
import type { ProjectFile } from "../export/types";
import { nameOf, readInput } from "./input";
import { CommandError, EXIT, type Io, line, reasonOf } from "./io";
import { printNotes } from "./notes";

export interface ConvertOptions {
  to: TargetId;
  out?: string;
  strict?: boolean;
}

/** A file that would not change is left alone, so that build tools do not compile it again. */
function writeFile(path: string, { content, starter }: ProjectFile): string {
  const present = lstatSync(path, { throwIfNoEntry: false });
  if (present && starter) return "kept";
  if (present && readFileSync(path).equals(Buffer.from(content))) return "unchanged";
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return "wrote";
}

function writeProject(files: readonly ProjectFile[], folder: string, io: Io): void {
  for (const file of files) {
    const path = join(folder, file.path);
    try {
      io.out(line(`${writeFile(path, file)} ${path}`));
    } catch (error) {
      throw new CommandError(`Cannot write ${path}: ${reasonOf(error)}`);
    }
  }
}

export async function convert(input: string, { to, out, strict }: ConvertOptions, io: Io): Promise<number> {
  if (out === "") throw new CommandError("--out needs the name of a folder.");
  const imported = await readInput(input, io);
  const exporter = await TARGETS[to].load();
  const design = resolve(imported.design);
  const result = out ? exporter.project(design) : exporter.single(design);
  if ("files" in result) writeProject(result.files, out!, io);
  else io.out(result.text);

  const notes = [...imported.notes, ...result.notes];
  printNotes(notes, nameOf(input), io);
  return strict && notes.length > 0 ? EXIT.found : EXIT.done;
}
