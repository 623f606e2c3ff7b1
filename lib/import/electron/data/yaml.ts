import type * as t from "@babel/types";
import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument } from "yaml";
import { ImportError } from "../../types";
import type { DataNodes } from "./nodes";

/** With every alias spelt out. */
const MOST_VALUES = 200_000;

export function parseYaml(nodes: DataNodes): t.Program {
  const { file } = nodes;
  const document = parseDocument(file.text, { uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors;
  if (error) throw new ImportError(`This is not valid YAML: ${error.message}.`, file.lineAt(error.pos[0]));
  const anchors = new Map<string, { node: t.Node; size: number }>();
  let count = 0;

  const read = (given: unknown): t.Node => {
    const [start = 0, end = 0] = (isNode(given) && given.range) || [];
    const before = count;
    const known = isAlias(given) ? anchors.get(given.source) : undefined;
    if ((count += known?.size ?? 1) > MOST_VALUES || (isAlias(given) && !known))
      throw new ImportError("The aliases of this YAML cannot be followed.", file.lineAt(start));
    if (known) return known.node;
    const node = isSeq(given)
      ? nodes.make(start, end, { type: "ArrayExpression", elements: given.items.map(read) })
      : isMap(given)
        ? nodes.make(start, end, { type: "ObjectExpression", properties: given.items.map(field) })
        : nodes.literal(start, end, isScalar(given) ? given.value : null);
    if (isNode(given) && given.anchor) anchors.set(given.anchor, { node, size: count - before });
    return node;
  };
  const field = ({ key, value }: { key: unknown; value: unknown }): t.Node => {
    const [start = 0, end = 0] = (isNode(key) && key.range) || [];
    const name = String(isScalar(key) ? key.value : "");
    return name === "<<"
      ? nodes.make(start, end, { type: "SpreadElement", argument: read(value) })
      : nodes.property(nodes.literal(start, end, name), read(value));
  };
  return nodes.program(read(document.contents));
}
