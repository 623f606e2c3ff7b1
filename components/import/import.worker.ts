import { DesignError } from "@/lib/design/errors";
import { importFile } from "@/lib/import";
import { type ImportContext, type Imported, ImportError } from "@/lib/import/types";

export type ImportReply = Imported | { error: string };

// The bundler turns these into files on this host.
const WASM = {
  "web-tree-sitter": new URL("web-tree-sitter/web-tree-sitter.wasm", import.meta.url),
  "tree-sitter-swift": new URL("@repomix/tree-sitter-wasms/out/tree-sitter-swift.wasm", import.meta.url),
};

const loadWasm: ImportContext["loadWasm"] = async (name) => {
  const response = await fetch(new URL(WASM[name].pathname, location.origin));
  if (!response.ok) throw new Error(`the server answered ${response.status} for the Swift parser`);
  return new Uint8Array(await response.arrayBuffer());
};

async function read(source: File | string): Promise<ImportReply> {
  try {
    if (typeof source === "string") return await importFile(source, { loadWasm });
    return await importFile(new Uint8Array(await source.arrayBuffer()), { loadWasm, fileName: source.name });
  } catch (error) {
    if (error instanceof ImportError || error instanceof DesignError) return { error: error.message };
    // A browser hands over a dropped folder as a file that cannot be read.
    if (error instanceof DOMException && typeof source !== "string") {
      return {
        error: /\.(nib|storyboardc|app)$/i.test(source.name)
          ? "This is a compiled nib or app. Import the .xib or .storyboard that it was built from."
          : "The file could not be read. If it is a folder, import the file in it that holds the menus.",
      };
    }
    return { error: `The import failed: ${error instanceof Error ? error.message : String(error)}` };
  }
}

addEventListener("message", async ({ data }: MessageEvent<File | string>) => postMessage(await read(data)));
