import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient } from "../generated/postgresql/client";
import { type Database, TRANSACTIONS } from "./types";

export function connectPostgresql(url: string): Database {
  const adapter = new PrismaPg({ connectionString: url, connectionTimeoutMillis: 10_000 });
  return new PrismaClient({ adapter, transactionOptions: TRANSACTIONS }) as unknown as Database;
}
