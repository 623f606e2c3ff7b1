import type { Edit } from "../design/edits";
import type { Subject } from "./subject";

export type Severity = "error" | "warning";

export interface Fix {
  /** Says what it does: "Use ⌥⌘E". */
  label: string;
  edits: Edit[];
  /** It stays right whichever of its rule's other fixes are applied, so all can be applied at once. */
  independent?: boolean;
}

export interface Finding {
  nodeId: string;
  /** What will go wrong, then what to do. */
  message: string;
  /** Where it is less than the rule's. */
  severity?: Severity;
  fix?: Fix;
}

export interface Rule {
  /** Public: it is printed by `menuwright check` and stored in designs that silence it. */
  id: string;
  severity: Severity;
  /** Silenced on the menu bar, it still speaks of the menus in it. */
  judgesMenusAlone?: boolean;
  check(subject: Subject): Iterable<Finding>;
}
