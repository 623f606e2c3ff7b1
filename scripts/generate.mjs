// Writes the Prisma clients, which types, tests and the build all need.
import { node } from "./support/run.mjs";

for (const schema of ["prisma/schema.prisma", "prisma/postgresql/schema.prisma"]) {
  node(["node_modules/prisma/build/index.js", "generate", "--no-hints", "--schema", schema], {
    quiet: true,
    // Generating never runs the schema engine, but Prisma downloads one unless it is shown a file.
    env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  });
}
