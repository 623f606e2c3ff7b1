import { createNode } from "../../design/create";
import { capitalize, wordsOf } from "../../design/names";
import type { DesignNode } from "../../design/types";
import {
  childrenOf,
  everythingIn,
  type Expression,
  labelled,
  type Member,
  nameOf,
  type Of,
  unlabelled,
} from "./code";
import { MenuBar } from "./commands";
import { ANY_COUNT } from "./conditions";
import { type Bound, type Scope, topScope, within } from "./lookup";
import { noteWords, readControl, readLabel } from "./labels";
import type { Views } from "./views";

type Call = Bound<Of<"call">>;

const LEFT_OUT = new Map([
  ["toolbar", "A SwiftUI toolbar is not imported."],
  ["swipeActions", "Swipe actions are not imported."],
  ["confirmationDialog", "A confirmation dialog is not imported."],
  [
    "commandsRemoved",
    "A scene's own commands are removed here. The design still has all the standard items.",
  ],
  [
    "commandsReplaced",
    "A scene's own commands are replaced here. The design still has all the standard items.",
  ],
]);

const isCommands = (member: Member): boolean =>
  /\bCommands\b/.test(member.type) ||
  (member.name === "body" && member.owner.conformances.includes("Commands"));

/** Tells the members that one of `members` makes use of. */
function includedIn(members: readonly Member[]): (member: Member) => boolean {
  const names = new Set(
    members.flatMap(({ body }) => body.flatMap((code) => everythingIn(code)).map(nameOf)),
  );
  return (member) => names.has(member.name === "body" ? member.owner.name : member.name);
}

/** A view that lays out a stack or a list is a window's content, whatever its name. */
function holdsRows({ body }: Member): boolean {
  const text = body.map((code) => code.text).join("\n");
  return (
    /\b(Button|Toggle|Picker|Divider)\b/.test(text) &&
    !/^([HVZ]Stack|List|Form|ScrollView|Navigation)/m.test(text)
  );
}

function titleFor(typeName: string): string | undefined {
  const words = wordsOf(typeName.slice(0, 200).replace(/(ContextMenu|Menu|View)$/, ""));
  return words.map(capitalize).join(" ") || undefined;
}

/** Finds the menus anywhere in a file: the menu bar's commands, context menus and menu bar extras. */
export class Surfaces {
  private readonly bar: MenuBar;
  private readonly others: DesignNode[] = [];
  /** Every `Menu`, wherever it stands. */
  private readonly buttons: Call[] = [];
  readonly windowStyled = new Set<Expression>();

  constructor(private readonly views: Views) {
    this.bar = new MenuBar(views);
  }

