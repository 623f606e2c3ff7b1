import type { Resolved } from "../../design/resolve";
import type { Image } from "../../design/types";
import { block, type Code, paragraphs } from "../shared/code";
import { sortedValues } from "../swift/names";
import { starterBody } from "../swift/package";
import { systemSelector } from "../swift/selectors";
import { call, closure, literal } from "../swift/syntax";
import type { State } from "../swift/vocabulary";
import { isMixed, type Requirement, typeOf, Writer } from "../swift/writer";
import { objcAttribute } from "./actions";
import type { Helper } from "./helpers";

function setting(state: State): Code {
  const key = `forKey: ${literal(state.settingsKey ?? "")}`;
  const type = typeOf(state);
  const raw = isMixed(state) ? `object(${key}) as? Int ?? -1` : `string(${key}) ?? ""`;
  const read =
    type === "Bool"
      ? [`UserDefaults.standard.object(${key}) as? Bool ?? ${state.initial === "on"}`]
      : [
          `let stored = UserDefaults.standard.${raw}`,
          `return ${type}(rawValue: stored) ?? .${state.initial}`,
        ];
  return block(`static var ${state.name}: ${type} {`, [
    closure("get", read),
    `set { UserDefaults.standard.set(newValue${type === "Bool" ? "" : ".rawValue"}, ${key}) }`,
  ]);
}

export class AppKitWriter extends Writer<Helper> {
  /** It has the standard Open… item. */
  opensDocuments = false;

  holds(condition: string): string {
    return this.test("state", condition);
  }

  /** Where a state's value is. */
  place(state: State): string {
    this.states.add(state);
    return `${state.settingsKey ? "MenuSettings" : "state"}.${state.name}`;
  }

  /** The selector of one of the app's actions. */
  selector(source: string): string {
    const action = this.names.action(source);
    this.actions.set(action.name, action);
    return `#selector(MenuActions.${action.name}(_:))`;
  }

  selectorOf(node: Resolved, action = node.action): string | undefined {
    if (!node.system?.selector) return action && this.selector(action);
    if (node.standard === "open") this.opensDocuments = true;
    return systemSelector(node.system.selector);
  }

  image(node: Resolved, image: Image): string {
    if ("symbol" in image) return call(this.use("symbolImage"), literal(image.symbol));
    const { name, bundle } = this.asset(node, image.asset);
    return bundle ? `${bundle}.image(forResource: ${name})` : `NSImage(named: ${name})`;
  }

  methods(): Requirement[] {
    return sortedValues(this.actions).map((action) => {
      const signature = `func ${action.name}(_ sender: Any?)`;
      return {
        declaration: `${objcAttribute(action)} optional ${signature}`,
        starter: block(`${objcAttribute(action)} ${signature} {`, starterBody(action)),
      };
    });
  }

  settings(): Code {
    const saved = new Map(
      [...this.states].filter((state) => state.settingsKey).map((state) => [state.name, state]),
    );
    return (
      saved.size > 0 && [
        "/// The states that are saved in the user’s defaults.",
        block("enum MenuSettings {", paragraphs(sortedValues(saved).map(setting))),
      ]
    );
  }
}
