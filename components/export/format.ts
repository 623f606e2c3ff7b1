import { create } from "zustand";
import { type FormatId, FORMATS } from "@/lib/editor/analysis/formats";

const STORAGE_KEY = "menuwright.exportFormat";

function remembered(): FormatId {
  try {
    const stored = localStorage.getItem(STORAGE_KEY) ?? "";
    if (Object.hasOwn(FORMATS, stored)) return stored as FormatId;
  } catch {
    // Storage may be blocked; the choice then lasts as long as the page.
  }
  return "swiftui";
}

/** The format that the code pane and the export dialog show. */
export const useFormat = create<FormatId>(remembered);

export function chooseFormat(format: FormatId): void {
  useFormat.setState(format, true);
  try {
    localStorage.setItem(STORAGE_KEY, format);
  } catch {
    // As above.
  }
}
