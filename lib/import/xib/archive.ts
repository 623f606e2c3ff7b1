import { Archive } from "./archive-objects";
import type { Element } from "./xml";

type Attributes = Element["attributes"];

const SYSTEM_MENUS = new Map(
  Object.entries({
    _NSMainMenu: "main",
    _NSAppleMenu: "apple",
    _NSServicesMenu: "services",
    _NSWindowsMenu: "window",
    _NSHelpMenu: "help",
    _NSRecentDocumentsMenu: "recentDocuments",
    _NSFontMenu: "font",
  }),
);
const MASK_BITS = { shift: 17, control: 18, option: 19, command: 20 };
/** In `NSButtonFlags`: the state shows in the contents, the background or the grey. */
const SHOWS_STATE = 0b111 << 28;

const flag = (on: unknown): string | undefined => (on ? "YES" : undefined);

function make(
  name: string,
  at: Element,
  attributes: Attributes,
  children: (Element | undefined)[] = [],
): Element {
  return {
    name,
    attributes,
    children: children.filter((child) => child !== undefined),
    text: "",
    line: at.line,
  };
}

/** Rewrites the menus and toolbars of an old archive in the current form, so that one reader serves both. */
class Upgrade {
  private readonly connections = new Map<Element, Element[]>();
  private readonly extras = new Map<Element | undefined, Attributes>();
  private readonly ids = new Map<Element, string>();
  /** A damaged file can refer to an object from inside itself, or from a thousand places. */
  private readonly done = new Set<Element>();

  constructor(private readonly archive: Archive) {
    const extra = (object: Element | undefined, attributes: Attributes): unknown =>
      this.extras.set(object, { ...this.extras.get(object), ...attributes });
    for (const tip of archive.ofClass("IBToolTipAttribute")) {
      extra(archive.get(tip, "object"), { toolTip: archive.text(tip, "toolTip") });
    }
    for (const record of archive.ofClass("IBObjectRecord")) {
      const object = archive.get(record, "object");
      const id = archive.text(record, "objectID") ?? archive.text(record, "id");
      if (object && id?.startsWith("-")) this.ids.set(object, id);
      extra(object, { userLabel: archive.text(record, "objectName") });
    }
    for (const record of archive.ofClass("IBConnectionRecord"))
      this.connect(archive.get(record, "connection"));
  }

  private idOf(object: Element | undefined): string | undefined {
    if (object && !this.ids.has(object)) this.ids.set(object, `object-${this.ids.size}`);
    return object && this.ids.get(object);
  }

  private connect(connection: Element | undefined): void {
    const { archive } = this;
    const [source, destination] = [archive.get(connection, "source"), archive.get(connection, "destination")];
    if (!connection || !destination) return;
    const label = archive.text(connection, "label");
    const add = (owner: Element | undefined, name: string, attributes: Attributes, child?: Element): void => {
      if (!owner) return;
      if (!this.connections.has(owner)) this.connections.set(owner, []);
      this.connections.get(owner)!.push(make(name, connection, attributes, [child]));
    };
    const kind = connection.attributes.class;
    if (kind === "IBActionConnection")
      add(destination, "action", { selector: label, target: this.idOf(source) });
    if (kind === "IBOutletConnection")
      add(source, "outlet", { property: label, destination: this.idOf(destination) });
    if (kind === "IBBindingConnection") {
      const connector = archive.get(connection, "connector");
      const transformer = archive.entry(archive.get(connector, "NSOptions"), "NSValueTransformerName");
      const options = { key: "options", NSValueTransformerName: archive.value(transformer) };
      const attributes = {
        name: archive.text(connector, "NSBinding"),
        keyPath: archive.text(connector, "NSKeyPath"),
      };
      add(source, "binding", attributes, make("dictionary", connection, options));
    }
  }

