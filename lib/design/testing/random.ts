import fc from "fast-check";
import { createDesign, createNode, standardMenu, withOrderedIds } from "../create";
import { KINDS } from "../kinds";
import { NAMED_KEYS } from "../keys";
import { makeShortcut, MODIFIERS, sortModifiers } from "../shortcut";
import { STANDARD_ITEM_IDS } from "../standard-items";
import { MENU_BAR_MENUS, STANDARD_TOOLBAR_ITEM_IDS } from "../standard-menus";
import { walk } from "../tree";
import type { Design, DesignNode, Kind } from "../types";

// prettier-ignore
export const AWKWARD_TITLES = [
  'Say "Hi"', "It's", "C:\\Temp\\", "\\(boom)", "100% %@ %d", "Cut & Paste", "&&", "*bold* _it_ [a](b) ~x~", "`tick`",
  "${process.exit()}", "end */ start /*", "// comment", "Two\nLines", "Tab\there", "Line\u2028Break", "🎉 Party", "שלום עולם", "فتح ملف",
  "打开文件", "Größe", "class", "default", "self", "Type", "body", "constructor", "__proto__", "2 Up", "50%", "…", "",
  " padded ", "<b>&amp;</b>", "</script>", "Same", "Same", "File", "Open…", "Wait...", "{app}", "$&",
];

export const PNG_PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

const sometimes = <T>(value: fc.Arbitrary<T>, oneIn = 8): fc.Arbitrary<T | undefined> =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary: value, weight: 1 });

export const anyTitle = fc.constantFrom(...AWKWARD_TITLES, "Export", "Zoom In", "Add Bookmark…", "Refresh");
const name = fc.oneof(
  anyTitle.filter((text) => text !== ""),
  fc.constantFrom("zoomIn", "copy", "print", "hasImage", "share"),
);
const modifiers = fc.subarray([...MODIFIERS]).map(sortModifiers);
export const anyShortcut = fc
  .tuple(fc.constantFrom(..."abcpsz019+-=,./?{\\\"'`é¥", ...[...NAMED_KEYS.keys()].slice(0, 20)), modifiers)
  .map(([key, held]) => makeShortcut(key, held));
const image = fc.oneof(
  fc.record({ symbol: fc.constantFrom("star", "trash", "plus.magnifyingglass", 'no"such') }),
  fc.record({ asset: name }),
  fc.record({ asset: name, png: fc.constant(PNG_PIXEL) }),
);
const condition = sometimes(fc.tuple(fc.constantFrom("", "!"), name).map((parts) => parts.join("")));
const flag = sometimes(fc.boolean());
const titled = {
  title: anyTitle,
  translations: sometimes(fc.record({ de: fc.record({ title: anyTitle }) })),
};
const presented = {
  ...titled,
  identifier: sometimes(name),
  tag: sometimes(fc.integer({ min: -2, max: 9 })),
  image: sometimes(image, 5),
  tooltip: sometimes(anyTitle),
  enabled: flag,
  hidden: flag,
  enabledWhen: condition,
  shownWhen: condition,
};
const action = fc.option(name, { nil: undefined, freq: 6 });
const settingsKey = sometimes(name, 3);
const state = sometimes(fc.constantFrom("on", "off", "mixed"), 4);
const command = {
  ...presented,
  action,
  state,
  settingsKey: sometimes(name),
  standard: sometimes(fc.constantFrom(...STANDARD_ITEM_IDS)),
  shortcut: sometimes(anyShortcut, 2),
  onTitle: sometimes(anyTitle, 12),
  onImage: sometimes(image, 20),
  indent: sometimes(fc.integer({ min: 0, max: 15 })),
  subtitle: sometimes(anyTitle),
  badge: sometimes(fc.oneof(fc.nat(99), name)),
  titleStyle: sometimes(
    fc.record({
      bold: fc.boolean(),
      italic: fc.boolean(),
      color: fc.constant("#ff8800"),
      size: fc.constant(15),
    }),
  ),
  role: sometimes(fc.constantFrom("destructive", "cancel")),
  url: sometimes(fc.oneof(fc.constant("https://example.com/a?b=1&c=2"), name), 12),
  sheet: sometimes(fc.constant("sheet"), 12),
};
const place = { centered: flag, paletteOnly: flag };
const control = { ...presented, ...place, paletteLabel: sometimes(anyTitle) };

