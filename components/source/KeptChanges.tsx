import { Download } from "lucide-react";
import { type ReactNode, useCallback, useRef, useState } from "react";
import type { Design } from "@/lib/design/types";
import { useAnswer } from "../analysis/useAnswer";
import { useEditor, useEditorState } from "../editor/context";
import { planImport } from "../import/readImport";
import { chooseFolder, nameOfSource, type Source } from "../import/source";
import { Button } from "../ui/Button";
import { download } from "../ui/download";
import { FileChooser } from "../ui/fields";
import { Changes, Trouble } from "./Changes";
import { adoptSource, useKeptSource } from "../import/kept";
import type { KeptSource } from "../session/kept-sources";

function Planned({ kept, children }: { kept: KeptSource; children: ReactNode }): ReactNode {
  const editor = useEditor();
  const { value, error } = useAnswer(useCallback((design: Design) => planImport(kept, design), [kept]));
  const changed = value?.report.files.length ?? 0;
  const save = async (what: "file" | "patch"): Promise<void> => {
    try {
      const { updated, patch } = await planImport(kept, editor.design, true);
      if (what === "file") download(updated!.name, updated!.bytes);
      else download(`${kept.name.replace(/\.zip$/i, "")}.patch`, patch!);
    } catch (error) {
      editor.notify({ message: `The export failed. ${(error as Error).message}` });
    }
  };
  return (
    <>
      <Changes report={value?.report} error={error} />
      <div className="flex shrink-0 flex-wrap items-center justify-end gap-2 border-t bg-chrome px-2.5 py-1.5">
        <span className="min-w-0 flex-1 truncate font-mono text-sm text-muted">{kept.name}</span>
        {children}
        <Button
          disabled={changed === 0}
          title={
            kept.from === kept.name
              ? "For “git apply --directory=FOLDER”, where FOLDER holds the file"
              : `For “git apply” in ${kept.name}`
          }
          onClick={() => save("patch")}
        >
          Download .patch
        </Button>
        <Button look="primary" disabled={!value} onClick={() => save("file")}>
          <Download aria-hidden />
          {changed > 1 ? `Download ${changed} Files` : "Download File"}
        </Button>
      </div>
    </>
  );
}

/** The changes to the file or folder that a hosted design came from, worked out in this browser. */
export function KeptChanges(): ReactNode {
  const editor = useEditor();
  const from = useEditorState(({ design }) => design.importedFrom);
  const isFolder = from?.app !== undefined;
  const kept = useKeptSource();
  const chooser = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<string>();
  const adopt = (source: Source): void => {
    setRefusal(undefined);
    adoptSource(source, editor.design).catch((error: Error) =>
      setRefusal(`${nameOfSource(source)}: ${error.message}`),
    );
  };
  const choose = (label: string): ReactNode => (
    <>
      <Button onClick={() => (isFolder ? chooseFolder(adopt) : chooser.current?.click())}>{label}</Button>
      {isFolder && <Button onClick={() => chooser.current?.click()}>Use a Zip…</Button>}
    </>
  );
  return (
    <div className="flex min-h-0 flex-1 flex-col">
      <FileChooser ref={chooser} onChoose={adopt} />
      {refusal && <Trouble>{refusal}</Trouble>}
      {kept && <Planned kept={kept}>{choose("Use a Newer Copy…")}</Planned>}
      {kept === null && (
        <div className="m-auto flex max-w-110 flex-col items-center gap-2 overflow-y-auto p-3 text-center">
          <p className="wrap-anywhere">
            This design came from {isFolder && "the folder of "}
            <b className="font-medium">{from?.app ?? from?.file}</b>, which this browser does not have.
          </p>
          <div className="flex gap-2">{choose(isFolder ? "Choose the Folder…" : "Choose the File…")}</div>
          <p className="text-sm text-muted">
            It is read here, and not uploaded. Or run{" "}
            <code className="whitespace-nowrap">menuwright apply LINK --to PATH</code>.
          </p>
        </div>
      )}
    </div>
  );
}
