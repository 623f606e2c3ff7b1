import { imagesOf } from "../../../design/query";
import type { Resolved } from "../../../design/resolve";
import { walk } from "../../../design/tree";
import { element } from "../../../design/xib/xml";
import type { Patch, Patcher, PatchRequest } from "../../patch/types";
import { ImportError } from "../../types";
import { text } from "../values";
import { type Element, readXml } from "../xml";
import { mendConnections } from "./connections";
import { brokenLookups } from "./lookups";
import { imagesUsed, updateResources } from "./resources";
import { respell } from "./respell";
import { cannotHold, fillMenu, itemsFor, setChanged } from "./rows";
import { createToolbar, updateToolbar } from "./toolbar";
import { patchTranslations } from "./translations";
import { draft, drop, listIn } from "./tree";
import { Workpiece } from "./workpiece";

/** A new menu outside the menu bar. Its identifier tells an import which kind it is. */
function createMenu(work: Workpiece, node: Resolved): Element | undefined {
  const { application, scene, objects } = work;
  const isDock = node.kind === "dockMenu";
  if (isDock && !application) return undefined;
  const taken = [...objects.values(), ...scene.children].map((each) => text(each, "identifier"));
  let identifier: string = node.kind;
  for (let count = 2; taken.includes(identifier); count++) identifier = `${node.kind}${count}`;
  const id = work.id(node.id);
  const menu = draft(
    element("menu", isDock ? { id } : { identifier, id, userLabel: node.title || undefined }),
  );
  scene.children.push(menu);
  if (isDock) {
    const outlet = element("outlet", {
      property: "dockMenu",
      destination: id,
      id: work.id(`${node.id} outlet`),
    });
    const { children } = listIn(application!, "connections");
    // Xcode sorts outlets by name.
    const above = children.findLastIndex(({ attributes }) => (attributes.property ?? "") < "dockMenu");
    children.splice(above + 1, 0, draft(outlet));
  } else {
    const advice =
      node.kind === "statusMenu"
        ? "give it to an NSStatusItem in code"
        : "connect a view’s menu outlet to it";
    work.notes.push(work.about(node, `is in the file, but nothing shows it yet: ${advice}.`));
  }
  return menu;
}

/** The group of items that lie outside any menu. */
function updateLooseItems(work: Workpiece, group: Resolved, loose: Element[]): Element[] {
  work.scene = work.parents.get(loose[0]!)!;
  const items = itemsFor(work, group.children);
  work.scene.children.push(...items.filter((item) => !loose.includes(item)));
  return items;
}

/** Gives the elements that stand for it, outside any other. */
function updateSurface(work: Workpiece, node: Resolved): Element[] {
  const [known, was] = [work.elements.get(node.id), work.was.get(node.id)];
  work.scene = work.sceneOf(known) ?? work.mainScene;
  if (known && was?.kind === node.kind) {
    if (node.kind === "toolbar") updateToolbar(work, known, was, node);
    // One menu that is both the Dock's and a menu bar extra came in as a group, which writes it.
    else if (!was.children.some(({ kind }) => kind === "groupRef")) {
      if (node.kind !== "menuBar" && node.kind !== "dockMenu")
        setChanged(known, was, node, ({ title }) => ({ userLabel: title || undefined }));
      fillMenu(work, known, node);
    }
    return [known];
  }
  if (node.kind === "group" && was?.children[0])
    return updateLooseItems(
      work,
      node,
      was.children.map(({ id }) => work.elements.get(id)!),
    );
  if (node.kind === "group" || node.kind === "actionSheet") return cannotHold(work, node);
  if (node.kind === "toolbar") {
    if (!createToolbar(work, node))
      work.steps.push(
        work.about(
          node,
          "is written only into a file’s one window, if that has no toolbar. Add it to its window in Xcode.",
        ),
      );
    return [];
  }

  const menu = node.kind === "menuBar" ? undefined : createMenu(work, node);
  fillMenu(work, menu, node);
  if (!menu) work.steps.push(work.about(node, "needs the application to belong to. Make it in Xcode."));
  return [];
}

function updateSurfaces(work: Workpiece): void {
  const kept = new Set(work.design.children.flatMap((node) => updateSurface(work, node)));
  for (const each of work.owned) {
    const parent = work.parents.get(each)!;
    if (kept.has(each) || /^(items|segments|\w+ToolbarItems)$/.test(parent.name)) continue;
    // A pull-down button cannot do without its menu.
    if (parent.name !== "popUpButtonCell") drop(parent, each);
  }
}

/** The file names an image, and the app's asset catalog holds it. */
function askForPictures(work: Workpiece): void {
  walk(work.design.children, (node) => {
    for (const image of imagesOf(node)) {
      if ("png" in image && image.png && work.images.has(image.asset))
        work.steps.push(
          work.about(node, `has an attached picture. Add it to the app’s assets as “${image.asset}”.`),
        );
    }
  });
}

async function patch(request: PatchRequest): Promise<Patch> {
  const { file, before, after } = request;
  const root = readXml(file.text, []);
  if (root.name === "archive") {
    throw new ImportError(
      "This file is in the archive format of Xcode 4 and earlier, which is not written. Open it in a current Xcode, save it, and try again.",
    );
  }
  if (root.name !== "document")
    throw new ImportError("This is only a piece of a XIB. Open the whole file to save to it.");

  const work = new Workpiece(request, root);
  const images = imagesUsed(root);
  updateSurfaces(work);
  mendConnections(work);
  updateResources(work, images);
  askForPictures(work);
  const ask = (message: string): unknown => work.steps.push({ file: file.path, line: 1, message });
  if ((before.language ?? "en") !== (after.language ?? "en"))
    ask("The app’s own language is set in its project, by hand.");
  if (!before.documentBased !== !after.documentBased)
    ask("Whether the app has documents is set in its project, by hand.");
  const replacements = work.printer.replacements().map((each) => ({ ...each, file: file.path }));
  return {
    replacements: [...replacements, ...(await patchTranslations(work))],
    steps: work.steps,
    notes: [...work.notes, ...(await brokenLookups(request))],
  };
}

/** An import guesses these from the titles and the actions. */
export const xibPatcher: Patcher = { derived: ["language", "documentBased"], respell, patch };
