import { CloudOff, TriangleAlert } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { pastDesigns, recover } from "@/lib/editor/sync/recover";
import { statusText } from "@/lib/editor/sync/status";
import { Button } from "../ui/Button";
import { downloadDesign } from "./copies";
import { type Session, useSession, useSyncState } from "./session";
import { RefusedPanel, UnsavedPanel } from "./Trouble";

/** Brings back what the refused edits need and makes them again, as one undo step. */
async function getBack({ api, editor, sync }: Session): Promise<void> {
  const entries = sync.state.refused;
  if (entries.length === 0) return;
  const pasts = await pastDesigns(api, entries);
  const { edits, recovered, obstacle } = recover(editor.design, entries, pasts);
  const last = edits.at(-1);
  const select = last && [last.op === "insert" ? last.node.id : last.id];
  if (!last || editor.commit(edits, { label: "Get Back", select })) sync.discard(recovered);
  if (obstacle) throw new Error(`${obstacle} A copy can still hold what you did.`);
}

/** The save state and, for as long as something is wrong, the ways out. Nothing here is fetched on demand. */
export function SaveStatus(): ReactNode {
  const session = useSession();
  const text = useSyncState(statusText);
  const problem = useSyncState(
    ({ problem }) => problem && (problem.code === "offline" ? "offline" : "failed"),
  );
  const atRisk = useSyncState(({ problem, kept }) => problem !== undefined && (!problem.passing || !kept));
  const refused = useSyncState((state) => state.refused.length);
  const overtaken = useSyncState((state) => state.overtaken);
  // Putting a panel aside hides it only until there is more to tell.
  const news = `${atRisk} ${refused}`;
  const [aside, setAside] = useState<string>();
  if (aside !== undefined && aside !== news) setAside(undefined);

  useEffect(() => {
    if (!overtaken) return;
    session.editor.notify({
      message:
        "The server has gone back to an earlier state of this design, as it does when a backup is restored.",
      action: { label: "Download What Was Here", run: () => downloadDesign(overtaken) },
    });
  }, [session, overtaken]);

  const Icon = problem === "offline" ? CloudOff : TriangleAlert;
  const colour = problem ? (problem === "offline" ? "text-warning" : "text-danger") : "text-muted";
  const close = (): void => setAside(news);
  return (
    <div className="flex min-w-0 items-center gap-1.5">
      {problem && <Icon aria-hidden className={`size-3.5 shrink-0 ${colour}`} />}
      <span role="status" title={problem && text} className={`truncate ${colour}`}>
        {text}
      </span>
      {aside && (atRisk || refused > 0) && (
        <Button onClick={() => setAside(undefined)}>{atRisk ? "Keep My Work…" : "Review…"}</Button>
      )}
      {!aside && atRisk && <UnsavedPanel onClose={close} />}
      {!aside && !atRisk && refused > 0 && <RefusedPanel getBack={() => getBack(session)} onClose={close} />}
    </div>
  );
}
