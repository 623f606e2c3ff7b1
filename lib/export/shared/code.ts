/** Lines of code. A string is one line; `false`, null and undefined are nothing, so that parts can be conditional. */
export type Code =
  | string
  | false
  | null
  | undefined
  | readonly Code[]
  | { readonly indented: Code }
  | { readonly nodeId: string; readonly code: Code };

export function indent(...code: Code[]): Code {
  return { indented: code };
}

export function block(open: string, body: Code, close = "}"): Code {
  return [open, { indented: body }, close];
}

/** Says that this code is a node's, so that selecting the node can scroll to it. */
export function mark(nodeId: string, code: Code): Code {
  return { nodeId, code };
}

export function isEmpty(code: Code): boolean {
  if (typeof code === "string") return false;
  if (!code) return true;
  if ("indented" in code) return isEmpty(code.indented);
  return "nodeId" in code ? isEmpty(code.code) : code.every(isEmpty);
}

/** The parts that hold any code, with a blank line between them. */
export function paragraphs(parts: readonly Code[]): Code {
  return parts.filter((part) => !isEmpty(part)).map((part, index) => (index > 0 ? ["", part] : part));
}

export interface Printed {
  text: string;
  lines: Map<string, number>;
}

export function print(code: Code, unit: string): Printed {
  const output: string[] = [];
  const lines = new Map<string, number>();
  const write = (part: Code, margin: string): void => {
    if (typeof part === "string") output.push(part && margin + part);
    else if (!part) return;
    else if ("indented" in part) write(part.indented, margin + unit);
    else if ("nodeId" in part) {
      if (!lines.has(part.nodeId)) lines.set(part.nodeId, output.length + 1);
      write(part.code, margin);
    } else for (const each of part) write(each, margin);
  };
  write(code, "");
  return { text: `${output.join("\n")}\n`, lines };
}
