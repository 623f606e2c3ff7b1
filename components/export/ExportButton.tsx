import { lazy, type ReactNode, Suspense } from "react";
import { usePanes } from "../editor/panes";
import { Button } from "../ui/Button";

const ExportDialog = lazy(async () => ({ default: (await import("./ExportDialog")).ExportDialog }));

export function ExportButton(): ReactNode {
  const open = usePanes((state) => state.dialog === "export");
  return (
    <>
      <Button look="primary" onClick={() => usePanes.setState({ dialog: "export" })}>
        Export
      </Button>
      <Suspense>{open && <ExportDialog onClose={() => usePanes.setState({ dialog: undefined })} />}</Suspense>
    </>
  );
}
