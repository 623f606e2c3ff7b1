import type { KeyboardEvent, ReactNode, Ref } from "react";
import type { Answered } from "../analysis/useAnswer";
import { useEditor } from "../editor/context";
import { copyText } from "../ui/CopyButton";
import { LINE_HEIGHT } from "./code-lines";
import styles from "./code.module.css";
import type { Summary } from "./useExcerpt";

interface CodeBoxProps extends Answered<Summary> {
  ref: Ref<HTMLDivElement>;
  text(): Promise<string>;
}

export function CodeBox({ ref, value, error, text }: CodeBoxProps): ReactNode {
  const editor = useEditor();
  // The page holds only the lines in view, so Select All and Copy would silently take a part of the file.
  const onKeyDown = async (event: KeyboardEvent): Promise<void> => {
    if (!(event.metaKey || event.ctrlKey) || event.key !== "a") return;
    event.preventDefault();
    const copied = await copyText(text());
    editor.notify({ message: copied ? "Copied the whole file." : "The file could not be copied." });
  };
  return (
    <div className="relative min-h-0 min-w-0 flex-1">
      <div
        ref={ref}
        role="group"
        aria-label="Exported code"
        tabIndex={0}
        onKeyDown={onKeyDown}
        className="absolute inset-0 overflow-auto contain-strict [overflow-anchor:none]"
      >
        {/* `useExcerpt` draws the lines in here. */}
        <div
          className={`${styles.code} my-1.5 w-max min-w-full font-mono text-[11.5px] whitespace-pre empty:hidden`}
          style={{ lineHeight: `${LINE_HEIGHT}px` }}
        />
        {!value && (
          <p className={`p-3 ${error ? "text-danger" : "text-muted"}`}>
            {error ? `The code could not be generated. ${error}` : "Generating…"}
          </p>
        )}
      </div>
    </div>
  );
}
