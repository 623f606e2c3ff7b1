import type { Platform } from "../design/platforms";
import type { Shortcut } from "../design/shortcut";
import type { Kind } from "../design/types";

/** Offsets in a source file's text, which has LF line ends and no byte-order mark. */
export interface Range {
  start: number;
  end: number;
}

export interface Place {
  /** A path among the sources. */
  file: string;
  line: number;
}

export interface PropertyOrigin extends Place, Range {
  /** `shared` is a literal that other items use too. Only a literal or a catalog entry is ever written. */
  from: "literal" | "catalog" | "computed" | "shared";
}

/** A menu or an item of an interface file, as its app's code finds it. */
export interface NibRow extends Pick<Origin, "outlets" | "className" | "delegate"> {
  key: string;
  kind: Kind;
  title: string;
  standard?: string;
  action?: string;
  tag?: number;
  identifier?: string;
  shortcut?: Shortcut;
  rows?: readonly NibRow[];
}

/** Where code puts rows in such a menu, by the keys of its rows. Without `index` or `before` it is the end. */
export interface Addition {
  menu: string;
  /** The number of the file's own rows above, where the code gives the place as a number. */
  index?: number;
  before?: string;
  /** The rows are those of a new menu in the menu bar. */
  title?: string;
  /** The menu's own rows are never shown. */
  replaces?: boolean;
}

/** Where a node came from. A node that an importer supplies, such as a row that SwiftUI adds by itself, has none. */
export interface Origin<Detail = unknown> extends Place, Range {
  /** The id that the file gives it. The node takes it, if a design can hold it. */
  ownId?: string;
  /** The names by which the app's code can reach it. */
  outlets?: readonly string[];
  /** A menu's custom class, and its delegate's. */
  className?: string;
  delegate?: string;
  addition?: Addition;
  /** By the design's property names. One that the source leaves unsaid is absent. */
  properties?: Partial<Record<string, PropertyOrigin>>;
  /** Why the node cannot be moved or deleted in the source, to follow "It": "is made by a loop". */
  fixed?: string;
  /** For a node that was merged from each platform's import, its origin in each. They differ where the code branches. */
  on?: Partial<Record<Platform, Origin<Detail>>>;
  /** For the format's own patcher, such as a piece of the syntax tree. It is never sent anywhere. */
  detail?: Detail;
}

/** By node id. They stand beside a design, and hold only for the text that it was imported from. */
export type Origins<Detail = unknown> = ReadonlyMap<string, Origin<Detail>>;
