import { Check, Copy } from "lucide-react";
import { type ComponentProps, type ReactNode, useEffect, useState } from "react";
import { Button } from "./Button";

/** The clipboard API exists only on HTTPS and localhost, and a team's server may be on neither. */
export async function copyText(source: string | Promise<string>): Promise<boolean> {
  try {
    // Safari refuses a write that starts after the click has been handled, but accepts a promise of the text.
    const blob = Promise.resolve(source).then((text) => new Blob([text], { type: "text/plain" }));
    blob.catch(() => undefined);
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    const text = await Promise.resolve(source).catch(() => undefined);
    if (text === undefined) return false;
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
    <Button onClick={async () => setResult((await copyText(text())) ? "Copied" : "Could not copy")} {...rest}>
      {result === "Copied" ? <Check aria-hidden /> : <Copy aria-hidden />}
      {result ?? children}
    </Button>
  );
}
