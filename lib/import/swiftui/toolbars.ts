import { createNode } from "../../design/create";
import { LIMITS } from "../../design/limits";
import type { AnyNode, DesignNode, NodeOf } from "../../design/types";
import {
  everythingIn,
  type Expression,
  labelled,
  type Member,
  nameOf,
  type Of,
  unlabelled,
} from "../swift/code";
import { argument } from "./controls";
import type { Bound } from "../swift/scope";
import { type Site, titleFor } from "./site";
import { controlFor, searchField, TOOLBAR_VIEWS } from "./toolbar-items";
import type { Views } from "./views";

type Call = Bound<Of<"call">>;
type Appearance = Pick<NodeOf<"toolbar">, "style" | "showsTitle" | "displayMode">;

const STYLES = ["expanded", "unifiedCompact", "unified"] as const;
const DISPLAY_MODES = new Map<string | undefined, Appearance["displayMode"]>([
  ["titleAndIcon", "iconAndLabel"],
  ["iconOnly", "iconOnly"],
  ["titleOnly", "labelOnly"],
]);

const LEADING = /^navigation$|Leading$/;
const CENTRED = /^(principal|status)$/;
const ELSEWHERE = /^(keyboard|accessoryBar)$/;
const SHEET_BUTTON = /^(confirmation|cancellation|destructive)Action$/;

export const SHEET_BUTTONS =
  "These are the buttons of a sheet, not a window’s toolbar, so they were left out.";

/** What the modifiers on the views of one window add up to. */
interface Gathered {
  at: Expression;
  identifier?: string;
  customizable?: boolean;
  rows: DesignNode[];
  search?: DesignNode;
}

/** Reads `.toolbar` and `.searchable`, and the scene modifiers that style them. */
export class Toolbars {
  private readonly found = new Map<Site, Gathered>();
  /** By the name of each view that the scene shows, or of the helper that applies them. */
  private readonly appearances = new Map<string, Appearance>();
  private readonly scenes = new Map<Expression, Appearance>();

  constructor(private readonly views: Views) {}

  private at(site: Site, at: Expression): Gathered {
    if (!this.found.has(site)) this.found.set(site, { at, rows: [] });
    return this.found.get(site)!;
  }

  add(content: Bound, site: Site, id?: Bound): void {
    const { views } = this;
    const toolbar = this.at(site, content.code);
    const identifier = id && views.evaluator.constant(id);
    if (typeof identifier === "string" && identifier) toolbar.identifier ??= identifier.slice(0, LIMITS.text);
    toolbar.customizable ||= id !== undefined || site.member.type.includes("Customizable");
    toolbar.rows.push(...views.withBoundariesDrawn(views.rowsAmong(TOOLBAR_VIEWS, content)));
  }

  addSearch(call: Call, site: Site): void {
    if (nameOf(labelled(call.code, "placement")) === "sidebar") return;
    this.at(site, call.code).search ??= searchField(this.views, call);
  }

  /** `.windowToolbarStyle` or `.windowToolbarLabelStyle`, on the chain of modifiers that starts with `scene`. */
  addStyle(call: Call, scene: Expression, member: Member): void {
    const { evaluator } = this.views;
    const given = argument(call, "fixed") ?? {
      code: unlabelled(call.code)[0] ?? call.code,
      scope: call.scope,
    };
    const { code, scope } = evaluator.reduce(given);
    const appearance = this.scenes.get(scene) ?? {};
    if (!this.scenes.has(scene)) {
      this.scenes.set(scene, appearance);
      for (const name of [member.name, ...everythingIn(scene).map(nameOf)])
        if (name) this.appearances.set(name.toLowerCase(), appearance);
    }
    const name = nameOf(code);
    const showsTitle = code.form === "call" && argument({ code, scope }, "showsTitle");
    appearance.displayMode ??= DISPLAY_MODES.get(name);
    appearance.style ??= STYLES.find((style) => name?.toLowerCase().startsWith(style.toLowerCase()));
    if (showsTitle && evaluator.constant(showsTitle) === false) appearance.showsTitle = false;
  }

  /** The only styled scene of a file is taken to be the window of each of its toolbars. */
  private appearanceOf({ member }: Site): Appearance | undefined {
    const name = member.owner.name.toLowerCase();
    const [only] = this.scenes.size === 1 ? this.scenes.values() : [];
    return this.appearances.get(`${name}style`) ?? this.appearances.get(name) ?? only;
  }

  private node(site: Site, { at, identifier, customizable = false, rows, search }: Gathered): DesignNode[] {
    const { views } = this;
    const isAt = (row: DesignNode, pattern: RegExp): boolean =>
      pattern.test(views.styleOf(row, "placement") ?? "");
    const isSheet =
      !search &&
      rows.length > 0 &&
      rows.every((row) => isAt(row, SHEET_BUTTON)) &&
      rows.some((row: AnyNode) => !row.image || isAt(row as DesignNode, /^cancel/));
    if (isSheet) {
      views.evaluator.notebook.noteOnce(SHEET_BUTTONS, at);
      return [];
    }
    const shown = rows.filter((row) => {
      if (isAt(row, CENTRED)) (row as AnyNode).centered = true;
      if (views.styleOf(row, "palette")) (row as AnyNode).paletteOnly = true;
      if (isAt(row, ELSEWHERE))
        views.evaluator.notebook.note(
          "This item is in the Touch Bar or an accessory bar, so it was left out.",
          views.placeOf(row),
        );
      return !isAt(row, ELSEWHERE);
    });
    const controls = [
      ...shown.filter((row) => isAt(row, LEADING)),
      ...shown.filter((row) => !isAt(row, LEADING)),
    ].map((row) => controlFor(views, row));
    if (search) controls.push(search);
    if (controls.length === 0) return [];
    const title = titleFor(site.member);
    const properties = { title, identifier, customizable, ...this.appearanceOf(site) };
    const node = createNode("toolbar", properties, controls);
    views.homes.set(node.id, site.member);
    views.trace.places.set(node.id, at);
    return [node];
  }

  nodes(): DesignNode[] {
    return [...this.found].flatMap(([site, gathered]) => this.node(site, gathered));
  }
}
