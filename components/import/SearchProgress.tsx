import type { ReactNode } from "react";
import type { Interim } from "./import.worker";
import { counted } from "./contents";

export function SearchProgress({ progress }: Pick<Interim, "progress">): ReactNode {
  const share = progress ? progress.searched / progress.total : 0;
  return (
    <div role="progressbar" aria-label="Search for menus" aria-valuenow={Math.floor(share * 100)}>
      <p className="truncate text-sm/4 text-muted tabular-nums">
        {progress
          ? `Searched ${progress.searched.toLocaleString("en")} of ${counted(progress.total, "file")}`
          : "Searching the other files…"}
      </p>
      <div className="mt-0.5 h-1 overflow-hidden rounded-full bg-hover">
        <div className="h-full bg-accent" style={{ width: `${share * 100}%` }} />
      </div>
    </div>
  );
}
