import { buildAll, buildCommand, setUp } from "./support/build.mjs";

if (process.argv.includes("--dev")) {
  await setUp();
  await buildCommand();
} else {
  await buildAll();
}

// The server runs in this process, so that a signal sent to `npm start` reaches it.
process.argv.splice(2, 0, "serve");
await import(new URL("../dist/menuwright.js", import.meta.url).href);
