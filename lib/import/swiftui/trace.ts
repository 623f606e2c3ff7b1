import type { AnyNode, DesignNode, TextField } from "../../design/types";
import type { Range } from "../origins";
import type { Expression, Of } from "../swift/code";
import type { Words } from "../swift/words";
import type { Bound } from "../swift/scope";

/** The arguments of a `CommandGroup`. */
export interface Group {
  position: "before" | "replacing" | "after";
  placement: string;
}

/** One reading of a statement of a builder. A loop or a helper has its statements read several times. */
export interface Statement extends Bound {
  /** The statements of its block, itself among them. */
  body: readonly Expression[];
  /** The statement that was being read. It may be in another declaration. */
  parent?: Statement;
  /** The ids of the rows that it gave, without those of their submenus. */
  rows: string[];
  /** Counts up as each statement is finished. */
  order: number;
  /** It stands among commands, not among views. */
  isCommands?: boolean;
  group?: Group;
}

/** Which code made which row. */
export class Trace {
  /** By row: the statements that gave it, innermost first. */
  readonly chains = new Map<string, Statement[]>();
  /** By row: the call that made it, without its modifiers. */
  readonly controls = new Map<string, Expression>();
  /** By surface, for one that no single call makes. */
  readonly places = new Map<string, Expression>();
  /** By row, where each of its texts is from. */
  readonly texts = new Map<string, Partial<Record<TextField, Words>>>();
  /** The separators that SwiftUI draws at the edge of a section or a group. */
  readonly boundaries = new Set<string>();
  readonly statements: Statement[] = [];
  private readonly readings = new Map<Expression, number>();
  private current?: Statement;

  record(bound: Bound, body: readonly Expression[], read: (statement: Bound) => DesignNode[]): DesignNode[] {
    const statement: Statement = {
      code: bound.code,
      scope: bound.scope,
      body,
      parent: this.current,
      rows: [],
      order: 0,
    };
    this.current = statement;
    const rows = read(bound);
    this.current = statement.parent;
    statement.rows = rows.map(({ id }) => id);
    statement.order = this.statements.push(statement);
    this.readings.set(bound.code, (this.readings.get(bound.code) ?? 0) + 1);
    for (const { id } of rows) {
      if (!this.chains.has(id)) this.chains.set(id, []);
      this.chains.get(id)!.push(statement);
    }
    return rows;
  }

  made({ id }: AnyNode, control: Expression): void {
    if (!this.controls.has(id)) this.controls.set(id, control);
  }

  worded({ id }: AnyNode, texts: Partial<Record<TextField, Words>>): void {
    this.texts.set(id, Object.assign(this.texts.get(id) ?? {}, texts));
  }

  markCommands(group?: Group): void {
    if (this.current) Object.assign(this.current, { isCommands: true }, group && { group });
  }

  isReadOnce({ code }: Statement): boolean {
    return this.readings.get(code) === 1;
  }
}

/** A range without a file is one of the file at hand. */
export interface Span extends Range {
  file?: string;
}

export function rangeOf({ file, start, text }: Expression): Required<Span> | undefined {
  return start === undefined ? undefined : { file, start, end: start + text.trimEnd().length };
}

export function holds(outer: Span | undefined, inner: Span | undefined): boolean {
  if (!outer || !inner || (outer.file ?? inner.file) !== (inner.file ?? outer.file)) return false;
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** A statement and those that led to it. */
export function lineage(statement: Statement | undefined): Statement[] {
  const all: Statement[] = [];
  for (; statement; statement = statement.parent) all.push(statement);
  return all;
}

/** One modifier of a view, from its dot to its closing bracket. */
export interface Link extends Required<Span> {
  name: string;
  call: Of<"call">;
}

/** A view's modifiers, in the order of the text. */
export function linksOf(code: Expression): Link[] {
  const links: Link[] = [];
  while (code.form === "call" && code.callee.form === "member" && code.callee.base) {
    const [whole, callee, { name }] = [rangeOf(code), rangeOf(code.callee), code.callee];
    if (whole && callee)
      links.push({ name, call: code, file: code.file, start: callee.end - name.length - 1, end: whole.end });
    code = code.callee.base;
  }
  return links.reverse();
}
