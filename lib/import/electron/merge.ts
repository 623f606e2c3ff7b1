// Reads the app for Windows and Linux too, and makes one design of the three.
import { LIMITS } from "../../design/limits";
import { type Platform, PLATFORM_NAMES } from "../../design/platforms";
import { walk } from "../../design/tree";
import type { AnyNode, Design, Note } from "../../design/types";
import { mergePlatforms, type PlatformImport } from "../platforms";
import { ImportError } from "../types";
import { noteLeftOutRows } from "./left-out";
import { type Menus, readMenus } from "./menus";
import { originsOf, type ItemDetail } from "./origins";
import type { AppFiles } from "./project/files";
import { translate } from "./project/translate";
import { Syntax } from "./syntax";
import { canHave } from "../platform-values";

/** Three platforms take four times as long as one, and no real app comes near this many rows. */
const MOST_MERGED = 4000;
const TOO_MANY = "The menus are too many to read for Windows and Linux too, so only the Mac's are imported.";

function sizeOf({ children }: Design): number {
  let size = 0;
  walk(children, () => void size++);
  return size;
}

function otherPlatforms({ reader }: Menus): Platform[] {
  const { machine, own, mentionsOthers } = reader;
  // An export has branches for every platform, and says which its design ships on.
  const stated = own && (/^\/\/ For ((macOS|Windows|Linux).*)\.$/m.exec(own.text)?.[1] ?? "");
  // Code that never asks for the platform, and has no `CmdOrCtrl` and no mnemonic, was written for the Mac alone.
  const isForAll = machine.askedPlatform || mentionsOthers;
  return (["windows", "linux"] as const).filter((each) => stated?.includes(PLATFORM_NAMES[each]) ?? isForAll);
}

/** Where the app's translations did not come in, the keys are what an export has to keep. */
function keepKeys(design: Design, all: readonly Menus[]): void {
  const titles = all.flatMap(({ reader }) => reader.messages.filter(({ field }) => field === "title"));
  const keys = new Map(titles.map(({ node, message }) => [node.id, message.key]));
  if (design.languages || keys.size === 0) return;
  walk<AnyNode>(design.children, (node) => {
    const key = keys.get(node.id);
    if (key && key.length <= LIMITS.text && canHave(node, "translationKey")) node.translationKey = key;
  });
}

async function readOthers(files: AppFiles, mac: Menus): Promise<Menus[]> {
  const others: Menus[] = [];
  const platforms = otherPlatforms(mac);
  if (platforms.length > 0 && sizeOf(mac.design) > MOST_MERGED) {
    mac.reader.notebook.note(TOO_MANY, { line: 1 });
    return [];
  }
  for (const platform of platforms) {
    try {
      const menus = await files.settle(() => readMenus(files, platform, mac));
      if (menus.design.children.length > 0) others.push(menus);
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      const message = `The menus of ${PLATFORM_NAMES[platform]} are left out. ${error.message}`;
      mac.reader.notebook.note(message, { line: error.line ?? 1 });
    }
  }
  return others;
}

export async function importPlatforms(files: AppFiles, mac: Menus): Promise<PlatformImport<ItemDetail>> {
  const all = [mac, ...(await readOthers(files, mac))];
  await translate(all);
  await noteLeftOutRows(files, all);
  const syntax = new Syntax(files);
  // What is said of a line for the Mac is not said again in other words for Windows.
  const placeOf = ({ file, line, rule }: Note): string => `${file} ${line} ${rule}`;
  const said = new Set(mac.reader.notebook.notes.map(placeOf));
  const imports = all.map(({ design, reader }): [Platform, PlatformImport<ItemDetail>] => {
    const notes = reader.notebook.notes.filter((note) => reader === mac.reader || !said.has(placeOf(note)));
    return [reader.platform, { design, notes, origins: originsOf(design, reader, syntax) }];
  });
  const [, alone] = imports[0]!;
  const isExport = mac.reader.own !== undefined;
  const merged =
    imports.length > 1 ? mergePlatforms<ItemDetail>(Object.fromEntries(imports), { isExport }) : alone;
  const fits = merged === alone || sizeOf(merged.design) <= LIMITS.nodes;
  const imported = fits ? merged : { ...alone, notes: [...alone.notes, { message: TOO_MANY, line: 1 }] };
  keepKeys(imported.design, all);
  // A handler's place was for the merge. An action is only a name for it, which the editor is not to mark as computed.
  for (const { properties } of imported.origins?.values() ?? []) delete properties?.action;
  return imported;
}
