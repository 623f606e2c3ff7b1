import type { AppShape } from "../../design/app-shape";
import { createDesign } from "../../design/create";
import { groupBy } from "../../design/diff/order";
import { sameShortcut } from "../../design/shortcut";
import { STANDARD_ITEMS, type StandardItemId, withAppName } from "../../design/standard-items";
import { STANDARD_MENUS } from "../../design/standard-menus";
import { walk } from "../../design/tree";
import { type AnyNode, type DesignNode, type NodeOf, TEXT_FIELDS } from "../../design/types";
import { appNameFromFile } from "../app-name";
import { Notebook } from "../notes";
import { recogniseCommand } from "../standard";
import { type Importer, ImportError } from "../types";
import type { Member } from "../swift/code";
import type { SwiftFile } from "../swift/declarations";
import { openSwift, type SwiftApp } from "../swift/open";
import type { Syntax } from "../swift/parser";
import { listLanguages, translate } from "../swift/translations";
import { settleAlternates } from "./modifiers";
import { originsOf } from "./origins";
import { Scenes } from "./scenes";
import { MENU_BUTTON, SURFACE } from "./signs";
import { Surfaces } from "./surfaces";
import { Views } from "./views";

function appNameOf(
  { app }: Scenes,
  entries: readonly SwiftFile[],
  surfaces: DesignNode[],
  stated?: string,
): string | undefined {
  const [first] = surfaces[0]?.children ?? [];
  const rows = first?.kind === "menu" && first.standard === "app" ? (first.children ?? []) : [];
  const titles = rows.map(
    (row) => /^(?:About|Quit) ([^{]+?)(?:…|\.\.\.)?$/.exec(("title" in row && row.title) || "")?.[1],
  );
  // An extension of the app does not say what it conforms to.
  const type = app?.owner ?? entries.flatMap(({ types }) => types).find(({ name }) => /.App$/.test(name));
  const named = type?.name
    .slice(0, 200)
    .replace(/_?App$/, "")
    .replaceAll("_", " ");
  return stated ?? titles.find(Boolean) ?? (named || undefined);
}

/** What an export for an app without documents calls these two. */
const PRINTING = new Map<string | undefined, StandardItemId>([
  ["runPageLayout", "pageSetup"],
  ["printAction", "print"],
]);

/** A button that stands for a standard item keeps only what it does not share with it. */
function settleStandard(node: DesignNode, appName: string, { documentBased }: AppShape): void {
  if (node.kind === "menu" && node.standard && node.title === STANDARD_MENUS[node.standard].title)
    delete node.title;
  if ((node.kind !== "item" && node.kind !== "alternate") || node.title === undefined) return;
  if (
    !node.standard &&
    recogniseCommand(node.action, node.tag, node.shortcut ?? undefined).standard === "settings"
  )
    node.standard = "settings";
  if (documentBased === false && PRINTING.has(node.action)) {
    node.standard = PRINTING.get(node.action);
    delete node.action;
  }
  if (!node.standard) return;
  const { title, shortcut } = STANDARD_ITEMS[node.standard];
  if (node.title === withAppName(title, appName)) delete node.title;
  if (node.kind === "alternate") return;
  if (sameShortcut(node.shortcut, shortcut)) delete node.shortcut;
  else node.shortcut ??= null;
}

const DOCUMENT_ITEMS = ["open", "save", "saveAs", "revert", "pageSetup", "print"] as const;

/** The standard bar has the document items, but an app without documents lacks them and is free to use their keys. */
function excuseDocumentShortcuts(surfaces: DesignNode[], { evaluator, shortcutPlaces }: Views): void {
  const present = new Set<string | undefined>();
  const own: NodeOf<"item">[] = [];
  walk(
    surfaces.filter(({ kind }) => kind === "menuBar"),
    (node) => {
      if (node.kind !== "item") return;
      if (node.shortcut) own.push(node);
      else if (node.shortcut === undefined) present.add(node.standard);
    },
  );
  for (const id of DOCUMENT_ITEMS.filter((each) => present.has(each))) {
    const { title, shortcut } = STANDARD_ITEMS[id];
    const first = own.find((node) => sameShortcut(node.shortcut, shortcut));
    if (!first) continue;
    first.silenced = ["duplicate-shortcut"];
    evaluator.notebook.note(
      `The standard “${title}” has this shortcut too. The app has that item only if it has a DocumentGroup scene.`,
      shortcutPlaces.get(first) ?? { line: 1 },
      first,
    );
  }
}

/** The other files that have a `Menu`. */
function buttonFiles({ evaluator: { declarations }, entries }: SwiftApp): SwiftFile[] {
  return declarations.texts
    .matching(MENU_BUTTON)
    .filter(({ path, text }) => text.includes("SwiftUI") && !entries.some((each) => each.path === path))
    .flatMap((text) => declarations.load(text) ?? []);
}

/** Without the members that make a menu which the app never shows. */
function shownIn(files: readonly SwiftFile[], { usage }: SwiftApp): Member[] {
  const makesMenu = ({ text }: Syntax): boolean => SURFACE.test(text) || MENU_BUTTON.test(text);
  return files
    .flatMap(({ members }) => members)
    .filter(({ name, syntax }) => !name || !makesMenu(syntax) || !usage.leavesOut(syntax));
}

function refusal(finder: Surfaces, errorLine: number | undefined): ImportError {
  if (finder.calls.windowStyled.size > 0)
    return new ImportError("This Swift has no menus: its menu bar extra opens a window.");
  if (errorLine)
    return new ImportError("The Swift does not parse here, and no menus were found in the rest.", errorLine);
  return new ImportError(
    finder.calls.all.some(({ name }) => name === "MenuBarExtra")
      ? "This Swift has no menus: its menu bar extra has no items."
      : "This Swift has no menus: no Commands type, .commands block, .contextMenu, .toolbar or MenuBarExtra.",
  );
}

export const importSwiftUI: Importer = async (text, context) => {
  const { app, fileName } = context;
  const notebook = new Notebook();
  const swift = await openSwift(text, context, notebook);
  const { evaluator, entries } = swift;
  const views = new Views(evaluator);
  const scenes = new Scenes(evaluator, entries, app !== undefined);
  const finder = new Surfaces(views, scenes);
  const shape = scenes.shape();
  const surfaces = finder.read(shownIn(entries, swift), app ? shownIn(buttonFiles(swift), swift) : [], shape);
  if (surfaces.length === 0) throw refusal(finder, app ? undefined : entries[0]?.errorLine);
  for (const { path: file, errorLine: line } of entries)
    if (line) notebook.note("The Swift does not parse here. Check the menus near this line.", { file, line });
  if (!app && views.missing)
    notebook.note("This file needs others. Importing the app's folder would do better.", views.missing);

  const name = appNameOf(scenes, entries, surfaces, app?.name) ?? appNameFromFile(fileName);
  walk(surfaces, (node: AnyNode) => {
    const texts = views.trace.texts.get(node.id) ?? {};
    for (const field of TEXT_FIELDS)
      if (node[field] === texts[field]?.text) translate(node, field, texts[field]);
  });
  walk(surfaces, (node) => {
    settleAlternates(node);
    settleStandard(node, name, shape);
  });
  if (shape.documentBased === undefined) excuseDocumentShortcuts(surfaces, views);
  // The code is no proof of the app's minimum, but it does not run below this.
  const minimum = shape.observation === "observable" && { minimumMacOS: 14 };
  const design = { ...createDesign(name, surfaces), ...minimum, ...shape };
  listLanguages(design, evaluator);
  const reading = { declarations: evaluator.declarations, strings: evaluator.strings, trace: views.trace };
  // A view that several menus use says the same of each.
  const notes = app
    ? [...groupBy(notebook.notes, ({ file, line, message }) => `${file} ${line} ${message}`).values()].map(
        (same) => same[0]!,
      )
    : notebook.notes;
  return { design, notes, origins: originsOf(surfaces, reading) };
};
