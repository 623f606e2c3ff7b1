import { execFileSync } from "node:child_process";
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { alignIds } from "../design/diff";
import { loadDesign } from "../design/load";
import type { Design } from "../design/types";
import { filesOf, importSources } from "../import";
import { firstLook } from "../import/folder/first-look";
import { digest, menusDigest } from "../import/ids";
import { Sources } from "../import/sources";
import type { App } from "./app";
import { cacheFolder } from "./cache-folder";
import { loadWasm } from "./wasm";
import { writeFiles } from "./write-files";

const COMMITS_SEARCHED = 30;

/** Undefined outside a repository, or without git. These commands run none of a repository's hooks or filters. */
export function git(folder: string, ...args: string[]): Buffer | undefined {
  try {
    return execFileSync("git", args, { cwd: folder, stdio: ["ignore", "pipe", "ignore"], maxBuffer: 50e6 });
  } catch {
    return undefined;
  }
}

/**
 * Finds the menus as they were when a design and a file last agreed, which is what tells the design's changes from
 * the source's. `from` names the design, since two designs of one import must not share what was applied.
 */
export class Base {
  constructor(
    private readonly app: App,
    private readonly design: Design,
    private readonly from: string,
  ) {}

  async find(): Promise<Design | undefined> {
    const { sources, root, opened } = this.app;
    const present = await this.importedFrom(sources);
    if (present) return present;
    const recorded = this.read(this.from) ?? this.read("");
    if (recorded) return alignIds(this.design, recorded);
    const own = filesOf(opened);
    const commits = git(
      root,
      "rev-list",
      `-n${COMMITS_SEARCHED}`,
      "HEAD",
      "--",
      ...own.map((path) => `./${path}`),
    );
    for (const commit of String(commits ?? "").match(/\w+/g) ?? []) {
      // An importer may search thousands of files, and git is asked only for those that can differ.
      const since = String(git(root, "diff-tree", "-rz", "--name-only", "--relative", commit, "HEAD") ?? "");
      const changed = new Set([
        ...own,
        ...since.split("\0"),
        ...(sources.opened.length < 200 ? sources.opened : []),
      ]);
      const then = async (path: string): Promise<Uint8Array> =>
        (changed.has(path) && git(root, "cat-file", "blob", `${commit}:./${path}`)) ||
        (await sources.file(path)).bytes;
      const found = await this.importedFrom(new Sources(sources.paths, then));
      if (found) return found;
    }
    return undefined;
  }

  /** Keeps what the next `find` needs, in the user's cache. Without it, that falls back on git or refuses. */
  record(base: Design, next: Design): void {
    const records: [string, Design][] = [[this.from, next]];
    if (!this.read("")) records.push(["", base]);
    try {
      writeFiles(
        records.map(([from, design]) => ({ path: this.path(from), content: JSON.stringify(design) })),
      );
    } catch {
      // The source is written, and nothing in it depends on this.
    }
  }

  /** A browser is given the file alone, without the translations beside it. */
  private async importedFrom(sources: Sources): Promise<Design | undefined> {
    const { from } = this.app.opened;
    const alone = typeof from === "string" && sources.paths.length > 1 ? [sources.only([from])] : [];
    for (const each of [sources, ...alone]) {
      const opened =
        each === this.app.sources
          ? this.app.opened
          : await importSources(each, from, { loadWasm }).catch(() => undefined);
      if (opened && menusDigest(opened.design) === this.design.importedFrom?.digest)
        return alignIds(this.design, opened.design);
    }
    if (typeof from === "string") return undefined;
    // A tab may have closed before its search of a large folder ended. The menus that it had not reached are the source's own.
    const first = await firstLook(sources, { loadWasm }, { app: from.label });
    const isOurs =
      first?.from.facts.root === from.facts.root &&
      menusDigest(first.design) === this.design.importedFrom?.digest;
    return isOurs ? alignIds(this.design, first.design) : undefined;
  }

  private path(from: string): string {
    const file = realpathSync(join(this.app.root, this.app.opened.file.path));
    return join(
      cacheFolder(),
      "applied",
      `${this.design.importedFrom?.digest}-${digest(`${file}\n${from}`)}.json`,
    );
  }

  private read(from: string): Design | undefined {
    try {
      return loadDesign(JSON.parse(readFileSync(this.path(from), "utf8")));
    } catch {
      return undefined;
    }
  }
}
