import type { Design } from "@/lib/design/types";
import type { FolderChoice } from "@/lib/import/find";
import { assertImportSize } from "@/lib/import/limits";
import type { KeptSource } from "../session/kept-sources";
import type { Apps, FilePlan, Interim, PlanTask, Read, ReadTask, Reply } from "./import.worker";
import { nameOfSource, type Source } from "./source";

const IDLE_MS = 20_000;

/** Its message is written for the user. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly apps?: Apps,
  ) {
    super(message);
  }
}

function startWorker(): Worker {
  return new Worker(new URL("./import.worker.ts", import.meta.url), { type: "module" });
}

interface Watching {
  signal?: AbortSignal;
  onInterim?(interim: Interim): void;
}

function ask<T extends object>(
  worker: Worker,
  task: ReadTask | PlanTask,
  { signal, onInterim }: Watching = {},
): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    worker.onmessage = ({ data }: MessageEvent<Reply<T> | { interim: Interim }>) => {
      if ("interim" in data) onInterim?.(data.interim);
      else if ("error" in data) reject(new Refusal(data.error, data.apps));
      else resolve(data);
    };
    worker.onerror = () =>
      reject(new Refusal("The importer could not be loaded. Check the connection and try again."));
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.postMessage(task, "source" in task && task.source instanceof MessagePort ? [task.source] : []);
  });
}

/** Imports in a worker of its own, which gives its memory back when it ends. */
export async function readImport(
  given: Source,
  choice: FolderChoice = {},
  watching: Watching = {},
): Promise<Read> {
  if (typeof given === "string") assertImportSize(given.length);
  const worker = startWorker();
  try {
    const isFolder = typeof given !== "string" && "content" in given;
    const source = isFolder ? (await import("./lendFolder")).lendFolder(given) : given;
    return await ask<Read>(worker, { source, name: nameOfSource(given), choice }, watching);
  } finally {
    worker.terminate();
  }
}

let planner: { worker: Worker; kept?: KeptSource } | undefined;
let idle: ReturnType<typeof setTimeout> | undefined;
let queue: Promise<unknown> = Promise.resolve();

function stopPlanner(): void {
  planner?.worker.terminate();
  planner = undefined;
}

/** Plans come with every edit, so their worker stays for a while, with its parsers and its import of the files. */
export function planImport(kept: KeptSource, design: Design, wantsFiles = false): Promise<FilePlan> {
  const planned = queue.then(() => {
    clearTimeout(idle);
    planner ??= { worker: startWorker() };
    const task = { design, wantsFiles, ...(planner.kept !== kept && { kept }) };
    planner.kept = kept;
    return ask<FilePlan>(planner.worker, task);
  });
  queue = planned.then(() => (idle = setTimeout(stopPlanner, IDLE_MS)), stopPlanner);
  return planned;
}
