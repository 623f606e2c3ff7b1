import { folderOf, joinPath, nameOf } from "./paths";
import { parsePlist, type Plist } from "./plist";

/** An app that an Xcode project builds. */
export interface Target {
  name: string;
  /** The folder around the project. */
  root: string;
  /** A build setting of its release, with those that it refers to filled in. */
  setting(name: string): string | undefined;
  expand(text: string): string | undefined;
  /** Whether it, or a framework that it is built with, has a file. */
  has(path: string): boolean;
  /** The file names of the frameworks and libraries that it is built with, which another project may make. */
  links: string[];
  /** Another app carries it, as a login item or a helper. */
  isEmbedded: boolean;
}

/** A framework or a library that an Xcode project builds. */
export interface Library extends Pick<Target, "has" | "links"> {
  product?: string;
}

export interface XcodeProject {
  apps: Target[];
  libraries: Library[];
  language?: string;
  languages: string[];
}

type Item = Map<string, Plist>;

const text = (item: Item | undefined, key: string): string | undefined => {
  const value = item?.get(key);
  return typeof value === "string" ? value : undefined;
};

const texts = (item: Item | undefined, key: string): string[] => {
  const value = item?.get(key);
  return Array.isArray(value) ? value.filter((each) => typeof each === "string") : [];
};

const inner = (item: Plist | undefined, key: string): Item | undefined => {
  const value = item instanceof Map ? item.get(key) : undefined;
  return value instanceof Map ? value : undefined;
};

class Objects {
  private readonly paths = new Map<Item, string>();

  constructor(
    private readonly all: Item | undefined,
    readonly root: string,
  ) {}

  one(item: Item | undefined, key: string): Item | undefined {
    return inner(this.all, text(item, key) ?? "");
  }

  many(item: Item | undefined, key: string): Item[] {
    return texts(item, key).flatMap((id) => inner(this.all, id) ?? []);
  }

  place(item: Item | undefined, folder: string): void {
    if (!item || this.paths.has(item)) return;
    const from = text(item, "sourceTree") === "SOURCE_ROOT" ? this.root : folder;
    const path = joinPath(from, text(item, "path") ?? "");
    this.paths.set(item, path);
    for (const child of this.many(item, "children")) this.place(child, path);
  }

  pathOf(item: Item | undefined): string | undefined {
    return item && this.paths.get(item);
  }

  /** What a target's build phases name. A localised file is a group of its versions. */
  built(target: Item): Item[] {
    return this.many(target, "buildPhases")
      .flatMap((phase) => this.many(phase, "files"))
      .flatMap((file) => this.one(file, "fileRef") ?? [])
      .flatMap((file) => [file, ...this.many(file, "children")]);
  }

  /** From Xcode 16, a target has whole folders. An exception takes a file out of one, or out of another's into it. */
  exceptions(target: Item): string[] {
    return [...this.paths].flatMap(([group, path]) =>
      this.many(group, "exceptions")
        .filter((each) => this.one(each, "target") === target)
        .flatMap((each) => texts(each, "membershipExceptions"))
        .map((file) => joinPath(path, file.replace(/^\/Localized: ?/, ""))),
    );
  }

  release(owner: Item | undefined): Item | undefined {
    const all = this.many(this.one(owner, "buildConfigurationList"), "buildConfigurations");
    return all.find((each) => text(each, "name") === "Release") ?? all.at(-1);
  }
}

function membership(objects: Objects, target: Item): (path: string) => boolean {
  const files = new Set(objects.built(target).map((file) => objects.pathOf(file)));
  const folders = objects
    .many(target, "fileSystemSynchronizedGroups")
    .map((group) => `${objects.pathOf(group)}/`);
  const exceptions = new Set(objects.exceptions(target));
  return (path) =>
    files.has(path.replace(/(?<=\.nib)\/.*/, "")) ||
    folders.some((folder) => path.startsWith(folder)) !== exceptions.has(path);
}

