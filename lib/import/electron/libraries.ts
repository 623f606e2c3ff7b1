// Functions of common packages, and those that compilers add, which only pass on what they are given.
import { call, type Call, type Handled } from "./calls";
import { spreadInto } from "./members";
import { Closure, Shape, type Value } from "./values";
import { copyOf } from "./builtins";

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
    case "cloneDeep":
    case "deepClone":
    case "klona":
      return { value: copyOf(first, made) };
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
