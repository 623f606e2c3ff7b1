// `@tauri-apps/api/menu` and `TrayIcon`, as the calls and objects that Electron would have.
import { STANDARD_ITEMS } from "../../../design/standard-items";
import { addedTo } from "../../electron/arrays";
import { call, type Call, type Handled } from "../../electron/calls";
import { electronMethod } from "../../electron/electron-api";
import type { Machine } from "../../electron/machine";
import { patternFor } from "../../electron/patterns";
import { titleFromName } from "../../electron/rows";
import { APP_NAME, rowsIn, Shape, Unknown, usually, type Value } from "../../electron/values";
import { spellings } from "../accelerator";
import { defaultMenus, isPredefined, ownLook, PREDEFINED, PREDEFINED_TITLES, worksOn } from "../predefined";

const RENAMED = Object.entries({ text: "label", items: "submenu", action: "click" });

function predefinedIn({ fields }: Shape): string | undefined {
  const item = usually(fields.get("item"));
  if (item instanceof Shape) return item.fields.has("About") ? "About" : undefined;
  return typeof item === "string" && isPredefined(item) ? item : undefined;
}

/** Its keys decide what kind of row it is, as they do in Tauri. */
function asRow(shape: Shape): void {
  const { fields, sources } = shape;
  for (const [own, name] of RENAMED) {
    if (!fields.has(own)) continue;
    fields.set(name, fields.get(own));
    if (sources.has(own)) sources.set(name, sources.get(own)!);
  }
  const predefined = predefinedIn(shape);
  const standard = PREDEFINED.get(predefined ?? "");
  if (predefined === "Separator") fields.set("type", "separator");
  else if (predefined === "SectionHeader") fields.set("type", "header");
  else if (predefined === "Services") fields.set("role", "services");
  else if (standard) fields.set("role", STANDARD_ITEMS[standard].role);
  else if (predefined && !fields.has("text"))
    fields.set("label", PREDEFINED_TITLES.get(predefined)?.replace("&", "&&"));
  else if (fields.has("checked") && !fields.has("items")) fields.set("type", "checkbox");
}

/** An object with `text` alone could be anything, so it becomes a row only when Tauri is given it. */
export function readObject(shape: Shape): void {
  const isRow =
    shape.fields.has("text") &&
    ["action", "accelerator", "items", "checked", "enabled"].some((key) => shape.fields.has(key));
  if (isRow || predefinedIn(shape)) asRow(shape);
}

/** Rows as Tauri takes them, at every depth. */
export function readRows(rows: Value, made: Pick<Call, "machine" | "node">, seen = new Set<Value>()): void {
  for (const given of rowsIn(usually(rows)) ?? []) {
    const row = usually(given);
    made.machine.step(made.node);
    if (!(row instanceof Shape) || row.built || seen.has(row)) continue;
    seen.add(row);
    asRow(row);
    readRows(row.fields.get("items"), made, seen);
  }
}

/** Off the Mac, some predefined items do nothing, or lack the keys of the Electron roles that stand for them. */
export function fitToPlatform(given: Value, machine: Machine, seen = new Set<Value>()): void {
  const rows = rowsIn(usually(given)) ?? [];
  for (const row of [...rows]) {
    if (!(row instanceof Shape) || seen.has(row)) continue;
    seen.add(row);
    fitToPlatform(row.fields.get("submenu"), machine, seen);
    const name = predefinedIn(row) ?? "";
    if (worksOn(name, "linux") && ownLook(name, "windows", false).shortcut === undefined) continue;
    // The platforms differ here, but that is no sign of the app's shipping on them.
    const { askedPlatform, platform } = machine;
    Object.assign(machine, { askedPlatform, expandedRoles: true });
    const { shortcut } = ownLook(name, PLATFORMS[platform], false);
    if (!worksOn(name, PLATFORMS[platform])) rows.splice(rows.indexOf(row), 1);
    if (shortcut !== undefined)
      row.fields.set("accelerator", shortcut ? spellings(shortcut, "windows")[0] : "");
  }
}

function builtMenu(rows: Value, made: Call): Handled {
  readRows(rows, made);
  const known = usually(rows);
  return electronMethod(undefined, {
    ...made,
    name: "buildFromTemplate",
    args: [
      known === undefined ? made.machine.array([], made.node) : known instanceof Unknown ? [known] : known,
    ],
  });
}

function defaultRows({ machine, node }: Call): Value[] {
  const shape = (fields: Record<string, Value>): Shape => new Shape(node, new Map(Object.entries(fields)));
  return defaultMenus(PLATFORMS[machine.platform], false).map(([title, names]) =>
    shape({
      text: title || APP_NAME,
      role: /^(Window|Help)$/.test(title) ? title.toLowerCase() : undefined,
      items: names.map((item) => shape({ item })),
    }),
  );
}

function construct(type: string, made: Call): Handled {
  const options = usually(made.args[0]);
  const fields = options instanceof Shape ? options.fields : undefined;
  if (type === "Menu")
    return builtMenu(
      made.name === "default" ? defaultRows(made) : fields ? fields.get("items") : options,
      made,
    );
  if (type === "TrayIcon") {
    electronMethod(undefined, { ...made, name: "setContextMenu", args: [fields?.get("menu")] });
    if (options instanceof Shape) {
      const tray = (made.machine.tray ??= new Shape(options.node));
      for (const [own, name] of Object.entries({ tooltip: "toolTip", title: "title" })) {
        if (!options.sources.has(own)) continue;
        tray.fields.set(name, options.fields.get(own));
        tray.sources.set(name, options.sources.get(own)!);
      }
    }
    return { value: new Unknown(made.node, { name: "tray" }) };
  }
  if (!(options instanceof Shape)) return undefined;
  // Later changes to the item are not changes to its options.
  const item = Object.assign(new Shape(options.node, new Map(options.fields), options.sources), {
    guard: options.guard,
  });
  if (type === "Submenu") {
    const rows = usually(item.fields.get("items")) ?? [];
    item.fields.set("items", Array.isArray(rows) ? made.machine.array([...rows], made.node) : rows);
    readRows(rows, made);
  }
  if (type === "CheckMenuItem" && !item.fields.has("checked")) item.fields.set("checked", false);
  asRow(item);
  return { value: item };
}

