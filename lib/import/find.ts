import { importSources, type Opened } from ".";
import { findApps, type OnSearch, type Ranked } from "./folder/apps";
import type { ImportedFrom } from "./folder/one-file";
import type { Sources } from "./sources";
import { AppRefusal, type FoundApp, type ImportContext, ImportError, type Part } from "./types";
import { unreadRefusal } from "./unread";

export interface OpenedFolder extends Opened {
  from: FoundApp;
  /** The labels of the apps that have menus, the likeliest first. */
  apps: string[];
}

function chosenFrom(apps: readonly Ranked[], choice: string): Ranked {
  const wanted = choice.toLowerCase().replace(/^\.\/|\/$/g, "");
  const chosen =
    apps.find(({ label }) => label.toLowerCase() === wanted) ??
    apps.find(({ facts, target }) =>
      [target, facts.name, facts.root.slice(0, -1)].some((name) => name?.toLowerCase() === wanted),
    );
  if (chosen) return chosen;
  throw new ImportError(`It has no app “${choice}” with menus. It has ${quoted(apps)}.`);
}

function quoted(apps: readonly FoundApp[]): string {
  const names = apps.slice(0, 12).map(({ label }) => `“${label}”`);
  return new Intl.ListFormat("en").format(apps.length > 12 ? [...names, `${apps.length - 12} more`] : names);
}

export interface FolderChoice {
  /** An app's label, name or folder. */
  app?: string;
  /** What was opened before. Unlike `app`, it need not be there any more. */
  earlier?: ImportedFrom;
  /** How the user can choose another app, as a sentence. */
  howToChoose?: string;
}

/** Imports all the menus of the app in a folder: the chosen one, or else the likeliest. Throws as `importSources` does. */
export async function importFolder(
  sources: Sources,
  context: ImportContext,
  { app: choice, earlier, howToChoose }: FolderChoice = {},
  onSearch?: OnSearch,
): Promise<OpenedFolder> {
  const apps = await findApps(sources, onSearch);
  const chosen =
    choice === undefined ? apps.find(({ label }) => label === earlier?.app) : chosenFrom(apps, choice);
  // Another app may stand in for one that turns out to have no menus, but a helper is not what was meant.
  const tried = chosen ? [chosen] : apps.filter(({ isMinor }) => isMinor === apps[0]!.isMinor).slice(0, 4);
  let refusal: ImportError | undefined;
  for (const app of tried) {
    const rest = apps.filter((other) => other !== app);
    try {
      const { unread, label, facts, foreign, buttons, withRows, notes } = app;
      const wasFirst = ({ entries }: Part): number => Number(entries[0] === earlier?.file);
      const parts = app.parts.toSorted((a, b) => (a.format === b.format ? wasFirst(b) - wasFirst(a) : 0));
      const opened = await importSources(
        sources,
        { label, facts, parts, foreign, buttons, withRows, notes },
        context,
      ).catch((error: unknown) => {
        const [first] = unread;
        if (!first || !(error instanceof ImportError) || !error.isEmpty) throw error;
        throw new ImportError(unreadRefusal(first, `${first.file}:${first.line}`));
      });
      if (!chosen && rest.length > 0) {
        const message = `This folder holds ${apps.length} apps. “${label}” was opened, and not ${quoted(rest)}. ${howToChoose ?? ""}`;
        opened.choice = message.trim();
        opened.notes.unshift({ message: opened.choice });
      }
      return { ...opened, from: opened.from as FoundApp, apps: apps.map((each) => each.label) };
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      const more =
        rest.length > 0
          ? ` Besides “${app.label}”, the folder holds ${quoted(rest)}. ${howToChoose ?? ""}`
          : "";
      refusal ??= new AppRefusal(
        `${error.message}${more}`.trim(),
        apps.map(({ label }) => label),
        app.label,
      );
      if (!error.isEmpty) break;
    }
  }
  throw refusal!;
}
