import { createDesign } from "../../design/create";
import { appNameFromFile } from "../app-name";
import { Notebook } from "../notes";
import { openSwift } from "../swift/open";
import { listLanguages } from "../swift/translations";
import { type Importer, ImportError } from "../types";
import { noteChangedNibs } from "./additions";
import { Machine, OutOfSteps } from "./machine";
import { originsOf } from "./origins";
import { OwnExport } from "./own-export";
import { ownSurfaces } from "./own-surfaces";
import { Program } from "./program";
import { Rows } from "./rows";
import { surfacesOf } from "./surfaces";
import { menuFiles, survey } from "./survey";
import { plainText } from "./values";

/** From the title of About or Quit. */
function appNameIn({ items }: Machine): string | undefined {
  for (const item of items) {
    const action = item.get("action");
    if (
      action?.kind !== "selector" ||
      !/^(terminate|orderFrontStandardAboutPanel|quit\w*)$/.test(action.name)
    )
      continue;
    const name = /^(?:About|Quit) (.+?)(?:…|\.\.\.)?$/.exec(plainText(item.get("title")) ?? "")?.[1];
    if (name) return name;
  }
  return undefined;
}

export const importAppKit: Importer = async (text, context) => {
  const { app, fileName } = context;
  const notebook = new Notebook();
  const { evaluator, entries, usage } = await openSwift(text, context, notebook);
  const { declarations, strings } = evaluator;
  const files = menuFiles(declarations, entries);
  const size = Math.max(0, ...files.map((each) => each.text.length));
  const m = new Machine(
    new Program(declarations, strings, files, app?.name),
    notebook,
    800_000 + 4 * size,
    context.nibs,
  );
  const own = OwnExport.in(m);
  if (own) m.isLeftOut = (routine) => own.isSupport(routine);
  survey(m, usage);

  const name = app?.name ?? appNameIn(m) ?? appNameFromFile(fileName);
  const rows = new Rows(m, name, own);
  const surfaces = own ? ownSurfaces(own, rows) : surfacesOf(rows);
  if (m.unfinished.size > 0 && surfaces.length === 0) throw new OutOfSteps();
  for (const at of m.unfinished)
    notebook.note("This code is too involved to follow to its end. Rows that it adds may be missing.", at);
  noteChangedNibs(m);
  const broken = files.filter(({ errorLine }) => errorLine);
  if (surfaces.length === 0) {
    if (broken[0])
      throw new ImportError(
        "The Swift does not parse here, and no menus were found in the rest.",
        broken[0].errorLine,
      );
    const cause = notebook.notes[0]?.message ?? "No NSMenu is given any items.";
    throw new ImportError(
      `This Swift has no menus that can be read. ${cause}${app ? "" : " Import the app's folder."}`,
    );
  }
  for (const { path, errorLine } of broken)
    notebook.note("The Swift does not parse here. Check the menus near this line.", {
      file: path,
      line: errorLine!,
    });
  for (const { path, compiled } of own ? [] : files) {
    const index = compiled.search(/\bfunc toolbarDefaultItemIdentifiers\(/);
    const line = compiled.slice(0, index).split("\n").length;
    if (index >= 0)
      notebook.noteOnce("A toolbar that is built in AppKit code was left out.", { file: path, line });
  }
  if (m.program.isIncomplete && !app)
    notebook.notes.push({
      message: "This file refers to others. Import the app's folder to have them read too.",
    });

  const design = createDesign(name, surfaces);
  listLanguages(design, evaluator);
  return { design, notes: notebook.notes, origins: originsOf(design, rows.traces, m.program) };
};
