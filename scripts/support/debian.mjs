import { existsSync, readFileSync } from "node:fs";
import { download } from "./download.mjs";

export function isDebian() {
  return existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
}

export function canInstallDebianPackages() {
  return process.getuid?.() === 0 && isDebian();
}

/** @param {string[]} names */
export async function installDebianPackage(...names) {
  const name = new Intl.ListFormat("en-GB").format(names);
  if (!canInstallDebianPackages()) {
    console.error(`Install ${name} first: it is installed automatically only on Debian, as root.`);
    process.exit(1);
  }
  console.error(`Installing Debian's ${name}…`);
  // `update` reports success when a list fails to arrive, so the two are repeated together.
  const script = 'apt-get update; apt-get install --yes --no-install-recommends "$@"';
  await download("sh", ["-c", script, "sh", ...names], { DEBIAN_FRONTEND: "noninteractive" });
}
