import type { Platform } from "../design/platforms";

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

/** One step of the way by which code reaches a menu or an item: an outlet's name, or what tells an item from the rest. */
export interface Lead {
  name?: string;
  title?: string;
  tag?: number;
  action?: string;
  identifier?: string;
  /** From the end, if it is negative. */
  index?: number;
  isParent?: boolean;
}

/** Where code puts rows in a menu that it does not make. */
export interface Addition {
  path: readonly Lead[];
  /** What `offset` counts from, if that is known. */
  from?: "top" | "end" | Lead;
  offset: number;
  /** The menu's other rows are removed first. */
  replaces: boolean;
  /** Among the app's additions, since each moves the rows below it. */
  order: number;
}

/** Where a node came from. A node that an importer supplies, such as a row that SwiftUI adds by itself, has none. */
export interface Origin<Detail = unknown> extends Place, Range {
  /** The id that the file gives it. The node takes it, if a design can hold it. */
  ownId?: string;
  /** The names by which the app's code can reach it. */
  outlets?: readonly string[];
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
