// Makes the launcher, and the scripts that it runs for the commands that start no server. See lib/cli/launch.ts.
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { ROOT } from "./run.mjs";

/** In the short commands these get lib/cli/quick-zod.ts, which is only part of zod, and is tested on them. */
const ZOD_USERS = [
  "lib/design/schema.ts",
  "lib/design/load.ts",
  "lib/check/config.ts",
  "lib/export/json/json-schema.ts",
];

/** @type {import("esbuild").Plugin} */
const LIGHTEN = {
  name: "lighten",
  setup(plugin) {
    const quickZod = join(ROOT, "lib/cli/quick-zod.ts");
    plugin.onResolve({ filter: /^zod(\/v4\/core)?$/ }, ({ importer, kind }) => {
      if (kind === "entry-point") return undefined;
      if (importer === quickZod) return { path: "./zod.js", external: true };
      if (ZOD_USERS.some((file) => importer === join(ROOT, file))) return { path: quickZod };
      return {
        errors: [{ text: "Add this file to ZOD_USERS, and its schemas to lib/cli/quick-zod.test.ts." }],
      };
    });
    // The formatter of jsonc-parser, which nothing here uses, fills large tables as it loads.
    plugin.onResolve({ filter: /^\.\/string-intern$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, `${path}.js`),
      sideEffects: false,
    }));
    // Commander loads child_process, slowly, for subcommands that are programs of their own.
    plugin.onResolve({ filter: /^(\.\/(edit|server|designs)|node:child_process)$/ }, ({ path, importer }) => {
      const isUnused = path.startsWith(".")
        ? importer === join(ROOT, "lib/cli/run.ts")
        : importer.includes("commander");
      return isUnused ? { path, namespace: "unused" } : undefined;
    });
    plugin.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "module.exports = {};" }));
  },
};

/** What checking a XIB takes. Most of it is needed for anything else too. */
const CORE = ["lib/cli/run.ts", "lib/cli/check/index.ts", "lib/import/xib/index.ts"];

/**
 * esbuild makes a script for each set of entry points that share code, which would cut the core into forty, each with
 * a cost to load. So every entry point, and every module that is imported on demand, is made to need all of it.
 * @type {import("esbuild").Plugin}
 */
const ONE_CORE = {
  name: "one-core",
  setup(plugin) {
    plugin.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) =>
      // `export *` would lose the default, which is all that JSON has.
      (kind === "dynamic-import" && !path.endsWith(".json")) || kind === "entry-point"
        ? { path: relative(ROOT, join(resolveDir, path)).replaceAll("\\", "/"), namespace: "with-core" }
        : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: "with-core" }, ({ path }) => ({
      contents: `${CORE.map((file) => `import "./${file}";`).join("")} export * from "./${path}";`,
      resolveDir: ROOT,
    }));
  },
};

/** @param {import("esbuild").BuildOptions} forNode */
export async function bundleShortCommands(forNode) {
  const { build, transform } = await import("esbuild");
  const { outputFiles } = await build({
    ...forNode,
    entryPoints: { main: "./lib/cli/main.ts", zod: "zod" },
    outdir: "dist/short",
    // Only ES modules can be split.
    format: "esm",
    splitting: true,
    write: false,
    // Its ES module declares a `require` of its own, over the one that its imports become here.
    alias: { "web-tree-sitter": createRequire(import.meta.url).resolve("web-tree-sitter") },
    define: { "import.meta.url": "launcherUrl" },
    logOverride: { "import-is-undefined": "error" },
    plugins: [LIGHTEN, ONE_CORE],
  });
  mkdirSync(join(ROOT, "dist/short"));
  const digest = createHash("sha256");
  for (const { path, text } of outputFiles) {
    const { code } = await transform(text, {
      format: "cjs",
      supported: { "dynamic-import": false },
      minify: true,
    });
    // V8 holds ASCII in half the memory. esbuild leaves other characters only in regular expressions and comments.
    const escape = (/** @type {string} */ unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    const script = `(function (module, require, __filename, __dirname, launcherUrl) { "use strict";\n${code.replace(/[\u0080-\uffff]/g, escape)}})`;
    writeFileSync(path, script);
    digest.update(script);
  }
  await build({
    ...forNode,
    entryPoints: ["lib/cli/launch.ts"],
    outfile: "dist/menuwright.js",
    format: "cjs",
    define: { SCRIPTS_DIGEST: JSON.stringify(digest.digest("hex")) },
  });
  writeFileSync(join(ROOT, "dist/package.json"), '{ "type": "commonjs" }\n');
}
