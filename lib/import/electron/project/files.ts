import type * as t from "@babel/types";
import { parseJson } from "../../json";
import { Notebook, type Position } from "../../notes";
import type { SourceFile } from "../../sources";
import { type ImporterContext, ImportError } from "../../types";
import { parseCson } from "../data/cson";
import { DataNodes, IS_DATA } from "../data/nodes";
import type { Dialect } from "../dialect";
import { parseSource } from "../parse";
import { lineOf } from "../values";
import { Resolver } from "./resolve";

/** A file that has been parsed. */
export interface Script {
  path: string;
  text: string;
  program: t.Program;
  /** Each file's nodes have offsets of their own, as if the files stood one after another. This is its first. */
  start: number;
}

/** Between two files, with room for the brackets that are put around a piece of a template. */
const GAP = "\n\n\n\n";
/** Each pass reads one more level of imports. */
const MOST_PASSES = 40;
const MOST_SCRIPTS = 600;
/** A file that is larger, and that the import did not begin with, is a bundle or data. */
const LARGEST = 1_000_000;

/** What an import calls a file: `tray` for `tray.ts` and for `tray/index.ts`. */
export function stemOf(path: string): string {
  return /([^/.]+)(\/index)?(\.\w+)+$/.exec(path)?.[1] ?? "";
}

export function pathOf(node: t.Node): string {
  return node.loc?.filename ?? "";
}

/**
 * An app's files, for an evaluator that cannot wait. What it asks for is missing at first, and is there when
 * `settle` runs it again. So only the files that a value depends on are read.
 */
export class AppFiles {
  readonly paths: ReadonlySet<string>;
  readonly first: Script;
  /** The files that show signs of menus. */
  readonly entries: ReadonlySet<string>;
  /** What went wrong in reading. It holds for every pass. */
  readonly notebook = new Notebook();
  private readonly scripts = new Map<string, Script | undefined>();
  private readonly loaded = new Map<string, unknown>();
  private readonly wanted = new Map<string, () => Promise<unknown>>();
  readonly resolver: Resolver;
  /** Whether the menus' code is given what other files pass to it, in place of unknown arguments. */
  followsCallers = false;
  private end = 0;

  /** `text` is that of the context's file, without any Markdown around it. */
  constructor(
    text: string,
    readonly context: ImporterContext,
    readonly dialect?: Dialect,
  ) {
    this.paths = new Set(context.sources.paths);
    this.entries = new Set([context.file.path, ...(context.entries ?? [])]);
    this.resolver = new Resolver(this);
    this.first = this.parse(context.file.path, text);
  }

  private parse(path: string, text: string, read?: (start: number) => t.Program): Script {
    const start = this.end + GAP.length;
    const isData = this.scripts.size > 0 && IS_DATA.test(path);
    const script = {
      path,
      text,
      start,
      program: read?.(start) ?? parseSource(text, { path, start, isData }),
    };
    this.end = start + text.length;
    this.scripts.set(path, script);
    return script;
  }

  /** Whether something was asked for that the next pass will have. */
  get isWaiting(): boolean {
    return this.wanted.size > 0;
  }

  /** The result of `load`, from the next pass on. */
  later<T>(key: string, load: () => Promise<T>): T | undefined {
    if (!this.loaded.has(key)) this.wanted.set(key, load);
    return this.loaded.get(key) as T | undefined;
  }

  private leaveOut(path: string, error: unknown): undefined {
    if (!(error instanceof ImportError)) throw error;
    const why = error.message.replace(/^Line \d+: /, "");
    this.notebook.note(`What is in ${path} is left out. ${why}`, { file: path, line: error.line ?? 1 });
    return undefined;
  }

  file(path: string): SourceFile | undefined {
    if (!this.paths.has(path)) return undefined;
    return this.later(`file ${path}`, () =>
      this.context.sources.file(path).catch((error) => this.leaveOut(path, error)),
    );
  }

  /** Whether it is a file that has not been read yet. */
  isToCome(path: string): boolean {
    return this.paths.has(path) && !this.loaded.has(`file ${path}`);
  }

  /** A `package.json` or a `tsconfig.json`. */
  settings<T>(path: string): Partial<T> | undefined {
    const key = `settings ${path}`;
    const file = this.file(path);
    try {
      if (file && !this.loaded.has(key)) this.loaded.set(key, { ...(parseJson(file.text) as object) });
    } catch (error) {
      this.loaded.set(key, this.leaveOut(path, error));
    }
    return this.loaded.get(key) as Partial<T> | undefined;
  }

  script(path: string): Script | undefined {
    if (this.scripts.has(path)) return this.scripts.get(path);
    const file = this.file(path);
    const isYaml = /\.ya?ml$/.test(path);
    const yaml = isYaml ? this.later("yaml", () => import("../data/yaml")) : undefined;
    if (!file || (isYaml && !yaml)) return undefined;
    const notation = yaml?.parseYaml ?? (path.endsWith(".cson") ? parseCson : undefined);
    try {
      if (file.text.length > LARGEST) throw new ImportError("It is larger than 1 MB.");
      if (this.scripts.size >= MOST_SCRIPTS)
        throw new ImportError(`The limit of ${MOST_SCRIPTS} files was reached.`);
      for (const { message, line = 1 } of file.notes) this.notebook.note(message, { file: path, line });
      return this.parse(path, file.text, notation && ((start) => notation(new DataNodes(file, start))));
    } catch (error) {
      this.scripts.set(path, undefined);
      return this.leaveOut(path, error);
    }
  }

  /** In the order of their offsets. */
  get parsed(): Script[] {
    return [...this.scripts.values()].filter((script) => script !== undefined);
  }

  /** The text that the nodes' offsets count in. */
  get joined(): string {
    return this.parsed.map(({ text }) => GAP + text).join("");
  }

  scriptOf(node: t.Node): Script {
    return this.scripts.get(pathOf(node)) ?? this.first;
  }

  /** Where a note points. */
  at(node: t.Node): Position {
    const file = pathOf(node);
    return file === this.first.path ? { line: lineOf(node) } : { line: lineOf(node), file };
  }

  /** Runs `pass` until it asks for nothing new, and gives its last result. */
  async settle<T>(pass: () => T): Promise<T> {
    for (const path of this.entries) if (path !== this.first.path) this.file(path);
    for (let count = 1; ; count++) {
      const loads = [...this.wanted];
      this.wanted.clear();
      await Promise.all(loads.map(async ([key, load]) => this.loaded.set(key, await load())));
      const isLast = (): boolean => !this.isWaiting || count === MOST_PASSES;
      try {
        const result = pass();
        if (isLast()) return result;
      } catch (error) {
        if (isLast() || !(error instanceof ImportError)) throw error;
      }
    }
  }
}
