import { eachNode, imagesOf } from "../../design/query";
import type { ResolvedDesign } from "../../design/resolve";
import { fileStem, uniqueNames } from "../shared/identifiers";
import type { ProjectFile } from "../types";

export interface Asset {
  /** Its name in the catalog, which is also the name of its folder. */
  name: string;
  png: string;
}

const SAFE_FOLDER = /^[\p{L}\p{N}_][\p{L}\p{N}_ .-]{0,59}$/u;

/** The attached images, by the asset name that the design gives them. */
export function attachedAssets(design: ResolvedDesign): Map<string, Asset> {
  const pngs = new Map<string, string>();
  eachNode(design, (node) => {
    for (const image of imagesOf(node)) {
      if ("asset" in image && image.png && !pngs.has(image.asset)) pngs.set(image.asset, image.png);
    }
  });
  const wish = (asset: string): string => (SAFE_FOLDER.test(asset) ? asset : fileStem(asset, "image"));
  // A Mac's disk ignores case, so Star and star would be one folder.
  const folded = uniqueNames(new Map([...pngs.keys()].map((asset) => [asset, wish(asset).toLowerCase()])));
  return new Map(
    [...pngs].map(([asset, png]) => {
      const unique = folded.get(asset)!;
      return [asset, { name: unique === wish(asset).toLowerCase() ? wish(asset) : unique, png }];
    }),
  );
}

export function jsonFile(path: string, value: unknown): ProjectFile {
  return { path, content: `${JSON.stringify(value, null, 2)}\n` };
}

/** A menu draws an image at its own size, so it gets the scale that brings it nearest to 16 points. */
function scaleOf(png: Uint8Array): string {
  const height = png.length >= 24 ? new DataView(png.buffer).getUint32(20) : 16;
  return `${Math.min(3, Math.max(1, Math.round(height / 16)))}x`;
}

export function assetCatalog(folder: string, assets: Iterable<Asset>): ProjectFile[] {
  const info = { author: "xcode", version: 1 };
  const sets = [...assets]
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap(({ name, png }) => {
      const content = Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0));
      const images = [{ filename: `${name}.png`, idiom: "universal", scale: scaleOf(content) }];
      const set = `${folder}/${name}.imageset`;
      return [jsonFile(`${set}/Contents.json`, { images, info }), { path: `${set}/${name}.png`, content }];
    });
  return sets.length > 0 ? [jsonFile(`${folder}/Contents.json`, { info }), ...sets] : [];
}
