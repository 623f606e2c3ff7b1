import { Check, ChevronRight, CircleAlert, EyeOff, Link, TriangleAlert } from "lucide-react";
import { memo, type ReactNode } from "react";
import { KINDS } from "@/lib/design/kinds";
import { PLATFORM_NAMES } from "@/lib/design/platforms";
import type { Resolved } from "@/lib/design/resolve";
import { formatModifiers, formatShortcut } from "@/lib/design/shortcut";
import { type ListedRow, rowLabel } from "@/lib/editor/outline/layout";
import { useMarks } from "../problems/marks";
import { KindIcon } from "../symbols/KindIcon";
import { rowElementId, rowStyle } from "./metrics";

interface OutlineRowProps extends ListedRow {
  selected: boolean;
  dragged: boolean;
}

// Made once: each edit draws the rows of its ancestors again.
const ARROWS = {
  open: <ChevronRight aria-hidden className="size-3 rotate-90" strokeWidth={2.5} />,
  closed: <ChevronRight aria-hidden className="size-3" strokeWidth={2.5} />,
};

function keysOf(node: Resolved): string | undefined {
  if (node.shortcut) return formatShortcut(node.shortcut);
  return node.modifiers && formatModifiers(node.modifiers);
}

/** A word or two on what the title leaves out. */
function remark(node: Resolved): string | undefined {
  if (node.kind === "placeholder") return node.line ? `line ${node.line}` : undefined;
  if (node.platforms) return `${node.platforms.map((each) => PLATFORM_NAMES[each]).join(", ")} only`;
  if (node.paletteOnly) return "if user adds it";
  if (node.centered) return "centred";
  return node.kind === "variant" ? undefined : node.shownWhen && `if ${node.shownWhen.replace(/^!/, "not ")}`;
}

/** It has no handlers: the tree takes the events of every row. */
export const OutlineRow = memo(function OutlineRow(props: OutlineRowProps): ReactNode {
  const { node, index, depth, open, place, siblings, selected, dragged } = props;
  const problem = useMarks(({ own }) => own.get(node.id)?.message);
  const severity = useMarks(
    ({ own, below }) => own.get(node.id)?.severity ?? (open ? undefined : below.get(node.id)),
  );
  const Mark = severity === "error" ? CircleAlert : TriangleAlert;
  const markText = severity && (problem ?? `Holds ${severity === "error" ? "an error" : "a warning"}`);
  const [label, keys, note] = [rowLabel(node), keysOf(node), remark(node)];
  const facts = [
    KINDS[node.kind].label,
    keys,
    note,
    node.hidden && "hidden",
    !node.enabled && "disabled",
    markText,
  ];
  const quiet = node.hidden || !node.enabled || !node.title || node.kind === "header";
  const look = node.kind === "placeholder" ? "pr-0.5 text-warning italic" : quiet ? "text-muted" : "";

  return (
    <div
      role="treeitem"
      id={rowElementId(node.id)}
      data-id={node.id}
      aria-label={label}
      aria-description={facts.filter(Boolean).join(", ")}
      aria-level={depth + 1}
      aria-posinset={place}
      aria-setsize={siblings}
      aria-expanded={open}
      aria-selected={selected}
      style={rowStyle(index, depth)}
      className={`list-row absolute inset-x-0 flex items-center gap-1.5 pr-2.5 whitespace-nowrap contain-layout contain-size ${dragged ? "opacity-50" : ""}`}
    >
      {open !== undefined && (
        <span
          data-disclosure
          className="-mr-1.5 -ml-5 flex h-full w-5 shrink-0 items-center justify-center text-muted"
        >
          {open ? ARROWS.open : ARROWS.closed}
        </span>
      )}
      {node.kind !== "separator" && <KindIcon kind={node.kind} />}
      {node.kind === "separator" ? (
        <span className="flex-1 border-t" />
      ) : (
        <span
          data-title
          className={`min-w-0 overflow-x-clip text-ellipsis ${look} ${depth === 0 ? "font-medium" : ""} ${node.hidden ? "line-through" : ""}`}
        >
          {label}
        </span>
      )}
      {note && <span className="shrink-99 truncate text-xs text-muted">{note}</span>}
      <span className="ml-auto flex shrink-0 items-center gap-1.5 text-sm text-muted [&>svg]:size-3">
        {(node.state || node.selected) && (
          <Check aria-hidden className={node.state === "off" ? "opacity-35" : ""} />
        )}
        {node.url && <Link aria-hidden />}
        {node.hidden && <EyeOff aria-hidden />}
        {severity && (
          <span
            title={markText}
            data-problem={severity}
            className={severity === "error" ? "text-danger" : "text-warning"}
          >
            <Mark aria-hidden className="size-3.5" />
          </span>
        )}
        {keys}
      </span>
    </div>
  );
});
