import { setTimeout as pause } from "node:timers/promises";
import type { Tab } from "./browser";

/** Longer than a frame, so that each move is drawn and none are merged. */
const FRAME_MS = 20;

interface DragData {
  items: { mimeType: string; data: string }[];
  dragOperationsMask: number;
}

/**
 * A held mouse button, sent straight to the browser. Playwright's own mouse runs script in the page on each move
 * until a native drag starts, which would be charged only to the contenders that never start one.
 */
export class Pointer {
  private data?: DragData;
  private entered = false;

  private constructor(
    private readonly tab: Tab,
    private at: { x: number; y: number },
  ) {}

  static async press(tab: Tab, x: number, y: number): Promise<Pointer> {
    const pointer = new Pointer(tab, { x, y });
    await tab.devTools.send("Input.setInterceptDrags", { enabled: true });
    tab.devTools.once("Input.dragIntercepted", pointer.intercept);
    await tab.devTools.send("Input.dispatchMouseEvent", { type: "mouseMoved", x, y });
    await pointer.mouse("mousePressed");
    return pointer;
  }

  async move(x: number, y: number): Promise<void> {
    this.at = { x, y };
    await (this.data ? this.drag(this.entered ? "dragOver" : "dragEnter") : this.mouse("mouseMoved"));
    await pause(FRAME_MS);
  }

  async release(): Promise<void> {
    this.tab.devTools.off("Input.dragIntercepted", this.intercept);
    await (this.data ? this.drag("drop") : this.mouse("mouseReleased"));
  }

  private readonly intercept = ({ data }: { data: DragData }): void => {
    this.data = data;
  };

  private async mouse(type: "mousePressed" | "mouseMoved" | "mouseReleased"): Promise<void> {
    const buttons = type === "mouseReleased" ? 0 : 1;
    const event = {
      type,
      ...this.at,
      button: "left",
      buttons,
      clickCount: Number(type !== "mouseMoved"),
    } as const;
    await this.tab.devTools.send("Input.dispatchMouseEvent", event);
  }

  private async drag(type: "dragEnter" | "dragOver" | "drop"): Promise<void> {
    this.entered = true;
    await this.tab.devTools.send("Input.dispatchDragEvent", { type, ...this.at, data: this.data! });
  }
}