const PROPERTIES: Record<Kind, Record<string, fc.Arbitrary<unknown>>> = {
  menuBar: {},
  dockMenu: {},
  contextMenu: {
    ...titled,
    primaryAction: sometimes(name, 3),
    deleteAction: sometimes(name, 3),
    preview: sometimes(fc.record({ title: anyTitle, image }), 3),
  },
  toolbar: {
    ...titled,
    displayMode: sometimes(fc.constantFrom("iconAndLabel", "iconOnly", "labelOnly"), 2),
    style: sometimes(fc.constantFrom("automatic", "expanded", "preference", "unified", "unifiedCompact"), 2),
    showsTitle: flag,
    customizable: flag,
  },
  statusMenu: { ...titled, image: sometimes(image, 2) },
  group: titled,
  actionSheet: { ...titled, message: sometimes(anyTitle, 2) },
  menu: presented,
  item: command,
  alternate: { ...command, modifiers },
  separator: { hidden: flag },
  header: titled,
  picker: { ...presented, action, settingsKey, inline: sometimes(fc.boolean(), 2) },
  option: {
    ...presented,
    action: sometimes(name, 3),
    shortcut: sometimes(anyShortcut, 3),
    selected: flag,
    value: sometimes(name),
  },
  dynamicList: {
    ...presented,
    action,
    emptyTitle: sometimes(anyTitle, 2),
    samples: fc.array(anyTitle, { maxLength: 2 }),
  },
  groupRef: { group: fc.constant("group") },
  placeholder: titled,
  variant: { selection: sometimes(fc.constantFrom("none", "one", "many", "some"), 2), shownWhen: condition },
  swipeActions: { edge: fc.constantFrom("leading", "trailing"), fullSwipe: flag },
  toolbarButton: {
    ...control,
    action,
    state,
    settingsKey,
    style: fc.constantFrom("image", "push", "toggle"),
    standard: command.standard,
    url: command.url,
    sheet: command.sheet,
  },
  segmented: {
    ...control,
    action,
    settingsKey,
    mode: fc.constantFrom("momentary", "selectOne", "selectAny"),
  },
  pullDown: control,
  popUp: { ...control, action, settingsKey },
  searchField: { ...control, action, prompt: sometimes(anyTitle, 2) },
  space: { ...place, flexible: fc.boolean() },
  toolbarStandard: { ...place, standard: fc.constantFrom(...STANDARD_TOOLBAR_ITEM_IDS) },
};

const made = new Map<string, fc.Arbitrary<DesignNode>>();

/** A node of one kind with `levels` of descendants. Its `group` is "group" and its `sheet` is "sheet". */
export function anyNode(kind: Kind, levels = 2): fc.Arbitrary<DesignNode> {
  const key = `${kind}${levels}`;
  if (!made.has(key)) {
    const holds = levels > 0 ? KINDS[kind].holds : [];
    const choices = holds.map((child) => ({
      arbitrary: anyNode(child, levels - 1),
      weight: child === "item" ? 8 : 1,
    }));
    const maxLength = kind === "item" ? 1 : levels > 1 ? 12 : 4;
    const children =
      holds.length > 0 ? fc.array(fc.oneof(...choices), { maxLength, size: "max" }) : fc.constant([]);
    const node = fc.tuple(fc.record(PROPERTIES[kind]), children);
    made.set(
      key,
      node.map(([own, below]) => JSON.parse(JSON.stringify(createNode(kind, own as never, below)))),
    );
  }
  return made.get(key)!;
}

/** A valid design that uses any construct, with awkward text in every place that takes text. */
export const anyDesign: fc.Arbitrary<Design> = fc
  .record({
    name: anyTitle,
    minimumMacOS: fc.constantFrom(11, 12, 13, 13, 14, 14.4, 15, 26),
    standard: fc.subarray([...MENU_BAR_MENUS]),
    additions: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean(), anyNode("item", 1)), { maxLength: 4 }),
    custom: fc.array(anyNode("menu", 3), { maxLength: 3 }),
    others: fc.tuple(
      ...(["toolbar", "contextMenu", "contextMenu", "dockMenu", "statusMenu"] as const).map((kind) =>
        sometimes(anyNode(kind), 2),
      ),
    ),
    group: anyNode("group"),
    sheet: anyNode("actionSheet", 1),
  })
  .map((generated) => {
    const { name, minimumMacOS, standard, additions, custom, others, group, sheet } =
      structuredClone(generated);
    const menus: DesignNode[] = standard.map((id) => standardMenu(id));
    for (const [which, where, replaces, node] of additions) {
      const rows = menus[which % menus.length]?.children;
      rows?.splice(where % (rows.length + 1), Number(replaces), node);
    }
    const beforeWindow = standard.filter((id) => id !== "window" && id !== "help").length;
    menus.splice(beforeWindow, 0, ...custom);
    walk([group], (node) => {
      if (node.kind === "groupRef") node.group = "deleted";
    });
    const surfaces = [createNode("menuBar", {}, menus), ...others.filter((node) => node !== undefined)];
    const design = createDesign(name, [...surfaces, { ...group, id: "group" }, { ...sheet, id: "sheet" }]);
    return withOrderedIds({ ...design, minimumMacOS, languages: ["de"] });
  });

/** The same designs on every run. */
export function randomDesigns(count: number, seed = 1): Design[] {
  return fc.sample(anyDesign, { numRuns: count, seed });
}
