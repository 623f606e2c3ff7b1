import { parse } from "jsonc-parser";
import { LIMITS } from "../../design/limits";
import { isRecord } from "../../design/migrations";
import { LANGUAGE_CODE } from "../../design/schema";
import type { AppFacts } from "../types";
import { folderOf, foldersAround, joinPath, nameOf } from "./paths";
import { plistStrings } from "./plist";
import { type Library, readXcodeProject, type Target, type XcodeProject } from "./xcode";

/** Formats that can make up one app. Apple's go together, and any other stands alone. */
export type Family = string;
export const APPLE = "apple";

/** An app as its manifest describes it. */
export interface Project {
  family: Family;
  facts: AppFacts;
  /** Tells it from other apps of its name. */
  target?: string;
  /** Present if the manifest lists its files. Otherwise it has those of its folder. */
  has?(path: string): boolean;
  /** A helper, or an app for another system. */
  isMinor?: boolean;
  /** The interface file that it starts with, without its ending. */
  mainFile?: string;
}

/** Gives an empty text for a file that is missing or unreadable. */
type Read = (path: string) => Promise<string>;

const OLD_NAMES = new Map(
  Object.entries({
    English: "en",
    French: "fr",
    German: "de",
    Japanese: "ja",
    Spanish: "es",
    Italian: "it",
    Dutch: "nl",
  }),
);

function languageCode(region = ""): string | undefined {
  const code = OLD_NAMES.get(region) ?? region.replaceAll("_", "-");
  return LANGUAGE_CODE.test(code) && code !== "mul" ? code : undefined;
}

interface Stated {
  name?: unknown;
  minimum?: unknown;
  language?: string;
  languages?: unknown;
}

function factsOf(root: string, stated: Stated): AppFacts {
  const name = typeof stated.name === "string" ? stated.name.trim().slice(0, 200) : "";
  // A design knows nothing older than macOS 11.
  const minimum = Math.max(parseFloat(String(stated.minimum)), 11);
  const language = languageCode(stated.language);
  const listed: unknown[] = Array.isArray(stated.languages) ? stated.languages : [];
  const languages = [...new Set(listed.flatMap((each) => languageCode(String(each)) ?? []))]
    .filter((each) => each !== (language ?? "en"))
    .slice(0, LIMITS.languages);
  return {
    root,
    ...(name && { name }),
    ...(minimum <= 99 && { minimumMacOS: minimum }),
    ...(language && { language }),
    ...(languages.length > 0 && { languages }),
  };
}

function at(json: unknown, path: string): unknown {
  return path.split(".").reduce((value, key) => (isRecord(value) ? value[key] : undefined), json);
}

/** `note-taker` and `@acme/note-taker-desktop` are Note Taker. */
function nameFromPackage(name: unknown): string | undefined {
  if (typeof name !== "string") return undefined;
  const [, scope = "", own = ""] = /^(?:@(.*)\/)?(.*)$/s.exec(name)!;
  const words = own.replace(/(^|[-_])(desktop|electron|app)$/, "") || scope || own;
  return words.replace(/[-_]+/g, " ").replace(/(^| )\p{Ll}/gu, (first) => first.toUpperCase());
}

function fromInfo(info: string, expand: Target["expand"]): Stated & { mainFile?: string } {
  const first = (...keys: string[]): string | undefined =>
    keys.flatMap((key) => plistStrings(info, key).map(expand)).find(Boolean);
  return {
    // The menu bar shows the short name.
    name: first("CFBundleName", "CFBundleDisplayName"),
    minimum: first("LSMinimumSystemVersion"),
    language: first("CFBundleDevelopmentRegion"),
    languages: plistStrings(info, "CFBundleLocalizations"),
    mainFile: first("NSMainStoryboardFile", "NSMainNibFile"),
  };
}

