import { useEffect } from "react";
import { create } from "zustand";
import type { Problem } from "@/lib/check";
import type { Design } from "@/lib/design/types";
import { ask } from "@/lib/editor/analysis/client";
import { type Answered, useAnswer } from "../analysis/useAnswer";
import { useEditor } from "../editor/context";
import { showMarks } from "./marks";

export const useProblems = create<Answered<Problem[]>>(() => ({}));

const askProblems = (design: Design): Promise<Problem[]> => ask("problems", design);

/** Keeps `useProblems` and the outline's marks up to date. */
export function useChecker(): void {
  const editor = useEditor();
  const answered = useAnswer(askProblems);
  useEffect(() => {
    useProblems.setState(answered, true);
    showMarks(editor.design, answered.value ?? []);
  }, [editor, answered]);
}
