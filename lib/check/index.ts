import type { ResolvedDesign } from "../design/resolve";
import { pathOf } from "../design/titles";
import { lineageOf } from "../design/tree";
import type { Fix, Severity } from "./rule";
import { RULES } from "./rules";
import { Subject } from "./subject";

export interface Problem {
  rule: string;
  severity: Severity;
  message: string;
  nodeId: string;
  /** The item's titles from the top. */
  path: string[];
  fix?: Fix;
}

/** Errors first, then in the order of the design. A rule that is silenced on a node is silent below it too. */
export function check(design: ResolvedDesign): Problem[] {
  const { source } = design;
  const subject = new Subject(design);
  const problems: Problem[] = [];
  for (const rule of RULES.filter(({ id }) => !source.silenced?.includes(id))) {
    for (const { nodeId, message, fix, severity = rule.severity } of rule.check(subject)) {
      const covering = lineageOf(source, nodeId).filter(
        (node) => !rule.judgesMenusAlone || node.kind !== "menuBar" || node.id === nodeId,
      );
      if (covering.some((node) => node.silenced?.includes(rule.id))) continue;
      problems.push({ rule: rule.id, severity, message, nodeId, path: pathOf(source, nodeId), fix });
    }
  }
  const order = new Map(subject.nodes.map((node, index) => [node.id, index]));
  const rank = (problem: Problem): number =>
    (order.get(problem.nodeId) ?? 0) + (problem.severity === "error" ? 0 : order.size);
  return problems.sort((a, b) => rank(a) - rank(b));
}
