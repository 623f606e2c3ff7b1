import type { ReactNode } from "react";
import { useChecker, useProblems } from "./useProblems";

/** The count on the Problems tab. It runs the checker, since it is there whichever pane shows. */
export function ProblemCount(): ReactNode {
  useChecker();
  const problems = useProblems((state) => state.value);
  if (!problems?.[0]) return null;
  const color = problems[0].severity === "error" ? "bg-danger" : "bg-warning";
  return (
    <span className={`min-w-4 rounded-full px-1 text-xs font-semibold text-pane ${color}`}>
      {problems.length}
    </span>
  );
}
