import { type ReactNode, useCallback } from "react";
import { formatPath } from "@/lib/design/titles";
import type { Design } from "@/lib/design/types";
import { ask } from "@/lib/editor/analysis/client";
import type { FormatId } from "@/lib/editor/analysis/formats";
import { useAnswer } from "../analysis/useAnswer";

interface ExportNotesProps {
  format: FormatId;
  onSelect(nodeId: string): void;
  className: string;
}

export function ExportNotes({ format, onSelect, className }: ExportNotesProps): ReactNode {
  const { value: groups = [] } = useAnswer(
    useCallback((design: Design) => ask("notes", design, format), [format]),
  );
  return (
    <ul aria-label="Export notes" tabIndex={0} className={`divide-y overflow-y-auto text-sm ${className}`}>
      {groups.map(({ message, count, notes }) => (
        <li key={message} className="px-2.5 py-1.5 wrap-anywhere">
          <p>{message}</p>
          <p className="flex flex-wrap items-center gap-x-3">
            {count > 1 && <span className="text-muted">{count} items:</span>}
            {notes.map(
              ({ nodeId, path }, index) =>
                nodeId && (
                  <button
                    key={index}
                    type="button"
                    onClick={() => onSelect(nodeId)}
                    className="min-h-6 text-left text-accent-ink hover:underline"
                  >
                    {formatPath(path ?? []) || "Show"}
                  </button>
                ),
            )}
            {count > notes.length && <span className="text-muted">and {count - notes.length} more</span>}
          </p>
        </li>
      ))}
    </ul>
  );
}
