import { type ReactNode, useEffect, useState } from "react";
import { useEditorState } from "../editor/context";
import { usePanes } from "../editor/panes";
import { Button } from "../ui/Button";
import { onDemand } from "../editor/onDemand";
import type { Given } from "../import/ImportDialog";
import { forgetReport, openDesignId, recallReport, type Report } from "../import/report";
import { useFileDrop } from "../import/useFileDrop";

const ImportDialog = onDemand(async () => (await import("../import/ImportDialog")).ImportDialog);
const ImportReport = onDemand(async () => (await import("../import/ImportReport")).ImportReport);
const KeptImport = onDemand(async () => (await import("../source/KeptImport")).KeptImport);

export function ImportButton(): ReactNode {
  const open = usePanes((state) => state.dialog === "import");
  const hasFile = useEditorState(({ design, saveToSource }) => !saveToSource && Boolean(design.importedFrom));
  // In an object, so that giving the same text again reads it again.
  const [given, setGiven] = useState<Given>();
  const [report, setReport] = useState<Report>();
  const isFileOver = useFileDrop((source) => {
    setGiven({ source });
    usePanes.setState({ dialog: "import" });
  });
  useEffect(() => setReport(recallReport(openDesignId())), []);

  const show = (next: Report | undefined): void => {
    forgetReport(openDesignId());
    setReport(next);
  };
  const close = (): void => {
    setGiven(undefined);
    usePanes.setState({ dialog: undefined });
  };
  return (
    <>
      <Button onClick={() => usePanes.setState({ dialog: "import" })}>Import</Button>
      {open && (
        <ImportDialog
          given={given}
          onGive={(source, app) => setGiven({ source, app })}
          onImport={show}
          onClose={close}
        />
      )}
      {report && <ImportReport report={report} onClose={() => show(undefined)} />}
      {hasFile && <KeptImport onReport={show} />}
      {isFileOver && (
        <div className="pointer-events-none fixed inset-3 z-70 grid place-items-center rounded-2xl border-2 border-dashed border-accent-ink bg-pane/90 text-xl font-semibold">
          Drop to import
        </div>
      )}
    </>
  );
}
