import type { Addition, Lead } from "../origins";
import type { Machine } from "./machine";
import type { AddedItem, Anchor, Menu } from "./objects";
import { argument, plainText, type Unknown, type Value } from "./values";

// A menu that the code does not make is known only by the way that the code reaches it, and a place in it by an anchor.

/** Stands for the number of rows that such a menu has of its own. */
const END = 1e6;
const COUNT = /\b(numberOfItems|items\.count)$/;

const countsRows = (from: Unknown | undefined): boolean => !!from && COUNT.test(from.at.text);

/** The run that a new row joins or begins, and its index among the rows that the code has added. */
export function placeOutside(
  { entries }: Menu,
  index: Value | undefined,
  isSeparator: boolean,
): { anchor: Anchor; index: number } {
  const last = entries.at(-1)?.anchor;
  // A counter that depends on which rows were added goes on from the last of them.
  if (last && index?.kind === "choice") return { anchor: last, index: entries.length };
  // A separator that falls among rows that were just appended shows that the menu had none of its own.
  if (
    isSeparator &&
    index?.kind === "number" &&
    index.value > 0 &&
    index.value < entries.length &&
    entries[0]!.anchor?.by === END
  )
    return { anchor: entries[0]!.anchor, index: index.value };
  const given = index?.kind === "unknown" ? (index.offset ?? { from: index, by: 0 }) : undefined;
  if (last && given && !countsRows(given.from) && !sought(given.from) && !given.from.args)
    return { anchor: last, index: entries.length };
  const anchor: Anchor = given ?? { by: index?.kind === "number" ? index.value : END };
  for (const other of new Set(entries.flatMap((entry) => entry.anchor ?? []))) {
    const start = entries.findIndex((entry) => entry.anchor === other);
    const size = entries.findLastIndex((entry) => entry.anchor === other) + 1 - start;
    const into = anchor.by - other.by;
    const isLast = index
      ? countsRows(anchor.from) && countsRows(other.from) && anchor.from !== other.from
      : !other.from;
    if (isLast && into === 0) return { anchor: other, index: start + size };
    if (index && anchor.from === other.from && into >= 0 && into <= size)
      return { anchor: other, index: start + into };
  }
  return { anchor, index: entries.length };
}

/** What `index(of:)` gives for a row that the code added. */
export function indexOutside({ entries }: Menu, entry: AddedItem): Anchor {
  const { from, by } = entry.anchor!;
  return {
    from,
    by: by + entries.indexOf(entry) - entries.findIndex(({ anchor }) => anchor === entry.anchor),
  };
}

/** The item that a call such as `item(withTag:)` or `firstIndex(where:)` looks for. */
function sought({ args }: Unknown): Lead | undefined {
  const [title, tag] = [plainText(argument(args, "withTitle")), argument(args, "withTag")];
  const [given, action] = [argument(args, "at", "_", "of", "where"), argument(args, "andAction")];
  if (title !== undefined) return { title };
  if (tag?.kind === "number") return { tag: tag.value };
  if (action?.kind === "selector") return { action: action.name };
  if (given?.kind === "number") return { index: given.value };
  if (given?.kind === "unknown") return given.args ? sought(given) : { name: given.name };
  if (given?.kind !== "closure") return undefined;
  const test =
    /^\{\s*\$0\.(?:(?:submenu\?\.)?title == "([^"\\]*)"|tag == (\d+)|action == #selector\((?:\w+\.)*(\w+)[(_:)]*\)|identifier\?\.rawValue == "([^"\\]*)")\s*\}$/.exec(
      given.syntax.text,
    );
  return test
    ? { title: test[1], tag: test[2] ? Number(test[2]) : undefined, action: test[3], identifier: test[4] }
    : undefined;
}

function pathTo(m: Machine, value: Unknown): Lead[] {
  const { name, base, args, key } = value;
  const before = base ? pathTo(m, base) : [];
  if (args) return [...before, sought(value) ?? {}];
  if (base && /^(submenu|items)$/.test(name)) return before;
  if (base && /^(first|last)$/.test(name)) return [...before, { index: name === "first" ? 0 : -1 }];
  if (base && name === "menu") return [...before, { isParent: true }];
  // Every view has a `menu`, and a parameter may have any name.
  const owner = key.slice(0, -name.length - 1);
  const isOutlet = m.program.routines(owner, name).some(({ syntax }) => syntax.text.includes("@IBOutlet"));
  return [isOutlet || (name !== "menu" && !key.startsWith("#")) || base ? { name } : {}];
}

export function additionTo(m: Machine, menu: Menu, to: Unknown, first: AddedItem): Addition {
  const { from, by } = first.anchor ?? { by: END };
  const isAtEnd = from ? countsRows(from) : by >= END;
  return {
    path: pathTo(m, to),
    from: isAtEnd ? "end" : from ? sought(from) : "top",
    offset: isAtEnd && !from ? 0 : by,
    replaces: menu.wasEmptied || !menu.outside,
    order: m.added.findIndex(({ entry }) => entry.item === first.item),
  };
}
