import type { ReactNode } from "react";

export function PaneHeader({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="flex h-9 shrink-0 items-center gap-2 border-b bg-chrome px-2.5">
      <h2 className="text-sm font-semibold">{title}</h2>
      <div className="flex min-w-0 flex-1 items-center justify-end gap-1">{children}</div>
    </div>
  );
}
