import { Eye, Pencil, X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Journal } from "@/lib/editor/sync/journal";
import { forgetDesign, knownDesigns, rememberDesign } from "@/lib/editor/sync/known";
import { formatWhen } from "../history/words";
import { displayName, editPath, viewPath } from "../share/links";
import { Button, IconButton } from "../ui/Button";

type Listed = ReturnType<typeof knownDesigns>[number];

const AT_FIRST = 6;

/** The designs that this browser has made or visited. The server lists none. */
export function KnownDesigns(): ReactNode {
  const [designs, setDesigns] = useState<Listed[]>([]);
  const [showsAll, setShowsAll] = useState(false);
  // The list may hold the only copy of a key, so a removal can be taken back.
  const [removed, setRemoved] = useState<Listed[]>([]);
  useEffect(() => {
    const stop = new AbortController();
    const read = (): void => setDesigns(knownDesigns());
    read();
    for (const type of ["storage", "pageshow"]) window.addEventListener(type, read, { signal: stop.signal });
    return () => stop.abort();
  }, [removed]);

  const last = removed.at(-1);
  const remove = (design: Listed): void => {
    forgetDesign(design.id);
    setRemoved([...removed, design]);
  };
  const putBack = ({ id, ...known }: Listed): void => {
    rememberDesign(id, known);
    setRemoved(removed.slice(0, -1));
  };

  if (designs.length === 0 && !last) return null;
  return (
    <section aria-labelledby="recent">
      <div className="mb-1.5 flex h-6 items-center gap-2">
        <h2 id="recent" className="mr-auto shrink-0 font-semibold">
          Recent designs
        </h2>
        <span aria-live="polite" className="truncate text-muted">
          {last && `${displayName(last.name)} is off this list${last.key ? ", and its key forgotten" : ""}.`}
        </span>
        {last && (
          <Button key={last.id} autoFocus onClick={() => putBack(last)}>
            Undo
          </Button>
        )}
        {designs.length > AT_FIRST && (
          <Button look="quiet" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? "Show Fewer" : `Show All ${designs.length}`}
          </Button>
        )}
      </div>
      <ul className="grid grid-cols-[repeat(auto-fill,minmax(17rem,1fr))] gap-x-4 gap-y-2">
        {(showsAll ? designs : designs.slice(0, AT_FIRST)).map((design) => (
          <Row key={design.id} design={design} onRemove={() => remove(design)} />
        ))}
      </ul>
    </section>
  );
}

function Row({
  design: { id, key, name, at, gone },
  onRemove,
}: {
  design: Listed;
  onRemove(): void;
}): ReactNode {
  const Icon = key ? Pencil : Eye;
  return (
    <li className="flex items-center rounded-xl border bg-pane pr-2 has-[a:hover]:border-accent-ink">
      <a
        href={key ? editPath(id, key) : viewPath(id)}
        className="flex min-w-0 flex-1 items-center gap-2.5 rounded-xl p-2"
      >
        <span className="grid size-8 shrink-0 place-items-center rounded-lg bg-accent-soft text-accent-ink">
          <Icon aria-hidden className="size-3.5" />
        </span>
        <span className="min-w-0">
          <span className="block truncate font-medium">{displayName(name)}</span>
          <span className="block truncate text-sm text-muted">
            {gone ? "Deleted" : key ? "Can edit" : "View only"} ·{" "}
            {!gone && new Journal(id).clients().length > 0 ? (
              <span className="text-warning">Has changes to send</span>
            ) : (
              formatWhen(at)
            )}
          </span>
        </span>
      </a>
      <IconButton label={`Remove ${displayName(name)} from this list`} onClick={onRemove}>
        <X />
      </IconButton>
    </li>
  );
}
