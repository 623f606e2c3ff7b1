import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import pg from "pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { loadDesign } from "../../design/load";
import { findNode } from "../../design/tree";
import { Store } from "../store/store";
import { POSTGRES, PROVIDERS, temporaryDatabase } from "../testing/databases";
import { copyDesigns } from "./copy";
import { migrationsFor } from "./migrate";
import { locate, openDatabase } from "./open";

// The fixtures were written by the first release. They must never be changed or made again.
const fixture = (name) => new URL(`../fixtures/version-1.${name}`, import.meta.url);
const ID = "versionOneFixture";
const KEY = "the-edit-key-of-the-version-1-fixture";

async function empty(provider) {
  const { url, remove } = await temporaryDatabase(provider);
  onTestFinished(remove);
  return url;
}

async function open(url) {
  const database = await openDatabase(url);
  onTestFinished(() => database.$disconnect());
  return database;
}

async function versionOne(provider) {
  const url = await empty(provider);
  if (provider === "sqlite") {
    copyFileSync(fixture("sqlite"), locate(url).label);
  } else {
    const client = new pg.Client(url);
    await client.connect();
    await client.query(readFileSync(fixture("postgresql.sql"), "utf8")).finally(() => client.end());
  }
  return open(url);
}

async function expectVersionOne(database) {
  const store = new Store(database);
  const design = loadDesign(JSON.parse(readFileSync(fixture("menuwright.json"), "utf8")));
  expect(await store.read(ID)).toEqual({ id: ID, revision: 5, design: { ...design, name: "Renamed" } });
  expect(findNode((await store.read(ID, 3)).design, "added").title).toBe("Aufräumen 🧹");
  expect((await store.versions(ID)).versions).toMatchObject([
    { revision: 5 },
    { revision: 4, restoredFrom: 1 },
    { revision: 3, name: "For review", at: "2026-12-18T09:20:00.000Z" },
    { revision: 1 },
  ]);
  const batches = [3, 4, 5].map((seq) => ({ seq, edits: [{ op: "remove", id: "n3" }] }));
  const { outcomes } = await store.applyBatches(ID, KEY, { client: "fixture-client", since: 5, batches });
  expect(outcomes).toMatchObject([{ refused: { code: "missing-node" } }, { revision: 5 }, { revision: 6 }]);
}

const models = (path) => {
  const text = readFileSync(new URL(`../../../prisma/${path}`, import.meta.url), "utf8");
  return text.replace(/^(\/\/ .*|(generator|datasource) \w+ {[^}]*})/gm, "").trim();
};

it("keeps the two schemas and their migrations in step", () => {
  expect(models("schema.prisma")).toContain("model Design {");
  expect(models("postgresql/schema.prisma")).toBe(models("schema.prisma"));
  const [sqlite, postgresql] = PROVIDERS.map((provider) => migrationsFor(provider).map(({ name }) => name));
  expect(postgresql).toEqual(sqlite);
});

describe.each(PROVIDERS)("on %s", (provider) => {
  const test = it.skipIf(provider === "postgresql" && !POSTGRES);

  test("a version 1 database opens, with its history and its key", async () => {
    await expectVersionOne(await versionOne(provider));
  });

  test("the migrations make every column of the schema", async () => {
    const database = await open(await empty(provider));
    const names = [...models("schema.prisma").matchAll(/^model (\w)(\w+)/gm)];
    for (const [, first, rest] of names)
      expect(await database[first.toLowerCase() + rest].findMany()).toEqual([]);
  });

  test("a database that a newer release has migrated is refused", async () => {
    const url = await empty(provider);
    await (
      await open(url)
    ).$executeRaw`
      INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
      VALUES ('x', 'x', '9999_future', CURRENT_TIMESTAMP)`;
    await expect(openDatabase(url)).rejects.toThrow(
      /^Cannot use the database .*newer Menuwright.*9999_future/,
    );
  });

  test("a SQLite database moves here whole, and the move can be run again", async () => {
    const [from, to] = [await versionOne("sqlite"), await open(await empty(provider))];
    const store = new Store(from);
    const { id, editKey } = await store.create((await store.read(ID)).design);
    const rename = (_, seq) => ({
      seq: seq + 1,
      edits: [{ op: "set", id: "/", values: { name: `${seq}` } }],
    });
    const batches = Array.from({ length: 1100 }, rename);
    await store.applyBatches(id, editKey, { client: "long-history", since: 1, batches });

    expect([await copyDesigns(from, to), await copyDesigns(from, to)]).toEqual([2, 0]);
    for (const table of Object.keys(from).filter((name) => /^[a-z]/.test(name) && from[name].findMany)) {
      const rows = async (database) =>
        (await database[table].findMany()).map((row) => JSON.stringify(row)).sort();
      expect(await rows(to), table).toEqual(await rows(from));
    }
    await expectVersionOne(to);
    await expect(copyDesigns(from, to)).rejects.toThrow("has changed since an earlier copy");
  });
});

it.skipIf(!POSTGRES)("instances may start together on an empty PostgreSQL", async () => {
  const url = await empty("postgresql");
  const [first] = await Promise.all([open(url), open(url), open(url)]);
  expect(await first.$queryRaw`SELECT id FROM _prisma_migrations`).toHaveLength(
    migrationsFor("postgresql").length,
  );
});

it.skipIf(!POSTGRES)(
  "a PostgreSQL that cannot be used is explained in one line, without the password",
  async () => {
    const url = Object.assign(new URL(POSTGRES), { pathname: "menuwright_absent" });
    url.password ||= "hunter2";
    const { message } = await openDatabase(url.href).catch((error) => error);
    expect(message).toMatch(/^Cannot use the database .*menuwright_absent.*(does not exist)[^\n]*$/);
    expect(message).not.toContain(`${url.password}@`);
  },
);

it("takes any file name, and leaves alone a file that is no database", async () => {
  const url = `${await empty("sqlite")} 100% #1?.db`;
  await (await openDatabase(url)).$disconnect();
  expect(readFileSync(url.slice(5), "latin1")).toMatch(/^SQLite format 3/);

  const other = await empty("sqlite");
  const text = "A letter that someone cares about.\n".repeat(40);
  writeFileSync(other.slice(5), text);
  await expect(openDatabase(other)).rejects.toThrow(/^Cannot use the database .*not a database$/);
  expect(readFileSync(other.slice(5), "utf8")).toBe(text);
  await expect(openDatabase("mysql://localhost/menus")).rejects.toThrow("file:PATH or postgres://");
});
