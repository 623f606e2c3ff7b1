import type { Edit } from "../../design/edits";
import type { Design } from "../../design/types";
import type { Database, DesignRow, Queries } from "../database/types";
import { isRefusal, notFound, RequestError } from "../errors";
import type { Changes, Created, EditsResponse, StoredDesign, VersionList, Written } from "../protocol";
import { type IncomingBatch, settleBatches } from "./batches";
import { designAt, LatestDesigns, rawAt } from "./contents";
import { Draft } from "./draft";
import { assertKey, hashKey, newDesignId, newKey } from "./keys";
import { assertRevision, listVersions, nameVersion } from "./versions";
import { Watcher } from "./watcher";

/** Further behind than this, a reader gets the design in place of the changes. */
const MOST_CHANGES = 1_000;

const ID = /^\w{1,64}$/;

/** Every design, its key and its history. Any number of stores may share a database. */
export class Store {
  readonly watcher: Watcher;
  private readonly latest = new LatestDesigns();

  constructor(
    readonly database: Database,
    private readonly now: () => Date = () => new Date(),
  ) {
    this.watcher = new Watcher(database);
  }

  async create(design: Design): Promise<Created> {
    const [id, editKey, json, at] = [newDesignId(), newKey(), JSON.stringify(design), this.now()];
    await this.database.design.create({
      data: {
        id,
        keyHash: hashKey(editKey),
        revision: 1,
        bytes: Buffer.byteLength(json),
        logBytes: 0,
        burstAt: at,
        updatedAt: at,
        snapshots: { create: { revision: 1, json } },
        versions: { create: { revision: 1, at } },
      },
    });
    return { id, editKey, revision: 1 };
  }

  async read(id: string, revision?: number): Promise<StoredDesign> {
    const row = await this.row(id);
    if (revision === undefined || revision === row.revision) {
      return { id, revision: row.revision, design: await this.latest.get(this.database, row) };
    }
    assertRevision(row, revision);
    return { id, revision, design: await designAt(this.database, id, revision) };
  }

  async raw(id: string): Promise<string> {
    return rawAt(this.database, id, (await this.row(id)).revision);
  }

  async changes(id: string, since: number, client?: string): Promise<Changes> {
    return this.changesUpTo(await this.row(id), since, client);
  }

  async applyBatches(
    id: string,
    key: string,
    { client, since, batches }: { client: string; since: number; batches: readonly IncomingBatch[] },
  ): Promise<EditsResponse> {
    const { draft, outcomes } = await this.write(id, key, async (queries, row) => {
      const draft = new Draft(row, await this.latest.get(queries, row));
      return { draft, outcomes: await settleBatches(queries, draft, client, batches) };
    });
    return { ...(await this.changesUpTo(draft.row, since, client)), outcomes };
  }

  async replace(id: string, key: string, baseRevision: number, design: Design): Promise<Written> {
    const { revision } = await this.write(id, key, async (queries, row) => {
      if (baseRevision !== row.revision) {
        const message = `The design is at revision ${row.revision}, not ${baseRevision}. Read it again first.`;
        throw new RequestError("stale", message);
      }
      const draft = new Draft(row, await this.latest.get(queries, row));
      return { draft, revision: draft.replace(design, false) };
    });
    return { revision };
  }

  /** Makes an earlier revision the latest, as a new one. This works when the latest cannot be read. */
  async restore(id: string, key: string, restoredFrom: number): Promise<Written> {
    const { revision } = await this.write(id, key, async (queries, row) => {
      assertRevision(row, restoredFrom);
      const current = await this.latest.get(queries, row).catch((error: unknown) => {
        if (isRefusal(error)) return undefined;
        throw error;
      });
      const draft = new Draft(row, current);
      const revision = draft.replace(await designAt(queries, id, restoredFrom), true);
      await queries.version.create({ data: { designId: id, revision, restoredFrom, at: this.now() } });
      return { draft, revision };
    });
    return { revision };
  }

  async versions(id: string, before?: number): Promise<VersionList> {
    return listVersions(this.database, await this.row(id), before);
  }

  async name(id: string, key: string, revision: number, name: string | null): Promise<void> {
    await this.locked(id, key, (queries, row) => nameVersion(queries, row, revision, name));
  }

  async checkKey(id: string, key: string): Promise<void> {
    assertKey((await this.row(id)).keyHash, key);
  }

  async replaceKey(id: string, key: string, next = newKey()): Promise<string> {
    const data = { keyHash: hashKey(next) };
    await this.locked(id, key, (queries) => queries.design.update({ where: { id }, data }));
    return next;
  }

  async delete(id: string, key: string): Promise<void> {
    await this.locked(id, key, (queries) => queries.design.delete({ where: { id } }));
    this.latest.forget(id);
    this.watcher.reached(id, Infinity);
  }

  /** Throws unless the database answers. */
  async ping(): Promise<void> {
    await this.database.design.findUnique({ where: { id: "" } });
  }

  async close(): Promise<void> {
    this.watcher.close();
    await this.database.$disconnect();
  }

  private async row(id: string): Promise<DesignRow> {
    const row = ID.test(id) && (await this.database.design.findUnique({ where: { id } }));
    if (!row) throw notFound();
    return row;
  }

  /** A transaction that holds the design's row, which is what puts all writes to one design in one order. */
  private async locked<T>(
    id: string,
    key: string,
    work: (queries: Queries, row: DesignRow) => Promise<T>,
  ): Promise<T> {
    if (!ID.test(id)) throw notFound();
    return this.database.$transaction(async (queries) => {
      const data = { revision: { increment: 0 } };
      const [row] = await queries.design.updateManyAndReturn({ where: { id }, data });
      if (!row) throw notFound();
      assertKey(row.keyHash, key);
      return work(queries, row);
    });
  }

  private async write<T extends { draft: Draft }>(
    id: string,
    key: string,
    work: (queries: Queries, row: DesignRow) => Promise<T>,
  ): Promise<T> {
    const result = await this.locked(id, key, async (queries, row) => {
      const made = await work(queries, row);
      await made.draft.save(queries, this.now());
      return made;
    });
    this.latest.keep(result.draft.row, result.draft.design!);
    this.watcher.reached(id, result.draft.row.revision);
    return result;
  }

  private async changesUpTo(row: DesignRow, since: number, client?: string): Promise<Changes> {
    const { id: designId, revision } = row;
    if (since === revision) return { revision, changes: [] };
    if (since >= 1 && since < revision && revision - since <= MOST_CHANGES) {
      const steps = await this.database.change.findMany({
        where: { designId, revision: { gt: since, lte: revision } },
        orderBy: { revision: "asc" },
      });
      if (steps.length === revision - since && steps.every(({ edits }) => edits)) {
        const changes = steps.map((step) => ({
          revision: step.revision,
          edits: JSON.parse(step.edits!) as Edit[],
          ...(step.client === client && { seq: step.seq! }),
        }));
        return { revision, changes };
      }
    }
    const design = await this.latest.get(this.database, row);
    if (!client) return { revision, changes: [], design };
    const where = { designId, client, revision: { lte: revision } };
    const { _max } = await this.database.change.aggregate({ where, _max: { seq: true } });
    return { revision, changes: [], design, seq: _max.seq ?? 0 };
  }
}
