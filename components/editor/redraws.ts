import type { StoreApi } from "zustand";
import type { Editor, EditorState } from "@/lib/editor/editor";

/** Too short to be seen as a delay, and long enough to take in two keys of quick typing. */
const BEHIND_MS = 80;

/** An editor's store as React hears of it: at once, except for a change that is made through `behind`. */
export class Redraws implements Pick<StoreApi<EditorState>, "getState" | "getInitialState" | "subscribe"> {
  readonly getState: () => EditorState;
  readonly getInitialState: () => EditorState;
  private readonly listeners = new Set<(state: EditorState, before: EditorState) => void>();
  private drawn: EditorState;
  private holding = false;
  private waiting: (() => void)[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  constructor({ getState, getInitialState, subscribe }: StoreApi<EditorState>) {
    [this.getState, this.getInitialState, this.drawn] = [getState, getInitialState, getState()];
    subscribe(() => this.holding || this.catchUp());
  }

  readonly subscribe = (listener: (state: EditorState, before: EditorState) => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** The change is made and kept now, and drawn a moment later or with the next one. `first` runs just before that, the latest first. */
  behind(change: () => void, first: () => void): void {
    this.holding = true;
    try {
      change();
    } finally {
      this.holding = false;
      this.waiting.unshift(first);
      this.timer ??= setTimeout(this.catchUp, BEHIND_MS);
    }
  }

  readonly catchUp = (): void => {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const first of this.waiting.splice(0)) first();
    const before = this.drawn;
    this.drawn = this.getState();
    for (const listener of this.listeners) listener(this.drawn, before);
  };
}

const all = new WeakMap<Editor, Redraws>();

export function redrawsOf(editor: Editor): Redraws {
  if (!all.has(editor)) all.set(editor, new Redraws(editor.store));
  return all.get(editor)!;
}
