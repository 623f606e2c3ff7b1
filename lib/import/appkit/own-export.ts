import { camelCase, capitalize, wordsOf } from "../../design/names";
import { NODE_PROPERTIES } from "../../design/schema";
import type { AnyNode, DesignNode, Kind } from "../../design/types";
import type { Written } from "../swift/code";
import { evaluate } from "./expressions";
import { apply } from "./invoke";
import { Looks } from "./looks";
import type { Machine } from "./machine";
import { addRows } from "./menus";
import { Instance, Item, type Menu } from "./objects";
import { codeOf, type Routine } from "./routines";
import type { Dialect, Rows } from "./rows";
import { argument, type Closure, type Given, NIL, plainText, type Value } from "./values";

export const MENUS = "AppMenus";

/** What the export's helpers were told about an item. Each test and effect is kept as its code. */
interface Extras {
  shown?: string;
  enabled?: string;
  checked?: string;
  onChoose?: string;
  url?: string;
  role?: "destructive" | "cancel";
  actionImage?: boolean;
  list?: { name: string; empty?: Value };
  variant?: string;
  group?: string;
}

/** Turns a node into one of another kind, with the properties that both have. */
export function become(node: AnyNode, kind: Kind): AnyNode {
  const kept = NODE_PROPERTIES[kind].shape;
  for (const key of Object.keys(node))
    if (key !== "children" && !(key in kept)) delete node[key as keyof AnyNode];
  return Object.assign(node, { kind });
}

export function titleFrom(name: string): string {
  return wordsOf(name).map(capitalize).join(" ");
}

const codeIn = ({ syntax }: Closure): string => syntax.text.slice(1, -1).trim();

