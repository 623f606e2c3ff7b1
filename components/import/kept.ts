import { useEffect } from "react";
import { create } from "zustand";
import { alignIds } from "@/lib/design/diff";
import type { Design } from "@/lib/design/types";
import { DesignApi } from "@/lib/editor/sync/api";
import { useEditorState } from "../editor/context";
import { readImport } from "./readImport";
import { openDesignId } from "./report";
import type { Source } from "./source";
import { type KeptSource, storedSource, storeSource } from "../session/kept-sources";

/** For the design with that id. Null if this browser has none, and undefined until that is known. */
const useStored = create<{ id?: string; kept?: KeptSource | null }>(() => ({}));

function keptIn({ id, kept }: ReturnType<typeof useStored.getState>): KeptSource | null | undefined {
  return id === openDesignId() ? kept : undefined;
}

function isSameImport(a: Design, b: Design): boolean {
  return a.importedFrom !== undefined && a.importedFrom.digest === b.importedFrom?.digest;
}

function fitting(design: Design, kept?: KeptSource | null): KeptSource | undefined {
  return kept ? (isSameImport(design, kept.base) ? kept : fitting(design, kept.before)) : undefined;
}

/** The source that the open design came from, as `useStored` has it. */
export function useKeptSource(): KeptSource | null | undefined {
  const kept = useStored(keptIn);
  const fits = useEditorState(({ design }) => fitting(design, kept));
  useEffect(() => {
    if (kept !== undefined) return;
    const id = openDesignId();
    void storedSource(id).then((found) =>
      useStored.setState((now) => ({ id, kept: keptIn(now) ?? found ?? null })),
    );
  }, [kept]);
  return kept && (fits ?? null);
}

export async function keepSource(kept: KeptSource): Promise<void> {
  const id = openDesignId();
  const storing = storeSource(id, kept);
  useStored.setState({ id, kept });
  await storing;
}

async function firstRevision(design: Design): Promise<Design | undefined> {
  const { design: first } = await new DesignApi(openDesignId()).read(1);
  const { menusDigest } = await import("@/lib/import/ids");
  // A copy of a design begins with edits in it.
  return menusDigest(first) === design.importedFrom?.digest ? first : undefined;
}

/** Takes the design's source again. One that has changed since will do only if its changes can be told from the design's. */
export async function adoptSource(source: Source, design: Design): Promise<void> {
  const earlier = design.importedFrom!;
  let firstLook: Design | undefined;
  const { design: imported, kept } = await readImport(
    source,
    { earlier },
    { onInterim: (interim) => (firstLook ??= interim.firstLook?.design) },
  );
  if (kept && isSameImport(design, imported))
    return keepSource({ ...kept, base: alignIds(design, imported) });
  const nameOf = (from: Design["importedFrom"]): string | undefined =>
    from?.app === undefined ? from?.file.split("/").at(-1) : `the folder of ${from.app}`;
  if (!kept || nameOf(imported.importedFrom) !== nameOf(earlier))
    throw new Error(`This design came from ${nameOf(earlier)}, and these are other menus.`);
  const known = fitting(design, keptIn(useStored.getState()));
  if (known) return keepSource({ ...kept, base: known.base, isFirstLook: known.isFirstLook });
  if (firstLook && isSameImport(design, firstLook))
    return keepSource({ ...kept, base: alignIds(design, firstLook), isFirstLook: true });
  const base = await firstRevision(design);
  if (base) return keepSource({ ...kept, base });
  throw new Error(
    "Its menus have changed since the import, and updating it could undo that. Choose it as it was then first, and this one after it.",
  );
}
