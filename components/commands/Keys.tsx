import type { ReactNode } from "react";
import { formatKeys } from "@/lib/editor/commands/command";
import { onMac } from "../keyboard/key-event";

/** One of the editor's own keys, as this computer's keyboard names it. */
export function Keys({ keys }: { keys: string | undefined }): ReactNode {
  return (
    keys && (
      <kbd className="ml-auto shrink-0 pl-4 font-sans text-sm text-muted">{formatKeys(keys, onMac())}</kbd>
    )
  );
}
