// Which of the app's files an import means, as Node, TypeScript and the usual bundlers would have it.
import type { AppFiles } from "./files";

interface TsConfig {
  extends: unknown;
  compilerOptions: { baseUrl?: unknown; paths?: Record<string, unknown> } | null;
}
type Package = Record<"name" | "main" | "module" | "source" | "exports" | "imports", unknown> &
  Record<"dependencies" | "devDependencies", Record<string, unknown> | null>;

const ENDINGS = ["", ".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".mts", ".cts", ".json"];
const IS_CODE = /\.([cm]?[jt]sx?|json[c5]?)$/;
const NEVER_THE_APPS =
  /^(node:|@electron\/|@tauri-apps\/)|^(electron|fs|path|os|url|util|events|process|child_process)(\/|$)/;
const BUILT = /(^|\/)(dist|build|out|lib)(\/(cjs|esm?))?\//;
const MOST_PACKAGES = 300;

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** A path that leaves the app's folder keeps its `..`, and so is no file's. */
export function joinPaths(...parts: string[]): string {
  const kept: string[] = [];
  for (const part of parts.join("/").split("/")) {
    if (part === ".." && kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (part && part !== ".") kept.push(part);
  }
  return kept.join("/");
}

/** Innermost first, down to the empty one. */
export function foldersAround(path: string): string[] {
  const folder = folderOf(path);
  return folder ? [folder, ...foldersAround(folder.slice(0, -1))] : [""];
}

/** The texts in a target, which may be a list or a table of conditions. */
function textsIn(value: unknown): string[] {
  return typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(textsIn);
}

/** What a table such as `paths` or `exports` gives for a name. The longest pattern wins. */
function mapped(table: unknown, name: string): string[] {
  return Object.entries(table ?? {})
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([pattern, targets]) => {
      const [head = "", tail] = pattern.split("*");
      if (tail === undefined) return pattern === name ? textsIn(targets) : [];
      const middle = name.slice(head.length, name.length - tail.length);
      return head + middle + tail === name
        ? textsIn(targets).map((each) => each.replace("*", () => middle))
        : [];
    });
}

export class Resolver {
  private readonly known = new Map<string, string | undefined>();
  private readonly configs = new Map<string, string[]>();
  private readonly packages: string[] = [];
  private isWaiting = false;

  constructor(private readonly files: AppFiles) {
    for (const path of files.paths) {
      if (/(^|\/)package\.json$/.test(path)) this.packages.push(path);
      else if (/(^|\/)[tj]sconfig[\w.-]*\.json$/.test(path))
        this.configs.set(folderOf(path), [...(this.configs.get(folderOf(path)) ?? []), path]);
    }
  }

  /** Undefined for a package from a registry, and until the settings that decide have been read. */
  resolve(name: string, from: string): string | undefined {
    if (NEVER_THE_APPS.test(name) && !/^(util|events)\//.test(name)) return undefined;
    const key = `${folderOf(from)}\n${name}`;
    if (this.known.has(key)) return this.known.get(key);
    this.isWaiting = false;
    const path = name.startsWith(".")
      ? this.fileAt([joinPaths(folderOf(from), name)])
      : this.named(name, from);
    if (this.isWaiting) return undefined;
    this.known.set(key, path);
    return path;
  }

  private settings<T>(path: string): Partial<T> {
    this.isWaiting ||= this.files.isToCome(path);
    return this.files.settings<T>(path) ?? {};
  }

  private fileAt(stems: readonly string[]): string | undefined {
    // TypeScript's imports name the file that it will write.
    return stems
      .flatMap((stem) => [stem, stem.replace(/\.[cm]?jsx?$/, ""), joinPaths(stem, "index")])
      .flatMap((stem) => ENDINGS.map((ending) => stem + ending))
      .find((path) => IS_CODE.test(path) && this.files.paths.has(path));
  }

  /** What a `tsconfig.json` and those that it extends make of a name. */
  private configured(path: string, name: string, base?: string, depth = 0): string[] {
    const { extends: parents, compilerOptions: options } = this.settings<TsConfig>(path);
    const folder = folderOf(path);
    const own = typeof options?.baseUrl === "string" ? joinPaths(folder, options.baseUrl) : undefined;
    const inherited = (depth < 5 ? textsIn(parents) : []).flatMap((parent) =>
      this.configured(joinPaths(folder, parent.replace(/(\.json)?$/, ".json")), name, base ?? own, depth + 1),
    );
    return [
      ...mapped(options?.paths, name).map((target) => joinPaths(base ?? own ?? folder, target)),
      ...inherited,
      ...(own === undefined ? [] : [joinPaths(own, name)]),
    ];
  }

  /** A package of the same repository, whose source stands in for what is built from it. */
  private inWorkspace(name: string): string[] {
    const [, wanted, rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(name) ?? [];
    const path = this.packages
      .slice(0, MOST_PACKAGES)
      .find((each) => this.settings<Package>(each).name === wanted);
    if (!path) return [];
    const { source, module, main, exports } = this.settings<Package>(path);
    const isMap = Object.keys(exports ?? {}).some((key) => key.startsWith("."));
    const stated = [
      ...mapped(exports, `.${rest}`),
      ...(rest ? [] : textsIn([source, !isMap && exports, module, main])),
    ];
    return [...stated, `.${rest}`, `src${rest}`]
      .flatMap((target) => [target, target.replace(BUILT, "$1src/")])
      .filter((target) => !target.endsWith(".d.ts"))
      .map((target) => joinPaths(folderOf(path), target));
  }

  private named(name: string, from: string): string | undefined {
    const folders = foldersAround(from);
    const packages = folders.map((folder) => ({
      folder,
      ...this.settings<Package>(`${folder}package.json`),
    }));
    const stated = this.fileAt([
      ...folders
        .flatMap((folder) => this.configs.get(folder) ?? [])
        .flatMap((path) => this.configured(path, name)),
      ...packages.flatMap(({ folder, imports }) =>
        mapped(imports, name).map((each) => joinPaths(folder, each)),
      ),
    ]);
    const found = stated ?? this.fileAt(this.inWorkspace(name));
    const owner = /^(@[^/]+\/)?[^/]+/.exec(name)?.[0] ?? "";
    const isDependency = packages.some((each) => owner in { ...each.dependencies, ...each.devDependencies });
    if (found || isDependency || !/^[@~]|\//.test(name)) return found;
    // A bundler's aliases are code, but nearly all name a folder near the source: `@/menu`, `@shared/keys`.
    const tail = name.replace(/^[@~#]\/?/, "");
    return this.fileAt(
      folders.flatMap((folder) => [joinPaths(folder, tail), joinPaths(folder, "src", tail)]),
    );
  }
}
