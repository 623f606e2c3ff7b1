import { Notebook } from "../notes";
import type { SwiftFiles, SwiftText } from "../swift/files";
import { masked } from "../swift/mask";
import { compiledForMac } from "../swift/source";
import { ImportError } from "../types";

const DECLARATION =
  /\b(struct|class|enum|actor|protocol|extension) +([\w.]+)([^{]*)\{|^(?:[@\w]+ )*(?:func|let|var) /gm;

/**
 * Of the files of an app for several systems, those whose views a Mac never shows: only code for the other systems
 * names them. It goes by text, and in doubt takes a file to be shown.
 */
export function neverShown<T extends SwiftText>({ all, target }: SwiftFiles, entries: readonly T[]): T[] {
  if (!all.some(({ text }) => /\bos\((iOS|tvOS|watchOS|visionOS)\)/.test(text))) return [];
  const codes = new Map<string, string>();
  const codeOf = ({ path, text }: SwiftText): string => {
    if (!codes.has(path)) {
      try {
        const { mask } = masked(compiledForMac(text, new Notebook(), path, target));
        codes.set(path, mask);
      } catch (error) {
        if (!(error instanceof ImportError)) throw error;
        codes.set(path, text);
      }
    }
    return codes.get(path)!;
  };
  /** Undefined for a file that has more than views. */
  const viewsOf = (file: SwiftText): string[] | undefined => {
    const found = [...codeOf(file).matchAll(DECLARATION)];
    const views = found.filter(
      ([, kind, , head]) => kind === "struct" && /\b(View|\w*ToolbarContent)\b/.test(head!),
    );
    const names = views.map((view) => view[2]!);
    const isMore = found.some(({ 1: kind, 2: name = "", 3: head = "", index }) => {
      const isTop = index === 0 || /(^|\n)(\w+ )*$/.test(codeOf(file).slice(Math.max(index - 30, 0), index));
      return isTop && !names.includes(name) && !/PreviewProvider/.test(head) && kind !== "enum";
    });
    return isMore || names.length === 0 ? undefined : names;
  };
  const shown = new Set<string>();
  const isShown = (file: SwiftText, seen: Set<string>): boolean => {
    if (shown.has(file.path)) return true;
    if (seen.has(file.path)) return false;
    seen.add(file.path);
    const isNamedBy = (name: string, other: SwiftText): boolean =>
      other.text.includes(name) && new RegExp(`(?<!extension )\\b${name}\\b`).test(codeOf(other));
    const answer = viewsOf(file)?.some((name) =>
      all.some((other) => isNamedBy(name, other) && isShown(other, seen)),
    );
    if (answer !== false) shown.add(file.path);
    return answer !== false;
  };
  return entries.filter((file) => !isShown(file, new Set()));
}
