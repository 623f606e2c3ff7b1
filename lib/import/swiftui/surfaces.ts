import type { AppShape } from "../../design/app-shape";
import { createNode } from "../../design/create";
import { walk } from "../../design/tree";
import type { AnyNode, DesignNode, NodeOf } from "../../design/types";
import {
  excerpt,
  type Expression,
  labelled,
  type Member,
  nameOf,
  type Of,
  placed,
  unlabelled,
} from "../swift/code";
import { ANY_COUNT } from "../swift/conditions";
import { type Bound, type Invocation, openScope, topScope, within } from "../swift/scope";
import { builderOf, Calls, type Found, isPassedOn, MAKES_SURFACE } from "./calls";
import { Callers } from "./callers";
import { MenuBar } from "./commands";
import { argument } from "./controls";
import { readControl, readLabel } from "./labels";
import { looseMenu, MENU_OF_BUTTON, menuParts, outermostFirst, outermostMenus } from "./loose";
import { inOrder, tellApart, worthShowing } from "./naming";
import { isScene, type Scenes } from "./scenes";
import { declareSheets } from "./sheets";
import { MENU_BUTTON } from "./signs";
import { rootOf, type Site, titleFor, titleFrom } from "./site";
import { Swipes } from "./swipes";
import { Toolbars } from "./toolbars";
import type { Views } from "./views";

type Call = Bound<Of<"call">>;

const isCommands = (member: Member): boolean =>
  /\bCommands\b/.test(member.type) ||
  (member.name === "body" && member.owner.conformances.includes("Commands"));

/** A modifier's builder. */
function contentOf({ code, scope }: Call, { member }: Site, ...labels: string[]): Bound | undefined {
  const content = labelled(code, ...labels) ?? unlabelled(code).find(({ form }) => form === "closure");
  return content && !isPassedOn(content, member) ? { code: content, scope } : undefined;
}

/** Finds the menus in some members: the menu bar's commands, context menus, menu bar extras, toolbars and sheets. */
export class Surfaces {
  readonly calls: Calls;
  private readonly callers: Callers;
  private readonly bar: MenuBar;
  private readonly toolbars: Toolbars;
  private readonly swipes: Swipes;
  private readonly others: DesignNode[] = [];
  /** By the declaration that is all of a context menu's content, then by its arguments. */
  private readonly sharedMenus = new Map<Member, Map<string, NodeOf<"contextMenu">>>();
  private readonly installed = new Set<string>();

  constructor(
    private readonly views: Views,
    private readonly scenes: Scenes,
  ) {
    this.calls = new Calls(views.evaluator);
    this.callers = new Callers(views.evaluator);
    this.bar = new MenuBar(views, scenes.isApp);
    this.toolbars = new Toolbars(views);
    this.swipes = new Swipes(views);
  }

  private contextMenu({ code, scope }: Call, site: Site): void {
    const { views } = this;
    const { member } = site;
    const content = labelled(code, "menuItems", "menu") ?? unlabelled(code)[0];
    if (!content || isPassedOn(content, member)) return;
    // An enumeration or a model may have something of this name.
    const isCase = content.form !== "closure" && code.callee.form === "member" && !code.callee.base;
    const own = content.form === "closure" ? undefined : views.evaluator.lookup.invocation({ code, scope });
    if (isCase || (own && own.member.owner.name !== "View")) return;
    const [known, given = ""] = this.sharing({ code: content, scope }) ?? [];
    // One menu on several views is one surface.
    if (known?.has(given)) return this.swipes.addMenu(known.get(given)!, code, site);
    const parameter = (content.form === "closure" && content.parameters[0]) || "$0";
    const ids: Bound = {
      code: { form: "member", name: "selection", base: content, ...placed(code), text: parameter },
      scope,
    };
    const selects = labelled(code, "forSelectionType") !== undefined;
    const inner = selects ? within(scope, [[parameter, ids]]) : scope;
    const rows = views.submenu(
      code,
      { code: content, scope: inner },
      selects ? { ids, counts: ANY_COUNT } : undefined,
    );

    const only =
      content.form === "closure" && content.body.length === 1 ? nameOf(content.body[0]) : undefined;
    const title =
      only && !only.endsWith("Button") && views.evaluator.declarations.type(only, code.file, scope.type)
        ? titleFrom(only)
        : titleFor(member);
    const primary = labelled(code, "primaryAction");
    const preview = labelled(code, "preview");
    const label = preview && readLabel(views.evaluator, { code: preview, scope });
    const primaryAction =
      primary && views.actions.effectOf({ code: primary, scope }, `open ${title ?? ""}`).action;
    const shown = label && {
      ...(label.words && { title: label.words.text }),
      ...(label.image && { image: label.image }),
    };
    const node = createNode("contextMenu", { title, primaryAction, preview: shown }, rows);
    views.trace.made(node, code);
    views.homes.set(node.id, member);
    known?.set(given, node);
    this.others.push(node);
    this.swipes.addMenu(node, code, site);
  }

