import type { Call, Handled } from "./calls";
import { isFrom } from "./electron-util";
import { APP_NAME, Shape, type Value } from "./values";

/** The template of electron-default-menu 1, which apps go on to change. */
export function electronDefaultMenu(callee: Value, { machine, node }: Call): Handled {
  if (!isFrom("electron-default-menu", callee)) return undefined;
  const isMac = machine.platform === "darwin";
  const row = (label: string, fields: Record<string, Value>): Shape =>
    new Shape(node, new Map(Object.entries({ label, ...fields })));
  const line = (): Shape => new Shape(node, new Map([["type", "separator"]]));
  const roles = (...labels: string[]): Value[] =>
    labels.map((label) =>
      label === "-" ? line() : row(label, { role: label.replace(" ", "").toLowerCase() }),
    );
  const menu = (label: string, rows: Value[], role?: string): Shape =>
    row(label, { submenu: machine.array(rows, node), ...(role && { role }) });
  const app = menu(APP_NAME, [
    row(`About ${APP_NAME}`, { role: "about" }),
    line(),
    menu("Services", [], "services"),
    line(),
    row(`Hide ${APP_NAME}`, { role: "hide" }),
    row("Hide Others", { role: "hideothers", accelerator: "Cmd+Shift+H" }),
    row("Show All", { role: "unhide" }),
    line(),
    row("Quit", { role: "quit", accelerator: "Cmd+Q" }),
  ]);
  const menus = [
    ...(isMac ? [app] : []),
    menu("Edit", roles("Undo", "Redo", "-", "Cut", "Copy", "Paste", "Select All")),
    menu("View", [
      row("Reload", { accelerator: "CmdOrCtrl+R" }),
      row("Toggle Full Screen", { accelerator: isMac ? "Ctrl+Cmd+F" : "F11" }),
      row("Toggle Developer Tools", { accelerator: isMac ? "Alt+Cmd+I" : "Ctrl+Shift+I" }),
    ]),
    menu(
      "Window",
      [
        ...roles("Minimize", "Close"),
        ...(isMac ? [line(), row("Bring All to Front", { role: "front" })] : []),
      ],
      "window",
    ),
    menu("Help", [row("Learn More", {})], "help"),
  ];
  return { value: machine.array(menus, node) };
}
