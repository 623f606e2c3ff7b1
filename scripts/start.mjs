import { buildAll, buildCommand, setUp } from "./support/build.mjs";

const shell = process.ppid;

if (process.argv.includes("--dev")) {
  await setUp();
  await buildCommand();
} else {
  await buildAll();
}

// npm passes a signal only to the shell that it runs this in. Debian's shell dies without passing it on.
if (process.env.npm_lifecycle_event) {
  const watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, "SIGTERM");
  }, 100).unref();
}

process.argv.splice(2, 0, "serve");
await import(new URL("../dist/menuwright.js", import.meta.url).href);
