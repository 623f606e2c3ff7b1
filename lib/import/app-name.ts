export const UNNAMED_APP = "My App";

/** The app's name for a file that gives none: `Notes` from `NotesApp.swift`, but nothing from `MainMenu.xib`. */
export function appNameFromFile(fileName = ""): string {
  const stem = fileName.replace(/^.*[/\\]/, "").replace(/\.[^.]*$/, "");
  const name = /^(\p{Lu}.{0,60})App$/u.exec(stem)?.[1];
  return name ?? UNNAMED_APP;
}
