// Builds each template's Swift packages and compiles its XIB. It needs a Mac with Xcode.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { resolve } from "../lib/design/resolve";
import { TEMPLATES } from "../lib/design/templates";
import { TARGETS } from "../lib/export/targets";
import type { ProjectFile } from "../lib/export/types";

function xcrun(folder: string, command: string[]): { ok: boolean; output: string } {
  const { status, stdout, stderr, error } = spawnSync("xcrun", command, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  return { ok: status === 0, output: error?.message ?? stdout + stderr };
}

function write(folder: string, files: readonly ProjectFile[]): void {
  for (const { path, content } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Returns the number of failures. */
async function verify(root: string): Promise<number> {
  let failures = 0;
  const run = (label: string, folder: string, command: string[]): void => {
    const { ok, output } = xcrun(folder, command);
    console.log(`${ok ? "ok    " : "FAILED"} ${label}`);
    if (ok) return;
    console.log(output);
    failures++;
  };
  for (const template of TEMPLATES) {
    const design = resolve(template.design);
    for (const target of ["swiftui", "appkit"] as const) {
      const folder = join(root, template.id, target);
      write(folder, (await TARGETS[target].load()).project(design).files);
      run(`${template.id} ${target}, Swift 5`, folder, ["swift", "build"]);
      run(`${template.id} ${target}, Swift 6`, folder, [
        "swift",
        "build",
        "-Xswiftc",
        "-swift-version",
        "-Xswiftc",
        "6",
      ]);
    }
    const folder = join(root, template.id, "xib");
    const { name, text } = (await TARGETS.xib.load()).single(design);
    write(folder, [{ path: name, content: text }]);
    run(`${template.id} xib`, folder, [
      "ibtool",
      "--errors",
      "--warnings",
      "--compile",
      "MainMenu.nib",
      name,
    ]);
  }
  return failures;
}

async function main(): Promise<number> {
  if (process.platform !== "darwin") {
    console.error("verify:macos needs a Mac with Xcode 16 or later. Nothing was checked.");
    return 2;
  }
  if (!xcrun(".", ["--find", "ibtool"]).ok) {
    console.error(
      "verify:macos needs Xcode, and not only its command line tools. Choose one with xcode-select --switch.",
    );
    return 2;
  }
  const root = mkdtempSync(join(tmpdir(), "menuwright-verify-"));
  const failures = await verify(root);
  if (failures > 0) console.error(`${failures} failed. The exports are in ${root}.`);
  else rmSync(root, { recursive: true });
  return failures > 0 ? 1 : 0;
}

process.exitCode = await main();
