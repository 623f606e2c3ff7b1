import { type AppShape, NEW_WINDOW, OPT_IN_COMMANDS, suppliedEntries } from "../../design/app-shape";
import { createNode, standardItem, standardNode } from "../../design/create";
import { STANDARD_ITEMS } from "../../design/standard-items";
import { MENU_BAR_MENUS, STANDARD_MENUS, type StandardEntry } from "../../design/standard-menus";
import type { DesignNode } from "../../design/types";
import { conditionFor, showWhen, switchRows } from "./branches";
import { excerpt, type Expression, labelled, type Member, nameOf, type Of, unlabelled } from "../swift/code";
import { opposite } from "../swift/conditions";
import { placeholder } from "./controls";
import type { Bound, Invocation } from "../swift/scope";
import { readControl, titleOf } from "./labels";
import { MODIFIERS } from "./modifiers";
import { hasCommands, type Scenes } from "./scenes";
import { rootOf } from "./site";
import type { Views } from "./views";

const PLACEMENTS = new Set(
  MENU_BAR_MENUS.flatMap((id) => STANDARD_MENUS[id].sections.map(({ placement }) => placement)),
);
const POSITIONS = ["before", "replacing", "after"] as const;

const TWO_SETTINGS =
  "The Settings scene adds its own item even where .appSettings is replaced, so the app menu has two. Delete this one, or the scene.";

function opensSettings(row: DesignNode): boolean {
  return (
    row.kind === "item" && (row.shortcut?.key === "," || /^(Settings|Preferences)\b/.test(row.title ?? ""))
  );
}

/** Applies `Commands` to SwiftUI's standard menu bar. Each method gives the nodes that it added. */
export class MenuBar {
  /** The members that have been read as commands. */
  readonly read = new Set<Member>();
  isUsed = false;
  private readonly custom: DesignNode[] = [];
  /** By position and placement. */
  private readonly groups = new Map<string, DesignNode[]>();
  private readonly asked = new Set<string>();
  private ownSettings?: { node: DesignNode; code: Expression };

  constructor(
    private readonly views: Views /** A folder was opened. */,
    private readonly isApp: boolean,
  ) {}

  private add(position: string, placement: string, rows: DesignNode[]): DesignNode[] {
    const key = `${position} ${placement}`;
    this.groups.set(key, [...(this.groups.get(key) ?? []), ...rows]);
    return rows;
  }

  private addMenu(title: string, rows: DesignNode[]): DesignNode[] {
    const node = createNode("menu", { title }, rows);
    this.custom.push(node);
    return [node];
  }

  run(invocation: Invocation): DesignNode[] {
    this.isUsed = true;
    this.read.add(invocation.member);
    return this.views.run(invocation, (statement) => this.apply(statement)) ?? [];
  }

  apply(given: Bound): DesignNode[] {
    const { views } = this;
    const { evaluator } = views;
    const bound = evaluator.argument(given);
    const { code, scope } = bound;
    const each = (body: Expression[]): DesignNode[] =>
      views.each(body, scope, (statement) => this.apply(statement));
    this.isUsed = true;
    views.trace.markCommands();
    evaluator.step(code);
    if (code.form === "closure") return each(code.body);
    if (code.form === "if" || code.form === "switch") {
      const chosen = evaluator.chosen({ code, scope });
      if (chosen) return each(chosen);
      if (code.form === "switch")
        return switchRows(views, { code, scope }, (statement) => this.apply(statement));
      const [then, otherwise] = [each(code.then), each(code.otherwise)];
      const condition = conditionFor(views, { code: code.test, scope }, then[0] ?? otherwise[0]);
      showWhen(views, then, condition, code);
      showWhen(views, otherwise, opposite(condition), code);
      return [...then, ...otherwise];
    }
    const defined = views.definition(bound);
    if (defined) return this.run(defined);
    const added = code.form === "call" && this.call({ code, scope });
    if (added) return added;
    // A package's commands mostly go into the standard menus, so a menu for them would be one that the app lacks.
    if (this.isApp && /^\p{Lu}/u.test(nameOf(rootOf(code)) ?? "")) {
      const message = `The code of “${excerpt({ text: nameOf(rootOf(code))! })}” is not in the folder, so its items are missing from the menu bar.`;
      return (evaluator.notebook.note(message, code), []);
    }
    // The bar holds only menus, so the placeholder gets one of its own.
    const row = placeholder(views, code, nameOf(code) ? "was not found" : "could not be read");
    return this.addMenu((row.kind === "placeholder" && row.title) || "Commands", [row]);
  }

