// Run `npx tsx scripts/generate-symbols.ts` after updating sf-symbols-typescript or framework7-icons.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const at = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Sorted names, each as the count of parts that it shares with the one before, then the rest. */
function pack(names: readonly string[]): string {
  const sorted = names.toSorted().map((name) => name.split("."));
  return sorted
    .map((parts, index) => {
      const shared = parts.findIndex((part, place) => place === 9 || part !== sorted[index - 1]?.[place]);
      return shared + parts.slice(shared).join(".");
    })
    .join(" ");
}

/** The package has the names only as types, with each release's systems in a comment. */
function symbolsByMacOS(): Record<string, string> {
  const typings = readFileSync(at("node_modules/sf-symbols-typescript/dist/index.d.ts"), "utf8");
  const releases: Record<string, string[]> = {};
  for (const release of typings.split("@name SF Symbols").slice(1)) {
    // Menus could not show a symbol before macOS 11, whatever the release says.
    const macOS = Math.max(11, Number(/macOS v([\d.]+)\+/.exec(release)?.[1]));
    (releases[macOS] ??= []).push(...(release.match(/(?<=^ {2}\| ')[^']+/gm) ?? []));
  }
  return Object.fromEntries(Object.entries(releases).map(([macOS, names]) => [macOS, pack(names)]));
}

function iconNames(): string {
  const files = readdirSync(at("node_modules/framework7-icons/svg"));
  return pack(files.map((file) => file.replace(".svg", "").replaceAll("_", ".")));
}

export function generatedFiles(): Record<string, unknown> {
  return {
    "lib/design/symbols.json": symbolsByMacOS(),
    "components/symbols/icon-names.json": { names: iconNames() },
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, data] of Object.entries(generatedFiles())) {
    writeFileSync(at(path), `${JSON.stringify(data, null, 2)}\n`);
  }
}
