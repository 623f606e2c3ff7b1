import { type Expression, nameOf } from "../swift/code";
import type { Evaluator } from "../swift/evaluator";
import type { Bound } from "../swift/scope";

/** The same for a flag and for its binding. A view's own flag is apart from another view's of the same name. */
export function triggerOf(evaluator: Evaluator, bound: Bound): string | undefined {
  const { code, scope } = evaluator.argument(bound);
  if (code.form !== "name" && code.form !== "member") return undefined;
  const isOwn = code.form === "name" || nameOf(code.base) === "self";
  return isOwn ? `${scope.type.name} ${code.name.replace(/^\$/, "")}` : code.name;
}

/** What an action sets that may present a sheet, if setting things is all that it does. */
export function triggerIn(evaluator: Evaluator, { code, scope }: Bound): string | undefined {
  if (code.form !== "closure") return undefined;
  const flag = (of: Expression): string | undefined => triggerOf(evaluator, { code: of, scope });
  let trigger: string | undefined;
  for (const statement of code.body) {
    if (
      statement.form === "call" &&
      statement.callee.form === "member" &&
      statement.callee.base &&
      statement.callee.name === "toggle"
    ) {
      trigger = flag(statement.callee.base);
    } else if (statement.form === "binary" && statement.operator === "=") {
      const { left, right } = statement;
      if (right.form === "literal" && right.value === true) trigger = flag(left);
      else if (right.form === "member" && !right.base) trigger = `.${right.name}`;
      else if (right.form !== "literal") trigger ??= flag(left);
    } else return undefined;
  }
  return trigger;
}
