/** How far the pointer moves, in pixels, before a press is a drag. */
const SLIP = 4;
/** A click comes with the release, or for a finger a moment after it. */
const CLICK_MS = 50;

export interface Dragging {
  start(event: PointerEvent): void;
  /** Called once, and also for a press that never became a drag. */
  end(dropping: boolean): void;
}

let releasedAt = -Infinity;

/** A drag that ends where it began is no click. */
export function swallowClicks(signal: AbortSignal): void {
  const options = { capture: true, signal };
  window.addEventListener("pointerdown", () => (releasedAt = -Infinity), options);
  window.addEventListener(
    "click",
    (event) => event.timeStamp - releasedAt < CLICK_MS && event.stopPropagation(),
    options,
  );
}

/** Follows one press: decides whether it is a drag, and whether that ends in a drop. */
export function watchPress(down: PointerEvent, { start, end }: Dragging): void {
  const listening = new AbortController();
  const { signal } = listening;
  const early = { capture: true, signal };
  let moved = false;
  const finish = (dropping: boolean): void => {
    listening.abort();
    end(dropping);
  };
  const cancel = (): void => finish(false);
  const unselect = (): void => getSelection()?.removeAllRanges();
  const prevent = (event: Event): void => event.preventDefault();

  const move = (event: PointerEvent): void => {
    if (moved || event.pointerId !== down.pointerId) return;
    if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) <= SLIP) return;
    moved = true;
    unselect();
    document.addEventListener("selectionchange", unselect, { signal });
    start(event);
  };
  const release = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    if (moved) releasedAt = event.timeStamp;
    finish(true);
  };
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== "Escape") return;
    // The Escape that cancels a drag does nothing else.
    event.preventDefault();
    cancel();
  };
  // On the document, these come after React's own listeners, which so see the drag until it is over.
  document.addEventListener("pointermove", move, { signal });
  document.addEventListener("pointerup", release, { signal });
  document.addEventListener("pointercancel", cancel, { signal });
  window.addEventListener("keydown", escape, early);
  for (const type of ["resize", "visibilitychange"]) window.addEventListener(type, cancel, { signal });
  for (const type of ["dragstart", "contextmenu"]) window.addEventListener(type, prevent, { signal });
}
