import { type ReactNode, useEffect } from "react";
import { onDemand } from "../editor/onDemand";
import { showMarks } from "../editor/source-marks";
import { useKeptSource } from "../import/kept";
import { planImport } from "../import/readImport";
import type { Report } from "../import/report";

const LateMenus = onDemand(async () => (await import("../import/LateMenus")).LateMenus);

/** Gives the inspector its marks, which depend on the file and not on the edits, and sees a first look to its end. */
export function KeptImport({ onReport }: { onReport(report: Report): void }): ReactNode {
  const kept = useKeptSource();
  useEffect(() => {
    if (!kept) return;
    let isLive = true;
    // The Changes pane tells of a failure.
    planImport(kept, kept.base).then(
      ({ report }) => isLive && showMarks(report.marks),
      () => undefined,
    );
    return () => {
      isLive = false;
      showMarks([]);
    };
  }, [kept]);
  return kept?.isFirstLook && <LateMenus kept={kept} onReport={onReport} />;
}
