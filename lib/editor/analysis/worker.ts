import type { Design } from "../../design/types";
import { analyst } from "./analyst";
import type { Answer, Question } from "./client";
import { applyPatch } from "./patch";

let design: Design | undefined;

self.onmessage = async ({ data: { id, patch, name, args } }: MessageEvent<Question>): Promise<void> => {
  if (patch) design = applyPatch(design, patch);
  let answer: Answer;
  try {
    answer = { id, value: await Reflect.apply(analyst[name], analyst, [design, ...args]) };
  } catch (error) {
    answer = { id, error: error instanceof Error ? error.message : String(error) };
  }
  self.postMessage(answer);
};
