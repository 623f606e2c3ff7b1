import { type Target, TARGETS } from "../../export/targets";

export interface Format extends Omit<Target, "language"> {
  readonly language: Target["language"] | "markdown";
}

/** What the code pane can show: the targets, and the shortcut sheet. */
export const FORMATS = {
  ...TARGETS,
  sheet: {
    label: "Shortcut Sheet",
    summary: "Every shortcut, by menu: in Markdown for your docs, or as a page to print.",
    language: "markdown",
    load: async () => (await import("../../export/sheet")).sheet,
  },
} as const satisfies Record<string, Format>;

export type FormatId = keyof typeof FORMATS;
export const FORMAT_IDS = Object.keys(FORMATS) as FormatId[];
