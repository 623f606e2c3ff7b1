// Files that the code names by a path that it works out, and not by an import.
import type * as t from "@babel/types";
import { nearness } from "../../catalogs/locales";
import type { Call, Handled } from "../calls";
import type { Machine } from "../machine";
import { readingOf, Unknown, type Value } from "../values";
import { pathOf } from "./files";
import { moduleAt, targetOf, wholeModule } from "./modules";
import { folderOf, joinPaths } from "./resolve";

const ENGLISH = ["en", "en-US", "en_US", "en-us", "en-GB", "english"];
const UNKNOWN_PART = /\{[^{}/]*\}/g;
const SAYS_LANGUAGE = /local|lang|i18n|l10n|transl/i;

export function pathIn(value: Value): string {
  return (value instanceof Unknown && value.hints.path) || readingOf(value);
}

/** A language that only the running app knows is taken to be English. */
function spellings(path: string): string[] {
  if (!path.includes("{")) return [path];
  return SAYS_LANGUAGE.test(path) ? ENGLISH.map((code) => path.replace(UNKNOWN_PART, code)) : [];
}

function fileFor(machine: Machine, path: string, at: t.Node): string | undefined {
  const { paths, resolver } = machine.files;
  if (path.startsWith(".")) return spellings(path).flatMap((each) => targetOf(machine, each, at) ?? [])[0];
  const stated = spellings(path).flatMap((each) => resolver.resolve(`.${each}`, "") ?? [])[0];
  if (stated && path.startsWith("/")) return stated;
  // A built app's folders are not its source's, but the end of the path is the same.
  const end = joinPaths(path.replace(/^\{[^{}/]*\}\//, ""))
    .split("/")
    .slice(-2)
    .join("/");
  const ends = spellings(end.replace(/^\.\.\//, "")).filter((each) =>
    /\/.*\.json$|^package\.json$/.test(each),
  );
  if (ends.length === 0) return undefined;
  machine.step(at, paths.size >> 5);
  const from = pathOf(at);
  return [...paths]
    .filter((each) => ends.some((end) => each === end || each.endsWith(`/${end}`)))
    .filter((each) => !each.endsWith("package.json") || from.startsWith(folderOf(each)))
    .sort((a, b) => nearness(b, from) - nearness(a, from))[0];
}

/** The value of the module or the JSON file at a path, in which unknown parts stand in braces. */
export function dataAt(machine: Machine, path: string, at: t.Node): Value {
  const file = fileFor(machine, path, at);
  const up = "../".repeat(pathOf(at).split("/").length - 1);
  return moduleAt(machine, file) && wholeModule(machine, `./${up}${file}`, at);
}

/** `path.join`, and the functions that read a file. The path is kept for whatever parses the result. */
export function pathFrom(owner: string, { machine, node, name, args }: Call): Handled {
  if (/^(path|posix|)$/.test(owner) && /^(join|resolve)$/.test(name) && args.length > 1)
    return {
      value: new Unknown(node, { name, path: args.slice(0, 20).map(pathIn).join("/").slice(0, 500) }),
    };
  if (/^read(Text)?File(Sync)?$/.test(name))
    return { value: new Unknown(node, { name, path: pathIn(args[0]) }) };
  const value = /^(read|load)Json(File)?(Sync)?$/i.test(name) && dataAt(machine, pathIn(args[0]), node);
  return value ? { value } : undefined;
}
