import { TriangleAlert } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import type { KeyUse } from "./layout";

/** Each differs in its line or its fill as well as in its colour. */
export const LOOKS: Record<KeyUse["status"], string> = {
  free: "border text-muted",
  taken: "border border-accent-ink bg-accent-soft",
  conflict: "border-2 border-danger text-danger",
  system: "border border-dashed border-muted bg-hover text-muted",
};

interface KeyCapProps extends ComponentProps<"button"> {
  glyph: string;
  /** In small type below the glyph. */
  caption?: string;
  warns?: boolean;
}

export function KeyCap({ glyph, caption, warns, className = "", ...rest }: KeyCapProps): ReactNode {
  return (
    <button
      type="button"
      className={`flex size-full flex-col items-center justify-center overflow-hidden rounded-sm px-0.5 text-xs leading-none ${className}`}
      {...rest}
    >
      <span className="flex items-center gap-0.5 font-medium">
        {warns && <TriangleAlert aria-hidden className="size-2.5" />}
        {glyph}
      </span>
      {caption && <span className="max-w-full shrink-0 truncate text-[9px] leading-2.5">{caption}</span>}
    </button>
  );
}
