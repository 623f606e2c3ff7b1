// Functions of common packages, and those that compilers add, which only pass on what they are given.
import { call, type Call, type Handled } from "./calls";
import { member, spreadInto } from "./members";
import { Closure, Shape, Unknown, usually, type Value } from "./values";
import { copyOf } from "./builtins";
import { messageFor } from "./project/messages";
import { asDefault } from "./project/helpers";

/** A file may hold these, written with `arguments` and other forms that say less than their names do. */
export function compilerHelper({ machine, node, name, args }: Call): Handled {
  if (/^_+(assign|extends|objectSpread2?|spreadValues|spreadProps)$/.test(name)) {
    const merged = new Shape(args.findLast((each) => each instanceof Shape)?.node ?? node);
    for (const source of args) spreadInto(machine, merged, source, node);
    return { value: merged };
  }
  if (/^_+(spreadArrays?|spread|toConsumableArray)$/.test(name)) {
    const parts = args.filter((each) => typeof each !== "boolean");
    return { value: machine.array(([] as Value[]).concat(...parts), node) };
  }
  return /^_+(importDefault|importStar|interopRequire\w+|toESM|read)$/.test(name)
    ? { value: args[0] }
    : undefined;
}

export function libraryFunction(made: Call): Handled {
  const { machine, node, name, args } = made;
  const [first] = args;
  switch (name) {
    case "defineMessage":
    case "defineMessages":
      return { value: first };
    case "init":
    case "createI18n": {
      // i18next and vue-i18n may be given every language in one table.
      const all = first instanceof Shape && (first.fields.get("resources") ?? first.fields.get("messages"));
      const english = all instanceof Shape && usually(member(machine, all, undefined, node));
      if (english instanceof Shape) machine.texts = english;
      return undefined;
    }
    case "cloneDeep":
    case "deepClone":
    case "klona":
      return { value: copyOf(first, made) };
    case "getFixedT":
    case "useTranslation":
    case "useTranslations": {
      const [space, options] = args.slice(Number(name === "getFixedT")).map(usually);
      const prefix = options instanceof Shape ? options.fields.get("keyPrefix") : options;
      const lookUp =
        (typeof space === "string" ? `${space}:` : "") + (typeof prefix === "string" ? `${prefix}.` : "");
      const value = new Unknown(node, { name: "t", lookUp });
      return {
        value:
          name === "useTranslation"
            ? new Shape(
                node,
                new Map([
                  ["t", value],
                  ["...", new Unknown(node)],
                ]),
              )
            : value,
      };
    }
    case "pgettext":
    case "dgettext":
      return { value: messageFor(machine, args.slice(1), node) };
    case "ngettext":
      return typeof args[2] === "number"
        ? { value: messageFor(machine, [args[args[2] === 1 ? 0 : 1], args[2]], node) }
        : undefined;
    case "compact":
      return { value: Array.isArray(first) ? machine.array(first.filter(Boolean), node) : first };
    case "debounce":
    case "throttle":
    case "memoize":
    case "once":
    case "useCallback":
      return first instanceof Closure ? { value: first } : undefined;
    case "useMemo":
      return first instanceof Closure ? { value: call(machine, first, undefined, [], node) } : undefined;
    case "createSelector": {
      const combiner = args.at(-1);
      if (!(combiner instanceof Closure)) return undefined;
      combiner.selectors = args.slice(0, -1).flat();
      return { value: combiner };
    }
    default:
      return undefined;
  }
}

/** electron-store and its like are told what each setting starts as. */
export function newStore({ node, name, args: [options] }: Call): Unknown | undefined {
  const isStore =
    options instanceof Shape && ["defaults", "schema"].some((field) => options.fields.has(field));
  return isStore ? new Unknown(node, { name, defaults: options }) : undefined;
}

/** Only texts and tables are taken. A flag stays a condition. */
export function storedDefault({ fields }: Shape, { machine, node, args }: Call): Value {
  const [key] = args;
  if (typeof key !== "string") return undefined;
  const at = (table: Value, steps: string[]): Value =>
    steps.reduce(
      (value: Value, step) => (value instanceof Shape ? member(machine, value, step, node) : undefined),
      table,
    );
  const steps = key.split(".");
  const described = [...steps.flatMap((step) => ["properties", step]).slice(1), "default"];
  const value = usually(at(fields.get("defaults"), steps) ?? at(fields.get("schema"), described));
  return typeof value === "string" || value instanceof Shape
    ? asDefault(machine, value, node, { name: key, key })
    : undefined;
}
