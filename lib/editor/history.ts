import type { Edit } from "../design/edits";

export interface Step {
  label: string;
  /** What takes the step back. */
  edits: readonly Edit[];
  /** The selection to return to. */
  selection: readonly string[];
}

/** Unlimited undo and redo of one user's own edits. */
export class History {
  private readonly stacks: Record<"undo" | "redo", Step[]> = { undo: [], redo: [] };
  private run: string | undefined;

  get labels(): { undoLabel?: string; redoLabel?: string } {
    return { undoLabel: this.stacks.undo.at(-1)?.label, redoLabel: this.stacks.redo.at(-1)?.label };
  }

  record(step: Step, run?: string): void {
    const last = run !== undefined && run === this.run ? this.stacks.undo.pop() : undefined;
    this.stacks.undo.push(last ? { ...last, edits: joinRun(step.edits, last.edits) } : step);
    this.stacks.redo.length = 0;
    this.run = run;
  }

  endRun(): void {
    this.run = undefined;
  }

  take(direction: "undo" | "redo"): Step | undefined {
    this.endRun();
    return this.stacks[direction].pop();
  }

  /** Keeps the way back from an undo or a redo. */
  travelled(direction: "undo" | "redo", back: Step): void {
    this.stacks[direction === "undo" ? "redo" : "undo"].push(back);
  }
}

/** In a run of typing, the first inverse already restores all that the later ones would. */
function joinRun(later: readonly Edit[], earlier: readonly Edit[]): readonly Edit[] {
  const touched = (edit: Edit): string[] =>
    edit.op === "set"
      ? [...Object.keys(edit.values), ...(edit.unset ?? [])].map((key) => `${edit.id} ${key}`)
      : [];
  const restored = new Set(earlier.flatMap(touched));
  return [
    ...later.filter((edit) => edit.op !== "set" || !touched(edit).every((key) => restored.has(key))),
    ...earlier,
  ];
}
