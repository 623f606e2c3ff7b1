import { X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import type { Design } from "@/lib/design/types";
import { asIntended, describeEntry, pastDesigns } from "@/lib/editor/sync/recover";
import { countChanges } from "@/lib/editor/sync/status";
import type { SyncState } from "@/lib/editor/sync/sync";
import { Button, IconButton } from "../ui/Button";
import { downloadDesign, openAsNew } from "./copies";
import { useSession, useSyncState } from "./session";
import { TaskError, useTask } from "./useTask";

interface PanelProps {
  onClose(): void;
}

/** Not a dialog: it comes unasked, and must not take the focus from someone who is typing. */
function Panel({ title, onClose, children }: PanelProps & { title: string; children: ReactNode }): ReactNode {
  return (
    <div
      role="alert"
      className="fixed bottom-18 left-1/2 z-45 flex w-108 max-w-[92vw] -translate-x-1/2 flex-col gap-2 rounded-xl bg-pane p-3.5 shadow-float"
    >
      <strong className="pr-6 font-semibold">{title}</strong>
      {children}
      <IconButton label="Put aside" onClick={onClose} className="absolute top-2.5 right-2.5">
        <X />
      </IconButton>
    </div>
  );
}

function explain({ problem, kept }: SyncState): [title: string, text: string] {
  const where = kept
    ? "Your latest changes are kept in this browser"
    : "Your latest changes are in this tab only";
  if (problem?.code === "not-found") {
    return [
      "This design has been deleted",
      "This tab still has it, with all your changes, until you close it.",
    ];
  }
  if (problem?.code === "wrong-key") {
    return [
      "This edit link no longer works",
      `Its key has been replaced. ${where}: open the new edit link in this tab to send them, or carry on in a copy.`,
    ];
  }
  if (problem?.passing) {
    return [
      "Keep this tab open",
      "The browser’s storage is full or switched off, so your latest changes exist only here until the server takes them.",
    ];
  }
  return ["Changes cannot be saved", `${problem?.message} ${where}.`];
}

/** Edits that the server will not take, or that nothing but this tab holds. */
export function UnsavedPanel({ onClose }: PanelProps): ReactNode {
  const { editor, sync } = useSession();
  const state = useSyncState((all) => all);
  const [title, text] = explain(state);
  const task = useTask();
  const copy = (): Promise<void> => openAsNew(editor.design, () => sync.abandon());
  const canRetry = state.pending > 0 && !["not-found", "wrong-key"].includes(state.problem?.code ?? "");
  return (
    <Panel title={title} onClose={onClose}>
      <p className="text-muted">{text}</p>
      <TaskError task={task} />
      <div className="flex justify-end gap-2">
        {canRetry && <Button onClick={() => task.run(() => sync.flush())}>Try Again</Button>}
        <Button onClick={() => downloadDesign(editor.design)}>Download JSON</Button>
        {!state.problem?.passing && (
          <Button look="primary" onClick={() => task.run(copy)}>
            Continue in a Copy
          </Button>
        )}
      </div>
    </Panel>
  );
}

/** Edits that someone else's made impossible. */
export function RefusedPanel({ getBack, onClose }: PanelProps & { getBack(): Promise<void> }): ReactNode {
  const { api, editor, sync } = useSession();
  const entries = useSyncState((state) => state.refused);
  const [pasts, setPasts] = useState<Design[]>([]);
  const task = useTask();
  // Only for the names of deleted items, so a failure can pass.
  useEffect(() => void pastDesigns(api, entries).then(setPasts, () => undefined), [api, entries]);
  const copy = async (): Promise<void> =>
    openAsNew(asIntended(await pastDesigns(api, entries), entries), () => sync.discard(entries));
  return (
    <Panel title={`${countChanges(entries.length)} of yours could not be applied`} onClose={onClose}>
      <ul className="flex flex-col gap-1 wrap-break-word">
        {entries.slice(-4).map((entry) => (
          <li key={`${entry.client} ${entry.seq}`}>
            <span className="line-clamp-2">{describeEntry(entry, [editor.design, ...pasts])}</span>
            <span className="text-sm text-muted">{entry.refused}</span>
          </li>
        ))}
        {entries.length > 4 && <li className="text-muted">And {entries.length - 4} before these.</li>}
      </ul>
      <TaskError task={task} />
      <div className="flex justify-end gap-2">
        <Button onClick={() => sync.discard(entries)}>Discard</Button>
        <Button onClick={() => task.run(copy)}>Continue in a Copy</Button>
        <Button look="primary" onClick={() => task.run(getBack)}>
          Get It Back
        </Button>
      </div>
    </Panel>
  );
}
