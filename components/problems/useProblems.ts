import { useCallback, useEffect } from "react";
import { create } from "zustand";
import type { Problem } from "@/lib/check";
import type { Project } from "@/lib/check/config";
import type { Design } from "@/lib/design/types";
import { ask } from "@/lib/editor/analysis/client";
import { type Answered, useAnswers } from "../analysis/useAnswer";
import { useEditor } from "../editor/context";
import { showMarks } from "./marks";

export const useProblems = create<Answered<Problem[]>>(() => ({}));

/** Set while `menuwright edit` has an app's source open. */
export const useProject = create<{ project?: Project }>(() => ({}));

/** Keeps `useProblems` and the outline's marks up to date. */
export function useChecker(): void {
  const editor = useEditor();
  const { project } = useProject();
  const show = useCallback(
    (answered: Answered<Problem[]>) => {
      useProblems.setState(answered, true);
      showMarks(editor.design, answered.value ?? []);
    },
    [editor],
  );
  // Another design's problems must not stay until the first answer.
  useEffect(() => show({}), [show]);
  useAnswers(
    useCallback((design: Design) => ask("problems", design, project), [project]),
    show,
  );
}
