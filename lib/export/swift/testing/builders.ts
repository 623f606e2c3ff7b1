import { child, descend, failure, type Syntax } from "./parse";

const LIMIT = 10;

/** The kind of result builder whose body this is, if it is one. */
function builderOf(statements: Syntax): string | undefined {
  let innermost: string | undefined;
  for (let above = statements.parent; above; above = above.parent) {
    if (above.type === "lambda_literal") {
      const callee = above.parent?.parent?.children[0]?.text ?? "";
      if (/(^|\.)toolbar$/.test(callee)) innermost ??= "ToolbarContent";
      else if (callee !== "Group") innermost ??= "View";
    }
    if (/^(function|property)_declaration$/.test(above.type)) {
      const result = /^[^{]*some (\w+) \{/.exec(above.text)?.[1];
      return result && (innermost ?? result);
    }
  }
  return undefined;
}

/** Throws if a SwiftUI builder has more than ten children, or branches where the minimum system cannot. */
export function assertBuilders(file: Syntax, minimumMacOS: number): void {
  descend(file, (node) => {
    const builder = node.type === "statements" && builderOf(node);
    if (!builder) return;
    const count = node.children.filter(({ type }) => !/^(comment|directive|;)$/.test(type)).length;
    if (count > LIMIT) throw failure(node, `A builder has ${count} children, over the limit of ${LIMIT}.`);
    const branch = builder !== "View" && child(node, "if_statement");
    if (branch && minimumMacOS < (child(branch, "availability_condition") ? 14.5 : 13)) {
      throw failure(branch, `A builder of ${builder} cannot branch like this on macOS ${minimumMacOS}.`);
    }
  });
}