  /** `keys` maps attributes of the current form to keys of the archive. */
  private element(
    name: string,
    object: Element,
    keys: Record<string, string>,
    more: Attributes = {},
    children: (Element | undefined)[] = [],
  ): Element {
    const attributes: Attributes = { id: this.idOf(object), ...this.extras.get(object), ...more };
    for (const [attribute, key] of Object.entries(keys)) {
      const value = this.archive.get(object, key);
      const named = /image$/i.test(attribute) ? this.archive.get(value, "NSResourceName") : value;
      attributes[attribute] ??= this.archive.value(named);
    }
    const connections = make("connections", object, {}, this.connections.get(object));
    this.connections.delete(object);
    return make(name, object, attributes, [...children, connections]);
  }

  private isNew(object: Element | undefined): object is Element {
    return object !== undefined && !this.done.has(object) && Boolean(this.done.add(object));
  }

  private unless(object: Element | undefined, key: string): string | undefined {
    return this.archive.text(object, key) === "YES" ? "NO" : undefined;
  }

  private menu(object: Element | undefined, key?: string): Element | undefined {
    if (!this.isNew(object)) return undefined;
    const items = this.archive.list(object, "NSMenuItems").map((item) => this.item(item));
    const systemMenu = SYSTEM_MENUS.get(this.archive.text(object, "NSName") ?? "");
    const more = { key, systemMenu, autoenablesItems: this.unless(object, "NSNoAutoenable") };
    return this.element("menu", object, { title: "NSTitle" }, more, [make("items", object, {}, items)]);
  }

  private attributedTitle(item: Element): Element {
    const { archive } = this;
    const title = archive.get(item, "NSAttributedTitle");
    const font = archive.entry(archive.get(title, "NSAttributes"), "NSFont");
    const face = make("font", item, {
      key: "NSFont",
      name: archive.text(font, "NSName"),
      size: archive.text(font, "NSSize"),
    });
    const content = archive.text(title, "NSString");
    const fragment = content
      ? make("fragment", item, { content }, [make("attributes", item, {}, [face])])
      : undefined;
    return make("attributedString", item, { key: "attributedTitle" }, [fragment]);
  }

  private item(object: Element): Element | undefined {
    if (!this.isNew(object)) return undefined;
    const { archive } = this;
    // Unlike in the current form, no mask means no modifiers.
    const bits = archive.number(object, "NSKeyEquivModMask");
    const mask = Object.entries(MASK_BITS).map(([modifier, bit]) => [modifier, flag(bits & (1 << bit))]);
    const state = archive.number(object, "NSState");
    // prettier-ignore
    const keys = {
      title: "NSTitle", keyEquivalent: "NSKeyEquiv", tag: "NSTag", isSeparatorItem: "NSIsSeparator", toolTip: "NSToolTip",
      alternate: "NSIsAlternate", hidden: "NSIsHidden", indentationLevel: "NSIndent", customClass: "NSClassName",
      image: "NSImage", onStateImage: "NSOnImage", offStateImage: "NSOffImage", mixedStateImage: "NSMixedImage",
    };
    const more = {
      enabled: this.unless(object, "NSIsDisabled"),
      state: state > 0 ? "on" : state < 0 ? "mixed" : undefined,
    };
    return this.element("menuItem", object, keys, more, [
      make("modifierMask", object, { key: "keyEquivalentModifierMask", ...Object.fromEntries(mask) }),
      this.attributedTitle(object),
      this.menu(archive.get(object, "NSSubmenu"), "submenu"),
    ]);
  }

  private popUpCell(cell: Element): Element {
    const selectedItem = this.idOf(this.archive.get(cell, "NSMenuItem"));
    const menu = this.menu(this.archive.get(cell, "NSMenu"), "menu");
    return this.element("popUpButtonCell", cell, { pullsDown: "NSPullDown" }, { key: "cell", selectedItem }, [
      menu,
    ]);
  }

  private segmentedCell(cell: Element): Element {
    // prettier-ignore
    const keys = {
      label: "NSSegmentItemLabel", image: "NSSegmentItemImage", toolTip: "NSSegmentItemTooltip", tag: "NSSegmentItemTag",
      selected: "NSSegmentItemSelected",
    };
    const segments = this.archive
      .list(cell, "NSSegmentImages")
      .map((segment) =>
        this.element("segment", segment, keys, { enabled: this.unless(segment, "NSSegmentItemDisabled") }),
      );
    const trackingMode = ["selectOne", "selectAny", "momentary"][this.archive.number(cell, "NSTrackingMode")];
    return this.element("segmentedCell", cell, {}, { key: "cell", trackingMode }, [
      make("segments", cell, {}, segments),
    ]);
  }

