// CSON is JSON in CoffeeScript's notation: commas are optional, and so are braces, where indentation tells.
import type * as t from "@babel/types";
import { ImportError } from "../../types";
import type { DataNodes } from "./nodes";

const TOKEN = /#.*|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|[\w$.-]+|\S/g;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t" };
const WORDS = new Map(Object.entries({ true: true, false: false, null: null }));

function unquoted(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(u[\da-f]{4}|.)/gi, (_, sign: string) =>
      sign.length > 1 ? String.fromCharCode(parseInt(sign.slice(1), 16)) : (ESCAPES[sign] ?? sign),
    );
}

export function parseCson(nodes: DataNodes): t.Program {
  const { file } = nodes;
  const tokens = Array.from(file.text.matchAll(TOKEN), ({ 0: text, index: start }) => ({
    text,
    start,
    end: start + text.length,
  })).filter(({ text }) => !text.startsWith("#"));
  let at = 0;
  const fail = (): never => {
    throw new ImportError("This is not plain CSON.", file.lineAt(tokens[at]?.start ?? file.text.length));
  };
  const take = (sign: string): boolean => tokens[at]?.text === sign && ++at > 0;
  const isKey = (index: number): boolean => tokens[index + 1]?.text === ":";
  const lineOf = (index: number): number => file.lineAt(tokens[index]!.start);
  const lineStarts = [0, ...Array.from(file.text.matchAll(/\n/g), ({ index }) => index + 1)];
  const columnOf = (index: number): number => tokens[index]!.start - (lineStarts[lineOf(index) - 1] ?? 0);

  const field = (): t.Node => {
    const { text, start, end } = isKey(at) ? tokens[at]! : fail();
    at += 2;
    return nodes.property(nodes.literal(start, end, /^["']./.test(text) ? unquoted(text) : text), value());
  };
  const until = (sign: string, read: () => t.Node): t.Node[] => {
    const parts: t.Node[] = [];
    while (!take(sign)) if (!take(",")) parts.push(read());
    return parts;
  };
  const unbraced = (): t.Node[] => {
    const column = columnOf(at);
    const fields = [field()];
    for (;;) {
      const next = tokens[at]?.text === "," && lineOf(at) === lineOf(at - 1) ? at + 1 : at;
      if (!isKey(next) || (lineOf(next) > lineOf(at - 1) && columnOf(next) !== column)) return fields;
      at = next;
      fields.push(field());
    }
  };
  const value = (): t.Node => {
    const { text, start, end } = tokens[at] ?? fail();
    const whole = (fields: Parameters<DataNodes["make"]>[2]): t.Node =>
      nodes.make(start, tokens[at - 1]!.end, fields);
    if (take("[")) return whole({ type: "ArrayExpression", elements: until("]", value) });
    if (take("{")) return whole({ type: "ObjectExpression", properties: until("}", field) });
    if (isKey(at)) return whole({ type: "ObjectExpression", properties: unbraced() });
    const plain = /^["']./.test(text) ? unquoted(text) : WORDS.has(text) ? WORDS.get(text) : Number(text);
    if (Number.isNaN(plain)) fail();
    at++;
    return nodes.literal(start, end, plain);
  };
  const all = tokens.length > 0 ? value() : nodes.literal(0, 0, null);
  return at < tokens.length ? fail() : nodes.program(all);
}