  /** The menus so far of the view or the helper that is all of some content, and which of them this one would be. */
  private sharing({ code, scope }: Bound): [Map<string, NodeOf<"contextMenu">>, string] | undefined {
    const { views } = this;
    const [only, other] = code.form === "closure" ? code.body : [code];
    let root = only;
    while (root?.form === "call" && /^environment/.test(nameOf(root) ?? "") && root.callee.form === "member")
      root = root.callee.base;
    const member = root && !other && views.definition({ code: root, scope })?.member;
    if (!root || !member) return undefined;
    if (!this.sharedMenus.has(member)) this.sharedMenus.set(member, new Map());
    const given = (root.form === "call" ? root.args : []).map(
      ({ label, value }) => `${label} ${views.evaluator.identity({ code: value, scope })}`,
    );
    return [this.sharedMenus.get(member)!, given.join()];
  }

  private menuBarExtra(call: Call): void {
    const { views } = this;
    const { evaluator } = views;
    const { notebook } = evaluator;
    if (this.calls.windowStyled.has(call.code))
      return void notebook.note(
        "This menu bar extra opens a window, not a menu, so it was left out.",
        call.code,
      );
    const { label, content } = readControl(evaluator, call, "content");
    const rows = views.submenu(call.code, content);
    if (rows.length === 0 && content?.code.form === "closure" && content.code.body.length > 0)
      return void notebook.note("This menu bar extra has no items, so it was left out.", call.code);
    // The bar shows a title that changes, and a piece of code is no name for it.
    const isPassing = label.words?.unknown && (label.image || label.words.text.startsWith("{"));
    const words = isPassing ? undefined : label.words;
    const node = createNode("statusMenu", { title: words?.text, image: label.image }, rows);
    views.titled(node, words, call.code);
    const unknown = label.changesWith ?? (words ? undefined : label.words?.unknown);
    if (unknown)
      notebook.note(`What it shows in the menu bar depends on “${excerpt(unknown)}”.`, unknown, node);
    this.others.push(node);
  }

  /** Scenes that are given the same commands show them once. */
  private commands(content: Bound): void {
    const written = content.code.text.replace(/\s+/g, "");
    if (!this.installed.has(written)) this.bar.apply(content);
    this.installed.add(written);
  }

  private call({ name, call, site }: Found): void {
    const { evaluator } = this.views;
    const { code, scope } = call;
    const last = code.args.at(-1)?.value;
    if (
      name === "keyboardShortcut" &&
      (this.scenes.isWhole ? /^WindowGroup\b/ : /^Window(Group)?\b/).test(code.text) &&
      this.scenes.newWindowKey()?.code !== code
    )
      evaluator.notebook.note("A scene's shortcut opens its window. It was left out.", last ?? code);
    if (!this.scenes.isWhole && /^commandsRe(moved|placed)$/.test(name)) {
      const message = `A scene's own commands are ${name.slice(8).toLowerCase()} here. The design still has all the standard items.`;
      evaluator.notebook.note(message, last ?? code);
    }
    const isOnScene = last?.form === "closure" || isScene(site.member) || site.member.name === "";
    if (last && isOnScene && (name === "commands" || name === "commandsReplaced"))
      this.commands({ code: last, scope });
    else if (name === "contextMenu") this.contextMenu(call, site);
    else if (name === "MenuBarExtra") this.menuBarExtra(call);
    else if (name === "searchable" && labelled(code, "text")) this.toolbars.addSearch(call, site);
    else if (/^windowToolbar(Label)?Style$/.test(name))
      this.toolbars.addStyle(call, rootOf(code), site.member);
    else if (/^(toolbar|swipeActions)$/.test(name)) {
      const content = contentOf(call, site, "content");
      if (!content) return;
      if (name === "toolbar") this.toolbars.add(content, site, argument(call, "id"));
      else this.swipes.add(call, content, site);
    }
  }

  /** A surface whose rows its callers give, once for each of them. */
  private asUsed(found: Found): Found[] {
    const { name, call, site, written } = found;
    const content =
      (MAKES_SURFACE.test(name) || name === "Menu") &&
      written === call.code &&
      call.code.args.filter(({ label }) => !/^(primaryAction|preview|label)$/.test(label ?? ""));
    if (!content || this.calls.standsIn.has(site.member)) return [found];
    const uses = this.callers.usesOf(
      { ...call, code: { ...call.code, form: "list", items: content } },
      site.member,
    );
    if (uses.length === 0) return [found];
    return uses.flatMap(({ scope, caller }) => {
      const used = this.callers.rescoped(call, site.member, scope);
      return used
        ? {
            ...found,
            call: used,
            site: { member: uses.length > 1 || site.member.parameters ? caller : site.member },
          }
        : [];
    });
  }

