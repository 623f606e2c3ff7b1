import { create, createStore, type StoreApi } from "zustand";
import type { FolderChoice } from "@/lib/import/find";
import type { Interim, Read } from "./import.worker";
import { readImport, type Refusal } from "./readImport";
import { nameOfSource, type Source } from "./source";

export interface SearchState extends Interim {
  imported?: Read;
  refusal?: Refusal;
}

/** The reading of a source, which may outlast the dialog or the page that began it. */
export interface Search {
  name: string;
  state: StoreApi<SearchState>;
  stop(): void;
}

/** The search that the open design is waiting for, and the digest of the first look that it began as. */
export const useBackground = create<{ search?: Search; digest?: string }>(() => ({}));

export function startSearch(source: Source, choice: FolderChoice): Search {
  const state = createStore<SearchState>(() => ({}));
  const reading = new AbortController();
  const { signal } = reading;
  readImport(source, choice, { signal, onInterim: state.setState }).then(
    (imported) => state.setState({ imported }),
    (refusal: Refusal) => signal.aborted || state.setState({ refusal }),
  );
  return { name: nameOfSource(source), state, stop: () => reading.abort() };
}

/** Lets a search go on behind the editor, in place of any other. */
export function setBackground(search?: Search, digest?: string): void {
  useBackground.getState().search?.stop();
  useBackground.setState({ search, digest });
}

export function stopUnlessInBackground(search: Search): void {
  if (useBackground.getState().search !== search) search.stop();
}

/** The first look, or the whole import if there is none. */
export function firstAnswer({ state }: Search): Promise<Read> {
  return new Promise((resolve, reject) =>
    state.subscribe(({ firstLook, imported = firstLook, refusal }) =>
      refusal ? reject(refusal) : imported && resolve(imported),
    ),
  );
}
