import type { Resolved } from "../design/resolve";

/** The SF Symbols that a node names, in any of its images. */
export function symbolsOf(node: Resolved): string[] {
  const images = [node.image, node.onImage, node.offImage, node.mixedImage, node.preview?.image];
  return [...new Set(images.flatMap((image) => (image && "symbol" in image ? image.symbol : [])))];
}
