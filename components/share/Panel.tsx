import { X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/Button";

export interface PanelProps {
  onClose(): void;
}

/** Not a dialog: it comes unasked, and must not take the focus from someone who is typing. */
export function Panel({
  title,
  onClose,
  children,
}: PanelProps & { title: string; children: ReactNode }): ReactNode {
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
