import { resolve, type Resolved } from "../../../design/resolve";
import { loadWasm } from "../../../node/wasm";
import { importFolder, type OpenedFolder } from "../../find";
import { Sources } from "../../sources";
import { rowsOf } from "../../testing";
import type { Files } from ".";

/** Imports these files as the folder of an app called Kiln. `rows` are those of its last menu. */
export async function openApp(
  files: Files,
): Promise<OpenedFolder & { menus: readonly Resolved[]; rows: string[]; said: string }> {
  const manifest = JSON.stringify({ name: "kiln", devDependencies: { electron: "30" } });
  const opened = await importFolder(Sources.of({ "package.json": manifest, ...files }), { loadWasm });
  const menus = resolve(opened.design, "macos").menuBar?.children ?? [];
  const said = opened.notes.map(({ message }) => message).join("\n");
  return { ...opened, menus, rows: rowsOf(menus.at(-1)), said };
}
