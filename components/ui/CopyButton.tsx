import { Check, Copy } from "lucide-react";
import { type ComponentProps, type ReactNode, useEffect, useState } from "react";
import { Button } from "./Button";

/** The clipboard API exists only on HTTPS and localhost, and a team's server may be on neither. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    window.addEventListener("copy", fill, true);
    const copied = document.execCommand("copy");
    window.removeEventListener("copy", fill, true);
    return copied;
  }
}

interface CopyButtonProps extends ComponentProps<typeof Button> {
  text(): string | Promise<string>;
}

export function CopyButton({ text, children = "Copy", ...rest }: CopyButtonProps): ReactNode {
  const [result, setResult] = useState<"Copied" | "Could not copy">();
  useEffect(() => {
    const timer = result && setTimeout(() => setResult(undefined), 1500);
    return () => clearTimeout(timer);
  }, [result]);
  return (
    <Button
      onClick={async () => setResult((await copyText(await text())) ? "Copied" : "Could not copy")}
      {...rest}
    >
      {result === "Copied" ? <Check aria-hidden /> : <Copy aria-hidden />}
      {result ?? children}
    </Button>
  );
}
