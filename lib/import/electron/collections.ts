// A Set is an array of its members and a Map an array of its pairs, so loops and spreads need not know of them.
import { call, type Call, type Handled } from "./calls";
import type { Machine } from "./machine";
import { Unknown, usually, type Value } from "./values";
import { keyOf } from "./members";

type Kind = NonNullable<ReturnType<Machine["collections"]["get"]>>;

function isPair(value: Value): value is Value[] {
  return Array.isArray(value);
}

export function newCollection({ machine, node, name, args }: Call): Handled {
  if (name !== "Map" && name !== "Set") return undefined;
  const given = usually(args[0]) ?? [];
  if (!Array.isArray(given) || (name === "Map" && !given.every(isPair)))
    return { value: given instanceof Unknown ? given : new Unknown(node) };
  const made = machine.array([...new Set(given)], node);
  machine.collections.set(made, name);
  return { value: made };
}

export function collectionMethod(members: Value[], kind: Kind, made: Call): Handled {
  const { machine, node, name, args } = made;
  machine.step(node, members.length >> 2);
  const pairs = members.map((member) => (kind === "Map" && isPair(member) ? member : [member, member]));
  const index = pairs.findIndex(([key]) => usually(key) === usually(args[0]));
  const isFilling = (): boolean =>
    /\.(set|add)\(/.test(machine.text(machine.stack.at(-1)!.node).slice(0, 1500)) &&
    !machine.isInHelper(node);
  const mayBeThere = usually(args[0]) instanceof Unknown || (machine.isFilledLater(members) && !isFilling());
  switch (name) {
    case "has":
      return { value: index >= 0 || (mayBeThere && new Unknown(node)) };
    case "get":
      machine.took(pairs[index]?.[1], pairs[index] && machine.pairs.get(pairs[index]));
      return {
        value: index < 0 && mayBeThere ? new Unknown(node, { key: keyOf(args[0]) }) : pairs[index]?.[1],
      };
    case "add":
    case "set":
      members[index < 0 ? members.length : index] = kind === "Map" ? [args[0], args[1]] : args[0];
      return { value: members };
    case "delete":
      return { value: index >= 0 && members.splice(index, 1).length > 0 };
    case "clear":
      return { value: void members.splice(0) };
    case "keys":
    case "values":
      return {
        value: machine.array(
          pairs.map((pair) => pair[name === "keys" ? 0 : 1]),
          node,
        ),
      };
    case "entries":
      return { value: machine.array(pairs, node) };
    case "forEach":
      for (const [key, value] of pairs) call(machine, args[0], undefined, [value, key], node);
      return { value: undefined };
    default:
      return undefined;
  }
}
