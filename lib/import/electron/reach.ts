// A function that builds a menu is read even where only another platform, or a development build, would get to it.
import type * as t from "@babel/types";
import type { Machine } from "./machine";
import { isReached } from "./project/callers";
import type { Found } from "./survey";
import { methodName, treeOf } from "./syntax";

function hasTrayMenu(machine: Machine): boolean {
  const nodes = machine.files.parsed.flatMap(({ path, text, program }) =>
    machine.modules.has(path) && /\bTray\(|ContextMenu\(/.test(text)
      ? treeOf(program).nodes.filter((node) => "callee" in node)
      : [],
  );
  const makes = (node: t.Node): boolean =>
    node.type === "NewExpression" && /\bTray$/.test(machine.text(node.callee));
  const shows = (node: t.Node): boolean => /^(set|popUp)ContextMenu$/.test(methodName(node) ?? "");
  return [makes, shows]
    .map((test) => nodes.filter(test))
    .every((sites) => sites.length === 0 || sites.some((site) => isReached(machine, site)));
}

/** Whether the released app can show a menu on the platform that is being read. */
export function isEverShown(machine: Machine, { use, shownAt }: Found): boolean {
  if (use === "tray") return hasTrayMenu(machine);
  return use !== "context" || !shownAt || !machine.files.context.app || isReached(machine, shownAt);
}
