// Data in any notation becomes the syntax tree of the same value in JavaScript, so that one evaluator reads it all.
import type * as t from "@babel/types";
import type { SourceFile } from "../../sources";

export const IS_DATA = /\.(json[c5]?|cson|ya?ml)$/;

/** Makes the nodes of one file. Offsets are given within it. */
export class DataNodes {
  constructor(
    readonly file: SourceFile,
    /** The offset of its first character among all the files. */
    private readonly first: number,
  ) {}

  make(start: number, end: number, fields: { type: t.Node["type"] } & Record<string, unknown>): t.Node {
    const [from, to] = [start, end].map((offset) => ({ line: this.file.lineAt(offset) }));
    const loc = { start: from, end: to, filename: this.file.path };
    return { ...fields, start: this.first + start, end: this.first + end, loc } as unknown as t.Node;
  }

  literal(start: number, end: number, value: unknown): t.Node {
    if (value === null || value === undefined) return this.make(start, end, { type: "NullLiteral" });
    if (typeof value === "boolean") return this.make(start, end, { type: "BooleanLiteral", value });
    return typeof value === "number"
      ? this.make(start, end, { type: "NumericLiteral", value })
      : this.make(start, end, { type: "StringLiteral", value: String(value) });
  }

  property(key: t.Node, value: t.Node): t.Node {
    const [start, end] = [key.start!, Math.max(key.end!, value.end!)];
    return this.make(start - this.first, end - this.first, { type: "ObjectProperty", key, value });
  }

  /** A module that exports the value by default. */
  program(declaration: t.Node): t.Program {
    const { length } = this.file.text;
    const body = [this.make(0, length, { type: "ExportDefaultDeclaration", declaration })];
    return this.make(0, length, { type: "Program", body }) as t.Program;
  }
}