  private cell(cell: Element | undefined): Element | undefined {
    if (!this.isNew(cell)) return undefined;
    const kind = this.archive.classOf(cell);
    if (kind === "NSPopUpButtonCell") return this.popUpCell(cell);
    if (kind === "NSSegmentedCell") return this.segmentedCell(cell);
    const changeBackground = flag(this.archive.number(cell, "NSButtonFlags") & SHOWS_STATE);
    const keys = { title: "NSContents", image: "NSNormalImage", placeholderString: "NSPlaceholderString" };
    return this.element("cell", cell, keys, { key: "cell" }, [
      make("behavior", cell, { key: "behavior", changeBackground }),
    ]);
  }

  private toolbarItem(item: Element): Element | undefined {
    if (!this.isNew(item)) return undefined;
    const { archive } = this;
    const view = archive.get(item, "NSToolbarItemView");
    const name = (archive.classOf(view) ?? "view").replace(/^NS(.)/, (_, first: string) =>
      first.toLowerCase(),
    );
    const control =
      view &&
      this.element(name, view, { tag: "NSTag" }, { key: "view" }, [this.cell(archive.get(view, "NSCell"))]);
    // prettier-ignore
    const keys = {
      implicitItemIdentifier: "NSToolbarItemIdentifier", label: "NSToolbarItemLabel", paletteLabel: "NSToolbarItemPaletteLabel",
      toolTip: "NSToolbarItemToolTip", image: "NSToolbarItemImage", tag: "NSToolbarItemTag", enabled: "NSToolbarItemEnabled",
    };
    return this.element("toolbarItem", item, keys, {}, [control]);
  }

  private toolbar(toolbar: Element): Element {
    const { archive } = this;
    const shown = archive.list(toolbar, "NSToolbarIBDefaultItems");
    const allowed = [...archive.list(toolbar, "NSToolbarIBAllowedItems"), ...shown].map((item) =>
      this.toolbarItem(item),
    );
    const references = shown.map((item) => make("toolbarItem", item, { reference: this.idOf(item) }));
    const keys = {
      implicitIdentifier: "NSToolbarIdentifier",
      allowsUserCustomization: "NSToolbarAllowsUserCustomization",
    };
    const displayMode = ["default", "iconAndLabel", "iconOnly", "labelOnly"][
      archive.number(toolbar, "NSToolbarDisplayMode")
    ];
    return this.element("toolbar", toolbar, keys, { displayMode }, [
      make("allowedToolbarItems", toolbar, {}, allowed),
      make("defaultToolbarItems", toolbar, {}, references),
    ]);
  }

  /** Toolbars and pop-up buttons go first, to claim their own menus. */
  objects(): (Element | undefined)[] {
    const { archive } = this;
    const all = (name: string): Element[] =>
      archive.objects.filter((object) => archive.classOf(object) === name);
    const submenus = new Set(all("NSMenuItem").map((item) => archive.get(item, "NSSubmenu")));
    const roots = archive.list(archive.data, "IBDocument.RootObjects");
    return [
      ...all("NSToolbar").map((toolbar) => this.toolbar(toolbar)),
      ...all("NSPopUpButtonCell").map((cell) => this.cell(cell)),
      ...all("NSMenu").map((menu) => (submenus.has(menu) ? undefined : this.menu(menu))),
      ...roots.map((root) => (archive.classOf(root) === "NSMenuItem" ? this.item(root) : undefined)),
      // What is left matters as the target of an action or the owner of an outlet.
      ...[...new Set([...all("NSCustomObject"), ...this.connections.keys()])].map((object) =>
        this.element("customObject", object, { customClass: "NSClassName" }),
      ),
    ];
  }
}

export function upgradeArchive(root: Element): Element {
  return make("document", root, {}, [make("objects", root, {}, new Upgrade(new Archive(root)).objects())]);
}
