import { migrate, migrateEdits } from "../../design/migrations";
import { type Design, VERSION } from "../../design/types";
import type {
  Changes,
  Created,
  EditsRequest,
  EditsResponse,
  NameRequest,
  NewKey,
  StoredDesign,
  VersionList,
  Written,
} from "../../protocol/designs";
import { ApiError } from "./answer";
import { type Options, request } from "./request";

export { ApiError };

export function asApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  return new ApiError("internal", error instanceof Error ? error.message : String(error));
}

interface Following extends Pick<Options, "wait" | "signal"> {
  stamp?: string;
}

function current(design: Design): Design {
  return migrate({ ...design }) as unknown as Design;
}

/** A version 1 server takes no notice of the version that is asked for, and states none. */
function currentChanges<T extends Changes>(answer: T): T {
  const { formatVersion = 1, latestFormatVersion = 1, changes, design } = answer;
  return {
    ...answer,
    latestFormatVersion,
    changes: changes.map((step) => ({ ...step, edits: migrateEdits(step.edits, formatVersion) })),
    design: design && current(design),
  };
}

export function storeDesign(design: Design): Promise<Created> {
  return request("POST", "", { body: design });
}

/** The routes of one design. */
export class DesignApi {
  constructor(
    readonly id: string,
    public key?: string,
    /** How edits are sent. */
    private readonly deliver: typeof request = request,
  ) {}

  async read(revision?: number): Promise<StoredDesign> {
    const path = revision === undefined ? "" : `/versions/${revision}`;
    const stored = await this.get<StoredDesign>(`${path}?formatVersion=${VERSION}`);
    return { ...stored, design: current(stored.design) };
  }

  async changes(
    since: number,
    client?: string,
    { stamp, wait = 0, signal }: Following = {},
  ): Promise<Changes> {
    const query = new URLSearchParams({
      since: `${since}`,
      ...(stamp !== undefined && { stamp }),
      ...(client && { client }),
      ...(wait > 0 && { wait: `${wait}`, for: "others" }),
      formatVersion: `${VERSION}`,
    });
    return currentChanges(await this.get<Changes>(`/changes?${query}`, { wait, signal }));
  }

  versions(before?: number): Promise<VersionList> {
    return this.get(before === undefined ? "/versions" : `/versions?before=${before}`);
  }

  async save(edits: EditsRequest): Promise<EditsResponse> {
    const options = { key: this.key, body: { ...edits, formatVersion: VERSION } };
    return currentChanges(await this.deliver<EditsResponse>("POST", `/${this.id}/edits`, options));
  }

  nameVersion(revision: number, name: string | null): Promise<void> {
    return this.withKey("PUT", `/versions/${revision}`, { name } satisfies NameRequest);
  }

  restore(revision: number): Promise<Written> {
    return this.withKey("POST", `/versions/${revision}/restore`);
  }

  checkKey(): Promise<void> {
    return this.withKey("GET", "/key");
  }

  replaceKey(editKey: string): Promise<NewKey> {
    return this.withKey("POST", "/key", { editKey } satisfies NewKey);
  }

  delete(): Promise<void> {
    return this.withKey("DELETE", "");
  }

  private get<T>(path: string, options?: Options): Promise<T> {
    return request("GET", `/${this.id}${path}`, options);
  }

  withKey<T>(method: string, path: string, body?: unknown): Promise<T> {
    return request(method, `/${this.id}${path}`, { key: this.key, body });
  }
}
