import { sameShortcut, type Shortcut } from "../design/shortcut";
import {
  STANDARD_ITEMS,
  standardItemForSelector,
  type StandardItemId,
  SYNONYMS,
} from "../design/standard-items";
import {
  MENU_BAR_MENUS,
  STANDARD_MENU_IDS,
  STANDARD_MENUS,
  standardEntries,
  type StandardMenuId,
} from "../design/standard-menus";
import type { AnyNode } from "../design/types";

/** The item keeps the selector that it has. `printDocument:` is Print too, but it is the app that answers it. */
const OTHER_SELECTORS = new Map([...SYNONYMS, ["printDocument", "print:"]]);

export interface Command {
  standard?: StandardItemId;
  action?: string;
  tag?: number;
}

/** The standard item that an action and tag stand for, with whichever of the two it does not supply. */
export function recogniseCommand(action: string | undefined, tag?: number, shortcut?: Shortcut): Command {
  if (!action) return { tag };
  const { settings } = STANDARD_ITEMS;
  const standard = action === settings.action ? "settings" : standardItemForSelector(`${action}:`, tag);
  if (standard) return { standard, tag: tag === STANDARD_ITEMS[standard].tag ? undefined : tag };
  // Settings has no selector of its own, so each app names one.
  if (sameShortcut(shortcut, settings.shortcut) && /pref|setting/i.test(action)) {
    return { standard: "settings", action, tag };
  }
  return { standard: standardItemForSelector(OTHER_SELECTORS.get(action) ?? "", tag), action, tag };
}

const HOMES = new Map<string, StandardMenuId>(
  STANDARD_MENU_IDS.flatMap((id) =>
    standardEntries(id).map((entry) => [typeof entry === "string" ? entry : entry.menu, id] as const),
  ),
);

const isTopLevel = (id: StandardMenuId): boolean => (MENU_BAR_MENUS as readonly string[]).includes(id);

function rowsFrom(id: StandardMenuId, rows: readonly AnyNode[]): number {
  return rows.filter((row) => HOMES.get(row.standard ?? "") === id).length;
}

/** A submenu is the standard one that at least half of its rows come from. */
export function recogniseSubmenu(
  systemMenu: string | undefined,
  rows: readonly AnyNode[],
): StandardMenuId | undefined {
  if (systemMenu === "services") return "services";
  if (systemMenu === "recentDocuments") return "openRecent";
  const commands = rows.filter((row) => row.kind !== "separator").length;
  // Copying the Font menu to start another copies its `systemMenu` too, so that is no sign on its own.
  const needed = (id: StandardMenuId): number => (id === "font" && systemMenu === "font" ? 1 : commands / 2);
  return STANDARD_MENU_IDS.find((id) => !isTopLevel(id) && rowsFrom(id, rows) >= Math.max(needed(id), 1));
}

const NAMED = ["file", "edit", "format", "view", "window", "help"] as const;

/** The titles of `NAMED`, as macOS and its apps have them. */
const TITLES = Object.entries({
  en: "File,Edit,Format,View,Window,Help",
  de: "Ablage|Datei,Bearbeiten,Format,Darstellung|Ansicht,Fenster,Hilfe",
  fr: "Fichier,Édition|Edition,Format,Présentation|Affichage,Fenêtre,Aide",
  es: "Archivo,Edición|Editar,Formato,Visualización|Ver,Ventana,Ayuda",
  it: "File|Archivio,Modifica|Composizione,Formato,Vista,Finestra,Aiuto",
  pt: "Arquivo|Ficheiro,Editar|Edição,Formatar|Formatação,Visualizar|Visualização,Janela,Ajuda",
  nl: "Archief|Bestand,Wijzig,Opmaak,Weergave,Venster,Help",
  sv: "Arkiv,Redigera,Format,Innehåll,Fönster,Hjälp",
  pl: "Plik,Edycja,Format,Widok,Okno,Pomoc",
  ru: "Файл,Правка,Формат,Вид,Окно,Справка",
  ja: "ファイル,編集,フォーマット,表示,ウインドウ|ウィンドウ,ヘルプ",
  ko: "파일,편집,포맷,보기,윈도우,도움말",
  "zh-Hans": "文件,编辑,格式,显示|视图,窗口,帮助",
  "zh-Hant": "檔案,編輯,格式,顯示方式,視窗,輔助說明",
}).map(([language, titles]) => ({ language, titles: titles.split(",").map((title) => title.split("|")) }));

export interface BarMenu {
  title: string;
  systemMenu?: string;
  rows: readonly AnyNode[];
}

/** Which standard menu each menu of the bar is, and the language of their titles if it can be told. */
export function recogniseBar(menus: readonly BarMenu[]): {
  ids: (StandardMenuId | undefined)[];
  language?: string;
} {
  const matches = (titles: string[][]): number =>
    titles.filter((spellings) => menus.some((menu) => spellings.includes(menu.title))).length;
  const best = TITLES.reduce((a, b) => (matches(b.titles) > matches(a.titles) ? b : a));
  // Many languages share Format with English, and a few share File or Help.
  const language = matches(best.titles) >= 2 ? best.language : undefined;

  const ids: (StandardMenuId | undefined)[] = menus.map(() => undefined);
  const assign = (id: StandardMenuId, fits: (menu: BarMenu, index: number) => boolean): void => {
    const index = ids.includes(id) ? -1 : menus.findIndex((menu, at) => !ids[at] && fits(menu, at));
    if (index >= 0) ids[index] = id;
  };
  for (const id of MENU_BAR_MENUS) {
    assign(id, ({ systemMenu }) => systemMenu !== undefined && systemMenu === STANDARD_MENUS[id].systemMenu);
  }
  NAMED.forEach((id, place) => assign(id, ({ title }) => best.titles[place]!.includes(title)));
  assign("app", ({ rows }, index) => index === 0 && rowsFrom("app", rows) > 0);
  // In English, a menu with another name is the app's own, whatever it holds.
  if (language !== "en") {
    for (const id of NAMED) {
      const most = Math.max(1, ...menus.map(({ rows }, index) => (ids[index] ? 0 : rowsFrom(id, rows))));
      assign(id, ({ rows }) => rowsFrom(id, rows) === most);
    }
  }
  return { ids, language };
}
