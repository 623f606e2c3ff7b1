import { block, type Code, isEmpty } from "../shared/code";

const LIMIT = 10;

/**
 * The children of a result builder, nested in `Group`s so that none has more than ten.
 * Groups end where `endsRun` says if they can, so that a new row seldom moves another into the next group.
 */
export function builder(children: readonly Code[], endsRun: (child: Code) => boolean = () => false): Code[] {
  const present = children.filter((child) => !isEmpty(child));
  if (present.length <= LIMIT) return present;
  const runs: Code[][] = [[]];
  for (const child of present) {
    const run = runs.at(-1)!;
    run.push(child);
    if (run.length === LIMIT || endsRun(child)) runs.push([]);
  }
  const filled = runs.filter((run) => run.length > 0);
  if (filled.length === present.length) return builder(present);
  return builder(filled.map((run) => (run.length === 1 ? run : block("Group {", run))));
}
