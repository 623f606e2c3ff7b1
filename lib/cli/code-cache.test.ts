import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it, vi } from "vitest";
import { CodeCache } from "./code-cache";
import { folderOf } from "./testing/folder";

afterEach(() => void (vi.unstubAllEnvs(), vi.restoreAllMocks()));

function install({ canWrite }) {
  // A file in the folder's place stops root too.
  const at = folderOf({ [canWrite ? "dist/main.js" : "dist/.cache"]: "" });
  vi.stubEnv("XDG_CACHE_HOME", at("user"));
  const folder = at(canWrite ? "dist/.cache" : "user/menuwright/code");
  const open = (digest = "one") => new CodeCache(at("dist"), "check", digest);
  return {
    at,
    open,
    keep: (script = "a") => open().keep(() => [[script, Buffer.from(`code\nof ${script}`)]]),
    file: () => join(folder, readdirSync(folder)[0]),
  };
}

it.each([true, false])(
  "adds to what it keeps, for these scripts alone (package writable: %s)",
  (canWrite) => {
    const { at, open, keep } = install({ canWrite });
    keep("a");
    keep("b");
    expect(["a", "b", "c"].map((name) => open().get(name)?.toString())).toEqual([
      "code\nof a",
      "code\nof b",
      undefined,
    ]);
    expect(open("two").get("a")).toBeUndefined();
    expect(existsSync(at("user"))).toBe(!canWrite);
  },
);

it("gives nothing from a file with any byte changed, or cut short anywhere", () => {
  const { open, keep, file } = install({ canWrite: true });
  keep();
  const whole = readFileSync(file());
  for (let at = 0; at < whole.length; at++) {
    for (const damaged of [whole.with(at, whole[at] ^ 1), whole.subarray(0, at)]) {
      writeFileSync(file(), damaged);
      expect(open().get("a")).toBeUndefined();
    }
  }
  keep();
  expect(open().get("a")).toBeDefined();
});

it.skipIf(process.platform === "win32")(
  "trusts no file that another user could have written, and writes in no folder of theirs",
  () => {
    const { at, open, keep, file } = install({ canWrite: false });
    keep();
    expect(statSync(at("user/menuwright/code")).mode & 0o777).toBe(0o700);
    chmodSync(file(), 0o664);
    expect(open().get("a")).toBeUndefined();
    chmodSync(file(), 0o644);

    const before = readFileSync(file());
    const other = process.geteuid() + 1;
    vi.spyOn(process, "geteuid").mockReturnValue(other);
    expect(open().get("a")).toBeUndefined();
    keep("b");
    expect(readFileSync(file())).toEqual(before);
  },
);
