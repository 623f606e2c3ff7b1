import { eachNode } from "../../design/query";
import type { Resolved, ResolvedDesign } from "../../design/resolve";
import { pathOf } from "../../design/titles";
import type { Kind, Note } from "../../design/types";

interface Construct {
  label: string;
  usedBy(node: Resolved, parent: Resolved | undefined): unknown;
}

const kind = (label: string, ...kinds: Kind[]): Construct => ({
  label,
  usedBy: (node) => kinds.includes(node.kind),
});
const when = (label: string, usedBy: Construct["usedBy"]): Construct => ({ label, usedBy });

export const CONSTRUCTS = {
  alternate: kind("Modifier alternate", "alternate"),
  checkmark: when(
    "Checkmark item",
    (node) => node.state && node.onTitle === undefined && node.kind !== "toolbarButton",
  ),
  mixedState: when("Mixed state", (node) => node.state === "mixed"),
  picker: kind("Picker", "picker"),
  settingsKey: when("State saved under a settings key", (node) => node.settingsKey),
  stateTitle: when("Title that follows a state", (node) => node.onTitle !== undefined),
  condition: when("Enabled or shown by a condition", (node) => node.enabledWhen ?? node.shownWhen),
  tooltip: when("Tooltip", (node) => node.tooltip),
  identifier: when("Identifier and tag", (node) => node.identifier ?? (node.tag && !node.system)),
  indent: when("Indentation", (node) => node.indent),
  symbol: when("SF Symbol", (node) => node.image && "symbol" in node.image),
  asset: when("Asset image", (node) => node.image && "asset" in node.image),
  stateImage: when("On, off and mixed images", (node) => node.onImage ?? node.offImage ?? node.mixedImage),
  titleStyle: when("Attributed title", (node) => node.titleStyle),
  header: kind("Section header", "header"),
  subtitle: when("Subtitle", (node) => node.subtitle),
  badge: when("Badge", (node) => node.badge !== undefined),
  destructive: when(
    "Destructive role",
    (node, parent) => node.role === "destructive" && parent?.kind !== "actionSheet",
  ),
  url: when("Item that opens a URL", (node) => node.url),
  dynamicList: kind("List filled at run time", "dynamicList"),
  group: kind("Shared group", "group"),
  contextMenu: kind("Context menu", "contextMenu"),
  variant: kind("Context menu variant", "variant"),
  primaryAction: when("Primary action", (node) => node.primaryAction),
  contextPreview: when("Context menu preview", (node) => node.preview),
  swipe: when(
    "Swipe actions and swipe-to-delete",
    (node) => node.kind === "swipeActions" || node.deleteAction,
  ),
  actionSheet: kind("Action sheet", "actionSheet"),
  toolbar: kind("Toolbar", "toolbar"),
  toolbarControl: kind("Segmented control, pull-down, pop-up", "segmented", "pullDown", "popUp"),
  searchField: kind("Toolbar search field", "searchField"),
  space: kind("Toolbar space", "space"),
  toolbarStandard: kind("Standard toolbar item", "toolbarStandard"),
  centered: when("Centred toolbar item", (node) => node.centered),
  palette: when("Palette label and allowed set", (node) => node.paletteOnly ?? node.paletteLabel),
  dockMenu: kind("Dock menu", "dockMenu"),
  statusMenu: kind("Menu bar extra", "statusMenu"),
  translation: when("Translations", (node) => node.translations),
  placeholder: kind("Placeholder from an import", "placeholder"),
} satisfies Record<string, Construct>;

export type ConstructId = keyof typeof CONSTRUCTS;

/** How a target expresses a construct. The `note` is shown with an export and in the manual's table. */
export type Support =
  { level: "native"; /** The API. */ via: string } | { level: "approximated" | "unavailable"; note: string };

export const native = (via: string): Support => ({ level: "native", via });
export const approximated = (note: string): Support => ({ level: "approximated", note });
export const unavailable = (note: string): Support => ({ level: "unavailable", note });

export type SupportTable = Record<ConstructId, Support>;

export function noteFor(design: ResolvedDesign, node: { id: string }, message: string): Note {
  return { message, nodeId: node.id, path: pathOf(design.source, node.id) };
}

/** A note for each node that uses a construct which the target approximates or lacks. */
export function supportNotes(design: ResolvedDesign, table: SupportTable): Note[] {
  const lossy = (Object.keys(table) as ConstructId[]).flatMap((id) => {
    const support = table[id];
    return support.level === "native" ? [] : { construct: CONSTRUCTS[id], message: support.note };
  });
  const notes: Note[] = [];
  eachNode(design, (node, parent) => {
    for (const { construct, message } of lossy) {
      if (construct.usedBy(node, parent)) notes.push(noteFor(design, node, message));
    }
  });
  return notes;
}
