import type { ComponentProps, ReactNode } from "react";

const LOOKS = {
  plain: "border bg-field px-2.5 enabled:hover:brightness-95 dark:enabled:hover:brightness-110",
  primary: "bg-accent px-2.5 font-medium text-white enabled:hover:brightness-95",
  danger: "border bg-field px-2.5 text-danger enabled:hover:brightness-95 dark:enabled:hover:brightness-110",
  quiet:
    "px-1.5 text-muted enabled:hover:bg-hover enabled:hover:text-ink aria-pressed:bg-accent-soft aria-pressed:text-accent-ink",
};

interface ButtonProps extends ComponentProps<"button"> {
  look?: keyof typeof LOOKS;
}

export function Button({ look = "plain", className = "", ...rest }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={`inline-flex h-6 shrink-0 items-center justify-center gap-1.5 rounded-md whitespace-nowrap disabled:opacity-40 [&_svg]:size-3.5 [&_svg]:shrink-0 ${LOOKS[look]} ${className}`}
      {...rest}
    />
  );
}

/** A button that shows only an icon, so its label is also its tooltip. */
export function IconButton({ label, ...rest }: ButtonProps & { label: string }): ReactNode {
  return <Button look="quiet" aria-label={label} title={label} {...rest} />;
}
