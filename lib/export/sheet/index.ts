import type { Exporter } from "../types";
import { markdownSheet } from "./markdown";
import { printableSheet } from "./page";

export const sheet: Exporter = {
  single: (design) => ({ name: "Shortcuts.md", ...markdownSheet(design), notes: [] }),
  project: (design) => ({
    files: [
      { path: "Shortcuts.md", content: markdownSheet(design).text },
      { path: "Shortcuts.html", content: printableSheet(design) },
    ],
    notes: [],
  }),
};
