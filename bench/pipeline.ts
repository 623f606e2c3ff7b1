import { check } from "../lib/check";
import { resolve } from "../lib/design/resolve";
import { largeDesign } from "../lib/design/testing/large";
import type { Design } from "../lib/design/types";
import { TARGET_IDS, TARGETS } from "../lib/export/targets";
import { importFile } from "../lib/import";
import { loadWasm } from "../lib/node/wasm";
import { against, median, ms, printTable } from "./report";

const DESIGNS = [500, 5000].map(largeDesign);
const WARM_UP = 5;
const ROUNDS = 15;

/** Sets up one run, untimed, and returns the work to time. */
type Task = (design: Design) => () => unknown;

// Results are cached by the identity of nodes, so each run gets a copy.
function onCopy(work: (design: Design) => unknown): Task {
  return (design) => work.bind(undefined, structuredClone(design));
}

const tasks = new Map<string, Task>([["Check", onCopy((design) => check(resolve(design)))]]);
for (const id of TARGET_IDS) {
  const exporter = await TARGETS[id].load();
  tasks.set(
    `Export ${TARGETS[id].label}`,
    onCopy((design) => exporter.single(resolve(design))),
  );
}
for (const id of ["xib", "electron", "swiftui", "json"] as const) {
  const exporter = await TARGETS[id].load();
  const files = new Map(
    DESIGNS.map((design) => [design, Buffer.from(exporter.single(resolve(design)).text)]),
  );
  tasks.set(`Import ${TARGETS[id].label}`, (design) => () => importFile(files.get(design)!, { loadWasm }));
}

const rows: string[][] = [];
for (const [name, task] of tasks) {
  const times = DESIGNS.map((): number[] => []);
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [index, design] of DESIGNS.entries()) {
      // Both sizes handle as many items in a round, so that each pays its share of garbage collection.
      const runs = Array.from({ length: index === 0 ? 10 : 1 }, () => task(design));
      const start = performance.now();
      for (const run of runs) await run();
      if (round >= 0) times[index]!.push((performance.now() - start) / runs.length);
    }
  }
  const [small, large] = times as [number[], number[]];
  // Taken within each round, because a shared machine's speed drifts between rounds.
  const ratio = median(large.map((time, round) => time / small[round]!));
  rows.push([name, ms(median(small)), ms(median(large)), against(ratio, 12, "×", 1)]);
}
printTable("Import, check and export", ["Task", "500 items", "5,000 items", "Ratio"], rows);
