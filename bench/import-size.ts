import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { walk } from "../lib/design/tree";
import { importFile } from "../lib/import";
import { loadWasm } from "../lib/node/wasm";
import { against, median, ms, printTable } from "./report";

const SIZES = [600_000, 6_000_000];
const RUNS = 7;

interface Measurement {
  time: number;
  megabytes: number;
  nodes: number;
}

function repeat(count: number, make: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => make(index)).join("");
}

/** One menu of the bar and one scene of views. As in real storyboards, most of the text is views. */
function part(id: string): { menu: string; scene: string } {
  const margin = " ".repeat(32);
  const items = repeat(
    20,
    (index) => `${margin}<menuItem title="Command ${id}.${index}…" keyEquivalent="k" id="i${id}-${index}">
${margin}    <modifierMask key="keyEquivalentModifierMask" option="YES" command="YES"/>
${margin}    <connections><action selector="command${id}_${index}:" target="responder" id="a${id}-${index}"/></connections>
${margin}</menuItem>\n`,
  );
  const views = repeat(
    40,
    (index) => `${margin}<textField horizontalHuggingPriority="251" id="t${id}-${index}">
${margin}    <rect key="frame" x="18" y="${index * 24}" width="200" height="16"/>
${margin}    <textFieldCell key="cell" title="Label ${index}" id="c${id}-${index}"><font key="font" metaFont="system"/></textFieldCell>
${margin}</textField>\n`,
  );
  return {
    menu: `<menuItem title="Menu ${id}" id="m${id}"><menu key="submenu" id="s${id}"><items>\n${items}</items></menu></menuItem>\n`,
    scene: `<scene sceneID="e${id}"><objects><view id="v${id}"><subviews>\n${views}</subviews></view></objects></scene>\n`,
  };
}

function storyboard(bytes: number): string {
  const numbered = (index: number): ReturnType<typeof part> => part(String(index).padStart(4, "0"));
  const count = Math.round(bytes / Buffer.byteLength(Object.values(numbered(0)).join("")));
  return `<?xml version="1.0" encoding="UTF-8"?>
<document type="com.apple.InterfaceBuilder3.Cocoa.Storyboard.XIB" version="3.0" targetRuntime="MacOSX.Cocoa"><scenes>
<scene sceneID="app"><objects><application id="app"><menu key="mainMenu" systemMenu="main" id="main"><items>
${repeat(count, (index) => numbered(index).menu)}</items></menu></application>
<customObject id="responder" sceneMemberID="firstResponder"/></objects></scene>
${repeat(count, (index) => numbered(index).scene)}</scenes></document>\n`;
}

/** Runs in a process of its own, as the browser gives each import a new worker and a peak cannot be reset. */
async function measure(path: string): Promise<Measurement> {
  // Loads the importer's code, which costs the same for any file.
  await importFile(storyboard(20_000), { loadWasm });
  const [memory, start] = [process.memoryUsage.rss(), performance.now()];
  const { design } = await importFile(readFileSync(path), { loadWasm });
  const time = performance.now() - start;
  let nodes = 0;
  walk(design.children, () => nodes++);
  return { time, megabytes: (process.resourceUsage().maxRSS * 1024 - memory) / 1e6, nodes };
}

function compare(folder: string): void {
  const files = SIZES.map((size) => {
    const [path, text] = [join(folder, `${size}.storyboard`), storyboard(size)];
    writeFileSync(path, text);
    return { path, bytes: Buffer.byteLength(text), runs: [] as Measurement[] };
  });
  for (let run = 0; run < RUNS; run++) {
    for (const { path, runs } of files) {
      const args = [...process.execArgv, fileURLToPath(import.meta.url), path];
      runs.push(JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })) as Measurement);
    }
  }
  const results = files.map(({ bytes, runs }) => {
    const of = (key: keyof Measurement): number => median(runs.map((each) => each[key]));
    return { bytes, time: of("time"), megabytes: of("megabytes"), nodes: of("nodes") };
  });
  const ratio = (key: keyof Measurement): number => results[1]![key] / results[0]![key];
  printTable(
    `Importing a storyboard, median of ${RUNS} fresh processes`,
    ["File", "Nodes", "Time", "Peak memory added"],
    [
      ...results.map(({ bytes, nodes, time, megabytes }) => [
        `${Math.round(bytes / 1000)} kB`,
        String(nodes),
        ms(time),
        `${megabytes.toFixed(1)} MB`,
      ]),
      [
        "Ratio",
        `${ratio("nodes").toFixed(1)}×`,
        against(ratio("time"), 10, "×", 1),
        against(ratio("megabytes"), 10, "×", 1),
      ],
    ],
  );
}

if (process.argv[2]) console.log(JSON.stringify(await measure(process.argv[2])));
else {
  const folder = mkdtempSync(join(tmpdir(), "menuwright-import-"));
  try {
    compare(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
