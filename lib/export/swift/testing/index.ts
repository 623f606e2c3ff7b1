import { resolve } from "../../../design/resolve";
import type { Design } from "../../../design/types";
import { appkit } from "../../appkit";
import { swiftui } from "../../swiftui";
import { APPLE_API } from "./apple-api";
import { assertBuilders } from "./builders";
import { assertConformances, declarationsOf } from "./declarations";
import { parseSwift } from "./parse";
import { assertUses } from "./uses";

export async function assertSwiftParses(text: string): Promise<void> {
  await parseSwift(text);
}

/**
 * Checks the files of one module: they parse, every name is declared once, every Apple call is known and guarded,
 * and builders keep their limits. This is no type check.
 */
export async function checkModule(
  api: keyof typeof APPLE_API,
  texts: readonly string[],
  minimumMacOS: number,
): Promise<void> {
  const files = await Promise.all(texts.map(parseSwift));
  const types = declarationsOf(files);
  assertConformances(types);
  for (const file of files) {
    assertUses(file, { types, apple: APPLE_API[api], minimumMacOS });
    if (api === "swiftui") assertBuilders(file, minimumMacOS);
  }
}

async function checkTarget(target: "swiftui" | "appkit", source: Design): Promise<void> {
  const exporter = { swiftui, appkit }[target];
  const design = resolve(source);
  await checkModule(target, [exporter.single(design).text], design.minimumMacOS);

  const { files } = exporter.project(design);
  const texts = (pattern: RegExp): string[] =>
    files.filter(({ path }) => pattern.test(path)).map(({ content }) => String(content));
  await checkModule(target, texts(/^Sources\/.*\.swift$/), design.minimumMacOS);
  await checkModule("manifest", texts(/^Package\.swift$/), design.minimumMacOS);

  const paths = new Set(files.map(({ path }) => path.toLowerCase()));
  if (paths.size < files.length) throw new Error("Two files of the project would be one on a Mac’s disk.");
  const [menus = ""] = texts(/^Sources\/Menus\.swift$/);
  const { strings } = JSON.parse(texts(/\.xcstrings$/).join()) as { strings: object };
  for (const [, key = ""] of menus.matchAll(/\blocalized\("([^"\\]+)", "/g)) {
    if (!Object.hasOwn(strings, key)) throw new Error(`The String Catalog lacks “${key}”.`);
  }
}

/** Throws unless the single file and the project pass every check that needs no Mac. */
export function checkSwiftUI(design: Design): Promise<void> {
  return checkTarget("swiftui", design);
}

export function checkAppKit(design: Design): Promise<void> {
  return checkTarget("appkit", design);
}
