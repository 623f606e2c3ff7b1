import { type ReactNode, useEffect } from "react";
import { useEditor } from "../editor/context";
import { driver } from "./drag";
import { swallowClicks, watchPress } from "./press";
import { DragSession } from "./session";

let pressed = false;
let session: DragSession | undefined;

function finish(dropping: boolean): void {
  const ending = session;
  session = undefined;
  pressed = false;
  ending?.end(dropping);
}

/** Panes lend it their presses through `startDrag`. */
export function DragProvider({ children }: { children: ReactNode }): ReactNode {
  const editor = useEditor();
  useEffect(() => {
    const listening = new AbortController();
    swallowClicks(listening.signal);
    driver.start = ({ nativeEvent, isPrimary, button, defaultPrevented }, payload) => {
      if (editor.state.readOnly || pressed || !isPrimary || button !== 0 || defaultPrevented) return;
      pressed = true;
      watchPress(nativeEvent, {
        start: (move) => (session = new DragSession(editor, payload(), move)),
        end: finish,
      });
    };
    driver.refresh = () => session?.refresh();
    return () => {
      listening.abort();
      driver.start = driver.refresh = undefined;
      finish(false);
    };
  }, [editor]);
  return children;
}
