import type * as t from "@babel/types";
import { createNode } from "../../design/create";
import type { NodeOf } from "../../design/types";
import { argumentsFor } from "./bindings";
import { call } from "./calls";
import { readItem } from "./items";
import type { OwnExport } from "./own-export";
import { TemplateItem, type Reader } from "./reader";
import { entriesIn } from "./rows";
import { Closure, rowsIn, Shape } from "./values";

/** The argument of a function whose body is `return showSheet({…})`. */
function descriptionIn({ machine }: Reader, { node, scope }: Closure): Shape | undefined {
  const [only] = node.body.type === "BlockStatement" ? node.body.body : [];
  const result = only?.type === "ReturnStatement" ? only.argument : undefined;
  if (result?.type !== "CallExpression" || machine.text(result.callee) !== "showSheet") return undefined;
  const [body] = result.arguments;
  if (body?.type !== "ObjectExpression") return undefined;
  const describe = new Closure({ ...node, body } as t.ArrowFunctionExpression, scope);
  const value = call(machine, describe, undefined, argumentsFor(machine, node), node);
  return value instanceof Shape ? value : undefined;
}

function readButton(entry: TemplateItem): NodeOf<"item"> {
  const role = entry.string("role");
  // This role is the button's, not one of Electron's.
  entry.shape.fields.delete("role");
  const item = readItem(entry);
  if (role === "destructive" || role === "cancel") item.role = role;
  if (!entry.raw("click")) delete item.action;
  return item;
}

/** The action sheets of an export. Read them before the menus, whose items refer to them. */
export function readSheets(reader: Reader, own: OwnExport): NodeOf<"actionSheet">[] {
  const found = own.functions(/^show.*Sheet\d*$/).flatMap(([name, closure]) => {
    const shape = descriptionIn(reader, closure);
    if (!shape) return [];
    const entry = new TemplateItem(reader, shape);
    const sheet = createNode("actionSheet", {
      title: entry.string("message"),
      message: entry.string("detail"),
    });
    own.sheets.set(name, sheet.id);
    return { entry, sheet };
  });
  // A button may show another sheet, so every sheet has its id by now.
  return found.map(({ entry, sheet }) => {
    const buttons = entriesIn(reader, rowsIn(entry.raw("buttons")) ?? []);
    sheet.children = buttons.filter((button) => button instanceof TemplateItem).map(readButton);
    return entry.became(sheet);
  });
}
