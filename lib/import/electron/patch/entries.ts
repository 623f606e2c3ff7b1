// The code of rows that are new.
import type * as t from "@babel/types";
import { ELECTRON_ROLES } from "../../../design/electron-roles";
import { isEqual } from "../../../design/equal";
import type { Platform } from "../../../design/platforms";
import { STANDARD_ITEMS, systemBehaviour, withAppName } from "../../../design/standard-items";
import { STANDARD_MENUS } from "../../../design/standard-menus";
import type { AnyNode, DesignNode } from "../../../design/types";
import { indentOf, reindent } from "../../patch/draft";
import { onLines, type Piece } from "../../patch/lists";
import { rowsOf } from "../origins";
import { type FieldName, fieldsFor, hasEntry, valueCode, wishesFor } from "./fields";
import type { Job } from "./job";
import { nameLostAt } from "./surroundings";
import { pathOf } from "../project/files";
import { popupsOf } from "../project/popups";
import { defaultsOf } from "../roles";
import { partsFor, type Wish } from "./wishes";

function roleOf(node: DesignNode): string | undefined {
  if (node.kind === "menu") return node.standard && STANDARD_MENUS[node.standard].role;
  return node.kind === "item" && node.standard
    ? systemBehaviour(STANDARD_ITEMS[node.standard], node)?.role
    : undefined;
}

function opensUrl(job: Job, { url }: AnyNode, site: t.Node | undefined): boolean {
  return Boolean(url && site && job.syntax.declarationOf("shell", site) && handlerAt(job, site));
}

/** Whether the node's entry has a handler to fill in. `site` is where it goes. */
export function hasGap(job: Job, node: DesignNode, site?: t.Node): boolean {
  const { kind, enabled, action }: AnyNode = node;
  const isCaption = enabled === false && !action;
  return (kind === "item" || kind === "option") && !isCaption && !roleOf(node) && !opensUrl(job, node, site);
}

/** Rows that are sent to another process cannot hold a `click`. They have an `action`, or are told apart by id. */
export function handlerAt({ syntax: { files } }: Job, site: t.Node | undefined): string | undefined {
  if (!site || !popupsOf(files)?.calls.has(pathOf(site))) return "click";
  const { text } = files.scriptOf(site);
  return ["click", "action"].find((name) => new RegExp(`[\\s{,]${name} ?[:(]`).test(text));
}

/** A title in the call that the file's other titles are in, if they are their own translation keys. */
function translationAt({ style, syntax }: Job, title: string, site: t.Node | undefined): string | undefined {
  const { written, literal } = style.translatedLabel ?? {};
  const isSafe = /^\p{Lu}\p{Ll}[\p{L}\d '’…-]*(\.{3})?$/u.test(title);
  if (!written || !literal || !site || !isSafe || nameLostAt(syntax, written, site)) return undefined;
  const [whole, own] = [syntax.range(written), syntax.range(literal.node)];
  return (
    syntax.text.slice(whole.start, own.start) + style.value(title) + syntax.text.slice(own.end, whole.end)
  );
}

/** `platforms` are those that will read it. */
export function entryFor(
  job: Job,
  node: DesignNode,
  rows: readonly Piece[],
  platforms: readonly Platform[],
  site?: t.Node,
): string {
  const { style, syntax } = job;
  if (syntax.files.dialect) return syntax.files.dialect.entry(job, node, rows, site);
  const { url, onTitle: _, ...fields } = fieldsFor(node, job.before.name);
  const role = roleOf(node);
  const standard = node.kind === "item" && role ? node.standard : undefined;
  const isSupplied = (name: FieldName, { platform, value, mnemonic }: Wish): boolean => {
    const given = standard && defaultsOf(standard, platform);
    if (name === "accelerator") return isEqual(value, given?.shortcut);
    const label = name === "label" && !mnemonic && ELECTRON_ROLES.get(role ?? "")?.label && given?.label;
    return label ? value === withAppName(label, job.before.name) : value === undefined;
  };
  const properties = role ? [style.property("role", style.value(role))] : [];
  for (const name of Object.keys(fields) as FieldName[]) {
    const wishes = wishesFor(job, name, platforms.length > 0 ? platforms : job.platforms, node);
    const parts = wishes.every((wish) => isSupplied(name, wish)) ? undefined : partsFor(job, name, wishes);
    if (!parts) continue;
    if (name === "accelerator" && standard) for (const part of parts) part.spelt ??= "";
    const call = name === "label" && parts.length === 1 && translationAt(job, String(parts[0]!.spelt), site);
    properties.push(style.property(name, call || valueCode(job, parts, site)));
  }
  const handler = handlerAt(job, site);
  const body = hasGap(job, node, site)
    ? "// TODO: Handle this item."
    : opensUrl(job, node, site) && `shell.openExternal(${style.value(url as string)})${style.semicolon}`;
  if (handler && body) properties.push(style.click(body).replace("click", handler));
  if (node.kind === "menu" || node.kind === "picker") {
    const lines = rows.map((row, at) => onLines(row, style.comma(at, rows), ""));
    properties.push(style.property("submenu", style.block("[", lines, "]")));
  }
  return style.object(properties);
}

/** The whole code of a node. */
export function codeToPaste(job: Job, node: DesignNode): string {
  const element = job.old(node) && job.row(node.id)?.element;
  if (element)
    return reindent(job.syntax.code(element), indentOf(job.syntax.text, job.syntax.range(element)), "");
  const rows = rowsOf(node)
    .filter(hasEntry)
    .map((row) => codeToPaste(job, row));
  if (hasEntry(node))
    return entryFor(
      job,
      node,
      rows.map((code) => ({ code })),
      job.platforms.filter((each) => job.views.after.isOn(node, each)),
    );
  return rows.length > 0
    ? job.style.block(
        "[",
        rows.map((row, at) => row + job.style.comma(at, rows)),
        "]",
      )
    : "";
}