  private contextMenu({ code, scope }: Call, member: Member): void {
    const { views } = this;
    const content = labelled(code, "menuItems", "menu") ?? unlabelled(code)[0];
    // A helper that passes its own parameter on has no menu of its own.
    if (!content || member.parameters?.some(({ name }) => name === content.text)) return;
    const parameter = (content.form === "closure" && content.parameters[0]) || "$0";
    const ids: Bound = {
      code: { form: "member", name: "selection", base: content, line: code.line, text: parameter },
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
    const name =
      only && views.evaluator.declarations.types.has(only) ? only : member.owner.name || member.name;
    const title = titleFor(name);
    const primary = labelled(code, "primaryAction");
    const preview = labelled(code, "preview");
    const label = preview && readLabel(views.evaluator, { code: preview, scope });
    const primaryAction =
      primary && views.actions.effectOf({ code: primary, scope }, `open ${title ?? ""}`).action;
    const shown = label && {
      ...(label.words && { title: label.words.text }),
      ...(label.image && { image: label.image }),
    };
    this.others.push(createNode("contextMenu", { title, primaryAction, preview: shown }, rows));
  }

  private menuBarExtra(call: Call): void {
    const { evaluator } = this.views;
    if (this.windowStyled.has(call.code))
      return void evaluator.note(
        "This menu bar extra opens a window, not a menu, so it was left out.",
        call.code,
      );
    const { label, content } = readControl(evaluator, call, "content");
    const node = createNode(
      "statusMenu",
      { title: label.words?.text, image: label.image },
      this.views.submenu(call.code, content),
    );
    noteWords(evaluator, label.words, call.code, node);
    this.others.push(node);
  }

  private search(code: Expression, scope: Scope, member: Member): void {
    const { evaluator } = this.views;
    const descend = (body: readonly Expression[], at: Scope): unknown =>
      this.views.each(body, at, (statement) => (this.search(statement.code, statement.scope, member), []));
    if (code.form === "if") {
      // The other branch of an availability check has the same menu again.
      if (code.test.form === "literal")
        return void descend(code.test.value ? code.then : code.otherwise, scope);
    } else if (code.form === "closure") {
      return void descend(
        code.body,
        within(
          scope,
          code.parameters.map((name) => [name, undefined]),
        ),
      );
    }
    const name = code.form === "call" ? (nameOf(code) ?? "") : "";
    if (code.form === "call" && name === "menuBarExtraStyle" && nameOf(code.args[0]?.value) === "window") {
      for (const inner of everythingIn(code.callee)) this.windowStyled.add(inner);
    }
    for (const inner of childrenOf(code)) this.search(inner, scope, member);
    if (code.form !== "call") return;
    const last = code.args.at(-1)?.value;
    if (name === "keyboardShortcut" && /^Window(Group)?\b/.test(code.text))
      evaluator.note("A scene's shortcut opens its window. It was left out.", last ?? code);
    if (name === "Menu") this.buttons.push({ code, scope });
    const lost = (last?.form === "closure" || name === "commandsRemoved") && LEFT_OUT.get(name);
    if (lost) evaluator.note(lost, last ?? code);
    if (last && (name === "commands" || name === "commandsReplaced")) this.bar.apply({ code: last, scope });
    else if (name === "contextMenu") this.contextMenu({ code, scope }, member);
    else if (name === "MenuBarExtra") this.menuBarExtra({ code, scope });
  }

  /** Code outside any declaration, as in a pasted snippet. */
  private snippet({ body, owner }: Member): void {
    const scope = topScope(owner);
    const starts = (code: Expression, pattern: RegExp): boolean =>
      code.form === "call" && pattern.test(code.text);
    for (const code of body)
      if (starts(code, /^(Command(Menu|Group)|\w+Commands)\(/)) this.bar.apply({ code, scope });
    const views = body.filter((code) => starts(code, /^(Button|Toggle|Picker|Menu|Divider|Section|Link)\b/));
    if (!views[0]) return;
    this.loose({ code: { ...views[0], form: "closure", parameters: [], body: views }, scope });
  }

  private loose(content: Bound, title?: string): void {
    const node = createNode("contextMenu", { title }, this.views.submenu(content.code, content));
    this.views.evaluator.note(
      "These items are in no menu in the code. They came in as a context menu.",
      content.code,
      node,
    );
    this.others.push(node);
  }

  /** For a file that holds a menu's rows, where another file installs them; or else only menu buttons. */
  private readParts(): void {
    const { evaluator } = this.views;
    const named = evaluator.declarations.members.filter(
      ({ name, owner, parameters }) =>
        name === "body" &&
        !parameters &&
        owner.conformances.includes("View") &&
        /Menu|Command/.test(owner.name),
    );
    const isInner = includedIn(named);
    for (const member of named.filter((each) => !isInner(each) && holdsRows(each))) {
      const code = { ...member.body[0]!, form: "closure" as const, parameters: [], body: member.body };
      this.loose({ code, scope: topScope(member.owner) }, titleFor(member.owner.name));
    }
    if (this.others.length > 0) return;
    const inner = new Set<Expression>();
    // A menu is found after those that are inside it.
    const outermost = this.buttons.toReversed().filter(({ code }) => {
      if (inner.has(code)) return false;
      for (const part of everythingIn(code)) inner.add(part);
      return true;
    });
    for (const call of outermost.reverse()) {
      const { label, content } = readControl(evaluator, call, "content");
      const rows = this.views.submenu(call.code, content);
      const node = createNode("contextMenu", { title: label.words?.text || undefined }, rows);
      evaluator.note("This is the menu of a button. It came in as a context menu.", call.code, node);
      this.others.push(node);
    }
  }

  read(): DesignNode[] {
    const { evaluator } = this.views;
    const { members } = evaluator.declarations;
    for (const member of members) {
      if (member.owner.conformances.includes("PreviewProvider")) continue;
      const scope = evaluator.invoke(member, topScope(member.owner)).scope;
      this.search({ form: "closure", parameters: [], body: member.body, line: 1, text: "" }, scope, member);
      if (member.name === "") this.snippet(member);
      if (member.name === "applicationDockMenu" && member.body[0])
        evaluator.note("The Dock menu is AppKit code, which is not imported.", member.body[0]);
    }
    // The commands that no scene in this file installs: first those that no others include.
    const commands = members.filter(isCommands);
    const isInner = includedIn(commands);
    for (const member of [...commands.filter((each) => !isInner(each)), ...commands.filter(isInner)]) {
      if (!this.bar.read.has(member) && member.body.length > 0)
        this.bar.run(evaluator.invoke(member, topScope(member.owner)));
    }
    if (!this.bar.isUsed && this.others.length === 0) this.readParts();
    return [...(this.bar.isUsed ? [this.bar.node()] : []), ...this.others];
  }
}
