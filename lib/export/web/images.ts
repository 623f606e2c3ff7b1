import { eachNode } from "../../design/query";
import type { ResolvedDesign } from "../../design/resolve";
import { fileStem, uniqueNames } from "../shared/identifiers";
import type { ProjectFile } from "../types";

export interface Asset {
  /** Its file's name, without `.png`. */
  stem: string;
  /** In base64, if the design has it. */
  png?: string;
}

const known = new WeakMap<ResolvedDesign, ReadonlyMap<string, Asset>>();

/** The design's assets by name, sorted. Their stems differ even where file names ignore case. */
export function assetsOf(design: ResolvedDesign): ReadonlyMap<string, Asset> {
  const cached = known.get(design);
  if (cached) return cached;
  const pngs = new Map<string, string | undefined>();
  eachNode(design, (node) => {
    for (const image of [node.image, node.onImage, node.offImage, node.mixedImage])
      if (image && "asset" in image) pngs.set(image.asset, pngs.get(image.asset) ?? image.png);
  });
  const names = [...pngs.keys()].sort();
  const folded = uniqueNames(new Map(names.map((name) => [name, fileStem(name, "image").toLowerCase()])));
  const assets = new Map(
    names.map((name) => {
      const stem = fileStem(name, "image");
      return [name, { stem: stem + folded.get(name)!.slice(stem.toLowerCase().length), png: pngs.get(name) }];
    }),
  );
  known.set(design, assets);
  return assets;
}

export function attachedAssets(design: ResolvedDesign): Required<Asset>[] {
  return [...assetsOf(design).values()].flatMap(({ stem, png }) => (png ? { stem, png } : []));
}

export function assetFiles(design: ResolvedDesign, folder: string): ProjectFile[] {
  return attachedAssets(design).map(({ stem, png }) => ({
    path: `${folder}/${stem}.png`,
    content: bytesOf(png),
  }));
}

export function bytesOf(base64: string): Uint8Array {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}
