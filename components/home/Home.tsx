"use client";
import { FileCode, FolderOpen, Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { forNewApp } from "@/lib/design/app-shape";
import { createDesign } from "@/lib/design/create";
import { LIMITS } from "@/lib/design/limits";
import { looksLikeList } from "@/lib/editor/sync/list-file";
import {
  chooseFolder,
  firstAnswer,
  rememberReport,
  setBackground,
  type Source,
  startSearch,
  useFileDrop,
} from "../import";
import type { Interim } from "../import/import.worker";
import { SearchProgress } from "../import/SearchProgress";
import { openAsNew } from "../session/copies";
import { TaskError, useTask } from "../session/useTask";
import { storeSource } from "../session/kept-sources";
import { Button } from "../ui/Button";
import { FileChooser, TextField } from "../ui/fields";
import { KnownDesigns } from "./KnownDesigns";
import { useDesignList } from "./useDesignList";

interface TemplateCard {
  id: string;
  title: string;
  description: string;
  picture: ReactNode;
}

const HOW_TO_CHOOSE = "To choose another, give the folder to Import in any design.";
const LARGE = "h-8 rounded-lg px-3.5 disabled:opacity-100!";

export function Home({ templates }: { templates: TemplateCard[] }): ReactNode {
  const task = useTask();
  const router = useRouter();
  const nameField = useRef<HTMLInputElement>(null);
  const fileField = useRef<HTMLInputElement>(null);
  const choosing = useRef<"list" | "any">("any");
  const list = useDesignList();
  // A click before the script has arrived would do nothing.
  const [waiting, setWaiting] = useState(true);
  useEffect(() => setWaiting(false), []);

  const [reading, setReading] = useState<{ name: string } & Interim>();

  const appName = (): string | undefined => nameField.current?.value.trim() || undefined;
  const startFrom = async (id: string): Promise<void> => {
    const { design } = (await import("@/lib/design/templates")).TEMPLATES.find((each) => each.id === id)!;
    await openAsNew({ ...design, name: appName() ?? design.name });
  };
  // Loading the editor as a page would end the search, and the browser's leave to read the folder with it.
  const goWithSearch = (path: string): void => {
    router.push(path);
    // The editor expects to end with its page, which is when it saves and lets go of its locks.
    addEventListener("popstate", () => path.startsWith(`${location.pathname}#`) || location.reload());
  };
  const open = (source: Source, mustBeList = false): void =>
    task.run(async () => {
      const explain = (error: Error): never => {
        throw new Error(`${typeof source === "string" ? "The pasted text" : source.name}: ${error.message}`);
      };
      const text =
        source instanceof File ? await source.slice(0, LIMITS.bytes).text().catch(explain) : source;
      if (typeof text === "string" && (mustBeList || looksLikeList(text)))
        return list.open(text).catch(explain);
      const search = startSearch(source, { howToChoose: HOW_TO_CHOOSE });
      const show = ({ progress }: Interim): void =>
        setReading(typeof source === "string" ? undefined : { name: search.name, progress });
      show({});
      const unsubscribe = search.state.subscribe(show);
      const { design, notes, files, kept } = await firstAnswer(search)
        .catch(explain)
        .finally(() => {
          unsubscribe();
          setReading(undefined);
        });
      setBackground(kept?.isFirstLook ? search : undefined, design.importedFrom?.digest);
      const keep = async (id: string): Promise<void> => {
        rememberReport(id, { notes, files });
        if (kept) await storeSource(id, { ...kept, base: design });
      };
      await openAsNew(design, keep, kept?.isFirstLook ? goWithSearch : undefined);
    });
  const choose = (what: "list" | "any"): void => {
    choosing.current = what;
    fileField.current?.click();
  };
  const isFileOver = useFileDrop(open);

  return (
    <div className={`min-h-dvh bg-chrome ${task.busy ? "cursor-progress **:cursor-progress" : ""}`}>
      <main aria-busy={task.busy} className="mx-auto flex max-w-256 flex-col gap-8 px-6 pt-10 pb-16">
        <div className="flex flex-wrap items-end justify-between gap-x-10 gap-y-5">
          <div className="max-w-104">
            <h1 className="flex items-center gap-2.5 text-2xl font-semibold tracking-tight">
              <img src="/icon.svg" alt="" className="size-9" />
              Menuwright
            </h1>
            <p className="mt-2.5 text-[15px]/5.5 text-muted">
              Design a Mac app’s menus, try them in the browser, and ship them to SwiftUI, AppKit, Electron or
              Tauri.
            </p>
          </div>
          <div className="flex max-w-108 flex-1 basis-100 flex-col gap-2">
            <form
              className="flex flex-wrap gap-2"
              onSubmit={(event) => {
                event.preventDefault();
                task.run(() => openAsNew(forNewApp(createDesign(appName() ?? "My App"))));
              }}
            >
              <TextField
                ref={nameField}
                aria-label="App name"
                placeholder="Your app’s name"
                className="h-8 flex-1 basis-36 rounded-lg px-2.5"
              />
              <Button type="submit" look="primary" disabled={waiting} className={LARGE}>
                <Plus aria-hidden />
                New design
              </Button>
              <div className="flex basis-full gap-2 *:flex-1">
                <Button disabled={waiting} className={LARGE} onClick={() => chooseFolder(open)}>
                  <FolderOpen aria-hidden />
                  Open a folder…
                </Button>
                <Button disabled={waiting} className={LARGE} onClick={() => choose("any")}>
                  <FileCode aria-hidden />
                  Open a file…
                </Button>
              </div>
            </form>
            <p className="text-sm text-muted">
              Or drop your app’s folder, a zip of it, or one file with menus: a XIB, a storyboard, Swift,
              Electron or Tauri code. Source is read in this browser, and not uploaded.
            </p>
            {!waiting && (
              <FileChooser ref={fileField} onChoose={(file) => open(file, choosing.current === "list")} />
            )}
          </div>
        </div>
        {reading && (
          <div className="fixed top-3 left-1/2 z-10 max-w-[80vw] -translate-x-1/2 rounded-lg border bg-pane px-3 py-2 shadow-lg">
            <p role="status" className="truncate">
              Reading {reading.name}…
            </p>
            {reading.progress && <SearchProgress progress={reading.progress} />}
          </div>
        )}
        <TaskError task={task} className="sticky top-3 z-10 -my-2 rounded-lg border bg-pane px-3 py-2" />
        <KnownDesigns list={list} onOpenList={() => choose("list")} />
        <section aria-labelledby="templates">
          <h2 id="templates" className="mb-2.5 font-semibold">
            Start from a template
          </h2>
          <ul className="grid grid-cols-[repeat(auto-fill,minmax(17rem,1fr))] gap-4">
            {templates.map(({ id, title, description, picture }) => (
              <li key={id} className="relative overflow-hidden rounded-xl border bg-pane">
                {picture}
                <div className="px-3 pt-2.5 pb-3">
                  <button
                    type="button"
                    disabled={waiting}
                    aria-describedby={`about-${id}`}
                    onClick={() => task.run(() => startFrom(id))}
                    className="font-semibold outline-none! after:absolute after:inset-0 after:cursor-pointer after:rounded-[11px] after:ring-accent-ink after:ring-inset hover:after:ring-1 focus-visible:after:ring-2"
                  >
                    {title}
                  </button>
                  <p id={`about-${id}`} className="mt-0.5 text-sm text-muted">
                    {description}
                  </p>
                </div>
              </li>
            ))}
          </ul>
        </section>
        {isFileOver && (
          <div className="pointer-events-none fixed inset-3 z-20 grid place-content-center gap-1 text-center rounded-2xl border-2 border-dashed border-accent-ink bg-pane/90 text-xl font-semibold">
            Drop to open as a new design
            <span className="text-base font-normal text-muted">A saved list joins your recent designs.</span>
          </div>
        )}
      </main>
    </div>
  );
}
