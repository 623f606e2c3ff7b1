import { CircleAlert } from "lucide-react";
import {
  type ClipboardEvent,
  type ComponentProps,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from "react";
import type { Design } from "@/lib/design/types";
import { addTo, replaceWith } from "@/lib/import/apply";
import { useEditor } from "../editor/context";
import { keepSource } from "./kept";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { FileChooser, Select } from "../ui/fields";
import { contentsOf, counted } from "./contents";
import type { Apps, Interim, Read } from "./import.worker";
import type { Report } from "./report";
import { type Search, setBackground, startSearch, stopUnlessInBackground } from "./search";
import { SearchProgress } from "./SearchProgress";
import { chooseFolder, nameOfSource, type Source } from "./source";

export interface Given {
  source: Source;
  /** The user's choice among a folder's apps. */
  app?: string;
}

interface ImportDialogProps {
  given?: Given;
  onGive(source: Source, app?: string): void;
  onImport(report: Report): void;
  onClose(): void;
}

interface Outcome extends Interim {
  given: Given;
  search?: Search;
  imported?: Read;
  apps?: Apps;
  error?: string;
}

/** A text area lays out all of its text, and a large storyboard would hold up the page. */
const LONGEST_SHOWN = 100_000;

/** A button that was pressed on a first look, and waits for the search to end. */
interface Pressed {
  plan: typeof addTo;
  on: Read;
}

function hasBar({ design }: Read): boolean {
  return design.children.some(({ kind }) => kind === "menuBar");
}

/** The design may have menus of this app that only the whole search finds. They must not go and come back. */
function mayLoseMenus({ importedFrom: had }: Design, { design: { importedFrom: look } }: Read): boolean {
  return had?.app === look?.app && had?.digest !== look?.digest;
}

/** The latest, which is of something else until the source begins to be searched. */
function useOutcome(given: Given | undefined, onRead: (imported: Read) => void): Outcome | undefined {
  const [outcome, setOutcome] = useState<Outcome>();
  const tell = useEffectEvent(onRead);
  useEffect(() => {
    if (!given) return;
    const search = startSearch(given.source, { app: given.app });
    const unsubscribe = search.state.subscribe(({ refusal, ...state }) => {
      const { imported, firstLook } = state;
      if (refusal) return setOutcome({ given, error: refusal.message, apps: refusal.apps });
      setOutcome((last) => ({
        ...state,
        given,
        search,
        apps: (imported ?? firstLook ?? (last?.given.source === given.source ? last : undefined))?.apps,
      }));
      if (imported) tell(imported);
    });
    return () => {
      unsubscribe();
      stopUnlessInBackground(search);
    };
  }, [given]);
  return outcome;
}

function Found({ name, found, isFinal }: { name: string; found: Read; isFinal: boolean }): ReactNode {
  const { design, notes, files } = found;
  const entries = useMemo(() => contentsOf(design, design.children.slice(0, 100)), [design]);
  return (
    <div className="overflow-hidden rounded-lg border">
      <p className="flex justify-between gap-3 border-b bg-chrome px-2.5 py-1.5">
        <span className="truncate font-medium">{name}</span>
        <span className="shrink-0 text-muted">
          {!isFinal ? "Found so far" : notes.length > 0 ? counted(notes.length, "note") : "No notes"}
        </span>
      </p>
      <ul aria-label="Found in the file" tabIndex={0} className="max-h-32 overflow-y-auto px-2.5 py-1">
        {entries.map(({ id, label, detail }) => (
          <li key={id} className="flex justify-between gap-3 py-0.5">
            <span className="truncate">{label}</span>
            <span className="shrink-0 text-muted">{detail}</span>
          </li>
        ))}
      </ul>
      {files && (
        <ul
          aria-label="Files read"
          tabIndex={0}
          className="max-h-20 overflow-y-auto border-t px-2.5 py-1 font-mono text-xs/4.5 wrap-anywhere text-muted"
        >
          {files.map((path) => (
            <li key={path}>{path}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

export function ImportDialog({ given, onGive, onImport, onClose }: ImportDialogProps): ReactNode {
  const editor = useEditor();
  const chooser = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [refusal, setRefusal] = useState<Outcome>();
  const [lastPressed, setPressed] = useState<Pressed>();

  const apply = (plan: typeof addTo, imported: Read, unfinished?: Search): void => {
    if (!given) return;
    const { edits, ...report } = plan(editor.design, imported);
    if (edits.length === 0)
      return unfinished
        ? setPressed({ plan, on: imported })
        : setRefusal({ given, error: "The design has all of this already." });
    if (editor.commit(edits, { label: "Import", select: [] })) {
      const hasFile = plan === replaceWith && editor.design.importedFrom && !editor.state.saveToSource;
      if (hasFile && imported.kept) {
        void keepSource({ ...imported.kept, base: editor.design });
        setBackground(unfinished, editor.design.importedFrom?.digest);
      }
      onImport({ ...report, files: imported.files, isUndone: editor.watchLatestStep() });
      // Closing restyles the whole page. While a search is busy too, that gets a frame of its own.
      return unfinished ? void requestAnimationFrame(() => setTimeout(onClose)) : onClose();
    }
    setRefusal({ given, error: editor.state.notice?.message });
    editor.notify(undefined);
  };
  const latest = useOutcome(given, (imported) => {
    if (!pressed) return;
    if (imported.apps?.chosen === pressed.on.apps?.chosen && hasBar(imported) === hasBar(pressed.on))
      return apply(pressed.plan, imported);
    const cause = hasBar(imported) && !hasBar(pressed.on) ? "a menu bar" : "other menus than those shown";
    setRefusal({
      given: given!,
      error: `The search found ${cause}, so nothing was imported yet. Choose again.`,
    });
  });
  const outcome = latest?.given === given ? latest : undefined;
  const apps = latest?.given.source === given?.source ? latest?.apps : undefined;
  const imported = outcome?.imported;
  const found = imported ?? outcome?.firstLook;
  const pressed = lastPressed?.on === found ? lastPressed : undefined;
  const error = outcome?.error ?? (refusal?.given === given ? refusal?.error : undefined);
  const isReading = given !== undefined && !imported && !outcome?.error;
  const name = nameOfSource(given?.source ?? "");
  // Without a menu bar of its own, a file is most likely a part of the app that is open.
  const isWhole = !found || hasBar(found);
  const likelier = useRef<HTMLButtonElement>(null);
  // Return then finishes the import, unless the text or the choice of app is still being worked on.
  // The end of a search does not move the focus again, since the user may be about to press another button.
  const answered = found && given;
  useEffect(() => {
    if (answered && !document.activeElement?.matches("textarea, select")) likelier.current?.focus();
  }, [answered]);
  // A first look is safe only as a design's whole base. Under `menuwright edit` the base is the files on disk.
  const press = (plan: typeof addTo, on: Read): void => {
    if (imported) apply(plan, imported);
    else if (plan === addTo || editor.state.saveToSource || mayLoseMenus(editor.design, on))
      setPressed({ plan, on });
    else apply(plan, on, outcome?.search);
  };
  const buttonFor = (plan: typeof addTo, isLikelier: boolean): ComponentProps<typeof Button> => ({
    ...(isLikelier && { look: "primary", ref: likelier }),
    disabled: !found,
    onClick: () => found && press(plan, found),
  });

  const paste = (event: ClipboardEvent<HTMLTextAreaElement>): void => {
    const { selectionStart, selectionEnd } = event.currentTarget;
    const pasted = event.clipboardData.getData("text/plain");
    if (!pasted.trim() || selectionEnd - selectionStart < text.length) return;
    event.preventDefault();
    setText(pasted.length > LONGEST_SHOWN ? "" : pasted);
    onGive(pasted);
  };

  return (
    <Dialog
      title="Import"
      description="An app’s folder or a zip of it, one file that holds menus, or a design’s JSON. Source is read in this browser, and not uploaded."
      onClose={onClose}
    >
      <div className="flex flex-wrap items-center gap-2">
        <Button onClick={() => chooser.current?.click()}>Choose File…</Button>
        <Button onClick={() => chooseFolder(onGive)}>Choose Folder…</Button>
        <span className="flex-1 text-muted">or drop one anywhere</span>
        {text.trim() && text !== given?.source && <Button onClick={() => onGive(text)}>Read Text</Button>}
        <FileChooser ref={chooser} onChoose={onGive} />
      </div>
      <textarea
        aria-label="Source text"
        placeholder="Or paste the source here"
        value={text}
        onChange={(event) => setText(event.target.value)}
        onPaste={paste}
        spellCheck={false}
        wrap="off"
        className={`${found?.files ? "h-9" : "h-24"} shrink-0 resize-none rounded-lg border bg-field p-2 font-mono text-sm placeholder:font-sans placeholder:text-base`}
      />
      {given && apps && apps.labels.length > 1 && (
        <label className="flex items-center gap-2">
          <span className="shrink-0">App</span>
          <Select
            className="min-w-0 flex-1"
            value={given.app ?? apps.chosen}
            onChange={({ target }) => onGive(given.source, target.value)}
          >
            {apps.labels.map((label) => (
              <option key={label} value={label}>
                {label}
              </option>
            ))}
          </Select>
          <span className="shrink-0 text-muted">of {apps.labels.length} in this folder</span>
        </label>
      )}
      <div aria-live="polite" className="empty:sr-only">
        {isReading && !found && <p className="truncate text-muted">Reading {name}…</p>}
        {found && <Found name={name} found={found} isFinal={!isReading} />}
      </div>
      {error && (
        <p role="alert" className="flex gap-1.5 wrap-anywhere text-danger">
          <CircleAlert aria-hidden className="mt-0.5 size-3.5 shrink-0" />
          {name}: {error}
        </p>
      )}
      <div className="flex items-center gap-2">
        <div className="min-w-0 flex-1 text-sm text-muted">
          {isReading && (found || outcome?.progress) ? (
            <SearchProgress progress={outcome?.progress} />
          ) : (
            "You can undo an import."
          )}
        </div>
        <Button {...buttonFor(addTo, !isWhole)}>Add to Design</Button>
        <Button {...buttonFor(replaceWith, isWhole)}>Replace Design</Button>
      </div>
      {pressed && (
        <p role="status" className="text-right">
          {pressed.plan === addTo ? "Adding to" : "Replacing"} the design when the search ends. Close to
          cancel.
        </p>
      )}
    </Dialog>
  );
}