function conditionsIn(code = ""): string[] {
  return [...code.matchAll(/(!?)state\.`?([\p{L}\w]+)/gu)].map(([, sign, name]) => sign! + name!);
}

const SELECTIONS = new Map<string | undefined, AnyNode["selection"]>([
  ["== 0", "none"],
  ["== 1", "one"],
  ["> 1", "many"],
  ["> 0", "some"],
]);

const isBuilder = ({ attributes }: Routine): boolean => attributes.length > 0;

/** Reads the helpers of Menuwright's own AppKit export for what they mean, not for how they work. */
export class OwnExport implements Dialect {
  /** The nodes that refer to a shared group or a sheet, by the name of its function. */
  readonly references: { node: AnyNode; name: string }[] = [];
  rows!: Rows;
  private readonly extras = new Map<Item, Extras>();
  private readonly options = new Map<DesignNode, { place: string; name: string }>();
  private readonly recent = new Set<DesignNode>();

  private constructor(
    readonly m: Machine,
    readonly file: string,
    readonly routines: readonly Routine[],
  ) {
    const onItem = (name: string, read: (item: Item, value: Value, extras: Extras) => unknown): void => {
      m.overrides.set(name, (self, args) => {
        if (!(self instanceof Item) || self.birth.at.file !== file || !args[0]) return undefined;
        read(self, args[0].value, this.extrasOf(self));
        return self;
      });
    };
    for (const name of ["shown", "enabled", "checked", "onChoose"] as const) {
      onItem(name, (_, closure, extras) => {
        if (closure.kind !== "closure") return;
        extras[name] = codeIn(closure);
        closure.wasCalled = true;
        if (name === "onChoose" && extras[name].includes("openLink(")) extras.url = this.linkIn(closure);
      });
    }
    onItem(
      "updating",
      (item, closure) =>
        closure.kind === "closure" && !codeIn(closure).startsWith("$0.state") && this.apply(closure, item),
    );
    onItem(
      "role",
      (_, role, extras) =>
        (extras.role = role.kind === "case" && role.name === "cancel" ? "cancel" : "destructive"),
    );
    for (const [name, property] of Object.entries({
      icon: "image",
      actionIcon: "image",
      subtitled: "subtitle",
      badged: "badge",
    })) {
      onItem(name, (item, value, extras) => {
        item.fields.set(property, m.slot(value));
        extras.actionImage ||= name === "actionIcon";
      });
    }
    const own = (name: string, read: (args: readonly Given[], at: Written) => Value): void =>
      void m.overrides.set(name, (_, args, at) => (at.file === file ? read(args, at) : undefined));
    own("styledTitle", (args, at) => {
      const style = new Instance(m.birth("style", at));
      for (const { label = "string", value } of args) style.fields.set(label, m.slot(value));
      return style;
    });
    own("list", (args, at) => this.list(args, at));
    own("variant", ([test, lines], at) => {
      const item = this.marker(at, { variant: test?.value.kind === "closure" ? codeIn(test.value) : "" });
      item.fields.set("submenu", m.slot(this.menuOf(lines?.value, at)));
      return item;
    });
    for (const { name } of this.groups) own(name, (_, at) => this.marker(at, { group: name }));
  }

  static in(m: Machine): OwnExport | undefined {
    const file = m.program.entries.find(
      ({ text }) => text.includes("enum MenuItemBuilder") && text.includes(`struct ${MENUS}`),
    );
    return (
      file &&
      new OwnExport(
        m,
        file.path,
        file.members.filter(({ name }) => name).map((each) => m.program.routineOf(each)),
      )
    );
  }

  get groups(): Routine[] {
    return this.routines.filter((each) => each.owner === MENUS && isBuilder(each));
  }

  /** Whether the reading of menus leaves a function alone: a helper, or a part that is read by itself. */
  isSupport(routine: Routine): boolean {
    const { owner, name, syntax } = routine;
    return (
      syntax.file === this.file &&
      (owner !== MENUS || isBuilder(routine) || /(ToolbarItem|SwipeActions|Sheet)$/.test(name))
    );
  }

  private extrasOf(item: Item): Extras {
    if (!this.extras.has(item)) this.extras.set(item, {});
    return this.extras.get(item)!;
  }

  private apply(closure: Closure, ...values: Value[]): Value {
    return apply(this.m, closure, values, { at: closure.syntax, scope: closure.scope });
  }

  private linkIn(closure: Closure): string | undefined {
    let url: string | undefined;
    this.m.overrides.set("openLink", (_, args) => ((url = plainText(args[0]?.value)), NIL));
    this.apply(closure);
    return url;
  }

  private marker(at: Written, extras: Extras): Item {
    const item = this.m.newItem("NSMenuItem", at);
    this.extras.set(item, extras);
    return item;
  }

  /** The rows of a builder, in a menu that is not one of the app's. */
  menuOf(lines: Value | undefined, at: Written): Menu {
    const menu = this.m.newMenu("NSMenu", at);
    this.m.menus.pop();
    const rows =
      lines?.kind === "closure" ? this.apply(Object.assign(lines, { builder: "Builder" })) : (lines ?? NIL);
    addRows(this.m, menu, rows, { at, scope: this.m.scope({ owner: MENUS }) });
    return menu;
  }

  private list(args: readonly Given[], at: Written): Item {
    const rows = args.at(-1)?.value;
    const made = rows?.kind === "closure" ? this.apply(rows) : undefined;
    const entry = made?.kind === "list" ? made.elements[0]?.value : undefined;
    const item = entry instanceof Item ? entry : this.marker(at, {});
    const name = /([\p{L}\w]+)`?\.map\b/u.exec(at.text)?.[1] ?? "rows";
    item.fields.delete("title");
    item.birth.guards = this.m.guards;
    this.extrasOf(item).list = { name, empty: argument(args, "emptyTitle") };
    return item;
  }

  /** How a checkmark or a picker starts, and the key that it is saved under. */
  private stored(place: string): { settingsKey?: string; initial?: string; type?: string } {
    const [owner = "", name = ""] = place.replaceAll("`", "").split(".");
    const { program } = this.m;
    if (owner !== "MenuSettings") {
      const [starter] = program.routines("AppState", name);
      return { initial: /[\p{L}\w]+(?=`?$)/u.exec(starter?.initial?.text ?? "")?.[0] };
    }
    const [routine] = program.routines(owner, name);
    const call = routine?.setter?.body[0] && codeOf(routine.setter.body[0]);
    const key = call?.form === "call" ? call.args.at(-1)?.value : undefined;
    return {
      settingsKey: key && plainText(evaluate(this.m, key, this.m.scope({ owner }))),
      initial: /\?\? \.?`?([\p{L}\w]+)`?$/u.exec(routine?.body?.at(-1)?.text ?? "")?.[1],
      type: routine?.type,
    };
  }

  private checkmark(node: AnyNode, { checked, onChoose = "" }: Extras): void {
    const [, place, name] = /^([\p{L}\w.`]+) == \.`?([\p{L}\w]+)/u.exec(checked ?? "") ?? [];
    if (place) return void this.options.set(node as DesignNode, { place, name: name! });
    const flipped = /([\p{L}\w.`]+?)(\.isOn)?\.toggle\(\)/u.exec(onChoose);
    if (!flipped) return;
    const { settingsKey, initial } = this.stored(flipped[1]!);
    node.state = flipped[2] ? "mixed" : initial === "true" ? "on" : "off";
    if (settingsKey) node.settingsKey = settingsKey;
    if (!initial) this.noteStart(node);
  }

  private noteStart(node: AnyNode): void {
    const message = "The app holds this state, so how it starts is not in this file.";
    this.m.notebook.noteOnce(message, this.rows.traces.get(node.id)!.at, node);
  }

  private style(node: AnyNode, style: Value | undefined): void {
    if (!(style instanceof Instance) || style.birth.type !== "style") return;
    const [size, color] = [style.get("size"), style.get("color")];
    const channel = (value: Value): string =>
      (value.kind === "number" ? Math.round(value.value * 255) : 0).toString(16).padStart(2, "0");
    node.titleStyle = {
      ...(style.get("bold") && { bold: true }),
      ...(style.get("italic") && { italic: true }),
      ...(size?.kind === "number" && { size: size.value }),
      ...(color instanceof Instance && {
        color: `#${[...color.fields.values()]
          .slice(0, 3)
          .map(({ value }) => channel(value))
          .join("")}`,
      }),
    };
  }

  row(node: AnyNode, item: Item): void {
    const extras = this.extrasOf(item);
    const { list, variant, group } = extras;
    const [[shownWhen], [enabledWhen]] = [
      conditionsIn(extras.shown ?? variant),
      conditionsIn(extras.enabled),
    ];
    const sheet = /\b(present[\p{L}\w]*Sheet)\(\)/u.exec(extras.onChoose ?? "")?.[1];
    const { url, role, actionImage } = extras;
    for (const [key, value] of Object.entries({ shownWhen, enabledWhen, url, role, actionImage }))
      if (value) Object.assign(node, { [key]: value });
    if (extras.enabled === "false") node.enabled = false;
    if (group ?? sheet) this.references.push({ node, name: (group ?? sheet)! });
    this.style(node, item.get("attributedTitle"));
    this.checkmark(node, extras);
    if (list?.name === "recentDocumentURLs") this.recent.add(node as DesignNode);
    if (list) {
      node.title = titleFrom(list.name);
      if (list.empty?.kind === "text")
        new Looks(this.m, node, this.rows.traces.get(node.id)!, () => undefined).text(
          "emptyTitle",
          list.empty,
        );
    }
    const selection = SELECTIONS.get(/clickedRows\(\) (\S+ \d)/.exec(variant ?? "")?.[1]);
    if (selection) node.selection = selection;
    if (group || variant !== undefined) delete node.title;
    become(node, list ? "dynamicList" : group ? "groupRef" : variant === undefined ? node.kind : "variant");
  }

  /** Makes options of these rows, and gives their owner what they share. */
  choice(owner: AnyNode, rows: AnyNode[], isInline: boolean): void {
    const { settingsKey, initial, type } = this.stored(this.options.get(rows[0] as DesignNode)?.place ?? "");
    const shared = isInline
      ? (["action", "shownWhen", "enabledWhen"] as const)
      : owner.kind === "picker"
        ? (["action"] as const)
        : [];
    for (const row of rows) {
      if (row.standard) row.title ??= this.rows.traces.get(row.id)!.texts.title?.text;
      row.shortcut = this.rows.traces.get(row.id)!.shortcut;
      if (!row.shortcut) delete row.shortcut;
    }
    for (const key of shared) {
      if (!rows[0]?.[key] || rows.some((row) => row[key] !== rows[0]![key])) continue;
      owner[key] = rows[0][key];
      for (const row of rows) delete row[key];
    }
    for (const row of rows) {
      const name = this.options.get(row as DesignNode)?.name;
      const raw = name && type ? this.m.program.cases(type)?.get(name) : undefined;
      const value = raw?.form === "string" ? raw.parts.join("") : name;
      if (name ? name === initial : row.state === "on") row.selected = true;
      if (type && value && value !== camelCase(wordsOf(row.title ?? ""))) row.value = value;
      become(row, "option");
    }
    if (settingsKey) owner.settingsKey = settingsKey;
    if (!initial && this.options.has(rows[0] as DesignNode)) this.noteStart(owner);
    owner.children = rows as DesignNode[];
  }

  arrange(given: DesignNode[], holder?: AnyNode): DesignNode[] {
    const rows = given.filter((row) => !this.recent.has(row));
    const placeOf = (row?: DesignNode): string | undefined => row && this.options.get(row)?.place;
    if (holder && rows.length < given.length) this.rows.makeStandard(holder, "openRecent");
    const trace = holder && this.rows.traces.get(holder.id)!;
    if (trace?.holdsOptions) return rows;
    const isWhole = rows.length > 0 && rows.every((row) => placeOf(row) && placeOf(row) === placeOf(rows[0]));
    if (
      isWhole &&
      trace?.item &&
      trace.menu &&
      trace.item.get("title") &&
      !holder!.shortcut &&
      !holder!.action
    ) {
      this.choice(become(holder!, "picker"), rows, false);
      return rows;
    }
    const arranged: DesignNode[] = [];
    for (let index = 0; index < rows.length;) {
      const [start, place] = [index, placeOf(rows[index++])];
      while (place && placeOf(rows[index]) === place) index++;
      if (place) {
        const picker = this.rows.node("picker", {
          at: this.rows.traces.get(rows[start]!.id)!.at,
          fixed: "is several rows in the code",
        });
        Object.assign(picker, { inline: true, title: titleFrom(place.replace(/^\w+\.(selected)?/, "")) });
        this.choice(picker, rows.slice(start, index), true);
        arranged.push(picker as DesignNode);
      } else arranged.push(rows[start]!);
    }
    return arranged;
  }
}
