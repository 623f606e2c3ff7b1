import { DndContext, PointerSensor, type PointerSensorProps, useDraggable } from "@dnd-kit/core";
import { type ReactNode, useEffect, useState } from "react";
import type { Payload } from "@/lib/editor/drop";
import type { Editor } from "@/lib/editor/editor";
import { useEditor } from "../editor/context";
import { driver } from "./drag";
import { DragSession } from "./session";

let pressed: { editor: Editor; payload(): Payload } | undefined;
let session: DragSession | undefined;

function finish(dropping: boolean): void {
  const ending = session;
  session = undefined;
  ending?.end(dropping);
}

/**
 * The sensor decides when a press is a drag, cancels on Escape and swallows the click that follows.
 * Its moves are kept from the context, which would render for each.
 */
class SessionSensor extends PointerSensor {
  constructor(props: PointerSensorProps) {
    const listening = new AbortController();
    let last = props.event as PointerEvent;
    const options = { capture: true, signal: listening.signal };
    window.addEventListener("pointermove", (event) => (last = event), options);
    // Marked as handled, so that the Escape that cancels a drag does nothing else.
    window.addEventListener("keydown", (event) => event.key === "Escape" && event.preventDefault(), options);
    const ending = (dropping: boolean, report: () => void) => (): void => {
      listening.abort();
      finish(dropping);
      report();
    };
    super({
      ...props,
      onStart(coordinates) {
        if (pressed) session = new DragSession(pressed.editor, pressed.payload(), last);
        props.onStart(coordinates);
      },
      onMove() {},
      onEnd: ending(true, props.onEnd),
      onCancel: ending(false, props.onCancel),
    });
  }
}

const SENSORS = [{ sensor: SessionSensor, options: { activationConstraint: { distance: 4 } } }];

/** The one draggable. Panes lend it their presses through `startDrag`. */
function Source(): ReactNode {
  const editor = useEditor();
  const { listeners } = useDraggable({ id: "source" });
  useEffect(() => {
    driver.start = (event, payload) => {
      if (editor.state.readOnly || session) return;
      pressed = { editor, payload };
      listeners?.onPointerDown?.(event);
    };
    driver.refresh = () => session?.refresh();
    return () => {
      driver.start = driver.refresh = undefined;
    };
  }, [editor, listeners]);
  useEffect(() => () => finish(false), []);
  return null;
}

export function DragProvider({ children }: { children: ReactNode }): ReactNode {
  // The library's own live region is a `status`, which is the save state's role, so it stays off the page.
  const [accessibility] = useState(() => ({
    container: globalThis.document?.createElement("div"),
    restoreFocus: false,
  }));
  return (
    <>
      {children}
      <DndContext sensors={SENSORS} autoScroll={false} accessibility={accessibility}>
        <Source />
      </DndContext>
    </>
  );
}