const plain: Target["expand"] = (text) => (/\$[({]/.test(text) ? undefined : text);

/** Each Swift package's folder, with the folders of its programs, which no app can link. */
type Packages = Map<string, string[]>;

function programsIn(root: string, manifest: string): string[] {
  return manifest
    .split(/\.(?=(?:target|\w+Target|plugin|macro)\()/)
    .filter((target) => target.startsWith("executableTarget("))
    .map((target) => /\bpath:\s*"([^"]*)"/.exec(target)?.[1] ?? `Sources/${/"([^"]*)"/.exec(target)?.[1]}`)
    .map((path) => `${joinPath(root, path)}/`)
    .filter((folder) => folder !== root && folder !== `${root}Sources/`);
}

/** A package's demos and tools may have Xcode projects of their own, beside its targets. */
function projectsIn(root: string, manifest: string, projects: readonly string[]): string[] {
  const targets = [...manifest.matchAll(/\bpath:\s*"(?!\.\.)([^"]*)"/g)].map(([, path]) => path!);
  const folders = ["Sources", ...targets].map((path) => `${joinPath(root, path)}/`);
  return projects.filter(
    (project) =>
      project.startsWith(root) &&
      project !== root &&
      !folders.some((folder) => folder.startsWith(project) || project.startsWith(folder)),
  );
}

async function fromTarget(
  target: Target,
  xcode: XcodeProject,
  packages: Packages,
  read: Read,
): Promise<Project> {
  const { root, setting } = target;
  const info = fromInfo(await read(joinPath(root, setting("INFOPLIST_FILE") ?? "")), target.expand);
  // A package around the project has only its Sources, unless the project is among those.
  const isPackages = (folder: string, path: string): boolean =>
    !root.startsWith(folder) ||
    (folder !== root && path.startsWith(`${folder}Sources/`) && !root.startsWith(`${folder}Sources/`));
  const systems = setting("SUPPORTED_PLATFORMS") ?? setting("SDKROOT") ?? "macosx";
  const isForMac = /macosx|auto/.test(systems) || setting("SUPPORTS_MACCATALYST") === "YES";
  return {
    family: APPLE,
    target: target.name,
    facts: factsOf(root, {
      name:
        info.name ?? setting("INFOPLIST_KEY_CFBundleDisplayName") ?? setting("PRODUCT_NAME") ?? target.name,
      minimum:
        info.minimum ?? (/macosx|auto/.test(systems) ? setting("MACOSX_DEPLOYMENT_TARGET") : undefined),
      language: info.language ?? xcode.language,
      languages: [...(info.languages as string[]), ...xcode.languages],
    }),
    // Xcode does not list the files of a local package.
    has: (path) =>
      target.has(path) ||
      foldersAround(path).some(
        (folder) =>
          packages.get(folder)?.every((program) => !path.startsWith(program)) && isPackages(folder, path),
      ),
    isMinor: target.isEmbedded || !isForMac,
    mainFile:
      info.mainFile ??
      setting("INFOPLIST_KEY_NSMainStoryboardFile") ??
      setting("INFOPLIST_KEY_NSMainNibFile"),
  };
}

/** In a workspace, an app is also built from the frameworks of the projects beside its own. */
function withLibraries(target: Target, libraries: readonly Library[]): Target {
  const names = new Set(target.links);
  const linked = [target.has];
  for (const name of names) {
    for (const { has, links } of libraries.filter(({ product }) => product === name)) {
      linked.push(has);
      for (const link of links) names.add(link);
    }
  }
  return { ...target, has: (path) => linked.some((has) => has(path)) };
}

function fromSwiftPackage(text: string): Stated {
  const [, major, minor] = /\.macOS\(\s*(?:\.v|")(\d+)(?:[._](\d+))?/.exec(text) ?? [];
  return {
    name: /\bPackage\(\s*name:\s*"([^"\\]+)"/.exec(text)?.[1]?.replace(/(?<=.)Package$/, ""),
    minimum: `${major}.${minor ?? 0}`,
    language: /\bdefaultLocalization:\s*"([\w-]+)"/.exec(text)?.[1],
  };
}

/** Tuist's manifest or XcodeGen's. */
async function fromGenerator(read: Read): Promise<Stated> {
  const text = (await read("Project.swift")) || (await read("project.yml"));
  return {
    name: /(?:\bProject\(\s*|^)name: *["']?([^"'\n]+)/m.exec(text)?.[1],
    minimum: /(?:\bmacOS(?:\(|: *)|\bMACOSX_DEPLOYMENT_TARGET: *|\bdeploymentTarget: *)["']?(\d[\d.]*)/.exec(
      text,
    )?.[1],
  };
}

async function appleProjects(paths: readonly string[], read: Read): Promise<Project[]> {
  const named = (pattern: RegExp): string[] => paths.filter((path) => pattern.test(path));
  const packages: Packages = new Map();
  const described = named(/\.xcodeproj\/project\.pbxproj$/);
  const roots = described.map((path) => folderOf(folderOf(path)));
  for (const path of named(/(^|\/)Package\.swift$/)) {
    const [root, manifest] = [folderOf(path), await read(path)];
    packages.set(root, [...programsIn(root, manifest), ...projectsIn(root, manifest, roots)]);
  }
  const projects: Project[] = [];
  const xcodes: XcodeProject[] = [];
  for (const path of described) xcodes.push(await readXcodeProject(path, read));
  for (const xcode of xcodes) {
    const libraries = xcodes.flatMap((other) => (other === xcode ? [] : other.libraries));
    for (const target of xcode.apps)
      projects.push(await fromTarget(withLibraries(target, libraries), xcode, packages, read));
  }
  const isTaken = (path: string): boolean =>
    projects.some(({ has, facts }) => has && path.startsWith(facts.root));

  // Without an Xcode project, as when a tool generates it.
  const infos: (Stated & { path: string; mainFile?: string })[] = [];
  for (const path of named(/(^|[/-])Info\.plist$/).filter((each) => !isTaken(each))) {
    const text = await read(path);
    if (!/<key>(NSExtension|XPCService)<|<string>(FMWK|BNDL)</.test(text))
      infos.push({ ...fromInfo(text, plain), path });
  }
  const found: Project[] = [];
  for (const root of [...packages.keys()].filter((each) => !isTaken(each))) {
    const text = await read(`${root}Package.swift`);
    if ((root || projects.length > 0) && !/\.executable(Target)?\(/.test(text)) continue;
    const own = fromSwiftPackage(text);
    const info = infos.find(({ path }) => path.startsWith(root));
    const stated = {
      ...info,
      name: info?.name ?? own.name,
      minimum: info?.minimum ?? own.minimum,
      language: info?.language ?? own.language,
    };
    found.push({ family: APPLE, facts: factsOf(root, stated), mainFile: info?.mainFile });
  }
  const loose = infos.filter(({ path }) => !found.some(({ facts }) => path.startsWith(facts.root)));
  const generated = projects.length === 0 ? await fromGenerator(read) : {};
  if (generated.name) {
    const stated = {
      ...generated,
      ...(loose.length === 1 && { language: loose[0]!.language, languages: loose[0]!.languages }),
    };
    const apart = found.filter(({ facts }) => facts.root);
    return [
      { family: APPLE, facts: factsOf("", stated), mainFile: loose.find((info) => info.mainFile)?.mainFile },
      ...apart,
    ];
  }
  for (const info of loose) {
    const home = folderOf(info.path).replace(
      /(?<=^|\/)(Resources|Support|Supporting Files|SupportingFiles)\/$/,
      "",
    );
    const root = loose.length === 1 && projects.length + found.length === 0 ? "" : home;
    found.push({ family: APPLE, facts: factsOf(root, info), mainFile: info.mainFile });
  }
  return [...projects, ...found];
}

const PACKAGER =
  /^([^/]+\/)?\.?(electron-builder|builder\.config|(forge|vue|quasar|nuxt)\.conf)[\w.-]*\.(ya?ml|json5?|[cm]?[jt]s)$/;
const PART_OF_AN_APP = /^((Electron|Desktop|Main|Process|Core|Shell) ?)+$/;
const OTHER_BUILD = /\b(dev|nightly|beta|canary|test|old|win(32|dows)?|appx|snap)\b/;

/** The texts of a packager's settings, the plainest name first. */
async function packagerSettings(root: string, paths: readonly string[], read: Read): Promise<string> {
  const files = paths
    .flatMap((path) => (path.startsWith(root) ? path.slice(root.length) : []))
    .filter((path) => PACKAGER.test(path) && !OTHER_BUILD.test(path))
    .filter((path) => !folderOf(path) || !paths.includes(`${root}${folderOf(path)}package.json`))
    .sort((a, b) => a.length - b.length);
  return (await Promise.all(files.slice(0, 5).map((path) => read(root + path)))).join("\n");
}

/** A plain text that YAML, JSON or a script gives a key. */
function settingIn(text: string, key: string): string | undefined {
  const quoted = new RegExp(`^(?! *(?://|#)).{0,200}?\\b${key}["']? *[:=] *(["'])([^\\n$\\\\]+?)\\1`, "m");
  return quoted.exec(text)?.[2] ?? new RegExp(`^ *${key}: *([\\p{L}\\d][^\\n#$,?(]*)$`, "mu").exec(text)?.[1];
}

/** A checkout's name often sets it apart from the installed app, and the release script takes that off. */
function asReleased(name: unknown): unknown {
  return typeof name === "string"
    ? name.replace(/(?<=\p{Ll})Development$|[-_ ]\(?([Ii]n )?[Dd]ev(elopment)?\)?$/u, "")
    : name;
}

async function electronProject(path: string, paths: readonly string[], read: Read): Promise<Project[]> {
  const text = await read(path);
  if (!text.includes("electron")) return [];
  const json: unknown = parse(text);
  const needs = ["dependencies", "devDependencies", "optionalDependencies"].flatMap((key) =>
    Object.keys(at(json, key) ?? {}),
  );
  if (
    !needs.some((name) => /^(electron(-nightly|-prebuilt|-builder|-vite)?|@electron-forge\/cli)$/.test(name))
  )
    return [];
  const root = folderOf(path);
  // electron-builder's two layouts keep the app's own manifest apart.
  const apart: unknown = parse(
    (await read(`${root}app/package.json`)) || (await read(`${root}release/app/package.json`)),
  );
  const settings = await packagerSettings(root, paths, read);
  const stated = [apart, json, at(json, "build")].map((each) => at(each, "productName")).find(Boolean);
  const name = asReleased(stated ?? settingIn(settings, "productName") ?? nameFromPackage(at(json, "name")));
  const minimum = at(json, "build.mac.minimumSystemVersion") ?? settingIn(settings, "minimumSystemVersion");
  return [{ family: "electron", facts: factsOf(root, { name, minimum }) }];
}

async function tauriProject(path: string, read: Read): Promise<Project> {
  const folder = folderOf(path);
  const text = await read(path);
  // A project often keeps a development name in the main file, and the released app's in one that overrides it.
  const overrides = ["release", "prod", "production"].flatMap((name) => [`conf.${name}`, `${name}.conf`]);
  const texts = await Promise.all(
    [...overrides, "macos.conf"].map((name) => read(`${folder}tauri.${name}.json`)),
  );
  const layers = [...texts, text].map((each): unknown => parse(each));
  const stated = (...keys: string[]): unknown =>
    layers.flatMap((json) => keys.map((key) => at(json, key))).find(Boolean);
  // JSON5 and TOML spell these two much as JSON does.
  const loosely = (key: string): string | undefined =>
    new RegExp(`\\b${key}["']? *[:=] *["']([^"'\\n]+)`, "i").exec(text)?.[1];
  const facts = factsOf(nameOf(folder) === "src-tauri" ? folderOf(folder) : folder, {
    name: stated("productName", "package.productName") ?? loosely("product-?Name"),
    minimum:
      stated("bundle.macOS.minimumSystemVersion", "tauri.bundle.macOS.minimumSystemVersion") ??
      loosely("minimum-?System-?Version"),
  });
  return { family: "tauri", facts };
}

/** The apps that a folder's manifests describe. */
export async function readProjects(paths: readonly string[], read: Read): Promise<Project[]> {
  const projects = await appleProjects(paths, read);
  for (const path of paths) {
    if (/(^|\/)package\.json$/.test(path)) projects.push(...(await electronProject(path, paths, read)));
    else if (/(^|\/)(tauri\.conf\.json5?|Tauri\.toml)$/.test(path))
      projects.push(await tauriProject(path, read));
  }
  // The main process may be a package of its own, beside the one that is shipped.
  const electron = projects.filter(({ family }) => family === "electron");
  const [shipped, ...more] = electron.filter(({ facts }) => facts.name && !PART_OF_AN_APP.test(facts.name));
  for (const { facts } of shipped && more.length === 0 ? electron : []) facts.name = shipped!.facts.name;
  return projects;
}
