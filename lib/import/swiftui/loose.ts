import { createNode } from "../../design/create";
import type { DesignNode } from "../../design/types";
import { everythingIn, type Expression, type Member, nameOf } from "../swift/code";
import { type Bound, topScope } from "../swift/scope";
import { builderOf, type Found } from "./calls";
import { readControl } from "./labels";
import { titleFor } from "./site";
import type { Views } from "./views";

// Code that is read although nothing in view installs it.

/** Tells the members that one of `members` makes use of. */
function includedIn(members: readonly Member[]): (member: Member) => boolean {
  const names = new Set(
    members.flatMap(({ body }) => body.flatMap((code) => everythingIn(code)).map(nameOf)),
  );
  return (member) => names.has(member.name === "body" ? member.owner.name : member.name);
}

/** For content that nothing in this file installs: first the members that no others include. */
export function outermostFirst(members: readonly Member[]): Member[] {
  const filled = members.filter(({ body }) => body.length > 0);
  if (filled.length < 2) return filled;
  const isInner = includedIn(members);
  return [...filled.filter((each) => !isInner(each)), ...filled.filter(isInner)];
}

/** A view that lays out a stack or a list is a window's content, whatever its name. */
function holdsRows({ body }: Member): boolean {
  const text = body.map((code) => code.text).join("\n");
  return (
    /\b(Button|Toggle|Picker|Divider)\b/.test(text) &&
    !/^([HVZ]Stack|List|Form|ScrollView|Navigation)/m.test(text)
  );
}

export function looseMenu(views: Views, content: Bound, title?: string): DesignNode {
  const node = createNode("contextMenu", { title }, views.submenu(content.code, content));
  views.evaluator.notebook.note(
    "These items are in no menu in the code. They came in as a context menu.",
    content.code,
    node,
  );
  return node;
}

export const MENU_OF_BUTTON = "This Menu belongs to a button. It came in as a context menu.";

/** The calls of `Menu` that are not inside another. */
export function outermostMenus(calls: readonly Found[]): Found[] {
  const inner = new Set<Expression>();
  // A menu is found after those that are inside it.
  const outermost = calls.toReversed().filter(({ name, call: { code } }) => {
    if (name !== "Menu" || inner.has(code)) return false;
    for (const part of everythingIn(code)) inner.add(part);
    return true;
  });
  return outermost.reverse();
}

/** For a file that holds a menu's rows, where another file installs them; or else only menu buttons. */
export function menuParts(views: Views, members: readonly Member[], calls: readonly Found[]): DesignNode[] {
  const { evaluator, read } = views;
  const named = members.filter(
    ({ name, owner, parameters }) =>
      name === "body" &&
      !parameters &&
      owner.conformances.includes("View") &&
      /Menu|Command/.test(owner.name),
  );
  const isInner = includedIn(named);
  const menus = named
    .filter((each) => !isInner(each) && !read.has(each) && holdsRows(each))
    .map((member) =>
      looseMenu(views, { code: builderOf(member), scope: topScope(member.owner) }, titleFor(member)),
    );
  if (menus.length > 0) return menus;
  return outermostMenus(calls)
    .filter(({ call }) => !read.has(call.code))
    .map(({ call }) => {
      const { label, content } = readControl(evaluator, call, "content");
      const rows = views.submenu(call.code, content);
      const node = createNode("contextMenu", { title: label.words?.text || undefined }, rows);
      evaluator.notebook.note(MENU_OF_BUTTON, call.code, node);
      return node;
    });
}
