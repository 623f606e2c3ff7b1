import { type RefObject, useCallback, useEffect, useMemo, useState } from "react";
import type { Design } from "@/lib/design/types";
import type { Excerpt } from "@/lib/editor/analysis/analyst";
import { ask } from "@/lib/editor/analysis/client";
import type { FormatId } from "@/lib/editor/analysis/formats";
import { type Answered, useAnswers } from "../analysis/useAnswer";
import { useEditorState } from "../editor/context";
import { CodeLines, LINE_HEIGHT } from "./code-lines";

/** Lines are fetched in steps of this many, with a step to spare on each side. */
const STEP = 8;

/** What React shows of the code. An edit seldom changes it. */
export type Summary = Pick<Excerpt, "name" | "notes">;

/** Gives the way to draw answers in a box. It scrolls to the line of a newly selected node, and follows that line. */
function drawIn(
  box: RefObject<HTMLElement | null>,
  summarise: (summary: Answered<Summary>) => void,
): (answered: Answered<Excerpt>) => void {
  let lines: CodeLines | undefined;
  let before: Excerpt | undefined;
  return ({ value, error }) => {
    const element = box.current!;
    // Measured before the lines change, which would need a layout.
    const { scrollTop, clientHeight } = element;
    lines ??= new CodeLines(element.firstElementChild as HTMLElement);
    lines.draw(value ?? { from: 0, rows: [], lineCount: 0 });
    if (!value || value.name !== before?.name || value.notes !== before.notes)
      summarise({ value: value && { name: value.name, notes: value.notes }, error });

    const { format, place } = value ?? {};
    const isOther = format !== before?.format;
    const hasMoved = place?.nodeId !== before?.place?.nodeId || place?.index !== before?.place?.index;
    before = value;
    if (isOther) element.scrollTo(0, 0);
    if (!place || !(isOther || hasMoved)) return;
    const offset = place.index * LINE_HEIGHT - (isOther ? 0 : scrollTop);
    if (offset < 0 || offset > clientHeight - 2 * LINE_HEIGHT)
      element.scrollTop = place.index * LINE_HEIGHT - clientHeight / 3;
  };
}

/** Keeps the code that a `CodeBox` has in view drawn. */
export function useExcerpt(format: FormatId, box: RefObject<HTMLElement | null>): Answered<Summary> {
  const selected = useEditorState((state) => state.selection.at(-1));
  const [from, setFrom] = useState(0);
  const [count, setCount] = useState(5 * STEP);
  const [summary, setSummary] = useState<Answered<Summary>>({});
  useAnswers(
    useCallback(
      (design: Design) => ask("excerpt", design, format, from, count, selected),
      [format, from, count, selected],
    ),
    useMemo(() => drawIn(box, setSummary), [box]),
  );

  useEffect(() => {
    const element = box.current!;
    const steps = (pixels: number): number => Math.floor(pixels / LINE_HEIGHT / STEP);
    const measure = (): void => {
      setFrom(Math.max(0, steps(element.scrollTop) - 1) * STEP);
      setCount((steps(element.clientHeight) + 4) * STEP);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, [box]);

  return summary;
}
