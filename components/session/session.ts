import { createContext, useContext, useEffect, useState } from "react";
import { useStore } from "zustand";
import { findNode } from "@/lib/design/tree";
import { Editor } from "@/lib/editor/editor";
import { DesignApi } from "@/lib/editor/sync/api";
import { follow } from "@/lib/editor/sync/browser";
import { courier } from "@/lib/editor/sync/courier";
import { Journal } from "@/lib/editor/sync/journal";
import { Sync, type SyncState } from "@/lib/editor/sync/sync";
import type { StoredDesign } from "@/lib/protocol/designs";
import type { Place } from "./links";

/** One design, open in this tab. */
export interface Session {
  api: DesignApi;
  editor: Editor;
  journal: Journal;
  sync: Sync;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error("This component needs a SessionContext.");
  return session;
}

export function useSyncState<T>(selector: (state: SyncState) => T): T {
  return useStore(useSession().sync.store, selector);
}

export interface Opening {
  stored: StoredDesign;
  place: Place;
}

/** Opens a design, read-only without a key, and keeps it up to date unless it is a past version. */
export function useOpenDesign({ stored, place }: Opening, key?: string, mayWait = true): Session {
  const [session] = useState((): Session => {
    const api = new DesignApi(stored.id, key, courier());
    const editor = new Editor(stored.design, key === undefined);
    const journal = new Journal(stored.id);
    return { api, editor, journal, sync: new Sync(editor, stored, api, journal) };
  });

  useEffect(() => {
    if (place.version) return;
    const stop = new AbortController();
    void follow(session.sync, stop.signal, mayWait);
    return () => stop.abort();
  }, [session, place.version, mayWait]);

  useEffect(() => {
    const { editor } = session;
    if (findNode(editor.design, place.item)) editor.select([place.item!]);
    else if (place.item)
      editor.notify({ message: "The item that this link points to is not in the design." });
  }, [session, place.item]);

  return session;
}
