import type { Note } from "../../design/types";
import { HAS_BAR, languageOfPath, type Sighting, sightings } from "../detect";
import { mayHoldRows } from "../electron/signs";
import { type FormatId, FORMATS } from "../formats";
import type { Sources } from "../sources";
import { MENU_BUTTON } from "../swiftui/signs";
import { type FoundApp, ImportError, type Part } from "../types";
import { mayHoldUnread, type Unread, unreadIn, unreadNotes } from "../unread";
import { folderOf, foldersAround, isBesideTheApp, nameOf } from "./paths";
import { APPLE, type Family, type Project, readProjects } from "./projects";

interface MenuFile extends Sighting {
  path: string;
  /** It names its framework, as in an import. */
  isCertain: boolean;
}

interface Candidate extends Project {
  entries: MenuFile[];
  unread: Unread[];
}

/** An app, with how to tell it from the others. */
export interface Ranked extends FoundApp {
  unread: Unread[];
  isMinor: boolean;
  weight: number;
  target?: string;
}

/** How far a search has come, in files. */
export interface Progress {
  searched: number;
  total: number;
}

export type OnSearch = (progress: Progress) => void;

/** A browser reads many files at once much faster than in turn. */
const AT_ONCE = 64;
const MOST_NAMED = 10;
const MINOR =
  /helper|launcher|login|updater|installer|example|sample|demo|test|preview|\b(legacy|deprecated|old|safari)\b/i;
const MANIFEST = /(^|\/)(package\.json|Cargo\.toml|Package\.swift|[^/]*\.xcodeproj\/project\.pbxproj)$/;

function familyOf(format: FormatId): Family {
  if (format === "tauriScript") return "tauri";
  return FORMATS[format].signs.some(({ language }) => language === "xml" || language === "swift")
    ? APPLE
    : format;
}

export async function textOf(
  sources: Sources,
  path: string,
  onFail?: (cause: string) => void,
): Promise<string> {
  try {
    return sources.has(path) ? await sources.peek(path) : "";
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    onFail?.(error.message);
    return "";
  }
}

/** Those of some files that could hold menus. */
export function searchable(sources: Sources, paths: readonly string[]): string[] {
  // Script beside its TypeScript is the compiler's.
  const isCompiled = (path: string): boolean =>
    /\.[cm]?js$/.test(path) && sources.has(path.replace(/js$/, "ts"));
  return paths.filter((path) => (languageOfPath(path) || mayHoldUnread(path)) && !isCompiled(path));
}

/** Searches the text of each file that could hold menus, and parses none. */
async function search(
  sources: Sources,
  paths: readonly string[],
  onSearch?: OnSearch,
): Promise<
  Pick<Candidate, "entries" | "unread"> & { buttons: string[]; withRows: string[]; failed: Note[] }
> {
  const files = searchable(sources, paths);
  const [entries, unread, buttons]: [MenuFile[], Unread[], string[]] = [[], [], []];
  const withRows: string[] = [];
  const causes = new Map<string, string>();
  for (let from = 0; from < files.length; from += AT_ONCE) {
    const batch = files.slice(from, from + AT_ONCE);
    const texts = await Promise.all(
      batch.map((path) => textOf(sources, path, (cause) => causes.set(path, cause))),
    );
    batch.forEach((path, at) => {
      const [text, language] = [texts[at]!, languageOfPath(path)];
      const isMinified =
        language === "script" && text.length > 20_000 && text.slice(0, 20_000).split("\n", 10).length < 10;
      if (language && !isMinified)
        entries.push(
          ...sightings(text, language).map((seen) => ({
            ...seen,
            path,
            isCertain: language !== "script" || text.toLowerCase().includes(familyOf(seen.format)),
          })),
        );
      if (language === "script" && !isMinified && mayHoldRows(text)) withRows.push(path);
      unread.push(...unreadIn(text, path, true));
      if (language === "swift" && text.includes("SwiftUI") && MENU_BUTTON.test(text)) buttons.push(path);
    });
    onSearch?.({ searched: from + batch.length, total: files.length });
  }
  const failed = files.filter((path) => causes.has(path));
  const notes = failed
    .slice(0, MOST_NAMED)
    .map((file): Note => ({ message: `This file was not searched for menus. ${causes.get(file)}`, file }));
  if (failed.length > MOST_NAMED)
    notes.push({ message: `In all, ${failed.length} files were not searched for menus.` });
  return { entries, unread, buttons, withRows, failed: notes };
}

