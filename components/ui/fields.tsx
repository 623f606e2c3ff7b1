import { Search } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { LIMITS } from "@/lib/design/limits";

const FIELD = "h-6 min-w-0 rounded-md border bg-field px-1.5 disabled:opacity-50";

export function TextField({ className = "", ...rest }: ComponentProps<"input">): ReactNode {
  return (
    <input
      maxLength={LIMITS.text}
      autoComplete="off"
      spellCheck={false}
      className={`${FIELD} ${className}`}
      {...rest}
    />
  );
}

export function SearchField({ className = "", ...rest }: ComponentProps<"input">): ReactNode {
  return (
    <span className={`relative flex min-w-0 items-center ${className}`}>
      <Search aria-hidden className="pointer-events-none absolute left-1.5 size-3 text-muted" />
      <TextField type="search" className="w-full pl-5.5" {...rest} />
    </span>
  );
}

export function Select({ className = "", ...rest }: ComponentProps<"select">): ReactNode {
  return <select className={`${FIELD} ${className}`} {...rest} />;
}

export function Checkbox({ label, ...rest }: ComponentProps<"input"> & { label: ReactNode }): ReactNode {
  return (
    <label className="inline-flex min-h-6 items-center gap-1.5">
      <input type="checkbox" className="size-3.5 accent-accent" {...rest} />
      {label}
    </label>
  );
}

/** Unseen: a button opens it with `click()`. The same file can be chosen twice running. */
export function FileChooser({
  onChoose,
  ...rest
}: ComponentProps<"input"> & { onChoose(file: File): void }): ReactNode {
  return (
    <input
      type="file"
      hidden
      onChange={({ target }) => {
        if (target.files?.[0]) onChoose(target.files[0]);
        target.value = "";
      }}
      {...rest}
    />
  );
}
