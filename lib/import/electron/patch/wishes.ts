// What one field is to say on each platform that reads it, and the code that says so.
import type * as t from "@babel/types";
import { isEqual } from "../../../design/equal";
import { markMnemonic } from "../../../design/mnemonics";
import type { Platform } from "../../../design/platforms";
import { makeShortcut, type Shortcut } from "../../../design/shortcut";
import { DASHED, readAccelerator } from "../accelerator";
import { SYSTEM_OF } from "../platforms";
import type { FieldName } from "./fields";
import type { Job } from "./job";
import { labelFor } from "./style";

export type FieldValue = string | boolean | Shortcut | undefined;

export interface Wish {
  platform: Platform;
  value: FieldValue;
  /** For a label: null for none, and undefined to keep what it has. */
  mnemonic?: string | null;
  /** The field says this already. */
  isMet?: boolean;
}

/** What a literal is to hold, for some platforms. */
export interface Part {
  wishes: Wish[];
  spelt: string | boolean | undefined;
}

const LABELS: FieldName[] = ["label", "onTitle", "sublabel"];
const COMMAND = /\b(c(omman|m)d(or(ctrl|control))?|meta|super)\b/i;
const FLAGS: Record<Platform, string[]> = {
  macos: ["isMac", "isMacOS", "isMacOs", "isOSX", "isOsx", "isDarwin", "IS_MAC", "onMac", "mac"],
  windows: ["isWindows", "isWin", "IS_WINDOWS"],
  linux: ["isLinux", "IS_LINUX"],
};

function acceleratorFor(job: Job, wishes: readonly Wish[], old = ""): string | undefined {
  if (DASHED.test(old))
    return acceleratorFor(
      job,
      wishes,
      old.replace(DASHED, (modifiers) => modifiers.replaceAll("-", "+")),
    )
      ?.replace(/\+(?=.)/g, "-")
      .replace(/\bplus$/i, "+");
  const { platform, value } = wishes[0]!;
  const { key, modifiers } = value as Shortcut;
  // Only a Mac has a key called Option.
  const saysAlt = wishes.some((wish) => wish.platform !== "macos") && !/option/i.test(old);
  const spell = (keys: Shortcut): string | undefined =>
    job.style
      .accelerator(keys, old)
      ?.replace(/\boption\b/i, (word) => (saysAlt ? (word === "option" ? "alt" : "Alt") : word));
  const own = spell({ key, modifiers });
  const forAll = spell(
    makeShortcut(
      key,
      modifiers.map((each) => (each === "control" ? "command" : each)),
    ),
  );
  const either = /^command/i.test(COMMAND.exec(own ?? "")?.[0] ?? "") ? "CommandOrControl" : "CmdOrCtrl";
  const choices =
    platform === "macos"
      ? [own, own?.replace(COMMAND, either), own?.replace(COMMAND, "Cmd")]
      : [/or(ctrl|control)|\bmod\b/i.test(old) ? forAll : own, own?.replace(COMMAND, "Super")];
  const says = (text: string, wish: Wish): boolean =>
    isEqual(readAccelerator(text.replace(/\bmod\b/i, "CmdOrCtrl"), wish.platform).shortcut, wish.value);
  // Electron drops ⇧ from a key that is typed with it, and the trial reports that.
  return (
    choices.find((text) => text && wishes.every((wish) => says(text, wish))) ??
    (wishes.length === 1 ? own : undefined)
  );
}

/** One literal for all these wishes, if there is one. */
function partFor(
  job: Job,
  name: FieldName,
  wishes: Wish[],
  old?: string,
  taken?: string[],
): Part | undefined {
  const { value } = wishes[0]!;
  if (old !== undefined && wishes.every(({ isMet }) => isMet)) return { wishes, spelt: old };
  if (wishes.every((wish) => typeof wish.value === "object")) {
    const [text, { dialect }] = [acceleratorFor(job, wishes, old), job.syntax.files];
    const spelt = text && dialect ? dialect.spellAccelerator(text) : text;
    return spelt === undefined ? undefined : { wishes, spelt };
  }
  if (typeof value === "object" || wishes.some((wish) => wish.value !== value)) return undefined;
  if (typeof value !== "string" || !LABELS.includes(name)) return { wishes, spelt: value };
  const [mnemonic, ...others] = wishes
    .filter(({ platform }) => platform !== "macos")
    .map((wish) => wish.mnemonic);
  if (others.some((other) => other !== mnemonic)) return undefined;
  // A wording that the Mac alone gets has no use for the mnemonic of the one that it parts from.
  return {
    wishes,
    spelt: mnemonic === undefined ? labelFor(value, old, taken) : markMnemonic(value, mnemonic ?? undefined),
  };
}

/** As few literals as will do. Undefined for a shortcut that Electron cannot bind. */
export function partsFor(
  job: Job,
  name: FieldName,
  wishes: readonly Wish[],
  old?: string,
  taken?: string[],
): Part[] | undefined {
  const parts: Part[] = [];
  for (const wish of wishes) {
    const joined = parts.map((part) => partFor(job, name, [...part.wishes, wish], old, taken));
    const at = joined.findIndex(Boolean);
    const part = joined[at] ?? partFor(job, name, [wish], old, taken);
    if (!part) return undefined;
    parts[at < 0 ? parts.length : at] = part;
  }
  const [first] = parts;
  if (parts.length > 1 && name === "label" && first!.wishes.every(({ platform }) => platform === "macos"))
    first!.spelt = labelFor(String(first!.wishes[0]!.value));
  return parts;
}

/** Code that holds on `wanted` and on no other of `among`, with the file's own `isMac` if `site` can see one. */
function testFor(
  { syntax, style }: Job,
  wanted: readonly Platform[],
  among: readonly Platform[],
  site?: t.Node,
): string {
  const others = among.filter((each) => !wanted.includes(each));
  const holds = wanted.length === 1 && !(others.length === 1 && others[0] === "macos");
  const platform = (holds ? wanted : others)[0]!;
  const flag = FLAGS[platform].find((name) => {
    const declared = site && syntax.declarationOf(name, site);
    const holder = declared && syntax.parentOf(declared);
    const isCalled = syntax
      .named("variable", name)
      .some((use) => (syntax.parentOf(use) as t.CallExpression).callee === use);
    return holder && holder.end! < site.start! && !isCalled;
  });
  if (flag) return holds ? flag : `!${flag}`;
  return `process.platform ${holds ? "===" : "!=="} ${style.value(SYSTEM_OF[platform])}`;
}

/** A literal, or a choice of them by platform. */
export function codeOf(
  job: Job,
  parts: readonly Part[],
  write: (part: Part) => string,
  site?: t.Node,
): string {
  const on = (some: readonly Part[]): Platform[] =>
    some.flatMap(({ wishes }) => wishes.map(({ platform }) => platform));
  // `isWindows ? a : b` reads better than its opposite.
  const [first, ...rest] = parts.toSorted((a, b) => a.wishes.length - b.wishes.length);
  if (rest.length === 0) return write(first!);
  return `${testFor(job, on([first!]), on(parts), site)} ? ${write(first!)} : ${codeOf(job, rest, write, site)}`;
}

/** An element that gives its row on some platforms only. */
export function onlyOn(
  job: Job,
  wanted: readonly Platform[],
  among: readonly Platform[],
  code: string,
  site: t.Node,
): string {
  return wanted.length === among.length ? code : `...(${testFor(job, wanted, among, site)} ? [${code}] : [])`;
}
