import { type Code, paragraphs } from "../shared/code";
import { WATCH_CONTEXT_MENUS } from "../web/project";
import { source } from "../web/syntax";
import { DRAW_TOOLBAR } from "../web/toolbar-page";
import { TOOLBAR_CHANNEL } from "./helpers";

export const CONTEXT_CHANNEL = "menuwright:context-menu";
export const PRIMARY_CHANNEL = "menuwright:primary-action";

const TOOLBAR = `
ipcRenderer.on("${TOOLBAR_CHANNEL}", (_, toolbar) => {
  const send = (event) => ipcRenderer.send("${TOOLBAR_CHANNEL}", event);
  if (document.body) drawToolbar(JSON.parse(toolbar), process.platform === "darwin", send);
});
${DRAW_TOOLBAR}`;

const CONTEXT_MENUS = `
addEventListener("contextmenu", (event) => {
  const context = contextOf(event);
  if (!context) return;
  event.preventDefault();
  ipcRenderer.send("${CONTEXT_CHANNEL}", context);
});

addEventListener("dblclick", (event) => {
  const context = contextOf(event);
  if (context) ipcRenderer.send("${PRIMARY_CHANNEL}", context);
});
${WATCH_CONTEXT_MENUS}`;

/** A sandboxed preload script is CommonJS, and can require no file of the app. It exposes nothing to the page. */
export function preloadScript(parts: { toolbar: boolean; contextMenus: boolean }): Code {
  return paragraphs([
    'const { ipcRenderer } = require("electron");',
    parts.contextMenus && source(CONTEXT_MENUS, "js"),
    parts.toolbar && source(TOOLBAR, "js"),
  ]);
}
