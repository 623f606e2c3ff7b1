import {
  AppWindow,
  Boxes,
  ChevronsUpDown,
  CircleDot,
  CircleQuestionMark,
  Columns3,
  Dock,
  Heading,
  Link2,
  ListChecks,
  ListEnd,
  type LucideIcon,
  Minus,
  MousePointerClick,
  MoveHorizontal,
  Option,
  PanelBottom,
  PanelTop,
  Search,
  Split,
  SquareChevronDown,
  SquareDot,
  SquareMenu,
  Star,
  ArrowLeftRight,
  Shapes,
} from "lucide-react";
import { memo, type ReactNode } from "react";
import { KINDS } from "@/lib/design/kinds";
import type { Kind } from "@/lib/design/types";

const ICONS: Record<Exclude<Kind, "item">, LucideIcon> = {
  menuBar: PanelTop,
  toolbar: AppWindow,
  contextMenu: MousePointerClick,
  dockMenu: Dock,
  statusMenu: Star,
  group: Boxes,
  actionSheet: PanelBottom,
  menu: SquareMenu,
  alternate: Option,
  separator: Minus,
  header: Heading,
  picker: ListChecks,
  option: CircleDot,
  dynamicList: ListEnd,
  groupRef: Link2,
  placeholder: CircleQuestionMark,
  variant: Split,
  swipeActions: ArrowLeftRight,
  toolbarButton: SquareDot,
  segmented: Columns3,
  pullDown: SquareChevronDown,
  popUp: ChevronsUpDown,
  searchField: Search,
  space: MoveHorizontal,
  toolbarStandard: Shapes,
};

/** What holds rows takes the accent, so that the structure stands out. */
export const KindIcon = memo(function KindIcon({ kind }: { kind: Kind }): ReactNode {
  // Most rows are items, and each SVG in view adds to the cost of every frame.
  if (kind === "item") return <span className="mx-px h-2 w-3 shrink-0 rounded-[1.5px] border border-muted" />;
  const Icon = ICONS[kind];
  const holder = kind === "groupRef" || KINDS[kind].holds.length > 0;
  const colour = kind === "placeholder" ? "text-warning" : holder ? "text-accent-ink" : "text-muted";
  return <Icon aria-hidden strokeWidth={1.75} className={`size-3.5 shrink-0 ${colour}`} />;
});
