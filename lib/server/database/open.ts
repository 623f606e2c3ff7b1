import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { causeOf, StartError } from "../errors";
import { migrate } from "./migrate";
import type { Database, Provider } from "./types";

export interface Location {
  provider: Provider;
  /** For messages: a file's path, or a URL without its user, password and options. */
  label: string;
}

export function locate(url: string): Location {
  if (/^file:./.test(url)) {
    const label = url.startsWith("file:///") ? fileURLToPath(url) : resolve(url.slice("file:".length));
    return { provider: "sqlite", label };
  }
  if (/^postgres(ql)?:\/\//.test(url)) {
    return { provider: "postgresql", label: url.replace(/\/\/.*@/, "//").replace(/\?.*/, "") };
  }
  throw new StartError("A database URL must be file:PATH or postgres://USER:PASSWORD@HOST/NAME.");
}

/** Connects, creating a SQLite file if there is none, and applies the migrations. */
export async function openDatabase(url: string): Promise<Database> {
  const { provider, label } = locate(url);
  let database: Database | undefined;
  try {
    database =
      provider === "sqlite"
        ? await (await import("./sqlite")).connectSqlite(label)
        : (await import("./postgresql")).connectPostgresql(url);
    await migrate(database, provider);
    return database;
  } catch (error) {
    await database?.$disconnect();
    const cause = causeOf(error).replace(/^Raw query failed\..*Message: `(.*)`$/, "$1");
    throw new StartError(`Cannot use the database ${label}: ${cause}`, { cause: error });
  }
}
