import { useLayoutEffect, useSyncExternalStore } from "react";
import type { Look } from "@/lib/editor/preview/scene";
import type { Session } from "@/lib/editor/preview/session";
import { usePreview } from "./context";

const DARK = "(prefers-color-scheme: dark)";

function onSchemeChange(listener: () => void): () => void {
  const query = matchMedia(DARK);
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

/** The system's, until the user picks one. */
export function useAppearance(): "light" | "dark" {
  const dark = useSyncExternalStore(
    onSchemeChange,
    () => matchMedia(DARK).matches,
    () => false,
  );
  return usePreview((state) => state.appearance) ?? (dark ? "dark" : "light");
}

const LOOK_KEY = "menuwright.v1.look";

export function chooseLook(session: Session, look: Look): void {
  session.setScene({ look });
  try {
    localStorage.setItem(LOOK_KEY, look);
  } catch {
    // Storage is full or barred, as in some frames. The choice then lasts as long as the page.
  }
}

export function useRememberedLook(session: Session): void {
  useLayoutEffect(() => {
    try {
      if (localStorage.getItem(LOOK_KEY) === "15") session.setScene({ look: "15" });
    } catch {
      // As above.
    }
  }, [session]);
}