function method(self: Shape, rows: Value[], made: Call): Handled {
  const { name, machine, node } = made;
  const [first, second] = made.args.map(usually);
  const as = (electronName: string): Handled =>
    electronMethod(undefined, { ...made, name: electronName, args: [self] });
  if (/^(append|prepend|insert)$/.test(name)) {
    const added = addedTo(rows, Array.isArray(first) ? first : [made.args[0]], made);
    readRows(added, made);
    const at = name === "prepend" ? 0 : typeof second === "number" ? second : rows.length;
    machine.step(node, (rows.length - at) >> 4);
    rows.splice(at, 0, ...added);
    return { value: undefined };
  }
  if (/^setAs(App|Window)Menu$/.test(name)) return as("setApplicationMenu");
  if (/^setAs(Windows|Help)MenuForNSApp$/.test(name))
    return { value: void self.fields.set("role", name.includes("Help") ? "help" : "window") };
  if (name === "items") return { value: [...rows] };
  if (name === "get")
    return {
      value: rows.find((row) => row instanceof Shape && row.fields.get("id") === first) ?? new Unknown(node),
    };
  if (/^remove(At)?$/.test(name))
    machine.assumptions.set(
      node,
      `What “${machine.excerpt(node)}” removes is not followed, so the menu keeps it.`,
    );
  if (name !== "popup") return undefined;
  // The function's name says more than a variable's that is just `menu`.
  if (!titleFromName(machine.names.get(self))) machine.names.delete(self);
  machine.sightings.push({
    value: self.built ? self : rows,
    node,
    evidence: "built",
    use: "context",
    name: machine.stack.at(-1)?.name,
  });
  return { value: undefined };
}

const PLATFORMS = { darwin: "macos", win32: "windows", linux: "linux" } as const;
const AGENTS = { darwin: "Macintosh; Intel Mac OS X", win32: "Windows NT 10.0; Win64", linux: "X11; Linux" };

/** A page learns its platform from the `os` plugin or from the user agent. */
function platformTest(self: Value, made: Call): Handled {
  const { machine, name, args } = made;
  if (!(self instanceof Unknown)) return undefined;
  if (/^(platform|type|osType)$/.test(name) && args.length === 0)
    return { value: PLATFORMS[machine.platform] };
  const isAgent = (value: Value): boolean => value instanceof Unknown && value.hints.name === "userAgent";
  if (name === "toLowerCase" && isAgent(self)) return { value: self };
  // The code's own test says which case it has the agent in.
  const agent = `${AGENTS[machine.platform]} ${AGENTS[machine.platform].toLowerCase()}`;
  if (name === "includes" && isAgent(self) && typeof args[0] === "string")
    return { value: agent.includes(args[0]) };
  const matches =
    name === "test" && isAgent(args[0]) ? patternFor(self, agent, made)?.test(agent) : undefined;
  return matches === undefined ? undefined : { value: matches };
}

const matchers = new WeakMap<Shape, { subject: Value; result?: Handled }>();

/** ts-pattern's `match(value).with(pattern, handler).otherwise(handler)`, for a value and patterns that are texts. */
function patternMatch(self: Value, { machine, node, name, args }: Call): Handled {
  if (name === "match" && self instanceof Unknown && self.hints.name === "match") {
    const matcher = new Shape(node);
    matchers.set(matcher, { subject: args[0] });
    return { value: matcher };
  }
  const state = self instanceof Shape ? matchers.get(self) : undefined;
  if (!state) return undefined;
  const [patterns, subject] = [args.slice(0, -1), usually(state.subject)];
  // A translated text is not one of the code's own words.
  const isText =
    typeof subject === "string" || (subject instanceof Unknown && subject.hints.reading !== undefined);
  if (!isText || patterns.some((each) => typeof each !== "string"))
    state.result ??= { value: new Unknown(node) };
  if (name === "otherwise" || patterns.includes(subject))
    state.result ??= { value: call(machine, args.at(-1), undefined, [state.subject], node) };
  return name === "with" ? { value: self } : state.result;
}

export function tauriCall(self: Value, made: Call): Handled {
  const owner = self instanceof Unknown ? (self.hints.name ?? "") : "";
  if (
    /^(Menu|Submenu|TrayIcon|(Check|Icon|Predefined)?MenuItem)$/.test(owner) &&
    /^(new|default)$/.test(made.name)
  )
    return construct(owner, made);
  if (self instanceof Unknown && made.name === "setMenu")
    return electronMethod(undefined, { ...made, name: "setContextMenu" });
  if (made.name === "getName" && made.args.length === 0) return { value: APP_NAME };
  const menu = usually(self);
  // A promise is taken for what it comes to, as with `await`.
  if (made.name === "then" && rowsIn(menu))
    return { value: call(made.machine, made.args[0], undefined, [self], made.node) };
  const rows = menu instanceof Shape && (rowsIn(menu) ?? rowsIn(menu.fields.get("submenu")));
  return rows ? method(menu, rows, made) : (platformTest(self, made) ?? patternMatch(self, made));
}