/** The apps that a file is part of. */
function ownersOf<T extends Project>(projects: readonly T[], family: Family, path: string): T[] {
  const kin = projects.filter((project) => project.family === family);
  const listing = kin.filter(({ has }) => has?.(path));
  if (listing.length > 0) return listing;
  const byFolder = kin.filter(({ has }) => !has);
  const folders = foldersAround(path);
  const home = folders.find((folder) => byFolder.some(({ facts }) => facts.root === folder));
  if (home !== undefined) return byFolder.filter(({ facts }) => facts.root === home);
  // In a workspace, an app's code is also in the packages and crates around it.
  const near = folders.find((folder) => byFolder.some(({ facts }) => facts.root.startsWith(folder)));
  return near === undefined ? [] : byFolder.filter(({ facts }) => facts.root.startsWith(near));
}

function lprojOf(path: string): string {
  return /[^/]+\.lproj(?=\/)/.exec(path)?.[0] ?? "";
}

/** Of an interface file's copies in `.lproj` folders, the one in the app's own language. */
function withoutCopies(files: readonly string[], language = "en"): string[] {
  const order = ["Base", language, "English"].map((name) => `${name}.lproj`);
  const rank = (path: string): number => order.indexOf(lprojOf(path)) >>> 0;
  const original = (path: string): string => path.replace(/[^/]+\.lproj\//, "");
  const best = new Map(files.toSorted((a, b) => rank(b) - rank(a)).map((path) => [original(path), path]));
  return files.filter((path) => best.get(original(path)) === path);
}

function partsOf({ entries, facts, mainFile }: Candidate): Part[] {
  const isMain = (path: string): number =>
    ["Main", "MainMenu", mainFile].lastIndexOf(nameOf(path).replace(/\.\w+$/, ""));
  const sorted = entries.toSorted((a, b) => b.score - a.score);
  return (Object.keys(FORMATS) as FormatId[]).flatMap((format): Part[] => {
    const files = sorted.filter((entry) => entry.format === format).map(({ path }) => path);
    if (format !== "xib") return files.length > 0 ? [{ format, entries: files }] : [];
    // An interface file refers to no other, so each is imported alone.
    return withoutCopies(files, facts.language)
      .sort((a, b) => isMain(b) - isMain(a))
      .map((path) => ({ format, entries: [path] }));
  });
}

function rank(
  candidate: Candidate,
  projects: readonly Project[],
  sources: Sources,
  own: Set<string>,
): Ranked {
  const { family, facts, target, entries, unread } = candidate;
  const code = family === APPLE ? sources.paths.filter((path) => /\.(swift|mm?)$/.test(path)) : [];
  const isOwn = (path: string): boolean =>
    (candidate.has !== undefined || own.has(path)) &&
    (!projects.includes(candidate) || ownersOf(projects, family, path).includes(candidate));
  const foreign = code.filter((path) => !isOwn(path));
  const size =
    family === APPLE
      ? code.length - foreign.length
      : entries.reduce((sum, { score }) => sum + (score % HAS_BAR), 0);
  const label =
    facts.name ?? (facts.root.slice(0, -1) || (family === APPLE ? "App" : FORMATS[family as FormatId].label));
  const parts = partsOf(candidate);
  const copies = entries.filter(
    ({ format, path }) => format === "xib" && !parts.some((part) => part.entries.includes(path)),
  );
  const copied = new Set(
    copies.map(({ path }) =>
      lprojOf(path)
        .replace(/\.lproj$/, "")
        .replaceAll("_", "-"),
    ),
  );
  const notes: Note[] = copies.map(({ path }) => ({
    message:
      "This is another language's copy of an interface file. It was left out, and is not changed with the original.",
    file: path,
  }));
  for (const file of parts.flatMap((part) => part.entries).filter((path) => path.endsWith(".nib"))) {
    const message = "This nib has a compiled copy too. After saving to source, save it once in Xcode.";
    notes.push({ message, file });
  }
  return {
    label,
    target,
    facts: facts.languages
      ? { ...facts, languages: facts.languages.filter((each) => !copied.has(each)) }
      : facts,
    parts,
    foreign,
    notes: [...unreadNotes(unread), ...notes],
    unread,
    isMinor: Boolean(candidate.isMinor) || MINOR.test(`${target ?? ""} ${facts.root}`),
    weight: (size + 1) * (entries.some(({ score }) => score >= HAS_BAR) ? 10 : 1),
  };
}

async function appsAmong(
  sources: Sources,
  paths: readonly string[],
  listed: readonly string[],
  onSearch?: OnSearch,
): Promise<{ apps: Ranked[]; failed: Note[] }> {
  const own = new Set(paths);
  const described = await readProjects(paths, (path) => textOf(sources, path));
  const projects = described.map((project): Candidate => ({ ...project, entries: [], unread: [] }));
  // What an Xcode target lists is the app's, whatever its folder is called.
  const isInTarget = (path: string): boolean =>
    !/Tests\//.test(path) && projects.some(({ has }) => has?.(path));
  const found = await search(
    sources,
    listed.filter((path) => own.has(path) || isInTarget(path)),
    onSearch,
  );

  const strays = new Map<Family, Candidate>();
  const owners = (family: Family, path: string): Candidate[] => {
    const known = ownersOf(projects, family, path);
    if (known.length > 0) return known;
    if (!strays.has(family)) strays.set(family, { family, facts: { root: "" }, entries: [], unread: [] });
    return [strays.get(family)!];
  };
  for (const entry of found.entries) {
    // A web page's own drop-down in another package has a `submenu` too.
    for (const app of owners(familyOf(entry.format), entry.path))
      if (entry.isCertain || entry.path.startsWith(app.facts.root)) app.entries.push(entry);
  }
  for (const unread of found.unread)
    for (const app of owners(unread.format ?? APPLE, unread.file)) app.unread.push(unread);

  const withMenus = projects.filter(({ entries, unread }) => entries.length + unread.length > 0);
  // Beside a described app, a few signs in no project are chance, and a file in no target is not built.
  const others = [...strays.values()].filter(
    ({ family, entries }) =>
      (withMenus.every(({ isMinor }) => isMinor) &&
        (projects.every(({ isMinor }) => isMinor) || projects.some((app) => app.family === family))) ||
      (entries.some(({ score }) => score >= HAS_BAR) && !withMenus.some((app) => app.family === family)),
  );
  const ranked = [...withMenus, ...others]
    .map((candidate) => ({
      ...rank(candidate, projects, sources, own),
      buttons: candidate.family === APPLE ? found.buttons : [],
      withRows: found.withRows.filter((path) =>
        projects.includes(candidate)
          ? ownersOf(projects, candidate.family, path).includes(candidate)
          : ownersOf(projects, candidate.family, path).length === 0,
      ),
    }))
    .sort(
      (a, b) =>
        Number(a.isMinor) - Number(b.isMinor) ||
        b.weight - a.weight ||
        (a.target ?? a.label).length - (b.target ?? b.label).length,
    );
  // Targets that differ only in how they are signed or sold have the same menus.
  const menus = ranked.map(({ parts, unread }) => JSON.stringify([parts, unread]));
  const apps = ranked.filter((_, at) => menus.indexOf(menus[at]!) === at);
  const labels = apps.map(({ label }) => label);
  const named = apps.map((app, at) => {
    const { label, target, facts, parts } = app;
    const first = apps[labels.indexOf(label)]!;
    const format = FORMATS[parts[0]?.format ?? "appkit"].label;
    const place = facts.root === first.facts.root ? format : facts.root.slice(0, -1) || "top folder";
    return at === labels.indexOf(label) ? app : { ...app, label: `${label} (${target ?? place})` };
  });
  return { apps: named, failed: found.failed };
}

/** All but tests, examples and documentation. */
export function ownPaths(paths: readonly string[]): string[] {
  const tops = new Set([
    "",
    ...paths
      .filter((path) => MANIFEST.test(path))
      .map((path) => folderOf(path.replace(/\/project\.pbxproj$/, ""))),
  ]);
  return paths.filter((path) => !isBesideTheApp(path, (folder) => tops.has(folder)));
}

/**
 * The apps of a folder that show signs of menus, the likeliest first. Tests and examples count only if there is nothing
 * else. Throws an `ImportError` if there is none.
 */
export async function findApps(sources: Sources, onSearch?: OnSearch): Promise<Ranked[]> {
  const { paths } = sources;
  const own = ownPaths(paths);
  const first = await appsAmong(sources, own, paths, onSearch);
  const isSettled = first.apps.length > 0 || own.length === paths.length;
  const { apps, failed } = isSettled ? first : await appsAmong(sources, paths, paths, onSearch);
  if (apps.length === 0) {
    const doubt = failed[0] ? ` ${failed[0].file}: ${failed[0].message}` : "";
    throw new ImportError(`No menus were found in this folder.${doubt}`);
  }
  const aside = isSettled
    ? []
    : [{ message: "The only menus in this folder are among its tests or examples, so those were read." }];
  return apps.map((app) => ({ ...app, notes: [...aside, ...failed, ...app.notes] }));
}
