import type { ResolvedDesign } from "../../design/resolve";
import { mark, paragraphs, print, type Printed } from "../shared/code";
import { NO_SHORTCUTS, sheetSections, sheetTitle } from "./sections";

function plain(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\`*_~[\]<>|&#$]/g, "\\$&");
}

export function markdownSheet(design: ResolvedDesign): Printed {
  const sections = sheetSections(design).map(({ title, entries }) => [
    `## ${plain(title)}`,
    "",
    "| Command | Shortcut |",
    "| --- | --- |",
    entries.map(({ nodeId, command, keys }) => mark(nodeId, `| ${plain(command)} | ${plain(keys)} |`)),
  ]);
  return print(paragraphs([`# ${plain(sheetTitle(design))}`, ...sections, !sections[0] && NO_SHORTCUTS]), "");
}
