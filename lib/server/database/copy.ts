import { StartError } from "../errors";
import type { Database } from "./types";

const PAGE = 500;

/**
 * Copies every design, with its key and history, and gives their number. Each is one transaction and one that has
 * arrived is passed over, so a copy that was cut short can be run again.
 */
export async function copyDesigns(from: Database, to: Database): Promise<number> {
  let copied = 0;
  for (const design of await from.design.findMany()) {
    const present = await to.design.findUnique({ where: { id: design.id } });
    if (present?.revision === design.revision && present.keyHash === design.keyHash) continue;
    if (present) {
      throw new StartError("A design has changed since an earlier copy. Copy into an empty database.");
    }
    const where = { designId: design.id };
    await to.$transaction(
      async (queries) => {
        await queries.design.create({ data: design });
        await queries.version.createMany({ data: await from.version.findMany({ where }) });
        await queries.refusal.createMany({ data: await from.refusal.findMany({ where }) });
        for (let after = 0; after < design.revision; after += PAGE) {
          const page = { where: { ...where, revision: { gt: after, lte: after + PAGE } } };
          await queries.snapshot.createMany({ data: await from.snapshot.findMany(page) });
          await queries.change.createMany({ data: await from.change.findMany(page) });
        }
      },
      { timeout: 3_600_000 },
    );
    copied++;
  }
  return copied;
}
