import type { Resolved } from "../../design/resolve";
import { MENU_BAR_MENUS, STANDARD_MENUS } from "../../design/standard-menus";
import { withAppName } from "../../design/standard-items";
import { walk } from "../../design/tree";
import { block, type Code, isEmpty, mark } from "../shared/code";
import { chain } from "../swift/syntax";
import { NO_EDIT_MENU } from "../swift/writer";
import { builder } from "./builder";
import { disabled, isShown, shownWhen } from "./controls";
import { titleArgument, wordsOf } from "./labels";
import { isChanged, type Placed, planMenu } from "./placements";
import { menuRows } from "./rows";
import { Scope, type SwiftUIWriter } from "./scope";
import { actionsType } from "./views";

type BarMenu = (typeof MENU_BAR_MENUS)[number];

const PREDEFINED: Record<string, string> = {
  textEditing: "TextEditingCommands()",
  textFormatting: "TextFormattingCommands()",
  toolbar: "ToolbarCommands()",
  sidebar: "SidebarCommands()",
};

const CUSTOM_RANK = MENU_BAR_MENUS.indexOf("window") - 0.5;

function systemTitle(id: BarMenu, appName: string): string {
  return withAppName(STANDARD_MENUS[id].title, appName);
}

/** A `CommandMenu` with a system menu's name would be a second menu of that name, so the name counts too. */
function systemMenuOf(menu: Resolved, appName: string): BarMenu | undefined {
  const named = (id: BarMenu): boolean =>
    menu.title.trim().toLowerCase() === systemTitle(id, appName).toLowerCase();
  return MENU_BAR_MENUS.find((id) => id === menu.standard) ?? MENU_BAR_MENUS.findLast(named);
}

function commandGroups(scope: Scope, { placement, before, kept, replacing, after }: Placed): Code[] {
  const { writer } = scope;
  const group = (label: string, rows: Resolved[]): Code => {
    const head = `CommandGroup(${label}: .${placement})`;
    const sends = (row: Resolved): boolean => Boolean(row.system?.selector) || row.children.some(sends);
    const first = rows.find(sends);
    if (first)
      writer.note(
        first,
        "Outside an untouched group, SwiftUI’s standard items are buttons that send the same actions. macOS does not dim, check or retitle them.",
      );
    return rows.length > 0 ? block(`${head} {`, menuRows(scope, rows)) : `${head} {}`;
  };
  if (kept.length > 0) writer.keptPlacements.add(placement);
  // The system adds Enter Full Screen to a View menu that lacks it, without Show Sidebar.
  const fullScreenOnly = placement === "sidebar" && kept.length === 1;
  let predefined: Code = kept.length > 0 && !fullScreenOnly && PREDEFINED[placement];
  if (predefined) walk(kept, (node) => (predefined = mark(node.id, predefined)));
  for (const row of kept) {
    if (fullScreenOnly || isChanged(row, writer.design.name)) {
      writer.note(row, "macOS supplies this item, with its own title, shortcut and contents.");
    }
  }
  return [
    before.length > 0 && group("before", before),
    predefined,
    replacing && group("replacing", replacing),
    after.length > 0 && group("after", after),
  ];
}

function systemMenu(scope: Scope, id: BarMenu, menus: readonly Resolved[]): Code[] {
  const { writer } = scope;
  const title = systemTitle(id, writer.design.name);
  menus.forEach((menu, index) => {
    if (index > 0) writer.note(menu, `SwiftUI has one ${title} menu, so these items are at the end of it.`);
    else if (menu.title !== title)
      writer.note(menu, `SwiftUI cannot rename its menus: this one is called “${title}”.`);
    if (!menu.enabled || (menu.enabledWhen ?? menu.shownWhen))
      writer.note(menu, "SwiftUI always shows and enables its own menus.");
  });
  if (menus.length === 0 && id === "edit") writer.note(writer.design.menuBar, NO_EDIT_MENU);

  const rows = menus.flatMap((menu) => menu.children).filter((row) => isShown(scope, row));
  const { groups, parted, dropped } = planMenu(id, rows, writer.design.name);
  for (const row of parted) writer.note(row, "SwiftUI puts a separator above this item.");
  for (const row of dropped)
    writer.note(row, "SwiftUI draws the separators between its groups, so this one is left out.");
  const code = groups.flatMap((placed) => commandGroups(scope, placed)).filter((part) => !isEmpty(part));
  return code.map((part) => menus.reduce((marked, menu) => mark(menu.id, marked), part));
}

function customMenu(scope: Scope, menu: Resolved): Code {
  const { writer } = scope;
  const rows = menuRows(scope, menu.children);
  const dimmed = disabled(scope, menu);
  const body = dimmed ? chain(block("Group {", rows), dimmed) : rows;
  const code = block(`CommandMenu(${titleArgument(wordsOf(writer, menu))}) {`, body);
  if (menu.image ?? menu.tooltip ?? menu.badge ?? menu.subtitle ?? menu.shortcut) {
    writer.note(menu, "A SwiftUI menu in the bar shows only its title.");
  }
  if (writer.has(13)) return shownWhen(scope, menu, code);
  if (menu.shownWhen) writer.note(menu, "The menu is always shown: a condition needs a minimum of macOS 13.");
  return mark(menu.id, code);
}

function commands(scope: Scope, bar: Resolved): Code {
  const { writer } = scope;
  const menus = bar.children
    .filter((menu) => isShown(scope, menu))
    .map((menu) => {
      const id = systemMenuOf(menu, writer.design.name);
      return { menu, id, rank: id ? MENU_BAR_MENUS.indexOf(id) : CUSTOM_RANK };
    });
  menus
    .toSorted((a, b) => a.rank - b.rank)
    .forEach((entry, index) => {
      if (entry === menus[index]) return;
      writer.note(
        entry.menu,
        "This menu moves: SwiftUI fixes the order of its menus, and puts others between View and Window.",
      );
    });
  const having = (id: BarMenu | undefined): Resolved[] =>
    menus.filter((entry) => entry.id === id).map(({ menu }) => menu);
  const parts = MENU_BAR_MENUS.flatMap((id) => [
    id === "window" ? having(undefined).map((menu) => customMenu(scope, menu)) : [],
    systemMenu(scope, id, having(id)),
  ]);
  const ends = new Set(parts.map((part) => part.at(-1)));
  return builder(parts.flat(), (part) => ends.has(part));
}

export function appCommands(writer: SwiftUIWriter): Code {
  const scope = new Scope(writer, { inMenuBar: true });
  const bar = writer.design.menuBar;
  const body = bar ? mark(bar.id, commands(scope, bar)) : undefined;
  return [
    "/// Add to a scene with `.commands { AppCommands(actions: actions) }`. What is not here is left to SwiftUI,",
    "/// which takes Settings… from a `Settings` scene, and Open…, Save… and Print… from a `DocumentGroup`.",
    actionsType(
      scope,
      "AppCommands",
      "Commands",
      block("var body: some Commands {", isEmpty(body) ? "EmptyCommands()" : body),
    ),
  ];
}
