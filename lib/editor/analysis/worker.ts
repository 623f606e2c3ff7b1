import type { Design } from "../../design/types";
import { analyst } from "./analyst";
import type { Answer, Question } from "./client";
import { applyPatch, WATCHED } from "./patch";

let design: Design | undefined;
const answered = new Map<string, string>();

/** The nodes that a fix would add get new ids at each check, which makes it no other fix. */
function withoutNewIds(this: object, key: string, value: unknown): unknown {
  return key === "id" && "kind" in this ? undefined : value;
}

function repeats(name: string, value: unknown): boolean {
  if (!WATCHED.includes(name)) return false;
  const last = answered.get(name);
  return last === answered.set(name, JSON.stringify(value, withoutNewIds)).get(name);
}

self.onmessage = async ({ data: { id, patch, name, args } }: MessageEvent<Question>): Promise<void> => {
  if (patch) design = applyPatch(design, patch);
  let answer: Answer;
  try {
    const value: unknown = await Reflect.apply(analyst[name], analyst, [design, ...args]);
    answer = repeats(name, value) ? { id, repeats: true } : { id, value };
  } catch (error) {
    answer = { id, error: error instanceof Error ? error.message : String(error) };
  }
  self.postMessage(answer);
};
