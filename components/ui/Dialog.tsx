import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useState } from "react";
import { IconButton } from "./Button";

interface DialogProps {
  title: string;
  description?: ReactNode;
  onClose(): void;
  /** A Tailwind width. */
  width?: string;
  children: ReactNode;
}

/** Open for as long as it is rendered. Load the component that uses it on demand. */
export function Dialog({ title, description, onClose, width = "w-120", children }: DialogProps): ReactNode {
  // Radix returns the focus only to a trigger of its own.
  const [opener] = useState(() => document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-50 bg-black/30" />
        <Radix.Content
          {...(!description && { "aria-describedby": undefined })}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
          className={`fixed top-[8vh] left-1/2 z-50 flex max-h-[84vh] max-w-[calc(100vw-24px)] -translate-x-1/2 flex-col gap-3 overflow-y-auto rounded-xl bg-pane p-4 shadow-float outline-none ${width}`}
        >
          <div className="pr-8">
            <Radix.Title className="text-[15px] font-semibold">{title}</Radix.Title>
            {description && <Radix.Description className="mt-1 text-muted">{description}</Radix.Description>}
          </div>
          {children}
          <IconButton label="Close" onClick={onClose} className="absolute top-3 right-3">
            <X />
          </IconButton>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
