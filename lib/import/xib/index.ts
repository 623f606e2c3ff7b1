import { createDesign, createNode } from "../../design/create";
import type { DesignNode, Note } from "../../design/types";
import { appNameFromFile } from "../app-name";
import { COMPILED_NIB } from "../decode";
import type { Origin } from "../origins";
import { type Importer, ImportError } from "../types";
import { upgradeArchive } from "./archive";
import { readCatalogs } from "../catalogs";
import { InterfaceFile } from "./file";
import { noteLeftOut } from "./left-out";
import { appNameOf, itemsOf, readMenuBar, readRows, submenuOf } from "./menus";
import { isDockMenu, isLeftover, noteStatusMenusIn, readPullDownMenu, readStandalone } from "./standalone";
import { readToolbar, toolbarItemMenu } from "./toolbar";
import { addTranslations } from "./translations";
import { connections, yes } from "./values";
import { eachElement, type Element, readXml } from "./xml";

/** The file in the current form, under one root. */
function currentForm(root: Element, text: string): Element {
  const { type = "", targetRuntime = "" } = root.attributes;
  if (/CocoaTouch|AppleTV|WatchKit/i.test(type) || /^(iOS|AppleTV|watchKit)/.test(targetRuntime)) {
    const system = /AppleTV/.test(type + targetRuntime)
      ? "a tvOS"
      : /WatchKit/i.test(type)
        ? "a watchOS"
        : "an iOS";
    const kind = /Storyboard/.test(type) ? "storyboard" : "XIB";
    throw new ImportError(
      `This is ${system} ${kind}, which has no Mac menus. Import the Mac app's file.`,
      root.line,
    );
  }
  if (root.name === "document") return root;
  if (root.name === "archive") return upgradeArchive(root);
  // A piece of a file, pasted.
  if (["menu", "menuItem", "toolbar", "objects", "scene"].includes(root.name)) {
    return { ...root, name: "document", attributes: {}, children: [root] };
  }
  if (root.name === "plist" && text.includes("IB.objectdata")) throw new ImportError(COMPILED_NIB);
  throw new ImportError(
    `No menus were found: this XML is not a XIB or a storyboard. Its root is “${root.name.slice(0, 40)}”.`,
    root.line,
  );
}

function moduleName(root: Element): string | undefined {
  let name: string | undefined;
  eachElement(root, ({ attributes }) => {
    if (attributes.customModuleProvider === "target") name ??= attributes.customModule?.slice(0, 200);
  });
  return name;
}

/** Xcode gives every app the document items, so only a document controller tells. */
function hasDocuments(root: Element): boolean {
  let found = false;
  eachElement(root, ({ name, attributes }) => {
    found ||= name === "customObject" && /DocumentController$/.test(attributes.customClass ?? "");
  });
  return found;
}

function menusInToolbars(file: InterfaceFile): Set<Element | undefined> {
  const menus = new Set<Element | undefined>();
  for (const { element } of file.tops.filter((top) => top.element.name === "toolbar")) {
    eachElement(element, (inner) => {
      if (inner.name === "menu") menus.add(inner);
      else if (/toolbarItem$/i.test(inner.name)) menus.add(toolbarItemMenu(file, inner));
    });
  }
  return menus;
}

export const importXib: Importer = async (text, { fileName, file: source, sources }) => {
  const notes: Note[] = [];
  const root = currentForm(readXml(text, notes), text);
  const file = new InterfaceFile(root, notes);
  const tops = (name: string): InterfaceFile["tops"] =>
    file.tops.filter(({ element }) => element.name === name);
  const inToolbars = menusInToolbars(file);
  const menus = tops("menu").filter(({ element }) => !inToolbars.has(element));
  const find = (fits: (menu: Element) => boolean): Element | undefined =>
    menus.find(({ element }) => fits(element))?.element;
  const main =
    find(({ attributes }) => attributes.key === "mainMenu") ??
    find(({ attributes }) => attributes.systemMenu === "main") ??
    find((menu) => file.outletsTo(menu).includes("mainMenu") && appNameOf(menu) !== undefined);
  const dock = find((menu) => menu !== main && isDockMenu(file, menu));
  file.appName = appNameOf(main) ?? moduleName(root) ?? appNameFromFile(fileName);

  const bar = main && readMenuBar(file, main);
  if (main) noteStatusMenusIn(file, main);
  const children: DesignNode[] = bar ? [bar.node] : [];
  for (const { element, parent } of tops("toolbar"))
    children.push(file.from(element, readToolbar(file, element, parent)));
  for (const { element, parent } of menus) {
    if (element === main) continue;
    if (isLeftover(file, element, parent))
      file.note("Nothing shows this menu, which has only Xcode's sample items. It was left out.", element);
    else if (parent.name !== "popUpButtonCell" && parent.name !== "popUpMenus")
      children.push(
        ...readStandalone(file, element, element === dock).map((node) => file.from(element, node)),
      );
    else if (yes(parent, "pullsDown") && itemsOf(element).length > 1)
      children.push(file.from(element, readPullDownMenu(file, element)));
    else
      file.noteOnce(
        "A pop-up button's menu was left out: it holds a control's values, not commands.",
        element,
      );
  }
  const loose = tops("menuItem").filter(({ parent }) => parent.name === "objects" || parent === root);
  if (loose[0]) {
    const rows = readRows(
      file,
      loose.map(({ element }) => element),
    );
    const group = createNode("group", { title: "Items Outside Any Menu" }, rows);
    file.note(
      "These items are in no menu in the file. They came in as a shared group.",
      loose[0].element,
      group,
    );
    children.push(group);
  }

  if (children.length === 0) {
    throw new ImportError(
      `This file has no menus${menus.length > 0 ? " but those of pop-up buttons," : ""} and no toolbar. The menu bar is usually in MainMenu.xib or Main.storyboard.`,
    );
  }
  noteLeftOut(file, root);
  const design = createDesign(file.appName, children);
  if (hasDocuments(root)) design.documentBased = true;
  if (bar?.language && bar.language !== "en") design.language = bar.language;
  addTranslations(design, file, await readCatalogs(sources, source.path, notes));
  const origins = new Map<string, Origin>();
  for (const [id, element] of file.elements) {
    const { range, line, attributes } = element;
    const outlets = [element, submenuOf(element)].flatMap((each) => file.outletsTo(each));
    const menu = element.name === "menu" ? element : submenuOf(element);
    const wire = connections(menu, "outlet").find((each) => each.attributes.property === "delegate");
    const [className, delegate] = [menu, file.object(wire?.attributes.destination)].map(
      (each) => each?.attributes.customClass,
    );
    const place = {
      file: source.path,
      line,
      ...(outlets[0] && { outlets }),
      ...(className && { className }),
      ...(delegate && { delegate }),
    };
    if (range) origins.set(id, { ...place, ...range, ownId: attributes.id });
    // An old archive is never written to, but its problems have lines.
    else if (!root.range) origins.set(id, { ...place, start: 0, end: 0 });
  }
  return { design, notes, origins };
};
