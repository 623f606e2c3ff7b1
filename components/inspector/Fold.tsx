import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import type { Section } from "./model/field";

/** A section stays open from one selection to the next. */
const useOpen = create<Partial<Record<Section, boolean>>>(() => ({}));

interface FoldProps {
  name: Section;
  /** How many of its fields have a value, so that nothing is out of sight without a sign. */
  used: number;
  children: ReactNode;
}

export function Fold({ name, used, children }: FoldProps): ReactNode {
  const open = useOpen((state) => state[name] ?? false);
  return (
    <div className="border-t">
      <h3>
        <button
          type="button"
          aria-expanded={open}
          onClick={() => useOpen.setState({ [name]: !open })}
          className="flex h-7 w-full items-center gap-1 px-2 text-sm font-medium -outline-offset-2 hover:bg-hover"
        >
          <ChevronRight aria-hidden className={`size-3.5 text-muted ${open ? "rotate-90" : ""}`} />
          {name}
          {used > 0 && <span className="ml-auto text-xs font-normal text-accent-ink"> {used} set</span>}
        </button>
      </h3>
      {open && <div className="flex flex-col gap-1.5 px-2.5 pt-0.5 pb-2.5">{children}</div>}
    </div>
  );
}
