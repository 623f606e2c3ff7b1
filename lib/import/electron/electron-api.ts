// The part of Electron that says which arrays are menus, and what each is for.
import { LIMITS } from "../../design/limits";
import { addedTo, AT_THE_END } from "./arrays";
import type { Call, Handled } from "./calls";
import type { Use } from "./machine";
import { menuForRole, rowsForRole } from "./roles";
import { rowsIn, Shape, Unknown, usually, type Value } from "./values";

function builtItem(options: Value, made: Call, depth: number): Value {
  if (!(options instanceof Shape) || options.built) return options;
  made.machine.step(made.node, options.fields.size);
  const item = new Shape(options.node, new Map(options.fields), options.sources);
  Object.assign(item, { built: "item", guard: options.guard });
  const role = options.fields.get("role");
  const isWhole = typeof role === "string" && /menu$/i.test(role) && menuForRole(role);
  if (isWhole) made.machine.expandedRoles = true;
  const submenu =
    options.fields.get("submenu") ?? (isWhole ? rowsForRole(role, options, made.machine.system) : undefined);
  if (Array.isArray(submenu) && depth <= LIMITS.depth + 1)
    item.fields.set("submenu", builtMenu(submenu, made, depth + 1));
  return item;
}

/** A copy, as in Electron: later changes to the template do not reach the menu. */
function builtMenu(template: Value[], made: Call, depth = 0): Shape {
  made.machine.spent.add(template);
  const rows = made.machine.array(
    template.map((row) => builtItem(row, made, depth)),
    made.node,
  );
  return Object.assign(new Shape(made.node, new Map([["items", rows]])), { built: "menu" as const });
}

function seen(value: Value, { machine, node }: Call, use?: Use, name?: string): Handled {
  machine.sightings.push({ value, node, evidence: "built", use, name: name ?? machine.stack.at(-1)?.name });
  return { value };
}

/** For an instance of a class that extends `Menu`. */
export function becomeMenu(instance: Shape, made: Call): void {
  instance.built = "menu";
  instance.fields.set("items", made.machine.array([], made.node));
  seen(instance, made, undefined, instance.of?.node.id?.name);
}

/** Electron's own bar, for an app that changes it and builds none. Its rows are plain objects, so that changes hold. */
function defaultMenu(made: Call): Value {
  const { machine, node } = made;
  const { files } = machine;
  const within = machine.text(machine.stack.at(-1)?.node ?? node);
  const count = (text: string): number => text.split("Menu.setApplicationMenu(").length - 1;
  const sets = [...files.entries].reduce((sum, path) => sum + count(files.script(path)?.text ?? ""), 0);
  if (!files.context.app || sets > count(within) || within.includes("buildFromTemplate")) return undefined;
  const menu = (rows: Value[]): Shape =>
    Object.assign(new Shape(node, new Map([["items", rows]])), { built: "menu" as const });
  const roles = [
    ...(machine.platform === "darwin" ? ["appmenu"] : []),
    "filemenu",
    "editmenu",
    "viewmenu",
    "windowmenu",
    "help",
  ];
  const rows = roles.map((role) => {
    const row = new Shape(node, new Map([["role", role]]));
    const own = rowsForRole(role, row, machine.platform) as Shape[];
    for (const { fields } of own)
      if (fields.has("role")) fields.set("role", String(fields.get("role")).toLowerCase());
    row.fields.set("submenu", menu(own));
    return row;
  });
  machine.assumptions.set(
    node,
    "The app builds no menu bar, so Electron's default one is imported, with its changes.",
  );
  return seen(menu(rows), made, "application")!.value;
}

function describeTray(field: string, { machine, node, args }: Call): undefined {
  const [source = node] = "arguments" in node ? node.arguments : [];
  const { fields, sources } = (machine.tray ??= new Shape(node));
  if (fields.has(field)) return;
  fields.set(field, args[0]);
  sources.set(field, source);
}

function itemWithId(menu: Value, id: Value, made: Call, visited = new Set<Value>()): Value {
  if (visited.has(menu)) return undefined;
  visited.add(menu);
  for (const row of rowsIn(menu) ?? []) {
    made.machine.step(made.node);
    if (!(row instanceof Shape)) continue;
    const found =
      row.fields.get("id") === id ? row : itemWithId(row.fields.get("submenu"), id, made, visited);
    if (found) return found;
  }
  return undefined;
}

export function electronConstructor(made: Call): Handled {
  if (made.name === "Tray") return describeTray("icon", made);
  if (made.name === "TouchBar") made.machine.assumptions.set(made.node, "A Touch Bar is left out.");
  if (made.name === "Menu") return seen(builtMenu([], made), made);
  return made.name === "MenuItem" ? { value: builtItem(made.args[0], made, 0) } : undefined;
}

function menuMethod(menu: Shape, made: Call): Handled {
  const rows = rowsIn(menu)!;
  const [first] = made.args;
  if (made.name === "popup") return seen(menu, made, "context");
  if (made.name === "getMenuItemById")
    return { value: itemWithId(menu, first, made) ?? new Unknown(made.node) };
  if (made.name !== "append" && made.name !== "insert") return { value: new Unknown(made.node) };
  const at = made.name === "insert" && typeof first === "number" ? first : rows.length;
  if (made.name === "insert" && at !== first) made.machine.assumptions.set(made.node, AT_THE_END);
  made.machine.step(made.node, (rows.length - at) >> 4);
  rows.splice(at, 0, ...addedTo(rows, made.args.slice(made.name === "insert" ? 1 : 0), made));
  return { value: undefined };
}

export function electronMethod(self: Value, made: Call): Handled {
  if (self instanceof Shape && self.built === "menu") return menuMethod(self, made);
  const { machine, name } = made;
  const first = usually(made.args[0]);
  const owner = self instanceof Unknown ? self.hints.name : undefined;
  switch (name) {
    case "buildFromTemplate": {
      const template = first instanceof Unknown && first.added ? [first] : first;
      if (!Array.isArray(template)) return { value: new Unknown(made.node) };
      return seen(builtMenu(template, made), made, undefined, machine.names.get(template));
    }
    // Through `remote`, they need no `new`.
    case "Menu":
    case "MenuItem":
      return self instanceof Unknown ? electronConstructor(made) : undefined;
    case "getApplicationMenu":
      machine.applicationMenu ??= defaultMenu(made);
      return machine.applicationMenu ? { value: machine.applicationMenu } : undefined;
    case "requestSingleInstanceLock":
      return { value: true };
    case "setToolTip":
      return describeTray("toolTip", made);
    case "setApplicationMenu":
      if (rowsIn(first)) machine.applicationMenu = first;
      return seen(first, made, "application");
    case "setMenu":
      if (/dock$/i.test(owner ?? "")) return seen(first, made, "dock");
      seen(first, made);
      machine.sightings.at(-1)!.isOfWindow =
        self instanceof Unknown && /^new [\w.]*BrowserWindow\(/.test(machine.text(self.node))
          ? "surely"
          : "maybe";
      return { value: first };
    case "setContextMenu":
    case "popUpContextMenu":
      return seen(first, made, "tray");
    case "setName":
      if (owner === "app" && typeof first === "string") machine.appName = first;
      return undefined;
    default:
      return undefined;
  }
}
