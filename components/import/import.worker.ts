import { DesignError } from "@/lib/design/errors";
import type { Design } from "@/lib/design/types";
import { filesOf, importFile, importSources, type Opened } from "@/lib/import";
import { COMPILED_NIB } from "@/lib/import/decode";
import type { FolderChoice } from "@/lib/import/find";
import type { Progress } from "@/lib/import/folder/apps";
import type { Watcher } from "@/lib/import/folder/open";
import { assertImportSize } from "@/lib/import/limits";
import { lossesIn } from "@/lib/import/notes";
import type { ChangeReport } from "@/lib/import/patch/report";
import { Sources } from "@/lib/import/sources";
import {
  AppRefusal,
  type ImportContext,
  type Imported,
  ImportError,
  UnreadableFolder,
} from "@/lib/import/types";
import type { KeptSource } from "../session/kept-sources";

/** A folder comes as the port on which the page lends it. */
export interface ReadTask {
  source: File | MessagePort | string;
  name: string;
  choice: FolderChoice;
}

/** A folder's apps, and the one that was tried. */
export interface Apps {
  labels: string[];
  chosen: string;
}

export interface Read extends Imported {
  /** In a folder or a zip, the files that the menus and their titles came from. */
  files?: string[];
  apps?: Apps;
  /** What planning needs later. Absent for pasted text and for a design's JSON. */
  kept?: Omit<KeptSource, "base">;
}

/** Sent while a folder is searched, ahead of the reply. */
export interface Interim {
  progress?: Progress;
  /** It may lack menus. */
  firstLook?: Read;
}

export interface PlanTask {
  /** Absent if it is that of the task before. */
  kept?: KeptSource;
  design: Design;
  wantsFiles?: boolean;
}

export interface FilePlan {
  report: ChangeReport;
  /** One file under its own name, or a zip of several. */
  updated?: { name: string; bytes: Uint8Array };
  patch?: Blob;
}

export type Reply<T> = T | { error: string; apps?: Apps };

// The bundler turns these into files on this host.
const WASM = {
  "web-tree-sitter": new URL("web-tree-sitter/web-tree-sitter.wasm", import.meta.url),
  "tree-sitter-swift": new URL("@repomix/tree-sitter-wasms/out/tree-sitter-swift.wasm", import.meta.url),
  "tree-sitter-rust": new URL("@repomix/tree-sitter-wasms/out/tree-sitter-rust.wasm", import.meta.url),
};

const loadWasm: ImportContext["loadWasm"] = async (name) => {
  const response = await fetch(new URL(WASM[name].pathname, location.origin));
  if (!response.ok) throw new Error(`the server answered ${response.status} for the parser`);
  return new Uint8Array(await response.arrayBuffer());
};

let planning: { kept: KeptSource; opened: Opened } | undefined;

async function plan({ kept: given, design, wantsFiles }: PlanTask): Promise<FilePlan> {
  const { planAndReport } = await import("@/lib/import/patch/report");
  const { followSources } = await import("@/lib/import/patch/follow");
  if (given) {
    const sources = new Sources([...given.files.keys()], async (path) => given.files.get(path)!);
    planning = { kept: given, opened: await importSources(sources, given.from, { loadWasm }) };
  }
  const { kept, opened } = planning!;
  const followed = await followSources(opened, { base: kept.base, design });
  const { plan, report } = await planAndReport(opened, followed, { loadWasm });
  if (!wantsFiles) return { report };

  const patch = new Blob(plan.files.map((file) => file.patch as BlobPart));
  const { path, after: bytes } = plan.files[0] ?? { path: opened.file.path, after: opened.file.bytes };
  if (plan.files.length <= 1) return { report, patch, updated: { name: path.split("/").at(-1)!, bytes } };
  const { zipSync } = await import("fflate");
  const zip = zipSync(Object.fromEntries(plan.files.map((file) => [file.path, file.after])));
  return { report, patch, updated: { name: `${kept.name.replace(/\.zip$/i, "")}-changes.zip`, bytes: zip } };
}

const PROGRESS_MS = 200;

/** A zip is one file to the browser, and up to this many files in it are searched in about half a second. */
const FEW_IN_A_ZIP = 3000;

async function readOf(
  opened: Opened & { apps?: string[] },
  name: string,
  isFirstLook = false,
): Promise<Read> {
  const { design, sources, from, apps } = opened;
  const files = new Map<string, Uint8Array>();
  for (const path of sources.opened) {
    const file = await sources.file(path).catch(() => undefined);
    if (file) files.set(path, file.bytes);
  }
  return {
    design,
    notes: lossesIn(opened.notes),
    ...(apps &&
      typeof from !== "string" && { files: filesOf(opened), apps: { labels: apps, chosen: from.label } }),
    ...(design.importedFrom && { kept: { name, files, from, isFirstLook } }),
  };
}

function watcher({ source, name, choice }: ReadTask): Watcher {
  const tell = (interim: Interim): void => postMessage({ interim });
  let told = performance.now();
  return {
    onSearch(progress) {
      if (performance.now() - told < PROGRESS_MS && progress.searched < progress.total) return;
      told = performance.now();
      tell({ progress });
    },
    onFirstLook: async (opened) => tell({ firstLook: await readOf(opened, name, true) }),
    // An earlier design may have begun as the first look at the unpacked folder.
    ...(source instanceof File && !choice.earlier && { few: FEW_IN_A_ZIP }),
  };
}

async function open(task: ReadTask & { source: File | MessagePort }): Promise<Opened & { apps?: string[] }> {
  const { source, name, choice } = task;
  const head = source instanceof File && (await source.slice(0, 2).text());
  if (source instanceof File && head !== "PK") {
    assertImportSize(source.size);
    return importSources(Sources.of({ [name]: new Uint8Array(await source.arrayBuffer()) }), name, {
      loadWasm,
    });
  }
  const { borrowFolder, hiddenFileNotes, unzipped } = await import("./borrowFolder");
  const { openTree } = await import("@/lib/import/folder/open");
  const tree = await (source instanceof File ? unzipped(source) : borrowFolder(source));
  const { opened } = await openTree(tree, { loadWasm }, choice, watcher(task));
  if (source instanceof File) return opened;
  return { ...opened, notes: [...opened.notes, ...(await hiddenFileNotes(tree, navigator.userAgent))] };
}

async function read(task: ReadTask): Promise<Read> {
  const { source, name } = task;
  if (typeof source === "string") return importFile(source, { loadWasm });
  if (/\.(nib|storyboardc)$/i.test(name) && !(source instanceof File)) throw new ImportError(COMPILED_NIB);
  return readOf(await open({ ...task, source }), name);
}

async function answer(task: ReadTask | PlanTask): Promise<Reply<Read | FilePlan>> {
  try {
    return await ("design" in task ? plan(task) : read(task));
  } catch (error) {
    if (error instanceof AppRefusal)
      return { error: error.message, apps: { labels: error.apps, chosen: error.app } };
    if (error instanceof ImportError || error instanceof DesignError || error instanceof UnreadableFolder)
      return { error: error.message };
    // A folder that is pasted comes as a file that cannot be read.
    if (error instanceof DOMException && "source" in task)
      return { error: "The file could not be read. If it is a folder, drop it or choose it as a folder." };
    return { error: `The import failed: ${error instanceof Error ? error.message : String(error)}` };
  }
}

addEventListener("message", async ({ data }: MessageEvent<ReadTask | PlanTask>) =>
  postMessage(await answer(data)),
);
