// Makes what the package holds. Nothing in it is native code: npm installs SQLite's for the machine that runs it.
import {
  copyFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { bundleShortCommands } from "./bundle-short.mjs";
import { node, ROOT } from "./run.mjs";

const DIST = join(ROOT, "dist");
const PAGES = join(ROOT, ".next", "standalone");

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(resolve(ROOT, path), "utf8"));
}

/**
 * The licences of the packages that these files come from, which a copy has to carry.
 * @param {string[]} files
 */
function licencesOf(files) {
  const folders = files.flatMap(
    (file) => /.*node_modules\/(@[^/]+\/)?[^@/][^/]*(?=\/)/.exec(file.replaceAll("\\", "/"))?.[0] ?? [],
  );
  const sections = [...new Set(folders.map((folder) => resolve(ROOT, folder)))].sort().map((folder) => {
    const { name, version, license } = readJson(join(folder, "package.json"));
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => readFileSync(join(folder, file), "utf8").trim());
    return [`# ${name} ${version} (${license})`, ...texts].join("\n\n");
  });
  return `${sections.join("\n\n\n")}\n`;
}

/** @type {import("esbuild").BuildOptions} */
const FOR_NODE = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: "node",
  target: "node20",
  // Some packages' `main` is a UMD file, whose imports a bundler cannot follow.
  mainFields: ["module", "main"],
  logLevel: "warning",
};

/** The command line, the export worker and the library, with the parts of their packages that they use. */
export async function bundleCommand() {
  const { build } = await import("esbuild");
  rmSync(DIST, { recursive: true, force: true });
  const { metafile } = await build({
    ...FOR_NODE,
    entryPoints: {
      main: "lib/cli/main.ts",
      index: "lib/index.ts",
      "export.worker": "lib/server/http/export.worker.ts",
    },
    outdir: "dist",
    outExtension: { ".js": ".mjs" },
    splitting: true,
    format: "esm",
    external: ["libsql"],
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
    metafile: true,
  });
  await bundleShortCommands(FOR_NODE);
  const sources = Object.keys(metafile.inputs);
  const loader = await build({ ...FOR_NODE, entryPoints: ["lib/node/wasm.ts"], format: "esm", write: false });
  const { WASM_FILES } = await import(
    `data:text/javascript,${encodeURIComponent(loader.outputFiles[0]?.text ?? "")}`
  );
  for (const [name, file] of Object.entries(WASM_FILES)) {
    sources.push(createRequire(import.meta.url).resolve(file));
    copyFileSync(sources.at(-1) ?? "", join(DIST, `${name}.wasm`));
  }
  writeFileSync(join(DIST, "licences.txt"), licencesOf(sources));
}

/** The pages, with the few files of Next and React that serving them takes. */
export function bundlePages() {
  node(["node_modules/next/dist/bin/next", "build"], { env: { NODE_ENV: "production" } });
  // In CI or a container, Next makes this folder for its telemetry's settings, even with telemetry off.
  const stray = join(ROOT, "cache");
  if (existsSync(stray) && readdirSync(stray).length === 0) rmdirSync(stray);
  for (const folder of ["public", ".next/static"])
    cpSync(join(ROOT, folder), join(PAGES, folder), { recursive: true });
  // Next's own server, which has no API.
  rmSync(join(PAGES, "server.js"));
  const files = readdirSync(PAGES, { recursive: true, encoding: "utf8" });
  const native = files.find((file) => /\.(node|so|dylib|dll)$/.test(file));
  if (native) throw new Error(`${native} runs on this system only. Exclude it in next.config.js.`);
  writeFileSync(join(PAGES, "licences.txt"), licencesOf(files));
}
