import { ChevronDown } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { conditionNames } from "@/lib/design/query";
import { Button } from "../ui/Button";
import { useDesign, usePreview, useSession } from "./context";

/** More than this would not fit on the bar's one line. */
const MOST_IN_LINE = 2;

function Checkboxes({ names, className }: { names: string[]; className: string }): ReactNode {
  const session = useSession();
  const conditions = usePreview((state) => state.scene.conditions);
  return (
    <div role="group" aria-label="Conditions" className={className}>
      {names.map((name) => (
        <label
          key={name}
          title={`Whether the app says that ${name} holds`}
          className="flex h-6 min-w-0 items-center gap-1.5 text-sm text-muted hover:text-ink"
        >
          <input
            type="checkbox"
            className="size-3 shrink-0 accent-accent"
            checked={conditions.get(name) ?? true}
            onChange={(event) => session.setCondition(name, event.target.checked)}
          />
          <span className="truncate">{name}</span>
        </label>
      ))}
    </div>
  );
}

function Folded({ names }: { names: string[] }): ReactNode {
  const [open, setOpen] = useState(false);
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const leave = ({ target }: Event): void => setOpen(holder.current?.contains(target as Node) === true);
    for (const type of ["pointerdown", "focusin"])
      document.addEventListener(type, leave, { signal: listening.signal });
    return () => listening.abort();
  }, [open]);
  return (
    <div
      ref={holder}
      className="relative flex w-fit"
      onKeyDown={(event) => {
        if (event.key !== "Escape" || !open) return;
        event.preventDefault();
        setOpen(false);
        event.currentTarget.querySelector("button")?.focus();
      }}
    >
      <Button look="quiet" className="text-sm" aria-expanded={open} onClick={() => setOpen(!open)}>
        Conditions ({names.length}) <ChevronDown aria-hidden />
      </Button>
      {open && (
        <Checkboxes
          names={names}
          className="absolute start-0 top-full z-10 mt-1 max-h-44 w-52 overflow-y-auto rounded-lg bg-chrome px-2.5 py-1.5 shadow-float"
        />
      )}
    </div>
  );
}

/** A checkbox for each condition that the design names. */
export function Conditions(): ReactNode {
  const names = useDesign(useShallow(conditionNames));
  if (names.length === 0) return null;
  return (
    <div className="min-w-28 flex-1">
      {names.length > MOST_IN_LINE ? (
        <Folded names={names} />
      ) : (
        <Checkboxes names={names} className="flex gap-2.5 px-1" />
      )}
    </div>
  );
}
