import { createNode } from "../../design/create";
import type { DesignNode, NodeOf } from "../../design/types";
import { nameOf, type Of } from "../swift/code";
import { argument } from "./controls";
import { buttonsOf } from "./convert";
import { noteWords } from "../swift/words";
import { readControl, readLabel } from "./labels";
import type { Bound } from "../swift/scope";
import { triggerOf } from "./triggers";
import type { Views } from "./views";

type Call = Bound<Of<"call">>;

function declare({ evaluator, actions, trace }: Views, call: Call): NodeOf<"actionSheet"> {
  const { words } = readControl(evaluator, call, "actions").label;
  const given = argument(call, "message");
  const message = given && readLabel(evaluator, given).words;
  const node = createNode("actionSheet", { title: words?.text, message: message?.text });
  noteWords(evaluator, words, call.code, node);
  trace.worded(node, { title: words, message });
  trace.places.set(node.id, call.code);
  if (given && (!message || message.unknown || message.other))
    evaluator.notebook.note("Its message is only known in full as the app runs.", given.code, node);

  const binding = argument(call, "isPresented", "item");
  // A helper such as `isPresenting(.discard)` names the case that an item assigns.
  const inner = binding?.code.form === "call" ? binding.code.args[0]?.value : undefined;
  const trigger = inner?.form === "member" ? `.${nameOf(inner)}` : binding && triggerOf(evaluator, binding);
  if (trigger) actions.sheets.set(trigger, actions.sheets.has(trigger) ? undefined : node.id);
  return node;
}

/** Makes confirmation dialogs known to the items that present them. The result reads their own buttons. */
export function declareSheets(views: Views, calls: readonly Call[]): () => DesignNode[] {
  const sheets = calls.map((call) => ({ call, node: declare(views, call) }));
  return () =>
    sheets.map(({ call, node }) => {
      const { content } = readControl(views.evaluator, call, "actions");
      return { ...node, children: buttonsOf(views, views.submenu(call.code, content)) };
    });
}
