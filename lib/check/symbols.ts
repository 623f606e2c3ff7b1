import { imagesOf } from "../design/query";
import type { Resolved } from "../design/resolve";

/** The SF Symbols that a node names, in any of its images. */
export function symbolsOf(node: Resolved): string[] {
  return [...new Set(imagesOf(node).flatMap((image) => ("symbol" in image ? image.symbol : [])))];
}