  private call(call: Bound<Of<"call">>): DesignNode[] | undefined {
    const { views } = this;
    const { code, scope } = call;
    const name = nameOf(code) ?? "";
    const optIn = [...OPT_IN_COMMANDS].find(([, commands]) => commands === name)?.[0];
    if (optIn) this.asked.add(optIn);
    if (optIn || name === "EmptyCommands") return [];
    if (name === "CommandGroup") return this.group(call);
    if (name === "Group") return code.args.flatMap(({ value }) => this.apply({ code: value, scope }));
    if (name === "InspectorCommands") {
      const shortcut = { key: "i", modifiers: ["control" as const, "command" as const] };
      const item = createNode("item", {
        title: "Show Inspector",
        onTitle: "Hide Inspector",
        state: "off",
        shortcut,
        action: "toggleInspector",
      });
      return this.add("after", "sidebar", [item]);
    }
    if (name === "ImportFromDevicesCommands") {
      return this.add("after", "importExport", [placeholder(views, code, "adds items that macOS fills in")]);
    }
    if (name !== "CommandMenu") return undefined;
    const { label, content } = readControl(views.evaluator, call, "content");
    const added = this.addMenu(label.words?.text ?? "", views.submenu(code, content));
    views.titled(added[0]!, label.words, code);
    return added;
  }

  private group({ code, scope }: Bound<Of<"call">>): DesignNode[] | undefined {
    const { views } = this;
    const position = POSITIONS.find((label) => labelled(code, label));
    const place = position && labelled(code, position);
    if (!position || !place) return undefined;
    const placement =
      nameOf(views.evaluator.reduce({ code: place, scope }, ["CommandGroupPlacement"]).code) ?? "";
    const content = labelled(code, "addition") ?? unlabelled(code)[0];
    const rows = content ? views.rows({ code: content, scope }) : [];
    views.trace.markCommands({ position, placement });
    const settings = placement === "appSettings" && position === "replacing" && rows.find(opensSettings);
    if (settings) this.ownSettings = { node: settings, code };
    if (PLACEMENTS.has(placement)) return this.add(position, placement, rows);
    const added = this.addMenu(excerpt(place), views.withBoundariesDrawn(rows));
    views.evaluator.notebook.note(
      `The placement “${excerpt(place)}” is unknown, so its items are in a menu of their own.`,
      code,
      added[0],
    );
    return added;
  }

  /** The items that open the app's `Window` scenes. */
  private windowItems({ all }: Scenes): DesignNode[] {
    const { views } = this;
    const { evaluator } = views;
    return all.flatMap((scene) => {
      const [title] = unlabelled(scene.call.code);
      if (scene.name !== "Window" || !title || !hasCommands(scene)) return [];
      const words = titleOf(evaluator, { code: title, scope: scene.call.scope });
      const row = createNode("item", {
        title: words.text,
        action: views.actions.fromTitle(`open ${words.text}`),
      });
      views.titled(row, words, scene.call.code);
      const key = scene.modifiers.find(({ code }) => nameOf(code) === "keyboardShortcut");
      if (key) MODIFIERS.get("keyboardShortcut")!(views, [row], key);
      return row;
    });
  }

  node(shape: AppShape, scenes: Scenes): DesignNode {
    const makesWindows =
      !scenes.isWhole || scenes.all.some((scene) => /Group$/.test(scene.name) && hasCommands(scene));
    const windows =
      scenes.isWhole && !this.groups.has("replacing singleWindowList") ? this.windowItems(scenes) : [];
    if (this.ownSettings && shape.settingsScene) {
      const { node, code } = this.ownSettings;
      this.views.evaluator.notebook.fault("duplicate-item", TWO_SETTINGS, code, node);
    }
    const shortcut = scenes.newWindowKey()?.shortcut ?? STANDARD_ITEMS.new.shortcut;
    const supplied = (entry: StandardEntry): DesignNode =>
      entry === "new" && shape.documentBased === false
        ? createNode("item", { standard: "new", title: NEW_WINDOW, shortcut })
        : standardNode(entry);
    const menus = MENU_BAR_MENUS.flatMap((standard) => {
      const all = STANDARD_MENUS[standard].sections.flatMap((section) => {
        const { placement = "" } = section;
        const [before = [], replacing, after = []] = POSITIONS.map((position) =>
          this.groups.get(`${position} ${placement}`),
        );
        const isAbsent = OPT_IN_COMMANDS.has(placement) && !this.asked.has(placement);
        // macOS adds Enter Full Screen whether or not the sidebar's commands are asked for.
        const system = !isAbsent
          ? [
              ...suppliedEntries(section, shape)
                .filter((entry) => makesWindows || entry !== "new")
                .map(supplied),
              ...(placement === "singleWindowList" ? windows : []),
            ]
          : placement === "sidebar"
            ? [standardItem("fullScreen")]
            : [];
        return [...before, ...(replacing ?? system), ...after, this.views.boundary()];
      });
      const rows = this.views.withBoundariesDrawn(all);
      return [
        ...(standard === "window" ? this.custom : []),
        ...(rows.length > 0 ? [createNode("menu", { standard }, rows)] : []),
      ];
    });
    return createNode("menuBar", {}, menus);
  }
}
