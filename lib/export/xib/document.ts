import { suggestAction } from "../../design/names";
import { eachNode } from "../../design/query";
import type { Resolved, ResolvedDesign } from "../../design/resolve";
import { STANDARD_ITEMS } from "../../design/standard-items";
import type { Image, Kind, Note, TextField } from "../../design/types";
import type { Code } from "../shared/code";
import { memberName, uniqueNames } from "../shared/identifiers";
import { noteFor, supportNotes } from "../shared/support";
import { SUPPORT } from "./support";
import { type Attributes, element } from "./xml";

export const FONT_MANAGER = "Fnt-Mg-r01";
export const USER_DEFAULTS = "Usr-Df-s01";
const FIRST_RESPONDER = "-1";

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const SELECTOR = /^[\p{ID_Start}_$][\p{ID_Continue}$:]*$/u;
const FONT_SELECTORS = new Set(
  Object.values(STANDARD_ITEMS).map((item) => item.fontManager && item.selector),
);

/** Characters that depend on every part of the seed. */
function digest(seed: string, length: number, base: number): string {
  let state = 0x811c9dc5;
  let text = "";
  for (let place = 0; place < length; place++) {
    for (let index = 0; index < seed.length; index++)
      state = Math.imul(state ^ seed.charCodeAt(index), 0x01000193);
    state ^= state >>> 15;
    text += DIGITS[(state >>> 0) % base];
  }
  return text;
}

export function uuid(seed: string): string {
  return digest(seed, 32, 16).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** What the parts of one XIB share while it is being written. */
export class XibDocument {
  readonly notes: Note[];
  readonly images = new Map<string, Image>();
  /** By language, under keys of the form `id.property`. */
  readonly strings = new Map<string, [key: string, text: string][]>();
  /** The helper objects that some connection points at. */
  readonly needed = new Set<string>();
  private readonly ids = new Set([FONT_MANAGER, USER_DEFAULTS]);
  private readonly noted = new Set<string>();
  private readonly surfaces = new Map<Kind, number>();
  private readonly renamed: Map<string, string>;

  constructor(readonly design: ResolvedDesign) {
    this.notes = supportNotes(design, SUPPORT);
    const wishes = new Map<string, string>();
    eachNode(design, ({ action }) => {
      if (action) wishes.set(action, SELECTOR.test(action) ? action : memberName(action, "action"));
    });
    this.renamed = uniqueNames(wishes);
  }

  /** An object id in Xcode's form. It comes from the node's id, so that editing one item changes only its lines. */
  id(seed: string): string {
    const id = digest(seed, 8, 62).replace(/(...)(..)/, "$1-$2-");
    if (this.ids.has(id)) return this.id(`${seed}'`);
    this.ids.add(id);
    return id;
  }

  /** `contextMenu`, then `contextMenu2`. */
  surfaceName(kind: Kind): string {
    const count = (this.surfaces.get(kind) ?? 0) + 1;
    this.surfaces.set(kind, count);
    return count > 1 ? `${kind}${count}` : kind;
  }

  /** Once for a node, though a shared group's rows are written at each use. */
  note(node: Resolved, message: string): void {
    const key = `${node.id} ${message}`;
    if (!this.noted.has(key)) this.notes.push(noteFor(this.design, node, message));
    this.noted.add(key);
  }

  selectorOf(node: Resolved): string | undefined {
    if (node.system?.selector) return node.system.selector;
    if (!node.action) return node.url || node.sheet ? `${suggestAction(node.title)}:` : undefined;
    const name = this.renamed.get(node.action) ?? node.action;
    if (name !== node.action) this.note(node, `Its action is not a valid selector, so it sends “${name}:”.`);
    return `${name}:`;
  }

  action(selector: string | undefined, seed: string): Code {
    if (!selector) return undefined;
    const target = FONT_SELECTORS.has(selector) ? FONT_MANAGER : FIRST_RESPONDER;
    this.needed.add(target);
    return element("action", { selector, target, id: this.id(`${seed} action`) });
  }

  /** Binds a control's value to the user defaults. */
  binding(node: Resolved, name: string, seed: string): Code {
    if (!node.settingsKey) return undefined;
    // A key path would split at a dot, and the controller raises an exception when the XIB loads.
    if (!/^[\p{L}\p{N}_][^.@\p{Cc}]*$/u.test(node.settingsKey)) {
      this.note(
        node,
        "Its settings key cannot be part of a key path, so it is not bound to the user defaults.",
      );
      return undefined;
    }
    this.needed.add(USER_DEFAULTS);
    const keyPath = `values.${node.settingsKey}`;
    return element("binding", { destination: USER_DEFAULTS, name, keyPath, id: this.id(`${seed} binding`) });
  }

  image(image: Image | undefined): Attributes {
    if (!image) return {};
    const [name, catalog] = "symbol" in image ? [image.symbol, "system"] : [image.asset, undefined];
    const key = `${name} ${catalog ?? ""}`;
    if (!this.images.has(key) || "png" in image) this.images.set(key, image);
    return { image: name, catalog };
  }

  /** Records the translations of one of a node's texts under the key that Xcode gives it. */
  translate(node: Resolved, field: TextField, key: string): void {
    for (const language of this.design.languages) {
      const text = node.translations?.[language]?.[field];
      if (!text) continue;
      if (!this.strings.has(language)) this.strings.set(language, []);
      this.strings.get(language)!.push([key, text]);
    }
  }
}
