import { Download, FolderArchive, Printer } from "lucide-react";
import { Tabs } from "radix-ui";
import { type ReactNode, useRef, useState } from "react";
import { resolve } from "@/lib/design/resolve";
import { FORMAT_IDS, type FormatId, FORMATS } from "@/lib/editor/analysis/formats";
import { printableSheet } from "@/lib/export/sheet/page";
import { useEditor, useEditorState } from "../editor/context";
import { Button } from "../ui/Button";
import { CopyButton } from "../ui/CopyButton";
import { Dialog } from "../ui/Dialog";
import { onDemand } from "../editor/onDemand";
import { CodeBox } from "./CodeBox";
import { ExportNotes } from "./ExportNotes";
import { chooseFormat, useFormat } from "./format";
import { useExcerpt } from "./useExcerpt";
import { useFileActions } from "./useFileActions";

const KeptChanges = onDemand(async () => (await import("../source/KeptChanges")).KeptChanges);

const OWN_FILE = "own-file";

function openPage(html: string): void {
  window.open(URL.createObjectURL(new Blob([html], { type: "text/html" })));
}

function Export({ format, onClose }: { format: FormatId; onClose(): void }): ReactNode {
  const editor = useEditor();
  const box = useRef<HTMLDivElement>(null);
  const excerpt = useExcerpt(format, box);
  const { text, save } = useFileActions(format);
  const show = (id: string): void => {
    editor.select([id]);
    onClose();
  };
  return (
    <>
      <p className="text-muted">{FORMATS[format].summary}</p>
      <div className="flex min-h-0 flex-1 flex-col overflow-hidden rounded-lg border">
        <CodeBox ref={box} text={text} {...excerpt} />
        {Boolean(excerpt.value?.notes) && (
          <ExportNotes format={format} onSelect={show} className="max-h-1/3 border-t bg-chrome" />
        )}
      </div>
      <div className="flex flex-wrap items-center justify-end gap-2">
        <span className="min-w-0 flex-1 truncate font-mono text-sm text-muted">{excerpt.value?.name}</span>
        <CopyButton text={text} />
        {format === "sheet" ? (
          <Button onClick={() => openPage(printableSheet(resolve(editor.design)))}>
            <Printer aria-hidden />
            Printable Page
          </Button>
        ) : (
          <Button onClick={() => save("zip")}>
            <FolderArchive aria-hidden />
            Download Zip
          </Button>
        )}
        <Button look="primary" onClick={() => save("file")}>
          <Download aria-hidden />
          Download File
        </Button>
      </div>
    </>
  );
}

export function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  const format = useFormat();
  const file = useEditorState(
    ({ design: { importedFrom: from }, saveToSource }) =>
      !saveToSource && (from?.app === undefined ? from?.file : `The folder of ${from.app}`),
  );
  // Whoever has only a view link is unlikely to have the file.
  const [wantsOwn, setWantsOwn] = useState(!useEditor().state.readOnly);
  const tab = file && wantsOwn ? OWN_FILE : format;
  const choose = (id: string): void => {
    setWantsOwn(id === OWN_FILE);
    if (id !== OWN_FILE) chooseFormat(id as FormatId);
  };
  return (
    <Dialog title="Export" onClose={onClose} width="w-250">
      <Tabs.Root
        value={tab}
        onValueChange={choose}
        orientation="vertical"
        className="flex h-[72vh] min-h-0 gap-3 max-sm:flex-col"
      >
        <Tabs.List aria-label="Target" className="flex shrink-0 gap-0.5 max-sm:flex-wrap sm:w-42 sm:flex-col">
          {(file ? ([OWN_FILE, ...FORMAT_IDS] as const) : FORMAT_IDS).map((id) => (
            <Tabs.Trigger
              key={id}
              value={id}
              className="h-7 rounded-md px-2 text-left whitespace-nowrap hover:bg-hover aria-selected:bg-accent aria-selected:text-white"
            >
              {id === OWN_FILE ? "Your file, updated" : FORMATS[id].label}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <Tabs.Content value={tab} tabIndex={-1} className="flex min-h-0 min-w-0 flex-1 flex-col gap-2.5">
          {tab === OWN_FILE ? (
            <>
              <p className="wrap-anywhere text-muted">
                {file} as this browser last saw it, with your changes. If it has changed on disk since, use a
                newer copy.
              </p>
              <div className="flex min-h-0 flex-1 flex-col overflow-hidden rounded-lg border">
                <KeptChanges />
              </div>
            </>
          ) : (
            <Export key={format} format={format} onClose={onClose} />
          )}
        </Tabs.Content>
      </Tabs.Root>
    </Dialog>
  );
}
