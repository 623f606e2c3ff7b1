import { eachNode } from "../../design/query";
import { SELECTOR_OWNERS } from "../swift/selectors";
import type { Action } from "../swift/vocabulary";
import type { Writer } from "../swift/writer";

const EXPRESSION = /^(await|false|if|nil|self|super|switch|true|try)$/;

// An app delegate has these with other types, so an action with one as its selector does not compile.
const INHERITED = new RegExp(
  `^(${[
    "isEqual(To)?|isKindOfClass|isMemberOfClass|isLike|doesContain|conformsToProtocol|respondsToSelector",
    "performSelector|valueForKey(Path)?|unbind|validate(Menu|Toolbar|UserInterface)Item",
    "application(Did|Dock|Open|Should|Supports|Will)[A-Z]\\w*",
  ].join("|")})$`,
);

/** An action keeps the design's spelling as its selector, so that an app's existing methods still answer. */
function selectorName({ name, source }: Action): string {
  const kept = /^[A-Za-z_]\w*$/.test(source) && !EXPRESSION.test(source) && !INHERITED.test(source);
  if (kept) return source;
  return INHERITED.test(name) ? `${name}_` : name;
}

export function objcAttribute(action: Action): string {
  const selector = selectorName(action);
  return selector === action.name ? "@objc" : `@objc(${selector}:)`;
}

// Actions that are in every responder chain, besides those of the standard items.
const ALWAYS_ANSWERED = {
  NSApplication: ["stop", "unhide", "miniaturizeAll"],
  NSWindow: ["zoom", "miniaturize", "deminiaturize", "orderFront", "orderBack", "orderOut", "print"],
};

/** An item called Stop gets the action `stop`, and NSApplication answers that by ending its event loop. */
export function noteAnsweredActions(writer: Writer): void {
  eachNode(writer.design, (node) => {
    if (node.system?.selector) return;
    for (const source of [node.action, node.primaryAction, node.deleteAction]) {
      if (!source) continue;
      const selector = selectorName(writer.names.action(source));
      const [owner] =
        Object.entries(ALWAYS_ANSWERED).find(
          ([type, names]) => names.includes(selector) || SELECTOR_OWNERS.get(selector) === type,
        ) ?? [];
      if (!owner) continue;
      writer.note(
        node,
        `${owner} has its own “${selector}:” action, and is asked before the app’s delegates. Rename the action unless that is the one you mean.`,
      );
    }
  });
}
