import { openDatabase } from "../database/open";
import type { Provider } from "../database/types";
import { Store } from "../store/store";
import { temporaryDatabase } from "./databases";

export interface TemporaryStore {
  store: Store;
  url: string;
  close(): Promise<void>;
}

export async function temporaryStore(provider?: Provider, now?: () => Date): Promise<TemporaryStore> {
  const { url, remove } = await temporaryDatabase(provider);
  const store = new Store(await openDatabase(url), now);
  return { store, url, close: () => store.close().then(remove) };
}
