import { cache } from "react";
import { isRefusal } from "./errors";
import type { PageDesign } from "./protocol";
import { services } from "./services";

/** Reads a design, by default its latest revision, for a server component. */
export const readForPage = cache(async (id: string, revision?: number): Promise<PageDesign> => {
  try {
    return { status: "ok", ...(await services().store.read(id, revision)) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (error.code === "not-found") return { status: "not-found" };
    return { status: "unreadable", message: error.message };
  }
});
