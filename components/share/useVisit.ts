import { useEffect } from "react";
import { useStore } from "zustand";
import { forgetDesign, rememberDesign } from "@/lib/editor/sync/known";
import { displayName } from "./links";
import type { Session } from "./session";

/** Keeps the tab's title and the home page's list in step with the design. */
export function useVisit({ api, editor, sync }: Session, isLatest = true): void {
  const name = useStore(editor.store, (state) => state.design.name);
  const isDeleted = useStore(sync.store, (state) => state.problem?.code === "not-found");
  useEffect(() => {
    if (isDeleted) return forgetDesign(api.id);
    if (!isLatest) return;
    rememberDesign(api.id, { name });
    document.title = `${displayName(name)} · Menuwright`;
  }, [api, name, isDeleted, isLatest]);
}
