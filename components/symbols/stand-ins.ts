// Apple's symbols may not be shipped, so each is drawn as its nearest likeness in two open icon sets.
// prettier-ignore
import {
  Accessibility, AppWindow, ArrowDownUp, Binoculars, Bug, Calculator, ChartLine, ChartNoAxesColumn, CircleDashed,
  Clipboard, ClipboardList, Code, Coffee, Columns2, Contrast, Cpu, Crown, Database, Eraser, FilePlus, FileX,
  FlipHorizontal2, FlipVertical2, FolderCog, GraduationCap, HardDrive, Highlighter, History, ImagePlus, Key,
  Languages, Laptop, Leaf, ListChecks, type LucideIcon, Medal, Minimize2, MousePointer2, Network, Newspaper,
  NotebookText, Palette, PanelBottom, PanelTop, PictureInPicture2, Puzzle, Braces, Ruler, Server, SlidersVertical,
  SquareDashed, SquareTerminal, Trophy, Utensils, Watch,
} from "lucide-react";
import { unpackNames } from "@/lib/design/symbols-packing";
import ICON_NAMES from "./icon-names.json" with { type: "json" };

/** A ligature of the Framework7 icon font, or a Lucide icon. */
export type StandIn = string | LucideIcon;

export const FRAMEWORK7: ReadonlySet<string> = new Set(unpackNames(ICON_NAMES.names));

// prettier-ignore
export const LUCIDE: ReadonlyMap<string, LucideIcon> = new Map(Object.entries({
  accessibility: Accessibility, "apple.terminal": SquareTerminal, applewatch: Watch, "arrow.up.and.down.text.horizontal": ArrowDownUp,
  "arrow.left.and.right.righttriangle.left.righttriangle.right": FlipHorizontal2, "arrow.down.forward.and.arrow.up.backward": Minimize2,
  "arrow.up.and.down.righttriangle.up.righttriangle.down": FlipVertical2, binoculars: Binoculars, "character.bubble": Languages,
  "chart.bar.xaxis": ChartNoAxesColumn, "chart.line.uptrend.xyaxis": ChartLine, "chart.xyaxis.line": ChartLine, checklist: ListChecks,
  "circle.dashed": CircleDashed, "circle.dotted": CircleDashed, "circle.lefthalf.filled": Contrast, clipboard: Clipboard,
  "clock.arrow.circlepath": History, "clock.arrow.trianglehead.counterclockwise.rotate.90": History, cpu: Cpu, crown: Crown,
  "chevron.left.forwardslash.chevron.right": Code, "cup.and.saucer": Coffee, curlybraces: Braces, cursorarrow: MousePointer2,
  cylinder: Database, "doc.badge.plus": FilePlus, "dock.rectangle": PanelBottom, eraser: Eraser, externaldrive: HardDrive,
  "flip.horizontal": FlipHorizontal2, "folder.badge.gearshape": FolderCog, "fork.knife": Utensils, graduationcap: GraduationCap,
  highlighter: Highlighter, internaldrive: HardDrive, key: Key, ladybug: Bug, laptopcomputer: Laptop, leaf: Leaf,
  "list.clipboard": ClipboardList, macbook: Laptop, medal: Medal, "menubar.rectangle": PanelTop, network: Network, newspaper: Newspaper,
  note: NotebookText, paintpalette: Palette, "photo.badge.plus": ImagePlus, pip: PictureInPicture2, "plus.forwardslash.minus": Calculator,
  puzzlepiece: Puzzle, "rectangle.dashed": SquareDashed, "rectangle.split.2x1": Columns2, ruler: Ruler, "server.rack": Server,
  "slider.vertical.3": SlidersVertical, "square.dashed": SquareDashed, terminal: SquareTerminal, "text.and.command.macwindow": AppWindow,
  translate: Languages, trophy: Trophy, "xmark.bin": FileX,
}));

/** How a symbol's name begins, and how Framework7 begins the same icon's. The rest of the name carries over. */
// prettier-ignore
export const ALIASES: ReadonlyMap<string, string> = new Map(Object.entries({
  "arrow.triangle.2.circlepath": "arrow.2.circlepath", "arrow.trianglehead.2.clockwise": "arrow.2.circlepath",
  "arrow.triangle.branch": "arrow.branch", "arrow.triangle.merge": "arrow.merge", "arrow.left.arrow.right": "arrow.right.arrow.left",
  "battery.100percent": "battery.100", "battery.25percent": "battery.25", "battery.0percent": "battery.0", "bitcoinsign": "bitcoin",
  bubble: "chat.bubble",
  car: "car.fill", "character.cursor.ibeam": "text.cursor", "character.textbox": "textbox", display: "device.desktop",
  "doc.text.magnifyingglass": "doc.text.search", dollarsign: "money.dollar", "ellipsis.bubble": "ellipses.bubble", eurosign: "money.euro",
  gearshape: "gear.alt", icloud: "cloud", "icloud.arrow.down": "cloud.download", "icloud.arrow.up": "cloud.upload", infinity: "infinite",
  ipad: "device.tablet.portrait", iphone: "device.phone.portrait", "line.3.horizontal": "line.horizontal.3", magnifyingglass: "search",
  mappin: "map.pin", message: "chat.bubble", microphone: "mic", "minus.magnifyingglass": "zoom.out", paragraphsign: "paragraph",
  pawprint: "paw", pianokeys: "piano", "plus.magnifyingglass": "zoom.in", questionmark: "question", "record.circle": "largecircle.fill.circle",
  safari: "compass", snowflake: "snow", sparkle: "sparkles", "speaker.wave.1": "speaker.1", "speaker.wave.2": "speaker.2",
  "speaker.wave.3": "speaker.3", "square.3.layers.3d": "square.stack.3d.up", sterlingsign: "money.pound", tablecells: "table",
  "text.page": "doc.text", video: "videocam", "wand.sparkles": "wand.stars", yensign: "money.yen",
}));

/** Words that Apple has renamed, or that name a side by reading direction. */
// prettier-ignore
const WORDS = new Map(Object.entries({ document: "doc", leading: "left", trailing: "right", backward: "left", forward: "right" }));

function exactly(parts: readonly string[]): StandIn | undefined {
  const name = parts.join(".");
  if (LUCIDE.has(name)) return LUCIDE.get(name);
  const plain = parts
    .filter((part) => part !== "and")
    .map((part, index) => (index > 0 || part === "document" ? (WORDS.get(part) ?? part) : part));
  const aliased = plain.flatMap((_, dropped) => {
    const kept = plain.length - dropped;
    const alias = ALIASES.get(plain.slice(0, kept).join("."));
    return alias ? [alias, ...plain.slice(kept)].join(".") : [];
  });
  const icon = [name, plain.join("."), ...aliased].find((each) => FRAMEWORK7.has(each));
  return icon?.replaceAll(".", "_") ?? LUCIDE.get(plain.join("."));
}

export interface Likeness {
  icon: StandIn;
  /** False where only the start of the name has one: a folder for `folder.badge.questionmark`. */
  exact: boolean;
}

export function likenessOf(symbol: string): Likeness | undefined {
  const parts = symbol.split(".");
  for (let length = Math.min(parts.length, 16); length > 0; length--) {
    const icon = exactly(parts.slice(0, length));
    if (icon) return { icon, exact: length === parts.length };
  }
  return undefined;
}
