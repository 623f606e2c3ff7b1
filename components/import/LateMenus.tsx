import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { createPortal } from "react-dom";
import { useStore } from "zustand";
import type { Design } from "@/lib/design/types";
import { replaceWith } from "@/lib/import/apply";
import { type CaughtUp, catchUp } from "@/lib/import/folder/catch-up";
import { useEditor } from "../editor/context";
import { useLayout } from "../editor/layout";
import type { KeptSource } from "../session/kept-sources";
import { Button } from "../ui/Button";
import { FileChooser } from "../ui/fields";
import { contentsOf, counted } from "./contents";
import type { Read } from "./import.worker";
import { keepSource } from "./kept";
import { openDesignId, recallReport, rememberReport, type Report } from "./report";
import { type Search, setBackground, startSearch, useBackground } from "./search";
import { SearchProgress } from "./SearchProgress";
import { chooseFolder, type Source } from "./source";

interface LateMenusProps {
  /** A first look, which the open design began as. */
  kept: KeptSource;
  onReport(report: Report): void;
}

function isSameApp({ from: a }: KeptSource, { kept }: Read): boolean {
  const b = kept?.from;
  return (
    typeof a === "object" && typeof b === "object" && a.label === b.label && a.facts.root === b.facts.root
  );
}

function summaryOf(design: Design, { edits, added, overruled }: CaughtUp): string {
  if (edits.length === 0) return "The search has ended, and found no other menus.";
  const [first, ...others] = contentsOf(design, added);
  const more = others.length > 0 ? ` and ${others.length} more` : "";
  const done = first ? `added ${first.label}${more}` : "updated some items";
  const cost = overruled > 0 ? ` That took back ${counted(overruled, "edit")}: see the import report.` : "";
  return `The search has ended, and ${done}.${cost}`;
}

function Unfinished({ kept, children }: { kept: KeptSource; children?: ReactNode }): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  const earlier = kept.base.importedFrom!;
  const resume = (source: Source): void => setBackground(startSearch(source, { earlier }), earlier.digest);
  return (
    <>
      <p role="status">Only the likeliest files of “{kept.name}” were searched, so menus may be missing.</p>
      {children}
      <div className="flex flex-wrap gap-1.5">
        <Button onClick={() => chooseFolder(resume)}>Search the Folder…</Button>
        <Button onClick={() => chooser.current?.click()}>Use a Zip…</Button>
        <FileChooser ref={chooser} onChoose={resume} />
      </div>
    </>
  );
}

function Searching({ search, kept, onReport }: LateMenusProps & { search: Search }): ReactNode {
  const editor = useEditor();
  const { progress, firstLook, imported, refusal } = useStore(search.state);
  const report = (next: Report): void => {
    const wasRemembered = recallReport(openDesignId());
    onReport(next);
    if (wasRemembered) rememberReport(openDesignId(), next);
  };
  const finish = useEffectEvent((whole: Read) => {
    const caught = catchUp(kept.base, editor.design, whole);
    const isChanged = caught.edits.length > 0;
    // If it is refused, the editor says why, and the design is still a first look.
    if (isChanged && !editor.commit(caught.edits, { label: "Finish Import" })) return setBackground();
    const before = isChanged ? { ...kept, isFirstLook: false } : undefined;
    void keepSource({ ...whole.kept!, base: caught.base, before });
    setBackground();
    editor.notify({ message: summaryOf(editor.design, caught) });
    // A report that has been closed opens again only for news.
    if (isChanged || JSON.stringify(whole.notes) !== JSON.stringify(firstLook?.notes))
      report({
        notes: caught.notes,
        files: whole.files,
        ...(isChanged && { isUndone: editor.watchLatestStep() }),
      });
  });
  const isAnother = imported && !isSameApp(kept, imported);
  useEffect(() => {
    if (imported && !isAnother) finish(imported);
  }, [imported, isAnother]);

  const openInstead = (other: Read): void => {
    const { edits, ...change } = replaceWith(editor.design, other);
    if (!editor.commit(edits, { label: "Import", select: [] })) return;
    if (other.kept) void keepSource({ ...other.kept, base: editor.design, before: kept });
    setBackground();
    onReport({ ...change, files: other.files, isUndone: editor.watchLatestStep() });
  };
  if (refusal)
    return (
      <Unfinished kept={kept}>
        <p role="alert" className="text-danger">
          {search.name}: {refusal.message}
        </p>
      </Unfinished>
    );
  if (isAnother)
    return (
      <Unfinished kept={kept}>
        <p role="alert">
          The likeliest app in “{search.name}” is another: {imported.apps?.chosen ?? imported.design.name}.
        </p>
        <Button look="primary" className="self-start" onClick={() => openInstead(imported)}>
          Open That App Instead
        </Button>
      </Unfinished>
    );
  return (
    <>
      <p role="status">Looking for more menus in “{search.name}”. You can edit meanwhile.</p>
      <SearchProgress progress={progress} />
    </>
  );
}

/** Shows how far the search of a large folder has come, and brings in what it found. */
export function LateMenus(props: LateMenusProps): ReactNode {
  const { search, digest } = useBackground();
  const slot = useLayout((state) => state.reportSlot);
  if (!slot) return null;
  return createPortal(
    <section
      aria-label="Folder search"
      className="flex flex-col gap-1.5 border-t bg-chrome px-2.5 py-2 text-sm wrap-anywhere contain-content"
    >
      {search && digest === props.kept.base.importedFrom?.digest ? (
        <Searching search={search} {...props} />
      ) : (
        <Unfinished kept={props.kept} />
      )}
    </section>,
    slot,
  );
}