  /** Code outside any declaration, as in a pasted snippet. */
  private snippet(site: Site): void {
    const { body, owner } = site.member;
    const scope = topScope(owner);
    const starts = (code: Expression, pattern: RegExp): boolean =>
      code.form === "call" && pattern.test(code.text);
    for (const code of body)
      if (starts(code, /^(Command(Menu|Group)|\w+Commands)\(/)) this.bar.apply({ code, scope });
    for (const code of body)
      if (starts(code, /^Toolbar(Item|Spacer)/)) this.toolbars.add({ code, scope }, site);
    const views = body.filter((code) => starts(code, /^(Button|Toggle|Picker|Menu|Divider|Section|Link)\b/));
    if (!views[0]) return;
    this.others.push(
      looseMenu(this.views, { code: { ...views[0], form: "closure", parameters: [], body: views }, scope }),
    );
  }

  /** A window's `Menu` buttons that have items of their own. A design has no such surface, so they are context menus. */
  private menuButtons(members: readonly Member[]): void {
    const { views } = this;
    const { evaluator } = views;
    const holders = members.filter(({ name, syntax }) => name && MENU_BUTTON.test(syntax.text));
    const made = outermostFirst(holders).flatMap((member) => {
      const calls = new Calls(evaluator);
      calls.search(builderOf(member), openScope(member), { member });
      const buttons = this.calls.isDead(member)
        ? []
        : outermostMenus(calls.all).filter(({ call }) => !views.read.has(call.code));
      return buttons
        .flatMap((found) => this.asUsed(found))
        .flatMap(({ call, site }) => {
          const { label, content } = readControl(evaluator, call, "content");
          const [known, given = ""] = (content && this.sharing(content)) ?? [];
          if (!content || known?.has(given)) return [];
          const title = (!label.words?.unknown && label.words?.text) || titleFor(site.member);
          const node = createNode("contextMenu", { title }, views.submenu(call.code, content));
          views.trace.made(node, call.code);
          views.homes.set(node.id, site.member);
          known?.set(given, node);
          return { node, code: call.code };
        });
    });
    const gone = new Set<string | undefined>();
    for (const { node, code } of made) {
      let hasItems = false;
      walk(node.children ?? [], ({ kind, title, emptyTitle }: AnyNode) => {
        hasItems ||= /^[^{]/.test((/^(item|option|menu)$/.test(kind) ? title : emptyTitle) ?? "");
      });
      // It may have turned out to be another one's submenu.
      if (hasItems && !views.read.has(code)) {
        this.others.push(node);
        evaluator.notebook.noteOnce(MENU_OF_BUTTON, code, node);
      } else walk<DesignNode>([node], ({ id }) => gone.add(id));
    }
    evaluator.notebook.withdrawAll(gone);
  }

  /** Commands and toolbar content that nothing in view installs. */
  private readUninstalled(members: readonly Member[]): void {
    const { evaluator, read } = this.views;
    const run = (member: Member): Invocation => evaluator.lookup.invoke(member, topScope(member.owner));
    const isSettled = this.scenes.isApp && this.scenes.app && (this.scenes.isWhole || this.bar.isUsed);
    for (const member of outermostFirst(members.filter(isCommands))) {
      if (this.bar.read.has(member)) continue;
      if (isSettled)
        evaluator.notebook.note("No scene of the Mac app has these commands, so they were left out.", member);
      else this.bar.run(run(member));
    }
    for (const member of outermostFirst(members.filter(({ type }) => /ToolbarContent\b/.test(type))))
      if (!read.has(member) && !this.calls.isDead(member))
        this.toolbars.add({ code: builderOf(member), scope: run(member).scope }, { member });
  }

  /** `buttons` are searched only for `Menu` buttons. */
  read(all: readonly Member[], buttons: readonly Member[], shape: AppShape): DesignNode[] {
    const { views, scenes, calls } = this;
    const isOwn = (member: Member): boolean =>
      !member.owner.conformances.includes("PreviewProvider") &&
      !(scenes.isApp && scenes.isWhole && isScene(member) && !scenes.reached.has(member));
    const members = [...new Set([...scenes.reached.keys(), ...all])].filter(isOwn);
    const loose: Site[] = [];
    for (const member of members) {
      const scope = scenes.reached.get(member) ?? openScope(member);
      const site = { member };
      calls.search(builderOf(member), scope, site);
      if (member.name === "" && !scenes.isApp) loose.push(site);
    }
    const live = calls.live().flatMap((found) => (found.name === "Menu" ? found : this.asUsed(found)));
    const readSheets = declareSheets(
      views,
      live
        .filter(({ name, call, site }) => name === "confirmationDialog" && contentOf(call, site, "actions"))
        .map(({ call }) => call),
    );
    for (const found of live) this.call(found);
    for (const site of loose) this.snippet(site);
    this.readUninstalled(members);
    if (!this.bar.isUsed && this.others.length === 0 && !scenes.isApp)
      this.others.push(...menuParts(views, members, calls.all));
    const sheets = readSheets();
    if (scenes.isApp) this.menuButtons([...new Set([...members, ...buttons.filter(isOwn)])]);
    const rest = [...this.toolbars.nodes(), ...this.others, ...this.swipes.settle(), ...sheets];
    const kept = scenes.isApp ? inOrder(worthShowing(views, rest)) : rest;
    if (scenes.isApp) tellApart(kept, views.homes);
    return [...(this.bar.isUsed ? [this.bar.node(shape, scenes)] : []), ...kept];
  }
}
