import { createDesign } from "../../design/create";
import { sameShortcut } from "../../design/shortcut";
import { STANDARD_ITEMS, withAppName } from "../../design/standard-items";
import { STANDARD_MENUS } from "../../design/standard-menus";
import { walk } from "../../design/tree";
import type { DesignNode } from "../../design/types";
import { appNameFromFile } from "../app-name";
import { Notebook } from "../notes";
import { recogniseCommand } from "../standard";
import { type Importer, ImportError } from "../types";
import { type Declarations, readDeclarations } from "./declarations";
import { Evaluator } from "./evaluator";
import { settleAlternates } from "./modifiers";
import { parseSwift } from "./parser";
import { compiledForMac } from "./source";
import { Surfaces } from "./surfaces";
import { Views } from "./views";

function appNameOf({ types }: Declarations, surfaces: DesignNode[]): string | undefined {
  const [first] = surfaces[0]?.children ?? [];
  const rows = first?.kind === "menu" && first.standard === "app" ? (first.children ?? []) : [];
  const titles = rows.map(
    (row) => /^(?:About|Quit) ([^{]+?)(?:…|\.\.\.)?$/.exec(("title" in row && row.title) || "")?.[1],
  );
  const app = [...types.values()].find(({ conformances }) => conformances.includes("App"));
  return (
    titles.find(Boolean) ??
    (app?.name
      .slice(0, 200)
      .replace(/_?App$/, "")
      .replaceAll("_", " ") ||
      undefined)
  );
}

/** A button that stands for a standard item keeps only what it does not share with it. */
function settleStandard(node: DesignNode, appName: string): void {
  if (node.kind === "menu" && node.standard && node.title === STANDARD_MENUS[node.standard].title)
    delete node.title;
  if ((node.kind !== "item" && node.kind !== "alternate") || node.title === undefined) return;
  if (
    !node.standard &&
    recogniseCommand(node.action, node.tag, node.shortcut ?? undefined).standard === "settings"
  )
    node.standard = "settings";
  if (!node.standard) return;
  const { title, shortcut } = STANDARD_ITEMS[node.standard];
  if (node.title === withAppName(title, appName)) delete node.title;
  if (node.kind === "alternate") return;
  if (sameShortcut(node.shortcut, shortcut)) delete node.shortcut;
  else node.shortcut ??= null;
}

export const importSwiftUI: Importer = async (text, { loadWasm, fileName }) => {
  const notebook = new Notebook();
  const source = compiledForMac(text, notebook);
  const { root, errorLine } = await parseSwift(source, loadWasm);

  const declarations = readDeclarations(root);
  const evaluator = new Evaluator(declarations, notebook.notes, 500_000 + 2 * text.length);
  const surfaces = new Surfaces(new Views(evaluator)).read();
  if (surfaces.length === 0) {
    throw errorLine
      ? new ImportError("The Swift does not parse here, and no menus were found in the rest.", errorLine)
      : new ImportError(
          "This Swift has no menus: no Commands type, .commands block, .contextMenu or MenuBarExtra.",
        );
  }
  if (errorLine)
    notebook.note("The Swift does not parse here. Check the menus near this line.", { line: errorLine });

  const name = appNameOf(declarations, surfaces) ?? appNameFromFile(fileName);
  walk(surfaces, (node) => {
    settleAlternates(node);
    settleStandard(node, name);
  });
  return { design: createDesign(name, surfaces), notes: notebook.notes };
};
