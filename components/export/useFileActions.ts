import { ask } from "@/lib/editor/analysis/client";
import type { FormatId } from "@/lib/editor/analysis/formats";
import { useEditor } from "../editor/context";
import { download } from "../ui/download";

interface FileActions {
  text(): Promise<string>;
  save(what: "file" | "zip"): Promise<void>;
}

/** Each exports the design as it is at the click, which the code in view may not yet have caught up with. */
export function useFileActions(format: FormatId): FileActions {
  const editor = useEditor();
  return {
    text: async () => (await ask("file", editor.design, format)).content,
    async save(what) {
      try {
        const { name, content } = await ask(what, editor.design, format);
        download(name, content);
      } catch (error) {
        editor.notify({ message: `The export failed. ${(error as Error).message}` });
      }
    },
  };
}