/** The settings of an `.xcconfig` file, and of those that it includes. */
async function readConfig(
  path: string | undefined,
  read: (path: string) => Promise<string>,
  seen = new Set<string>(),
): Promise<Item> {
  const settings: Item = new Map();
  if (!path || seen.has(path)) return settings;
  seen.add(path);
  for (const [, included, key, value] of (await read(path)).matchAll(
    /^#include\??[ \t]*"(.*)"|^(\w+)[ \t]*=(.*)/gm,
  )) {
    if (key) settings.set(key, value!.replace(/\/\/.*|;\s*$/, "").trim());
    else
      for (const entry of await readConfig(joinPath(folderOf(path), included!), read, seen))
        settings.set(...entry);
  }
  return settings;
}

/** `read` gives an empty text for a file that is not there. */
export async function readXcodeProject(
  path: string,
  read: (path: string) => Promise<string>,
): Promise<XcodeProject> {
  const file = parsePlist(await read(path));
  const objects = new Objects(inner(file, "objects"), folderOf(folderOf(path)));
  const project = objects.one(file instanceof Map ? file : undefined, "rootObject");
  objects.place(
    objects.one(project, "mainGroup"),
    joinPath(objects.root, text(project, "projectDirPath") ?? ""),
  );

  const layersOf = async (owner: Item | undefined): Promise<(Item | undefined)[]> => {
    const release = objects.release(owner);
    const anchor = objects.pathOf(objects.one(release, "baseConfigurationReferenceAnchor"));
    const config =
      objects.pathOf(objects.one(release, "baseConfigurationReference")) ??
      (anchor && joinPath(anchor, text(release, "baseConfigurationReferenceRelativePath") ?? ""));
    return [inner(release, "buildSettings"), await readConfig(config, read)];
  };
  const targets = objects.many(project, "targets");
  const isA = (target: Item, type: RegExp): boolean => type.test(text(target, "productType") ?? "");
  const applications = targets.filter((target) => isA(target, /\.application$/));
  const carried = new Set(applications.flatMap((target) => objects.built(target)));
  const shared = await layersOf(project);
  const libraries = targets.filter((target) => isA(target, /\.(framework|library)/));
  const linksOf = (target: Item): string[] =>
    objects
      .built(target)
      .map((file) => nameOf(text(file, "path") ?? ""))
      .filter((name) => /\.(framework|a|dylib)$/.test(name));

  const apps = applications.map(async (target): Promise<Target> => {
    const name = text(target, "name") ?? "";
    const layers = [
      ...(await layersOf(target)),
      ...shared,
      new Map(
        Object.entries({
          TARGET_NAME: name,
          PROJECT_NAME: nameOf(folderOf(path)).replace(/\.xcodeproj$/, ""),
        }),
      ),
    ];
    const raw = (key: string): string | undefined => layers.map((layer) => text(layer, key)).find(Boolean);
    const expand = (value: string | undefined): string | undefined => {
      for (let round = 0; round < 5 && value?.includes("$") && value.length < 1000; round++)
        value = value.replace(
          /\$[({](\w+)[\w:]{0,40}[)}]/g,
          (whole, key: string) => raw(key)?.slice(0, 200) ?? whole,
        );
      return value && !/\$[({]/.test(value) ? value : undefined;
    };
    const linked = new Set([target]);
    for (const each of linked) {
      const built = objects.built(each);
      const needed = objects.many(each, "dependencies").map((link) => objects.one(link, "target"));
      for (const other of libraries)
        if (needed.includes(other) || built.includes(objects.one(other, "productReference")!))
          linked.add(other);
    }
    const members = [...linked].map((each) => membership(objects, each));
    return {
      name,
      root: objects.root,
      expand,
      setting: (key) => expand(raw(key)?.replace(/^\$[({](SRCROOT|PROJECT_DIR)[)}]\//, "")),
      has: (member) => members.some((has) => has(member)),
      links: [...linked].flatMap(linksOf),
      isEmbedded: carried.has(objects.one(target, "productReference")!),
    };
  });
  return {
    apps: await Promise.all(apps),
    libraries: libraries.map((target) => ({
      product: text(objects.one(target, "productReference"), "path"),
      has: membership(objects, target),
      links: linksOf(target),
    })),
    language: text(project, "developmentRegion"),
    languages: texts(project, "knownRegions"),
  };
}
