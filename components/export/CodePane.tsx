import { Download, Info } from "lucide-react";
import { memo, type ReactNode, useRef, useState } from "react";
import { FORMAT_IDS, type FormatId, FORMATS } from "@/lib/editor/analysis/formats";
import { useEditor } from "../editor/context";
import { Button, IconButton } from "../ui/Button";
import { CopyButton } from "../ui/CopyButton";
import { Select } from "../ui/fields";
import { CodeBox } from "./CodeBox";
import { ExportNotes } from "./ExportNotes";
import { chooseFormat, useFormat } from "./format";
import { useExcerpt } from "./useExcerpt";
import { useFileActions } from "./useFileActions";

interface ControlsProps {
  format: FormatId;
  name?: string;
  notes: number;
  showsNotes: boolean;
  onShowNotes(shows: boolean): void;
}

/** These share the row of the tabs. */
const Controls = memo(function Controls(props: ControlsProps): ReactNode {
  const { format, name, notes, showsNotes, onShowNotes } = props;
  const { text, save } = useFileActions(format);
  return (
    <div className="absolute top-0 right-1.5 flex h-9 items-center gap-1 text-sm">
      {notes > 0 && (
        <Button
          look="quiet"
          title="What this target approximates or leaves out"
          aria-pressed={showsNotes}
          onClick={() => onShowNotes(!showsNotes)}
        >
          <Info aria-hidden />
          <span>
            {notes} <span className="@max-2xl:sr-only">{notes === 1 ? "note" : "notes"}</span>
          </span>
        </Button>
      )}
      <Select
        aria-label="Target"
        value={format}
        onChange={(event) => chooseFormat(event.target.value as FormatId)}
        className="@max-xl:w-20"
      >
        {FORMAT_IDS.map((id) => (
          <option key={id} value={id}>
            {FORMATS[id].label}
          </option>
        ))}
      </Select>
      <CopyButton look="quiet" text={text} className="@max-xl:hidden" />
      <IconButton
        label={`Download ${name ?? "the file"}`}
        onClick={() => save("file")}
        className="@max-xl:hidden"
      >
        <Download />
      </IconButton>
    </div>
  );
});

export function CodePane(): ReactNode {
  const editor = useEditor();
  const format = useFormat();
  const box = useRef<HTMLDivElement>(null);
  const excerpt = useExcerpt(format, box);
  const { text } = useFileActions(format);
  const [showsNotes, setShowsNotes] = useState(false);
  const notes = excerpt.value?.notes ?? 0;
  return (
    <div className="flex">
      <Controls
        format={format}
        name={excerpt.value?.name}
        notes={notes}
        showsNotes={showsNotes}
        onShowNotes={setShowsNotes}
      />
      <CodeBox ref={box} text={text} {...excerpt} />
      {showsNotes && notes > 0 && (
        <ExportNotes format={format} onSelect={(id) => editor.select([id])} className="w-2/5 border-l" />
      )}
    </div>
  );
}
