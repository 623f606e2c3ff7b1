import { useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Design } from "@/lib/design/types";
import { together } from "../ui/together";
import { useEditor } from "./context";

const PAUSE = 150;

/**
 * What `select` gives for the design as it was at the last pause in editing, or at the last change of `urgent`.
 * Listing every shortcut is too much to do on each keystroke in a title.
 */
export function useSettled<T>(select: (design: Design) => T, urgent: unknown): T {
  const editor = useEditor();
  const [settled, setSettled] = useState(() => ({ value: select(editor.design), urgent }));
  const settle = useRef<() => void>(undefined);
  useLayoutEffect(() => {
    settle.current = (): void => {
      const value = select(editor.design);
      if (value !== settled.value) setSettled({ value, urgent });
    };
  });
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const stop = editor.store.subscribe((state, before) => {
      if (state.design === before.design) return;
      clearTimeout(timer);
      timer = setTimeout(together, PAUSE, () => settle.current?.());
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [editor]);

  if (settled.urgent === urgent) return settled.value;
  const value = select(editor.design);
  setSettled({ value, urgent });
  return value;
}
