import type { PageDesign } from "./protocol";

/** Reads a design, by default its latest revision, for a server component. */
export async function readForPage(_id: string, _revision?: number): Promise<PageDesign> {
  return { status: "not-found" };
}
