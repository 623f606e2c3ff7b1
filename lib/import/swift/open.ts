import { StringTables } from "../catalogs/tables";
import type { Notebook } from "../notes";
import { type AppFacts, ImportError, type ImporterContext } from "../types";
import { Declarations, type SwiftFile } from "./declarations";
import { Evaluator } from "./evaluator";
import { SwiftFiles, type SwiftText } from "./files";
import { type Parse, swiftParser } from "./parser";
import { type Surroundings, Usage } from "./usage";

/** An app's Swift, ready to be followed from the files that hold its menus. */
export interface SwiftApp {
  evaluator: Evaluator;
  /** Parsed, in the order given. In a folder, one that is broken or is for another system is left out. */
  entries: SwiftFile[];
  usage: Usage;
}

const NOT_THE_APP = /(^|\/)\w*Tests\//;
/** A folder or a file such as `iOS/`, `Kiln watchOS/` or `Sidebar+tvOS.swift`. */
const OTHER_SYSTEM = /(^|[/ +_-])(iOS|iPadOS|tvOS|watchOS|visionOS)(\/|\.swift$)/;

/** A save imports the app again for each trial, and most of its files are as they were. */
const TREES = new WeakMap<AppFacts, Map<string, { source: string; parsed: ReturnType<Parse> }>>();

/** A browser reads many files at once much faster than in turn. */
const AT_ONCE = 64;

async function textsOf({ sources, app, file }: ImporterContext): Promise<SwiftText[]> {
  const paths = app ? sources.paths.filter((path) => path.endsWith(".swift") && !NOT_THE_APP.test(path)) : [];
  const read = async (path: string): Promise<SwiftText[]> => {
    try {
      const text = await sources.peek(path);
      if (/^import PackageDescription\b/m.test(text)) return [];
      return [/[\r\0\ufeff\ufffd]/.test(text) ? await sources.file(path) : { path, text }];
    } catch (error) {
      // What is too large or is not text declares nothing, and a name that is missed gets its own note.
      if (error instanceof ImportError) return [];
      throw error;
    }
  };
  const texts: SwiftText[] = [];
  for (let from = 0; from < paths.length; from += AT_ONCE) {
    const batch = paths.slice(from, from + AT_ONCE).filter((path) => path !== file.path);
    texts.push(...(await Promise.all(batch.map(read))).flat());
  }
  return texts;
}

/** A project can have Catalyst switched on in one target and still be a Mac app, which its code then shows. */
async function isForCatalyst({ sources, app }: ImporterContext, all: readonly SwiftText[]): Promise<boolean> {
  const projects = app ? sources.paths.filter((path) => /\.(pbxproj|xcconfig)$/.test(path)) : [];
  const texts = await Promise.all(projects.map((path) => sources.peek(path).catch(() => "")));
  return (
    texts.some((text) => text.includes("SUPPORTS_MACCATALYST = YES")) &&
    !all.some(({ text }) => /\bNSApplicationDelegate|\bMenuBarExtra\b|\bNSViewRepresentable\b/.test(text))
  );
}

async function surroundingsOf({ sources, app }: ImporterContext): Promise<Surroundings | undefined> {
  if (!app || sources.skipped) return undefined;
  const { paths } = sources;
  const wired = paths.filter((path) => /\.(xib|storyboard|plist|sdef|pbxproj)$|project\.yml$/.test(path));
  const read = (path: string): Promise<string> => sources.peek(path).catch(() => "");
  // A project lists its files, which have the names of their classes.
  const wiring = async (path: string): Promise<string> =>
    path.endsWith(".pbxproj") ? ((await read(path)).match(/PrincipalClass = .*/g)?.join() ?? "") : read(path);
  return {
    isProject: paths.some((path) =>
      /\.pbxproj$|(^|\/)(Package\.swift|Project\.swift|project\.yml)$/.test(path),
    ),
    wiring: paths.some((path) => /\.mm?$/.test(path)) ? undefined : await Promise.all(wired.map(wiring)),
  };
}

/** `text` is that of `context.file`, as an importer is given it. */
export async function openSwift(
  text: string,
  context: ImporterContext,
  notebook: Notebook,
): Promise<SwiftApp> {
  const [parse, others, strings, surroundings] = await Promise.all([
    swiftParser(context.loadWasm),
    textsOf(context),
    StringTables.open(context, notebook),
    surroundingsOf(context),
  ]);
  const first: SwiftText = { path: context.file.path, text };
  const all = [first, ...others];
  const isCatalyst = await isForCatalyst(context, all);
  const forMac = isCatalyst ? all : all.filter(({ path }) => !OTHER_SYSTEM.test(path));
  const wanted = context.entries ?? [first.path];
  // An app whose menus are all in such folders is still worth reading.
  const kept = forMac.some(({ path }) => wanted.includes(path)) ? forMac : all;
  if (context.app && !TREES.has(context.app)) TREES.set(context.app, new Map());
  const trees = context.app && TREES.get(context.app);
  const byPath = new Map(kept.map((each) => [each.path, each]));
  const declarations = new Declarations(
    new SwiftFiles(kept, isCatalyst ? "catalyst" : "macOS"),
    (source, path) => {
      // A file that is parsed counts as opened, so that it is watched and may be written.
      context.sources.file(path).catch(() => undefined);
      for (const note of byPath.get(path)?.notes ?? []) notebook.notes.push({ ...note, file: path });
      const known = trees?.get(path);
      const parsed = known?.source === source ? known.parsed : parse(source, path);
      trees?.set(path, { source, parsed });
      return parsed;
    },
    notebook,
  );
  const entries = wanted.flatMap((path) => {
    const each = byPath.get(path);
    return (each && (wanted.length === 1 ? declarations.read(each) : declarations.load(each))) ?? [];
  });
  const size = entries.reduce((sum, each) => sum + each.text.length, 0);
  return {
    evaluator: new Evaluator(declarations, strings, notebook, 500_000 + 2 * size, context.app?.name),
    entries,
    usage: new Usage(declarations.texts, surroundings, notebook),
  };
}
