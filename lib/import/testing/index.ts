import { readFileSync } from "node:fs";
import { expandGroups } from "../../design/query";
import { resolve, type Resolved } from "../../design/resolve";
import { formatShortcut } from "../../design/shortcut";
import { walk } from "../../design/tree";
import type { Design } from "../../design/types";
import { loadWasm } from "../../node/wasm";
import { importFile } from "..";
import type { Imported } from "../types";

export function fixture(name: string): string {
  return readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
}

/** Imports text as the bytes of a UTF-8 file. */
export function read(file: string | Uint8Array): Promise<Imported> {
  return importFile(typeof file === "string" ? Buffer.from(file) : file, { loadWasm });
}

/** Imports some SwiftUI views as the rows of a menu called Go. */
export async function menu(
  views: string,
  declarations = "",
): Promise<{ rows: string[]; nodes: readonly Resolved[]; notes: Imported["notes"] }> {
  const { design, notes } = await read(
    `import SwiftUI\nstruct Go: Commands { var body: some Commands { CommandMenu("Go") {\n${views}\n} } }\n${declarations}`,
  );
  const go = titled(design, "Go");
  return { rows: rowsOf(go), nodes: go.children, notes };
}

/** The first node with a title, as the preview and the exporters see it. */
export function titled(design: Design, title: string): Resolved {
  const found: Resolved[] = [];
  walk(resolve(design).children, (node) => node.title === title && found.push(node));
  if (!found[0]) throw new Error(`Nothing is titled “${title}”.`);
  return found[0];
}

/** A node's rows as `Title ⌘K`, with `-` for a separator. */
export function rowsOf(node: Resolved | undefined): string[] {
  return expandGroups(node?.children ?? []).map(({ kind, title, shortcut }) =>
    kind === "separator" ? "-" : shortcut ? `${title} ${formatShortcut(shortcut)}` : title,
  );
}
