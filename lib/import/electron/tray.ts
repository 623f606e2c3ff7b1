// A function that builds the tray's menu is read on the Mac even where only other platforms would get to it.
import type * as t from "@babel/types";
import type { Machine } from "./machine";
import type { Menus } from "./menus";
import { contains, nodesIn } from "./syntax";

const NOT_MAC = /^(process\.platform !==? ["']darwin["']|!is(Mac|OSX)\w*)$/i;

/** Where the tray is made, if that is always under a test that rules out the Mac. */
function madeOffMac(machine: Machine): t.Node | undefined {
  const nodes = machine.files.parsed.flatMap(({ text, program }) =>
    /\bTray\(/.test(text) ? nodesIn(program) : [],
  );
  const made = nodes.filter(
    (node) => node.type === "NewExpression" && /\bTray$/.test(machine.text(node.callee)),
  );
  const branches = nodes.flatMap((node) =>
    node.type === "IfStatement" && NOT_MAC.test(machine.excerpt(node.test)) ? node.consequent : [],
  );
  return made.every((node) => branches.some((branch) => contains(branch, node))) ? made[0] : undefined;
}

function menuSetIn({ sightings }: Machine): t.Node | undefined {
  return sightings.find(({ use }) => use === "tray")?.node;
}

export function noteTrayOfOthers([mac, ...rest]: readonly Menus[]): void {
  const { reader, design } = mac!;
  const { machine } = reader;
  const tray = design.children.find(({ kind }) => kind === "statusMenu");
  if (!tray || reader.own || machine.files.dialect) return;
  const others = rest.map((each) => each.reader.machine);
  // A menu that pops up does so in a click's handler, which is not read.
  const isSet =
    menuSetIn(machine) ?? machine.files.parsed.some(({ text }) => text.includes("popUpContextMenu"));
  const only =
    (machine.tray ? undefined : (others.find(({ tray }) => tray)?.tray?.node ?? madeOffMac(machine))) ??
    (isSet ? undefined : others.map(menuSetIn).find(Boolean));
  const message =
    "The code seems to show its tray's menu only off the Mac. It is imported for the Mac too, so check it.";
  if (only) reader.note(message, only, tray);
}
