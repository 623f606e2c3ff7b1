import { setUp } from "./support/build.mjs";

await setUp();
