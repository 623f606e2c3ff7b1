import { buildAll } from "./support/build.mjs";

await buildAll();
