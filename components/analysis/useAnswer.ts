import { useEffect, useRef, useState } from "react";
import type { Design } from "@/lib/design/types";
import { useEditor } from "../editor/context";
import { expected, together } from "../ui/together";

// Lets the edit itself be drawn first, and a run of typing be asked about a few times a second.
const PAUSE_MS = 150;
const RETRY_MS = 5000;

export interface Answered<T> {
  /** The last answer, which stays while the next is worked out. */
  value?: T;
  error?: string;
}

type Question<T> = (design: Design) => Promise<T>;

/** Shows the answer to a question about the design each time it changes, asking one at a time. Memoise both. */
export function useAnswers<T>(question: Question<T>, show: (answered: Answered<T>) => void): void {
  const editor = useEditor();
  const latest = useRef(question);
  const refresh = useRef<() => void>(undefined);

  useEffect(() => {
    let asked: [Design, typeof question] | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let shown: T | undefined;
    let busy = false;
    let live = true;
    const later = (delay: number): void => {
      timer ??= setTimeout(() => {
        timer = undefined;
        void run();
      }, delay);
    };
    const run = async (): Promise<void> => {
      if (!live || busy || (asked?.[0] === editor.design && asked[1] === latest.current)) return;
      // Someone who scrolls or chooses waits for the answer. After an edit it can share a frame.
      const isAwaited = asked?.[1] !== latest.current;
      asked = [editor.design, latest.current];
      busy = true;
      const start = performance.now();
      try {
        const value = await expected(latest.current(editor.design));
        const draw = (): void => void (live && shown === value && show({ value }));
        const isNew = value !== shown;
        shown = value;
        if (isNew && isAwaited) draw();
        else if (isNew) together(draw);
        // The worker shares the user's cores, so after a long answer it rests as long as it worked.
        if (asked[1] !== latest.current) later(0);
        else if (asked[0] !== editor.design) later(Math.max(PAUSE_MS, performance.now() - start));
      } catch (error) {
        if (live) show({ error: (error as Error).message });
        asked = shown = undefined;
        later(RETRY_MS);
      }
      busy = false;
    };
    refresh.current = run;
    const unsubscribe = editor.store.subscribe(
      (now, before) => now.design !== before.design && !busy && later(PAUSE_MS),
    );
    return () => {
      live = false;
      clearTimeout(timer);
      unsubscribe();
    };
  }, [editor, show]);

  useEffect(() => {
    latest.current = question;
    refresh.current?.();
  }, [editor, show, question]);
}

/** The same, as state. */
export function useAnswer<T>(question: Question<T>): Answered<T> {
  const [answered, setAnswered] = useState<Answered<T>>({});
  useAnswers(question, setAnswered);
  return answered;
}
