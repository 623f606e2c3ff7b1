import { createDesign, createNode } from "../../design/create";
import { LIMITS } from "../../design/limits";
import type { Platform } from "../../design/platforms";
import type { Design, DesignNode, NodeOf } from "../../design/types";
import { appNameFromFile } from "../app-name";
import { lineAt } from "../decode";
import { AppFiles, pathOf, stemOf } from "./project/files";
import { ImportError } from "../types";
import { nameIn, readMenuBar } from "./bar";
import { sightMenusInData } from "./data/menus";
import { explore, importedAmong } from "./explore";
import { imageOf } from "./items";
import { Machine } from "./machine";
import { SYSTEM_OF } from "./platforms";
import { OwnExport } from "./own-export";
import { TemplateItem, Reader } from "./reader";
import { popupsOf } from "./project/popups";
import { isEverShown } from "./reach";
import { readRows, titleFromName } from "./rows";
import { readSheets } from "./sheets";
import {
  type Found,
  isBar,
  isMenu,
  isPlainlyAnItem,
  placesOf,
  survey,
  titlesOf,
  useFromName,
} from "./survey";
import { APP_NAME, readingOf, Shape, type Value } from "./values";
import { foldersAround } from "./project/resolve";

const OF_ELECTRON =
  /electron|\b(accelerator|buildFromTemplate|MenuItem\w*Options)\b|\bnew Menu(Item)?\(|\.popup\w*\(\s*\[|\brole["']?\s*:/i;

const SELECTIONS = new Map(
  Object.entries({ "=== 0": "none", "=== 1": "one", "> 1": "many", "> 0": "some" } as const).map(
    ([test, selection]) => [`selectionCount ${test}`, selection],
  ),
);

/** Rows that an export shows for one size of selection become a variant again. */
function readContextRows(reader: Reader, rows: readonly Value[]): DesignNode[] {
  const runs: { selection?: NodeOf<"variant">["selection"]; rows: Value[] }[] = [];
  for (const row of rows) {
    const selection =
      row instanceof Shape && row.guard ? SELECTIONS.get(reader.machine.excerpt(row.guard.node)) : undefined;
    if (runs.length === 0 || runs.at(-1)?.selection !== selection) runs.push({ selection, rows: [] });
    runs
      .at(-1)
      ?.rows.push(selection && row instanceof Shape ? new Shape(row.node, row.fields, row.sources) : row);
  }
  return runs.flatMap(({ selection, rows }) => {
    const nodes = readRows(reader, rows, 1);
    return selection ? [createNode("variant", { selection }, nodes)] : nodes;
  });
}

function readTray(reader: Reader, tray: Shape, name: string | undefined, rows: DesignNode[]): DesignNode {
  const entry = new TemplateItem(reader, tray);
  const title = entry.string("title") || name;
  const tooltip = entry.text("toolTip") || undefined;
  return entry.became(createNode("statusMenu", { title, tooltip, image: imageOf(entry) }, rows));
}

/** In an app whose tray has no known menu, a menu that quits and is not seen to pop up is the tray's. */
function placed(menu: Found, all: readonly Found[], { paths, dialect }: AppFiles): Found {
  const byPath =
    menu.use === "context" && !menu.shownAt && !dialect ? useFromName(pathOf(menu.node)) : undefined;
  if (byPath && byPath !== "context" && !all.some(({ use }) => use === byPath))
    return { ...menu, use: byPath, isStated: true };
  if (all.some(({ use }) => use === "tray")) return menu;
  const quits = (row: Value): boolean =>
    row instanceof Shape &&
    (row.fields.get("role") === "quit" || /^Quit\b/.test(readingOf(row.fields.get("label"))));
  const mayBeTray = menu.use === "context" && !menu.isStated && menu.isBuilt && !dialect;
  return mayBeTray && menu.rows.some(quits) && [...paths].some((path) => /\b(tray|Tray)|[a-z]Tray/.test(path))
    ? { ...menu, use: "tray" }
    : menu;
}

/** Where no code pops up rows that it is given, those that a function merely returns are part of some other menu. */
function isPart({ use, isStated, isBuilt, node }: Found, files: AppFiles): boolean {
  const isLoose = use === "context" && !isStated && !isBuilt && !/context|popup/i.test(pathOf(node));
  return isLoose && popupsOf(files)?.isRelayed === false;
}

/** An app may set its Dock menu at launch and again later. The fullest gets the rows that only the others have. */
function withOneDock(menus: readonly Found[]): Found[] {
  const [dock, ...rest] = menus
    .filter(({ use }) => use === "dock")
    .sort((a, b) => b.rows.length - a.rows.length);
  const rows = [...(dock?.rows ?? [])];
  for (const row of rest.flatMap((other) => other.rows))
    if (titlesOf([row]).some((title) => !titlesOf(rows).includes(title))) rows.push(row);
  return menus
    .filter((menu) => !rest.includes(menu))
    .map((menu) => (menu === dock ? { ...menu, rows } : menu));
}

/** Why a menu's place is in doubt, if it is. */
function doubtAbout({ use, isStated, isBuilt }: Found): string | undefined {
  if (isStated) return undefined;
  if (use === "tray")
    return "The code that shows this menu was not found. It quits, so it is taken for the tray's.";
  return isBuilt
    ? undefined
    : "The code that shows these rows was not found. They are imported as a context menu.";
}

/** Of an app's many context menus, one whose function is `handleClick` or `getItems` goes by its file. */
function titleOf({ name, use, node }: Found, { machine, own }: Reader): string | undefined {
  if (use !== "context" || own || !machine.files.context.app) return titleFromName(name) || undefined;
  const idle =
    /\b(Handle|On|Display|Open|Use|Items?|Right|Click|Button|Index|Main|Menus?|Handler|Builder|Constructor|Set|Lib|Src|Source|Electron|Instance|Utils?|Contextmenu|Ev)\b/g;
  return [name, stemOf(pathOf(node))]
    .map((each) => titleFromName(each).replace(idle, "").trim().replace(/ +/g, " "))
    .find(Boolean);
}

function readSurface(reader: Reader, menu: Found, alike: readonly Found[]): DesignNode {
  const rows = menu.use === "context" ? readContextRows(reader, menu.rows) : readRows(reader, menu.rows, 1);
  const dialect = menu.use === "context" && !reader.own ? reader.machine.files.dialect : undefined;
  const title = dialect?.title(menu.name, pathOf(menu.node)) ?? titleOf(menu, reader);
  if (menu.use === "dock" && menu === alike[0]) return createNode("dockMenu", {}, rows);
  if (menu.use !== "tray")
    return createNode("contextMenu", { title, primaryAction: reader.own?.primaryActionOf(menu.name) }, rows);
  // With several trays, the file's icon and tooltip could be any one's.
  const tray = menu.holder ?? (alike.length === 1 && reader.machine.tray);
  return tray ? readTray(reader, tray, title, rows) : createNode("statusMenu", { title }, rows);
}

/** Items that went to code from outside the files, and so into none of the menus that were read. */
function noteStrayItems(reader: Reader): void {
  const { machine, places } = reader;
  const isLost = (row: Value): boolean =>
    row instanceof Shape && !places.has(row.node) && ["label", "role"].some((key) => row.fields.has(key));
  for (const [node, values] of machine.handedOver) {
    if (!values.flat().filter(isPlainlyAnItem).some(isLost)) continue;
    reader.note(
      `The items in “${machine.excerpt(node)}” go to a menu that is not in this file, so they are left out.`,
      node,
    );
  }
}

function noMenus({ first, context, dialect }: AppFiles): ImportError {
  const call = /buildFromTemplate\(/.exec(first.text);
  if (!call)
    return new ImportError(
      `No menus were found: this code has no ${dialect?.name ?? "Electron"} menu template.`,
    );
  const advice = context.app ? "" : " Import the app's folder, or the file that holds it.";
  return new ImportError(
    `No menus were found: the template comes from elsewhere.${advice}`,
    lineAt(first.text, call.index),
  );
}

/** The files to look for menus in. A web page's own menus have submenus too, but say nothing of Electron. */
function entriesOf(files: AppFiles): string[] {
  const textOf = (path: string): string =>
    path === files.first.path ? files.first.text : (files.file(path)?.text ?? "");
  const entries = [...files.entries].filter(
    (path) => path === files.first.path || files.dialect || OF_ELECTRON.test(textOf(path)),
  );
  // The app that uses an export would settle the conditions that the export keeps open.
  const own = entries.find((path) => /\bfunction menuTemplate\(\s*_?actions\b/.test(textOf(path)));
  return own
    ? [own, ...entries.filter((path) => !importedAmong(files, [path]).has(own) && path !== own)]
    : entries;
}

/** The app's menus on one platform. */
export interface Menus {
  design: Design;
  reader: Reader;
  main?: Found;
}

/** From the nearest manifest that has one, which need not be the one that names Electron. */
function productName(files: AppFiles, key = "productName"): string | undefined {
  return foldersAround(files.first.path)
    .map((folder) => files.settings<Record<string, unknown>>(`${folder}package.json`)?.[key])
    .find((name) => typeof name === "string")
    ?.slice(0, LIMITS.text);
}

/** A name that was made from a package's has lost its capitals, which the code may have: "Kilnbook" for "KilnBook". */
function respelt(name: string, files: AppFiles): string {
  if (!/^[A-Z][a-z]{2,40}$/.test(name)) return name;
  const stated = productName(files);
  if (stated?.replaceAll(" ", "").toLowerCase() === name.toLowerCase()) return stated;
  const spelling = new RegExp(`["'](${[...name].join(" ?")})["']`, "gi");
  const found = [...files.entries].flatMap((path) => [
    ...(files.script(path)?.text.matchAll(spelling) ?? []),
  ]);
  const names = found.map(([, each]) => each!).filter((each) => /^[A-Z].*[a-z]/.test(each));
  return names.includes(name) ? name : (names[0] ?? name);
}

function nameOf({ appName, files }: Machine, main: Found | undefined): string {
  const { app, fileName } = files.context;
  const stated = appName?.replaceAll(APP_NAME, "").slice(0, LIMITS.text);
  // A package's name in small letters is seldom what the app is called.
  const known = /\p{Lu}/u.test(app?.name ?? "")
    ? respelt(app!.name!, files)
    : (nameIn(main) ?? app?.name ?? (app && (productName(files) ?? productName(files, "name"))));
  return stated || (known ?? appNameFromFile(fileName));
}

function isCopyOfBar({ rows, isStated, isBuilt }: Found, all: readonly Found[]): boolean {
  const bar = titlesOf(all.find(({ use }) => use === "application")?.rows ?? []);
  const menus = titlesOf(rows.filter(isMenu));
  const shared = menus.filter((title) => bar.includes(title)).length;
  return (isBar(rows) && !isStated && !isBuilt) || (shared > 2 && shared > menus.length / 2);
}

/** Off the Mac there is no Dock, and a template that only the Mac builds is no menu. */
function isShown(menu: Found, all: readonly Found[], mac: Menus | undefined): boolean {
  // A window with no frame pops the bar up from a button, which a Mac has no need of.
  if (!mac) return menu.use !== "context" || !isCopyOfBar(menu, all);
  return menu.use !== "dock" && (menu.use !== "application" || menu.isBuilt || !mac.main?.isBuilt);
}

/** The Mac is read first, and is given to the others. */
export function readMenus(files: AppFiles, platform: Platform, mac?: Menus): Menus {
  const known = mac?.reader.machine;
  const isSame = known && !known.askedPlatform && !known.expandedRoles;
  const machine = isSame ? known : new Machine(files, SYSTEM_OF[platform]);
  const cutShort = isSame ? undefined : explore(machine, entriesOf(files), known);
  if (!isSame && !cutShort) sightMenusInData(machine);
  if (!isSame) files.dialect?.sift(machine);
  const { menus: found, others } = survey(machine);
  const own = OwnExport.of(machine);
  const all = found.filter((menu) => isShown(menu, found, mac)).map((menu) => placed(menu, found, files));
  const isTraced = !own && !files.dialect;
  const unshown = isTraced ? all.filter((menu) => !isEverShown(machine, menu)) : [];
  const shown = isTraced
    ? withOneDock(all.filter((menu) => !isPart(menu, files) && !unshown.includes(menu)))
    : all;
  const menus = shown.length > 0 || mac ? shown : all;
  if (menus.length === 0 && !mac) throw noMenus(files);

  const main = menus.find((menu) => menu.use === "application");
  const name = mac?.design.name ?? nameOf(machine, main);
  const reader = new Reader(machine, name, own, platform, mac?.reader);
  const sheets = own ? readSheets(reader, own) : [];
  const bar = main && readMenuBar(reader, main);
  const surfaces = menus
    .filter((menu) => menu !== main)
    .map((menu) => {
      const alike = menus.filter(({ use }) => use === menu.use);
      const surface = readSurface(reader, menu, alike);
      const doubt = files.context.app && !own && !files.dialect && doubtAbout(menu);
      if (doubt) reader.note(doubt, menu.node, surface);
      return surface;
    });
  for (const surface of surfaces)
    if (bar && !bar.isWhole && surface.kind === "contextMenu") surface.silenced = ["not-in-menu-bar"];

  for (const { rows } of all.filter(({ use }) => use === "dock"))
    for (const place of placesOf(rows)) reader.places.add(place);
  for (const menu of unshown) {
    for (const place of placesOf(menu.rows)) reader.places.add(place);
    const outcome = menus.includes(menu)
      ? "but it is the only one, so it is imported"
      : "so the Mac's menus lack it";
    if (!mac) reader.note(`The released app does not show this menu on a Mac, ${outcome}.`, menu.node);
  }
  noteStrayItems(reader);
  for (const { message, node } of own?.losses() ?? []) reader.note(message, node);
  for (const [node, message] of machine.assumptions)
    if (!machine.isInHelper(node)) reader.note(message, node);
  for (const rows of others) {
    reader.note("A design has one menu bar, so this other one is left out.", rows[0]!);
    for (const row of rows) reader.places.add(row);
  }
  if (cutShort)
    reader.notebook.note("The step limit was reached here, so any later menus are left out.", cutShort.at);
  const design = createDesign(name, [...(bar ? [bar.node] : []), ...surfaces, ...sheets]);
  return {
    design: { ...design, ...(bar?.language && { language: bar.language }), ...own?.languages },
    reader,
    main,
  };
}
